// The translator's corrections name text, not positions, so they follow it through edits and checkouts.
import type { LinkConstraints } from '../align/words/constraints';
import { formerSentence } from '../documents/formerText';
import { collapse } from '../text/characters';
import type { Passage } from '../text/passage';
import { oncePerSentence } from '../text/sentences';
import { indexesOf } from '../text/spans';
import { bySide, LANGUAGES, type Sentence, type Sides, type Span } from '../text/types';
import { followPlace, likeness, placesOf, REVISED, squeeze } from './revisions';

export interface WordReference {
  readonly sentence: string;
  readonly text: string;
  /** Which time `text` stands in the sentence, from 1. */
  readonly occurrence: number;
}

export interface SentenceReference {
  readonly sentence: string;
  /** The sentence before it, which tells repeated sentences apart. */
  readonly after: string;
}

export interface Acceptance extends Sides<string> {
  readonly code: string;
  /** The words that were flagged. */
  readonly text: string;
}

export type LinkCorrection = Sides<WordReference>;

export interface Corrections {
  readonly links: readonly LinkCorrection[];
  readonly unlinks: readonly LinkCorrection[];
  readonly pins: readonly Sides<SentenceReference>[];
  readonly accepted: readonly Acceptance[];
}

export const NO_CORRECTIONS: Corrections = { links: [], unlinks: [], pins: [], accepted: [] };

/** What corrections know a sentence by. Wrapping and spacing do not change it. */
export const identityOf = oncePerSentence(({ text }) => collapse(text));

/** The reading of a sentence that a stored name is of: today's, or the first release's. */
export function readingNamed(sentence: Sentence, name: string): Sentence | undefined {
  return [sentence, formerSentence(sentence)].find((reading) => identityOf(reading) === name);
}

/** Every run of a sentence's tokens that reads `text`. A run may begin or end inside a token, if the cut has changed. */
function occurrences(sentence: Sentence, text: string): Span[] {
  const pieces = sentence.tokens.map(({ start, end }) => squeeze(sentence.text.slice(start, end)));
  const owners = pieces.flatMap((piece, token) => Array<number>(piece.length).fill(token));
  const [whole, wanted] = [pieces.join(''), squeeze(text)];
  const found: Span[] = [];
  for (let at = wanted ? whole.indexOf(wanted) : -1; at >= 0; at = whole.indexOf(wanted, at + 1)) {
    const [first, last] = [owners[at], owners[at + wanted.length - 1]];
    const splitsWord = (inside: number, outside: number): boolean =>
      owners[inside] === owners[outside] && /[A-Za-z]/.test(whole[inside]);
    if (!splitsWord(at, at - 1) && !splitsWord(at + wanted.length - 1, at + wanted.length))
      found.push({ start: first, end: last + 1 });
  }
  return found;
}

function firstTokenOf(passage: Passage, sentence: number): number {
  return passage.sentences.slice(0, sentence).reduce((count, { tokens }) => count + tokens.length, 0);
}

/** Names the tokens from `first` to `last` of a passage, as far as they are in one sentence. */
export function referTo(passage: Passage, first: number, last = first): WordReference {
  const index = passage.sentenceOf(first);
  const sentence = passage.sentences[index];
  const offset = firstTokenOf(passage, index);
  const text = passage.quote(passage.spanOf(first, Math.min(last, offset + sentence.tokens.length - 1)));
  const occurrence = occurrences(sentence, text).findIndex(({ start }) => start === first - offset) + 1;
  return { sentence: identityOf(sentence), text, occurrence };
}

