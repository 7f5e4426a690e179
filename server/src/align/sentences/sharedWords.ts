// Dictionary evidence for beads. Each word is taken either to have a match on the other side, or not; a
// match counts for more the rarer it would be by chance in this document.
import type { WordPairs } from '../../lexicon/lexicon';
import { Passage } from '../../text/passage';
import type { Language, Sides } from '../../text/types';
import { strengthOf, WIDTH, type EvidenceReader } from '../evidence/evidence';
import { LONGEST } from './shapes';
import type { Window } from './windows';
import type { WindowText } from './windowText';

const LEAST_STRENGTH = 0.06;
/** Even the rarest word finds some weak match now and then. */
const LEAST_FREQUENCY = 0.0004;
/** Chinese sentences that share one index of English words. */
const BLOCK = 5;

/** The matches of one pair of sentences, three numbers each: the two tokens and the odds against chance. */
export type Matches = readonly number[];

const NONE: Matches = [];

export class SharedWords {
  /** For each English sentence, the Chinese ones that it is compared with. */
  private readonly firsts: Int32Array;
  private readonly cells: Int32Array;
  private readonly matches: (number[] | undefined)[];
  /** By cell, then by how many sentences of the other side are taken. */
  private readonly evidence: Sides<Float32Array>;
  private readonly best: Float32Array;
  private readonly sentenceOf: Int32Array;

  constructor(
    private readonly texts: Sides<WindowText>,
    { lowest, highest }: Window,
    reader: EvidenceReader,
    recurring: WordPairs,
    private readonly isQuick = false,
  ) {
    const { en, zh } = texts;
    this.firsts = Int32Array.from(en.sentences, (_, i) => Math.max(0, lowest[i] - 1));
    this.cells = new Int32Array(en.count + 1);
    for (let i = 0; i < en.count; i++)
      this.cells[i + 1] = this.cells[i] + Math.min(zh.count, highest[i + 1] + 1) - this.firsts[i];
    const size = this.cells[en.count];
    this.matches = new Array<undefined>(size).fill(undefined);
    this.evidence = {
      en: new Float32Array(size * LONGEST.zh).fill(NaN),
      zh: new Float32Array(size * LONGEST.en).fill(NaN),
    };
    this.best = new Float32Array(Math.max(en.frequencies.length, zh.frequencies.length));
    this.sentenceOf = new Int32Array(en.frequencies.length);
    for (let i = 0; i < en.count; i++) this.sentenceOf.fill(i, en.tokenStarts[i], en.tokenStarts[i + 1]);
    for (let j = 0; j < zh.count; j += BLOCK)
      this.readBlock(j, Math.min(zh.count, j + BLOCK), reader, recurring);
  }

  /** Tokens are numbered through the window. */
  between(i: number, j: number): Matches {
    const cell = this.cellOf(i, j);
    return cell < 0 ? NONE : (this.matches[cell] ?? NONE);
  }

  /** The log odds that one sentence's words are rendered in `count` sentences of the other side. */
  logOdds(language: Language, sentence: number, first: number, count: number): number {
    const isEnglish = language === 'en';
    const cell = isEnglish ? this.cellOf(sentence, first) : this.cellOf(first, sentence);
    const cache = isEnglish ? this.evidence.en : this.evidence.zh;
    const slot = cell * (isEnglish ? LONGEST.zh : LONGEST.en) + count - 1;
    if (cell >= 0 && !Number.isNaN(cache[slot])) return cache[slot];

    const { best } = this;
    const { tokenStarts, expectations } = isEnglish ? this.texts.en : this.texts.zh;
    const side = isEnglish ? 0 : 1;
    for (let other = first; other < first + count; other++) {
      const matches = isEnglish ? this.between(sentence, other) : this.between(other, sentence);
      for (let at = 0; at < matches.length; at += 3)
        best[matches[at + side]] = Math.max(best[matches[at + side]], matches[at + 2]);
    }
    const words = (isEnglish ? this.texts.zh : this.texts.en).wordCount(first, count);
    const total = Math.fround(
      takeLogOdds(best, expectations, tokenStarts[sentence], tokenStarts[sentence + 1], words),
    );
    if (cell >= 0) cache[slot] = total;
    return total;
  }

  private cellOf(i: number, j: number): number {
    const cell = this.cells[i] + j - this.firsts[i];
    return j >= this.firsts[i] && cell < this.cells[i + 1] ? cell : -1;
  }

  private readBlock(from: number, to: number, reader: EvidenceReader, recurring: WordPairs): void {
    const { en, zh } = this.texts;
    let first = 0;
    while (first < en.count && this.firsts[first] + this.cells[first + 1] - this.cells[first] <= from)
      first++;
    let end = first;
    while (end < en.count && this.firsts[end] < to) end++;
    reader.index(new Passage(en.sentences.slice(first, end)), true);
    const offset = en.tokenStarts[first];
    const { sentenceOf } = this;
    for (let j = from; j < to; j++) {
      const sentence = zh.sentences[j];
      const profiles = reader.lexicon.profiles.ofChinese(sentence);
      for (let position = 0; position < profiles.length; position++) {
        const chinese = zh.tokenStarts[j] + position;
        if (zh.expectations[chinese] === 0) continue;
        reader.read(sentence, position, profiles[position], recurring, this.isQuick);
        for (let at = 0; at < reader.touchedCount; at++) {
          const word = reader.touched[at];
          const cell = this.cellOf(sentenceOf[offset + word], j);
          const strength = cell < 0 ? 0 : strengthOf(reader.channels, word * WIDTH);
          if (strength < LEAST_STRENGTH) continue;
          const chance = Math.max(en.frequencies[offset + word], zh.frequencies[chinese]) + LEAST_FREQUENCY;
          (this.matches[cell] ??= []).push(offset + word, chinese, (strength * Math.sqrt(strength)) / chance);
        }
      }
    }
  }
}

/** Sums the evidence of a run of tokens from their best matches among `words` others, and clears `best`. */
export function takeLogOdds(
  best: Float32Array,
  expectations: Float32Array,
  start: number,
  end: number,
  words: number,
): number {
  let total = 0;
  let product = 1;
  for (let token = start; token < end; token++) {
    product *= 1 + expectations[token] * (best[token] / (words + 2) - 1);
    best[token] = 0;
    // One logarithm for many words, but before the product can overflow.
    if ((token & 31) === 31) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}
