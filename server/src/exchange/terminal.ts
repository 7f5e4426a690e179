// Findings for a reader at a terminal.
import stringWidth from 'string-width';
import { locate, type Alignment } from '../align/alignment';
import type { Finding, Place } from '../checks/types';
import { BLANK } from '../text/characters';
import { LANGUAGES } from '../text/types';

/** Control characters in a user's text could drive the terminal. */
export function printable(text: string): string {
  return text
    .replace(/[\s\p{Cc}]/gu, (character) => (character === '\u3000' ? character : ' '))
    .replaceAll(BLANK, '');
}

const graphemes = new Intl.Segmenter();
const PLAIN = /^[ -~\u3001-\u3029\u4e00-\u9fff\uff01-\uff60“”‘’—…]*$/;
/** Characters of context on each hand of a span; a longer sentence is cut. */
const CONTEXT = 300;

/** Wraps text to a width, with a line of carets under each line that has part of the span. */
function underlined(before: string, span: string, after: string, width: number): string[] {
  const cells = [before, span, after].flatMap((text, part) =>
    (PLAIN.test(text) ? Array.from(text) : Array.from(graphemes.segment(text), ({ segment }) => segment)).map(
      (cell) => ({
        cell,
        size: /^[ -~]$/.test(cell) ? 1 : /^[\u4e00-\u9fff]$/.test(cell) ? 2 : stringWidth(cell),
        isMarked: part === 1,
      }),
    ),
  );
  const lines: string[] = [];
  for (let start = 0; start < cells.length;) {
    let end = start;
    for (let used = 0; end < cells.length && (used += cells[end].size) <= width;) end++;
    const space =
      end < cells.length ? cells.slice(start, end + 1).findLastIndex(({ cell }) => cell === ' ') : -1;
    if (space > 0 && end - start - space < 16) end = start + space + 1;
    const line = cells.slice(start, (start = Math.max(end, start + 1)));
    lines.push(
      line
        .map(({ cell }) => cell)
        .join('')
        .trimEnd(),
    );
    if (line.some(({ isMarked }) => isMarked))
      lines.push(
        line
          .map(({ size, isMarked }) => (isMarked ? '^' : ' ').repeat(size))
          .join('')
          .trimEnd(),
      );
  }
  return lines;
}

function showPlace(
  alignment: Alignment,
  bead: number,
  place: Place,
  isMarked: boolean,
  width: number,
): string[] {
  const { text } = alignment.documents[place.language];
  const whole = locate(alignment, bead, place.language);
  if (whole.start === whole.end) return [];
  const end = Math.min(place.end, whole.end, place.start + 2 * CONTEXT);
  const from = Math.max(whole.start, place.start - CONTEXT);
  const to = Math.min(whole.end, end + CONTEXT);
  const [before, span, after] = [
    text.slice(from, place.start),
    text.slice(place.start, end),
    text.slice(end, to),
  ].map(printable);
  const [lead, trail] = [from > whole.start ? '…' : '', to < Math.max(whole.end, place.end) ? '…' : ''];
  const lines = isMarked
    ? underlined(lead + before, span, after + trail, width)
    : underlined(lead + before + span + after + trail, '', '', width);
  return lines.map((line, at) => `  ${at === 0 ? place.language : '  '} │ ${line}`);
}

/** Both sentences of a finding, with its span marked, and the other side's where that is less than the whole. */
export function showFinding(
  alignment: Alignment,
  { bead, place, counterpart }: Finding,
  columns: number,
): string[] {
  const other = locate(alignment, bead, counterpart.language);
  const isPart = counterpart.end - counterpart.start < other.end - other.start;
  return LANGUAGES.flatMap((language) =>
    showPlace(
      alignment,
      bead,
      language === place.language ? place : counterpart,
      language === place.language || isPart,
      Math.max(20, columns - 8),
    ),
  );
}
