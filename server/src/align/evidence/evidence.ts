// What the dictionary and the translation table say of pairs of words. English words are indexed by key;
// a Chinese word's rows are then read once, so only pairs with some evidence cost any time.
import type { Lexicon, WordPairs } from '../../lexicon/lexicon';
import type { ChineseProfile, EnglishProfile } from '../../lexicon/profiles';
import { UNIT, type Rows } from '../../lexicon/tables';
import { PROBABILITIES } from '../../lexicon/translationTable';
import { numberTokens } from '../../text/numbers';
import { agree, type Quantity } from '../../text/numbers/quantity';
import type { Passage } from '../../text/passage';
import type { Sentence, Token } from '../../text/types';
import { OWN, SentenceKeys } from './sentenceKeys';

/** The kinds of evidence on one pair of words, each from 0 to 1. */
export const CHANNELS = [
  'gloss',
  'derivedGloss',
  'synonymGloss',
  'phraseGloss',
  'partGloss',
  'characterGloss',
  'spanningGloss',
  'englishGivenWord',
  'wordGivenEnglish',
  'relativeProbability',
  'partProbability',
  'englishGivenCharacters',
  'charactersGivenEnglish',
  'bestCharacter',
  'relativeCharacter',
  'identity',
  'number',
  'recurrence',
] as const;

export const WIDTH = CHANNELS.length;

// In the order of CHANNELS. A gloss channel is chosen by adding the relation to GLOSS.
const [GLOSS, DERIVED_GLOSS, SYNONYM_GLOSS, PHRASE_GLOSS, PART_GLOSS, CHARACTER_GLOSS, SPANNING_GLOSS] = [
  0, 1, 2, 3, 4, 5, 6,
];
const [E_GIVEN_Z, Z_GIVEN_E, RELATIVE, PART, E_GIVEN_CHARACTERS, CHARACTERS_GIVEN_E] = [7, 8, 9, 10, 11, 12];
const [BEST_CHARACTER, RELATIVE_CHARACTER, IDENTITY, NUMBER, RECURRENCE] = [13, 14, 15, 16, 17];

/** Uses in the training text. */
const WELL_KNOWN = 3;
/** What a match through each relation is worth where relations share a channel. */
const RELATION_WORTH = [1, 0.8, 0.35, 1];

/** One figure for all channels, set by eye: enough to prune pairs and to compare sentences. */
export function strengthOf(channels: Float32Array, at: number): number {
  const table = Math.sqrt(channels[at + E_GIVEN_Z] * channels[at + Z_GIVEN_E]);
  const characters = Math.sqrt(channels[at + E_GIVEN_CHARACTERS] * channels[at + CHARACTERS_GIVEN_E]);
  const whole = Math.max(
    channels[at + GLOSS],
    channels[at + PHRASE_GLOSS],
    0.8 * channels[at + DERIVED_GLOSS],
  );
  const partial = Math.max(
    0.7 * channels[at + PART_GLOSS],
    0.6 * channels[at + SPANNING_GLOSS],
    0.3 * channels[at + SYNONYM_GLOSS],
    0.3 * channels[at + CHARACTER_GLOSS],
  );
  const learned = Math.max(
    2 * table,
    1.5 * channels[at + PART],
    1.5 * characters,
    0.5 * channels[at + RELATIVE],
  );
  const exact = Math.max(channels[at + IDENTITY], channels[at + NUMBER], channels[at + RECURRENCE]);
  return Math.max(exact, 1 - (1 - 0.8 * Math.max(whole, partial)) * (1 - Math.min(0.9, learned)));
}

export class EvidenceReader {
  /** The indexed English words. */
  tokens: readonly Token[] = [];
  profiles: readonly EnglishProfile[] = [];
  /** After `read`: the English words with any evidence, and `WIDTH` channels for each indexed word. */
  touched = new Int32Array(0);
  touchedCount = 0;
  channels = new Float32Array(0);

  private readonly tableOffset: number;
  private readonly heads: Int32Array;
  /** Postings, three numbers each: the key, `token * 4 + relation`, and the next posting of the key. */
  private postings = new Int32Array(3 * 4096);
  private postingsEnd = 3;
  private isTouched = new Uint8Array(0);
  private numbers: [token: number, quantity: Quantity][] = [];
  private hasHan = false;
  private readonly sentenceKeys: SentenceKeys;

  constructor(readonly lexicon: Lexicon) {
    this.sentenceKeys = new SentenceKeys(lexicon);
    this.tableOffset = lexicon.dictionary.keyCount;
    this.heads = new Int32Array(this.sentenceKeys.count);
  }

