// A translation that keeps to the lines of its source may leave those of some paragraphs free, to be filled later.
import { LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../text/types';
import type { ProseDocument } from './document';

/** The room for one paragraph. */
export interface FreeLine {
  /** The side that has the room, where its line starts, and the number of the sentence after it. */
  readonly language: Language;
  readonly offset: number;
  readonly next: number;
  /** The paragraph's sentences, on the other side. */
  readonly sentences: Span;
}

/** One blank line only parts two paragraphs, or stands for a line that was joined to the one before. */
const ROOM = /^[ \t\r]*\n[ \t\r]*\n[ \t\r]*\S|\n[ \t\r]*\n[ \t\r]*\n[ \t\r]*\S/;

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

/** The first sentence and the line of each paragraph. */
function paragraphsOf(
  { sentences, starts }: ProseDocument,
  lines: readonly number[],
): { first: number; line: number }[] {
  let line = 0;
  return sentences.flatMap(({ opensBlock }, first) => {
    while (lines[line + 1] <= starts[first]) line++;
    return opensBlock ? { first, line } : [];
  });
}

function freeLinesIn(documents: Sides<ProseDocument>, language: Language): FreeLine[] {
  const [own, other] = [documents[language], documents[otherLanguage(language)]];
  if (own.units ?? !ROOM.test(own.text)) return [];
  const lines = lineStartsOf(own.text);
  const [written, all] = [paragraphsOf(own, lines), paragraphsOf(other, lineStartsOf(other.text))];
  const isBlank = (line: number): boolean =>
    line >= 0 && own.text.slice(lines[line], lines[line + 1]).trim() === '';
  const free: FreeLine[] = [];
  let passed = 0;
  for (const [at, { first, line }] of all.entries()) {
    if (passed === written.length) break;
    if (line === written[passed].line) passed++;
    else if (line < written[passed].line && isBlank(line) && (isBlank(line - 1) || isBlank(line + 1))) {
      const sentences = { start: first, end: all.at(at + 1)?.first ?? other.sentences.length };
      free.push({ language, offset: lines[line], next: written[passed].first, sentences });
    } else return [];
  }
  return passed === written.length && passed > 1 ? free : [];
}

/** In order. There are none unless every paragraph of one side stands on the line of one of the other's. */
export function freeLinesOf(documents: Sides<ProseDocument>): FreeLine[] {
  return LANGUAGES.flatMap((language) => freeLinesIn(documents, language));
}
