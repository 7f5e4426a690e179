// The cosines of many word vectors with many others at once, on the SIMD kernel.
import { DIMENSIONS, type Vector } from './vectors';

type DotAll = (out: number, rows: number, rowCount: number, columns: number, columnCount: number) => void;

interface HasVector {
  readonly vector: Vector | undefined;
}

const PAGE = 65536;

export class Cosines {
  private readonly memory = new WebAssembly.Memory({ initial: 4 });
  private readonly dotAll: DotAll;
  /** The memory holds the rows' vectors, then the columns', then their products. */
  private bytes = new Int8Array(this.memory.buffer);
  private numbers = new Int32Array(this.memory.buffer);
  private scales = new Float64Array(0);
  private rowCount = 0;
  private columnCount = 0;
  private firstProduct = 0;

  constructor(kernel: WebAssembly.Module) {
    this.dotAll = new WebAssembly.Instance(kernel, { env: { memory: this.memory } }).exports.dotAll as DotAll;
  }

  /** Works out the table that `between` reads, until the next call. */
  compare(rows: readonly HasVector[], columns: readonly HasVector[]): void {
    const count = (this.rowCount = rows.length) + (this.columnCount = columns.length);
    this.firstProduct = (count * DIMENSIONS) / 4;
    this.makeRoom(count, 4 * (this.firstProduct + rows.length * columns.length));
    this.take(rows, 0);
    this.take(columns, rows.length);
    this.dotAll(count * DIMENSIONS, 0, rows.length, rows.length * DIMENSIONS, columns.length);
  }

  /** 0 where a word has no vector. */
  between(row: number, column: number): number {
    const product = this.numbers[this.firstProduct + row * this.columnCount + column];
    return product * this.scales[row] * this.scales[this.rowCount + column];
  }

  private take(words: readonly HasVector[], first: number): void {
    for (let at = 0; at < words.length; at++) {
      const { vector } = words[at];
      this.scales[first + at] = vector ? vector.scale : 0;
      if (vector) this.bytes.set(vector.values, (first + at) * DIMENSIONS);
    }
  }

  private makeRoom(words: number, bytes: number): void {
    if (this.scales.length < words) this.scales = new Float64Array(2 * words);
    if (this.bytes.length >= bytes) return;
    this.memory.grow(Math.ceil((bytes - this.bytes.length) / PAGE));
    this.bytes = new Int8Array(this.memory.buffer);
    this.numbers = new Int32Array(this.memory.buffer);
  }
}
