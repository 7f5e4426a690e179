import type { Span } from '../types';
import { inContext, multipleInAWord, MULTIPLES, OCCASIONS, spokenTime } from './englishContext';
import { DECADES, IMPLIED, MONTHS, named, WEEKDAYS } from './englishNamed';
import {
  anyOf,
  BELOW_100,
  CARDINALS,
  IN_WORDS,
  ORDINAL,
  ORDINALS,
  romanValue,
  SCALE,
  SCALES,
  SHORT_SCALES,
  SMALL,
  TENS,
  wordsValue,
} from './englishNumerals';
import {
  decadeOfAnyCentury,
  DIGITS,
  digitsValue,
  DOTTED,
  fraction,
  MIXED_FRACTION,
  multiple,
  quantity,
  readNotations,
  SPACED_DIGITS,
  spacedParts,
  timeOfDay,
  type Notation,
  type Quantity,
} from './quantity';

const HOUR = anyOf([...CARDINALS.keys()].slice(2, 13));
const HALF_DAY = ' ?([ap])\\.? ?m\\b\\.?';

const pattern = (source: string): RegExp => new RegExp(source, 'g');
const PATTERNS = {
  clock: pattern(
    `(?<![\\d:.])(\\d{1,2})(?::([0-5]\\d)(?![\\d:])(?:${HALF_DAY})?|(?:\\.([0-5]\\d))?${HALF_DAY})`,
  ),
  spokenClock: pattern(
    `\\b(?:a )?(quarter|half|${BELOW_100}(?= (?:minutes )?past)|(?:twenty(?:-five)?|ten|five)(?= minutes to))(?: minutes)?[ -](past|to)[ -](${BELOW_100}|\\d\\d?\\b)`,
  ),
  oClock: pattern(
    `\\b(${BELOW_100}|\\d\\d?)(?: o['’]clock|(?= in the (?:morning|afternoon|evening))|(?<=\\bat (?:${HOUR}))(?=[.;!?]| (?:and [a-z]+ed|and [a-z]+ (?:his|her|the)|on|every|sharp)\\b))`,
  ),
  quarter:
    /\b(?:q([1-4])|([1-4])q)(?![a-z])|\b(first|second|third|fourth|last|final|1st|2nd|3rd|4th)[ -](?:fiscal )?quarter\b/g,
  fold: pattern(`\\b(${BELOW_100.slice(0, -2)}|hundred|thousand|\\d+(?:\\.\\d+)?)[ -]?fold\\b`),
  multiple: pattern(`\\b(${anyOf(MULTIPLES.keys())})(e[ds]?|ing)\\b|\\b(${anyOf(OCCASIONS.keys())})\\b`),
  decade: /(?<![\d.,])(\d\d)?(\d0)['’]?s\b/g,
  roman: /\b(?=[ivxl]{2}|[vx])(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})\b(?<=[ivxl])/g,
  slash: /(?<![\d/.])(\d{1,2})\/(\d{1,3})(?![\d/])/g,
  outOf: pattern(
    `\\b(${SMALL}|\\d) (?:in|out of)(?: every)? (${BELOW_100}|\\d{1,3}\\b(?![,.]\\d))(?<!one in .{1,12}(?= (?:minute|hour|day|week|month|year)s\\b))`,
  ),
  digits: pattern(
    `(${SPACED_DIGITS}|${DIGITS})(?:\\+?[ -]?((?:${SCALE}[ -]?)*${SCALE})s?\\b| ?(${anyOf(SHORT_SCALES.keys())})\\b)?`,
  ),
  fraction: pattern(`\\b(an?|${SMALL})[ -](quarter|(?!first|second)${ORDINAL})(s)?\\b`),
  half: pattern(`\\b(?:half an?[ -](${SCALE})|(${BELOW_100})[ -]and[ -]a[ -]half(?: (${SCALE}))?)`),
  ordinal: pattern(`\\b(?:${SMALL}[ -]hundred (?:and )?)?(?:${TENS}[ -])?${ORDINAL}\\b`),
  words: pattern(`\\b(?=[a-z])(?=${BELOW_100}|(?:a )?${SCALE}\\b)${IN_WORDS}`),
  named: pattern(
    `\\b(?:${anyOf([...MONTHS, ...WEEKDAYS, ...DECADES.keys()])}s?|fortnight|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec|` +
      `${IMPLIED.map(([words]) => words).join('|')})\\b`,
  ),
};
const ANY_NUMBER = new RegExp(
  `\\d|\\b(?:${anyOf([...CARDINALS.keys(), ...SCALES.keys(), ...ORDINALS.keys()])}|half|quarter)s?\\b|fold\\b|${PATTERNS.multiple.source}|${PATTERNS.named.source}|${PATTERNS.roman.source}`,
);

/** No number has a scale twice, so "two thousand and five thousand" is two of them. */
function endsOfRange(words: string, span: Span): Span[] {
  const first = /^.*?\b(thousand|million|billion)(?= and .*\b\1\b)/.exec(words)?.[0];
  if (!first) return [span];
  const cut = span.start + first.length;
  return [
    { start: span.start, end: cut },
    { start: cut + ' and '.length, end: span.end },
  ];
}

