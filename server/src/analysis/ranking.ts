// Which findings to show, where there are too many.
import { SEVERITIES } from '../checks/types';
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

/** Those of one side, and how many more it has. */
export function worthShowing(
  { faults, hints }: Report,
  language: Language,
  most: Limits,
  near: number,
): { shown: Entry[]; more: number } {
  const own = faults.filter((entry) => entry.language === language);
  const middle = entriesBefore(hints[language], near);
  // Of the hints of one bead, the first are chosen.
  const start = entriesBefore(hints[language], hints[language][middle - most.hints]?.first ?? 0);
  const shown = mostImportant(own.concat(hints[language].slice(start, middle + most.hints)), most, near);
  return { shown, more: own.length + hints[language].length - shown.length };
}
