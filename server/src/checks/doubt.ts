// The rest of a translation teaches its terms and its usual length, which can lift a finding, or raise one.
import type { Language } from '../text/types';
import type { BeadContext } from './types';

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
