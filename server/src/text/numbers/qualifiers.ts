// The words round a number that change what it says: "at least", 零下, "rose to".
import list from '../../../lists/qualifiers.json';
import type { Span } from '../types';
import { anyWordOf, listed } from '../lists';

/** The span takes in the number as well. */
export interface Qualified<Sense> extends Span {
  readonly sense: Sense;
}

export type Bound = keyof typeof list.bounds;

/** Whether the number is the size of a change, or a level that it starts from or ends at. */
export type Change = 'by' | 'from' | 'to';

/** In UTF-16 units. */
const REACH = 40;
const ROUGHLY =
  '(?:about|around|nearly|almost|roughly|approximately|some|just|over|more than|约|大约|将近|近|逾|超过)';
const FILLER = '(?:the age of|age|a|an|有|为|要|需要?|达到?|了)';

const ending = (source: string): RegExp => new RegExp(`${source} ?$`);
const BOUNDS = Object.entries(list.bounds).map(([sense, { before, after }]) => ({
  sense: sense as Bound,
  before: ending(`${anyWordOf(listed(before))}(?: ?${FILLER}|(?<=[至最][少多])[^\\x00-\\x7f。、]{1,3})?`),
  // In 3人以上 and "18 years of age or older" the thing that is counted comes between.
  after: new RegExp(`^ ?(?:of age |old |[^\\x00-\\x7f。、]{1,2}?|\\(含\\))?${anyWordOf(listed(after))}`),
}));
const MINUS = {
  before: ending(anyWordOf(listed(list.minus.before))),
  after: new RegExp(`^ ?${anyWordOf(listed(list.minus.after))}`),
};
const CHANGE_VERB = anyWordOf(listed(list.changeVerbs));
const CHANGES: readonly (readonly [Change, RegExp])[] = [
  ['to', ending(`${CHANGE_VERB}(?:(?: [a-z]+ly)? to|[到至为]了?)(?: ?${ROUGHLY})?`)],
  ['from', ending(`(?:${CHANGE_VERB}(?: [a-z]+ly)? from|[从由])(?: ?${ROUGHLY})?`)],
  ['by', ending(`${CHANGE_VERB}(?:(?: [a-z]+ly)? by|了)?(?: ?${ROUGHLY})?`)],
];
const ENDS = {
  from: ending(`(?:\\b(?:from|compared (?:to|with))|[从由](?:[^,、至到]{1,40}的)?)(?: ?${ROUGHLY})?`),
  to: ending(`(?:\\b(?:to|until)|[至到](?:[^,、]{1,14}的)?)(?: ?${ROUGHLY})?`),
};
const ROUNDED = ending(ROUGHLY);
const LIMIT = new RegExp(anyWordOf(listed(list.limits.sure)));
const ANY_LIMIT = new RegExp(listed(list.limits.possible).join('|'));
const LOSS = new RegExp(listed(list.losses).join('|'));

function before(pattern: RegExp, folded: string, { start, end }: Span): Span | undefined {
  const found = pattern.exec(folded.slice(Math.max(0, start - REACH), start));
  return found ? { start: start - found[0].length, end } : undefined;
}

function after(pattern: RegExp, folded: string, { start, end }: Span): Span | undefined {
  const found = pattern.exec(folded.slice(end, end + REACH));
  return found ? { start, end: end + found[0].length } : undefined;
}

export function boundOf(folded: string, number: Span): Qualified<Bound> | undefined {
  const found = BOUNDS.flatMap((bound) => {
    const span = before(bound.before, folded, number) ?? after(bound.after, folded, number);
    return span ? [{ ...span, sense: bound.sense }] : [];
  });
  // 三十多 and 28万余 are more than their figures.
  const isOver =
    /[多余]/.test(folded.slice(number.start, number.end)) ||
    /^ ?[多余](?!久|少)/.test(folded.slice(number.end, number.end + 3));
  if (isOver) found.push({ ...number, sense: 'over' });
  // "No more than" holds "more than".
  return found.sort((a, b) => a.start - b.start).at(0);
}

export function changeOf(folded: string, number: Span): Qualified<Change> | undefined {
  for (const [sense, pattern] of CHANGES) {
    const span = before(pattern, folded, number);
    if (span) return { ...span, sense };
  }
  return undefined;
}

/** Which end of a change a number is, even with a date between: "to 3% from 5%", 由去年的5%降至今年的3%. */
export function endOf(folded: string, number: Span): 'from' | 'to' | undefined {
  return before(ENDS.from, folded, number) ? 'from' : before(ENDS.to, folded, number) ? 'to' : undefined;
}

export function isRounded(folded: string, number: Span): boolean {
  return (
    before(ROUNDED, folded, number) !== undefined ||
    /[多余]|左右/.test(folded.slice(number.start, number.end + 2))
  );
}

/** The number with its minus sign, if it has one. A dash after a word or a number joins the two, as in 碳-14. */
export function withMinus(folded: string, number: Span): Span | undefined {
  const hasSign =
    /(?:^|[^a-z\d\s%°℃\-–)年月日天时点分岁元万亿米度倍人氢氦碳氮氧磷钴锶碘铯铀钚] ?|[a-z] )[-−]$/.test(
      folded.slice(Math.max(0, number.start - 3), number.start).padStart(number.start < 3 ? 0 : 3),
    );
  if (hasSign) return { start: number.start - 1, end: number.end };
  return before(MINUS.before, folded, number) ?? after(MINUS.after, folded, number);
}

/** Whether a text has a word that can do the work of a minus sign. */
export function speaksOfLoss(folded: string): boolean {
  return LOSS.test(folded);
}

/** Whether a bound sets a limit, and does not merely round a figure. */
export const isLimit = (folded: string): boolean => LIMIT.test(folded);

/** Whether a text has a word that can do the work of a bound. */
export const speaksOfLimit = (folded: string): boolean => ANY_LIMIT.test(folded);