/** The tokens that a reference names in its own sentence, or else in whatever the passage now reads. */
function resolve(passage: Passage, { sentence: stored, text, occurrence }: WordReference): number[] {
  const { sentences } = passage;
  const tokensOf = (index: number, run: Span | undefined): number[] =>
    run ? indexesOf(run).map((token) => token + firstTokenOf(passage, index)) : [];
  for (const [index, sentence] of sentences.entries()) {
    const reading = readingNamed(sentence, stored);
    if (reading) return tokensOf(index, occurrences(reading, text).at(occurrence - 1));
  }
  const now = sentences.flatMap((sentence, index) =>
    occurrences(sentence, text).map((run) => ({
      tokens: tokensOf(index, run),
      before: squeeze(sentence.text.slice(0, sentence.tokens[run.start].start)),
      after: squeeze(sentence.text.slice(sentence.tokens[run.end - 1].end)),
    })),
  );
  return followPlace(placesOf(text, stored), occurrence - 1, now)?.tokens ?? [];
}

const isRevisionOf = ({ sentence: stored, text }: WordReference, sentence: Sentence): boolean =>
  identityOf(sentence).includes(text) && likeness(stored, sentence.text) >= REVISED;

/** The link corrections of which neither sentence stands as it was. */
export function displacedLinks(
  texts: Sides<readonly Sentence[]>,
  { links, unlinks }: Corrections,
): Set<LinkCorrection> {
  const displaced = new Set([...links, ...unlinks]);
  for (const language of LANGUAGES) {
    if (displaced.size === 0) break;
    const missing = new Set([...displaced].map((link) => link[language].sentence));
    for (const sentence of texts[language]) {
      missing.delete(identityOf(sentence));
      missing.delete(identityOf(formerSentence(sentence)));
    }
    for (const link of displaced) if (!missing.has(link[language].sentence)) displaced.delete(link);
  }
  return displaced;
}

/**
 * The tokens that a link correction names in a bead. While one of its sentences stands, the other may be rewritten
 * at will. Only a displaced one goes by likeness, so that none spreads to a sentence that merely resembles its own.
 */
export function resolveLink(
  bead: Sides<Passage>,
  link: LinkCorrection,
  displaced?: ReadonlySet<LinkCorrection>,
): Sides<number[]> | undefined {
  const isHere = displaced?.has(link)
    ? LANGUAGES.every((side) => bead[side].sentences.some((sentence) => isRevisionOf(link[side], sentence)))
    : LANGUAGES.some((side) => bead[side].sentences.some((each) => readingNamed(each, link[side].sentence)));
  const tokens = isHere ? bySide((side) => resolve(bead[side], link[side])) : undefined;
  return tokens?.en.length && tokens.zh.length ? tokens : undefined;
}

export function correctedLinks(
  bead: Sides<Passage>,
  { links, unlinks }: Corrections,
  displaced?: ReadonlySet<LinkCorrection>,
): LinkConstraints {
  const cells = (corrections: readonly LinkCorrection[]): Sides<number>[] =>
    corrections.flatMap((correction) => {
      const tokens = resolveLink(bead, correction, displaced);
      return tokens?.zh.flatMap((zh) => tokens.en.map((en) => ({ en, zh }))) ?? [];
    });
  return {
    required: cells(links).map((cell) => ({ ...cell, confidence: 1, origin: 'correction' })),
    forbidden: cells(unlinks),
  };
}

/** Tells the sentences whose word links can differ between two lists of link corrections. */
export function affectedByLinks(
  before: readonly (readonly LinkCorrection[])[],
  after: readonly (readonly LinkCorrection[])[],
): ((sentence: Sentence) => boolean) | undefined {
  const [old, current] = [before, after].map(
    (lists) =>
      new Map(lists.flatMap((list, kind) => list.map((link) => [JSON.stringify([kind, link]), link]))),
  );
  const changed = [...old, ...current].filter(([key]) => old.has(key) !== current.has(key));
  if (changed.length === 0) return undefined;
  return (sentence) =>
    changed.some(
      ([, { en, zh }]) =>
        readingNamed(sentence, zh.sentence) ||
        readingNamed(sentence, en.sentence) ||
        isRevisionOf(en, sentence),
    );
}
