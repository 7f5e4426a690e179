// A backlog shared between the main thread and the review thread.
import type { Alignment } from '../../align/alignment';
import type { LivePair } from '../livePair';
import { inSlices } from '../slices';
import { ReviewThread, type Backlog } from './reviewThread';

/** In beads: a shorter backlog is done before another thread has warmed up. */
export const WORTH_A_THREAD = 400;
/** Of a backlog. The other thread starts cold, so it is the slower of the two. */
const MOST_DONE_HERE = 0.8;

/** The two work towards each other, and each skips what the other has done. `check` reviews whatever is left. */
export async function reviewTogether(
  pair: LivePair,
  thread: ReviewThread,
  backlog: Backlog,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<void> {
  const { beads } = backlog;
  await Promise.all([
    thread.work({ ...backlog, beads: beads.toReversed() }, signal, onProgress),
    inSlices(pair.review(beads.slice(0, MOST_DONE_HERE * beads.length)), signal),
  ]);
}

/** For a pair that is checked once, as by a command: does the bulk of a long one's `check` on both threads. */
export async function reviewAhead(pair: LivePair, alignment: Alignment): Promise<void> {
  const backlog = pair.backlogOf(alignment);
  if (backlog.beads.length <= WORTH_A_THREAD) return;
  const thread = new ReviewThread(pair.engine.parts.openThread);
  try {
    await reviewTogether(pair, thread, backlog, new AbortController().signal);
  } finally {
    thread.close();
  }
}
