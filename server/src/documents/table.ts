// TSV and CSV as spreadsheets save them.
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { best } from '../text/collections';
import { message } from '../text/message';
import { FormatError } from './formatError';

export interface Table {
  /** Trimmed cells; rows with nothing in them are left out. */
  readonly rows: readonly (readonly string[])[];
  /** Of each row, as a spreadsheet would count them. */
  readonly numbers: readonly number[];
  readonly delimiter: string;
}

const DELIMITERS = ['\t', ';', ',', '，', '|'];
const SEPARATOR_HINT = /^"?sep=(.)"?[ \t]*(?:\r\n?|\n)/;

/** A spreadsheet would run a cell that starts like a formula; an apostrophe before it keeps it text. */
function guardCell(text: string): string {
  return /^[=+\-@]/.test(text) ? `'${text}` : text;
}

function split(text: string, delimiter: string): Omit<Table, 'delimiter'> {
  const options = {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    trim: delimiter !== '\t',
    record_delimiter: ['\r\n', '\n', '\r'],
  };
  let records: string[][];
  try {
    records = parse(text, options);
  } catch (error) {
    // In a file typed by hand, with tabs, a quote is only a quote.
    if (delimiter !== '\t') throw error;
    records = parse(text, { ...options, quote: false });
  }
  const rows = records.map((row) =>
    row.map((cell) =>
      cell
        .replace(/\u200b/g, '')
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/^'(?=[=+\-@])/, ''),
    ),
  );
  const numbers = rows.flatMap((row, at) => (row.some(Boolean) ? [at + 1] : []));
  return { rows: numbers.map((number) => rows[number - 1]), numbers };
}

/** Tries each delimiter, and takes the one under which most rows are `sound`. */
export function readTable(text: string, isSound: (row: readonly string[]) => boolean): Table {
  const hint = SEPARATOR_HINT.exec(text);
  const body = text.slice(hint?.[0].length ?? 0);
  const present = DELIMITERS.filter((delimiter) => body.includes(delimiter));
  const attempts = (hint ? [hint[1]] : present.length ? present : ['\t']).map((delimiter) => {
    try {
      const { rows, numbers } = split(body, delimiter);
      return { rows, numbers, delimiter, score: rows.filter(isSound).length };
    } catch (error) {
      // A broken quote under the right delimiter must not let a wrong one win.
      const score = body.split(/[\r\n]+/).filter((line) => isSound(line.split(delimiter))).length - 0.5;
      return { rows: [], numbers: [], delimiter, score, line: (error as { records?: number }).records ?? 0 };
    }
  });
  const table = best(attempts, ({ score }) => score) ?? attempts[0];
  if (table.line !== undefined)
    throw new FormatError(message('a quote in row {0} is not closed properly', table.line + 1));
  return table;
}

/** One row with its line end. */
export function writeRow(cells: readonly string[], delimiter = '\t', lineEnd = '\n'): string {
  return stringify([cells.map(guardCell)], { delimiter, eof: false }) + lineEnd;
}
