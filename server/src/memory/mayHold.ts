import { possibleLemmas } from '../text/englishTagger';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import type { Language } from '../text/types';

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '');

/** Whether a text has all of some lemmas, or of some folded Chinese words. A quick test that errs towards yes. */
export function mayHold(text: string, language: Language, words: readonly string[]): boolean {
  const folded = fold(text);
  // Without what stands between letters, since a line break or markup may fall inside a word.
  const letters = lettersOf(folded);
  const isInflected = (lemma: string): boolean =>
    functionWord(lemma) !== undefined ||
    [...new Set(folded.match(/[a-z]+/g))].some((form) =>
      possibleLemmas(form, (candidate) => candidate === lemma).includes(lemma),
    );
  return words.every((word) => letters.includes(lettersOf(word)) || (language === 'en' && isInflected(word)));
}
