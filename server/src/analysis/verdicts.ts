// What becomes of each bead's remarks, given the text round it. It is kept from one report to the next, and judged again
// only near a change, so that a keystroke does not visit every finding of a book.
import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import { HAS_REMARKS, READS_FILE } from '../checks/flags';
import { REACH_BACK, REACH_IN_SENTENCES } from '../checks/neighbourhood';
import type { DocumentContext, Review, UnitState } from '../checks/types';
import { isSameList } from '../text/collections';
import { Follower, type Changes } from '../text/follower';
import { hull, partitionPoint } from '../text/spans';
import { LANGUAGES, type Span } from '../text/types';
import { isAccepted, type Entry } from './entries';

/** Each in the order of the beads. */
export interface EntryLists {
  /** All that are not accepted, and then the same by kind. */
  readonly open: readonly Entry[];
  readonly faults: readonly Entry[];
  readonly enHints: readonly Entry[];
  readonly zhHints: readonly Entry[];
  readonly accepted: readonly Entry[];
}

export function listsOf(entries: readonly Entry[]): EntryLists {
  const open = entries.filter((entry) => !isAccepted(entry));
  const hints = open.filter(({ severity }) => severity === 'hint');
  return {
    open,
    faults: open.filter(({ severity }) => severity !== 'hint'),
    enHints: hints.filter(({ language }) => language === 'en'),
    zhHints: hints.filter(({ language }) => language === 'zh'),
    accepted: entries.filter(isAccepted),
  };
}

export const entriesBefore = (entries: readonly Entry[], bead: number): number =>
  partitionPoint(entries.length, (at) => entries[at].first < bead);

/** Of one remark. */
export function isSameVerdict(entry: Entry | undefined, former: Entry | undefined): boolean {
  if (!entry || !former) return entry === former;
  return (
    entry.remark === former.remark &&
    entry.first === former.first &&
    entry.severity === former.severity &&
    !isAccepted(entry) &&
    !isAccepted(former)
  );
}

function replaced(
  entries: readonly Entry[],
  { start, end }: Span,
  added: readonly Entry[],
): readonly Entry[] {
  const [from, to] = [entriesBefore(entries, start), entriesBefore(entries, end)];
  if (to - from === added.length && added.every((entry, at) => isSameVerdict(entry, entries[from + at])))
    return entries;
  return entries.slice(0, from).concat(added, entries.slice(to));
}

/** With the beads whose findings could read these: those within reach, and the rest of their paragraphs. */
function widened({ beads, firsts }: Alignment, span: Span, frontier: number): Span {
  const opens = (at: number): boolean =>
    LANGUAGES.some((side) => beads[at][side].sentences.at(0)?.opensBlock);
  const areNear = (from: number, to: number): boolean =>
    LANGUAGES.some((side) => firsts[side][to] - firsts[side][from] <= REACH_IN_SENTENCES);
  const [from, to] = [span.start, span.end].map((at) => Math.max(0, Math.min(at, frontier)));
  let [start, end] = [Math.max(0, from - REACH_BACK), Math.min(frontier, to + REACH_BACK)];
  while (start > 0 && (areNear(start, from) || !opens(start))) start--;
  while (end < frontier && (areNear(to, end) || !opens(end))) end++;
  return { start, end };
}

function merged(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && span.start <= last.end) runs[runs.length - 1] = hull([last, span]);
    else runs.push(span);
  }
  return runs;
}

/** Whole numbers are compared with no allocation. */
const bitsOf = ({ buffer, byteOffset, length }: Float32Array): Int32Array =>
  new Int32Array(buffer, byteOffset, length);

export interface Judging {
  /** All that bears on every bead alike. If any is another than last time, all are judged again. */
  readonly conditions: readonly unknown[];
  /** The beads for which something else holds this time, such as that they are being typed. */
  readonly exceptions: readonly Span[];
  entriesOf(bead: number): Entry[];
}

export class Verdicts {
  private readonly beads = new Follower<Bead>();
  private readonly reviews = new Follower<Review>();
  private readonly confidences = new Follower<number>();
  private readonly unitStates = new Follower<UnitState>();
  private lists = listsOf([]);
  private conditions: readonly unknown[] = [];
  private exceptions: readonly Span[] = [];

  /** Those of the beads before the frontier, and the beads that were near enough to a change to be judged again. */
  update(context: DocumentContext, judging: Judging): { lists: EntryLists; stale: readonly Span[] } {
    const { alignment, ledger, frontier } = context;
    const { spans, growth } = this.changesIn(context);
    if (growth !== 0) this.shift(spans[0], growth);
    const holds = isSameList(judging.conditions, this.conditions);
    const near = holds
      ? [...spans, ...this.exceptions, ...judging.exceptions]
      : [{ start: 0, end: frontier }];
    const stale = merged(near).map((span) => widened(alignment, span, frontier));
    const due = stale.slice();
    for (let at = 0; at < frontier; at++)
      if (ledger.flags[at] & READS_FILE) due.push({ start: at, end: at + 1 });
    for (const span of merged(due)) {
      const entries: Entry[] = [];
      for (let at = span.start; at < span.end; at++)
        if (ledger.flags[at] & HAS_REMARKS) entries.push(...judging.entriesOf(at));
      this.replace(span, listsOf(entries));
    }
    ({ conditions: this.conditions, exceptions: this.exceptions } = judging);
    return { lists: this.lists, stale };
  }

  private changesIn({ alignment, ledger, frontier, unitStates }: DocumentContext): Changes {
    const all = [
      this.beads.follow(alignment.beads, frontier),
      this.reviews.follow(ledger.reviews, frontier),
      this.confidences.follow(bitsOf(alignment.confidences), frontier),
      ...(unitStates ? [this.unitStates.follow(unitStates, frontier)] : []),
    ];
    const [{ growth }] = all;
    const spans = all.flatMap((changes) => changes.spans);
    return { spans: growth === 0 ? spans : [hull(spans)], growth };
  }

  /** Drops the entries of the beads that `changed` has replaced, and moves those after them. */
  private shift(changed: Span, growth: number): void {
    const moved = (entries: readonly Entry[]): Entry[] =>
      entries
        .slice(0, entriesBefore(entries, changed.start))
        .concat(
          entries
            .slice(entriesBefore(entries, changed.end - growth))
            .map((entry) => ({ ...entry, first: entry.first + growth, last: entry.last + growth })),
        );
    this.lists = listsOf(moved(this.lists.open).concat(moved(this.lists.accepted)));
    this.exceptions = this.exceptions.map(({ start, end }) => ({
      start: start + Math.min(0, growth),
      end: end + Math.max(0, growth),
    }));
  }

  private replace(span: Span, added: EntryLists): void {
    const of = (kind: keyof EntryLists): readonly Entry[] => replaced(this.lists[kind], span, added[kind]);
    this.lists = {
      open: of('open'),
      faults: of('faults'),
      enHints: of('enHints'),
      zhHints: of('zhHints'),
      accepted: of('accepted'),
    };
  }
}
