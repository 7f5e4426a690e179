// Everything that the resources know of one word, looked up once.
import { isHanUnit } from '../text/characters';
import { obtain } from '../text/collections';
import { possibleLemmas, stem } from '../text/englishTagger';
import { functionWord } from '../text/functionWords';
import { Recent } from '../text/recent';
import { oncePerSentence } from '../text/sentences';
import type { Language, Sentence, Token } from '../text/types';
import { LONGEST_HEADWORD, type Dictionary } from './dictionary';
import { columnsOf, UNIT } from './tables';
import { englishKey, PROBABILITIES, type TranslationTable } from './translationTable';
import type { Vector, Vectors } from './vectors';

export interface Profile {
  /** What the word is counted as. */
  readonly key: string;
  /** Its function-word group, or 0. */
  readonly group: number;
  /** Its uses in the training text. */
  readonly count: number;
  readonly linkRate: number;
  /** The probability of its likeliest translation. */
  readonly sureness: number;
  readonly inDictionary: boolean;
  /** False for marks, and for words that say nothing of which sentence is which. */
  readonly bearsMeaning: boolean;
  readonly vector: Vector | undefined;
}

export interface EnglishProfile extends Profile {
  readonly lemma: string;
  /** Keys in the dictionary: of its own forms, of words of its family, and of its synonyms. */
  readonly stems: readonly number[];
  readonly derived: readonly number[];
  readonly synonyms: readonly number[];
  /** Keys in the translation table. */
  readonly learned: readonly number[];
  readonly learnedRelatives: readonly number[];
  /** Filled in on first use. */
  translations?: readonly string[];
  listed?: readonly string[];
  spelled?: Int32Array;
  categories?: Uint32Array;
}

export interface ChineseProfile extends Profile {
  /** Numbers in the dictionary and in the translation table; -1 where there is none. */
  readonly headword: number;
  readonly learned: number;
  /** Those of its characters, and of the longer words inside it. */
  readonly characterHeadwords: readonly number[];
  readonly characters: readonly number[];
  readonly partHeadwords: readonly number[];
  readonly learnedParts: readonly number[];
  categories?: Uint32Array;
}

/** Typing makes new words without end. */
export const MOST_PROFILES = 150_000;
const MOST_SYNONYMS = 8;

const MEANINGLESS = new Set(['the', 'a', 'an', 'of', 'to', 'in', "'s", '的', '了', '着', '地', '得']);
const NONE: readonly number[] = [];

const bearsMeaning = (word: string): boolean => /[\p{L}\p{N}]/u.test(word) && !MEANINGLESS.has(word);

/** `slice` drops the spare room that a grown array keeps; there are tens of thousands of these. */
function found(ids: readonly number[]): readonly number[] {
  const distinct = ids.filter((id, at) => id >= 0 && ids.indexOf(id) === at);
  return distinct.length ? distinct.slice() : NONE;
}

function usage(
  table: TranslationTable,
  language: Language,
  id: number,
): Pick<Profile, 'count' | 'linkRate' | 'sureness'> {
  if (id < 0) return { count: 0, linkRate: 0.5, sureness: 0 };
  const { counts, linkRates } = language === 'en' ? table.data.english : table.data.chinese;
  return {
    count: counts[id],
    linkRate: linkRates[id] / UNIT,
    sureness: PROBABILITIES[table.likeliest[language][id]],
  };
}

