// The translator's corrections name text, not positions, so they follow it through edits and checkouts.
import { collapse } from '../text/characters';
import { groupBy, obtain } from '../text/collections';
import { indexesOf } from '../text/spans';
import { bySide, LANGUAGES, type Language, type Sentence, type Sides, type Span } from '../text/types';
import type { Passage } from './passage';
import type { Point } from './sentences/chain';
import type { LinkConstraints } from './words/constraints';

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

export interface Corrections {
  readonly links: readonly Sides<WordReference>[];
  readonly unlinks: readonly Sides<WordReference>[];
  readonly pins: readonly Sides<SentenceReference>[];
  readonly accepted: readonly Acceptance[];
}

export const NO_CORRECTIONS: Corrections = { links: [], unlinks: [], pins: [], accepted: [] };

const identities = new WeakMap<Sentence, string>();

/** What corrections know a sentence by. Wrapping and spacing do not change it. */
export function identityOf(sentence: Sentence): string {
  return obtain(identities, sentence, () => collapse(sentence.text));
}

/** Every run of a sentence's tokens that reads `text`. A run may begin or end inside a token, if the cut has changed. */
function occurrences(sentence: Sentence, text: string): Span[] {
  const squeeze = (written: string): string => written.replace(/[\s\u2063]/g, '');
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

/** The tokens of a passage that a reference names; none if its sentence is not there. */
export function resolve(passage: Passage, reference: WordReference): number[] {
  const index = passage.sentences.findIndex((sentence) => identityOf(sentence) === reference.sentence);
  const run =
    index < 0
      ? undefined
      : occurrences(passage.sentences[index], reference.text).at(reference.occurrence - 1);
  return run ? indexesOf(run).map((token) => token + firstTokenOf(passage, index)) : [];
}

export function referToSentence(sentences: readonly Sentence[], index: number): SentenceReference {
  return { sentence: identityOf(sentences[index]), after: index > 0 ? identityOf(sentences[index - 1]) : '' };
}

export function correctedLinks(bead: Sides<Passage>, { links, unlinks }: Corrections): LinkConstraints {
  const cells = (corrections: Corrections['links']): Sides<number>[] =>
    corrections.flatMap((correction) => {
      const english = resolve(bead.en, correction.en);
      return english.length
        ? resolve(bead.zh, correction.zh).flatMap((zh) => english.map((en) => ({ en, zh })))
        : [];
    });
  return {
    required: cells(links).map((cell) => ({ ...cell, confidence: 1, origin: 'correction' })),
    forbidden: cells(unlinks),
  };
}

export interface PlacedPin extends Point {
  readonly pin: Corrections['pins'][number];
}

/** The pins that apply, in order. Where two cross, the later correction holds. */
export function placePins(texts: Sides<readonly Sentence[]>, { pins }: Corrections): PlacedPin[] {
  if (pins.length === 0) return [];
  const places = bySide((language) => {
    const wanted = new Set(pins.map((pin) => pin[language].sentence));
    const found: number[] = [];
    texts[language].forEach((sentence, at) => wanted.has(identityOf(sentence)) && found.push(at));
    return groupBy(found, (at) => identityOf(texts[language][at]));
  });
  const place = (language: Language, { sentence, after }: SentenceReference): number | undefined => {
    const candidates = places[language].get(sentence) ?? [];
    return candidates.length === 1
      ? candidates[0]
      : candidates.find((at) => referToSentence(texts[language], at).after === after);
  };
  const placed: PlacedPin[] = [];
  for (const pin of pins.toReversed()) {
    const [en, zh] = LANGUAGES.map((language) => place(language, pin[language]));
    if (
      en !== undefined &&
      zh !== undefined &&
      placed.every((other) => (other.en - en) * (other.zh - zh) >= 0)
    )
      placed.push({ en, zh, pin });
  }
  return placed.sort((a, b) => a.en - b.en || a.zh - b.zh);
}

/** Tells the sentences whose word links a change of corrections can affect. */
export function affectedByCorrections(
  before: Corrections,
  after: Corrections,
): (sentence: Sentence) => boolean {
  const describe = ({ links, unlinks }: Corrections): Map<string, string> =>
    new Map(
      [links, unlinks].flatMap((list, kind) =>
        list.map((link) => [JSON.stringify([kind, link]), link.en.sentence] as const),
      ),
    );
  const [old, current] = [describe(before), describe(after)];
  const changed = new Set(
    [...old, ...current].filter(([key]) => old.has(key) !== current.has(key)).map(([, sentence]) => sentence),
  );
  return (sentence) => changed.size > 0 && changed.has(identityOf(sentence));
}