  /** Indexes an English passage. Sentence alignment leaves out the words that say nothing of meaning. */
  index(passage: Passage, onlyMeaningful = false): void {
    for (let at = 3; at < this.postingsEnd; at += 3) this.heads[this.postings[at]] = 0;
    this.postingsEnd = 3;
    this.forget();
    const tokens = (this.tokens = passage.tokens);
    if (this.touched.length < tokens.length) {
      this.touched = new Int32Array(tokens.length * 2);
      this.isTouched = new Uint8Array(tokens.length * 2);
      this.channels = new Float32Array(tokens.length * 2 * WIDTH);
    }
    this.profiles = this.lexicon.profiles.of(passage.sentences, 'en') as readonly EnglishProfile[];
    this.hasHan = false;
    this.numbers = [];
    let first = 0;
    for (const sentence of passage.sentences) {
      const { keys, meaningful, hasHan } = this.sentenceKeys.of(sentence);
      for (let at = 0, end = onlyMeaningful ? meaningful : keys.length; at < end; at += 2)
        this.post(keys[at], keys[at + 1] + 4 * first);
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
    const { glosses } = this.lexicon.dictionary.data;
    const { byWord, byCharacter } = this.lexicon.table.data;
    if (profile.headword >= 0) this.readGlosses(glosses, profile.headword, GLOSS);
    for (const part of profile.partHeadwords) this.readGlosses(glosses, part, PART_GLOSS);
    if (byCharacters)
      for (const character of profile.characterHeadwords)
        this.readGlosses(glosses, character, CHARACTER_GLOSS);
    if (profile.learned >= 0) this.readTable(byWord, profile.learned, E_GIVEN_Z, 1);
    for (const part of profile.learnedParts) this.readTable(byWord, part, PART, 1);
    if (byCharacters)
      for (const character of profile.characters)
        this.readTable(byCharacter, character, E_GIVEN_CHARACTERS, 1 / profile.characters.length);

    const { tokens } = this;
    const { norm, tag } = sentence.tokens[position];
    if (tag !== 'mark' && (this.hasHan || profile.characters.length === 0))
      for (let word = 0; word < tokens.length; word++)
        if (tokens[word].norm === norm) this.raise(word, IDENTITY, 1);
    if (this.numbers.length) {
      const own = numberTokens(sentence).get(position);
      if (own)
        for (const [word, other] of this.numbers)
          if (agree(own, other)) this.raise(word, NUMBER, own.firm && other.firm ? 1 : 0.4);
    }
    const partners = recurring.get(norm);
    partners?.forEach((score, key) => {
      const { heads, postings } = this;
      for (let at = heads[this.sentenceKeys.slotOf(key)]; at !== 0; at = postings[at + 2])
        if (this.profiles[postings[at + 1] >> 2].key === key)
          this.raise(postings[at + 1] >> 2, RECURRENCE, score);
    });
  }

  /** Adds the evidence of a dictionary word that the Chinese word just read is a piece of. */
  readSpanning(headword: number): void {
    this.readGlosses(this.lexicon.dictionary.data.glosses, headword, SPANNING_GLOSS);
  }

  private forget(): void {
    const { channels } = this;
    for (let at = 0; at < this.touchedCount; at++) {
      const word = this.touched[at];
      this.isTouched[word] = 0;
      for (let channel = word * WIDTH; channel < (word + 1) * WIDTH; channel++) channels[channel] = 0;
    }
    this.touchedCount = 0;
  }

  private post(key: number, posting: number): void {
    if (this.postingsEnd === this.postings.length) {
      const grown = new Int32Array(this.postings.length * 2);
      grown.set(this.postings);
      this.postings = grown;
    }
    const at = this.postingsEnd;
    this.postings[at] = key;
    this.postings[at + 1] = posting;
    this.postings[at + 2] = this.heads[key];
    this.heads[key] = at;
    this.postingsEnd += 3;
  }

  private touch(word: number): number {
    if (!this.isTouched[word]) {
      this.isTouched[word] = 1;
      this.touched[this.touchedCount++] = word;
    }
    return word * WIDTH;
  }

  private raise(word: number, channel: number, value: number): void {
    const at = this.touch(word) + channel;
    if (value > this.channels[at]) this.channels[at] = value;
  }

  private readGlosses({ starts, columns, values }: Rows, row: number, channel: number): void {
    const { heads, postings } = this;
    for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++)
      for (let at = heads[columns[entry]]; at !== 0; at = postings[at + 2]) {
        const word = postings[at + 1] >> 2;
        const relation = postings[at + 1] & 3;
        if (channel === GLOSS) this.raise(word, GLOSS + relation, values[entry] / UNIT);
        else this.raise(word, channel, (RELATION_WORTH[relation] * values[entry]) / UNIT);
      }
  }

  private readTable({ starts, columns, values }: Rows, row: number, channel: number, share: number): void {
    const { heads, postings, channels, tableOffset } = this;
    for (let entry = starts[row], end = starts[row + 1]; entry < end; entry++)
      for (let at = heads[tableOffset + columns[entry]]; at !== 0; at = postings[at + 2]) {
        const word = postings[at + 1] >> 2;
        const english = PROBABILITIES[values[entry] >> 8];
        const chinese = PROBABILITIES[values[entry] & 255];
        const both = Math.sqrt(english * chinese);
        if ((postings[at + 1] & 3) !== OWN)
          this.raise(word, channel === E_GIVEN_CHARACTERS ? RELATIVE_CHARACTER : RELATIVE, both);
        else if (channel === PART) this.raise(word, PART, both);
        else if (channel === E_GIVEN_Z) {
          this.raise(word, E_GIVEN_Z, english);
          this.raise(word, Z_GIVEN_E, chinese);
        } else {
          this.raise(word, BEST_CHARACTER, both);
          channels[word * WIDTH + E_GIVEN_CHARACTERS] += english * share;
          channels[word * WIDTH + CHARACTERS_GIVEN_E] += chinese;
        }
      }
  }
}
