// Reads the amounts of a sentence.
import { oncePerSentence } from '../sentences';
import { hull } from '../spans';
import type { Sentence, Span } from '../types';
import { foldedForNumbers, quantitiesOf } from '.';
import type { Amount, Reading } from './amount';
import { datePartOf, partsInFigures } from './calendar';
import { withCompoundsJoined } from './compound';
import { boundOf, changeOf, endOf, isRounded, withMinus } from './qualifiers';
import { quantity, type Quantity } from './quantity';
import { isTemperature, unitAt, unitBefore, unitsNamed, type Unit } from './units';

type Measured = Pick<Amount, 'stated' | 'unitName' | 'readings' | 'per'>;

interface Text {
  readonly text: string;
  readonly folded: string;
}

/** What may stand between a number and its unit. */
const BEFORE_UNIT =
  /^(?:(?:st|nd|rd|th)[ -]| (?:more|full|whole|consecutive|straight|an?|of an?) |-| ?[多余来几]? ?(?:个(?!月))?半?多?)/;
const PARTS_OF_TEXT = /^(?:chapter|section|paragraph|page)$/;
const RANGE = /^ ?(?:[-–—~～至到、,]|to|or|and|或) ?$/;
const PER = /^ ?(?:\/|per |an? |每) ?/;
/** The unit of "a month" and "an hour" is a count of one, unless it is a rate: twice a day. */
const ARTICLE = /\ban? (?=(?:minute|hour|day|week|month|year)\b)/g;

const readingsOf = (values: readonly number[], units: readonly (Unit | undefined)[]): Reading[] =>
  values.flatMap((value) => units.map((unit) => ({ value, unit })));

/** A scale that is also the start of a unit: the m of 5m, the 千 of 5千克. */
function withSharedLetter(number: Quantity, { text, folded }: Text): Measured | undefined {
  const { start, end, values } = number;
  if (end - start < 2 || !/[m千百兆]/.test(folded[end - 1])) return undefined;
  const named = unitAt(text, folded, end - 1);
  const bare = values.at(-1);
  if (!named || bare === undefined || values.length < 2) return undefined;
  const unitName = { start: end - 1, end: end - 1 + named.length };
  const rest = named.length > 1 ? (unitAt(text, folded, end)?.units ?? []) : [undefined];
  return {
    stated: { start, end: unitName.end },
    unitName,
    readings: [...readingsOf([bare], named.units), ...readingsOf(values.slice(0, -1), rest)],
  };
}

function measured(number: Quantity, source: Text): Measured {
  const { folded } = source;
  const { start, end, values, kind } = number;
  const plain = {
    stated: { start: start - (number.lead ?? 0), end },
    readings: readingsOf(values, [undefined]),
  };
  if (kind === 'share' && number.isPercent) {
    const isPoints = /^ points?\b/.exec(folded.slice(end, end + 8));
    const [unit] = unitsNamed(isPoints ? 'percentage point' : '%');
    return {
      stated: { start, end: end + (isPoints?.[0].length ?? 0) },
      readings: readingsOf(values, [unit]),
    };
  }
  if (kind !== 'count' && kind !== 'share') return plain;
  if (number.unit) return { ...plain, readings: readingsOf(values, unitsNamed(number.unit)) };
  const leadEnd =
    start - (/ ?(?:零下|负|-)?$/.exec(folded.slice(Math.max(0, start - 3), start))?.[0].length ?? 0);
  const leading = unitBefore(folded, leadEnd);
  const shared = leading ? undefined : withSharedLetter(number, source);
  if (shared) return shared;
  // "Half a year" is a length of time, and "$2 a year" a rate.
  const isRate = values[0] >= 1 && /^ an? /.test(folded.slice(end, end + 4));
  const trailing = isRate ? undefined : unitAfter(end, source, isOrdinal(number, folded));
  // In "a section 100 feet wide" the number is not the section's.
  if (trailing && leading?.units.some(({ kind }) => PARTS_OF_TEXT.test(kind)))
    return {
      stated: { start, end: trailing.name.end },
      unitName: trailing.name,
      readings: readingsOf(values, trailing.units),
    };
  if (!leading && !trailing) return plain;
  // 新台币5元 names one currency, but in "$5 a day" the day is not its unit.
  const isOwn = !leading || trailing?.units.some((unit) => unit.worth ?? isTemperature(unit));
  const unitName = isOwn ? trailing?.name : undefined;
  const units = narrower(leading?.units ?? trailing?.units ?? [], trailing?.units ?? []);
  return {
    stated: { start: leading ? leadEnd - leading.length : start, end: unitName?.end ?? end },
    unitName,
    readings: readingsOf(values, units),
  };
}

const isOrdinal = ({ start, end }: Span, folded: string): boolean =>
  /第 ?$/.test(folded.slice(Math.max(0, start - 2), start)) ||
  /(?:st|nd|rd|th)$/.test(folded.slice(start, end)) ||
  /^(?:st|nd|rd|th)\b/.test(folded.slice(end, end + 3));

