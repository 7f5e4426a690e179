import { sigmoid } from '../../models/network';
import { hasHan } from '../../text/characters';
import { message } from '../../text/message';
import { LANGUAGES, type Language, type Tag } from '../../text/types';
import type { Word } from '../meaning/evidence';
import { LEVELS } from '../meaning/scale';
import { isThingForThing } from '../meaning/substitutes';
import { nearCounterpart, placeOf } from '../places';
import { facesPronoun } from '../repeats';
import { readableSenses } from '../senses';
import type { BeadContext, Observation, Rule } from '../types';
import { isStillUnmatched } from '../unmatched';

const HINTED_TAGS = new Set<Tag>(['noun', 'name', 'verb', 'adjective']);
/** A word with more lexical evidence than this has a counterpart. */
const MOST_SUPPORT = 0.3;
/** Translators add words for fluency far more often than they drop them, so an added one must be this much likelier. */
const ADDED = 2;
const SHOWN_SENSES = 3;

function hints(context: BeadContext, language: Language): Observation[] {
  const { bead, sensitivity, source, scorers } = context;
  const { scenes, substitute } = scorers.assess(context);
  const { own, missing, wrong } = scenes[language];
  const least = LEVELS[sensitivity].hint * (language === source ? 1 : ADDED);
  const chanceOf = (word: Word, index: number): number => {
    if (!word.partner?.isContent) return Math.min(1, missing[index] + wrong[index]);
    const isReplaced = language === source && substitute?.[language].word === word && isThingForThing(word);
    return isReplaced ? sigmoid(substitute.logit) : 0;
  };
  return own.words.flatMap((word, index): Observation[] => {
    const { token, at, isContent, support } = word;
    const chance = chanceOf(word, index);
    if (chance < least || support > MOST_SUPPORT || !isContent || !HINTED_TAGS.has(token.tag)) return [];
    const senses = hasHan(token.norm) === (language === 'zh') ? readableSenses(context, token, language) : [];
    if (senses.length === 0) return [];
    const place = placeOf(language, bead[language].spanOf(at));
    const args = [
      bead[language].quote(place),
      senses.slice(0, SHOWN_SENSES).join(language === 'en' ? '、' : ', '),
    ];
    return [
      {
        message:
          language === 'en'
            ? message('“{0}” has no counterpart in the Chinese. Dictionary: {1}', ...args)
            : message('“{0}” has no counterpart in the English. Dictionary: {1}', ...args),
        place,
        counterpart: nearCounterpart(bead, language, at),
        facesPronoun: facesPronoun(bead, place),
        weight: chance,
        needsWhole: true,
        yields: true,
      },
    ];
  });
}

export const unmatchedWord: Rule = {
  severity: 'hint',
  summary: message('A content word has no counterpart'),
  inBead: (context) => LANGUAGES.flatMap((language) => hints(context, language)),
  holds: isStillUnmatched,
};
