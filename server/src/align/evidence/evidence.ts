// What the dictionary and the translation table say of pairs of words. English words are indexed by key;
// a Chinese word's rows are then read once, so only pairs with some evidence cost any time.
import type { Lexicon, WordPairs } from '../../lexicon/lexicon';
import type { ChineseProfile, EnglishProfile } from '../../lexicon/profiles';
import { UNIT } from '../../lexicon/tables';
import { PROBABILITIES } from '../../lexicon/translationTable';
import { numberTokens } from '../../text/numbers';
import { agree, type Quantity } from '../../text/numbers/quantity';
import type { Passage } from '../../text/passage';
import type { Sentence, Token } from '../../text/types';
import { Channel, READER_CHANNELS, strengthOf } from './channels';
import { Postings } from './postings';
import { postingOf, Relation, relationIn, SentenceKeys, wordIn } from './sentenceKeys';

/** Uses in the training text. */
const WELL_KNOWN = 3;
/** By relation: its own channel for a whole Chinese word, and its worth (set by eye) in a channel that it shares. */
const GLOSS_CHANNELS = [Channel.gloss, Channel.derivedGloss, Channel.synonymGloss, Channel.phraseGloss];
const RELATION_WORTH = [1, 0.8, 0.35, 1];
/** The worth of two equal numbers of which one may be no number at all, as 一 often is. Set by eye. */
const LOOSE_NUMBER = 0.4;

export class EvidenceReader {
  /** The indexed English words. */
  tokens: readonly Token[] = [];
  profiles: readonly EnglishProfile[] = [];
  /** After `read`: the first `touchedCount` of these are the English words with any evidence. */
  touched = new Int32Array(0);
  touchedCount = 0;
  /** After `read`: `READER_CHANNELS` values for each English word. */
  channels = new Float32Array(0);

  private readonly sentenceKeys: SentenceKeys;
  private readonly postings: Postings;
  private isTouched = new Uint8Array(0);
  private numbers: [word: number, quantity: Quantity][] = [];
  private hasHan = false;

  constructor(readonly lexicon: Lexicon) {
    this.sentenceKeys = new SentenceKeys(lexicon);
    this.postings = new Postings(this.sentenceKeys.count);
  }

  /** Indexes an English passage. Sentence alignment leaves out the words that say nothing of meaning. */
  index(passage: Passage, onlyMeaningful = false): void {
    this.postings.clear();
    this.forget();
    const tokens = (this.tokens = passage.tokens);
    if (this.touched.length < tokens.length) {
      this.touched = new Int32Array(tokens.length * 2);
      this.isTouched = new Uint8Array(tokens.length * 2);
      this.channels = new Float32Array(tokens.length * 2 * READER_CHANNELS);
    }
    this.profiles = this.lexicon.profiles.of(passage.sentences, 'en') as readonly EnglishProfile[];
    this.hasHan = false;
    this.numbers = [];
    let first = 0;
    for (const sentence of passage.sentences) {
      const { keys, meaningful, hasHan } = this.sentenceKeys.of(sentence);
      const shift = postingOf(first, Relation.own);
      for (let at = 0, end = onlyMeaningful ? meaningful : keys.length; at < end; at += 2)
        this.postings.add(keys[at], keys[at + 1] + shift);
      for (const [word, quantity] of numberTokens(sentence)) this.numbers.push([first + word, quantity]);
      this.hasHan ||= hasHan;
      first += sentence.tokens.length;
    }
  }

  /**
   * Gathers the evidence between one Chinese word and every indexed word. A quick reading passes over
   * the characters of a well-known word, which are most of the cost and add little.
   */
  read(
    sentence: Sentence,
    position: number,
    profile: ChineseProfile,
    recurring: WordPairs,
    isQuick = false,
  ): void {
    this.forget();
    const byCharacters = !isQuick || profile.headword < 0 || profile.count < WELL_KNOWN;
    if (profile.headword >= 0) this.readGlosses(profile.headword);
    for (const part of profile.partHeadwords) this.readGlosses(part, Channel.partGloss);
    if (byCharacters)
      for (const character of profile.characterHeadwords) this.readGlosses(character, Channel.characterGloss);
    if (profile.learned >= 0) this.readTable('word', profile.learned);
    for (const part of profile.learnedParts) this.readTable('part', part);
    if (byCharacters)
      for (const character of profile.characters)
        this.readTable('character', character, 1 / profile.characters.length);

    const { norm, tag } = sentence.tokens[position];
    if (tag !== 'mark' && (this.hasHan || profile.characters.length === 0)) this.readIdentity(norm);
    const quantity = this.numbers.length ? numberTokens(sentence).get(position) : undefined;
    if (quantity) this.readNumber(quantity);
    const partners = recurring.get(norm);
    if (partners) this.readRecurrence(partners);
  }

