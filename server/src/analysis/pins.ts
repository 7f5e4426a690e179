// Finds the sentences that the translator has pinned together.
import type { Point } from '../align/sentences/chain';
import { formerSentence } from '../documents/formerText';
import { best, obtain } from '../text/collections';
import { bySide, LANGUAGES, type Language, type Sentence, type Sides } from '../text/types';
import { identityOf, readingNamed, type Corrections, type SentenceReference } from './corrections';
import { likeness, REVISED } from './revisions';

export interface PlacedPin extends Point {
  readonly pin: Corrections['pins'][number];
}

/** A pin in the wrong place spoils a whole stretch, so with no neighbour to vouch for it a revision must be this alike. */
const SURELY_REVISED = 0.8;

/** A pin whose sentence is gone is looked for at every keystroke. */
const likenesses = new WeakMap<SentenceReference, WeakMap<Sentence, number>>();

export function referToSentence(sentences: readonly Sentence[], index: number): SentenceReference {
  return { sentence: identityOf(sentences[index]), after: index > 0 ? identityOf(sentences[index - 1]) : '' };
}

/** What an edit has made of a pinned sentence. */
function revisionOf(sentences: readonly Sentence[], reference: SentenceReference): number | undefined {
  const known = obtain(likenesses, reference, () => new WeakMap<Sentence, number>());
  const likenessAt = (at: number): number =>
    obtain(known, sentences[at], (sentence) => likeness(reference.sentence, sentence.text));
  const candidates: number[] = [];
  for (let at = 0; at < sentences.length; at++) if (likenessAt(at) >= REVISED) candidates.push(at);
  const neighbourAt = (at: number): number => likeness(reference.after, referToSentence(sentences, at).after);
  const inPlace = best(
    candidates.filter((at) => neighbourAt(at) >= REVISED),
    (at) => likenessAt(at) + neighbourAt(at),
  );
  return (
    inPlace ??
    (candidates.length === 1 && likenessAt(candidates[0]) >= SURELY_REVISED ? candidates[0] : undefined)
  );
}

/** The pins that apply, in order. Where two cross, the later correction holds. */
export function placePins(texts: Sides<readonly Sentence[]>, { pins }: Corrections): PlacedPin[] {
  if (pins.length === 0) return [];
  const places = bySide((language) => {
    const found = new Map(pins.map((pin): [string, number[]] => [pin[language].sentence, []]));
    texts[language].forEach((sentence, at) => {
      const former = formerSentence(sentence);
      found.get(identityOf(sentence))?.push(at);
      if (identityOf(former) !== identityOf(sentence)) found.get(identityOf(former))?.push(at);
    });
    return found;
  });
  const place = (language: Language, reference: SentenceReference): number | undefined => {
    const same = places[language].get(reference.sentence) ?? [];
    if (same.length === 1) return same[0];
    return (
      same.find((at) =>
        at > 0 ? readingNamed(texts[language][at - 1], reference.after) : reference.after === '',
      ) ?? revisionOf(texts[language], reference)
    );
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
