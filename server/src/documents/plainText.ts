// Plain text comes with a sentence a line, a paragraph a line, or hard-wrapped. Each line break is judged
// from the lines near it alone, so that an edit changes nothing far away.
import { isHanUnit } from '../text/characters';
import { endsSentence } from '../text/marks';
import { trimSpan } from '../text/splitSentences';
import type { Span } from '../text/types';
import type { Format, JoinsWord, Section } from './format';
import { lineSpans } from './lines';
import { NO_MARKUP } from './mappedText';

/** How many lines of text on each side bear on a line break. */
const CONTEXT_LINES = 6;

/** In columns. Narrower lines are headings or verse; wider ones were not wrapped by anyone. */
const WRAP_WIDTHS = { least: 20, leastLatin: 38, most: 170 };
/** How far short of the margin a wrapped line may stop, beyond the next word: wrapping is often by eye. */
const RAGGEDNESS = 0.1;

const LIST_ITEM = /^(?:[-*•·]\s|\(?\d{1,3}[.)、]\s?\D|\(?[a-z][.)]\s|[（(]?[一二三四五六七八九十]+[、）)])/;
const DANGLING_WORD =
  /(?:^| )(?:the|an?|of|to|and|or|in|on|at|for|with|by|from|that|is|was|Mrs?\.|Ms\.|Dr\.|Prof\.)$/;

interface Line extends Span {
  readonly text: string;
  readonly width: number;
  readonly afterBlank: boolean;
  readonly finished: boolean;
}

function columns(line: string): number {
  if (line.length > WRAP_WIDTHS.most) return line.length;
  let width = 0;
  for (let at = 0; at < line.length; at++) width += line.charCodeAt(at) >= 0x2e80 ? 2 : 1;
  return width;
}

function readLines(text: string, range: Span): Line[] {
  const lines: Line[] = [];
  let afterBlank = false;
  for (const span of lineSpans(text, range)) {
    const { start, end } = trimSpan(text, span);
    const line = text.slice(start, end);
    if (line)
      lines.push({ start, end, text: line, width: columns(line), afterBlank, finished: endsSentence(line) });
    afterBlank = !line;
  }
  return lines;
}

/** Whether the line stops at a margin that another line near it stops at in mid-sentence. */
function reachesMargin(lines: readonly Line[], index: number): boolean {
  const from = Math.max(0, index - CONTEXT_LINES + 1);
  const near = lines.slice(from, index + CONTEXT_LINES);
  const margin = Math.max(...near.map((line) => line.width));
  const isChinese = lines[index].width > lines[index].text.length;
  if (margin > WRAP_WIDTHS.most || margin < (isChinese ? WRAP_WIDTHS.least : WRAP_WIDTHS.leastLatin))
    return false;
  const isFull = (at: number): boolean => {
    const next = lines.at(at + 1);
    if (!next || next.afterBlank) return false;
    const nextWord = /^[!-~]*/.exec(next.text)?.[0].length ?? 0;
    return lines[at].width + Math.max(2, nextWord + 1) > margin * (1 - RAGGEDNESS);
  };
  if (!isFull(index)) return false;
  const wrapped = near.filter((line, at) => from + at !== index && !line.finished && isFull(from + at));
  // Lists and subtitles are unfinished lines too, but running text has a full stop somewhere.
  return wrapped.length > 0 && near.some((line) => /[.。!！?？]/.test(line.text));
}

function continues(lines: readonly Line[], index: number, joinsWord: JoinsWord): boolean {
  const line = lines[index];
  const next = lines[index + 1];
  if (next.afterBlank || LIST_ITEM.test(next.text)) return false;
  const tail = line.text.slice(-8);
  if (/^[，。、；：！？”」』）》]/.test(next.text) || /[，、“「（《]$/.test(tail)) return true;
  if (line.width > WRAP_WIDTHS.most) return false;
  if (DANGLING_WORD.test(tail) && (line.width >= WRAP_WIDTHS.leastLatin || line.finished)) return true;
  const isChinese = isHanUnit(tail.charCodeAt(tail.length - 1));
  if (!line.finished && !isChinese && /^[a-z]/.test(next.text) && /[A-Z.,]/.test(line.text + next.text))
    return true;
  if (reachesMargin(lines, index)) return true;
  if (!isChinese || !isHanUnit(next.text.charCodeAt(0))) return false;
  const before = /\p{Script=Han}+$/u.exec(tail)?.[0] ?? '';
  return joinsWord(before, /^\p{Script=Han}{1,6}/u.exec(next.text)?.[0] ?? '');
}

/** Each paragraph is a section. */
function read(text: string, range: Span, joinsWord: JoinsWord): Section[] {
  const lines = readLines(text, range);
  const sections: Section[] = [];
  let first = 0;
  lines.forEach(({ end }, index) => {
    if (index + 1 < lines.length && continues(lines, index, joinsWord)) return;
    const { start } = lines[first];
    sections.push({
      start,
      units: [{ start, text: text.slice(start, end), markup: NO_MARKUP, kind: 'paragraph' }],
    });
    first = index + 1;
  });
  return sections;
}

// Every paragraph has a line, so one that is this far from a line break cannot bear on it.
export const plainText: Format = {
  extensions: ['.txt'],
  mode: 'plaintext',
  hasMarkup: false,
  reach: CONTEXT_LINES + 2,
  read,
};
