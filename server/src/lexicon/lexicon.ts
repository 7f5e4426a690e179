import { functionWord } from '../text/functionWords';
import type { Token } from '../text/types';
import type { Cosines } from './cosines';
import type { Dictionary } from './dictionary';
import type { Listed } from './listed';
import type { Profiles } from './profiles';
import type { Senses } from './senses';
import { dictionarySimilarity, type Similarity } from './similarity';
import type { SoundModel } from './sounds';
import { englishKey, type TranslationTable } from './translationTable';
import type { WordClasses } from './wordClasses';

/** All that is known of words before a document is opened. */
export interface Lexicon {
  readonly dictionary: Dictionary;
  readonly listed: Listed;
  readonly table: TranslationTable;
  readonly sounds: SoundModel;
  readonly classes: WordClasses;
  readonly profiles: Profiles;
  readonly cosines: Cosines;
  /** Loaded on first use: only hovers and checks read it. */
  readonly senses: () => Senses;
}

/** Chinese word → English key → score from 0 to 1. */
export type WordPairs = ReadonlyMap<string, ReadonlyMap<string, number>>;

/** Makes a look-up run once for each word that is in use. An English token is known by its form, lemma and tag. */
export function oncePerWord<Word extends string | Pick<Token, 'norm' | 'lemma' | 'tag'>, Value>(
  lookUp: (lexicon: Lexicon, word: Word) => Value,
): (lexicon: Lexicon, word: Word) => Value {
  return (lexicon, word) => {
    const recent = lexicon.profiles.answersOf<Value>(lookUp);
    const key = typeof word === 'string' ? word : `${word.norm} ${word.lemma} ${word.tag}`;
    let value = recent.get(key);
    if (value === undefined) recent.set(key, (value = lookUp(lexicon, word)));
    return value;
  };
}

/** The rarer translations of a common word add time and noise. */
export const MOST_TRANSLATIONS = 24;

export function translationsOf({ profiles, dictionary }: Lexicon, english: Token): readonly string[] {
  return (profiles.english(english).translations ??= dictionary.translate(
    english.lemma,
    english.norm,
    MOST_TRANSLATIONS,
  ));
}

/** DTSim of an English word and folded Chinese text. */
export function similarityOf(lexicon: Lexicon, english: Token, chinese: string): Similarity {
  return dictionarySimilarity(
    lexicon.dictionary.translate(english.lemma, english.norm),
    chinese,
    lexicon.dictionary.data.morphemeWeights,
  );
}

/** Whether letters in lower case make an English word in common use, and not a piece of one. */
export const isOrdinaryWord = oncePerWord(({ profiles, table }, word: string): boolean => {
  if (functionWord(word)) return true;
  const id = table.english.find(englishKey({ norm: word, lemma: word }));
  const count = id < 0 ? 0 : table.data.english.counts[id];
  return word.length > 1 && count >= (word.length < 4 ? 30 : 1) && !!profiles.vectors.english(word, word);
});
