// The default word aligner: small networks weigh all the evidence in a few passes, each of which sees the
// probabilities of the one before.
import { Network, sigmoid, type NetworkWeights } from '../../models/network';
import { Context } from './context';
import { cellsToScore, PAIR_SIZE, writeMembers, writePair } from './features';
import type { Grid } from './grid';

/** A bead with more tokens on a side gets no word links: time and memory grow with the square. */
export const MOST_TOKENS = 600;

const BATCH = 512;

/** What is known for certain: a probability for a cell, which no pass may change. */
export type Settle = (probabilities: Float32Array) => void;

export class CombinedScorer {
  readonly context: Context;
  private readonly networks: Network[];
  private buffers = [new Float32Array(0), new Float32Array(0)];

  constructor(
    readonly grid: Grid,
    passes: readonly NetworkWeights[],
    kernel: WebAssembly.Module,
  ) {
    this.context = new Context(grid);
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
      context.take(previous);
      const cells = cellsToScore(grid, context, previous, pass);
      const next = this.buffers[pass % 2].fill(0, 0, rows * columns);
      writeMembers(grid, context, network.members);
      network.weighMembers(rows + columns);
      for (let from = 0; from < cells.length; from += BATCH) {
        const count = Math.min(BATCH, cells.length - from);
        for (let item = 0; item < count; item++) {
          const cell = cells[from + item];
          writePair(grid, context, cell, network.items, item * PAIR_SIZE);
          network.pairs[2 * item] = Math.floor(cell / columns);
          network.pairs[2 * item + 1] = rows + (cell % columns);
        }
        const logits = network.score(count);
        for (let item = 0; item < count; item++) next[cells[from + item]] = sigmoid(logits[item]);
      }
      settle?.(next);
      previous = next;
    });
    return previous;
  }
}
