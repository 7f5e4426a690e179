// What is known of negation but is too rare for its scorer to learn: when it needs no answer, and when it surely has none.
import type { Bead } from '../../align/bead';
import type { Lexicon } from '../../lexicon/lexicon';
import { clauseAround } from '../../text/marks';
import { otherLanguage, type Token } from '../../text/types';
import {
  allNegationsIn,
  areOpposites,
  fitOf,
  freeStrongCues,
  othersOf,
  otherTokens,
  ownToken,
  pairWith,
  strongCount,
  type Negation,
  type NegationRates,
} from './negations';
import { isRhetorical, isTurnedByCondition } from './polarity';
import { holds } from './slots';

const LEAST_NEAR_FIT = 0.55;
const SURE_SUPPORT = 0.6;
const RAISING = /^(?:think|believe|expect|suppose|seem|want)$/;

const asks = (tokens: readonly Token[]): boolean => tokens.some(({ norm }) => norm === '?');

/** A question may be asked with a negation or without, and may stand for one. */
function isOfQuestion(negation: Negation): boolean {
  const { scene, language, token } = negation;
  const { tokens } = scene.bead[language];
  if (asks(tokens) !== asks(otherTokens(negation))) return true;
  return language === 'zh'
    ? isRhetorical(scene.bead)
    : asks(tokens) && token - clauseAround(tokens, token).start <= 1;
}

/** 还没走进 is "before she walked in", and 不工作 is in "keeps them from working". */
function isInPreposition(negation: Negation): boolean {
  const { token, counterpart } = negation;
  const before = otherTokens(negation).slice(Math.max(0, (counterpart ?? 0) - 5), counterpart);
  const isNotYet = /[没未]/.test(ownToken(negation, token).norm);
  return (
    (isNotYet && before.some(({ norm }) => /^(?:before|until)$/.test(norm))) ||
    (counterpart !== undefined && before.at(-1)?.norm === 'from')
  );
}

function isTurnedRound(negation: Negation): boolean {
  return (
    negation.language === 'en' && freeStrongCues(negation) === 0 && isTurnedByCondition(negation.scene.bead)
  );
}

/** "I don't think he will" is 我想他不会. */
function isRaised(negation: Negation): boolean {
  const { governed } = negation;
  return (
    governed !== undefined && RAISING.test(ownToken(negation, governed).lemma) && freeStrongCues(negation) > 0
  );
}

/** A capital in mid-sentence makes "No" the name of a setting. */
function isLabel(negation: Negation): boolean {
  const { capitalized, inCapitals } = ownToken(negation, negation.token);
  return (
    capitalized && !inCapitals && negation.token > 0 && ownToken(negation, negation.token - 1).tag !== 'mark'
  );
}

/** The scorer doubts a prefix, since most that look like one are none. */
function isAnsweredByPrefix(negation: Negation): boolean {
  return othersOf(negation, 'affix').some(
    (other) =>
      /^un(?!der|i|til|less)|^non/.test(otherTokens(negation)[other].norm) &&
      fitOf(negation, other) >= LEAST_NEAR_FIT,
  );
}

/** "Hardly" is linked to the 几乎 of 几乎不, and answers the 不 as well. */
function isAnsweredNearly(negation: Negation): boolean {
  const { scene, language, token, counterpart } = negation;
  return othersOf(negation, 'near').some((other) => {
    if (fitOf(negation, other) >= LEAST_NEAR_FIT) return true;
    const isInPlace =
      counterpart === undefined
        ? scene.slots.closeness(pairWith(negation, other)) >= LEAST_NEAR_FIT
        : Math.abs(counterpart - other) <= 2;
    return isInPlace && !scene.rendersCue(otherLanguage(language), other, token);
  });
}

