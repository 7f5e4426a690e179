import type { Token } from '../text/types';
import { oncePerWord, translationsOf, type Lexicon } from './lexicon';
import { sensesIn } from './senses';
import { columnsOf } from './tables';

/** Of an opposite, so many are read. The rarer ones are of its other senses. */
const USUAL_TRANSLATIONS = 16;

/** As 小型 is on 小. */
const isBuiltOn = (chinese: string, word: string): boolean =>
  chinese.length === word.length + 1 && chinese.startsWith(word);

const translationsOfOpposites = oncePerWord(({ dictionary }, { lemma, norm }: Token): readonly string[] =>
  [lemma, norm].flatMap((form) =>
    [...columnsOf(dictionary.data.antonyms, dictionary.relatedWords.find(form))].flatMap((id) => {
      const word = dictionary.lemmas.at(id);
      return dictionary.translate(word, word, USUAL_TRANSLATIONS);
    }),
  ),
);

/** Whether a Chinese word translates an opposite of an English one, and not that word itself. */
export function isAntonym(lexicon: Lexicon, english: Token, chinese: string): boolean {
  // Many verbs are built on one character, and mean something else: 行驶 is no 行 "walk".
  const isOfQuality = english.tag === 'adjective' || english.tag === 'adverb';
  const translates = (each: string): boolean =>
    each === chinese || ((isOfQuality || each.length > 1) && isBuiltOn(chinese, each));
  return (
    translationsOfOpposites(lexicon, english).some(translates) &&
    !translationsOf(lexicon, english).some((each) => each === chinese || isBuiltOn(chinese, each)) &&
    !sensesIn(lexicon.senses().ofWord(english)).some((sense) => sense[0] === chinese[0])
  );
}
