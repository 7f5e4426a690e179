import { CombinedScorer } from '../../server/src/align/words/combined';
import {
  cellsToScore,
  PAIR_FEATURES,
  PAIR_SIZE,
  TOKEN_FEATURES,
  TOKEN_SIZE,
  writeMembers,
  writePair,
} from '../../server/src/align/words/features';
import type { Grid } from '../../server/src/align/words/grid';
import type { NetworkWeights } from '../../server/src/models/network';
import type { GoldPair } from '../data/sets';
import type { BeadInDocument } from '../data/text';
import { hasLink, labelledCells } from '../eval/measures';
import { average, crossEntropy, featuresOf, trainNetwork, type Labelled } from './trainer';

export interface GoldBead extends BeadInDocument {
  readonly gold: GoldPair;
  /** Its share of the way through its set. */
  readonly position: number;
  readonly isSeeded: boolean;
}

/** For each pass, how many networks of 32 units are averaged. A third pass gains a tenth of a point. */
const WIDTHS = [1, 2];

/** The pass after those that `scorer` has, as an example for training. */
function exampleOf(
  scorer: CombinedScorer,
  pass: number,
  labelOf: (en: number, zh: number) => number,
): Labelled {
  const { grid, context } = scorer;
  const { rows, columns } = grid;
  const previous = scorer.score();
  context.take(previous);
  const scored = cellsToScore(grid, context, previous, pass).map((cell) => ({
    cell,
    label: labelOf(Math.floor(cell / columns), cell % columns),
  }));
  const cells = scored.filter(({ label }) => label >= 0);
  const items = new Float32Array(cells.length * PAIR_SIZE);
  const members = new Float32Array((rows + columns) * TOKEN_SIZE);
  writeMembers(grid, context, members);
  cells.forEach(({ cell }, at) => {
    writePair(grid, context, cell, items, at * PAIR_SIZE);
  });
  return {
    count: cells.length,
    items,
    members,
    pairs: Int32Array.from(
      cells.flatMap(({ cell }) => [Math.floor(cell / columns), rows + (cell % columns)]),
    ),
    labels: Float32Array.from(cells, ({ label }) => label),
  };
}

function goldLabels(gold: GoldPair): (en: number, zh: number) => number {
  const isLabelled = labelledCells(gold);
  return (en, zh) =>
    hasLink(gold.sure, en, zh) ? 1 : !isLabelled(en, zh) || hasLink(gold.possible, en, zh) ? -1 : 0;
}

export function trainPasses(
  beads: readonly GoldBead[],
  grid: Grid,
  kernel: WebAssembly.Module,
  leftOut: readonly string[] = [],
): NetworkWeights[] {
  const without = featuresOf(PAIR_FEATURES, leftOut);
  const withoutMembers = featuresOf(TOKEN_FEATURES, leftOut).flatMap((at) => [at, at + TOKEN_SIZE / 2]);
  const passes: NetworkWeights[] = [];
  WIDTHS.forEach((width, pass) => {
    const scorer = new CombinedScorer(grid, passes, kernel);
    const examples = beads.map(({ bead, recurring, gold }) => {
      grid.read(bead, recurring);
      return exampleOf(scorer, pass, goldLabels(gold));
    });
    const train = (seed: number): NetworkWeights =>
      trainNetwork(kernel, examples, crossEntropy, {
        itemSize: PAIR_SIZE,
        memberSize: TOKEN_SIZE,
        hidden: 32,
        epochs: 8,
        rate: 0.01,
        decay: 0.1,
        memberDecay: 0.5,
        seed: 10 * pass + seed,
        without,
        withoutMembers,
      });
    passes.push(average(Array.from({ length: width }, (_, seed) => train(seed))));
  });
  return passes;
}
