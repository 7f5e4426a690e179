// Word files, for reading and for comments: one half of a pair, or both languages in a table or in turns.
import { countLetters, dominantLanguage, hasHan, isJapanese } from '../text/characters';
import { clamp, groupBy, obtain, sum } from '../text/collections';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Language, type Sides } from '../text/types';
import { Archive } from './containers/archive';
import { findColumns, rowsWithText } from './containers/columns';
import { asLine, type Comment, type Container, type View } from './containers/container';
import { FormatError, LanguageError } from './formatError';
import { withComments, type PlacedComment, type Point } from './word/comments';
import { paragraphsOf, type Paragraph } from './word/paragraphs';

interface Found extends Paragraph {
  readonly part: string;
  readonly id: string;
  readonly takesComments: boolean;
}

/** A line of a view: some paragraphs, or the part of one from `offset` on, with a line break between them. */
interface Line {
  readonly id: string;
  readonly parts: readonly { readonly paragraph: Found; readonly offset: number; readonly text: string }[];
}

const OTHER_PARTS = ['footnotes', 'endnotes', 'header', 'footer'];
/** A file has both languages if each has this share of its lines. A translation quotes a few titles in English. */
const LEAST_SHARE = 0.2;
/** It is a table of both if such tables have this share of its text. */
const LEAST_IN_TABLES = 0.5;

function readAll(archive: Archive): Found[] {
  const { mainPart } = archive;
  if (archive.read(mainPart, (xml) => !/<(?:\w+:)?body[\s/>]/.test(xml)))
    throw new FormatError(message('it is not a Word document, although it is named like one'));
  const body = archive
    .read(mainPart, paragraphsOf)
    .map((each, at) => ({ ...each, part: mainPart, id: String(at + 1), takesComments: !each.isEmbedded }));
  const relations = archive.relationsOf(mainPart).sort((a, b) => a.part.localeCompare(b.part));
  const seen = new Set<string>();
  const others = OTHER_PARTS.flatMap((kind) => {
    const notes = new Map<string, number>();
    return relations
      .filter(({ type, part }) => type === kind && archive.has(part))
      .flatMap(({ part }) =>
        archive.read(part, paragraphsOf).flatMap((each): Found[] => {
          const { note, text, isEmbedded } = each;
          const words = text.replace(/\s/g, '');
          // Each section has its own copy of a header.
          if (note === undefined && seen.has(words)) return [];
          seen.add(words);
          const id =
            note === undefined ? kind : `${kind.slice(0, -1)} ${obtain(notes, note, () => notes.size + 1)}`;
          return [{ ...each, cell: undefined, part, id, takesComments: note !== undefined && !isEmbedded }];
        }),
      );
  });
  return [...body, ...others];
}

const lineOf = (paragraphs: readonly Found[], id = paragraphs[0].id): Line => ({
  id,
  parts: paragraphs.map((paragraph) => ({ paragraph, offset: 0, text: paragraph.text })),
});

const textOf = ({ parts }: Line): string => parts.map(({ text }) => text).join('\n');

/** The rows of the tables that have a column for each language, if those are most of the file. */
function inColumns(all: readonly Found[]): (Sides<Line[]> & { source?: Language }) | undefined {
  const lines: Sides<Line[]> & { source?: Language } = { en: [], zh: [] };
  let length = 0;
  for (const [table, paragraphs] of groupBy(all, ({ cell }) => cell?.table)) {
    if (table === undefined) continue;
    const cells = Array.from(groupBy(paragraphs, ({ cell }) => cell?.row).values(), (row) => {
      const byColumn: Found[][] = [];
      for (const each of row) (byColumn[each.cell?.column ?? 0] ??= []).push(each);
      return byColumn;
    });
    const rows = cells.map((row) => row.map((cell) => textOf(lineOf(cell))));
    const columns = findColumns(rows);
    if (!columns) continue;
    lines.source ??= columns.source;
    length += sum(paragraphs.map(({ text }) => text.length));
    for (const row of rowsWithText(rows, columns))
      for (const language of LANGUAGES) {
        const own = cells[row][columns[language]] as Found[] | undefined;
        lines[language].push(own ? lineOf(own) : lineOf([], cells[row].flat()[0].id));
      }
  }
  return lines.en.length && length >= LEAST_IN_TABLES * sum(all.map(({ text }) => text.length))
    ? lines
    : undefined;
}

