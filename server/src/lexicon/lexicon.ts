import type { Token } from '../text/types';
import type { Dictionary } from './dictionary';
import type { Listed } from './listed';
import type { Profiles } from './profiles';
import type { Senses } from './senses';
import { dictionarySimilarity, type Similarity } from './similarity';
import type { SoundModel } from './sounds';
import type { TranslationTable } from './translationTable';
import type { WordClasses } from './wordClasses';

/** All that is known of words before a document is opened. */
export interface Lexicon {
  readonly dictionary: Dictionary;
  readonly listed: Listed;
  readonly table: TranslationTable;
  readonly sounds: SoundModel;
  readonly classes: WordClasses;
  readonly profiles: Profiles;
  /** Loaded on first use: only hovers and checks read it. */
  readonly senses: () => Senses;
}

/** Chinese word → English key → score from 0 to 1. */
export type WordPairs = ReadonlyMap<string, ReadonlyMap<string, number>>;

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
export function isOrdinaryWord({ profiles }: Lexicon, word: string): boolean {
  const { group, vector, count } = profiles.english({ norm: word, lemma: word });
  return (
    group > 0 ||
    word === 'a' ||
    (word.length > 1 && vector !== undefined && count >= (word.length < 4 ? 30 : 1))
  );
}