function unitAfter(
  end: number,
  { text, folded }: Text,
  afterOrdinal: boolean,
): { name: Span; units: readonly Unit[] } | undefined {
  const gap = BEFORE_UNIT.exec(folded.slice(end, end + 16))?.[0] ?? '';
  // 三个半月 and 一个多月 count months, though 月 alone names one.
  if (/个[半多]$/.test(gap) && folded[end + gap.length] === '月')
    return { name: { start: end + gap.length, end: end + gap.length + 1 }, units: unitsNamed('个月') };
  const start = end + gap.length;
  const named = unitAt(text, folded, start);
  // 第三条 is an article, and 三条 are three of anything long. The "fifth RMB forum" counts no money.
  const units =
    named?.units.filter(({ kind }) => kind === 'time' || PARTS_OF_TEXT.test(kind) === afterOrdinal) ?? [];
  return named && units.length ? { name: { start, end: start + named.length }, units } : undefined;
}

function narrower(leading: readonly Unit[], trailing: readonly Unit[]): readonly Unit[] {
  const both = leading.filter((unit) => trailing.includes(unit));
  return both.length ? both : leading;
}

function withRate(amount: Measured, { text, folded }: Text): Measured {
  const { stated, unitName } = amount;
  if (!unitName) return amount;
  if (/ph$/.test(folded.slice(unitName.start, unitName.end)))
    return { ...amount, per: unitsNamed('hour')[0] };
  const joint = PER.exec(folded.slice(stated.end, stated.end + 6))?.[0];
  if (!joint) return amount;
  const start = stated.end + joint.length;
  const named = /^s\b/.test(folded.slice(start, start + 2))
    ? { length: 1, units: unitsNamed('second') }
    : unitAt(text, folded, start);
  if (!named) return amount;
  const end = joint.includes('/') ? start + named.length : stated.end;
  return { ...amount, per: named.units[0], stated: { start: stated.start, end } };
}

const hasUnit = ({ readings }: Measured): boolean => readings.some(({ unit }) => unit);

/** The ends of a range share a unit: 20 to 25 minutes, $2–3 million. */
function sharingUnits(numbers: readonly Quantity[], all: Measured[], folded: string): Measured[] {
  const lend = (from: number, to: number): void => {
    const [first, second] = from < to ? [from, to] : [to, from];
    const gap = folded.slice(all[first].stated.end, all[second].stated.start);
    if (numbers[to].kind !== 'count' || hasUnit(all[to]) || !hasUnit(all[from]) || !RANGE.test(gap)) return;
    const units = new Set(all[from].readings.map(({ unit }) => unit));
    // A number before a comma or "and" may as well stand alone.
    if (/,|and/.test(gap)) units.add(undefined);
    all[to] = { ...all[to], per: all[from].per, readings: readingsOf(numbers[to].values, [...units]) };
  };
  for (let at = all.length - 1; at > 0; at--) lend(at, at - 1);
  for (let at = 1; at < all.length; at++)
    if (!all[at - 1].unitName && !numbers[at - 1].isPercent) lend(at - 1, at);
  return all;
}

function editionOf({ start, end }: Span, folded: string): string | undefined {
  const figures = folded.slice(start, end);
  const isNamed =
    /(?:\bv|version |clause |section |article |版本 ?|第 ?)$/.test(
      folded.slice(Math.max(0, start - 8), start),
    ) || /^ ?版/.test(folded.slice(end, end + 2));
  return isNamed && /^\d+\.\d+$/.test(figures) ? figures.replace(/\.0$/, '') : undefined;
}

function find(sentence: Sentence): Amount[] {
  const { text } = sentence;
  const stated = quantitiesOf(sentence);
  if (stated.length === 0 && !/\b[Aa]n? [mhdwy]/.test(text)) return [];
  const folded = foldedForNumbers(sentence);
  const articles = Array.from(folded.matchAll(ARTICLE), ({ 0: word, index }) =>
    quantity({ start: index, end: index + word.length - 1 }, [1], { firm: false }),
  ).filter(({ start }) => !stated.some(({ end }) => end <= start + 2 && start - end < 12));
  const numbers = [...stated, ...articles].sort((a, b) => a.start - b.start);
  const inFigures = partsInFigures(folded);
  const dateParts = numbers.map(({ start }, at) => inFigures.get(start) ?? datePartOf(numbers, at, folded));
  const source = { text, folded };
  const measures = numbers.map((number, at): Measured => {
    if (!dateParts[at]) return withRate(measured(number, source), source);
    const name = /^ ?[年月日号]/.exec(folded.slice(number.end, number.end + 2))?.[0] ?? '';
    const { start, end, values } = number;
    return {
      stated: { start: start - (number.lead ?? 0), end: end + name.length },
      readings: readingsOf(values, [undefined]),
    };
  });
  const amounts = sharingUnits(numbers, measures, folded).map((measure, at): Amount => {
    const number = numbers[at];
    const isPlain = !dateParts[at] && (number.kind === 'count' || number.kind === 'share');
    const minus = isPlain ? (withMinus(folded, measure.stated) ?? withMinus(folded, number)) : undefined;
    const edition = editionOf(number, folded);
    const stated = minus ? hull([minus, measure.stated]) : measure.stated;
    return {
      ...number,
      ...measure,
      stated,
      datePart: dateParts[at],
      edition,
      // Clause 12.1 may be 第十二条第一项.
      parts: number.parts ?? edition?.split('.').map(Number),
      isNegative: minus !== undefined,
      changeEnd: endOf(folded, stated),
      isOrdinal: isOrdinal(number, folded),
      isRounded: isPlain && isRounded(folded, stated),
      bound: isPlain ? boundOf(folded, stated) : undefined,
      change: isPlain ? changeOf(folded, stated) : undefined,
    };
  });
  return withCompoundsJoined(amounts, folded);
}

export const amountsOf = oncePerSentence<readonly Amount[]>(find);