export class Profiles {
  private readonly englishWords = new Map<string, EnglishProfile[]>();
  private readonly chineseWords = new Map<string, ChineseProfile>();
  private readonly answers = new Map<object, Recent<unknown>>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly table: TranslationTable,
    readonly vectors: Vectors,
  ) {}

  /** The recent answers of some other look-up. */
  answersOf<Value>(lookUp: object): Recent<Value> {
    return obtain(this.answers, lookUp, () => new Recent()) as Recent<Value>;
  }

  english(token: Pick<Token, 'norm' | 'lemma'>): EnglishProfile {
    const readings = this.englishWords.get(token.norm);
    if (readings) for (const profile of readings) if (profile.lemma === token.lemma) return profile;
    if (this.englishWords.size > MOST_PROFILES) this.englishWords.clear();
    const profile = this.describeEnglish(token.norm, token.lemma);
    this.englishWords.set(token.norm, [...(readings ?? []), profile]);
    return profile;
  }

  chinese(word: string): ChineseProfile {
    let profile = this.chineseWords.get(word);
    if (profile) return profile;
    if (this.chineseWords.size > MOST_PROFILES) this.chineseWords.clear();
    this.chineseWords.set(word, (profile = this.describeChinese(word)));
    return profile;
  }

  readonly ofEnglish = oncePerSentence<readonly EnglishProfile[]>(({ tokens }) =>
    tokens.map((token) => this.english(token)),
  );

  readonly ofChinese = oncePerSentence<readonly ChineseProfile[]>(({ tokens }) =>
    tokens.map(({ norm }) => this.chinese(norm)),
  );

  /** One for each token of the sentences. */
  of(sentences: readonly Sentence[], language: Language): readonly Profile[] {
    const own = (sentence: Sentence): readonly Profile[] =>
      language === 'en' ? this.ofEnglish(sentence) : this.ofChinese(sentence);
    return sentences.length === 1 ? own(sentences[0]) : ([] as Profile[]).concat(...sentences.map(own));
  }

  /** The same resources with nothing looked up yet. */
  fresh(): Profiles {
    return new Profiles(this.dictionary, this.table, this.vectors);
  }

  private describeEnglish(norm: string, lemma: string): EnglishProfile {
    const { dictionary, table } = this;
    const group = functionWord(norm)?.group ?? 0;
    const key = englishKey({ norm, lemma });
    const isWord = (word: string): boolean => dictionary.relatedWords.find(word) >= 0;
    // Pre-tokenised text keeps compounds such as "long-term" whole.
    const parts = /^[a-z\d]+(?:[-/][a-z\d]+)+$/.test(norm)
      ? norm.split(/[-/]/).filter((part) => !functionWord(part))
      : [];
    const guesses = group || isWord(lemma) ? [] : possibleLemmas(norm, isWord);
    const forms = [...new Set([lemma, norm, norm.replaceAll('.', ''), ...guesses, ...parts])];
    const stems = forms.map(stem);
    const related = (relation: 'derivations' | 'synonyms'): readonly number[] =>
      group
        ? NONE
        : found(
            forms.flatMap((form) => [
              ...columnsOf(dictionary.data[relation], dictionary.relatedWords.find(form)),
            ]),
          );
    const derived = related('derivations');
    const synonyms = related('synonyms').slice(0, MOST_SYNONYMS);
    const own = found(stems.map((each) => dictionary.stems.find(each)));
    const { count, linkRate, sureness } = usage(table, 'en', table.english.find(key));
    return {
      key,
      group,
      count,
      linkRate,
      sureness,
      inDictionary: own.length > 0,
      bearsMeaning: bearsMeaning(norm),
      vector: this.vectors.english(parts.at(-1) ?? lemma, norm),
      lemma,
      stems: own,
      derived,
      synonyms,
      learned: found((group ? [key] : [key, ...stems]).map((each) => table.english.find(each))),
      learnedRelatives: found(
        [...derived, ...synonyms].map((id) => table.english.find(dictionary.stems.at(id))),
      ),
      translations: undefined,
      listed: undefined,
      spelled: undefined,
      categories: undefined,
    };
  }

  private describeChinese(word: string): ChineseProfile {
    const { dictionary, table } = this;
    const characters = Array.from(word).filter((character) => isHanUnit(character.charCodeAt(0)));
    const parts: string[] = [];
    for (let start = 0; start < word.length && characters.length > 0; start++)
      for (let end = start + 2; end <= Math.min(word.length, start + LONGEST_HEADWORD); end++)
        if (end - start < word.length) parts.push(word.slice(start, end));
    const headword = characters.length ? dictionary.headwords.find(word) : -1;
    const learned = table.chinese.find(word);
    const { count, linkRate, sureness } = usage(table, 'zh', learned);
    return {
      key: word,
      group: functionWord(word)?.group ?? 0,
      count,
      linkRate,
      sureness,
      inDictionary: headword >= 0,
      bearsMeaning: bearsMeaning(word),
      vector: characters.length ? this.vectors.chinese(word) : this.vectors.english(word, word),
      headword,
      learned,
      characterHeadwords:
        word.length > 1 ? found(characters.map((each) => dictionary.headwords.find(each))) : NONE,
      characters: found(characters.map((each) => table.characters.find(each))),
      partHeadwords: found(parts.map((part) => dictionary.headwords.find(part))),
      learnedParts: found(parts.map((part) => table.chinese.find(part))),
      categories: undefined,
    };
  }
}