  /** Adds the evidence of a dictionary word that the Chinese word just read is a piece of. */
  readSpanning(headword: number): void {
    this.readGlosses(headword, Channel.spanningGloss);
  }

  /** One figure for the evidence between an English word and the Chinese word just read. */
  strength(word: number): number {
    return strengthOf(this.channels, word * READER_CHANNELS);
  }

  private readGlosses(headword: number, sharedChannel?: Channel): void {
    const { starts, columns, values } = this.lexicon.dictionary.data.glosses;
    const { postings } = this;
    for (let gloss = starts[headword], end = starts[headword + 1]; gloss < end; gloss++)
      for (let entry = postings.first(columns[gloss]); entry; entry = postings.next(entry)) {
        const word = wordIn(postings.value(entry));
        const relation = relationIn(postings.value(entry));
        if (sharedChannel === undefined) this.raise(word, GLOSS_CHANNELS[relation], values[gloss] / UNIT);
        else this.raise(word, sharedChannel, (RELATION_WORTH[relation] * values[gloss]) / UNIT);
      }
  }

  /** Reads the row of a Chinese word, of a word inside it, or of a character that is `share` of it. */
  private readTable(unit: 'word' | 'part' | 'character', row: number, share = 1): void {
    const { byWord, byCharacter } = this.lexicon.table.data;
    const { starts, columns, values } = unit === 'character' ? byCharacter : byWord;
    const { postings, channels } = this;
    const { firstTableKey } = this.sentenceKeys;
    for (let pair = starts[row], end = starts[row + 1]; pair < end; pair++)
      for (let entry = postings.first(firstTableKey + columns[pair]); entry; entry = postings.next(entry)) {
        const word = wordIn(postings.value(entry));
        // A byte for each direction.
        const english = PROBABILITIES[values[pair] >> 8];
        const chinese = PROBABILITIES[values[pair] & 255];
        const both = Math.sqrt(english * chinese);
        if (relationIn(postings.value(entry)) !== Relation.own)
          this.raise(
            word,
            unit === 'character' ? Channel.relativeCharacter : Channel.relativeProbability,
            both,
          );
        else if (unit === 'part') this.raise(word, Channel.partProbability, both);
        else if (unit === 'word') {
          this.raise(word, Channel.englishGivenWord, english);
          this.raise(word, Channel.wordGivenEnglish, chinese);
        } else {
          this.raise(word, Channel.bestCharacter, both);
          channels[word * READER_CHANNELS + Channel.englishGivenCharacters] += english * share;
          channels[word * READER_CHANNELS + Channel.charactersGivenEnglish] += chinese;
        }
      }
  }

  private readIdentity(norm: string): void {
    const { tokens } = this;
    for (let word = 0; word < tokens.length; word++)
      if (tokens[word].norm === norm) this.raise(word, Channel.identity, 1);
  }

  private readNumber(chinese: Quantity): void {
    for (const [word, english] of this.numbers)
      if (agree(chinese, english))
        this.raise(word, Channel.number, chinese.firm && english.firm ? 1 : LOOSE_NUMBER);
  }

  private readRecurrence(partners: ReadonlyMap<string, number>): void {
    const { postings } = this;
    for (const [key, score] of partners)
      for (let entry = postings.first(this.sentenceKeys.slotOf(key)); entry; entry = postings.next(entry)) {
        const word = wordIn(postings.value(entry));
        if (this.profiles[word].key === key) this.raise(word, Channel.recurrence, score);
      }
  }

  private raise(word: number, channel: Channel, value: number): void {
    if (!this.isTouched[word]) {
      this.isTouched[word] = 1;
      this.touched[this.touchedCount++] = word;
    }
    const place = word * READER_CHANNELS + channel;
    if (value > this.channels[place]) this.channels[place] = value;
  }

  private forget(): void {
    const { channels } = this;
    for (let at = 0; at < this.touchedCount; at++) {
      const word = this.touched[at];
      this.isTouched[word] = 0;
      // For so few values a loop is quicker than `fill`.
      for (let place = word * READER_CHANNELS; place < (word + 1) * READER_CHANNELS; place++)
        channels[place] = 0;
    }
    this.touchedCount = 0;
  }
}
