// A Chinese word's dictionary entry, arranged round the English that one sentence has for it.
import { best } from '../text/collections';
import { stem } from '../text/englishTagger';
import { functionWord, isContentWord } from '../text/functionWords';
import type { Token } from '../text/types';
import { CLASSIFIER, type Definition } from './definitions';
import type { Dictionary } from './dictionary';
import { NEAR } from './englishEntry';
import { wordsOf } from './glosses';
import type { Similarity } from './similarity';

export interface MatchedDefinition extends Definition {
  readonly match: Similarity;
}

/** Shown only when it is the sense in use. */
const OUT_OF_THE_WAY = /^\([^)]*\b(?:dialect|archaic|old|slang|vulgar|Cantonese)\b|^surname /;

/** 1 where a sense is the linked English or one of its words; `NEAR` where they share a stem. */
function fitOf(sense: string, english: readonly Token[]): number {
  const words = wordsOf(sense.replace(/\([^)]*\)|,.*|^surname |^~/g, ''));
  while (words.length > 1 && /^(?:to|the|an?|be)$/.test(words[0])) words.shift();
  const content = english.filter(isContentWord);
  const heads = content.length ? content : english;
  // The tagger leaves the plural on a word with a capital.
  const isForm = (word: string) => (token: Token) =>
    [token.norm, token.lemma].includes(word) || (token.tag === 'name' && token.norm === `${word}s`);
  const isAmong = (tokens: readonly Token[]) => (word: string) => tokens.some(isForm(word));
  if (words.some(isAmong(heads)) && words.every(isAmong(english))) return 1;
  const stems = content.map(({ lemma }) => stem(lemma));
  return words.length <= 3 && words.some((word) => stems.includes(stem(word))) ? NEAR : 0;
}

/** Between equal fits, "to work" is for the verb and "work" for the noun. */
function preferenceFor(sense: string, english: readonly Token[]): number {
  const isVerb = english.some(
    ({ tag, norm }) => tag === 'verb' || (tag === 'adjective' && norm.endsWith('ed')),
  );
  return 0.1 * Number(/^(?:\([^)]*\) )?to /.test(sense) === isVerb);
}

/** A character may be short for the usual translation of its English, and is read as it is there: 行 for 银行, "bank". */
function readingInFull(dictionary: Dictionary, word: string, english: readonly Token[]): string | undefined {
  if (word.length !== 1) return undefined;
  const full = english
    .filter(isContentWord)
    .flatMap(({ lemma, norm }) => dictionary.translate(lemma, norm, 1))
    .find((translation) => translation.length > 1 && translation.includes(word));
  return full && dictionary.define(full).at(0)?.reading.split(' ')[full.indexOf(word)];
}

/**
 * The definitions under the reading that is meant. The linked English decides that where it can,
 * and otherwise `guess`, the reading that the neighbouring characters suggest. After a number, `isCounting`
 * puts a measure word's sense first.
 */
export function chineseEntry(
  dictionary: Dictionary,
  word: string,
  english: readonly Token[],
  { guess = (): string => '', isCounting = false } = {},
): MatchedDefinition | undefined {
  const definitions = dictionary.define(word).map((definition) => {
    const fits = definition.senses.map((translation) => ({
      translation,
      score: fitOf(translation, english),
    }));
    const match =
      best(fits, ({ translation, score }) => score + preferenceFor(translation, english)) ?? fits[0];
    const senses = definition.senses.filter(
      (sense, at) =>
        at === 0 || !OUT_OF_THE_WAY.test(sense) || (sense === match.translation && match.score > 0),
    );
    const rank = (sense: string): number => Number(isCounting && CLASSIFIER.test(sense));
    return { ...definition, senses: senses.toSorted((a, b) => rank(b) - rank(a)), match };
  });
  // The guess is dear, and most words have one reading.
  if (definitions.length < 2) return definitions.at(0);
  const guessed = guess();
  // A particle on its own has the neutral tone: 了 le, 着 zhe, 地 de.
  const isParticle = functionWord(word)?.tag === 'particle';
  const inFull = readingInFull(dictionary, word, english);
  return best(
    definitions,
    ({ reading, match }) =>
      8 * match.score +
      2 * Number(isParticle && /^[a-z]+$/.test(reading)) +
      1.5 * Number(reading === inFull) +
      Number(reading === guessed),
  );
}
