export interface Point {
  readonly en: number;
  readonly zh: number;
}

/** The heaviest run of points that rises on both sides, by a Fenwick tree over the Chinese side. */
export function heaviestChain<Item extends Point>(
  points: readonly Item[],
  weigh: (point: Item) => number,
): Item[] {
  if (points.length === 0) return [];
  const sorted = points.toSorted((a, b) => a.en - b.en || b.zh - a.zh);
  const lowest = sorted.reduce((least, point) => Math.min(least, point.zh), Infinity);
  const size = sorted.reduce((most, point) => Math.max(most, point.zh), 0) - lowest + 2;
  const tree = new Int32Array(size).fill(-1);
  const totals = new Float64Array(sorted.length);
  const previous = new Int32Array(sorted.length);
  let last = 0;
  sorted.forEach((point, index) => {
    let before = -1;
    for (let at = point.zh - lowest; at > 0; at -= at & -at)
      if (tree[at] >= 0 && (before < 0 || totals[tree[at]] > totals[before])) before = tree[at];
    previous[index] = before;
    totals[index] = weigh(point) + (before < 0 ? 0 : totals[before]);
    for (let at = point.zh - lowest + 1; at < size; at += at & -at)
      if (tree[at] < 0 || totals[index] > totals[tree[at]]) tree[at] = index;
    if (totals[index] > totals[last]) last = index;
  });
  const chain: Item[] = [];
  for (let index = last; index >= 0; index = previous[index]) chain.push(sorted[index]);
  return chain.reverse();
}
