// The reviews of one pair's beads under one set of options, each kept by its bead's content. They may be made here,
// when they are needed, or arrive later from another thread.
import type { Bead } from '../align/bead';
import { NOTHING_TO_SAY, type Checker } from '../checks/checker';
import { HAS_REMARKS, LACKS, STANDING } from '../checks/flags';
import type { Ledger, Review } from '../checks/types';
import { commonEnds, isWorthSweeping, keepOnly, spliced } from '../text/collections';
import type { Span } from '../text/types';
import type { Work } from '../text/work';

function flagsOf(bead: Bead, review: Review): number {
  return (
    (bead.en.isEmpty ? LACKS.en : 0) |
    (bead.zh.isEmpty ? LACKS.zh : 0) |
    (review.isStanding ? STANDING : 0) |
    (review.remarks.length ? HAS_REMARKS : 0)
  );
}

export class Reviews {
  private readonly known = new Map<string, Review>();
  /** The latest whole ledger, and its beads. Visiting every bead of a book would cost more than an edit does. */
  private ledger: Ledger = { reviews: [], flags: new Uint8Array(0), wordings: new Int32Array(0) };
  private beads: readonly Bead[] = [];

  add(bead: Bead, review: Review): Review {
    this.known.set(bead.key, review);
    return review;
  }

  /** The review, if it has been made. */
  peek(bead: Bead): Review | undefined {
    return bead.isMatch ? this.known.get(bead.key) : NOTHING_TO_SAY;
  }

  /** The beads that have no review yet, each once. */
  missing(beads: readonly Bead[]): Bead[] {
    const { head, tail } = commonEnds(beads, this.beads);
    return [...new Set(beads.slice(head, beads.length - tail).filter((bead) => !this.peek(bead)))];
  }

  /** Makes the missing reviews. Given `within`, those outside it are put off, and count as having no findings. */
  *ledgerOf(beads: readonly Bead[], checker: Checker, within?: Span): Work<Ledger> {
    if (beads === this.beads) return this.ledger;
    const { ledger: before } = this;
    const { head, tail } = commonEnds(beads, this.beads);
    const replaced = { start: head, end: this.beads.length - tail };
    const changed = beads.slice(head, beads.length - tail);
    const reviews: Review[] = [];
    for (const [at, bead] of changed.entries()) {
      const isPutOff = within && (head + at < within.start || head + at >= within.end);
      const known = this.peek(bead) ?? (isPutOff ? NOTHING_TO_SAY : undefined);
      reviews.push(known ?? this.add(bead, checker.review(bead)));
      if (!known) yield at / changed.length;
    }
    const ledger = {
      reviews: before.reviews.slice(0, head).concat(reviews, before.reviews.slice(replaced.end)),
      flags: spliced(
        before.flags,
        replaced,
        reviews.map((review, at) => flagsOf(changed[at], review)),
      ),
      wordings: spliced(
        before.wordings,
        replaced,
        reviews.map(({ wording }) => wording),
      ),
    };
    if (within) return ledger;
    [this.ledger, this.beads] = [ledger, beads];
    if (isWorthSweeping(this.known.size, beads.length))
      keepOnly(
        this.known,
        beads.map(({ key }) => key),
      );
    return ledger;
  }
}
