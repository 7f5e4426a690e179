// Where the sections of a file start, so that after an edit only those near it are read again.
import { difference, partitionPoint, type Edit } from '../text/spans';
import type { Span } from '../text/types';
import type { JoinsWord, Unit } from './format';
import { FORMATS, type Layout } from './formats';

export interface Outline {
  readonly layout: Layout;
  readonly text: string;
  readonly starts: Int32Array;
}

export interface Rereading {
  readonly outline: Outline;
  /** The stretch that was read again. It is made of whole sections. */
  readonly stretch: Edit;
  readonly units: readonly Unit[];
}

/** `starts` with those of `replaced` exchanged for `added`, and the ones after them moved by `growth`. */
export function spliceStarts(
  starts: Int32Array,
  replaced: Span,
  added: readonly number[],
  growth: number,
): Int32Array {
  const rest = replaced.start + added.length;
  const spliced = new Int32Array(rest + starts.length - replaced.end);
  spliced.set(starts.subarray(0, replaced.start));
  spliced.set(added, replaced.start);
  spliced.set(starts.subarray(replaced.end), rest);
  if (growth !== 0) for (let at = rest; at < spliced.length; at++) spliced[at] += growth;
  return spliced;
}

export function countBefore(starts: Int32Array, offset: number): number {
  return partitionPoint(starts.length, (index) => starts[index] < offset);
}

/** Reads what differs in `text`, and whatever stands at `including`, a span of the outline's own text. */
export function reread(previous: Outline, text: string, joinsWord: JoinsWord, including?: Span): Rereading {
  const { layout, starts } = previous;
  const format = FORMATS[layout];
  const edit = difference(previous.text, text, including);
  const growth = text.length - previous.text.length;
  const startOf = (section: number): number => (section > 0 ? starts[section] : 0);
  const endBefore = (section: number): number =>
    section < starts.length ? starts[section] + growth : text.length;
  const first = Math.max(0, countBefore(starts, edit.start) - 1 - format.reach);
  // An edit may bear on all that follows, as an opened code fence does. So read on until the old sections come again.
  for (let reach = format.reach; ; reach *= 2) {
    const after = Math.min(starts.length, countBefore(starts, edit.oldEnd + 1) + reach);
    const stretch = { start: startOf(first), oldEnd: endBefore(after) - growth, newEnd: endBefore(after) };
    const withContext = { start: startOf(first - format.reach), end: endBefore(after + format.reach) };
    const read = format.read(text, withContext, joinsWord);
    if (after < starts.length && !read.some((section) => section.start === stretch.newEnd)) continue;
    const sections = read.filter(
      (section) => section.start >= stretch.start && section.start < stretch.newEnd,
    );
    const added = sections.map((section) => section.start);
    return {
      outline: { layout, text, starts: spliceStarts(starts, { start: first, end: after }, added, growth) },
      stretch,
      units: sections.flatMap((section) => section.units),
    };
  }
}
