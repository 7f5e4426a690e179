// The probabilities of a bead's links as a map, with English tokens down and Chinese ones across, and how
// thickly links lie round each cell.
import type { Values } from '../../models/features';

/** How far outside the bead a cell may be asked for. */
const BORDER = 2;
/** The weight of a link falls by this for each token of distance. Set by eye. */
const DECAY = 0.62;
/** The worth of links that cross a cell's, against those that keep the order. Set by eye. */
const CROSSING = 0.6;
/** Keeps decaying sums out of the slow denormal range. */
const TINY = 1e-9;

const REACH = Array.from({ length: 2 * BORDER + 1 }, (_, at) => at - BORDER);
/** The cells round one, as steps down and across. */
const SQUARE = REACH.flatMap((down) => REACH.map((across) => ({ down, across }))).filter(
  ({ down, across }) => down || across,
);

export const SQUARE_NAMES = SQUARE.map(({ down, across }) => `${down},${across}`);

export class LinkMap {
  private stride = 0;
  private size = 0;
  /** The cell of the first two tokens. */
  private origin = 0;
  /** `SQUARE`, as distances in `links`. */
  private readonly square = new Int32Array(SQUARE.length);
  private links = new Float32Array(0);
  /** By cell: the decaying sum of the links in one quarter of the map, with the cell's own row and column. */
  private upLeft = new Float32Array(0);
  private upRight = new Float32Array(0);
  private downLeft = new Float32Array(0);
  private downRight = new Float32Array(0);

  /** Starts on a map with no links but for the two starts and the two ends. */
  begin(rows: number, columns: number): void {
    this.stride = columns + 2 * BORDER;
    this.origin = BORDER * this.stride + BORDER;
    this.size = (rows + 2 * BORDER) * this.stride;
    if (this.links.length < this.size)
      for (const name of ['links', 'upLeft', 'upRight', 'downLeft', 'downRight'] as const)
        this[name] = new Float32Array(2 * this.size);
    SQUARE.forEach(({ down, across }, at) => (this.square[at] = down * this.stride + across));
    this.links.fill(0, 0, this.size);
    this.add(-1, -1, 1);
    this.add(rows, columns, 1);
  }

  add(i: number, j: number, probability: number): void {
    this.links[this.cellAt(i, j)] = probability;
  }

  probability(i: number, j: number): number {
    // `cellAt` is spelt out, which keeps this small enough to be inlined in every feature.
    return this.links[this.origin + i * this.stride + j];
  }

  /** The two links `distance` rows above and below a cell. */
  inColumn(i: number, j: number, distance: number): number {
    const cell = this.cellAt(i, j);
    return this.links[cell - distance * this.stride] + this.links[cell + distance * this.stride];
  }

  /** The two links on each hand of a cell. */
  inRow(i: number, j: number): number {
    const cell = this.cellAt(i, j);
    return this.links[cell - 1] + this.links[cell + 1];
  }

  copySquare(i: number, j: number, out: Values, start: number): void {
    const { links, square } = this;
    const middle = this.cellAt(i, j);
    for (let at = 0; at < square.length; at++) out[start + at] = links[middle + square[at]];
  }

  // The links in each quarter round a cell, outside its row and column.
  aboveLeft(i: number, j: number): number {
    return this.upLeft[this.cellAt(i - 1, j - 1)];
  }

  aboveRight(i: number, j: number): number {
    return this.upRight[this.cellAt(i - 1, j + 1)];
  }

  belowLeft(i: number, j: number): number {
    return this.downLeft[this.cellAt(i + 1, j - 1)];
  }

  belowRight(i: number, j: number): number {
    return this.downRight[this.cellAt(i + 1, j + 1)];
  }

  density(i: number, j: number): number {
    const above = this.cellAt(i - 1, j);
    const below = above + 2 * this.stride;
    const inOrder = this.upLeft[above - 1] + this.downRight[below + 1];
    return inOrder + CROSSING * (this.upRight[above + 1] + this.downLeft[below - 1]);
  }

  /** Once all links are added: sums along the rows, and then sums those along the columns. */
  spread(): void {
    const { links, size, stride, upLeft, upRight, downLeft, downRight } = this;
    for (let row = 0; row < size; row += stride) {
      // Each sum waits for its last step, so the two take little longer side by side than one alone.
      let left = 0;
      let right = 0;
      for (let cell = row, mirror = row + stride - 1; mirror >= row; cell++, mirror--) {
        left = left * DECAY + links[cell] + TINY;
        right = right * DECAY + links[mirror] + TINY;
        upLeft[cell] = downLeft[cell] = left;
        upRight[mirror] = downRight[mirror] = right;
      }
    }
    for (let cell = stride; cell < size; cell++) {
      upLeft[cell] += DECAY * upLeft[cell - stride];
      upRight[cell] += DECAY * upRight[cell - stride];
    }
    for (let cell = size - stride - 1; cell >= 0; cell--) {
      downLeft[cell] += DECAY * downLeft[cell + stride];
      downRight[cell] += DECAY * downRight[cell + stride];
    }
  }

  private cellAt(i: number, j: number): number {
    return this.origin + i * this.stride + j;
  }
}
