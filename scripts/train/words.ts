import { CombinedScorer } from '../../server/src/align/words/combined';
import type { GridReader } from '../../server/src/align/words/gridReader';
import { PAIR_FEATURES } from '../../server/src/align/words/pairFeatures';
import { TOKEN_FEATURES, writeTokens } from '../../server/src/align/words/tokenFeatures';
import { placesOf } from '../../server/src/models/features';
import type { NetworkWeights } from '../../server/src/models/network';
import type { GoldPair } from '../data/sets';
import type { BeadInDocument } from '../data/text';
import { hasLink, labelledCells } from '../eval/measures';
import { average, crossEntropy, trainNetwork, type Labelled } from './trainer';

export interface GoldBead extends BeadInDocument {
  readonly gold: GoldPair;
  /** Its share of the way through its set. */
  readonly position: number;
  readonly isSeeded: boolean;
}

/** For each pass, how many networks of 32 units are averaged. */
const WIDTHS = [1, 1, 3];

/** The pass after those that `scorer` has, as an example for training. */
function exampleOf(
  scorer: CombinedScorer,
  pass: number,
  labelOf: (en: number, zh: number) => number,
): Labelled {
  const { rows, columns } = scorer.grid;
  const labelAt = (cell: number): number => labelOf(Math.floor(cell / columns), cell % columns);
  const cells = scorer.beginPass(pass, scorer.score()).filter((cell) => labelAt(cell) >= 0);
  const example = {
    count: cells.length,
    items: new Float32Array(cells.length * PAIR_FEATURES.size),
    members: new Float32Array((rows + columns) * TOKEN_FEATURES.size),
    pairs: new Int32Array(2 * cells.length),
    labels: Float32Array.from(cells, labelAt),
  };
  writeTokens(scorer.context, example.members);
  scorer.writePairs(cells, example);
  return example;
}

function goldLabels(gold: GoldPair): (en: number, zh: number) => number {
  const isLabelled = labelledCells(gold);
  return (en, zh) =>
    hasLink(gold.sure, en, zh) ? 1 : !isLabelled(en, zh) || hasLink(gold.possible, en, zh) ? -1 : 0;
}

export function trainPasses(
  beads: readonly GoldBead[],
  reader: GridReader,
  kernel: WebAssembly.Module,
  leftOut: readonly string[] = [],
): NetworkWeights[] {
  const without = placesOf(PAIR_FEATURES.names, leftOut);
  const withoutMembers = placesOf(TOKEN_FEATURES.names, leftOut);
  const passes: NetworkWeights[] = [];
  WIDTHS.forEach((width, pass) => {
    const scorer = new CombinedScorer(reader.grid, passes, kernel);
    const examples = beads.map(({ bead, recurring, gold }) => {
      reader.read(bead, recurring);
      return exampleOf(scorer, pass, goldLabels(gold));
    });
    const train = (seed: number): NetworkWeights =>
      trainNetwork(kernel, examples, crossEntropy, {
        itemSize: PAIR_FEATURES.size,
        memberSize: TOKEN_FEATURES.size,
        hidden: 32,
        epochs: 6,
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
