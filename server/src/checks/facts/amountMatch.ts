// Whether two amounts, one of each side, say the same.
import type { Amount, Reading } from '../../text/numbers/amount';
import { agree, isSameValue } from '../../text/numbers/quantity';
import { converted, isTemperature, unitsNamed, type Unit } from '../../text/numbers/units';

/** From the best to the worst. A `clash` has the same figure in another unit, or as another part of a date. */
export const MATCHES = ['same', 'converted', 'figure', 'loose', 'clash'] as const;

export type Match = (typeof MATCHES)[number];

/** How far a conversion may be off, as a share of the value: `coarse` if its last digit allows it, `decimal` if it is metric. */
const ROUNDING = { always: 0.06, coarse: 0.2, decimal: 0.01 };
/** Rates of exchange move, and the text does not give its own. */
const EXCHANGE_SPREAD = 1.45;
/** Oven temperatures are rounded to a mark on the dial. */
const DEGREES_OFF = 1;
const SECONDS_PER_HOUR = 3600;

/** Half of the last digit that is not a zero: 50 for 1,500. */
function precisionOf(value: number): number {
  const [figures, exponent] = Math.abs(value).toExponential(9).split('e');
  return 0.5 * 10 ** (Number(exponent) + 2 - figures.replace(/0+$/, '').length);
}

function isConversion(value: number, from: Unit, wanted: number, to: Unit): boolean {
  return converted(value, from, to).some((exact) => {
    if (from.kind !== to.kind && from.worth)
      return !isSameValue(value, wanted) && Math.max(exact / wanted, wanted / exact) <= EXCHANGE_SPREAD;
    const off = Math.abs(exact - wanted);
    const share = off / Math.max(Math.abs(exact), Math.abs(wanted), Number.MIN_VALUE);
    const precision = Math.max(precisionOf(wanted), precisionOf(value) * Math.abs(exact / value) || 0);
    if (isTemperature(from)) return off <= DEGREES_OFF || share <= ROUNDING.always;
    const isDecimal = isSameValue(from.size / to.size, 10 ** Math.round(Math.log10(from.size / to.size)));
    if (isDecimal) return share <= ROUNDING.decimal && off <= precision;
    // A yard is nearly a metre, but the same figure in both is no conversion.
    return !isSameValue(value, wanted) && share <= (off <= precision ? ROUNDING.coarse : ROUNDING.always);
  });
}

/** A rate may be for another stretch of time. Chinese often names the hour before the number, as 时速. */
function rateFactor(a: Amount, b: Amount): number | undefined {
  const [own, other] = [a.per, b.per].map((per) => (per?.kind === 'time' ? per.size : undefined));
  if (own && other) return other / own;
  return own === 1 ? SECONDS_PER_HOUR : other === 1 ? 1 / SECONDS_PER_HOUR : undefined;
}

export const shareAUnit = (a: Amount, b: Amount): boolean =>
  a.readings.some((own) => own.unit && b.readings.some(({ unit }) => unit === own.unit));

function matchOfReadings(a: Amount, own: Reading, b: Amount, other: Reading): Match | undefined {
  const isEqual = isSameValue(own.value, other.value);
  if (!own.unit || !other.unit) {
    const isAlike = a.firm && b.firm && a.kind === b.kind && own === a.readings[0] && other === b.readings[0];
    return isEqual ? (isAlike ? 'figure' : 'loose') : undefined;
  }
  const isSameUnit = own.unit.kind === other.unit.kind && isSameValue(own.unit.size, other.unit.size);
  const isSameRate = !a.per || !b.per || a.per.kind !== b.per.kind || a.per.size === b.per.size;
  if (isSameUnit && isSameRate && isEqual) return 'same';
  const signed = ({ isNegative }: Amount, { value, unit }: Reading): number =>
    isNegative && unit && isTemperature(unit) ? -value : value;
  // "$" may be one of several dollars, but is not converted into one of them; nor is 81千克 into grams to meet 80 kg.
  if (!isSameUnit && isSameRate && shareAUnit(a, b) && !isTemperature(own.unit))
    return isEqual ? 'clash' : undefined;
  const rate = rateFactor(a, b) ?? 1;
  const factors = [...(isSameRate && !isSameUnit ? [1] : []), ...(rate === 1 ? [] : [rate])];
  const [from, to] = [own.unit, other.unit];
  if (factors.some((factor) => isConversion(signed(a, own) * factor, from, signed(b, other), to)))
    return 'converted';
  return isEqual ? 'clash' : undefined;
}

