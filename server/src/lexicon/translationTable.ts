import { stem } from '../text/englishTagger';
import { functionWord } from '../text/functionWords';
import type { Sides, Token } from '../text/types';
import { StringTable } from './stringTable';
import type { Rows } from './tables';

export interface Vocabulary {
  readonly strings: Uint8Array;
  readonly counts: Uint32Array;
  /** The share of its uses in which the word had a counterpart, in `UNIT`s. */
  readonly linkRates: Uint8Array;
}

/** Translation probabilities learned from parallel text. Each value packs both directions. */
export interface TranslationData {
  readonly english: Vocabulary;
  readonly chinese: Vocabulary;
  readonly characters: Vocabulary;
  /** Chinese word → English key. */
  readonly byWord: Rows;
  /** Character → English key. */
  readonly byCharacter: Rows;
}

/** Steps of the logarithmic scale on which a probability takes one byte. */
const STEPS_PER_NAT = 24;

export const PROBABILITIES = Float32Array.from({ length: 256 }, (_, code) =>
  code === 0 ? 0 : Math.exp((code - 255) / STEPS_PER_NAT),
);

/** The high byte is P(English | Chinese), and the low byte P(Chinese | English). */
export function packProbabilities(english: number, chinese: number): number {
  const code = (probability: number): number =>
    Math.max(0, Math.round(255 + STEPS_PER_NAT * Math.log(probability)));
  return (code(english) << 8) | code(chinese);
}

/** What an English word is counted as: inflections fall together, except those of function words. */
export function englishKey({ norm, lemma }: Pick<Token, 'norm' | 'lemma'>): string {
  return functionWord(norm) ? norm : stem(lemma);
}

export class TranslationTable {
  readonly english: StringTable;
  readonly chinese: StringTable;
  readonly characters: StringTable;
  readonly totals: { readonly en: number; readonly zh: number };
  /** By word: the probability of its likeliest translation, as a code of `PROBABILITIES`. */
  readonly likeliest: Sides<Uint8Array>;

  constructor(readonly data: TranslationData) {
    this.english = new StringTable(data.english.strings);
    this.chinese = new StringTable(data.chinese.strings);
    this.characters = new StringTable(data.characters.strings);
    const total = ({ counts }: Vocabulary): number => counts.reduce((all, count) => all + count, 1);
    this.totals = { en: total(data.english), zh: total(data.chinese) };
    const { starts, columns, values } = data.byWord;
    const { en, zh } = (this.likeliest = {
      en: new Uint8Array(this.english.size),
      zh: new Uint8Array(this.chinese.size),
    });
    for (let word = 0; word < zh.length; word++)
      for (let pair = starts[word]; pair < starts[word + 1]; pair++) {
        zh[word] = Math.max(zh[word], values[pair] >> 8);
        en[columns[pair]] = Math.max(en[columns[pair]], values[pair] & 255);
      }
  }
}
