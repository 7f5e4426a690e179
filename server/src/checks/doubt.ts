// The rest of a translation teaches its terms and its usual length, which can lift a finding, or raise one.
import type { Language } from '../text/types';
import { atRatio, type BeadProfile } from './profile';
import type { BeadContext } from './types';

/** In logits: how far the scorers moved, on pages of the WMT references, between an empty draft and the finished text. */
const MOVES = { always: 0.3, byTerm: 1.2, most: 3 };
/** How much longer or shorter than a draft its rest may run. A page that keeps its names in Latin letters does so. */
const REST_DIFFERS = 0.2;

/** How many of a bead's loose words the rest of the text could teach as terms. */
export function learnableTerms(
  { bead, source, target, statistics, lexicon }: BeadContext,
  profile: BeadProfile,
): number {
  const loose = (language: Language): number[] =>
    profile[language].weights.flatMap((weight, at) =>
      weight > 0.3 && profile[language].support[at] < 0.3 ? [at] : [],
    );
  const keys = lexicon.profiles.of(bead[source].sentences, source).map(({ key }) => key);
  const comesAgain = (at: number): boolean =>
    (statistics.vocabulary[source].counts.get(keys[at]) ?? 0) > keys.filter((key) => key === keys[at]).length;
  // A term is learned from a source word that comes again, and a word here that could be its rendering.
  return Math.min(loose(source).filter(comesAgain).length, loose(target).length);
}

/** Whether a scorer's `logit` may yet cross `threshold`, either way. `score` gives it for another profile of the bead. */
export function isInDoubt(
  context: BeadContext,
  { logit, threshold }: { readonly logit: number; readonly threshold: number },
  score: (profile: BeadProfile) => number,
): boolean {
  const { bead, scorers, statistics } = context;
  const margin = Math.abs(logit - threshold);
  if (margin >= MOVES.most) return false;
  const { profile } = scorers.assess(bead, statistics);
  if (margin < MOVES.always + MOVES.byTerm * learnableTerms(context, profile)) return true;
  const leeway = 1 + REST_DIFFERS * statistics.unmeasured;
  return [statistics.ratio * leeway, statistics.ratio / leeway].some(
    (ratio) => score(atRatio(profile, ratio)) < threshold !== logit < threshold,
  );
}
