// The beads of a job as units of a memory: which are finished, and how they are written.
import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import { hasPhraseLeft } from '../checks/facts/leftWords';
import { hasWords } from '../checks/places';
import { breaksOff } from '../checks/progress';
import { isProse, isStanding } from '../checks/standing';
import { unitStateOf } from '../checks/unitStates';
import type { ProseDocument } from '../documents/document';
import { writtenSpan } from '../documents/mappedText';
import { isOfView } from '../documents/viewLines';
import { dominantLanguage, unwrap } from '../text/characters';
import { otherLanguage, type Language, type Sentence, type Span } from '../text/types';

/** Whether some of the source still stands in the translation. A name or a reference does so on purpose. */
function hasSourceLeft(bead: Bead, source: Language): boolean {
  const { sentences, tokens } = bead[otherLanguage(source)];
  if (isStanding(bead, source)) return isProse(tokens, source);
  const isCopy = (sentence: Sentence): boolean =>
    dominantLanguage(sentence.text) === source &&
    isProse(sentence.tokens, source) &&
    bead[source].sentences.some(({ text }) => text === sentence.text);
  return sentences.some(isCopy) || hasPhraseLeft(bead, source);
}

export const isTranslated = (bead: Bead, source: Language): boolean =>
  bead.isMatch && !isStanding(bead, source);

/** It has words to translate, and in their place nothing, a copy, or a tool's guess. */
export function isUntranslated(alignment: Alignment, at: number, source: Language): boolean {
  const [bead, state] = [alignment.beads[at], unitStateOf(alignment, at, source)];
  if (state === 'spare' || state === 'muted' || !hasWords(bead, source)) return false;
  return state === 'draft' || !isTranslated(bead, source);
}

/** Lists and captions often drop their full stops. A sentence has been broken off where the translating stops. */
function isBrokenOff({ beads }: Alignment, at: number, source: Language): boolean {
  if (!breaksOff(beads[at], source)) return false;
  if (at + 1 < beads.length) return !isTranslated(beads[at + 1], source);
  return beads[at][source].sentences[0].block === 'paragraph' && at > 0 && !breaksOff(beads[at - 1], source);
}

export function isFinished(alignment: Alignment, at: number, source: Language): boolean {
  const [bead, state] = [alignment.beads[at], unitStateOf(alignment, at, source)];
  if (!bead.isMatch || state === 'draft' || hasSourceLeft(bead, source)) return false;
  // A unit is whole, with a full stop or without.
  return state !== undefined || !isBrokenOff(alignment, at, source);
}

export const isWorthKeeping = (alignment: Alignment, at: number, source: Language): boolean =>
  isTranslated(alignment.beads[at], source) && isFinished(alignment, at, source);

/** Where some sentences are written, with the markup that closes the last. Undefined if they are none. */
function spanOfSentences({ sentences, starts }: ProseDocument, { start, end }: Span): Span | undefined {
  if (end <= start) return undefined;
  const { text, markup } = sentences[end - 1];
  const closing = markup.filter((each) => each.start <= text.length);
  return { start: starts[start], end: writtenSpan({ start: starts[end - 1], text, markup: closing }).end };
}

/** Some sentences as a line of a memory. Only a view's markup is kept, since it means the same in any view. */
export function lineOfSentences(document: ProseDocument, sentences: Span, language: Language): string {
  const span = spanOfSentences(document, sentences);
  if (span && isOfView(document)) return unwrap(document.text.slice(span.start, span.end));
  const texts = document.sentences.slice(sentences.start, sentences.end).map(({ text }) => unwrap(text));
  return texts.join(language === 'en' ? ' ' : '');
}

function sentencesOf({ firsts }: Alignment, { start, end }: Span, language: Language): Span {
  return { start: firsts[language][start], end: firsts[language][end] };
}

export function writtenSpanOf(alignment: Alignment, beads: Span, language: Language): Span | undefined {
  return spanOfSentences(alignment.documents[language], sentencesOf(alignment, beads, language));
}

export function lineOf(alignment: Alignment, beads: Span, language: Language): string {
  return lineOfSentences(alignment.documents[language], sentencesOf(alignment, beads, language), language);
}

export const only = (index: number): Span => ({ start: index, end: index + 1 });