/** "Not loose" is 紧. */
function isAnsweredByOpposite(negation: Negation): boolean {
  const { governed, counterpart } = negation;
  if (governed === undefined || counterpart === undefined) return false;
  return otherTokens(negation)
    .slice(counterpart, counterpart + 4)
    .some((_, offset) => areOpposites(negation, governed, counterpart + offset));
}

/** English negates a list once, where Chinese says the negator again before each item. */
function isRepeatedInList({ scene, language, token }: Negation): boolean {
  const { tokens } = scene.bead[language];
  return (
    tokens[token - 1]?.norm === '、' &&
    strongCount(scene, otherLanguage(language)) > 0 &&
    tokens.slice(0, token).some(({ norm }) => norm === tokens[token].norm)
  );
}

/** "The least useful" is 最无用. */
function isAnsweredByLess(negation: Negation): boolean {
  return /^le(?:ss|ast)$/.test(otherTokens(negation)[(negation.counterpart ?? 0) - 1]?.norm ?? '');
}

const EXCUSES = [
  isRepeatedInList,
  isOfQuestion,
  isInPreposition,
  isTurnedRound,
  isRaised,
  isLabel,
  isAnsweredByPrefix,
  isAnsweredNearly,
  isAnsweredByOpposite,
];

/** Those that need an answer. */
export function negationsIn(bead: Bead, lexicon: Lexicon, rates: NegationRates): Negation[] {
  return allNegationsIn(bead, lexicon, rates).filter((negation) =>
    negation.kind === 'affix' ? !isAnsweredByLess(negation) : !EXCUSES.some((excuse) => excuse(negation)),
  );
}

/** Whether all that could answer it is two negators that cancel, as in 不得不. The links take those for one. */
function isMetByDouble(negation: Negation): boolean {
  const { scene, language, kind } = negation;
  const isHedged = scene.bead[language].tokens.some(({ norm }) =>
    /^(?:but|without|except|than|who|that|help)$|[才只除]/.test(norm),
  );
  return (
    kind !== 'lexical' &&
    !isHedged &&
    strongCount(scene, language) === 1 &&
    scene.cues[language].every(
      (cue) => cue.token === negation.token || (cue.kind === 'faint' && cue.token !== negation.governed),
    ) &&
    strongCount(scene, otherLanguage(language)) === 0 &&
    othersOf(negation, 'double').some((other) => fitOf(negation, other) >= LEAST_NEAR_FIT)
  );
}

/** 严禁吸烟 as one word, whose link to "smoking" the scorer takes for an answer. */
function isBanInOneWord(negation: Negation): boolean {
  const { scene, token, governed, counterpart } = negation;
  return (
    /^(?:禁止|严禁)/.test(ownToken(negation, token).norm) &&
    governed === token &&
    counterpart !== undefined &&
    scene.cues.en.length === 0
  );
}

/** Each side has one negation, and each is in the clause that the other side leaves positive. */
function isMoved(negation: Negation, all: readonly Negation[]): boolean {
  const { bead } = negation.scene;
  const plain = all.filter(({ kind }) => kind === 'plain');
  const isInOtherClause = (own: Negation, other: Negation): boolean =>
    own.governed !== undefined &&
    own.counterpart !== undefined &&
    bead.words.support[own.language][own.governed] >= SURE_SUPPORT &&
    !RAISING.test(ownToken(own, own.governed).lemma) &&
    !holds(clauseAround(otherTokens(own), own.counterpart), other.token);
  const [en, zh] = plain;
  const isContrast = bead.en.tokens.some(({ norm }) => norm === 'but');
  return (
    isContrast &&
    plain.length === 2 &&
    negation === zh &&
    en.language === 'en' &&
    zh.language === 'zh' &&
    isInOtherClause(en, zh) &&
    isInOtherClause(zh, en)
  );
}

export function isSurelyUnanswered(negation: Negation, all: readonly Negation[]): boolean {
  return isMetByDouble(negation) || isBanInOneWord(negation) || isMoved(negation, all);
}
