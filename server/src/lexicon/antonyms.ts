import type { Token } from '../text/types';
import { translationsOf, type Lexicon } from './lexicon';
import { columnsOf } from './tables';

/** Of an opposite, so many are read. The rarer ones are of its other senses. */
const USUAL_TRANSLATIONS = 16;

/** Whether a Chinese word is one of some translations, or is built on one: 小型 on 小. */
const isAmong = (chinese: string, translations: readonly string[]): boolean =>
  translations.some(
    (each) => each === chinese || (chinese.length === each.length + 1 && chinese.startsWith(each)),
  );

/** Whether a Chinese word translates an opposite of an English one, and not that word itself. */
export function isAntonym(lexicon: Lexicon, english: Token, chinese: string): boolean {
  const { dictionary } = lexicon;
  const opposites = [english.lemma, english.norm].flatMap((form) =>
    Array.from(columnsOf(dictionary.data.antonyms, dictionary.relatedWords.find(form)), (id) =>
      dictionary.lemmas.at(id),
    ),
  );
  // Many verbs are built on one character, and mean something else: 行驶 is no 行 "walk".
  const isOfQuality = english.tag === 'adjective' || english.tag === 'adverb';
  const translates = (word: string): boolean => {
    const translations = dictionary.translate(word, word, USUAL_TRANSLATIONS);
    return (
      translations.includes(chinese) ||
      isAmong(
        chinese,
        translations.filter(({ length }) => isOfQuality || length > 1),
      )
    );
  };
  return (
    opposites.some(translates) &&
    !isAmong(chinese, translationsOf(lexicon, english)) &&
    !lexicon
      .senses()
      .ofWord(english)
      .some(({ senses, reserve = [] }) => [...senses, ...reserve].some((sense) => sense[0] === chinese[0]))
  );
}
