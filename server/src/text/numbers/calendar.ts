// Which numbers of a sentence are the parts of a date.
import type { Quantity } from './quantity';

export type DatePart = 'year' | 'month' | 'day';

/** Three numbers, with the year at either end. */
const IN_FIGURES =
  /(?<![\d.])(?:(\d{4})([-/.])(\d\d?)\2(\d\d?)|(\d\d?)([-/.])(\d\d?)\6(\d{4}))(?![\d]|\.\d)/g;

/** A date in figures, by the offset of each number. In 03/04/2027 nothing tells the day from the month. */
export function partsInFigures(folded: string): Map<number, DatePart> {
  const parts = new Map<number, DatePart>();
  for (const { 0: date, index } of folded.matchAll(IN_FIGURES)) {
    const numbers = Array.from(date.matchAll(/\d+/g));
    const [first, second] = numbers.map(Number);
    const order: (DatePart | undefined)[] =
      first > 31
        ? ['year', 'month', 'day']
        : first > 12
          ? ['day', 'month', 'year']
          : second > 12
            ? ['month', 'day', 'year']
            : [undefined, undefined, 'year'];
    order.forEach((part, at) => part && parts.set(index + numbers[at].index, part));
  }
  return parts;
}

/** A part of a date that is written with its month in words, or with 年, 月 and 日. */
export function datePartOf(all: readonly Quantity[], at: number, folded: string): DatePart | undefined {
  const { kind, firm, values, start, end } = all[at];
  if (kind === 'month') return firm ? 'month' : undefined;
  if (kind !== 'count' || !Number.isInteger(values[0])) return undefined;
  const [previous, next] = [at > 0 ? all[at - 1] : undefined, all.at(at + 1)];
  const gapBefore = previous?.kind === 'month' ? folded.slice(previous.end, start) : '|';
  const gapAfter = next?.kind === 'month' ? folded.slice(end, next.start) : '|';
  const following = folded.slice(end, end + 3);
  const isYear = values[0] >= 1000 && values[0] < 2200;
  if (/^ ?年/.test(following) && (isYear || /^ ?年 ?$/.test(gapAfter))) return 'year';
  if (values[0] > 31) return undefined;
  const isDay =
    (/^ ?月 ?$/.test(gapBefore) && /^ ?[日号]/.test(following)) ||
    (/^\.? (?:the )?$/.test(gapBefore) && previous?.firm) ||
    (/^(?:st|nd|rd|th)? (?:of )?$/.test(gapAfter) && next?.firm);
  return isDay ? 'day' : undefined;
}
