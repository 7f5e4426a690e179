// Words that hold their own negation: unsafe, 无效.
import type { Lexicon } from '../../lexicon/lexicon';
import { renderingsOf, sensesOf } from '../../lexicon/renderings';
import { bareSense } from '../../lexicon/senses';
import type { Token } from '../../text/types';

/** What is left of such a word without its negation. */
export const stemOf = (word: string): string =>
  word.replace(/^(?:un|non|dis|i[nmlr])|less(?:ly|ness)?$|^[恕概并绝毫尚]?[不没未无非]|[不没未无非]/, '');

/** The Chinese for an English stem, by both dictionaries; and 撤销 for "revocable", whose 可 is a word of its own. */
export function renderingsOfStem(lexicon: Lexicon, stem: string): string[] {
  const token = { norm: stem, lemma: stem, tag: 'adjective' } as const;
  const senses = lexicon
    .senses()
    .ofWord(token)
    .flatMap((group) => group.senses.map(bareSense));
  return [
    ...lexicon.dictionary.translate(stem),
    ...senses,
    ...senses.map((sense) => sense.replace(/^可以?(?=..)/, '')),
  ];
}

const NEGATIVE = /[不没未无非免禁难缺失]/;

/** What the dictionaries give for a negative word of English, less the negation: 可撤销 and 撤销 for "irrevocable". */
export function positiveRenderings(lexicon: Lexicon, token: Token): string[] {
  return renderingsOf(lexicon, token)
    .filter((each) => /^[不未无非]../.test(each))
    .flatMap((each) => [each.slice(1), each.replace(/^.[可能法经]?/, '')]);
}

/** "Insured" and "unfold" only look negative. A word that no dictionary has is given the doubt. */
export function isFalseAffix(lexicon: Lexicon, token: Token): boolean {
  const renderings = renderingsOf(lexicon, token);
  return (
    renderings.length > 0 &&
    !token.norm.endsWith('less') &&
    !/^un.*ed$/.test(token.norm) &&
    !renderings.some((each) => NEGATIVE.test(each))
  );
}

/** Whether the dictionary explains a Chinese word as the negative of an English one: 恕不退还 as "not refundable". */
export function isGlossedAsNot(lexicon: Lexicon, chinese: string, english: string): boolean {
  const negatives = ['not ', 'non-', 'non', 'un'].map((negator) => negator + english);
  return sensesOf(lexicon, chinese).some((sense) => negatives.includes(sense));
}
