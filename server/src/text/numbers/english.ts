import { fold } from '../fold';
import type { Span } from '../types';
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
  ['both|pair|couple|twins?|dual|duo|duplicate|brace', [2, 1]],
  ['trio', [3]],
  ['quartet', [4]],
  ['decades?|tens|dozens', [10]],
  ['century|centuries|centenary|hundreds', [100]],
  ['millennium|millennia|thousands', [1000, 1e4]],
  ['millions', [1e6]],
  ['billions', [1e9]],
  ['noon|midday|midnight', [12, 0, 24]],
  ['nil', [0]],
];
const IMPLIED_VALUES = IMPLIED.map(([words, values]) => [new RegExp(`^(?:${words})$`), values] as const);

const ROMAN_DIGITS = new Map(Object.entries({ i: 1, v: 5, x: 10, l: 50 }));

const MULTIPLES = new Map(Object.entries({ doubl: 2, tripl: 3, trebl: 3, quadrupl: 4, quintupl: 5 }));
const OCCASIONS = new Map(Object.entries({ once: 1, twice: 2, thrice: 3 }));
const PERIODS: readonly (readonly [RegExp, number])[] = [
  [/^decades?/, 10],
  [/^centur/, 100],
  [/^weeks?/, 7],
];

const anyOf = (words: Iterable<string>): string =>
  `(?:${[...words].sort((a, b) => b.length - a.length).join('|')})`;
const SMALL = anyOf([...CARDINALS.keys()].slice(1, 10));
const TENS = anyOf([...CARDINALS.keys()].slice(20));
const BELOW_100 = `(?:${TENS}[ -]${SMALL}|${SMALL}-and-${TENS}|${anyOf(CARDINALS.keys())})\\b`;
const HOUR = anyOf([...CARDINALS.keys()].slice(2, 13));
const SCALE = anyOf(SCALES.keys());
const IN_WORDS = `(?:(?:${BELOW_100}|a(?= ${SCALE})|(?=${SCALE}))(?:(?: ${SCALE}s|[ -]?${SCALE})\\b(?:(?: and|,)? ${BELOW_100})?)*)`;
const ORDINAL = anyOf(ORDINALS.keys());
const HALF_DAY = ' ?([ap])\\.? ?m\\b\\.?';

function wordsValue(words: string): number {
  let total = 0;
  let group = 0;
  for (const word of words.split(/[ ,-]+/)) {
    const scale = SCALES.get(word.replace(/s$/, ''));
    if (scale === undefined) group += CARDINALS.get(word) ?? ORDINALS.get(word) ?? 0;
    else if (scale < 1000) group = (group || 1) * scale;
    else {
      total = total > 0 && total < scale ? (total + group) * scale : total + (group || 1) * scale;
      group = 0;
    }
  }
  return total + group;
}

function romanValue(numeral: string): number {
  const digits = Array.from(numeral, (digit) => ROMAN_DIGITS.get(digit) ?? 0);
  return digits.reduce((total, digit, at) => total + (digit < digits[at + 1] ? -digit : digit), 0);
}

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
const RANGE_SCALE = new RegExp(
  `^ ?(?:-|–|to|and|or) ?\\D{0,3}(?:${DIGITS}|${BELOW_100}) ?(${SCALE}|m\\b|bn\\b)`,
);
const ANY_NUMBER = new RegExp(
  `\\d|\\b(?:${anyOf([...CARDINALS.keys(), ...SCALES.keys(), ...ORDINALS.keys()])}|half|quarter)s?\\b|fold\\b|${PATTERNS.multiple.source}|${PATTERNS.named.source}|${PATTERNS.roman.source}`,
);

const AS_MUCH =
  /^ (?:as \w+ as|as (?:much|many|likely)|that|those|the (?!same|next|following|year|day|week))/;
const MORE = /^ (?:more|less|[a-z]+er than|(?:high|larg|great|bigg|fast)er)\b/;
const GREW = /\b(?:increas|gr[eo]w|ros|ris|expand|multipli|up)[a-z]{0,3} (?:by |to )?(?:[a-z]+ ){0,2}$/;
const RATE = /^ (?:an?|per|every|each|daily|weekly|monthly|yearly)\b(?! (?:upon|again))/;

