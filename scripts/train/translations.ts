import type { Gloss } from '../../server/src/lexicon/glosses';
import { encodeStrings } from '../../server/src/lexicon/stringTable';
import {
  byColumn,
  encodeRows,
  Numbering,
  UNIT,
  type Entry,
  type Rows,
} from '../../server/src/lexicon/tables';
import {
  englishKey,
  packProbabilities,
  type TranslationData,
  type Vocabulary,
} from '../../server/src/lexicon/translationTable';
import { hasHan } from '../../server/src/text/characters';
import { obtain } from '../../server/src/text/collections';
import { possibleLemmas } from '../../server/src/text/englishTagger';
import { functionWord } from '../../server/src/text/functionWords';
import type { Sides, Token } from '../../server/src/text/types';
import { countLinks, totalsBy, type LinkCounts, type NumberedPair } from './hmm';

export type TokenPair = Sides<readonly Token[]>;

export interface WeightedPair extends Sides<readonly string[]> {
  readonly weight: number;
}

const LONGEST_SIDE = 100;
const LONGEST_GLOSS = 5;
const LEAST_PROBABILITY = 0.008;
const LEAST_COUNT = 0.12;
const MOST_ENTRIES = { word: 30, character: 70 };

const words = (tokens: readonly Token[]): readonly Token[] => tokens.filter((token) => token.tag !== 'mark');
const characters = (word: string): string[] => (hasHan(word) ? Array.from(word) : [word]);

/** A sentence pair as the tables count it. */
export function countedPair({ en, zh }: TokenPair, weight: number): WeightedPair {
  return { en: words(en).map(englishKey), zh: words(zh).map((token) => token.norm), weight };
}

/** Each gloss as a tiny sentence pair, which teaches what the characters of its headword mean. */
function glossPairs(glosses: ReadonlyMap<string, readonly Gloss[]>): WeightedPair[] {
  const keys = new Map<string, string>();
  const keyOf = (norm: string): string =>
    obtain(keys, norm, () =>
      englishKey({
        norm,
        lemma:
          possibleLemmas(norm, () => false).find((lemma) => lemma !== norm && norm.endsWith('s')) ?? norm,
      }),
    );
  return [...glosses].flatMap(([headword, list]) => {
    const usable = list.filter(
      (gloss) => gloss.translates && gloss.words.length <= LONGEST_GLOSS && headword.length <= 6,
    );
    return usable.map(({ words: english, weight }) => {
      const content = english.filter((word) => !functionWord(word) || word === 'not');
      return {
        en: (content.length ? content : english).map(keyOf),
        zh: [headword],
        weight: weight / Math.sqrt(usable.length),
      };
    });
  });
}

/** The same for each sense of an English word. */
function listedPairs(listed: ReadonlyMap<string, readonly string[]>): WeightedPair[] {
  return [...listed].flatMap(([headword, senses]) =>
    /^[a-z]+$/.test(headword)
      ? senses.map((sense) => ({
          en: [englishKey({ norm: headword, lemma: headword })],
          zh: [sense],
          weight: 1 / Math.sqrt(senses.length),
        }))
      : [],
  );
}

class Side {
  readonly numbering = new Numbering();
  readonly counts: number[] = [];

  number(word: string, uses: number): number {
    const id = this.numbering.idOf(word);
    this.counts[id] = (this.counts.at(id) ?? 0) + uses;
    return id;
  }
}

function learn(
  corpus: readonly WeightedPair[],
  glosses: readonly WeightedPair[],
  english: Side,
  unitsPerWord: number,
): [Side, LinkCounts] {
  const chinese = new Side();
  const numbered = (pairs: readonly WeightedPair[], uses: number): NumberedPair[] =>
    pairs
      .filter(({ en, zh }) => en.length && zh.length && Math.max(en.length, zh.length) <= LONGEST_SIDE)
      .map(({ en, zh, weight }) => ({
        en: en.map((word) => english.number(word, unitsPerWord === 1 ? uses * weight : 0)),
        zh: zh.map((word) => chinese.number(word, uses * weight)),
        weight,
      }));
  return [chinese, countLinks([...numbered(corpus, 1), ...numbered(glosses, 0)], unitsPerWord)];
}