/** The numbers, dates and times of an English sentence. `folded` is `text` folded, with white space as spaces. */
export function englishQuantities(text: string, folded: string): Quantity[] {
  if (!ANY_NUMBER.test(folded)) return [];
  const withDigits: Notation[] = [
    DOTTED,
    MIXED_FRACTION,
    [
      PATTERNS.clock,
      ([, hour, minute, half, dotted, otherHalf], span) =>
        half || otherHalf
          ? timeOfDay(span, Number(hour), Number(minute || dotted), (half || otherHalf) === 'p')
          : spokenTime(folded, span, Number(hour), Number(minute)),
    ],
    [
      PATTERNS.decade,
      ([, century, tens], span) => {
        if (!century) return decadeOfAnyCentury(span, Number(tens), true);
        const year = Number(century + tens);
        return quantity(span, tens === '00' ? [year, year / 100 + 1] : [year], {
          kind: 'decade',
          inDigits: true,
        });
      },
    ],
    [
      PATTERNS.slash,
      ([, above, below], span) =>
        fraction(span, Number(above), Number(below), {
          inDigits: true,
          firm: !/^(?:24\/7|9\/11)$/.test(`${above}/${below}`),
          equivalents: [Number(above + below)],
        }),
    ],
  ];
  const valueOf = (number: string): number => (/\d/.test(number) ? Number(number) : wordsValue(number) || 1);
  return readNotations(folded, [
    ...(/\d/.test(folded) ? withDigits : []),
    [
      PATTERNS.spokenClock,
      ([, part, direction, hour], span) => {
        const minutes = { quarter: 15, half: 30 }[part] ?? wordsValue(part);
        if (valueOf(hour) > 12 || (part === 'half' && direction === 'to')) return undefined;
        return direction === 'past'
          ? spokenTime(folded, span, valueOf(hour), minutes)
          : spokenTime(folded, span, valueOf(hour) - 1 || 12, 60 - minutes);
      },
    ],
    [
      PATTERNS.oClock,
      ([, hour], span) => {
        const time = spokenTime(folded, span, valueOf(hour), 0);
        const values = time.isOn24Hours ? time.values : [...time.values, valueOf(hour) + 12];
        return { ...time, values, inDigits: /\d/.test(hour) };
      },
    ],
    [
      PATTERNS.quarter,
      ([, after, before, ordinal], span) =>
        quantity(span, [parseInt(after || before || ordinal) || (ORDINALS.get(ordinal) ?? 4)], {
          kind: 'quarter',
          firm: !/^(?:last|final)$/.test(ordinal),
        }),
    ],
    [PATTERNS.fold, ([, count], span) => multiple(span, [valueOf(count), valueOf(count) + 1])],
    [PATTERNS.multiple, (groups, span) => multipleInAWord(groups, span, folded)],
    [PATTERNS.outOf, ([, above, below], span) => fraction(span, valueOf(above), valueOf(below))],
    [
      PATTERNS.digits,
      ([, digits, scale, short], span) => {
        const value = digitsValue(digits) * (scale ? wordsValue(scale) : 1);
        // ".08" has lost its zero.
        if (
          /(?:^|[ (])\.$/.test(folded.slice(Math.max(0, span.start - 2), span.start)) &&
          /^\d+$/.test(digits)
        )
          return inContext(folded, span, [Number(`0.${digits}`), value], { inDigits: true });
        const values = short ? [value * (SHORT_SCALES.get(short) ?? 1), value] : [value];
        return inContext(folded, span, values, { inDigits: true, parts: spacedParts(digits) });
      },
    ],
    [
      PATTERNS.fraction,
      ([, above, below, plural], span) => {
        const denominator = ORDINALS.get(below) ?? 4;
        const isShare =
          plural !== '' ||
          above === 'one' ||
          folded.startsWith(' of the ', span.end) ||
          (/\b(?:by|to) $/.test(folded.slice(0, span.start)) && /^[.,;]/.test(folded.slice(span.end)));
        const share = fraction(span, valueOf(above), denominator, { firm: isShare });
        // "A third" is as often an ordinal.
        return share.firm ? share : { ...share, values: [...share.values, denominator, 15] };
      },
    ],
    [
      PATTERNS.half,
      ([, halved, whole, scale], span) => {
        const value = (wordsValue(whole) + 0.5) * (SCALES.get(halved || scale) ?? 1);
        return quantity(span, whole && !scale ? [value, value - 0.5] : [value]);
      },
    ],
    [
      PATTERNS.ordinal,
      ([words], span) => quantity(span, [wordsValue(words)], { firm: wordsValue(words) > 2 }),
    ],
    [
      PATTERNS.words,
      ([words], span) =>
        endsOfRange(words, span).map((each) => {
          const own = folded.slice(each.start, each.end);
          return inContext(folded, each, [wordsValue(own)], {
            firm: own !== 'one' && !SCALES.has(own.replace(/^a /, '')),
          });
        }),
    ],
    [
      PATTERNS.roman,
      // Li and Liv are names.
      ([numeral], span) =>
        /^L[a-z]/.test(text.slice(span.start, span.end))
          ? undefined
          : quantity(span, [romanValue(numeral)], { firm: false }),
    ],
    [PATTERNS.named, ([word], span) => named(word, span, text)],
  ]);
}
