// Tells what has changed in a list from one look to the next. Comparing costs a nanosecond an item, where reading each
// item of a book would cost more than a keystroke may.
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

/** It keeps a copy, so the list may be written over in place. */
export class Follower<Item> {
  private items: Item[] = [];

  /** Only the first `length` items count. */
  follow(list: ArrayLike<Item>, length = list.length): Changes {
    const growth = length - this.items.length;
    const spans = growth === 0 ? this.runsThatDiffer(list) : [this.middleThatDiffers(list, length)];
    if (growth !== 0) {
      const [{ start, end }] = spans;
      this.items = this.items.slice(0, start).concat(new Array(end - start), this.items.slice(end - growth));
    }
    for (const { start, end } of spans) for (let at = start; at < end; at++) this.items[at] = list[at];
    return { spans: spans.length > MOST_SPANS ? [hull(spans)] : spans, growth };
  }

  private runsThatDiffer(list: ArrayLike<Item>): Span[] {
    const { items } = this;
    const runs: Span[] = [];
    for (let at = 0; at < items.length; at++) {
      if (items[at] === list[at]) continue;
      const start = at;
      while (at < items.length && items[at] !== list[at]) at++;
      runs.push({ start, end: at });
    }
    return runs;
  }

  private middleThatDiffers(list: ArrayLike<Item>, length: number): Span {
    const { items } = this;
    const most = Math.min(items.length, length);
    let [head, tail] = [0, 0];
    while (head < most && items[head] === list[head]) head++;
    while (head + tail < most && items[items.length - 1 - tail] === list[length - 1 - tail]) tail++;
    return { start: head, end: length - tail };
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
