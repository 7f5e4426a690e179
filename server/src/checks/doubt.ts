// The rest of a translation teaches its terms and its usual length, which can lift a finding, or raise one.
import { CLOSE } from '../align/evidence/freedom';
import type { Language } from '../text/types';
import { profileOf } from './profile';
import type { FactScorer } from './scorers';
import type { BeadContext, Observation } from './types';

/** In logits: how far the scorers moved, on pages of the WMT references, between an empty draft and the finished text. */
const MOVES = { byLength: 0.3, byTerm: 1.2, most: 3 };

/** `margin` is how far a scorer's logit is from its threshold. */
export function isInDoubt(
  { bead, source, target, scorers, statistics, lexicon }: BeadContext,
  margin: number,
): boolean {
  if (margin >= MOVES.most) return false;
  const { profile } = scorers.assess(bead, statistics);
  const loose = (language: Language): number[] =>
    profile[language].weights.flatMap((weight, at) =>
      weight > 0.3 && profile[language].support[at] < 0.3 ? [at] : [],
    );
  const keys = lexicon.profiles.of(bead[source].sentences, source).map(({ key }) => key);
  const comesAgain = (at: number): boolean =>
    (statistics.vocabulary[source].counts.get(keys[at]) ?? 0) > keys.filter((key) => key === keys[at]).length;
  // A term is learned from a source word that comes again, and a word here that could be its rendering.
  const terms = Math.min(loose(source).filter(comesAgain).length, loose(target).length);
  return margin < MOVES.byLength + MOVES.byTerm * terms;
}

/** How far the ratio of lengths can move from a draft's, on a page that keeps its names in Latin letters. */
const RATIO_MOVES = 1.15;

/** Chinese that keeps English words runs to another length than usual, which the whole text may yet show to be its habit. */
export function hangsOnLength(
  { bead, lexicon, scorers, statistics }: BeadContext,
  language: Language,
  threshold: number,
): boolean {
  if (!/[a-z]{3}/.test(bead.zh.unbroken)) return false;
  return [statistics.ratio * RATIO_MOVES, statistics.ratio / RATIO_MOVES].some((ratio) => {
    const gap = scorers.gapOf(profileOf(bead, lexicon, { ...statistics, ratio }), language);
    return !gap || gap.logit < threshold;
  });
}

/** In logits: how far the terms that the rest of a translation teaches may yet move a scorer of facts. */
const FACTS_MOVE = 1.5;

/** In logits for each unit of a document's freedom: about how much commoner good sentences that look like faults become. */
const FREEDOM_COST = 12;
/** From here on, words are too often replaced by others for a loose match to count. */
const FREE = 0.45;

export const isFree = ({ statistics }: BeadContext): boolean => statistics.freedom > FREE;

/** How sure a finding of a scorer of facts is; undefined where it is none. */
export function standingOf(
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
