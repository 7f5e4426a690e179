// A glossary in a spreadsheet. Columns are known by their headings where there are any, else by their script.
import { findColumns as findLanguageColumns } from '../documents/containers/columns';
import { decode, encodeLike } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import { lineEndOf } from '../documents/lines';
import type { TermEntry } from '../lexicon/glossary';
import { hasHan } from '../text/characters';
import { best } from '../text/collections';
import { fold } from '../text/fold';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Sides } from '../text/types';
import { readTable, writeRow, type Table } from '../documents/table';

const HEADINGS = {
  forbidden: /forbid|banned|avoid|deprecat|do not use|don't use|禁用|禁止|勿用|避免|弃用/,
  synonyms: /synonym|variant|alternat|allowed|同义|别名|可用/,
  status: /^(?:(?:term |usage )?status|状态)$/,
  note: /^(?:notes?|comments?|definition|description|remarks?|context|备注|注释|说明|定义)$/,
  en: /^(?:en(?:[-_]\w+)?|eng(?:lish)?|英文|英语)(?:[ _]?(?:terms?|术语|\(.*\)))?$/,
  zh: /^(?:zh(?:[-_]\w+)?|cn|(?:simplified |traditional )?chinese|(?:简体|繁体)?中文|汉语)(?:[ _]?(?:terms?|术语|译名|\(.*\)))?$/,
  either: /^(?:(?:source|target|preferred)(?: terms?| text)?|terms?|translation|原文|译文|术语|译名|词条)$/,
};

type Role = keyof typeof HEADINGS;

interface Columns extends Sides<number> {
  readonly roles: readonly (Role | undefined)[];
  readonly body: Table['rows'];
  readonly width: number;
}

const isLatin = (cell: string): boolean => /[a-z]/i.test(cell) && !hasHan(cell);
const isBilingual = (row: readonly string[]): boolean => row.some(isLatin) && row.some(hasHan);
const isComment = (row: readonly string[]): boolean => /^#(?:\s|#|$)/.test(row[0]);

function roleOf(heading: string): Role | undefined {
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(fold(heading)));
}

const noColumns = (): FormatError =>
  new FormatError(message('it has no column of English terms beside a column of Chinese ones'));

function findColumns(table: Table): Columns {
  const rows = table.rows.filter((row) => !isComment(row));
  const isHeader = (row: readonly string[]): boolean =>
    row.map(roleOf).filter((role) => role === 'en' || role === 'zh' || role === 'either').length >= 2;
  const header = rows.slice(0, 8).findIndex(isHeader);
  const roles = header < 0 ? [] : rows[header].map(roleOf);
  const body = rows.slice(header + 1);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 2);
  const free = Array.from({ length: width }, (_, column) => column).filter(
    (column) => (roles[column] ?? 'either') === 'either',
  );
  const byScript = (test: (cell: string) => boolean, taken: number): number | undefined => {
    const count = (column: number): number => body.filter((row) => test(row[column] ?? '')).length;
    const others = free.filter((column) => column !== taken);
    const most = Math.max(...others.map(count));
    // The leftmost that is mostly in that script, so that a column of notes does not win by a row or two.
    return best(
      others,
      (column) =>
        Number(count(column) >= 0.6 * most) + Number(roles[column] === 'either' && count(column) > 0),
    );
  };
  const zh = roles.includes('zh')
    ? roles.indexOf('zh')
    : body.length
      ? byScript(hasHan, roles.indexOf('en'))
      : 1;
  const en = roles.includes('en')
    ? roles.indexOf('en')
    : byScript((cell) => isLatin(cell) && !/^[a-z]{0,4}[-_]?\d+$/i.test(cell), zh ?? -1);
  if (en === undefined || zh === undefined || (body.length > 0 && header < 0 && !body.some(isBilingual)))
    throw noColumns();
  return { en, zh, roles, body, width };
}

const termsIn = (cell = ''): string[] =>
  cell
    .split(/[|｜;；]/)
    .map((term) => term.trim())
    .filter(Boolean);