/** What the words after a number add to its reading. */
function inContext(folded: string, span: Span, values: number[], rest: Partial<Quantity>): Quantity {
  const following = folded.slice(span.end, span.end + 40);
  const after = following.replace(/^[ -]/, '');
  const [value] = values;
  const rangeScale = RANGE_SCALE.exec(following)?.[1];
  if (rangeScale) values.push(value * (SCALES.get(rangeScale) ?? SHORT_SCALES.get(rangeScale) ?? 1));
  const percent = /^[ -]?(?:[%‰]|per ?cent\b|pct?\b)/.exec(following)?.[0];
  if (percent)
    return quantity(
      { ...span, end: span.end + percent.length },
      percent.endsWith('‰') ? values.map((each) => each / 10) : values,
      { ...rest, kind: 'share', firm: true, isPercent: true },
    );
  const times = /^[ -]times\b/.exec(following)?.[0];
  if (times) {
    const whole = { ...span, end: span.end + times.length };
    if (AS_MUCH.test(folded.slice(whole.end))) return multiple(whole, values, rest);
    // "Three times more" is said for three times as much, and for four.
    if (MORE.test(folded.slice(whole.end)) || GREW.test(folded.slice(0, span.start)))
      return multiple(whole, [...values, value + 1], rest);
  }
  const equivalents = PERIODS.flatMap(([period, factor]) => (period.test(after) ? [value * factor] : []));
  if (times) equivalents.push(value - 1);
  // A time without its colon: 1230 GMT.
  if (/^(?:gmt|utc|hours|hrs)\b/.test(after) && value >= 100 && value <= 2400)
    values.push(Math.floor(value / 100) + (value % 100) / 60);
  const century = /\b(1\d|20)\d\d ?[-–/] ?$/.exec(folded.slice(Math.max(0, span.start - 8), span.start))?.[1];
  if (value < 100 && /['’]/.test(folded.charAt(span.start - 1)))
    values.push(1800 + value, 1900 + value, 2000 + value);
  if (century && value < 100) values.push(Number(century) * 100 + value);
  return quantity(span, values, { ...rest, equivalents });
}

/** A time, with the half of the day that the words after it give. */
function spokenTime(folded: string, span: Span, hour: number, minute: number): Quantity {
  // The zone may come between.
  const half =
    /^(?: \([^)]*\))?(?: ?([ap])\.? ?m\b| (?:in the|that|this|on [a-z]+day) (morning|afternoon|evening))/.exec(
      folded.slice(span.end, span.end + 45),
    );
  return timeOfDay(span, hour, minute, half ? half[1] !== 'a' && half[2] !== 'morning' : undefined);
}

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

function multipleInAWord(
  [, stem, ending, occasions]: readonly string[],
  span: Span,
  folded: string,
): Quantity {
  const rest = folded.slice(span.end);
  const count = OCCASIONS.get(occasions);
  // "Double" is also a room, a click and a match of tennis, and one doubles down, back or as something.
  if (count === undefined) {
    const firm = ending === 'ed' && !/^ (?:down|back|up|over|as)\b/.test(rest);
    return multiple(span, [MULTIPLES.get(stem) ?? 2], { firm });
  }
  if (count > 1 && AS_MUCH.test(rest)) return multiple(span, [count]);
  return quantity(span, [count], {
    firm: RATE.test(rest),
    unit: 'time',
    equivalents: count > 1 ? [count - 1] : [],
  });
}

function named(word: string, span: Span, text: string): Quantity | undefined {
  const isCapitalized = /[A-Z]/.test(text[span.start]);
  const weekday = WEEKDAYS.indexOf(word.replace(/s$/, ''));
  if (weekday >= 0) return quantity(span, [weekday + 1], { kind: 'weekday' });
  const decade = DECADES.get(word);
  if (decade) return { ...decadeOfAnyCentury(span, decade, false), firm: false };
  const implied = IMPLIED_VALUES.find(([words]) => words.test(word));
  if (word === 'fortnight') return quantity(span, [2], { unit: 'week', equivalents: [14] });
  if (
    word === 'half' &&
    /^ of (?:the|all|its|our|their) /.test(text.slice(span.end)) &&
    !/(?:first|second|other|latter|\bthe|\d\w\w|ern) $/i.test(text.slice(0, span.start))
  )
    return fraction(span, 1, 2);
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

/** A word beside a day that starts as a month does, and is not that month: "Febuary 3". */
export function misspeltMonth(text: string, month: number): Span | undefined {
  const name = MONTHS[month - 1];
  const found = Array.from(
    text.matchAll(/\b[A-Z][a-z]{3,}(?= \d\d?(?!\d))|(?<=\b\d\d? )[A-Z][a-z]{3,}/g),
  ).find(
    ([word]) =>
      fold(word).startsWith(name.slice(0, 3)) &&
      !name.startsWith(fold(word)) &&
      Math.abs(word.length - name.length) <= 1,
  );
  return found && { start: found.index, end: found.index + found[0].length };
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
