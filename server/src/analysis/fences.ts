// A fence is a cut of last resort, in a long stretch that has no anchor: text that repeats itself, or two texts that
// are unrelated. It is known by its place and moves with the edits, so the pieces between fences can be cached.
import type { Point } from '../align/sentences/chain';
import { commonEnds } from '../text/collections';
import { bySide, LANGUAGES, type Sides, type Span } from '../text/types';

export interface Fences {
  /** The hashes of the sentences that the points count in. */
  readonly hashes: Sides<Int32Array>;
  readonly points: readonly Point[];
}

/** In sentences of the shorter side. A longer stretch is fenced; a shorter one than `NEEDLESS` loses its fences. */
const TOO_LONG = 400;
const NEEDLESS = 48;
/** Without a guide the whole square between two fences is searched, in one slice of work. */
const SPACING = { guided: 120, unguided: 20 };

const sizeOf = (from: Point, to: Point): number => Math.min(to.en - from.en, to.zh - from.zh);

export function rangeBetween(from: Point, to: Point): Sides<Span> {
  return bySide((language) => ({ start: from[language], end: to[language] }));
}

/** Too short for any fence. */
export const isShort = (from: Point, to: Point): boolean => sizeOf(from, to) < NEEDLESS;

export function needsFences(from: Point, to: Point): boolean {
  return sizeOf(from, to) > TOO_LONG;
}

/** Where the fences stand in the text as it is now. Those amid what has changed are gone. */
export function movedFences(fences: Fences | undefined, hashes: Sides<Int32Array>): Point[] {
  if (!fences?.points.length) return [];
  const move = bySide((language) => {
    const [then, now] = [fences.hashes[language], hashes[language]];
    const { head, tail } = commonEnds(then, now);
    return (at: number): number | undefined =>
      at <= head ? at : at >= then.length - tail ? at + now.length - then.length : undefined;
  });
  return fences.points.flatMap((point) => {
    const [en, zh] = LANGUAGES.map((language) => move[language](point[language]));
    return en === undefined || zh === undefined ? [] : [{ en, zh }];
  });
}

/** Those of `points` that are of use between two anchors. */
export function fencesBetween(from: Point, to: Point, points: readonly Point[]): Point[] {
  if (isShort(from, to)) return [];
  let last = from;
  return points.filter((point) => {
    const isInOrder = sizeOf(last, point) > 0 && sizeOf(point, to) > 0;
    if (isInOrder) last = point;
    return isInOrder;
  });
}

/** Evenly along the diagonal. Of a side that is far longer, only the start can have counterparts. */
function diagonal(from: Point, to: Point): Point[] {
  const size = sizeOf(from, to);
  const pieces = Math.ceil(size / SPACING.unguided);
  return Array.from({ length: pieces - 1 }, (_, at) =>
    bySide(
      (side) => from[side] + Math.round((Math.min(to[side] - from[side], 2 * size) * (at + 1)) / pieces),
    ),
  );
}

/** New fences between two cuts: on the guide where there is one, and on the diagonal across its gaps. */
export function chooseFences(from: Point, to: Point, guide: readonly Point[]): Point[] {
  const fences: Point[] = [];
  let previous = from;
  for (const point of [...guide, to]) {
    if (sizeOf(previous, point) > NEEDLESS) fences.push(...diagonal(previous, point));
    // Right after another guide point, a sentence is very likely the first of its bead.
    const isSure = point.en === previous.en + 1 && point.zh === previous.zh + 1;
    if (sizeOf(fences.at(-1) ?? from, point) >= SPACING.guided * (isSure ? 1 : 2)) fences.push(point);
    previous = point;
  }
  return fences;
}
