// Eisner 1996: the best projective dependency tree, by dynamic programming over spans.
import { ROOT } from './arcFeatures';

/** The best projective tree with one root, given `score(head, dependent)`. */
export function bestTree(count: number, score: (head: number, dependent: number) => number): number[] {
  // A span's head is its first index and its far end the second; a closed span takes no more dependents there.
  const table = (): number[][] => Array.from({ length: count }, () => new Array<number>(count).fill(0));
  const [closed, open, closedAt, openAt] = [table(), table(), table(), table()];
  const close = (head: number, end: number): void => {
    let best = -Infinity;
    for (let at = Math.min(head + 1, end); at <= Math.max(head - 1, end); at++) {
      const value = open[head][at] + closed[at][end];
      if (value <= best) continue;
      best = value;
      closedAt[head][end] = at;
    }
    closed[head][end] = best;
  };
  for (let width = 1; width < count; width++)
    for (let left = 0, right = width; right < count; left++, right++) {
      let joined = -Infinity;
      for (let at = left; at < right; at++) {
        const value = closed[left][at] + closed[right][at + 1];
        if (value <= joined) continue;
        joined = value;
        openAt[left][right] = openAt[right][left] = at;
      }
      open[left][right] = joined + score(left, right);
      open[right][left] = joined + score(right, left);
      close(left, right);
      close(right, left);
    }
  const heads = new Array<number>(count).fill(ROOT);
  const descend = (head: number, end: number): void => {
    if (head === end) return;
    const child = closedAt[head][end];
    const split = openAt[head][child];
    heads[child] = head;
    descend(Math.min(head, child), split);
    descend(Math.max(head, child), split + 1);
    descend(child, end);
  };
  const totals = heads.map((_, root) => closed[root][0] + closed[root][count - 1] + score(ROOT, root));
  const root = totals.indexOf(Math.max(...totals));
  if (count > 0) for (const end of [0, count - 1]) descend(root, end);
  return heads;
}
