// One measure in two units: 一年六个月, "5 feet 6 inches".
import type { Amount } from './amount';

const JOINT = /^ ?(?:又|零|and )?$/;
const EARLIEST_YEAR = 1000;
const KINDS = /^(?:time|length|mass)$/;

function sumOf(larger: Amount, smaller: Amount, folded: string): Amount | undefined {
  const [[big], [small]] = [larger.readings, smaller.readings];
  const isOne =
    big.unit &&
    small.unit?.kind === big.unit.kind &&
    KINDS.test(big.unit.kind) &&
    small.value * small.unit.size < big.unit.size &&
    larger.stated.end <= smaller.start &&
    // 2016年半年报 starts with a date.
    big.value < EARLIEST_YEAR &&
    !larger.per &&
    !larger.isOrdinal &&
    // A bare 日 or 月 is part of a date.
    !/^[日月]$/.test(folded.slice(smaller.end, smaller.stated.end).trim()) &&
    JOINT.test(folded.slice(larger.stated.end, smaller.stated.start));
  if (!isOne || !big.unit || !small.unit) return undefined;
  const value = small.value + (big.value * big.unit.size) / small.unit.size;
  return {
    ...smaller,
    start: larger.start,
    stated: { start: larger.stated.start, end: smaller.stated.end },
    firm: true,
    values: [value],
    readings: [{ value, unit: small.unit }],
    parts: [big.value, small.value],
    equivalents: [],
    bound: larger.bound ? { ...larger.bound, end: smaller.stated.end } : smaller.bound,
    change: larger.change,
  };
}

export function withCompoundsJoined(amounts: readonly Amount[], folded: string): Amount[] {
  const joined: Amount[] = [];
  for (const amount of amounts) {
    const last = joined.at(-1);
    const sum = last && sumOf(last, amount, folded);
    if (sum) joined.pop();
    joined.push(sum ?? amount);
  }
  return joined;
}
