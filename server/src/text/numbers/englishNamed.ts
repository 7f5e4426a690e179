// English words that name or imply a number: months, weekdays, decades, "pair".
import { fold } from '../fold';
import type { Span } from '../types';
import { numbered } from './englishNumerals';
import { decadeOfAnyCentury, fraction, quantity, type Quantity } from './quantity';

export const DECADES = new Map(
  numbered('twenties thirties forties fifties sixties seventies eighties nineties', 20, 10),
);
export const MONTHS =
  'january february march april may june july august september october november december'.split(' ');
export const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');

/** Words that a translator may put into figures. */
export const IMPLIED: readonly (readonly [words: string, values: readonly number[]])[] = [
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

export function named(word: string, span: Span, text: string): Quantity | undefined {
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
