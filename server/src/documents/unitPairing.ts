// Which units of two texts answer to each other, by their place, their keys or their times.
import { obtain } from '../text/collections';
import { indexesOf } from '../text/spans';
import { bySide, otherLanguage, type Language, type Sides } from '../text/types';
import type { UnitFacts } from './format';

/** The numbers of units that belong together. Either side may have none. */
export type Group = Sides<number[]>;

type Units = Sides<readonly UnitFacts[]>;

/** If fewer of a translation's units find their key, the two were not made from one another. */
const LEAST_FOUND = { share: 0.6, of: 10 };

export function byPlace(units: Units): Group[] {
  return indexesOf({ start: 0, end: Math.max(units.en.length, units.zh.length) }).map((at) =>
    bySide((language) => (at < units[language].length ? [at] : [])),
  );
}

const keysOf = ({ id, keys }: UnitFacts): readonly string[] => keys ?? [id];

/** In the order of the source. A unit that only the translation has follows its neighbour there. */
export function byKey(units: Units, source: Language): Group[] | undefined {
  const target = otherLanguage(source);
  const partners = new Map<number, number>();
  const taken = new Set<number>();
  const least = Math.min(units.en.length, units.zh.length);
  // Each side's first keys, then either side's second.
  for (const ranks of [
    [0, 0],
    [1, 0],
    [0, 1],
  ]) {
    if (taken.size === least) break;
    const free = new Map<string, number[]>();
    for (let at = units[target].length - 1; at >= 0; at--) {
      const key = keysOf(units[target][at]).at(ranks[1]);
      if (key !== undefined && !taken.has(at)) obtain(free, key, () => []).push(at);
    }
    units[source].forEach((facts, at) => {
      const key = keysOf(facts).at(ranks[0]);
      const partner = key === undefined || partners.has(at) ? undefined : free.get(key)?.pop();
      if (partner === undefined) return;
      partners.set(at, partner);
      taken.add(partner);
    });
  }
  if (least >= LEAST_FOUND.of && taken.size < LEAST_FOUND.share * least) return undefined;
  const groups: Group[] = [];
  const add = (original: number[], translation: number[]): unknown =>
    groups.push(source === 'en' ? { en: original, zh: translation } : { en: translation, zh: original });
  const addExtrasAfter = (unit: number): void => {
    for (let at = unit + 1; at < units[target].length && !taken.has(at); at++) add([], [at]);
  };
  addExtrasAfter(-1);
  for (const at of units[source].keys()) {
    const partner = partners.get(at);
    add([at], partner === undefined ? [] : [partner]);
    if (partner !== undefined) addExtrasAfter(partner);
  }
  return groups;
}