function entryOf(row: readonly string[], columns: Columns): TermEntry {
  const cells = (role: Role): string[] =>
    row.filter((cell, column) => cell && columns.roles[column] === role);
  const extra = (role: Role): Sides<string[]> => {
    const terms = cells(role).flatMap((cell) => termsIn(cell.replaceAll('、', '|')));
    return { en: terms.filter((term) => !hasHan(term)), zh: terms.filter(hasHan) };
  };
  const [synonyms, forbidden] = [extra('synonyms'), extra('forbidden')];
  const isRejected = cells('status').some(
    (cell) => HEADINGS.forbidden.test(fold(cell)) || /reject|obsolete|not ?recommended/i.test(cell),
  );
  const approved = bySide((language) =>
    termsIn(row[columns[language]]).filter((term) => {
      const isForbidden = /^[!！]/.test(term) || (isRejected && language === 'zh');
      if (isForbidden) forbidden[language].push(term.replace(/^[!！]\s*/, ''));
      return !isForbidden;
    }),
  );
  const note = columns.roles.length
    ? cells('note').at(0)
    : row.find((cell, column) => cell && column > Math.max(columns.en, columns.zh));
  return { ...bySide((language) => [...approved[language], ...synonyms[language]]), forbidden, note };
}

export function readTermTable(bytes: Buffer): TermEntry[] {
  return entriesUnder(findColumns(readTable(decode(bytes).text, isBilingual)));
}

/** The terms of each sheet that has both languages. */
export function readTermSheets(sheets: readonly Table['rows'][]): TermEntry[] {
  const tables = sheets.flatMap((sheet) => {
    const rows = sheet.map((row) => row.map((cell) => cell.replace(/\s+/g, ' ').trim()));
    const job = findLanguageColumns(rows);
    if (!job) return [];
    const roles = job.first > 0 ? rows[job.first - 1].map(roleOf) : [];
    return [{ ...job, roles, body: rows.slice(job.first).filter((row) => !isComment(row)), width: 0 }];
  });
  if (tables.length === 0 && sheets.some((rows) => rows.length > 0)) throw noColumns();
  return tables.flatMap(entriesUnder);
}

function entriesUnder(columns: Columns): TermEntry[] {
  const entries = columns.body.map((row) => entryOf(row, columns));
  // A row that only forbids takes its approved terms from the row for the same English.
  const approved = new Map(
    entries
      .filter(({ zh }) => zh.length)
      .reverse()
      .map((entry) => [entry.en[0], entry.zh]),
  );
  return entries
    .map((entry) =>
      entry.zh.length || !entry.forbidden.zh.length
        ? entry
        : { ...entry, zh: approved.get(entry.en[0]) ?? [] },
    )
    .filter(
      (entry) =>
        LANGUAGES.every((language) => entry[language].length) ||
        LANGUAGES.some((language) => entry.forbidden[language].length),
    );
}

/** The file with one more row, in its own encoding, delimiter, line ends and order of columns. */
export function addToTermTable(bytes: Buffer, pair: Sides<string>, defaultDelimiter: string): Buffer {
  const decoded = decode(bytes);
  const { text } = decoded;
  // Excel reads UTF-8 rightly only after a byte-order mark, which a file of plain ASCII has not needed so far.
  const form = bytes.every((byte) => byte > 0 && byte < 0x80) ? { ...decoded, hasMark: true } : decoded;
  if (text.trim() === '')
    return encodeLike(
      writeRow(['English', 'Chinese', 'Forbidden', 'Note'], defaultDelimiter) +
        writeRow([pair.en, pair.zh, '', ''], defaultDelimiter),
      { encoding: 'utf8', hasMark: true },
    );
  const table = readTable(text, isBilingual);
  const columns = findColumns(table);
  const cells = Array.from({ length: columns.width }, (_, column) =>
    column === columns.en ? pair.en : column === columns.zh ? pair.zh : '',
  );
  const lineEnd = lineEndOf(text);
  return encodeLike(
    text + (/[\r\n]$/.test(text) ? '' : lineEnd) + writeRow(cells, table.delimiter, lineEnd),
    form,
  );
}
