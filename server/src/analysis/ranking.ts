// Which findings to show, where there are too many.
import { SEVERITIES } from '../checks/types';
import { clamp } from '../text/collections';
import { Measures } from '../text/follower';
import type { Language } from '../text/types';
import type { Entry } from './entries';
import type { Report } from './report';
import { entriesBefore } from './verdicts';

interface Limits {
  readonly all: number;
  readonly hints: number;
}

/** The `count` items that cost least, in that order. */
export function cheapest<Item>(items: readonly Item[], count: number, cost: (item: Item) => number): Item[] {
  if (count <= 0) return [];
  const costs = new Float64Array(items.length);
  for (let at = 0; at < costs.length; at++) costs[at] = cost(items[at]);
  // A typed array sorts many times faster than the items would.
  const bar = costs.toSorted().at(count - 1) ?? Infinity;
  const chosen: number[] = [];
  for (let at = 0; at < costs.length; at++) if (costs[at] <= bar) chosen.push(at);
  return chosen
    .sort((a, b) => costs[a] - costs[b])
    .slice(0, count)
    .map((at) => items[at]);
}

/** The entries that matter most, within the limits: by severity, then by weight; hints, by nearness to bead `near`. */
export function mostImportant(entries: readonly Entry[], most: Limits, near: number): Entry[] {
  const chosen: Entry[] = [];
  for (const severity of SEVERITIES) {
    const [level, room] = [entries.filter((entry) => entry.severity === severity), most.all - chosen.length];
    chosen.push(
      ...(severity === 'hint'
        ? cheapest(level, Math.min(room, most.hints), ({ first }) => Math.abs(first - near))
        : cheapest(level, room, ({ weight }) => -weight)),
    );
  }
  return chosen;
}

/** The bits of a fault's rank: its side, then its severity, then its weight, roughly. The least matters most. */
const RANK = { isChinese: 1 << 28, severity: 1 << 24, weight: 1 << 23 };

function rankOf({ language, severity, weight }: Entry): number {
  return (
    (language === 'zh' ? RANK.isChinese : 0) +
    SEVERITIES.indexOf(severity) * RANK.severity +
    Math.floor((1 - clamp(weight, 0, 1)) * RANK.weight)
  );
}

/** For one pair's reports. It keeps the ranks, so that a keystroke does not read every finding of a book. */
export class Ranking {
  private readonly ranks = new Measures(rankOf);

  /** Those of one side, and how many more it has. */
  worthShowing(
    { faults, hints }: Report,
    language: Language,
    most: Limits,
    near: number,
  ): { shown: Entry[]; more: number } {
    const ranks = this.ranks.of(faults);
    const side = language === 'zh' ? RANK.isChinese : 0;
    // Plain loops, since a typed array's `filter` makes a call for each item.
    const own = new Int32Array(ranks.length);
    let count = 0;
    for (let at = 0; at < ranks.length; at++)
      if ((ranks[at] & RANK.isChinese) === side) own[count++] = ranks[at];
    const bar = count > most.all ? own.subarray(0, count).sort()[most.all - 1] : side + RANK.isChinese - 1;
    const leading: Entry[] = [];
    for (let at = 0; at < ranks.length; at++)
      if (ranks[at] >= side && ranks[at] <= bar) leading.push(faults[at]);
    const middle = entriesBefore(hints[language], near);
    // Of the hints of one bead, the first are chosen.
    const start = entriesBefore(hints[language], hints[language][middle - most.hints]?.first ?? 0);
    const shown = mostImportant(
      leading.concat(hints[language].slice(start, middle + most.hints)),
      most,
      near,
    );
    return { shown, more: count + hints[language].length - shown.length };
  }
}
