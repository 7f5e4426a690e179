// Where the sections of a file start, so that after an edit only those near it are read again.
import { spliced } from '../text/collections';
import { difference, partitionPoint, type Edit } from '../text/spans';
import type { Span } from '../text/types';
import type { JoinsWord, Unit, UnitFacts } from './format';
import { FORMATS, type Layout } from './formats';

export interface Outline {
  readonly layout: Layout;
  readonly text: string;
  readonly starts: Int32Array;
  /** Of a format that is read whole: the unit of each section, and its facts. */
  readonly units?: readonly Unit[];
  readonly facts?: readonly UnitFacts[];
}

export interface Rereading {
  readonly outline: Outline;
  /** The stretch that was read again. It is made of whole sections. */
  readonly stretch: Edit;
  readonly units: readonly Unit[];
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
    const units = sections.flatMap((section) => section.units);
    const whole = format.reach === Infinity && { units, facts: units.flatMap((unit) => unit.facts ?? []) };
    return {
      outline: {
        layout,
        text,
        starts: spliced(starts, { start: first, end: after }, added, growth),
        ...whole,
      },
      stretch,
      units,
    };
  }
}
