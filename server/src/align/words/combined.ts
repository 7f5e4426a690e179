// The default word aligner: small networks weigh all the evidence in a few passes, each of which sees the
// probabilities of the one before.
import { Network, sigmoid, type NetworkWeights } from '../../models/network';
import { Context } from './context';
import type { Grid } from './grid';
import { Pair, PAIR_FEATURES } from './pairFeatures';
import { writeTokens } from './tokenFeatures';
import { MOST_TOKENS } from './types';

const BATCH = 512;
/** Below these a pair is not scored: by its lexical strength in the first pass, by probability after. */
const LEAST = [0.03, 0.01, 0.02];
/** The pass that also tries pairs for their position alone. */
const WIDENING_PASS = 1;

/** What is known for certain: a probability for a cell, which no pass may change. */
export type Settle = (probabilities: Float32Array) => void;

/** A network's inputs: a row for each pair, and the rows of its two tokens among the members. */
export type PairInputs = Pick<Network, 'items' | 'pairs'>;

export class CombinedScorer {
  readonly context: Context;
  private readonly pair: Pair;
  private readonly networks: Network[];
  private buffers = [new Float32Array(0), new Float32Array(0)];

  constructor(
    readonly grid: Grid,
    passes: readonly NetworkWeights[],
    kernel: WebAssembly.Module,
  ) {
    this.context = new Context(grid);
    this.pair = new Pair(this.context);
    this.networks = passes.map(
      (weights) => new Network(kernel, weights, { items: BATCH, members: 2 * MOST_TOKENS }),
    );
  }

  /** The probability of each link in the bead that the grid holds. The next call overwrites it. */
  score(settle?: Settle): Float32Array {
    const { grid, context } = this;
    const { rows, columns } = grid;
    if (this.buffers[0].length < rows * columns)
      this.buffers = this.buffers.map(() => new Float32Array(rows * columns));
    let previous = grid.strengths;
    context.begin();
    this.networks.forEach((network, pass) => {
      const cells = this.beginPass(pass, previous);
      const next = this.buffers[pass % 2].fill(0, 0, rows * columns);
      writeTokens(context, network.members);
      network.weighMembers(rows + columns);
      for (let from = 0; from < cells.length; from += BATCH) {
        const batch = cells.slice(from, from + BATCH);
        this.writePairs(batch, network);
        const logits = network.score(batch.length);
        for (let item = 0; item < batch.length; item++) next[batch[item]] = sigmoid(logits[item]);
      }
      settle?.(next);
      previous = next;
    });
    return previous;
  }

  /** Takes in the last pass's probabilities, and gives the cells that this one scores. All others get 0. */
  beginPass(pass: number, previous: Float32Array): number[] {
    const { rows, columns } = this.grid;
    this.context.take(previous);
    const cells: number[] = [];
    for (let i = 0, cell = 0; i < rows; i++)
      for (let j = 0; j < columns; j++, cell++)
        if (previous[cell] >= LEAST[pass] || (pass === WIDENING_PASS && this.isWorthTrying(i, j)))
          cells.push(cell);
    return cells;
  }

  writePairs(cells: readonly number[], { items, pairs }: PairInputs): void {
    PAIR_FEATURES.clearRows(items, cells.length);
    for (let item = 0; item < cells.length; item++) {
      const pair = this.pair.moveTo(cells[item]);
      PAIR_FEATURES.writeRow(pair, items, item);
      pairs[2 * item] = pair.i;
      pairs[2 * item + 1] = this.grid.rows + pair.j;
    }
  }

  /** A mark answers only to a mark, or to a conjunction as 、 does to "and". */
  private isWorthTrying(i: number, j: number): boolean {
    if (!this.context.isOpen(i, j)) return false;
    const english = this.grid.tokens.en[i].tag;
    return (english === 'mark') === (this.grid.tokens.zh[j].tag === 'mark') || english === 'conjunction';
  }
}
