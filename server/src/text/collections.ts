import type { Span } from './types';

/** The value under `key`, made and stored first if there is none. */
export function obtain<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make(key)));
  return value;
}

export function increment<Key>(counts: Map<Key, number>, key: Key, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}

export function keepHighest<Key>(scores: Map<Key, number>, key: Key, score: number): void {
  if (score > (scores.get(key) ?? -Infinity)) scores.set(key, score);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) obtain(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The entries of a map, highest value first. */
export function ranked<Key>(scores: ReadonlyMap<Key, number>): [Key, number][] {
  return [...scores].sort((a, b) => b[1] - a[1]);
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The first item with the highest score. */
export function best<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item | undefined {
  let winner: Item | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (score > highest) [winner, highest] = [item, score];
  }
  return winner;
}

/** Every two of the items, once. */
export function twosOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((one, at) => items.slice(at + 1).map((other): [Item, Item] => [one, other]));
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

/** A map from hashes to indexes, of fixed capacity. It is several times faster than a Map of a book's size. */
export class NumberIndex {
  /** A key, then its value plus one. */
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(capacity * 3 + 4)));
  }

  /** The value under `key`, or -1. */
  get(key: number): number {
    return this.slots[this.slotOf(key) + 1] - 1;
  }

  /** Stores `value` unless the key has one; gives the one that it has now. */
  add(key: number, value: number): number {
    const slot = this.slotOf(key);
    this.slots[slot] = key;
    return (this.slots[slot + 1] ||= value + 1) - 1;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    let slot = (key << 1) & (slots.length - 1);
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }
}

/** How many items two lists share at their start, and how many more at their end; all of both, if they are one list. */
export function commonEnds<Item>(a: ArrayLike<Item>, b: ArrayLike<Item>): { head: number; tail: number } {
  if (a === b) return { head: a.length, tail: a.length };
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  // Unlike `===`, it does not read an object to compare it.
  while (head < most && Object.is(a[head], b[head])) head++;
  while (head + tail < most && Object.is(a[a.length - 1 - tail], b[b.length - 1 - tail])) tail++;
  return { head, tail };
}

export function isSameList<Item>(a: ArrayLike<Item>, b: ArrayLike<Item>): boolean {
  return a.length === b.length && commonEnds(a, b).head === a.length;
}

type NumberArray = Uint8Array | Int32Array | Float32Array | Float64Array;

/** A copy of a typed array, with the items of `replaced` exchanged for `items`, and `growth` added to those after them. */
export function spliced<Numbers extends NumberArray>(
  numbers: Numbers,
  { start, end }: Span,
  items: ArrayLike<number>,
  growth = 0,
): Numbers {
  const Type = numbers.constructor as new (length: number) => Numbers;
  const result = new Type(numbers.length - (end - start) + items.length);
  result.set(numbers.subarray(0, start));
  result.set(items, start);
  result.set(numbers.subarray(end), start + items.length);
  addFrom(result, start + items.length, growth);
  return result;
}

/** The same for running totals, which have one number more than there are items: `sizes` are those of the new items. */
export function splicedTotals(
  totals: Int32Array,
  { start, end }: Span,
  sizes: readonly number[],
): Int32Array {
  const added = [totals[start]];
  for (const [at, size] of sizes.entries()) added.push(added[at] + size);
  return spliced(totals, { start, end: end + 1 }, added, added[sizes.length] - totals[end]);
}

export function addFrom(numbers: NumberArray, first: number, growth: number): void {
  if (growth !== 0) for (let at = first; at < numbers.length; at++) numbers[at] += growth;
}

/** Writes over a list that is read-only to all but its maker. */
export function overwrite<Item>(list: readonly Item[], start: number, items: readonly Item[]): void {
  for (const [at, item] of items.entries()) (list as Item[])[start + at] = item;
}

/** A cache is swept only when it holds this much more than is in use, so that sweeping costs little for each entry. */
export function isWorthSweeping(held: number, inUse: number): boolean {
  return held > 1.25 * inUse + 256;
}

export function keepOnly<Key>(cache: Map<Key, unknown>, keys: Iterable<Key>): void {
  const kept = new Set(keys);
  for (const key of cache.keys()) if (!kept.has(key)) cache.delete(key);
}

/** 0 for no values. */
export const mean = (values: readonly number[]): number => sum(values) / (values.length || 1);
