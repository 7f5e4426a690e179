import type { Work } from '../../text/work';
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
const ROWS_AT_A_TIME = 8;

/**
 * The beads within a window's band. Each pin is two sentences that must share a bead. No bead
 * starts at a place that is more than `beam` behind the best one after as many English sentences.
 */
export function* buildLattice(
  { lowest, highest }: Window,
  scorer: BeadScorer,
  pins: readonly Point[] = [],
  beam = Infinity,
): Work<Lattice> {
  const rows = lowest.length;
  const rowStarts = new Int32Array(rows + 1);
  for (let i = 0; i < rows; i++) rowStarts[i + 1] = rowStarts[i] + highest[i] - lowest[i] + 1;
  const placeOf = (i: number, j: number): number => {
    if (i >= rows || j < lowest[i] || j > highest[i]) return -1;
    for (let at = 0; at < pins.length; at++) if (i > pins[at].en !== j > pins[at].zh) return -1;
    return (rowStarts[i] + j - lowest[i]) * VERTICES;
  };
  const vertexCount = rowStarts[rows] * VERTICES;
  const reached = new Float64Array(vertexCount).fill(-Infinity);
  reached[OUTSIDE_RUN] = 0;
  const edges: Edge[] = [];
  const add = (
    from: number,
    to: number,
    en: number,
    zh: number,
    shape: number,
    opensRun: boolean,
    score: number,
  ): void => {
    const total = reached[from] + score;
    if (total === -Infinity) return;
    edges.push({ from, to, en, zh, shape, opensRun, score });
    if (total > reached[to]) reached[to] = total;
  };
  const addRow = (i: number): void => {
    let leader = -Infinity;
    for (let vertex = rowStarts[i] * VERTICES; vertex < rowStarts[i + 1] * VERTICES; vertex++)
      leader = Math.max(leader, reached[vertex]);
    for (let j = lowest[i]; j <= highest[i]; j++) {
      const place = placeOf(i, j);
      if (place < 0) continue;
      for (let shape = 0; shape < FIRST_MATCH; shape++) {
        const next = placeOf(i + SHAPES[shape][0], j + SHAPES[shape][1]);
        if (next >= 0) add(place + shape, next + shape, i, j, shape, false, scorer.gap(i, j, shape, false));
        add(place + shape, place + OUTSIDE_RUN, i, j, END_OF_RUN, false, 0);
      }
      const shapes = reached[place + OUTSIDE_RUN] < leader - beam ? FIRST_MATCH : SHAPES.length;
      for (let shape = 0; shape < shapes; shape++) {
        const next = placeOf(i + SHAPES[shape][0], j + SHAPES[shape][1]);
        if (next < 0) continue;
        if (shape < FIRST_MATCH)
          add(place + OUTSIDE_RUN, next + shape, i, j, shape, true, scorer.gap(i, j, shape, true));
        else add(place + OUTSIDE_RUN, next + OUTSIDE_RUN, i, j, shape, false, scorer.match(i, j, shape));
      }
    }
  };
  for (let i = 0; i < rows; i++) {
    addRow(i);
    if (i % ROWS_AT_A_TIME === ROWS_AT_A_TIME - 1) yield i / rows;
  }
  return { edges, vertexCount, first: OUTSIDE_RUN, last: vertexCount - 1 };
}
