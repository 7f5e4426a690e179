// What the dictionaries say of a negation and the words that could answer it.
import { translationsOf } from '../../lexicon/lexicon';
import { renderingsOf, sensesOf } from '../../lexicon/renderings';
import { mean } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { overlaps } from '../../text/spans';
import type { Token } from '../../text/types';
import { areOpposites, otherTokens, ownToken, type Negation } from './negations';
import { isGlossedAsNot, positiveRenderings, renderingsOfStem, stemOf } from './negativeWords';

const READ_TRANSLATIONS = 8;

/** The share of the translations of a word of the other side that are negative: "rare" is 不常见. */
export function negativityOf({ scene: { lexicon }, language }: Negation, token: Token): number {
  const translations =
    language === 'zh' ? translationsOf(lexicon, token) : lexicon.dictionary.translateBack(token.norm);
  const isNegative = (each: string): number =>
    Number(/[不没未无]|\b(?:not|no|without|never|cannot)\b|^un(?!der|i)|less$/.test(each));
  return mean(translations.slice(0, READ_TRANSLATIONS).map(isNegative));
}

/** Whether either dictionary gives the negated words as a sense of something on the other side: 不辜负 for "live up to". */
export function isListedSense(negation: Negation): boolean {
  const { scene, language, token, governed = token } = negation;
  const others = otherTokens(negation);
  const { norm, lemma } = ownToken(negation, governed);
  if (language === 'en') {
    const negated = new RegExp(
      `\\b(?:not|no|never|without|cannot)(?: \\w+){0,2} ${lemma.replace(/\W/g, '')}|\\b(?:un|in|non-?)${norm.replace(/\W/g, '')}`,
    );
    return others.some((each) => sensesOf(scene.lexicon, each.norm).some((sense) => negated.test(sense)));
  }
  const rest = norm.replace(/.*[不没未无非]/, '') || norm;
  const senses = scene.lexicon.senses();
  return others.some(
    (each, at) =>
      isContentWord(each) &&
      [...senses.ofWord(each), ...senses.phrasesAt(others, at).flatMap(({ groups }) => groups)].some(
        ({ senses: own, reserve = [] }) =>
          [...own, ...reserve].some((sense) => /[不没未无非]/.test(sense) && sense.includes(rest)),
      ),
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