/** Twice as much is 200% of it, or a rise of 100%. */
function isMultipleInPercent(multiple: Amount, share: Amount): boolean {
  return (
    multiple.kind === 'multiple' &&
    share.isPercent === true &&
    multiple.values.some((factor) =>
      [factor, factor - 1].some((each) => isSameValue(100 * each, share.values[0])),
    )
  );
}

/** "Almost 16 million" for 1576万. Where both are said to be rounded, their figures should be the same. */
function isRoundingOf({ isRounded, values: [round] }: Amount, exact: Amount): boolean {
  const off = Math.abs(round - exact.values[0]);
  return isRounded && !exact.isRounded && off <= precisionOf(round) && off <= ROUNDING.always * round;
}

/** "Three or more" is 超过两个. */
function isNextBound(a: Amount, b: Amount): boolean {
  const endsLater = ({ bound, stated }: Amount): boolean => (bound?.end ?? 0) > stated.end;
  const [inclusive, exclusive] = endsLater(a) ? [a, b] : [b, a];
  const step = a.bound?.sense === 'over' ? 1 : -1;
  return (
    !!a.bound &&
    a.bound.sense === b.bound?.sense &&
    endsLater(a) !== endsLater(b) &&
    inclusive.values[0] === exclusive.values[0] + step
  );
}

/** A weekday answers only a weekday, and a quarter of the year no month or share. */
function differInKind(a: Amount, b: Amount): boolean {
  if ((a.kind === 'weekday') !== (b.kind === 'weekday')) return true;
  // June is no 6日, but the law writes six months as 六月.
  const isMeasure = ({ firm, readings }: Amount): boolean =>
    firm && readings.every(({ unit }) => unit && !unitsNamed('month').includes(unit));
  if (
    [a, b].some(({ kind, firm, inDigits }) => kind === 'month' && firm && !inDigits) &&
    [a, b].some(isMeasure)
  )
    return true;
  const isCounted = (quarter: Amount, other: Amount): boolean =>
    quarter.kind === 'quarter' && quarter.firm && (other.datePart !== undefined || other.kind === 'share');
  return isCounted(a, b) || isCounted(b, a);
}

export function matchOf(a: Amount, b: Amount): Match | undefined {
  if (differInKind(a, b)) return undefined;
  if (a.edition && b.edition && a.edition !== b.edition) return undefined;
  if (a.isOn24Hours && b.isOn24Hours)
    return isSameValue(a.values[0] % 24, b.values[0] % 24) ? 'same' : undefined;
  if (isMultipleInPercent(a, b) || isMultipleInPercent(b, a)) return 'converted';
  let rank: number = MATCHES.length;
  for (const own of a.readings)
    for (const other of b.readings) {
      const match = matchOfReadings(a, own, b, other);
      if (match) rank = Math.min(rank, MATCHES.indexOf(match));
    }
  const match = MATCHES.at(rank);
  if (match && a.datePart && b.datePart) return a.datePart === b.datePart ? 'same' : undefined;
  if (match) return match;
  if (isRoundingOf(a, b) || isRoundingOf(b, a) || isNextBound(a, b)) return 'converted';
  // Where both sides say what they count, their figures have had their chance.
  const isSettled = (a.kind === 'multiple' && b.kind === 'multiple') || (hasUnit(a) && hasUnit(b));
  // A year of the Republic is not that year of our era.
  if (!isSettled && [a, b].some((each) => each.datePart === 'year' && each.equivalents?.length))
    return undefined;
  return !isSettled && agree(a, b) ? 'loose' : undefined;
}

export const hasUnit = ({ readings }: Amount): boolean => readings.every(({ unit }) => unit);

/** Whether they may measure the same kind of thing. */
export function shareAKind(a: Amount, b: Amount): boolean {
  return a.readings.some(
    ({ unit: own }) => own && b.readings.some(({ unit }) => unit && converted(1, own, unit).length > 0),
  );
}

export const isAll = ({ isPercent, values }: Amount): boolean => isPercent === true && values[0] === 100;

export const isYear = ({ values: [value], start, end, datePart }: Amount): boolean =>
  datePart === 'year' || (end - start === 4 && Number.isInteger(value) && value >= 1500 && value < 2100);
