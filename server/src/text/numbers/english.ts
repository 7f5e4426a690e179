import type { Span } from '../types';
import {
  decadeOfAnyCentury,
  DIGITS,
  digitsValue,
  fraction,
  quantity,
  readNotations,
  timeOfDay,
  type Notation,
  type Quantity,
} from './quantity';

function numbered(words: string, first: number, step = 1): [string, number][] {
  return words.split(' ').map((word, index) => [word, first + index * step]);
}

const CARDINALS = new Map([
  ...numbered('zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen', 0),
  ...numbered('fifteen sixteen seventeen eighteen nineteen', 15),
  ...numbered('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
]);
const ORDINALS = new Map([
  ...numbered('first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth', 1),
  ...numbered('thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth', 13),
  ...numbered(
    'twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth',
    20,
    10,
  ),
]);
const DECADES = new Map(
  numbered('twenties thirties forties fifties sixties seventies eighties nineties', 20, 10),
);
const SCALES = new Map(
  Object.entries({
    dozen: 12,
    hundred: 100,
    thousand: 1e3,
    lakh: 1e5,
    million: 1e6,
    crore: 1e7,
    billion: 1e9,
    trillion: 1e12,
  }),
);
const SHORT_SCALES = new Map(
  Object.entries({ k: 1e3, m: 1e6, mn: 1e6, mln: 1e6, b: 1e9, bn: 1e9, bln: 1e9, tn: 1e12, trn: 1e12 }),
);
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');

/** Words that a translator may put into figures. */
const IMPLIED: readonly (readonly [words: string, values: readonly number[]])[] = [
  ['half|halved?|halves|halfway', [0.5, 50, 30, 6]],
  ['quarters?|quarterly', [0.25, 25, 15, 4]],
  ['both|twice|doubl(?:e|ed|es|ing)|pair|couple|twins?|dual|duo|brace', [2, 1]],
  ['tripl(?:e|ed|es|ing)|trio|thrice|treble', [3, 2]],
  ['quadrupled?|quartet', [4, 3]],
  ['decades?|tens|dozens', [10]],
  ['century|centuries|centenary|hundreds', [100]],
  ['millennium|millennia|thousands', [1000, 1e4]],
  ['millions', [1e6]],
  ['billions', [1e9]],
  ['fortnight', [2, 14]],
  ['noon|midday|midnight', [12, 0, 24]],
  ['nil', [0]],
  ...numbered('ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi', 2).map(
    ([word, value]) => [word, [value]] as const,
  ),
];
const IMPLIED_VALUES = IMPLIED.map(([words, values]) => [new RegExp(`^(?:${words})$`), values] as const);

const toMetric =
  (...factors: number[]) =>
  (value: number): number[] =>
    factors.map((factor) => value * factor);
const UNITS: readonly (readonly [RegExp, (value: number) => number[]])[] = [
  [/^(?:miles?|mph)\b/, toMetric(1.609)],
  [/^(?:square miles?|sq mi)/, toMetric(2.59)],
  [/^(?:square f(?:ee|oo)t|sq ?ft)/, toMetric(0.0929)],
  [/^(?:feet|foot|ft)\b/, toMetric(0.3048, 30.48)],
  [/^(?:inch|in\.)/, toMetric(2.54, 25.4)],
  [/^yards?\b/, toMetric(0.9144)],
  [/^(?:pounds?|lbs?)\b/, toMetric(0.4536, 0.9072)],
  [/^(?:kg|kilo(?:gram)?s?)\b/, toMetric(2)],
  [/^acres?\b/, toMetric(0.4047, 6.07)],
  [/^hectares?\b/, toMetric(15)],
  [/^gallons?\b/, toMetric(3.785, 4.546)],
  [/^(?:(?:° ?)?f(?:ahrenheit)?\b|degrees(?! c)|℉)/, (value) => [((value - 32) * 5) / 9]],
];
const PERIODS: readonly (readonly [RegExp, number])[] = [
  [/^decades?/, 10],
  [/^centur/, 100],
  [/^weeks?/, 7],
];

const anyOf = (words: Iterable<string>): string =>
  `(?:${[...words].sort((a, b) => b.length - a.length).join('|')})`;
const SMALL = anyOf([...CARDINALS.keys()].slice(1, 10));
const TENS = anyOf([...CARDINALS.keys()].slice(20));
const BELOW_100 = `(?:${TENS}[ -]${SMALL}|${anyOf(CARDINALS.keys())})\\b`;
const SCALE = anyOf(SCALES.keys());
const IN_WORDS = `(?:(?:${BELOW_100}|a(?= ${SCALE})|(?=${SCALE}))(?:[ -]?${SCALE}\\b(?:(?: and|,)? ${BELOW_100})?)*)`;
const ORDINAL = anyOf(ORDINALS.keys());
const HALF_DAY = ' ?([ap])\\.? ?m\\b\\.?';

function wordsValue(words: string): number {
  let total = 0;
  let group = 0;
  for (const word of words.split(/[ ,-]+/)) {
    const scale = SCALES.get(word);
    if (scale === undefined) group += CARDINALS.get(word) ?? ORDINALS.get(word) ?? 0;
    else if (scale < 1000) group = (group || 1) * scale;
    else {
      total = total > 0 && total < scale ? (total + group) * scale : total + (group || 1) * scale;
      group = 0;
    }
  }
  return total + group;
}

const pattern = (source: string): RegExp => new RegExp(source, 'g');
const PATTERNS = {
  clock: pattern(
    `(?<![\\d:.])(\\d{1,2})(?::([0-5]\\d)(?![\\d:])(?:${HALF_DAY})?|(?:\\.([0-5]\\d))?${HALF_DAY})`,
  ),
  decade: /(?<![\d.,])(\d\d)?(\d0)['’]?s\b/g,
  slash: /(?<![\d/.])(\d{1,2})\/(\d{1,3})(?![\d/])/g,
  outOf: pattern(`\\b(${SMALL}|\\d) (?:in|out of)(?: every)? (${BELOW_100}|\\d{1,3}\\b(?![,.]\\d))`),
  digits: pattern(
    `(${DIGITS})(?:[ -]?((?:${SCALE}[ -]?)*${SCALE})s?\\b| ?(${anyOf(SHORT_SCALES.keys())})\\b)?`,
  ),
  fraction: pattern(`\\b(an?|${SMALL})[ -](quarter|(?!first|second)${ORDINAL})(s)?\\b`),
  half: pattern(`\\b(?:half an?[ -](${SCALE})|(${BELOW_100})[ -]and[ -]a[ -]half(?: (${SCALE}))?)`),
  ordinal: pattern(`\\b(?:${TENS}[ -])?${ORDINAL}\\b`),
  words: pattern(`\\b(?=[a-z])(?=${BELOW_100}|(?:a )?${SCALE}\\b)${IN_WORDS}`),
  named: pattern(
    `\\b(?:${anyOf([...MONTHS, ...WEEKDAYS, ...DECADES.keys()])}s?|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec|` +
      `${IMPLIED.map(([words]) => words).join('|')})\\b`,
  ),
};
const RANGE_SCALE = new RegExp(
  `^ ?(?:-|–|to|and|or) ?\\D{0,3}(?:${DIGITS}|${BELOW_100}) ?(${SCALE}|m\\b|bn\\b)`,
);
const ANY_NUMBER = new RegExp(
  `\\d|\\b(?:${anyOf([...CARDINALS.keys(), ...SCALES.keys(), ...ORDINALS.keys()])}|half|quarter)s?\\b|${PATTERNS.named.source}`,
);

/** What the words after a number add to its reading. */
function inContext(folded: string, span: Span, values: number[], rest: Partial<Quantity>): Quantity {
  const following = folded.slice(span.end, span.end + 40);
  const after = following.replace(/^[ -]/, '');
  const [value] = values;
  const rangeScale = RANGE_SCALE.exec(following)?.[1];
  if (rangeScale) values.push(value * (SCALES.get(rangeScale) ?? SHORT_SCALES.get(rangeScale) ?? 1));
  const percent = /^ ?(?:%|per ?cent\b|pc\b)/.exec(following);
  if (percent)
    return quantity({ ...span, end: span.end + percent[0].length }, values, {
      ...rest,
      kind: 'share',
      firm: true,
    });
  for (const [period, factor] of PERIODS) if (period.test(after)) values.push(value * factor);
  // Chinese counts the increase, not the result: three times as much is 增加两倍.
  if (/^(?:times|fold)\b/.test(after)) values.push(value - 1);
  if (/^o['’]clock/.test(after)) values.push(value + 12);
  // A time without its colon: 1230 GMT.
  if (/^(?:gmt|utc|hours|hrs)\b/.test(after) && value >= 100 && value <= 2400)
    values.push(Math.floor(value / 100) + (value % 100) / 60);
  const century = /\b(1\d|20)\d\d ?[-–/] ?$/.exec(folded.slice(Math.max(0, span.start - 8), span.start))?.[1];
  if (century && value < 100) values.push(Number(century) * 100 + value);
  return quantity(span, values, {
    ...rest,
    conversions: UNITS.find(([unit]) => unit.test(after.replace(/^ ?(?:to |[-–] ?)?[\d,.]+ /, '')))?.[1](
      value,
    ),
  });
}

function named(word: string, span: Span, text: string): Quantity | undefined {
  const isCapitalized = /[A-Z]/.test(text[span.start]);
  const weekday = WEEKDAYS.indexOf(word.replace(/s$/, ''));
  if (weekday >= 0) return quantity(span, [weekday + 1], { kind: 'weekday' });
  const decade = DECADES.get(word);
  if (decade) return { ...decadeOfAnyCentury(span, decade, false), firm: false };
  const implied = IMPLIED_VALUES.find(([words]) => words.test(word));
  if (implied) return quantity(span, implied[1], { firm: false });
  const month = MONTHS.findIndex((name) => name.startsWith(word));
  if (month < 0) return undefined;
  // May, March, April, June and August are also verbs and people.
  const isDate =
    /(?:\d(?:st|nd|rd|th)?(?: of)?|\b(?:in|since|until|by|from|of|last|next|this|early|late|mid))[ -]$/i.test(
      text.slice(Math.max(0, span.start - 12), span.start),
    ) || /^\.? \d/.test(text.slice(span.end, span.end + 4));
  const isPlain = word.length > 4 && !/march|april|august/.test(word);
  return quantity(span, [month + 1], { kind: 'month', firm: isCapitalized && (isDate || isPlain) });
}

/** The numbers, dates and times of an English sentence. `folded` is `text` folded, with white space as spaces. */
export function englishQuantities(text: string, folded: string): Quantity[] {
  if (!ANY_NUMBER.test(folded)) return [];
  const withDigits: Notation[] = [
    [
      PATTERNS.clock,
      ([, hour, minute, half, dotted, otherHalf], span) =>
        timeOfDay(
          span,
          Number(hour),
          Number(minute || dotted),
          half || otherHalf ? (half || otherHalf) === 'p' : undefined,
        ),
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
          firm: `${above}/${below}` !== '24/7',
        }),
    ],
  ];
  const valueOf = (number: string): number => (/\d/.test(number) ? Number(number) : wordsValue(number) || 1);
  return readNotations(folded, [
    ...(/\d/.test(folded) ? withDigits : []),
    [PATTERNS.outOf, ([, above, below], span) => fraction(span, valueOf(above), valueOf(below))],
    [
      PATTERNS.digits,
      ([, digits, scale, short], span) => {
        const value = digitsValue(digits) * (scale ? wordsValue(scale) : 1);
        const values = short ? [value * (SHORT_SCALES.get(short) ?? 1), value] : [value];
        return inContext(folded, span, values, { inDigits: true });
      },
    ],
    [
      PATTERNS.fraction,
      ([, above, below, plural], span) => {
        const denominator = ORDINALS.get(below) ?? 4;
        const share = fraction(span, valueOf(above), denominator, { firm: plural !== '' || above === 'one' });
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
        inContext(folded, span, [wordsValue(words)], {
          firm: words !== 'one' && !SCALES.has(words.replace(/^a /, '')),
        }),
    ],
    [PATTERNS.named, ([word], span) => named(word, span, text)],
  ]);
}
