// A translation that keeps to the lines of its source may leave those of some paragraphs free, to be filled later.
import { obtain } from '../text/collections';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../text/types';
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

/** Whether a sentence begins a paragraph, or a line of a text that may have a sentence a line. */
export function opensLine({ text, sentences, starts }: ProseDocument, sentence: number): boolean {
  return sentences.at(sentence)?.opensBlock === true || text[starts[sentence] - 1] === '\n';
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

interface Paragraphs {
  /** Where each line starts. */
  readonly lines: readonly number[];
  /** The first sentence and the line of each paragraph. */
  readonly firsts: { first: number; line: number }[];
}

function paragraphsOf(document: ProseDocument): Paragraphs {
  const lines = lineStartsOf(document.text);
  const firsts: Paragraphs['firsts'] = [];
  const { starts } = document;
  for (let first = 0, line = 0, taken = -1; first < starts.length; first++) {
    while (line + 1 < lines.length && lines[line + 1] <= starts[first]) line++;
    // In this order, a book's sentences and text are seldom read.
    if (line !== taken && ((line > 0 && starts[first] === lines[line]) || opensLine(document, first)))
      firsts.push({ first, line: (taken = line) });
  }
  return { lines, firsts };
}

function freeLinesIn(
  documents: Sides<ProseDocument>,
  paragraphs: Sides<Paragraphs>,
  language: Language,
): FreeLine[] {
  const [own, other] = [documents[language], documents[otherLanguage(language)]];
  const [{ lines, firsts: written }, all] = [
    paragraphs[language],
    paragraphs[otherLanguage(language)].firsts,
  ];
  const isBlank = (line: number): boolean => own.text.slice(lines[line], lines[line + 1]).trim() === '';
  const free: FreeLine[] = [];
  let passed = 0;
  for (const [at, { first, line }] of all.entries()) {
    if (passed === written.length) break;
    if (line === written[passed].line) passed++;
    else if (line < written[passed].line && isBlank(line)) {
      const sentences = { start: first, end: all.at(at + 1)?.first ?? other.sentences.length };
      free.push({ language, offset: lines[line], next: written[passed].first, sentences });
    } else return [];
  }
  return passed === written.length && passed + free.length > 2 ? free : [];
}

/** An edit leaves the other side as it is. */
const known = new WeakMap<ProseDocument, Paragraphs>();

/** In order. There are none unless every paragraph of one side stands on the line of one of the other's. */
export function freeLinesOf(documents: Sides<ProseDocument>): FreeLine[] {
  if (LANGUAGES.some((language) => documents[language].units)) return [];
  const paragraphs = bySide((language) => obtain(known, documents[language], paragraphsOf));
  return LANGUAGES.flatMap((language) => freeLinesIn(documents, paragraphs, language));
}
