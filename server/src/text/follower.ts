// Tells what has changed in a list from one look to the next. Comparing costs a nanosecond an item, where reading each
// item of a book would cost more than a keystroke may. `===` would read each, to rule out NaN; `Object.is` does not.
import { spliced } from './collections';
import { hull } from './spans';
import type { Span } from './types';

export interface Changes {
  /** Of the list as it is now, in order. There is just one if the length has changed. */
  readonly spans: readonly Span[];
  readonly growth: number;
}

/** More than this are taken as one. */
const MOST_SPANS = 8;

function runsThatDiffer<Item>(before: ArrayLike<Item>, list: ArrayLike<Item>): Span[] {
  const runs: Span[] = [];
  for (let at = 0; at < before.length; at++) {
    if (Object.is(before[at], list[at])) continue;
    const start = at;
    while (at < before.length && !Object.is(before[at], list[at])) at++;
    runs.push({ start, end: at });
  }
  return runs;
}

function middleThatDiffers<Item>(before: ArrayLike<Item>, list: ArrayLike<Item>, length: number): Span {
  const most = Math.min(before.length, length);
  let [head, tail] = [0, 0];
  while (head < most && Object.is(before[head], list[head])) head++;
  while (head + tail < most && Object.is(before[before.length - 1 - tail], list[length - 1 - tail])) tail++;
  return { start: head, end: length - tail };
}

/** Only the first `length` items of `list` count. */
export function changesBetween<Item>(
  before: ArrayLike<Item>,
  list: ArrayLike<Item>,
  length = list.length,
): Changes {
  const growth = length - before.length;
  const spans = growth === 0 ? runsThatDiffer(before, list) : [middleThatDiffers(before, list, length)];
  return { spans: spans.length > MOST_SPANS ? [hull(spans)] : spans, growth };
}

/** It keeps a copy, so the list may be written over in place. */
export class Follower<Item> {
  private items: Item[] = [];

  /** Only the first `length` items count. */
  follow(list: ArrayLike<Item>, length = list.length): Changes {
    const { spans, growth } = changesBetween(this.items, list, length);
    if (growth !== 0) {
      const [{ start, end }] = spans;
      this.items = this.items.slice(0, start).concat(new Array(end - start), this.items.slice(end - growth));
    }
    for (const { start, end } of spans) for (let at = start; at < end; at++) this.items[at] = list[at];
    return { spans, growth };
  }
}

/** A small number for each item of a list, worked out only for the items that are new. */
export class Measures<Item> {
  private readonly follower = new Follower<Item>();
  private values: Int32Array = new Int32Array(0);

  constructor(private readonly measure: (item: Item) => number) {}

  /** It holds until the next call. */
  of(list: readonly Item[]): Int32Array {
    const { spans, growth } = this.follower.follow(list);
    for (const { start, end } of spans) {
      const added = list.slice(start, end).map(this.measure);
      if (growth === 0) this.values.set(added, start);
      else this.values = spliced(this.values, { start, end: end - growth }, added);
    }
    return this.values;
  }
}
