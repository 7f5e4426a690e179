// Where a span of a view is in the file itself, for a reader who opens that.
import { TextDocument, type Position } from 'vscode-languageserver-textdocument';
import type { View } from '../documents/containers/container';
import { LINE_BREAK, MARK } from '../documents/marks';
import type { Span } from '../text/types';

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

const NOT_AS_WRITTEN = new RegExp(`${MARK.source.replaceAll('(', '(?:')}|[${LINE_BREAK}&<>"'\\\\\\t]`);

/** The words are looked for as they are written. Where a file breaks them up otherwise, all of the unit is given. */
function within(written: string, line: string, { start, end }: Span): Span {
  const pieces = line.slice(start, end).split(NOT_AS_WRITTEN).filter(Boolean);
  const whole = { start: 0, end: written.length };
  if (pieces.length === 0) return whole;
  const text = written.replace(/<[^<>]*>/g, (tag) => '\0'.repeat(tag.length));
  let first = -1;
  for (let earlier = line.slice(0, start).split(pieces[0]).length; earlier > 0; earlier--) {
    first = text.indexOf(pieces[0], first + 1);
    if (first < 0) return whole;
  }
  let last = first;
  for (const piece of pieces) {
    last = text.indexOf(piece, last);
    if (last < 0) return whole;
    last += piece.length;
  }
  return { start: first, end: last };
}

/** A binary file has no lines, so there a range stays that of the view. */
export function placesInFile(view: View | undefined): (range: Range) => Range {
  if (!view?.places) return (range) => range;
  const { text, spans } = view.places;
  const document = TextDocument.create('', '', 0, text);
  const locate = (line: number, span: Span): Span => {
    const unit = spans.at(line) ?? { start: 0, end: 0 };
    const found = within(text.slice(unit.start, unit.end), view.lines[line] ?? '', span);
    return { start: unit.start + found.start, end: unit.start + found.end };
  };
  return ({ start, end }) => {
    const isOneLine = start.line === end.line;
    const first = locate(start.line, { start: start.character, end: isOneLine ? end.character : Infinity });
    const last = isOneLine ? first : locate(end.line, { start: 0, end: end.character });
    return {
      start: document.positionAt(first.start),
      end: document.positionAt(Math.max(first.end, last.end)),
    };
  };
}
