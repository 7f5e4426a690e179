// Dictionary evidence for beads. Each word is taken either to have a match on the other side, or not; a
// match counts for more the rarer it would be by chance in this document.
import type { WordPairs } from '../../lexicon/lexicon';
import { Passage } from '../../text/passage';
import type { Language, Sides, Span } from '../../text/types';
import type { Work } from '../../text/work';
import type { EvidenceReader } from '../evidence/evidence';
import { LONGEST } from './shapes';
import type { Window } from './windows';
import type { WindowText } from './windowText';

/** Weaker evidence is no match. Set by eye. */
const LEAST_STRENGTH = 0.06;
/** A cosine gives a strength that rises `from` there to `worth` at 1, and `least` is the weakest that is kept. */
const KINDRED = { from: 0.3, worth: 0.55, least: 0.04 };
/** Even the rarest word finds some weak match now and then. Set by eye. */
const LEAST_FREQUENCY = 0.0004;
/** Chinese sentences that share one index of English words. */
const BLOCK = 5;
/** One logarithm serves this many words, whose product cannot overflow. */
const WORDS_PER_LOGARITHM = 32;

/** The numbers of one match: two tokens, counted through the window, and the odds against their matching by chance. */
export enum Match {
  en,
  zh,
  odds,
  size,
}

/** One `Match` after another. There are too many to give each an object. */
export type Matches = readonly number[];

const NO_MATCHES: Matches = [];

/** Numbers the pairs of an English and a Chinese sentence that a window's band can put in one bead. */
class SentencePairs {
  readonly count: number;
  /** English sentence `i` is paired with the Chinese ones from `starts[i]` up to `ends[i]`. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly firstNumbers: Int32Array;

  constructor({ lowest, highest }: Window, { en, zh }: Sides<WindowText>) {
    this.starts = Int32Array.from(en.sentences, (_, i) => Math.max(0, lowest[i] - 1));
    this.ends = Int32Array.from(en.sentences, (_, i) => Math.min(zh.count, highest[i + 1] + 1));
    this.firstNumbers = new Int32Array(en.count + 1);
    for (let i = 0; i < en.count; i++)
      this.firstNumbers[i + 1] = this.firstNumbers[i] + this.ends[i] - this.starts[i];
    this.count = this.firstNumbers[en.count];
  }

  /** -1 outside the band. */
  numberOf(i: number, j: number): number {
    return j >= this.starts[i] && j < this.ends[i] ? this.firstNumbers[i] + j - this.starts[i] : -1;
  }

  /** The English sentences that are paired with any of some Chinese ones. */
  englishFor(chinese: Span): Span {
    let start = 0;
    while (start < this.ends.length && this.ends[start] <= chinese.start) start++;
    let end = start;
    while (end < this.starts.length && this.starts[end] < chinese.end) end++;
    return { start, end };
  }
}

export class SharedWords {
  private readonly pairs: SentencePairs;
  /** By pair of sentences. */
  private readonly matches: (number[] | undefined)[];
  /** The results of `logOdds`, by pair and then by count; NaN until they are asked for. */
  private readonly known: Sides<Float32Array>;
  /** By token: scratch space for the odds of its best match. */
  private readonly best: Float32Array;
  /** By English token. */
  private readonly sentenceOf: Int32Array;

  constructor(
    private readonly texts: Sides<WindowText>,
    window: Window,
    private readonly isQuick = false,
  ) {
    const { en, zh } = texts;
    this.pairs = new SentencePairs(window, texts);
    this.matches = new Array<undefined>(this.pairs.count).fill(undefined);
    this.known = {
      en: new Float32Array(this.pairs.count * LONGEST.zh).fill(NaN),
      zh: new Float32Array(this.pairs.count * LONGEST.en).fill(NaN),
    };
    this.best = new Float32Array(Math.max(en.frequencies.length, zh.frequencies.length));
    this.sentenceOf = new Int32Array(en.frequencies.length);
    for (let i = 0; i < en.count; i++) this.sentenceOf.fill(i, en.tokenStarts[i], en.tokenStarts[i + 1]);
  }

  /** Finds the matches. It must be run to its end before any is asked for. */
  *read(reader: EvidenceReader, recurring: WordPairs): Work<void> {
    const { count } = this.texts.zh;
    for (let start = 0; start < count; start += BLOCK) {
      this.readBlock({ start, end: Math.min(count, start + BLOCK) }, reader, recurring);
      yield start / count;
    }
  }

  between(i: number, j: number): Matches {
    const pair = this.pairs.numberOf(i, j);
    return pair < 0 ? NO_MATCHES : (this.matches[pair] ?? NO_MATCHES);
  }

  /** The log odds that one sentence's words are rendered in `count` sentences of the other side. */
  logOdds(language: Language, sentence: number, first: number, count: number): number {
    const isEnglish = language === 'en';
    const pair = isEnglish ? this.pairs.numberOf(sentence, first) : this.pairs.numberOf(first, sentence);
    if (pair < 0) return this.weigh(isEnglish, sentence, first, count);
    const known = isEnglish ? this.known.en : this.known.zh;
    const place = pair * (isEnglish ? LONGEST.zh : LONGEST.en) + count - 1;
    if (Number.isNaN(known[place])) known[place] = this.weigh(isEnglish, sentence, first, count);
    return known[place];
  }

