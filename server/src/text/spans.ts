import type { Span } from './types';

export function shift(span: Span, by: number): Span {
  return { start: span.start + by, end: span.end + by };
}

export function isSameSpan(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** They overlap, or one ends where the other starts. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The smallest span that holds all of `spans`, which must not be empty. */
export function hull(spans: readonly Span[]): Span {
  let { start, end } = spans[0];
  for (const span of spans) {
    start = Math.min(start, span.start);
    end = Math.max(end, span.end);
  }
  return { start, end };
}

/** How many of the first `count` items are `before`, given that those come first. */
export function partitionPoint(count: number, before: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (before(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function indexesOf(span: Span): number[] {
  const indexes: number[] = [];
  for (let index = span.start; index < span.end; index++) indexes.push(index);
  return indexes;
}

const CHUNK = 4096;

/** A change to a text: where it starts, and where it ends before and after. */
export interface Edit {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/** The one stretch that differs between two texts. Given a span of the old text, it takes in at least that. */
export function difference(before: string, after: string, including?: Span): Edit {
  const latest = Math.min(before.length, after.length, including?.start ?? Infinity);
  let start = 0;
  // Whole slices compare natively, many times faster than single characters.
  while (start + CHUNK <= latest && before.slice(start, start + CHUNK) === after.slice(start, start + CHUNK))
    start += CHUNK;
  while (start < latest && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let oldEnd = before.length;
  let newEnd = after.length;
  const room = (): number => Math.min(oldEnd - Math.max(start, including?.end ?? 0), newEnd - start);
  while (room() >= CHUNK && before.slice(oldEnd - CHUNK, oldEnd) === after.slice(newEnd - CHUNK, newEnd)) {
    oldEnd -= CHUNK;
    newEnd -= CHUNK;
  }
  while (room() > 0 && before.charCodeAt(oldEnd - 1) === after.charCodeAt(newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  return { start, oldEnd, newEnd };
}

/** The first and last index of each longest run before `end` that passes `test`. */
export function runsOf(end: number, test: (at: number) => boolean): { first: number; last: number }[] {
  const runs: { first: number; last: number }[] = [];
  for (let at = 0; at < end; at++) {
    if (!test(at)) continue;
    const run = runs.at(-1);
    if (run?.last === at - 1) run.last = at;
    else runs.push({ first: at, last: at });
  }
  return runs;
}
