import { isHanUnit } from '../text/characters';
import { groupBy, increment, keepHighest, obtain, ranked } from '../text/collections';
import { possibleLemmas, stem } from '../text/englishTagger';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import { DefinitionWriter, type Definition } from './definitions';
import type { DictionaryData } from './dictionary';
import { crossReference, glossesOf, type DictionaryEntry, type Gloss } from './glosses';
import { encodeStrings } from './stringTable';
import { byColumn, encodeRows, Numbering, UNIT, type Entry } from './tables';

export interface DictionarySources {
  /** Senses that a reader is shown before the entries' own. */
  readonly grammarWords?: ReadonlyMap<string, Definition>;
  readonly entries: readonly DictionaryEntry[];
  /** How often each Chinese word is used, to put the everyday translation first. */
  readonly frequencies?: ReadonlyMap<string, number>;
  /** English words of one family, such as "economy" and "economic". */
  readonly derivations?: ReadonlyMap<string, readonly string[]>;
  readonly synonyms?: ReadonlyMap<string, readonly string[]>;
  readonly antonyms?: ReadonlyMap<string, readonly string[]>;
}

const LONGEST_PHRASE = 12;
const DESCRIPTION_QUALITY = 0.08;

/** The glosses of every folded headword, with cross-references followed. */
export function glossesByHeadword(entries: readonly DictionaryEntry[]): Map<string, Gloss[]> {
  const grouped = groupBy(entries, (entry) => fold(entry.headword));
  const own = new Map(Array.from(grouped, ([headword, group]) => [headword, group.flatMap(glossesOf)]));
  return new Map(
    Array.from(grouped, ([headword, group]) => {
      const targets = group.flatMap((entry) =>
        entry.definitions.map((definition) => fold(crossReference(definition) ?? '')),
      );
      const glosses = own.get(headword) ?? [];
      const discount = glosses.some((gloss) => gloss.translates) ? 0.6 : 1;
      const inherited = [...new Set(targets)].flatMap((target) =>
        target === headword ? [] : (own.get(target) ?? []),
      );
      return [
        headword,
        [...glosses, ...inherited.map((gloss) => ({ ...gloss, weight: gloss.weight * discount }))],
      ];
    }),
  );
}

class EnglishKeys {
  readonly stems = new Numbering();
  /** Phrases as a trie, whose nodes are numbered on from the stems. */
  readonly longer = new Map<number, Map<number, number>>();
  private readonly keys = new Map<string, number[]>();
  private phrases = 0;

  /** The key of the word's own stem, then those of its irregular lemmas. */
  ofWord(word: string): number[] {
    return obtain(this.keys, word, () => {
      const forms = functionWord(word) ? [word] : [word, ...possibleLemmas(word, () => false)];
      return [...new Set(forms.map((form) => this.stems.idOf(stem(form))))];
    });
  }

  has(word: string): boolean {
    return this.keys.has(word);
  }

  /** To be called once every word has its key. */
  ofPhrase(words: readonly string[]): number {
    return words
      .map((word) => this.ofWord(word)[0])
      .reduce((node, next) => {
        const branches = obtain(this.longer, node, () => new Map());
        return obtain(branches, next, () => this.stems.strings.length + this.phrases++);
      });
  }

  get size(): number {
    return this.stems.strings.length + this.phrases;
  }
}

/** How well each English key translates a headword: 1 as a whole gloss, less as one word of several. */
function keyQualities(
  glosses: readonly Gloss[],
  keys: EnglishKeys,
  isWord: (word: string) => boolean,
): Entry[] {
  const qualities = new Map<number, number>();
  for (const { words, weight, translates } of glosses) {
    const content = words.filter((word) => !functionWord(word));
    if (translates && words.length > 1 && words.length <= LONGEST_PHRASE)
      keepHighest(qualities, keys.ofPhrase(words), weight);
    // The dictionary's "teahouse" is a text's "tea house".
    for (let cut = 3; translates && words.length === 1 && cut <= words[0].length - 3; cut++) {
      const halves = [words[0].slice(0, cut), words[0].slice(cut)];
      if (halves.every(isWord)) keepHighest(qualities, keys.ofPhrase(halves), weight);
    }
    const share = words.length === 1 ? 1 : 1 / (content.length + 0.25);
    for (const word of content.length || !translates ? content : words) {
      const quality =
        weight * (translates ? Math.min(share, content.length ? 1 : 1 / words.length) : DESCRIPTION_QUALITY);
      for (const key of keys.ofWord(word)) keepHighest(qualities, key, quality);
    }
  }
  return Array.from(qualities, ([key, quality]) => [key, Math.ceil(quality * UNIT)]);
}

/** Inverse document frequency over the headwords: the morpheme weights of Ker and Chang's equation 3. */
function morphemeWeights(headwords: readonly string[]): Float32Array {
  const counts = new Uint32Array(0x10000);
  for (const word of headwords) for (let at = 0; at < word.length; at++) counts[word.charCodeAt(at)]++;
  return Float32Array.from(counts, (count) => Math.log(1 + headwords.length / (count + 1)));
}

