import type { Span } from '../types';

/** A label is part of a name, such as COVID-19 or T5, which a translation may well render without it. */
export type QuantityKind =
  'count' | 'share' | 'multiple' | 'month' | 'weekday' | 'quarter' | 'time' | 'decade' | 'label' | 'version';

/** A number as a sentence states it. Offsets count from the start of the sentence. */
export interface Quantity extends Span {
  readonly kind: QuantityKind;
  /** Every value that it may stand for, the plain reading first. */
  readonly values: readonly number[];
  /** Surely meant as a number. A loose one ("one", 十分, "May") can answer a number but needs no answer. */
  readonly firm: boolean;
  readonly inDigits: boolean;
  /** The numbers that it is written with, where the other side may give them singly: 21:15, 3/4. */
  readonly parts?: readonly number[];
  /** The figures that a translation may have in its place, in other terms: 14 for two weeks. Links rest on these too. */
  readonly equivalents?: readonly number[];
  /** A unit whose name is part of the number: 米 in 1米83, "time" in "twice". */
  readonly unit?: string;
  /** How much of the text before it belongs to it, as 下午 does to a time. */
  readonly lead?: number;
  /** One end of a rough range, as 两三 is. */
  readonly isRough?: boolean;
  /** A share whose values are in percent, which a fraction's need not be. */
  readonly isPercent?: boolean;
  /** A time of day that says which half of the day it is in. */
  readonly isOn24Hours?: boolean;
}

export function quantity(span: Span, values: readonly number[], rest: Partial<Quantity> = {}): Quantity {
  return { start: span.start, end: span.end, kind: 'count', values, firm: true, inDigits: false, ...rest };
}

export function isSameValue(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
}

export function agree(a: Quantity, b: Quantity): boolean {
  if ((a.kind === 'weekday') !== (b.kind === 'weekday')) return false;
  const isIn = (values: readonly number[] | undefined, value: number): boolean =>
    values?.some((other) => isSameValue(value, other)) ?? false;
  const isInB = (value: number): boolean => isIn(b.values, value) || isIn(b.equivalents, value);
  return a.values.some(isInB) || (a.equivalents?.some(isInB) ?? false);
}

/** So many times as much. Its values are of the result, whether the words count that or the increase. */
export function multiple(span: Span, factors: readonly number[], rest?: Partial<Quantity>): Quantity {
  return quantity(span, factors, { kind: 'multiple', equivalents: [factors[0] - 1], ...rest });
}

/** A fraction, which the other side may give as a percentage. */
export function fraction(
  span: Span,
  numerator: number,
  denominator: number,
  rest?: Partial<Quantity>,
): Quantity {
  // "0 out of 0" must agree with itself.
  const value = numerator / (denominator || 1);
  return quantity(span, [value, value * 100], { kind: 'share', parts: [numerator, denominator], ...rest });
}

/** A time of day in hours. Without a word for the half of the day, the hour stands as it is written. */
export function timeOfDay(span: Span, hour: number, minute: number, isAfternoon?: boolean): Quantity {
  const written = hour + minute / 60;
  const values =
    isAfternoon === undefined || hour > 12 ? [written] : [(written % 12) + (isAfternoon ? 12 : 0), written];
  return quantity(span, values, {
    kind: 'time',
    inDigits: true,
    parts: minute ? [hour, minute] : [hour],
    isOn24Hours: isAfternoon !== undefined || hour > 12,
  });
}

/** "The eighties", with no century. */
export function decadeOfAnyCentury(span: Span, tens: number, inDigits: boolean): Quantity {
  const values = [tens, ...[1900, 2000, 1800, 1700].map((century) => century + tens)];
  return quantity(span, values, { kind: 'decade', inDigits });
}

/** Digits with thousands separators and perhaps a decimal point. */
export const DIGITS = '\\d{1,3}(?:,\\d{3}(?!\\d))+(?:\\.\\d+)?|\\d+(?:\\.\\d+)?';

/** Thousands set apart by spaces: 48 500. They may also be two numbers. */
export const SPACED_DIGITS = '(?<![\\d.,:/-])[1-9]\\d{0,2}(?: \\d{3}(?!\\d))+(?:\\.\\d+)?';

/** The numbers that spaced digits are, if they are not one. */
export function spacedParts(numeral: string): number[] | undefined {
  return /^\d+ \d/.test(numeral) ? numeral.match(/[\d.]+/g)?.map(Number) : undefined;
}

export function digitsValue(digits: string): number {
  return Number(digits.replace(/[, ]/g, ''));
}

/** One way of writing a number: a pattern over folded text, and what a match of it means. */
export type Notation = readonly [
  pattern: RegExp,
  read: (groups: readonly string[], span: Span) => Quantity | readonly Quantity[] | undefined,
];

/** 4.2.1 is a clause or a version, whose numbers count in their order. 2027.3.8 is a date. */
export const DOTTED: Notation = [
  /(?<![\d.])\d+(?:\.\d+){2,}/g,
  ([written], span) => {
    const numbers = Array.from(written.matchAll(/\d+/g));
    const parts = numbers.map(Number);
    if (parts.length === 3 && [parts[0], parts[2]].some((year) => year >= 1900 && year < 2100))
      return numbers.map(({ 0: digits, index }) =>
        quantity({ start: span.start + index, end: span.start + index + digits.length }, [Number(digits)], {
          inDigits: true,
        }),
      );
    const value = parts.reduce((total, part) => total * 1000 + part);
    return quantity(span, [value], { kind: 'version', inDigits: true, parts });
  },
];

const VULGAR_FRACTIONS = new Map(Object.entries({ '¼': 1 / 4, '½': 1 / 2, '¾': 3 / 4 }));

/** 6½, and 6又1/2. */
export const MIXED_FRACTION: Notation = [
  /(?<![\d.,])(\d+) ?(?:又? ?([¼½¾])|又 ?(\d)\/([2-9])(?!\d))/g,
  ([, whole, vulgar, above, below], span) =>
    quantity(span, [Number(whole) + (VULGAR_FRACTIONS.get(vulgar) ?? Number(above) / Number(below))], {
      inDigits: true,
    }),
];

/** Applies the notations in order; the text that one has read is hidden from those after it. */
export function readNotations(folded: string, notations: readonly Notation[]): Quantity[] {
  const found: Quantity[] = [];
  let rest = folded;
  for (const [pattern, read] of notations) {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(rest); match; match = pattern.exec(rest)) {
      const span = { start: match.index, end: match.index + match[0].length };
      const result = read(
        Array.from(match as (string | undefined)[], (group) => group ?? ''),
        span,
      );
      if (!result) continue;
      const isLabel =
        /^\d+$/.test(match[0]) && /[a-z]-?$/.test(folded.slice(Math.max(0, span.start - 2), span.start));
      const isAmount =
        isLabel &&
        /(?:\b(?:rmb|usd|eur|gbp|cny|hkd|rs|mid|under|over|top)|\d[a-z]*)-?$/.test(
          folded.slice(Math.max(0, span.start - 7), span.start),
        );
      found.push(
        ...[result]
          .flat()
          .map((each): Quantity => (isLabel && !isAmount ? { ...each, kind: 'label' } : each)),
      );
      rest = rest.slice(0, span.start) + '\0'.repeat(match[0].length) + rest.slice(span.end);
    }
  }
  return found.sort((a, b) => a.start - b.start);
}
