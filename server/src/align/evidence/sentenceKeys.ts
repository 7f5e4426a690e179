// The keys under which an English sentence's words are found in the dictionary and the translation table.
// A sentence is indexed several times over, so they are worked out once.
import type { Lexicon } from '../../lexicon/lexicon';
import { hasHan, hashText } from '../../text/characters';
import { oncePerSentence } from '../../text/sentences';

/** How a key is related to its word. */
export enum Relation {
  own,
  derived,
  synonym,
  phrase,
}

/** A posting is a word's place and a relation in one number. */
export const postingOf = (word: number, relation: Relation): number => (word << 2) | relation;
export const wordIn = (posting: number): number => posting >> 2;
// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- two bits can only be a relation
export const relationIn = (posting: number): Relation => posting & 3;

const SLOTS = 4096;

interface Keys {
  /** Two numbers each: the key, and its posting. */
  readonly keys: Int32Array;
  /** Where those of the words that bear meaning end. */
  readonly meaningful: number;
  readonly hasHan: boolean;
}

export class SentenceKeys {
  /** How many keys there are. */
  readonly count: number;
  /** The table's keys follow the dictionary's. */
  readonly firstTableKey: number;

  constructor(private readonly lexicon: Lexicon) {
    this.firstTableKey = lexicon.dictionary.keyCount;
    this.count = this.firstTableKey + lexicon.table.english.size + SLOTS;
  }

  /** A key for any word, known or not. Several words share each. */
  slotOf(word: string): number {
    return this.count - 1 - (hashText(word) % SLOTS);
  }

  readonly of = oncePerSentence((sentence): Keys => {
    const { dictionary } = this.lexicon;
    const { tokens } = sentence;
    const profiles = this.lexicon.profiles.ofEnglish(sentence);
    const keys: number[] = [];
    const rest: number[] = [];
    const addPhrases = (key: number, start: number, end: number): void => {
      const next = tokens[end]?.norm === '-' || tokens[end]?.norm === ',' ? end + 1 : end;
      if (next >= tokens.length) return;
      for (const stem of profiles[next].stems) {
        const phrase = dictionary.extendPhrase(key, stem);
        if (phrase < 0) continue;
        for (let word = start; word <= next; word++)
          if (tokens[word].tag !== 'mark') keys.push(phrase, postingOf(word, Relation.phrase));
        addPhrases(phrase, start, next + 1);
      }
    };
    const { firstTableKey } = this;
    profiles.forEach((profile, word) => {
      const list = profile.bearsMeaning ? keys : rest;
      list.push(this.slotOf(profile.key), postingOf(word, Relation.own));
      for (const key of profile.stems) list.push(key, postingOf(word, Relation.own));
      for (const key of profile.derived) list.push(key, postingOf(word, Relation.derived));
      for (const key of profile.synonyms) list.push(key, postingOf(word, Relation.synonym));
      for (const key of profile.learned) list.push(firstTableKey + key, postingOf(word, Relation.own));
      for (const key of profile.learnedRelatives)
        list.push(firstTableKey + key, postingOf(word, Relation.derived));
      for (const key of profile.stems) addPhrases(key, word, word + 1);
    });
    return {
      keys: new Int32Array(keys.concat(rest)),
      meaningful: keys.length,
      hasHan: hasHan(sentence.text),
    };
  });
}
