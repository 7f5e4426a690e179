// What becomes of the remarks of the rules about whole documents. A rule gives the very same remark for as long as its
// grounds stand, and that is judged again only near a change.
import type { PlacedObservation } from '../checks/types';
import { commonEnds, spliced } from '../text/collections';
import type { Span } from '../text/types';
import type { Entry } from './entries';
import { isSameVerdict, listsOf, type EntryLists } from './verdicts';

/** Those of one rule. */
export class DocumentVerdicts {
  private observations: readonly PlacedObservation[] = [];
  /** For each of those: its entry, unless it waits or does not hold; and its first and last bead. */
  private entries: (Entry | undefined)[] = [];
  private reaches: Int32Array = new Int32Array(0);
  private lists = listsOf([]);

  /** `stale` are the beads near which anything has changed since the last call. */
  update(
    observations: readonly PlacedObservation[],
    stale: readonly Span[],
    enter: (observation: PlacedObservation) => Entry | undefined,
  ): EntryLists {
    let hasChanged = this.take(observations, enter);
    const { entries, reaches } = this;
    for (const { start, end } of stale)
      for (let at = 0; at < entries.length; at++) {
        if (reaches[2 * at] >= end || reaches[2 * at + 1] < start) continue;
        const entry = enter(observations[at]);
        if (isSameVerdict(entry, entries[at])) continue;
        [entries[at], hasChanged] = [entry, true];
      }
    if (hasChanged) this.lists = listsOf(entries.filter((entry) => entry !== undefined));
    return this.lists;
  }

  /** True if any is new or gone. */
  private take(
    observations: readonly PlacedObservation[],
    enter: (observation: PlacedObservation) => Entry | undefined,
  ): boolean {
    const { head, tail } = commonEnds(this.observations, observations);
    const gone = { start: head, end: Math.max(head, this.observations.length - tail) };
    const added = observations.slice(head, observations.length - tail);
    this.observations = observations;
    if (gone.start === gone.end && added.length === 0) return false;
    this.entries = this.entries.slice(0, gone.start).concat(added.map(enter), this.entries.slice(gone.end));
    this.reaches = spliced(
      this.reaches,
      { start: 2 * gone.start, end: 2 * gone.end },
      added.flatMap(({ first, last }) => [first, last]),
    );
    return true;
  }
}
