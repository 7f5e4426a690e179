import { hashText } from '../text/characters';
import { partitionPoint } from '../text/spans';

/** Strings as UTF-8, each followed by a line feed. */
export function encodeStrings(strings: Iterable<string>): Uint8Array {
  return new TextEncoder().encode(Array.from(strings, (string) => string + '\n').join(''));
}

/** Numbered strings kept in one piece, which loads many times faster than a Map of them. */
export class StringTable {
  private readonly text: string;
  private readonly starts: Uint32Array;
  private slots: Int32Array | undefined;

  constructor(encoded: Uint8Array) {
    this.text = new TextDecoder().decode(encoded);
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    this.starts = new Uint32Array(starts);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  at(id: number): string {
    return this.text.slice(this.starts[id], this.starts[id + 1] - 1);
  }

  /** The string's number, or -1. */
  find(string: string): number {
    const slots = (this.slots ??= this.hashAll());
    const mask = slots.length - 1;
    for (let slot = hashText(string) & mask; slots[slot] >= 0; slot = (slot + 1) & mask) {
      const id = slots[slot];
      const start = this.starts[id];
      if (this.starts[id + 1] - start - 1 === string.length && this.text.startsWith(string, start)) return id;
    }
    return -1;
  }

  /** Whether any string starts so. The table must be sorted. */
  hasPrefix(prefix: string): boolean {
    const { text, starts } = this;
    const first = partitionPoint(this.size, (id) => {
      // The line feed after a string sorts before any letter.
      for (let at = 0; at < prefix.length; at++) {
        const difference = text.charCodeAt(starts[id] + at) - prefix.charCodeAt(at);
        if (difference !== 0) return difference < 0;
      }
      return false;
    });
    return text.startsWith(prefix, starts[first]);
  }

  private hashAll(): Int32Array {
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(this.size * 2 + 2))).fill(-1);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = hashText(this.text, this.starts[id], this.starts[id + 1] - 1) & mask;
      while (slots[slot] >= 0) slot = (slot + 1) & mask;
      slots[slot] = id;
    }
    return slots;
  }
}

/** Gives each new string the next number. */
export class Numbering {
  private readonly ids = new Map<string, number>();
  readonly strings: string[] = [];

  idOf(string: string): number {
    let id = this.ids.get(string);
    if (id === undefined) this.ids.set(string, (id = this.strings.push(string) - 1));
    return id;
  }

  find(string: string): number | undefined {
    return this.ids.get(string);
  }
}

/** A sparse matrix by rows: row `r` holds the entries from `starts[r]` up to `starts[r + 1]`. */
export interface Rows {
  readonly starts: Uint32Array;
  readonly columns: Uint32Array;
  readonly values: Uint16Array;
}

export type Entry = readonly [column: number, value: number];

export function encodeRows(count: number, rowOf: (row: number) => Iterable<Entry> | undefined): Rows {
  const starts = new Uint32Array(count + 1);
  const columns: number[] = [];
  const values: number[] = [];
  for (let row = 0; row < count; row++) {
    for (const [column, value] of rowOf(row) ?? []) {
      columns.push(column);
      values.push(value);
    }
    starts[row + 1] = columns.length;
  }
  return { starts, columns: new Uint32Array(columns), values: new Uint16Array(values) };
}

const NO_COLUMNS = new Uint32Array(0);

/** The columns of a row; none for row -1. */
export function columnsOf(rows: Rows, row: number): Uint32Array {
  return row < 0 ? NO_COLUMNS : rows.columns.subarray(rows.starts[row], rows.starts[row + 1]);
}

export function entriesOf(rows: Rows, row: number): Entry[] {
  return Array.from(columnsOf(rows, row), (column, offset) => [
    column,
    rows.values[rows.starts[row] + offset],
  ]);
}

/** Where `column` stands in a row that is sorted by column, or -1. */
export function findEntry({ starts, columns }: Rows, row: number, column: number): number {
  let low = starts[row];
  let high = starts[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (columns[middle] === column) return middle;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export function byColumn(entries: Iterable<Entry> | undefined): Entry[] {
  return [...(entries ?? [])].sort((a, b) => a[0] - b[0]);
}

/** Values from 0 to 1 are stored as whole numbers up to this. */
export const UNIT = 255;
