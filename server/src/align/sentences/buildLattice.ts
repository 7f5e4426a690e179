import type { Point } from './chain';
import { END_OF_RUN, type Edge, type Lattice } from './lattice';
import { FIRST_MATCH, SHAPES } from './shapes';
import type { Window } from './windows';

/** Scores beads by their first sentences and shape; -Infinity rules one out. */
export interface BeadScorer {
  match(en: number, zh: number, shape: number): number;
  gap(en: number, zh: number, shape: number, opensRun: boolean): number;
}

const [OUTSIDE_RUN, VERTICES] = [2, 3];

/** The beads within a window's band. Each pin is two sentences that must share a bead. */
export function buildLattice({ lowest, highest }: Window, scorer: BeadScorer, pins: readonly Point[] = []): Lattice {
  const rows = lowest.length;
  const rowStarts = new Int32Array(rows + 1);
  for (let i = 0; i < rows; i++) rowStarts[i + 1] = rowStarts[i] + highest[i] - lowest[i] + 1;
  const placeOf = (i: number, j: number): number => {
    if (i >= rows || j < lowest[i] || j > highest[i]) return -1;
    for (const pin of pins) if (i > pin.en !== j > pin.zh) return -1;
    return (rowStarts[i] + j - lowest[i]) * VERTICES;
  };
  const edges: Edge[] = [];
  const add = (from: number, to: number, en: number, zh: number, shape: number, opensRun: boolean, score: number): void => {
    if (score > -Infinity) edges.push({ from, to, en, zh, shape, opensRun, score });
  };
  for (let i = 0; i < rows; i++)
    for (let j = lowest[i]; j <= highest[i]; j++) {
      const place = placeOf(i, j);
      if (place < 0) continue;
      for (let shape = 0; shape < FIRST_MATCH; shape++) {
        const next = placeOf(i + SHAPES[shape][0], j + SHAPES[shape][1]);
        if (next >= 0) add(place + shape, next + shape, i, j, shape, false, scorer.gap(i, j, shape, false));
        add(place + shape, place + OUTSIDE_RUN, i, j, END_OF_RUN, false, 0);
      }
      for (let shape = 0; shape < SHAPES.length; shape++) {
        const next = placeOf(i + SHAPES[shape][0], j + SHAPES[shape][1]);
        if (next < 0) continue;
        if (shape < FIRST_MATCH) add(place + OUTSIDE_RUN, next + shape, i, j, shape, true, scorer.gap(i, j, shape, true));
        else add(place + OUTSIDE_RUN, next + OUTSIDE_RUN, i, j, shape, false, scorer.match(i, j, shape));
      }
    }
  const vertexCount = rowStarts[rows] * VERTICES;
  return { edges, vertexCount, first: OUTSIDE_RUN, last: vertexCount - 1 };
}
