import { message } from '../../text/message';
import { otherLanguage } from '../../text/types';
import { learnableTerms } from '../doubt';
import { certaintyOf } from '../facts/certainty';
import { contrast } from '../facts/contrasts';
import { isPinned, isTermOfDocument, mayBeAnswered, mayBeTerm } from '../facts/doubtfulNegations';
import type { Negation } from '../facts/negations';
import { isShort } from '../facts/slots';
import { halvedDoubles, isMoved, isSurelyUnanswered } from '../facts/sureNegations';
import { lostNearMiss, turnedCondition, widenedNegation } from '../facts/turnedNegations';
import { negationsIn } from '../facts/turnsOfSpeech';
import { isParaphrase } from '../meaning/scale';
import { nearCounterpart, placeOf } from '../places';
import type { BeadCheck, BeadContext, Observation, Rule } from '../types';

function unanswered(
  { bead, source, target }: BeadContext,
  negation: Negation,
): Pick<Observation, 'message' | 'place' | 'counterpart' | 'covers'> {
  const { language, token, governed = token, counterpart } = negation;
  const other = otherLanguage(language);
  const first = bead[language].tokens[token].norm === "n't" ? Math.max(0, token - 1) : token;
  const negated = placeOf(
    language,
    bead[language].spanOf(Math.min(first, governed), Math.max(token, governed)),
  );
  const words = bead[language].quote(negated);
  if (counterpart === undefined)
    return {
      message:
        language === source
          ? message('The negation in “{0}” is lost.', words)
          : message('“{0}” is negative, but the source is not.', words),
      place: negated,
      counterpart: nearCounterpart(bead, language, token),
      covers: [negated],
    };
  const plain = placeOf(other, bead[other].spanOf(counterpart));
  const texts = [words, bead[other].quote(plain)];
  return {
    message:
      language === source
        ? message('The negation in “{0}” is lost: “{1}” is not negated.', ...texts)
        : message('“{0}” is negative, but “{1}” in the source is not.', ...texts),
    place: language === target ? negated : plain,
    counterpart: language === target ? plain : negated,
    covers: [negated, plain],
  };
}

/** In logits. A planted fault leaves the words round it as they were, and the paraphrases of real text do not. */
const PARAPHRASE_COST = { short: 0.5, long: 1.5 };

const unansweredNegations: BeadCheck = (context) => {
  const { bead, lexicon, scorers } = context;
  const { rates, negation: scorer } = scorers.facts;
  const all = negationsIn(bead, lexicon, rates);
  // One that has moved is lost in one place and gained in another, but is one fault.
  const moved = all.filter((negation) => isMoved(negation, all));
  return (moved.length ? moved : all).flatMap((negation) => {
    const logit = isSurelyUnanswered(negation, all)
      ? Infinity
      : scorers.doubtOfNegation(negation) -
        (isPinned(negation) ? 0 : PARAPHRASE_COST[isShort(bead) ? 'short' : 'long']);
    const standing = certaintyOf(context, logit, scorer);
    if (!standing || isTermOfDocument(context, negation)) return [];
    return {
      ...unanswered(context, negation),
      isMild:
        standing.isMild ??
        ((logit < Infinity && (mayBeAnswered(negation) || (isParaphrase(context) && !isPinned(negation)))) ||
          undefined),
      isInDoubt: standing.isInDoubt === true || (mayBeTerm(negation) && learnableTerms(context) > 0),
      weight: 0.9,
      needsWhole: true,
    };
  });
};

export const negation: Rule = {
  severity: 'warning',
  summary: message('A negation is lost or gained'),
  inBead: (context) => [
    ...widenedNegation(context),
    ...lostNearMiss(context),
    ...turnedCondition(context),
    ...halvedDoubles(context.bead, context.lexicon).map((pair) => contrast(context, pair)),
    ...unansweredNegations(context),
  ],
};