/** Chinese on a technical subject may have more Latin letters than characters, but then it has marks of its own. */
function languageOf(text: string): Language | undefined {
  return hasHan(text) && /[，。；：]/.test(text) && countLetters(text).han > 3
    ? 'zh'
    : dominantLanguage(text);
}

/** Paragraphs in turns, by no fixed count. One paragraph may have a line in each language. */
function inTurns(all: readonly Found[]): Sides<Line[]> {
  const lines: Sides<Line[]> = { en: [], zh: [] };
  for (const paragraph of all) {
    const parts = Array.from(paragraph.text.matchAll(/[^\n]+/g), ({ 0: text, index }) => ({
      paragraph,
      offset: index,
      text,
    }));
    for (const [language, own] of groupBy(parts, ({ text }) => languageOf(text)))
      if (language) lines[language].push({ id: paragraph.id, parts: own });
  }
  const least = Math.min(lines.en.length, lines.zh.length);
  if (
    least === 0 ||
    least < LEAST_SHARE * (lines.en.length + lines.zh.length) ||
    isJapanese(lines.zh.map(textOf).join(''))
  )
    throw new LanguageError(message('it does not hold both English and Chinese, and has no partner'));
  return lines;
}

function viewOf(lines: readonly Line[], pairing?: 'place'): View {
  return {
    lines: lines.map((line) => asLine(textOf(line))),
    facts: lines.map(({ id }) => ({ id })),
    pairing,
  };
}

function pointIn({ pieces }: Found, offset: number, isEnd: boolean): Point {
  const piece = pieces.findLast((each) => each.offset < offset + Number(!isEnd)) ?? pieces[0];
  return { piece, at: clamp(offset - piece.offset, 0, piece.text.length) };
}

/** One for which its own words have no room goes to the nearest paragraph before them that has. */
function place(comment: Comment, lines: readonly Line[], all: readonly Found[]): PlacedComment[] {
  const hasRoom = (each: Found): boolean => each.takesComments && each.pieces.length > 0;
  const parts = lines.at(comment.line)?.parts ?? [];
  let [index, start] = [0, comment.start];
  while (index + 1 < parts.length && start > parts[index].text.length)
    start -= parts[index++].text.length + 1;
  const own = parts.at(index);
  if (own && hasRoom(own.paragraph)) {
    const { paragraph, offset, text } = own;
    const end = Math.min(text.length, start + comment.end - comment.start);
    const span = end > start ? [start, end] : [0, text.length];
    const [from, to] = span.map((at, side) => pointIn(paragraph, offset + at, side === 1));
    return [{ part: paragraph.part, from, to, text: comment.text }];
  }
  const near = own?.paragraph ?? all.find(({ id }) => id === lines.at(comment.line)?.id);
  const host =
    all.slice(0, near?.part === all.at(0)?.part ? all.indexOf(near ?? all[0]) + 1 : 0).findLast(hasRoom) ??
    all.find(hasRoom);
  if (!host) return [];
  const text = own ? `${comment.text}\n${own.paragraph.id}: ${own.text}` : comment.text;
  return [
    { part: host.part, from: pointIn(host, 0, false), to: pointIn(host, host.text.length, true), text },
  ];
}

export const docx: Container = {
  extensions: ['.docx', '.docm'],
  pairsWith: ['', '.txt', '.md'],
  readBoth(bytes) {
    const all = readAll(new Archive(bytes));
    const columns = inColumns(all);
    const lines = columns ?? inTurns(all);
    return {
      views: bySide((language) => viewOf(lines[language], columns && 'place')),
      source: columns?.source,
    };
  },
  readWhole: (bytes) => viewOf(readAll(new Archive(bytes)).map((each) => lineOf([each]))),
  annotate(bytes, side, comments, now) {
    const archive = new Archive(bytes);
    const all = readAll(archive);
    const lines = side ? (inColumns(all) ?? inTurns(all))[side] : all.map((each) => lineOf([each]));
    return withComments(
      archive,
      comments.flatMap((comment) => place(comment, lines, all)),
      now,
    );
  },
};
