import { chineseEntry } from '../../lexicon/chineseEntry';
import { sensesOf } from '../../lexicon/englishEntry';
import { translationsOf } from '../../lexicon/lexicon';
import { isTraditional } from '../../lexicon/traditional';
import { hasHan } from '../../text/characters';
import { isContentWord } from '../../text/functionWords';
import { message } from '../../text/message';
import { LANGUAGES, otherLanguage, type Language, type Tag, type Token } from '../../text/types';
import { nearCounterpart, placeOf } from '../places';
import type { Sensitivity } from '../scorers';
import type { BeadContext, Observation, Rule } from '../types';

/** A word is hinted at when its chance of having a counterpart is below this. */
const MOST_COVERAGE: Record<Sensitivity, number> = { literary: 0.05, normal: 0.15, strict: 0.3 };
/** Words that have a counterpart less often than this in ordinary translations are not missed. */
const LEAST_LINK_RATE = 0.4;
/** A modifier borrows a chance from standing next to its noun. With no evidence of its own, this much of it counts. */
const BORROWED_SHARE = 0.4;
const LEAST_SUPPORT = 0.03;
const HINTED_TAGS = new Set<Tag>(['noun', 'name', 'verb', 'adjective']);
const SHOWN_TRANSLATIONS = 3;

/** The word's commonest senses, as the hover gives them. */
function readableSenses({ bead, lexicon }: BeadContext, token: Token, language: Language): readonly string[] {
  if (language === 'zh') return chineseEntry(lexicon.dictionary, token.norm, [])?.senses ?? [];
  const senses = sensesOf(lexicon, token).at(0)?.senses ?? [];
  return isTraditional(bead.zh.text)
    ? senses.map((sense) => lexicon.senses().traditional.write(sense))
    : senses;
}

function hints(context: BeadContext, language: Language): Observation[] {
  const { bead, lexicon, sensitivity, source, scorers, statistics } = context;
  const { weights, coverage, support } = scorers.assess(bead, statistics).profile[language];
  // Translators add words for fluency far more often than they drop them.
  const limit = MOST_COVERAGE[sensitivity] * (language === source ? 1 : 0.5);
  return bead[language].tokens.flatMap((token, at): Observation[] => {
    const isBareModifier = token.tag === 'adjective' && support[at] < LEAST_SUPPORT;
    const chance = coverage[at] * (isBareModifier ? BORROWED_SHARE : 1);
    if (chance >= limit || weights[at] < 0.65 || !HINTED_TAGS.has(token.tag) || !isContentWord(token))
      return [];
    if (hasHan(token.norm) !== (language === 'zh')) return [];
    const profile =
      language === 'en' ? lexicon.profiles.english(token) : lexicon.profiles.chinese(token.norm);
    // A word that is said twice on one side is often said once on the other.
    const isSaidElsewhere = bead[language].tokens.some(
      (other, index) => other.lemma === token.lemma && coverage[index] > 0.5,
    );
    // The head or modifier of an English compound is often inside the Chinese word that its neighbour is linked to.
    const isInCompound =
      language === 'en' &&
      /^(?:noun|name)$/.test(token.tag) &&
      bead.words.links.some(
        ({ en, zh }) =>
          Math.abs(en - at) === 1 &&
          /^(?:noun|name)$/.test(bead.en.tokens[en].tag) &&
          bead.words.support.en[en] < 0.8 &&
          bead.zh.tokens[zh].norm.length > 1,
      );
    const known =
      language === 'en' ? translationsOf(lexicon, token) : lexicon.dictionary.translateBack(token.norm);
    if (isInCompound || profile.linkRate < LEAST_LINK_RATE || known.length === 0 || isSaidElsewhere)
      return [];
    const place = placeOf(language, bead[language].spanOf(at));
    const senses = readableSenses(context, token, language);
    const translations = (senses.length ? senses : known).slice(0, SHOWN_TRANSLATIONS);
    const args = [bead[language].quote(place), translations.join(language === 'en' ? '、' : ', ')];
    const words =
      otherLanguage(language) === 'zh'
        ? message('“{0}” has no counterpart in the Chinese. Dictionary: {1}', ...args)
        : message('“{0}” has no counterpart in the English. Dictionary: {1}', ...args);
    return [
      {
        message: words,
        place,
        counterpart: nearCounterpart(bead, language, at),
        weight: 1 - coverage[at],
        needsWhole: true,
      },
    ];
  });
}

export const unmatchedWord: Rule = {
  severity: 'hint',
  summary: message('A content word has no counterpart'),
  kind: 'absence',
  inBead: (context) => LANGUAGES.flatMap((language) => hints(context, language)),
};
