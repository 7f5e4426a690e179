// What the raters of a pair say of its meaning. "Major" alone would take in style and grammar too.
import type { RatedError, RatedPair } from './sets';

export const isOfMeaning = ({ category }: RatedError): boolean =>
  /^(?:Accuracy|Critical|Non.transl|Mistranslation|Omission|Addition|Untranslated|Unspecified)/.test(
    category,
  );

export const isMajor = ({ severity }: RatedError): boolean => /Major|Critical/.test(severity);

export const isFaultless = ({ errors }: RatedPair): boolean => !errors.some(isOfMeaning);

/** The share of the raters who marked a major error of meaning. */
export function majorShare({ errors, raters = [0] }: RatedPair): number {
  const marked = errors.filter((error) => isOfMeaning(error) && isMajor(error));
  return new Set(marked.map(({ rater }) => rater)).size / raters.length;
}

/** True where most raters marked a major error, false where none marked any, and otherwise undefined. */
export function isWrong(pair: RatedPair): boolean | undefined {
  return isFaultless(pair) ? false : majorShare(pair) > 0.5 || undefined;
}
