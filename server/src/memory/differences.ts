// The words in which two lines differ.
import { runsOf } from '../text/spans';
import type { Span } from '../text/types';
import { wordsOfLine, type Word } from './index/wording';

/** The words that are left, with neighbours joined. */
function leftOf(words: readonly Word[], kept: ReadonlySet<number>): Span[] {
  return runsOf(words.length, (at) => !kept.has(at)).map(({ first, last }) => ({
    start: words[first].start,
    end: words[last].end,
  }));
}

/** For each line, what is not part of the longest sequence of words that both have. */
export function differencesOf(one: string, other: string): [Span[], Span[]] {
  const [rows, columns] = [wordsOfLine(one), wordsOfLine(other)];
  const width = columns.length + 1;
  const shared = new Uint16Array((rows.length + 1) * width);
  const isSame = (row: number, column: number): boolean => rows[row].text === columns[column].text;
  for (let row = rows.length - 1; row >= 0; row--)
    for (let column = columns.length - 1; column >= 0; column--) {
      const cell = row * width + column;
      shared[cell] = isSame(row, column)
        ? shared[cell + width + 1] + 1
        : Math.max(shared[cell + width], shared[cell + 1]);
    }
  const kept = [new Set<number>(), new Set<number>()];
  for (let [row, column] = [0, 0]; row < rows.length && column < columns.length;) {
    const cell = row * width + column;
    if (isSame(row, column)) {
      kept[0].add(row++);
      kept[1].add(column++);
    } else if (shared[cell + width] >= shared[cell + 1]) row++;
    else column++;
  }
  return [leftOf(rows, kept[0]), leftOf(columns, kept[1])];
}
