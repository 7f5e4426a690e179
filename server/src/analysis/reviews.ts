// The reviews of one pair's beads under one set of options, each kept by its bead's content. They may be made here,
// when they are needed, or arrive later from another thread.
import type { Bead } from '../align/bead';
import { NOTHING_TO_SAY, type Checker } from '../checks/checker';
import { DRIFTS, HAS_REMARKS, LACKS, READS_FILE, STANDING } from '../checks/flags';
import { ruleOf } from '../checks/table';
import type { Ledger, Review } from '../checks/types';
import { commonEnds, isWorthSweeping, keepOnly, overwrite, spliced } from '../text/collections';
import type { Span } from '../text/types';
import type { Work } from '../text/work';
import { Reporter } from './report';

export interface LedgerRequest {
  /** Review only these beads now, and count the others as having no findings: an early report on the part in view. */
  readonly within?: Span;
  /** The beads that each keystroke writes over, while the list stays the same one. */
  readonly rewritten?: Span;
}

function flagsOf(bead: Bead, review: Review): number {
  return (
    (bead.en.isEmpty ? LACKS.en : 0) |
    (bead.zh.isEmpty ? LACKS.zh : 0) |
    (review.isStanding ? STANDING : 0) |
    (review.remarks.length ? HAS_REMARKS : 0) |
    (review.remarks.some(({ lostTag }) => lostTag) ? READS_FILE : 0) |
    (review.remarks.some(({ code }) => ruleOf(code)?.kind === 'drift') ? DRIFTS : 0)
  );
}

export class Reviews {
  readonly reporter = new Reporter();
  private readonly known = new Map<string, Review>();
  /** The latest whole ledger, and its beads. Visiting every bead of a book would cost more than an edit does. */
  private ledger: Ledger = {
    reviews: [],
    flags: new Uint8Array(0),
    lengths: new Int32Array(0),
    risks: new Float64Array(0),
  };
  private beads: readonly Bead[] = [];
  /** Those of them that may have been written over since. */
  private rewritten: Span | undefined;

  add(bead: Bead, review: Review): void {
    this.known.set(bead.key, review);
  }

  /** The review, if it has been made. */
  peek(bead: Bead): Review | undefined {
    return bead.isMatch ? this.known.get(bead.key) : NOTHING_TO_SAY;
  }

  /** The beads that have no review yet, each once. */
  missing(beads: readonly Bead[]): Bead[] {
    const { head, tail } = this.unchangedEnds(beads);
    return [...new Set(beads.slice(head, beads.length - tail).filter((bead) => !this.peek(bead)))];
  }

  /** Makes the missing reviews of some beads. */
  *make(beads: readonly Bead[], checker: Checker): Work<void> {
    for (const [at, bead] of beads.entries()) {
      if (this.peek(bead)) continue;
      this.add(bead, checker.review(bead));
      yield at / beads.length;
    }
  }

  *ledgerOf(
    beads: readonly Bead[],
    checker: Checker,
    { within, rewritten }: LedgerRequest = {},
  ): Work<Ledger> {
    if (beads === this.beads) return rewritten ? yield* this.rewrite(rewritten, checker) : this.ledger;
    const { ledger: before } = this;
    const { head, tail } = this.unchangedEnds(beads);
    const replaced = { start: head, end: this.beads.length - tail };
    const changed = beads.slice(head, beads.length - tail);
    yield* this.make(within ? beads.slice(Math.max(0, within.start), within.end) : changed, checker);
    const { reviews, flags, lengths, risks } = this.linesOf(changed, checker);
    const ledger = {
      reviews: before.reviews.slice(0, head).concat(reviews, before.reviews.slice(replaced.end)),
      flags: spliced(before.flags, replaced, flags),
      lengths: spliced(before.lengths, replaced, lengths),
      risks: spliced(before.risks, replaced, risks),
    };
    if (within) return ledger;
    [this.ledger, this.beads, this.rewritten] = [ledger, beads, rewritten];
    if (isWorthSweeping(this.known.size, beads.length))
      keepOnly(
        this.known,
        beads.map(({ key }) => key),
      );
    return ledger;
  }

  private unchangedEnds(beads: readonly Bead[]): { head: number; tail: number } {
    const { head, tail } = commonEnds(beads, this.beads);
    const { start, end } = this.rewritten ?? { start: head, end: 0 };
    return { head: Math.min(head, start), tail: Math.min(tail, this.beads.length - end) };
  }

  private *rewrite({ start, end }: Span, checker: Checker): Work<Ledger> {
    const { ledger } = this;
    const changed = this.beads.slice(start, end);
    yield* this.make(changed, checker);
    const { reviews, flags, lengths, risks } = this.linesOf(changed, checker);
    overwrite(ledger.reviews, start, reviews);
    ledger.flags.set(flags, start);
    ledger.lengths.set(lengths, start);
    ledger.risks.set(risks, start);
    return ledger;
  }

  private linesOf(
    beads: readonly Bead[],
    { options }: Checker,
  ): { reviews: Review[] } & Record<'flags' | 'lengths' | 'risks', number[]> {
    const reviews = beads.map((bead) => this.peek(bead) ?? NOTHING_TO_SAY);
    return {
      reviews,
      flags: reviews.map((review, at) => flagsOf(beads[at], review)),
      lengths: beads.map((bead) => bead[options.source].length),
      risks: reviews.map(({ risk }) => risk),
    };
  }
}
