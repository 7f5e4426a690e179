// The access key of a label: `&Open` or `_Open` in English, and `打开(&O)` in Chinese.
import type { Span } from '../text/types';

/** In UTF-16 units. */
const LONGEST_LABEL = 100;

const BRACKETED = / ?[(（](?:&&?|_)[A-Za-z\d][)）]/g;
/** A sign in a word that is not an entity, an abbreviation such as R&D, a placeholder or part of an address. */
const IN_WORD =
  /(?<=(?:^|[\s↵"'“(>›\p{Script=Han}，：]|[a-z]-)(?:[A-Za-z][a-z]*)?)(?:&&?|_)(?=[A-Za-z\d]+(?:$|[\s↵‹:,!?…)<'"”/\p{Script=Han}-]|\.(?!\w)))(?!(?<=[A-Z]&)[A-Z])/gu;

/** What is written for the sake of the access keys alone. */
export function acceleratorsIn(label: string): Span[] {
  if (label.length > LONGEST_LABEL || !/[&_]/.test(label)) return [];
  const spansOf = (pattern: RegExp): Span[] =>
    Array.from(label.matchAll(pattern), ({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    }));
  const bracketed = spansOf(BRACKETED);
  if (bracketed.length > 0) return bracketed;
  const inWords = spansOf(IN_WORD);
  // The buttons of a dialog may be the lines of one string.
  return inWords.length <= label.split('↵').length ? inWords : [];
}
