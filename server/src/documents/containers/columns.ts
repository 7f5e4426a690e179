// Which columns of a table hold the English and the Chinese: by their headings, or else by what is in them.
import { countLetters, hasHan, isJapanese } from '../../text/characters';
import { best, sum } from '../../text/collections';
import { fold } from '../../text/fold';
import { functionWord } from '../../text/functionWords';
import { message } from '../../text/message';
import { indexesOf } from '../../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../../text/types';
import type { UnitFacts } from '../format';
import { LanguageError } from '../formatError';
import { scriptOfTexts } from '../scriptTags';
import { asLine, type Bilingual, type View } from './container';

/** A row may be shorter than others, and may have holes. */
export type Row = readonly (string | undefined)[];

export interface Grid {
  /** Only those with something in them. */
  readonly rows: readonly Row[];
  idOf(row: number, column: number): string;
}

export interface Columns extends Sides<number> {
  /** The first row after the headings. */
  readonly first: number;
  readonly limit?: number;
  /** Another column could have been taken for the Chinese. */
  readonly hasRival: boolean;
  readonly source?: Language;
}

const HEADINGS = {
  limit:
    /^(?:max(?:imum|\.)?[ _-]?(?:len(?:gth)?|char(?:acter)?s?)|(?:char(?:acter)?s?|length)[ _-]?limit|limit|(?:字数|字符数?|长度)(?:限制|上限)|最大(?:长度|字数|字符数?))(?: ?\(.*\))?$/,
  aside:
    /^(?:(?:string |segment )?(?:id|key)|no\.?|#|notes?|comments?|remarks?|context|description|definition|status|序号|编号|备注|注释|说明|定义|释义|状态)$/,
  en: /^(?:(?:source|target)\W+)?(?:en(?:[-_]\w+)?|eng|english\w?|英[文语])(?:\W.{0,24}|原文|译文|术语|名称|名)?$/,
  zh: /^(?:(?:source|target)\W+)?(?:zh(?:[-_]\w+)*|cn|ch[st]|(?:simplified |traditional )?chinese|(?:[简繁正]体)?中文|[简繁]中|[简繁]体|汉语)(?:\W.{0,24})?$/,
  source: /^(?:(?:source|original)(?: text| terms?| segment)?|原文|源文本?)$/,
  target: /^(?:(?:target|translation)(?: text| terms?| segment)?|译文|翻译|译名)$/,
};

type Role = keyof typeof HEADINGS;

/** In rows. */
const [HEADING_REACH, SAMPLE] = [8, 1000];
/** In characters. */
const LONGEST_HEADING = 40;

function roleOf(cell = ''): Role | undefined {
  if (cell.length > LONGEST_HEADING) return undefined;
  const heading = fold(cell.trim());
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(heading));
}

/** A list of languages has “English” in one column alone, beside its translation. */
function isHeading(row: Row, at: number): boolean {
  const roles = row.map(roleOf).filter((role) => role && role !== 'aside' && role !== 'limit');
  return (
    new Set(roles).size >= 2 || (at === 0 && roles.length > 0 && roles.length < row.filter(Boolean).length)
  );
}

const isKey = (cell: string): boolean =>
  /^[\w.:/-]+$/.test(cell) && /[\d_]|\w[.:/]\w|^[a-z]+[A-Z]/.test(cell);

/** One Japanese name does not make a column so, and many Japanese terms have no kana. */
function areJapanese(cells: readonly string[]): boolean {
  const count = cells.filter(isJapanese).length;
  return count > 0 && (2 * count >= cells.length || count > Math.max(1, cells.length / 10));
}

/** How much a column's cells look like a language: about the number that do. */
function fitOf(cells: readonly string[], language: Language): number {
  if (language === 'zh') return areJapanese(cells) ? 0 : cells.filter(hasHan).length;
  const latin = cells.filter((cell) => /[a-z]{2}/i.test(cell) && !isKey(cell) && !hasHan(cell));
  const words =
    latin
      .join(' ')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  const share = (test: (word: string) => unknown): number => words.filter(test).length / (words.length || 1);
  const foreign = share((word) => /[^a-z]/.test(word));
  return (
    latin.length *
    Math.max(0, 1 - 10 * foreign) *
    (1 + share((word) => word.length > 1 && functionWord(word)))
  );
}

