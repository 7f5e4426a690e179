// The forms of `duizhao align` for spreadsheets: a bead a row, English in column A and Chinese in B.
import { stringify } from 'csv-stringify/sync';
import writeXlsxFile from 'write-excel-file/node';
import { codePointNames, NOT_XML } from '../documents/xml';
import { message, type Message } from '../text/message';
import { bySide, LANGUAGES, type Sides } from '../text/types';

export interface Spreadsheet {
  readonly content: Buffer;
  readonly notices: readonly Message[];
}

/** Excel's limit is 32,767 UTF-16 units, and a guarding apostrophe takes one. */
export const LONGEST_CELL = 32_766;
const COLUMN_WIDTH = 70;

/** Controls that XML allows, but that a spreadsheet shows as boxes or drops. */
export const UNPRINTABLE = new RegExp(`${NOT_XML.source}|[\\x7f-\\x9f\\p{Noncharacter_Code_Point}]`, 'gu');

/** Excel in Chinese reads the full-width signs as formulas too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
/** What a spreadsheet would turn into a number, date, time, truth value or error: 007, 1/2, 3 May, 1E5, #N/A. */
const VALUE = new RegExp(
  `^(?:true|false|#[a-z/0]+[!?]?|(?=.*\\d)(?:[\\d\\s.,:/%()+$€£¥￥年月日时分秒etz-]|[ap]m|${MONTH}){1,40})$`,
  'i',
);
/** It is shown just as it was written, so it needs no guard. */
const SHORT_INTEGER = /^(?:0|[1-9]\d{0,10})$/;

/** Never cuts a character in two. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length;) {
    const limit = start + LONGEST_CELL;
    const end = /[\udc00-\udfff]/.test(text.charAt(limit)) ? limit - 1 : limit;
    pieces.push(text.slice(start, end));
    start = end;
  }
  return pieces;
}

/** Text too long for its cell goes on in the next pair of columns, so that a bead is always one row. */
function layOut(beads: readonly Sides<string>[]): { rows: string[][]; notices: Message[] } {
  const dropped: string[] = [];
  const printable = (text: string): string =>
    text.replace(/\s+/g, ' ').replace(UNPRINTABLE, (character) => {
      dropped.push(character);
      return '';
    });
  const rows = beads.map((bead) => {
    const pieces = bySide((language) => piecesOf(printable(bead[language])));
    const length = Math.max(1, pieces.en.length, pieces.zh.length);
    return Array.from({ length }, (_, at) => LANGUAGES.map((language) => pieces[language][at] ?? '')).flat();
  });
  const long = rows.flatMap((row, at) => (row.length > LANGUAGES.length ? [at + 1] : []));
  const notices = [
    ...(dropped.length
      ? [message('Control characters were dropped: {0}', codePointNames(dropped).join(', '))]
      : []),
    ...(long.length
      ? [
          message(
            'Text too long for one cell goes on in the columns to its right, in these rows: {0}',
            long.join(', '),
          ),
        ]
      : []),
  ];
  return { rows, notices };
}

/** CSV has no types, so an apostrophe is put before whatever would not stay text. */
export function toCsv(beads: readonly Sides<string>[]): Spreadsheet {
  const { rows, notices } = layOut(beads);
  const needsGuard = (cell: string): boolean =>
    FORMULA.test(cell) || (VALUE.test(cell) && !SHORT_INTEGER.test(cell));
  const guarded = rows.flat().filter(needsGuard).length;
  if (guarded)
    notices.push(
      message('Cells given an apostrophe to keep them text, which xlsx does not need: {0}', guarded),
    );
  const text = stringify(
    rows.map((row) => row.map((cell) => (needsGuard(cell) ? `'${cell}` : cell))),
    // Excel reads UTF-8 rightly only after a byte-order mark.
    { bom: true, quoted: true, quoted_empty: true, record_delimiter: 'windows' },
  );
  return { content: Buffer.from(text), notices };
}

/**
 * In a workbook `_x0041_` stands for "A", unless its first sign is itself escaped. The library would drop a U+FFFD,
 * and with it the only sign that a character was lost.
 */
export function spelledForCell(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').replaceAll('\ufffd', '_xFFFD_');
}

export async function toXlsx(beads: readonly Sides<string>[]): Promise<Spreadsheet> {
  const { rows, notices } = layOut(beads);
  const cells = rows.map((row) =>
    row.map((text) => ({
      type: String,
      value: spelledForCell(text),
      // The Text format keeps "- Yes" from becoming a formula when a reviser edits it.
      format: '@',
      wrap: true,
      alignVertical: 'top' as const,
    })),
  );
  const columns = LANGUAGES.map(() => ({ width: COLUMN_WIDTH }));
  return { content: await writeXlsxFile(cells, { sheet: 'Duizhao', columns }).toBuffer(), notices };
}
