import { possibleLemmas } from '../text/englishTagger';
import type { Span } from '../text/types';
import { readDefinitions, type Definition } from './definitions';
import { StringTable } from './stringTable';
import { columnsOf, findEntry, type Rows } from './tables';

/** An English *key* numbers either a stem or a phrase. */
export interface DictionaryData {
  /** Folded. */
  readonly headwords: Uint8Array;
  readonly definitions: Uint8Array;
  readonly idioms: Uint8Array;
  readonly stems: Uint8Array;
  /** Key → the stems that continue it as a phrase; `phraseKeys` has the longer phrase's key for each. */
  readonly phrases: Rows;
  readonly phraseKeys: Uint32Array;
  /** Headword → key, with how well it translates the headword. */
  readonly glosses: Rows;
  /** Whole glosses of up to four words. */
  readonly lemmas: Uint8Array;
  /** Lemma → headword, the most usual first. */
  readonly translations: Rows;
  /** Headword → lemma. */
  readonly equivalents: Rows;
  readonly relatedWords: Uint8Array;
  /** Related word → key. */
  readonly derivations: Rows;
  readonly synonyms: Rows;
  /** Related word → lemma. */
  readonly antonyms: Rows;
  /** By UTF-16 unit. */
  readonly morphemeWeights: Float32Array;
  readonly syllables: Uint8Array;
  /** UTF-16 unit → syllable. */
  readonly readings: Rows;
}

/** Longer headwords are proverbs and titles, which are not searched for inside a sentence. */
export const LONGEST_HEADWORD = 8;

/** The two-way English–Chinese dictionary. All look-ups take folded text. */
export class Dictionary {
  readonly headwords: StringTable;
  readonly stems: StringTable;
  readonly lemmas: StringTable;
  readonly relatedWords: StringTable;
  readonly syllables: StringTable;
  private definitions: StringTable | undefined;

  constructor(readonly data: DictionaryData) {
    this.headwords = new StringTable(data.headwords);
    this.stems = new StringTable(data.stems);
    this.lemmas = new StringTable(data.lemmas);
    this.relatedWords = new StringTable(data.relatedWords);
    this.syllables = new StringTable(data.syllables);
  }

  get keyCount(): number {
    return this.data.phrases.starts.length - 1;
  }

  has(chinese: string): boolean {
    return this.headwords.find(chinese) >= 0;
  }

  isIdiom(chinese: string): boolean {
    return this.data.idioms[this.headwords.find(chinese)] === 1;
  }

  /** The key of a phrase that is one stem longer, or -1. */
  extendPhrase(key: number, stem: number): number {
    const entry = stem < 0 ? -1 : findEntry(this.data.phrases, key, stem);
    return entry < 0 ? -1 : this.data.phraseKeys[entry];
  }

  /** The Chinese translations of an English word or phrase, the most usual first. */
  translate(lemma: string, form = lemma, most = Infinity): string[] {
    const isLemma = (candidate: string): boolean => this.lemmas.find(candidate) >= 0;
    const forms =
      isLemma(lemma) || isLemma(form) ? [...new Set([lemma, form])] : possibleLemmas(form, isLemma);
    const ids: number[] = [];
    for (const each of forms)
      for (const id of columnsOf(this.data.translations, this.lemmas.find(each)))
        if (ids.length < most && !ids.includes(id)) ids.push(id);
    return ids.map((id) => this.headwords.at(id));
  }

  /** The English words and short phrases that translate a Chinese word. */
  translateBack(chinese: string): string[] {
    return Array.from(columnsOf(this.data.equivalents, this.headwords.find(chinese)), (id) =>
      this.lemmas.at(id),
    );
  }

  /** A Chinese word's definitions for a reader, the commonest reading first. */
  define(chinese: string): Definition[] {
    const id = this.headwords.find(chinese);
    return id < 0
      ? []
      : readDefinitions((this.definitions ??= new StringTable(this.data.definitions)).at(id));
  }

  /** Every dictionary word in `chinese`, whichever way it is cut. */
  wordsIn(chinese: string): Span[] {
    const words: Span[] = [];
    for (let start = 0; start < chinese.length; start++)
      for (let end = start + 1; end <= Math.min(chinese.length, start + LONGEST_HEADWORD); end++)
        if (this.has(chinese.slice(start, end))) words.push({ start, end });
    return words;
  }
}
