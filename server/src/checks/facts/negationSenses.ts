// What the dictionaries say of a negation and the words that could answer it.
import { oncePerWord, translationsOf } from '../../lexicon/lexicon';
import { renderingsOf, sensesOf } from '../../lexicon/renderings';
import { sensesIn } from '../../lexicon/senses';
import { mean } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { whileSame } from '../../text/recent';
import { overlaps } from '../../text/spans';
import type { Token } from '../../text/types';
import { areOpposites, otherTokens, ownToken, type Negation, type Scene } from './negations';
import { isGlossedAsNot, positiveRenderings, renderingsOfStem, stemOf } from './negativeWords';

const READ_TRANSLATIONS = 8;

/** The share of the translations of a word of the other side that are negative: "rare" is 不常见. */
export function negativityOf({ scene: { lexicon }, language }: Negation, token: Token): number {
  return language === 'zh' ? negativityOfEnglish(lexicon, token) : negativityOfChinese(lexicon, token.norm);
}

function negativeShare(translations: readonly string[]): number {
  const isNegative = (each: string): number =>
    Number(/[不没未无]|\b(?:not|no|without|never|cannot)\b|^un(?!der|i)|less$/.test(each));
  return mean(translations.slice(0, READ_TRANSLATIONS).map(isNegative));
}

const negativityOfEnglish = oncePerWord((lexicon, token: Token) =>
  negativeShare(translationsOf(lexicon, token)),
);
const negativityOfChinese = oncePerWord(({ dictionary }, word: string) =>
  negativeShare(dictionary.translateBack(word)),
);

const isNegativeSense = (sense: string): boolean => /[不没未无非]/.test(sense);

const negativeSensesOf = oncePerWord((lexicon, token: Token) =>
  sensesIn(lexicon.senses().ofWord(token)).filter(isNegativeSense),
);

const negativeSensesOfPhrases = whileSame(({ bead, lexicon }: Scene) =>
  lexicon
    .senses()
    .phrasesIn(bead.en.tokens)
    .flatMap(({ groups }) => sensesIn(groups).filter(isNegativeSense)),
);

/** Whether either dictionary gives the negated words as a sense of something on the other side: 不辜负 for "live up to". */
export function isListedSense(negation: Negation): boolean {
  const { scene, language, token, governed = token } = negation;
  const others = otherTokens(negation);
  const { norm, lemma } = ownToken(negation, governed);
  if (language === 'en') {
    const [bareLemma, bareNorm] = [lemma, norm].map((form) => form.replace(/\W/g, ''));
    // Compiling a pattern costs more than all the rest, and few senses even hold the word.
    const isNegated = (sense: string): boolean =>
      (sense.includes(bareLemma) || sense.includes(bareNorm)) &&
      new RegExp(
        `\\b(?:not|no|never|without|cannot)(?: \\w+){0,2} ${bareLemma}|\\b(?:un|in|non-?)${bareNorm}`,
      ).test(sense);
    return others.some((each) => sensesOf(scene.lexicon, each.norm).some(isNegated));
  }
  const rest = norm.replace(/.*[不没未无非]/, '') || norm;
  const holdsRest = (sense: string): boolean => sense.includes(rest);
  return (
    others.some((each) => isContentWord(each) && negativeSensesOf(scene.lexicon, each).some(holdsRest)) ||
    negativeSensesOfPhrases(scene).some(holdsRest)
  );
}

/** The length of the longest word of the dictionary that holds a Chinese negator, however the text is cut. */
export function setPhraseLength({ scene: { bead, lexicon }, language, token }: Negation): number {
  if (language === 'en') return 0;
  const wordsOf = (start: number, end: number): string =>
    bead.zh.tokens
      .slice(Math.max(0, start), end)
      .map(({ norm }) => norm)
      .join('');
  const before = wordsOf(token - 2, token);
  const own = { start: before.length, end: before.length + bead.zh.tokens[token].norm.length };
  const words = lexicon.dictionary
    .wordsIn(before + wordsOf(token, token + 3))
    .filter((word) => overlaps(word, own));
  return Math.max(0, ...words.map(({ start, end }) => end - start));
}

/** Whether the other side has the word that an affix negates: 安全 for "unsafe", "pay" for 未付. */
export function hasBareStem(negation: Negation): boolean {
  const { scene, language, token, kind } = negation;
  if (kind !== 'affix' && (kind !== 'plain' || language === 'en')) return false;
  const bare = stemOf(ownToken(negation, token).norm);
  const renderings =
    language === 'en'
      ? [
          ...renderingsOfStem(scene.lexicon, bare),
          ...positiveRenderings(scene.lexicon, ownToken(negation, token)),
        ]
      : [];
  return otherTokens(negation).some(
    (other, at) =>
      (isContentWord(other) || scene.linksOf(language, token).some((link) => link.token === at)) &&
      (areOpposites(negation, token, at) ||
        (language === 'zh' && isGlossedAsNot(scene.lexicon, ownToken(negation, token).norm, other.norm)) ||
        (language === 'en'
          ? renderings.includes(other.norm)
          : bare !== '' &&
            renderingsOf(scene.lexicon, other).some(
              (word) => word === bare || word === `可${bare}` || (word.length === 2 && word.includes(bare)),
            ))),
  );
}
