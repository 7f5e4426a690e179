// Two-column lexicons, scored or not, and thesauri in the format of Tongyici Cilin.
import { decode } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import type { ScoredPair } from '../lexicon/refine';
import { compileThesaurus, Thesaurus, type Category } from '../lexicon/thesaurus';
import { hasHan } from '../text/characters';
import { obtain } from '../text/collections';
import { fold } from '../text/fold';
import { message } from '../text/message';
import type { Sides } from '../text/types';
import { readTable, writeRow } from '../documents/table';

const isHeading = (cell: string): boolean =>
  /^(?:en|zh|english|chinese|source|target|pivot|英文|中文)$/i.test(cell);

function rowsOf(bytes: Buffer): (readonly string[])[] {
  const isPair = (row: readonly string[]): boolean => row.filter(Boolean).length >= 2;
  const rows = readTable(decode(bytes).text, isPair)
    .rows.filter((row) => isPair(row) && !row[0].startsWith('#'))
    .map((row) => row.filter(Boolean));
  if (rows.length === 0)
    throw new FormatError(message('it has no line with two columns; separate them with a tab'));
  return rows.length > 1 &&
    rows[0].slice(0, 2).some(isHeading) &&
    !rows[0].slice(0, 2).some((cell) => hasHan(cell) && !isHeading(cell))
    ? rows.slice(1)
    : rows;
}

export function readWordPairs(bytes: Buffer): [string, string][] {
  return rowsOf(bytes).map(([first, second]) => [first, second]);
}

interface Candidate extends Sides<string> {
  /** What stands where a score would, or ''. */
  readonly beside: string;
}

const SCORE_HEADING = /score|weight|prob|confid|similar|[分值率度重]/i;

/** Takes a decimal comma, full-width digits and a percentage too. */
function numberIn(cell: string): number | undefined {
  const [, digits, percent] = /^([+-]?\d*[.,]?\d+(?:e[+-]?\d+)?) ?(%?)$/.exec(fold(cell)) ?? [];
  return digits ? Number(digits.replace(',', '.')) / (percent ? 100 : 1) : undefined;
}

const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;

/** Cells are known by their script, so the columns may be in any order. */
export function readCandidates(bytes: Buffer): Candidate[] {
  const pairs = rowsOf(bytes).flatMap((row) => {
    const words = row.filter((cell) => !isNumber(cell)).slice(0, 2);
    const [en, zh] = [words.find((cell) => !hasHan(cell)), words.find(hasHan)];
    if (en === undefined || zh === undefined) return [];
    // A number before the terms may only count the rows, so one after them comes first.
    const after = row.slice(row.indexOf(words[1]) + 1);
    return [{ en, zh, beside: after.find(isNumber) ?? row.findLast(isNumber) ?? after.at(0) ?? '' }];
  });
  if (pairs.length === 0)
    throw new FormatError(message('it has no column of English terms beside a column of Chinese ones'));
  return pairs;
}

/** A pair that scores 0 is never used, so a score that cannot be read must not pass for that. */
export function readScoredPairs(bytes: Buffer): ScoredPair[] {
  const pairs = readCandidates(bytes).filter(({ beside }, at) => at > 0 || !SCORE_HEADING.test(beside));
  if (!pairs.some(({ beside }) => isNumber(beside)))
    throw new FormatError(message('it has no column of scores; “duizhao lexicon refine” gives them'));
  return pairs.map(({ en, zh, beside }) => {
    const score = beside ? numberIn(beside) : 0;
    if (score === undefined)
      throw new FormatError(message('the score of “{0}” for “{1}” is “{2}”, not a number', zh, en, beside));
    return { en, zh, score };
  });
}

export function writeScoredPairs(pairs: readonly ScoredPair[]): string {
  return pairs.map(({ en, zh, score }) => writeRow([en, zh, score.toFixed(3)])).join('');
}

/** `Aa01A01= 人 士 人物`, or the older `Aa01 人 士`. The first four signs name a category, the first two its topic. */
const CILIN_LINE = /^\s*([A-Z][a-z])(\d\d)(?:[A-Z]\d{0,2})?[=#@]?\s*(\S.*)$/;

/** Cilin's top level is by part of speech. */
function wordClassOf(topic: string): Category['wordClass'] {
  return /^[A-D]/.test(topic)
    ? 'noun'
    : /^E/.test(topic)
      ? 'modifier'
      : /^[F-J]/.test(topic)
        ? 'verb'
        : 'any';
}

export function readCilin(bytes: Buffer): Thesaurus {
  const categories = new Map<string, Category>();
  const words = new Map<string, Category[]>();
  for (const line of decode(bytes).text.split(/[\r\n]+/)) {
    const [, topic, number, members] = CILIN_LINE.exec(line) ?? [];
    if (!members) continue;
    const category = obtain(categories, topic + number, (name) => ({
      name,
      topic,
      wordClass: wordClassOf(topic),
    }));
    for (const word of fold(members).split(/\s+/).filter(hasHan)) {
      const own = obtain(words, word, () => []);
      if (!own.includes(category)) own.push(category);
    }
  }
  if (words.size === 0)
    throw new FormatError(message('it has no line in Cilin format, such as “Aa01A01= 人 士 人物”'));
  return new Thesaurus(compileThesaurus(words));
}