export function findColumns(rows: readonly Row[]): Columns | undefined {
  const heading = rows.slice(0, HEADING_REACH).findIndex(isHeading);
  // Headings may be given twice, in words and as codes.
  const first =
    heading < 0 ? 0 : heading + 1 + Number(rows.length > heading + 1 && isHeading(rows[heading + 1], 1));
  const body = rows.slice(first, first + SAMPLE);
  const width = Math.max(0, ...rows.slice(0, first + SAMPLE).map((row) => row.length));
  const all = indexesOf({ start: 0, end: width });
  const headings = heading < 0 ? [] : rows.slice(heading, first);
  const roles = all.map((column) => headings.map((row) => roleOf(row[column])).find(Boolean));
  const cellsOf = (column: number): string[] => body.flatMap((row) => row[column]?.trim() || []);
  const fits = bySide((language) => all.map((column) => fitOf(cellsOf(column), language)));
  let hasRival = false;
  const choose = (language: Language): number | undefined => {
    const fit = fits[language];
    const isFull = (column: number): boolean => fit[column] > 0.3 * cellsOf(column).length;
    const levels = [
      all.filter((column) => roles[column] === language && !areJapanese(cellsOf(column))),
      all.filter((column) => (roles[column] === 'source' || roles[column] === 'target') && isFull(column)),
      all.filter((column) => !roles[column] && isFull(column)),
    ];
    const candidates = levels.find((level) => level.length > 0) ?? [];
    if (language === 'zh') hasRival = candidates.filter(isFull).length > 1;
    const most = Math.max(0, ...candidates.map((column) => fit[column]));
    const isSimplified = (column: number): boolean => scriptOfTexts(cellsOf(column)) === 'simplified';
    // The leftmost of those that fit well, so that a column of notes does not win by a row or two.
    return best(
      candidates,
      (column) => 2 * Number(fit[column] >= 0.85 * most) + Number(isSimplified(column)),
    );
  };
  const found = bySide(choose);
  // A translation that is still to be made has only its heading.
  const blank = all.find((column) => roles[column] === 'target' && cellsOf(column).length === 0);
  const [en, zh] = LANGUAGES.map((language) => found[language] ?? blank);
  if (en === undefined || zh === undefined || en === zh) return undefined;
  const source = LANGUAGES.find(
    (language) =>
      roles[{ en, zh }[language]] === 'source' || roles[{ en, zh }[otherLanguage(language)]] === 'target',
  );
  return {
    en,
    zh,
    first,
    source,
    hasRival,
    limit: roles.includes('limit') ? roles.indexOf('limit') : undefined,
  };
}

const hasLetters = (text: string): boolean => sum(Object.values(countLetters(text))) > 0;

/** The rows that have words in either column, or two numbers that differ. */
export function rowsWithText(rows: readonly Row[], columns: Columns): number[] {
  return indexesOf({ start: columns.first, end: rows.length }).filter((row) => {
    const [en, zh] = LANGUAGES.map((language) => rows[row][columns[language]]?.trim() ?? '');
    return hasLetters(en + zh) || (/\d/.test(en) && /\d/.test(zh) && en !== zh);
  });
}

/** The two columns of each grid that has both, one after another. */
export function viewsOfGrids(grids: readonly Grid[]): Bilingual {
  const tables = grids.map((grid) => ({ grid, columns: findColumns(grid.rows) }));
  const views = bySide(() => ({
    lines: [] as string[],
    facts: [] as UnitFacts[],
    pairing: 'place' as const,
  }));
  for (const { grid, columns } of tables) {
    if (!columns) continue;
    for (const row of rowsWithText(grid.rows, columns)) {
      const most = Number(grid.rows[row][columns.limit ?? -1]);
      const limit = most > 0 ? ({ most, of: 'characters' } as const) : undefined;
      for (const language of LANGUAGES) {
        views[language].lines.push(lineOfCell(grid.rows[row][columns[language]]));
        views[language].facts.push({ id: grid.idOf(row, columns[language]), limit });
      }
    }
  }
  if (views.en.lines.length === 0)
    throw new LanguageError(
      message('it has no column of English beside a column of Chinese, and no partner'),
    );
  const skipped = tables.filter(({ grid, columns }) => !columns && grid.rows.length > 0).length;
  const chosen = tables.flatMap(({ grid, columns }) =>
    columns?.hasRival ? [grid.idOf(columns.first, columns.zh)] : [],
  );
  return {
    views,
    source: tables.find(({ columns }) => columns)?.columns?.source,
    notices: [
      ...(skipped ? [message('sheets without English beside Chinese are left out: {0}', skipped)] : []),
      ...(chosen.length
        ? [message('of several Chinese columns, that of {0} is checked', chosen.join(', '))]
        : []),
    ],
  };
}

const lineOfCell = (cell = ''): string => asLine(cell.replace(/\r\n?/g, '\n').trim());

/** Every cell with words, to be paired with the cell at the same address of a translated copy. */
export function viewOfCells(grids: readonly (Grid & { keyOf(row: number, column: number): string })[]): View {
  const [lines, facts]: [string[], UnitFacts[]] = [[], []];
  for (const grid of grids)
    grid.rows.forEach((cells, row) => {
      cells.forEach((cell, column) => {
        if (!cell || !hasLetters(cell)) return;
        lines.push(lineOfCell(cell));
        facts.push({ id: grid.idOf(row, column), keys: [grid.keyOf(row, column)] });
      });
    });
  return { lines, facts, pairing: 'key' };
}

/** Counted from 0: `A`, … `Z`, `AA`. */
export function columnName(column: number): string {
  return (
    (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}
