// What the beads round a finding say of it.
import { isSameList } from '../text/collections';
import type { NeighbourTest, Observation } from './types';

/** How far such a test may read, in beads or else in sentences. A finding further from an edit is not tested again. */
export const REACH_BACK = 2;
export const REACH_IN_SENTENCES = 12;

/** Keeps the answers of a test that reads only the text of a finding's bead and of those just before it. */
export function whileTextBeforeStays(test: NeighbourTest): NeighbourTest {
  const known = new WeakMap<Observation, { readonly keys: readonly string[]; readonly answer: boolean }>();
  return (remark, context, bead) => {
    const keys = context.alignment.beads.slice(Math.max(0, bead - REACH_BACK), bead).map(({ key }) => key);
    const kept = known.get(remark);
    if (kept && isSameList(kept.keys, keys)) return kept.answer;
    const answer = test(remark, context, bead);
    known.set(remark, { keys, answer });
    return answer;
  };
}

/** Below this confidence in a bead, a finding must have that chance to be a warning. */
const UNSURE = { pairing: 0.7, finding: 0.9 };

/** Whether a finding may owe more to sentences that are wrongly paired than to the translator. */
export const restsOnUnsurePairing: NeighbourTest = ({ weight }, { alignment: { confidences } }, bead) =>
  // The bead that is being typed has not been weighed, and has 0.
  weight < UNSURE.finding && confidences[bead] > 0 && confidences[bead] < UNSURE.pairing;
