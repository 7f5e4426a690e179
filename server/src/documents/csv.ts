// A job in CSV or TSV, for reading.
import { hasHan } from '../text/characters';
import { columnName, viewOfCells, viewsOfGrids, type Grid } from './containers/columns';
import type { Container } from './containers/container';
import { decode } from './encoding';
import { readTable } from './table';

/** Under the right delimiter a row has several cells, and as a rule its Chinese apart from its English. */
function gridOf(bytes: Buffer, isSound: (row: readonly string[]) => boolean): Grid {
  const { rows, numbers } = readTable(decode(bytes).text, isSound);
  return { rows, idOf: (row, column) => columnName(column) + String(numbers[row]) };
}

const hasBoth = (row: readonly string[]): boolean =>
  row.length > 1 &&
  row.some((cell) => /[a-z]/i.test(cell) && !hasHan(cell)) &&
  row.some((cell) => !cell || hasHan(cell));

export const csv: Container = {
  extensions: ['.csv', '.tsv'],
  isOftenReference: true,
  isText: true,
  readBoth: (bytes) => viewsOfGrids([gridOf(bytes, hasBoth)]),
  readWhole(bytes) {
    const grid = gridOf(bytes, (row) => row.length > 1);
    return viewOfCells([{ ...grid, keyOf: (row, column) => grid.idOf(row, column) }]);
  },
};
