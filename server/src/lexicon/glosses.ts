// CC-CEDICT's definitions are prose for a reader. This reduces them to the English that could stand in a
// translation.
import { fold } from '../text/fold';

export interface DictionaryEntry {
  readonly headword: string;
  readonly traditional?: string;
  /** With tone numbers: `Ao4 ba1 ma3`. */
  readonly pinyin: string;
  readonly definitions: readonly string[];
}

export interface Gloss {
  /** Lower case, without the infinitive's "to", articles and slots such as "sb". */
  readonly words: readonly string[];
  /** From 0 to 1: lower for late, archaic and merely explanatory senses. */
  readonly weight: number;
  /** False for words that only describe the headword, as "politician" does a name. */
  readonly translates: boolean;
  readonly isName: boolean;
}

const CROSS_REFERENCE =
  /\b(?:variant of|see(?: also)?|abbr\. (?:for|of)|same as|also written|short for) (?:[^\s|[]+\|)?(\p{Script=Han}+)/u;
export const NOT_A_GLOSS =
  /^(?:CL:|also pr\.|Taiwan pr\.|used in|Kangxi radical|(?:\w+ )?variant of|see |also written)/;
export const UNCOMMON =
  /\((?:archaic|old|literary|dialect|slang|classical|Cantonese|vulgar|Internet slang)[^)]*\)|^lit\./;
const SLOTS = new Set(['sb', 'sth', "sb's", "sth's", "one's", 'oneself', 'etc']);

/** CC-CEDICT capitalises the pinyin of a proper name. */
export const isNameEntry = ({ pinyin }: DictionaryEntry): boolean => /^[A-Z]/.test(pinyin);

/** The headword that a definition only points to. */
export function crossReference(definition: string): string | undefined {
  return CROSS_REFERENCE.exec(definition.replace(/\([^)]*\)/g, ''))?.[1];
}

export function wordsOf(english: string): string[] {
  return (
    fold(english)
      .replaceAll('’', "'")
      .match(/[a-z\d]+(?:['.][a-z]+)*/g) ?? []
  )
    .filter((word) => !SLOTS.has(word))
    .map((word) => word.replace(/'s$/, '').replaceAll('.', ''));
}

export function glossesOf(entry: DictionaryEntry): Gloss[] {
  const isName = isNameEntry(entry);
  const glosses: Gloss[] = [];
  entry.definitions.forEach((definition, position) => {
    if (NOT_A_GLOSS.test(definition)) return;
    const plain = definition.replace(/\S*\p{Script=Han}[^\s[]*(?:\[[^\]]*\])?|\[[^\]]*\]/gu, '');
    const weight =
      (UNCOMMON.test(plain) || /\bsurname\b/.test(plain) ? 0.6 : 1) * Math.max(0.7, 1 - 0.05 * position);
    const add = (english: string, translates: boolean): void => {
      const words = wordsOf(english);
      while (words.length > 1 && /^(?:to|the|a|an)$/.test(words[0])) words.shift();
      if (words.length > 1 && words[0] === 'be') words.shift();
      if (words.length) glosses.push({ words, weight, translates, isName });
    };
    for (const [aside] of plain.matchAll(/\([^)]*\)/g)) add(aside, false);
    for (const sense of plain.replace(/\([^)]*\)/g, ' ').split(';')) {
      const english = sense.replace(
        /\b(?:lit|fig|esp|e\.g|i\.e)\.|\babbr\. (?:for|of)\b|^ *surname (?=[A-Z])/g,
        '',
      );
      // A comma parts a name from its description, but a proverb is one piece.
      const [first, ...rest] =
        isName || entry.headword.length < 4 ? english.replace(/^[ ,]+/, '').split(',') : [english];
      for (const alternative of isName ? first.split(' or ') : [first]) add(alternative, true);
      for (const part of rest) add(part, !isName && wordsOf(part).length < 3);
    }
  });
  return glosses;
}
