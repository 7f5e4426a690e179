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
