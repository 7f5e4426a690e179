// The reviews of a pair's beads, in order, with what the rules about whole documents need in flat arrays.
// It is carried from one keystroke to the next: visiting every bead of a book would cost more than the edit.
import type { Bead } from '../align/bead';
import { commonEnds } from '../text/collections';
import type { Span } from '../text/types';
import type { Work } from '../text/work';
import { UNMATCHED, type Checker, type Review } from './checker';
import { HAS_REMARKS, LACKS, STANDING } from './flags';

/** Beads reviewed between two pauses. */
const STEP = 2;

export interface Ledger {
  readonly beads: readonly Bead[];
  readonly reviews: readonly Review[];
  readonly flags: Uint8Array;
  /** Each review's `wording`. */
  readonly wordings: Int32Array;
}

const EMPTY: Ledger = { beads: [], reviews: [], flags: new Uint8Array(0), wordings: new Int32Array(0) };
const latest = new WeakMap<Checker, Ledger>();

/** The run of `beads` that the checker's last ledger does not hold. */
function changedRun(beads: readonly Bead[], { beads: before }: Ledger): Span {
  const { head, tail } = commonEnds(beads, before);
  return { start: head, end: Math.max(head, beads.length - tail) };
}

export function countUnreviewed(beads: readonly Bead[], checker: Checker): number {
  const { start, end } = changedRun(beads, latest.get(checker) ?? EMPTY);
  return beads.slice(start, end).reduce((count, bead) => count + Number(!checker.peek(bead)), 0);
}

/** Given `within`, beads outside it that have no review yet are put off, and count as having no findings. */
export function* reviewAll(beads: readonly Bead[], checker: Checker, within?: Span): Work<Ledger> {
  const before = latest.get(checker) ?? EMPTY;
  const { start, end } = changedRun(beads, before);
  const tail = before.beads.length - (beads.length - end);
  const [flags, wordings] = [new Uint8Array(beads.length), new Int32Array(beads.length)];
  for (const [to, from] of [
    [flags, before.flags],
    [wordings, before.wordings],
  ]) {
    to.set(from.subarray(0, start));
    to.set(from.subarray(tail), end);
  }
  const changed: Review[] = [];
  for (let at = start, fresh = 0; at < end; at++) {
    const bead = beads[at];
    const known =
      checker.peek(bead) ?? (within && (at < within.start || at >= within.end) ? UNMATCHED : undefined);
    const review = known ?? checker.review(bead);
    changed.push(review);
    flags[at] =
      (bead.en.isEmpty ? LACKS.en : 0) |
      (bead.zh.isEmpty ? LACKS.zh : 0) |
      (review.isStanding ? STANDING : 0) |
      (review.remarks.length ? HAS_REMARKS : 0);
    wordings[at] = review.wording;
    if (!known && ++fresh % STEP === 0) yield (at - start) / (end - start);
  }
  const ledger = {
    beads,
    reviews: before.reviews.slice(0, start).concat(changed, before.reviews.slice(tail)),
    flags,
    wordings,
  };
  if (!within) latest.set(checker, ledger);
  return ledger;
}