function probabilityRows({ en, zh, counts }: LinkCounts, most: number): Map<number, Entry[]> {
  const totals = { en: totalsBy(en, counts), zh: totalsBy(zh, counts) };
  const rows = new Map<number, { entry: Entry; worth: number }[]>();
  counts.forEach((count, at) => {
    const [english, chinese] = [count / (totals.zh[zh[at]] + 0.5), count / (totals.en[en[at]] + 0.5)];
    const worth = Math.sqrt(english * chinese);
    if (count >= LEAST_COUNT && worth >= LEAST_PROBABILITY)
      obtain(rows, zh[at], () => []).push({ entry: [en[at], packProbabilities(english, chinese)], worth });
  });
  return new Map(
    Array.from(rows, ([row, list]) => [
      row,
      list
        .sort((a, b) => b.worth - a.worth)
        .slice(0, most)
        .map(({ entry }) => entry),
    ]),
  );
}

function vocabulary(side: Side, ids: readonly number[], linked: Float64Array): Vocabulary {
  return {
    strings: encodeStrings(ids.map((id) => side.numbering.strings[id])),
    counts: Uint32Array.from(ids, (id) => Math.ceil(side.counts[id])),
    linkRates: Uint8Array.from(
      ids,
      (id) => UNIT * Math.min(1, ((linked.at(id) ?? 0) + 2) / (side.counts[id] + 4)),
    ),
  };
}

/** Tables by word and by character, from parallel text and both dictionaries together. */
export function trainTranslations(
  text: readonly WeightedPair[],
  glosses: ReadonlyMap<string, readonly Gloss[]>,
  listed: ReadonlyMap<string, readonly string[]>,
): TranslationData {
  const entries = [...glossPairs(glosses), ...listedPairs(listed)];
  const inCharacters = (pair: WeightedPair): WeightedPair => ({ ...pair, zh: pair.zh.flatMap(characters) });
  const english = new Side();
  const [chinese, wordLinks] = learn(text, entries, english, 1);
  const [han, characterLinks] = learn(text.map(inCharacters), entries.map(inCharacters), english, 2);

  const byWord = probabilityRows(wordLinks, MOST_ENTRIES.word);
  const byCharacter = probabilityRows(characterLinks, MOST_ENTRIES.character);
  // The dictionary itself speaks for the words that the text lacks.
  const wordIds = chinese.counts.flatMap((count, id) =>
    count > 0 && hasHan(chinese.numbering.strings[id]) ? [id] : [],
  );
  const characterIds = [...byCharacter.keys()].filter((id) => hasHan(han.numbering.strings[id]));
  const used = new Set(
    [
      ...wordIds.flatMap((id) => byWord.get(id) ?? []),
      ...characterIds.flatMap((id) => byCharacter.get(id) ?? []),
    ].map(([id]) => id),
  );
  const englishIds = [...used].sort((a, b) => a - b);
  const renumbered = new Map(englishIds.map((id, at) => [id, at]));
  const encode = (ids: readonly number[], rows: Map<number, Entry[]>): Rows =>
    encodeRows(ids.length, (at) =>
      byColumn(rows.get(ids[at])?.map(([id, value]) => [renumbered.get(id) ?? 0, value])),
    );
  return {
    english: vocabulary(english, englishIds, totalsBy(wordLinks.en, wordLinks.counts)),
    chinese: vocabulary(chinese, wordIds, totalsBy(wordLinks.zh, wordLinks.counts)),
    characters: vocabulary(han, characterIds, totalsBy(characterLinks.zh, characterLinks.counts)),
    byWord: encode(wordIds, byWord),
    byCharacter: encode(characterIds, byCharacter),
  };
}
