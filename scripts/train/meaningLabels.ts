// What is known of each word of an example: the chance that it is missing or wrong, or nothing.
import type { WordFault } from '../../server/src/checks/meaning/chances';
import type { Word } from '../../server/src/checks/meaning/evidence';
import { overlaps } from '../../server/src/text/spans';
import { otherLanguage, type Language, type Span } from '../../server/src/text/types';
import type { MeaningFault } from '../data/meaningFaults';
import type { RatedPair } from '../data/sets';
import { isFaultless, isMajor, isOfMeaning } from '../data/verdicts';
import type { Example } from './meaningExamples';

export type Labels = Partial<Record<WordFault, number>>;

const SOUND: Labels = { missing: 0, wrong: 0 };
const MINOR = 0.5;
/** A rater who marks more of a sentence than this has not said which words are wrong. */
const MOST_MARKED = 0.5;

function plantedLabels({ kind, harmed, doubtful }: MeaningFault, language: Language, span: Span): Labels {
  const isIn = (spans: readonly Span[]): boolean => spans.some((each) => overlaps(each, span));
  if (isIn(harmed[language])) return kind === 'wrong' ? { missing: 0, wrong: 1 } : { missing: 1, wrong: 0 };
  return isIn(doubtful[language]) ? {} : SOUND;
}

/** The share of the raters whose spans take in a word. */
function markedShare(
  { errors, raters = [0], ...texts }: RatedPair,
  language: Language,
  span: Span,
  isOmission: boolean,
): number | undefined {
  const indent = texts[language].length - texts[language].trimStart().length;
  const byRater = new Map<unknown, number>();
  for (const error of errors) {
    if (!isOfMeaning(error) || /Omission|Addition/.test(error.category) !== isOmission) continue;
    const marked = error[language];
    if (!marked || marked[1] - marked[0] > MOST_MARKED * texts[language].length) return undefined;
    if (overlaps({ start: marked[0] - indent, end: marked[1] - indent }, span))
      byRater.set(error.rater, Math.max(byRater.get(error.rater) ?? 0, isMajor(error) ? 1 : MINOR));
  }
  return Math.min(1, [...byRater.values()].reduce((total, share) => total + share, 0) / raters.length);
}

export function labelsOf({ bead, source, fault, rated }: Example, language: Language, word: Word): Labels {
  const span = bead[language].spanOf(word.at);
  if (fault) return plantedLabels(fault, language, span);
  if (!rated || isFaultless(rated)) return SOUND;
  const target = otherLanguage(source);
  // Raters mark a wrong word in the translation, and its partner shares the mark.
  const marked = language === target ? word : word.partner;
  return {
    missing: markedShare(rated, language, span, true),
    wrong: marked && markedShare(rated, target, bead[target].spanOf(marked.at), false),
  };
}
