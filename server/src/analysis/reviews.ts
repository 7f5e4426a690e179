// The reviews of one pair's beads under one set of options, each kept by its bead's content. They may be made here,
// when they are needed, or arrive later from another thread.
import type { Bead } from '../align/bead';
import { NOTHING_TO_SAY, type Checker } from '../checks/checker';
import { DRIFTS, HAS_REMARKS, LACKS, READS_FILE, STANDING } from '../checks/flags';
import { ruleOf } from '../checks/table';
import type { Ledger, Review } from '../checks/types';
import { isWorthSweeping, keepOnly, overwrite, spliced } from '../text/collections';
import { changesBetween, type Changes } from '../text/follower';
import { hull } from '../text/spans';
import type { Span } from '../text/types';
import { stage, type Work } from '../text/work';
import { Reporter } from './report';

export interface LedgerRequest {
  /** Review only these beads now, and count the others as having no findings: an early report on the part in view. */
  readonly within?: Span;
  /** The beads that each keystroke writes over, while the list stays the same one. */
  readonly rewritten?: Span;
}

/** In beads. So few are near an edit or in view, and will soon be read again. */
const MOST_AT_HAND = 100;

/** In beads: so many are prepared together. */
const BATCH = 32;

function flagsOf(bead: Bead, review: Review): number {
  return (
    (bead.en.isEmpty ? LACKS.en : 0) |
    (bead.zh.isEmpty ? LACKS.zh : 0) |
    (review.isStanding ? STANDING : 0) |
    (review.remarks.length ? HAS_REMARKS : 0) |
    (review.remarks.some(({ code }) => ruleOf(code)?.readsFile) ? READS_FILE : 0) |
    (review.remarks.some(({ code }) => ruleOf(code)?.kind === 'drift') ? DRIFTS : 0)
  );
}

const itemsIn = (beads: readonly Bead[], spans: readonly Span[]): Bead[] =>
  spans.flatMap(({ start, end }) => beads.slice(start, end));

/** A copy of the right length, whose changed lines are still to be written. */
function withRoomFor({ spans, growth }: Changes, { reviews, flags, lengths, risks }: Ledger): Ledger {
  const { start, end } = growth === 0 ? { start: 0, end: 0 } : spans[0];
  const [replaced, room] = [{ start, end: end - growth }, new Uint8Array(end - start)];
  return {
    reviews: reviews.slice(0, start).concat(
      Array.from(room, () => NOTHING_TO_SAY),
      reviews.slice(replaced.end),
    ),
    flags: spliced(flags, replaced, room),
    lengths: spliced(lengths, replaced, room),
    risks: spliced(risks, replaced, room),
  };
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
    const changed = itemsIn(beads, this.changesIn(beads).spans);
    return [...new Set(changed.filter((bead) => !this.peek(bead)))];
  }

  /** Makes the missing reviews of some beads. */
  *make(beads: readonly Bead[], checker: Checker): Work<void> {
    for (let from = 0; from < beads.length; from += BATCH) {
      const batch = beads.slice(from, from + BATCH).filter((bead) => !this.peek(bead));
      const share = from / beads.length;
      yield* stage(checker.prepare(batch), share, share);
      for (const bead of batch) {
        // The other thread may have reached it meanwhile.
        if (!this.peek(bead)) this.add(bead, checker.review(bead));
        if (beads.length > MOST_AT_HAND) bead.shelve();
        yield share;
      }
    }
  }

  *ledgerOf(
    beads: readonly Bead[],
    checker: Checker,
    { within, rewritten }: LedgerRequest = {},
  ): Work<Ledger> {
    if (beads === this.beads) {
      if (!rewritten) return this.ledger;
      yield* this.make(itemsIn(beads, [rewritten]), checker);
      this.write(this.ledger, beads, rewritten, checker);
      return this.ledger;
    }
    const { ledger: before } = this;
    const changes = this.changesIn(beads);
    const due = within ? [{ start: Math.max(0, within.start), end: within.end }] : changes.spans;
    yield* this.make(itemsIn(beads, due), checker);
    const ledger = withRoomFor(changes, before);
    for (const span of changes.spans) this.write(ledger, beads, span, checker);
    if (within) return ledger;
    [this.ledger, this.beads, this.rewritten] = [ledger, beads, rewritten];
    if (isWorthSweeping(this.known.size, beads.length))
      keepOnly(
        this.known,
        beads.map(({ key }) => key),
      );
    return ledger;
  }

  /** Since the latest whole ledger. */
  private changesIn(beads: readonly Bead[]): Changes {
    const { rewritten } = this;
    const { spans, growth } = changesBetween(this.beads, beads);
    if (!rewritten) return { spans, growth };
    if (growth === 0) return { spans: [...spans, rewritten], growth };
    return { spans: [hull([...spans, { start: rewritten.start, end: rewritten.end + growth }])], growth };
  }

  private write(ledger: Ledger, beads: readonly Bead[], { start, end }: Span, { options }: Checker): void {
    const reviews = beads.slice(start, end).map((bead, offset) => {
      const [at, review] = [start + offset, this.peek(bead) ?? NOTHING_TO_SAY];
      ledger.flags[at] = flagsOf(bead, review);
      ledger.lengths[at] = bead[options.source].length;
      ledger.risks[at] = review.risk;
      return review;
    });
    overwrite(ledger.reviews, start, reviews);
  }
}
