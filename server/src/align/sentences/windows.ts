// Cuts a range of two texts into windows small enough to search between two keystrokes, and lays the
// band that the search keeps to in each.
import { indexesOf } from '../../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Sides, type Span } from '../../text/types';
import type { Point } from './chain';

export interface Window {
  /** The sentences to align. Where numbers are skipped, those sentences have no counterpart. */
  readonly indexes: Sides<readonly number[]>;
  /** After `i` English sentences, the path has taken from `lowest[i]` to `highest[i]` Chinese ones. */
  readonly lowest: Int32Array;
  readonly highest: Int32Array;
}

const WINDOW_SIZE = 120;
/** A gap between guide points with a side this short is searched whole; a larger one along its diagonal. */
const WHOLE_GAP = 24;
const DIAGONAL_REACH = 14;

interface Route {
  readonly indexes: Sides<number[]>;
  /** In positions of `indexes`, from corner to corner. */
  readonly points: (Point & { readonly reach: number; readonly canCut: boolean })[];
}

/** Of a side that is far longer than the other, only the two ends can have counterparts. */
function plausible(gap: Sides<Span>): Sides<number[]> {
  return bySide((language) => {
    const { start, end } = gap[language];
    const other = gap[otherLanguage(language)].end - gap[otherLanguage(language)].start;
    const head = 2 * other + 12;
    const tail = other <= WHOLE_GAP ? head : 12;
    if (end - start <= head + tail) return indexesOf(gap[language]);
    return [...indexesOf({ start, end: start + head }), ...indexesOf({ start: end - tail, end })];
  });
}

function route(range: Sides<Span>, guide: readonly Point[]): Route {
  const indexes = bySide((): number[] => []);
  const points: Route['points'] = [{ en: 0, zh: 0, reach: 0, canCut: false }];
  let from: Point = { en: range.en.start, zh: range.zh.start };
  for (const to of [...guide, { en: range.en.end, zh: range.zh.end }]) {
    const kept = plausible({ en: { start: from.en, end: to.en }, zh: { start: from.zh, end: to.zh } });
    const isWhole = Math.min(kept.en.length, kept.zh.length) <= WHOLE_GAP;
    const steps = isWhole ? 1 : Math.ceil(Math.max(kept.en.length, kept.zh.length) / 4);
    for (let step = 1; step <= steps; step++) {
      const [en, zh] = LANGUAGES.map(
        (language) => indexes[language].length + Math.round((kept[language].length * step) / steps),
      );
      points.push({ en, zh, reach: isWhole ? 0 : DIAGONAL_REACH, canCut: step === steps });
    }
    for (const language of LANGUAGES) for (const index of kept[language]) indexes[language].push(index);
    from = to;
  }
  return { indexes, points };
}

function band({ indexes, points }: Route, first: number, last: number, margin: number): Window {
  const origin = points[first];
  const size = bySide((language) => points[last][language] - origin[language]);
  const lowest = new Int32Array(size.en + 1).fill(size.zh);
  const highest = new Int32Array(size.en + 1);
  for (let at = first + 1; at <= last; at++) {
    const [from, to] = [points[at - 1], points[at]];
    for (
      let i = Math.max(0, from.en - origin.en - margin);
      i <= Math.min(size.en, to.en - origin.en + margin);
      i++
    ) {
      lowest[i] = Math.min(lowest[i], Math.max(0, from.zh - origin.zh - margin - to.reach));
      highest[i] = Math.max(highest[i], Math.min(size.zh, to.zh - origin.zh + margin + to.reach));
    }
  }
  return {
    indexes: bySide((language) => indexes[language].slice(origin[language], points[last][language])),
    lowest,
    highest,
  };
}

/** `margin` is how many sentences the path may stray from the guide. */
export function planWindows(
  range: Sides<Span>,
  guide: readonly Point[],
  margin: number,
  size = WINDOW_SIZE,
): Window[] {
  const plan = route(range, guide);
  const { points } = plan;
  const distance = (from: number, to: number): number =>
    Math.max(points[to].en - points[from].en, points[to].zh - points[from].zh);
  const last = points.length - 1;
  const windows: Window[] = [];
  let first = 0;
  for (let at = 1; at < last; at++) {
    // Right after another guide point, a sentence is very likely the first of its bead.
    const isSure = points[at].canCut && distance(at - 1, at) === 1;
    if (distance(first, at) < size * (isSure ? 1 : 2) || distance(at, last) < size / 4) continue;
    windows.push(band(plan, first, at, margin));
    first = at;
  }
  return [...windows, band(plan, first, last, margin)];
}
