// How far a scorer of facts is to be believed in the document at hand.
import { CLOSE } from '../../align/evidence/freedom';
import type { FactScorer } from '../scorers';
import type { BeadContext, Observation } from '../types';

/** In logits: how far the terms that the rest of a translation teaches may yet move a scorer of facts. */
const FACTS_MOVE = 1.5;

/** In logits for each unit of a document's freedom: about how much commoner good sentences that look like faults become. */
const FREEDOM_COST = 12;
/** From here on, words are too often replaced by others for a loose match to count. */
const FREE = 0.45;

export const isFree = ({ statistics }: BeadContext): boolean => statistics.freedom > FREE;

/** How sure a finding of a scorer of facts is; undefined where it is none. */
export function certaintyOf(
  { statistics, sensitivity }: BeadContext,
  logit: number,
  { thresholds }: FactScorer,
): Pick<Observation, 'isMild' | 'isInDoubt'> | undefined {
  const { warning, information } = thresholds[sensitivity];
  const doubt = logit - FREEDOM_COST * Math.max(0, statistics.freedom - CLOSE);
  return doubt < information
    ? undefined
    : { isMild: doubt < warning || undefined, isInDoubt: doubt < warning + FACTS_MOVE };
}
