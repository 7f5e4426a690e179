// One scale for every finding of meaning: the chance that it is a fault, in a draft with as many faults as training assumes.
import { isInDoubt } from '../doubt';
import type { Sensitivity } from '../scorers';
import type { BeadContext, Observation } from '../types';
import type { Meaning } from './model';

/** The chances from which a finding is a warning, and information, and from which a word gets a hint. */
export const LEVELS: Record<Sensitivity, Record<'warning' | 'information' | 'hint', number>> = {
  literary: { warning: 0.8, information: 0.6, hint: 0.1 },
  normal: { warning: 0.55, information: 0.3, hint: 0.04 },
  strict: { warning: 0.25, information: 0.15, hint: 0.02 },
};

const LEAST_SUPPORT = 0.3;

const logitOf = (chance: number): number => Math.log(chance / (1 - chance));

type Standing = Pick<Observation, 'isMild' | 'isInDoubt' | 'isLatent'>;

/** How sure the finding is whose logit `logitIn` reads; undefined where there is none, nor can come to be. */
export function standingOf(
  context: BeadContext,
  logitIn: (meaning: Meaning) => number | undefined,
): Standing | undefined {
  const { warning, information } = LEVELS[context.sensitivity];
  const read = (meaning: Meaning): number => logitIn(meaning) ?? -Infinity;
  const logit = read(context.scorers.assess(context));
  const mayCross = isInDoubt(context, logitOf(warning), read);
  const isLatent = logit < logitOf(information);
  return isLatent && !mayCross
    ? undefined
    : { isMild: logit < logitOf(warning) || undefined, isInDoubt: mayCross, isLatent };
}

/** Whether the whole is so reworded that the lack of any one word says little. */
export function isParaphrase(context: BeadContext): boolean {
  const { drift, scenes } = context.scorers.assess(context);
  const content = scenes.en.own.words.filter(({ isContent }) => isContent);
  return (
    drift >= logitOf(LEVELS[context.sensitivity].information) ||
    (content.length > 1 && content.every(({ support }) => support < LEAST_SUPPORT))
  );
}
