// What the words round an English number add to its reading.
import type { Span } from '../types';
import { BELOW_100, SCALE, SCALES, SHORT_SCALES } from './englishNumerals';
import { DIGITS, multiple, quantity, timeOfDay, type Quantity } from './quantity';

export const MULTIPLES = new Map(Object.entries({ doubl: 2, tripl: 3, trebl: 3, quadrupl: 4, quintupl: 5 }));
export const OCCASIONS = new Map(Object.entries({ once: 1, twice: 2, thrice: 3 }));
const PERIODS: readonly (readonly [RegExp, number])[] = [
  [/^decades?/, 10],
  [/^centur/, 100],
  [/^weeks?/, 7],
];

const RANGE_SCALE = new RegExp(
  `^ ?(?:-|–|to|and|or) ?\\D{0,3}(?:${DIGITS}|${BELOW_100}) ?(${SCALE}|m\\b|bn\\b)`,
);
const AS_MUCH =
  /^ (?:as \w+ as|as (?:much|many|likely)|that|those|the (?!same|next|following|year|day|week))/;
const MORE = /^ (?:more|less|[a-z]+er than|(?:high|larg|great|bigg|fast)er)\b/;
const GREW = /\b(?:increas|gr[eo]w|ros|ris|expand|multipli|up)[a-z]{0,3} (?:by |to )?(?:[a-z]+ ){0,2}$/;
const RATE = /^ (?:an?|per|every|each|daily|weekly|monthly|yearly)\b(?! (?:upon|again))/;

/** What the words after a number add to its reading. */
export function inContext(folded: string, span: Span, values: number[], rest: Partial<Quantity>): Quantity {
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
export function spokenTime(folded: string, span: Span, hour: number, minute: number): Quantity {
  // The zone may come between.
  const half =
    /^(?: \([^)]*\))?(?: ?([ap])\.? ?m\b| (?:in the|that|this|on [a-z]+day) (morning|afternoon|evening))/.exec(
      folded.slice(span.end, span.end + 45),
    );
  return timeOfDay(span, hour, minute, half ? half[1] !== 'a' && half[2] !== 'morning' : undefined);
}

export function multipleInAWord(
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
