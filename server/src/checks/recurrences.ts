// Findings on something that recurs through a document: a name, a term or a sentence. After an edit only the things
// that the edited beads have, or had, are judged again.
import { obtain, spliced } from '../text/collections';
import { Follower } from '../text/follower';
import { partitionPoint } from '../text/spans';
import type { DocumentContext, PlacedObservation, Review } from './types';

export interface Recurring<Found extends PlacedObservation> {
  /** The hashes of the things that a bead has. */
  keysOf(review: Review): readonly number[];
  /** Given all the beads that have one, in order. It may read nothing of the others. */
  judge(context: DocumentContext, beads: readonly number[], key: number): Found[];
}

/** A power of two. */
const SIEVE = 4096;

/** More findings than this are sorted in with all the others, and not put in their places one by one. */
const MOST_PLACED = 64;

const byPlace = (a: PlacedObservation, b: PlacedObservation): number =>
  a.first - b.first || a.remark.place.start - b.remark.place.start;

function exchanged<Found extends PlacedObservation>(
  inOrder: readonly Found[],
  gone: readonly Found[],
  added: readonly Found[],
): Found[] {
  const list = inOrder.slice();
  for (const each of gone) list.splice(list.indexOf(each), 1);
  for (const each of added)
    list.splice(
      partitionPoint(list.length, (at) => byPlace(list[at], each) <= 0),
      0,
      each,
    );
  return list;
}

class Recurrences<Found extends PlacedObservation> {
  private readonly reviews = new Follower<Review>();
  /** Every use in the document, in order: its key and its bead. */
  private keys: Int32Array = new Int32Array(0);
  private beads: Int32Array = new Int32Array(0);
  private readonly byKey = new Map<number, Found[]>();
  private inOrder: readonly Found[] = [];

  constructor(private readonly recurring: Recurring<Found>) {}

  findingsIn(context: DocumentContext): readonly Found[] {
    const { reviews } = context.ledger;
    const { spans, growth } = this.reviews.follow(reviews, context.frontier);
    const touched = new Set<number>();
    for (const { start, end } of spans) this.replace(reviews, start, end, growth, touched);
    if (growth !== 0) this.shift(spans[0].end - growth, growth);
    const gone = [...touched].flatMap((key) => this.byKey.get(key) ?? []);
    const added: Found[] = [];
    for (const key of touched) this.byKey.delete(key);
    for (const [key, beads] of this.usesOf(touched)) {
      const found = this.recurring.judge(context, beads, key);
      if (found.length > 0) this.byKey.set(key, found);
      for (const each of found) added.push(each);
    }
    if (growth !== 0 || gone.length + added.length > MOST_PLACED)
      this.inOrder = [...this.byKey.values()].flat().sort(byPlace);
    else if (gone.length + added.length > 0) this.inOrder = exchanged(this.inOrder, gone, added);
    return this.inOrder;
  }

  private replace(
    reviews: readonly Review[],
    start: number,
    end: number,
    growth: number,
    touched: Set<number>,
  ): void {
    const [keys, beads]: number[][] = [[], []];
    for (let at = start; at < end; at++)
      for (const key of this.recurring.keysOf(reviews[at])) {
        keys.push(key);
        beads.push(at);
      }
    const usesBefore = (bead: number): number =>
      partitionPoint(this.beads.length, (use) => this.beads[use] < bead);
    const replaced = { start: usesBefore(start), end: usesBefore(end - growth) };
    for (const key of [...this.keys.subarray(replaced.start, replaced.end), ...keys]) touched.add(key);
    if (growth === 0 && keys.length === replaced.end - replaced.start) {
      this.keys.set(keys, replaced.start);
      this.beads.set(beads, replaced.start);
    } else
      [this.keys, this.beads] = [
        spliced(this.keys, replaced, keys),
        spliced(this.beads, replaced, beads, growth),
      ];
  }

  private shift(from: number, growth: number): void {
    const moved = (each: Found): Found =>
      each.first < from ? each : { ...each, first: each.first + growth, last: each.last + growth };
    for (const [key, found] of this.byKey) this.byKey.set(key, found.map(moved));
  }

  private usesOf(wanted: ReadonlySet<number>): Map<number, number[]> {
    const { keys, beads } = this;
    const uses = new Map<number, number[]>();
    if (wanted.size === 0) return uses;
    const sieve = new Uint8Array(SIEVE);
    for (const key of wanted) sieve[key & (SIEVE - 1)] = 1;
    for (let use = 0; use < keys.length; use++) {
      if (!sieve[keys[use] & (SIEVE - 1)] || !wanted.has(keys[use])) continue;
      const own = obtain(uses, keys[use], () => []);
      if (own.at(-1) !== beads[use]) own.push(beads[use]);
    }
    return uses;
  }
}

/** In the order of the text. */
export function findRecurring<Found extends PlacedObservation>(
  recurring: Recurring<Found>,
  context: DocumentContext,
): readonly Found[] {
  const recurrences = obtain(context.kept, recurring, () => new Recurrences(recurring)) as Recurrences<Found>;
  return recurrences.findingsIn(context);
}
