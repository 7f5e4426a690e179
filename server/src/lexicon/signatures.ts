// Non-aligned signatures: Shezaf and Rappoport 2010, "Bilingual Lexicon Generation Using Non-Aligned
// Signatures", section 3.
// Departures, since a translator's reference texts are far smaller than the paper's corpora: function words are
// dropped before the window is laid, and PMI is discounted for rare meetings (Pantel and Lin 2002).
import { detach } from '../text/characters';
import { keepHighest } from '../text/collections';

/** k and N of section 4.1.5. */
const WINDOW = 4;
export const SIGNATURE_SIZE = 200;
/** With fewer uses a word's neighbours are an accident. */
export const LEAST_USES = 5;

const BOUNDARY = 0;

/** A word's neighbours with the highest PMI. */
export type Signature = ReadonlyMap<string, number>;

/** The content words of a body of text in one language, at four bytes each. */
export class Corpus {
  private readonly ids = new Map<string, number>();
  private readonly words = [''];
  private readonly counts = [0];
  private stream = new Uint32Array(1 << 12);
  private length = 1;
  private index: { starts: Uint32Array; places: Uint32Array; meetings: Uint32Array } | undefined;

  /** How many words it holds. */
  size = 0;

  /** Adds a stretch of text that no window may run out of. */
  add(words: readonly string[]): void {
    if (this.length + words.length + 1 > this.stream.length) {
      const grown = new Uint32Array(Math.ceil((this.length + words.length) * 1.5));
      grown.set(this.stream);
      this.stream = grown;
    }
    for (const word of words) {
      let id = this.ids.get(word);
      if (id === undefined) {
        id = this.words.push(detach(word)) - 1;
        this.ids.set(this.words[id], id);
        this.counts.push(0);
      }
      this.counts[id]++;
      this.stream[this.length++] = id;
    }
    this.stream[this.length++] = BOUNDARY;
    this.size += words.length;
    this.index = undefined;
  }

  count(word: string): number {
    return this.counts[this.ids.get(word) ?? BOUNDARY];
  }

  get vocabulary(): readonly string[] {
    return this.words.slice(1);
  }

  /** The signature of a word, or of a term of several; empty if it has too few uses. */
  signature(term: readonly string[]): Signature {
    const { starts, places, meetings } = (this.index ??= this.indexPlaces());
    const { stream, counts } = this;
    const ids = term.map((word) => this.ids.get(word) ?? -1);
    if (ids.length === 0 || ids.includes(-1)) return new Map();
    const met: number[] = [];
    let uses = 0;
    for (const place of places.subarray(starts[ids[0]], starts[ids[0] + 1])) {
      if (ids.length > 1 && ids.some((id, offset) => stream[place + offset] !== id)) continue;
      uses++;
      for (let step = -1; step <= 1; step += 2)
        for (
          let at = step < 0 ? place - 1 : place + ids.length, left = WINDOW;
          left > 0 && stream[at] !== BOUNDARY;
          at += step, left--
        )
          if (meetings[stream[at]]++ === 0) met.push(stream[at]);
    }
    const scored = met.map((id): [number, number] => {
      const together = meetings[id];
      const rarer = Math.min(uses, counts[id]);
      meetings[id] = 0;
      const pmi = Math.log((together * this.size) / (uses * counts[id]));
      return [id, ids.includes(id) ? 0 : pmi * (together / (together + 1)) * (rarer / (rarer + 1))];
    });
    if (uses < LEAST_USES) return new Map();
    const top = scored
      .filter(([, pmi]) => pmi > 0)
      .sort((a, b) => b[1] - a[1])
      .slice(0, SIGNATURE_SIZE);
    return new Map(top.map(([id, pmi]) => [this.words[id], pmi]));
  }

  private indexPlaces(): NonNullable<Corpus['index']> {
    const starts = new Uint32Array(this.counts.length + 2);
    this.counts.forEach((count, id) => (starts[id + 2] = starts[id + 1] + count));
    const places = new Uint32Array(this.size);
    for (let at = 0; at < this.length; at++)
      if (this.stream[at] !== BOUNDARY) places[starts[this.stream[at] + 1]++] = at;
    return { starts, places, meetings: new Uint32Array(this.counts.length) };
  }
}

/** The bridging lexicon L: the English words that a Chinese word may translate. */
export type Bridge = (chinese: string) => readonly string[];

/** For each English word that translates a word of a Chinese signature, the highest PMI of those words. */
function translated(chinese: Signature, bridge: Bridge): Signature {
  const translations = new Map<string, number>();
  for (const [word, pmi] of chinese)
    for (const translation of bridge(word)) keepHighest(translations, translation, pmi);
  return translations;
}

/** The paper's NAS: how many words of the English signature have a translation in the Chinese one, over N. */
export function nonAlignedSimilarity(english: Signature, chinese: Signature, bridge: Bridge): number {
  const translations = translated(chinese, bridge);
  return [...english.keys()].filter((word) => translations.has(word)).length / SIGNATURE_SIZE;
}

/**
 * The score that Duizhao uses, which ranks better than NAS on small texts: the cosine of two signatures as vectors
 * of PMI. As in NAS, their words are not aligned, so one Chinese word may count twice and the result is capped at 1.
 */
export function signatureCosine(english: Signature, chinese: Signature, bridge: Bridge): number {
  const translations = translated(chinese, bridge);
  let product = 0;
  for (const [word, pmi] of english) product += pmi * (translations.get(word) ?? 0);
  return (
    product && Math.min(1, product / (Math.hypot(...english.values()) * Math.hypot(...chinese.values())))
  );
}