  private weigh(isEnglish: boolean, sentence: number, first: number, count: number): number {
    const { best, texts } = this;
    const side = isEnglish ? Match.en : Match.zh;
    for (let other = first; other < first + count; other++) {
      const matches = isEnglish ? this.between(sentence, other) : this.between(other, sentence);
      for (let at = 0; at < matches.length; at += Match.size)
        raise(best, matches[at + side], matches[at + Match.odds]);
    }
    const { tokenStarts, expectations } = isEnglish ? texts.en : texts.zh;
    const words = (isEnglish ? texts.zh : texts.en).wordCount(first, count);
    // Rounded as `known` rounds it.
    return Math.fround(
      takeLogOdds(best, expectations, tokenStarts[sentence], tokenStarts[sentence + 1], words),
    );
  }

  private readBlock(chinese: Span, reader: EvidenceReader, recurring: WordPairs): void {
    const { en, zh } = this.texts;
    const english = this.pairs.englishFor(chinese);
    reader.index(new Passage(en.sentences.slice(english.start, english.end)), true);
    for (let j = chinese.start; j < chinese.end; j++) {
      const profiles = reader.lexicon.profiles.ofChinese(zh.sentences[j]);
      const near = this.isQuick ? [] : this.englishNear(j, english, reader);
      const { cosines } = reader.lexicon;
      if (near.length)
        cosines.compare(
          profiles,
          near.map((word) => reader.profiles[word]),
        );
      for (let position = 0; position < profiles.length; position++) {
        const token = zh.tokenStarts[j] + position;
        if (zh.expectations[token] === 0) continue;
        reader.read(zh.sentences[j], position, profiles[position], recurring, this.isQuick);
        this.keepMatches(reader, en.tokenStarts[english.start], j, token);
        const { vector, group } = profiles[position];
        if (vector && !group) this.keepKindred(reader, en.tokenStarts[english.start], j, position, near);
      }
    }
  }

  /** Keeps what the reader has found for the token `zh` of sentence `j`. Its English words count from `firstToken`. */
  private keepMatches(reader: EvidenceReader, firstToken: number, j: number, zh: number): void {
    for (let at = 0; at < reader.touchedCount; at++) {
      const word = reader.touched[at];
      const pair = this.pairs.numberOf(this.sentenceOf[firstToken + word], j);
      const strength = pair < 0 ? 0 : reader.strength(word);
      if (strength >= LEAST_STRENGTH) this.keep(pair, firstToken + word, zh, strength);
    }
  }

  /** The reader's words that could be near in meaning to those of sentence `j`. */
  private englishNear(j: number, english: Span, { profiles }: EvidenceReader): number[] {
    const { tokenStarts, expectations } = this.texts.en;
    const firstToken = tokenStarts[english.start];
    const words: number[] = [];
    for (let word = 0; word < profiles.length; word++) {
      const isMeaningful =
        profiles[word].vector && !profiles[word].group && expectations[firstToken + word] > 0;
      if (isMeaningful && this.pairs.numberOf(this.sentenceOf[firstToken + word], j) >= 0) words.push(word);
    }
    return words;
  }

  /** Keeps the English words that are only near a Chinese one in meaning, which is often all that a novel offers. */
  private keepKindred(
    reader: EvidenceReader,
    firstToken: number,
    j: number,
    position: number,
    near: readonly number[],
  ): void {
    const { cosines } = reader.lexicon;
    for (let at = 0; at < near.length; at++) {
      const strength = (KINDRED.worth * (cosines.between(position, at) - KINDRED.from)) / (1 - KINDRED.from);
      if (strength < KINDRED.least || strength <= reader.strength(near[at])) continue;
      const en = firstToken + near[at];
      this.keep(
        this.pairs.numberOf(this.sentenceOf[en], j),
        en,
        this.texts.zh.tokenStarts[j] + position,
        strength,
      );
    }
  }

  private keep(pair: number, en: number, zh: number, strength: number): void {
    const { texts } = this;
    const chance = Math.max(texts.en.frequencies[en], texts.zh.frequencies[zh]) + LEAST_FREQUENCY;
    (this.matches[pair] ??= []).push(en, zh, (strength * Math.sqrt(strength)) / chance);
  }
}

export function raise(best: Float32Array, token: number, odds: number): void {
  if (odds > best[token]) best[token] = odds;
}

/** The odds that a word is rendered among so many `words`, given those of its `best` match there. */
export function oddsOfWord(best: number, expectation: number, words: number): number {
  return 1 + expectation * (best / (words + 2) - 1);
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
    product *= oddsOfWord(best[token], expectations[token], words);
    best[token] = 0;
    if ((token + 1) % WORDS_PER_LOGARITHM === 0) {
      total += Math.log(product);
      product = 1;
    }
  }
  return total + Math.log(product);
}