/** The commonest toneless readings of each character, two at most. */
function readings(entries: readonly DictionaryEntry[], syllables: Numbering): Map<number, Entry[]> {
  const counts = new Map<number, Map<number, number>>();
  for (const { headword, pinyin } of entries) {
    const sounds = pinyin.toLowerCase().replace(/[\d:]/g, '').split(' ');
    if (sounds.length !== headword.length) continue;
    sounds.forEach((sound, at) => {
      const code = fold(headword[at]).charCodeAt(0);
      if (isHanUnit(code))
        increment(
          obtain(counts, code, () => new Map()),
          syllables.idOf(sound),
        );
    });
  }
  return new Map(Array.from(counts, ([code, sounds]) => [code, ranked(sounds).slice(0, 2)]));
}

/** Turns dictionary entries into the two-way index that `Dictionary` reads. */
export function compileDictionary({
  entries,
  grammarWords,
  frequencies,
  derivations,
  synonyms,
  antonyms,
}: DictionarySources): DictionaryData {
  const glosses = glossesByHeadword(entries);
  const headwords = [...glosses.keys()];
  const senses = [...glosses.values()];
  const entriesOf = groupBy(entries, (entry) => fold(entry.headword));

  const keys = new EnglishKeys();
  const lemmas = new Numbering();
  const translations = new Map<number, Map<number, number>>();
  const equivalents = senses.map((list, headword) => {
    const weights = new Map<number, number>();
    const frequency = Math.log((frequencies?.get(headwords[headword]) ?? 0) + 5);
    // A lone character's frequency is mostly that of its other senses, and it seldom stands as a word.
    const everyday = frequency * (headwords[headword].length === 1 ? 0.7 : 1) * list.length ** -0.08;
    for (const { words, weight, translates } of list) {
      for (const word of words) keys.ofWord(word);
      if (!translates || words.length > 4) continue;
      const lemma = lemmas.idOf(words.join(' '));
      keepHighest(weights, lemma, Math.round(weight * UNIT));
      keepHighest(
        obtain(translations, lemma, () => new Map()),
        headword,
        Math.round(weight * everyday * 1000),
      );
    }
    return weights;
  });

  const relatedWords = [...new Set([...(derivations?.keys() ?? []), ...(synonyms?.keys() ?? [])])];
  const related =
    (relation: DictionarySources['synonyms']) =>
    (id: number): Entry[] => {
      const stems = (relation?.get(relatedWords[id]) ?? [])
        .map(stem)
        .filter((other) => other !== stem(relatedWords[id]));
      return [...new Set(stems)].flatMap((other) => keys.stems.find(other) ?? []).map((key) => [key, UNIT]);
    };
  const glossRows = encodeRows(headwords.length, (id) =>
    keyQualities(senses[id], keys, (word) => lemmas.find(word) !== undefined && keys.has(word)),
  );
  const definitions = new DefinitionWriter(entries, grammarWords);
  const syllables = new Numbering();
  const sounds = readings(entries, syllables);
  return {
    headwords: encodeStrings(headwords),
    definitions: encodeStrings(headwords.map((headword) => definitions.write(headword))),
    idioms: Uint8Array.from(headwords, (headword) =>
      Number(
        entriesOf
          .get(headword)
          ?.some(({ definitions }) => /\((?:idiom|proverb|saying)/.test(definitions.join())),
      ),
    ),
    stems: encodeStrings(keys.stems.strings),
    phrases: encodeRows(keys.size, (key) => byColumn(keys.longer.get(key)).map(([next]) => [next, 0])),
    phraseKeys: Uint32Array.from(
      Array.from({ length: keys.size }, (_, key) =>
        byColumn(keys.longer.get(key)).map(([, node]) => node),
      ).flat(),
    ),
    glosses: glossRows,
    lemmas: encodeStrings(lemmas.strings),
    translations: encodeRows(lemmas.strings.length, (id) =>
      ranked(translations.get(id) ?? new Map<number, number>()),
    ),
    equivalents: encodeRows(headwords.length, (id) => equivalents[id]),
    relatedWords: encodeStrings(relatedWords),
    derivations: encodeRows(relatedWords.length, related(derivations)),
    synonyms: encodeRows(relatedWords.length, related(synonyms)),
    antonyms: encodeRows(relatedWords.length, (id) =>
      [...new Set(antonyms?.get(relatedWords[id]))]
        .flatMap((word) => lemmas.find(word) ?? [])
        .map((lemma) => [lemma, UNIT]),
    ),
    morphemeWeights: morphemeWeights(headwords),
    syllables: encodeStrings(syllables.strings),
    readings: encodeRows(0x10000, (code) => sounds.get(code)),
  };
}
