import type { PlacedUnit } from '../unit';
import type { Hit, Query } from './query';

export interface Wanted {
  /** In percent. */
  readonly least: number;
  readonly most: number;
}

export interface Candidate {
  readonly index: number;
  /** It cannot reach more. */
  readonly ceiling: number;
}

export interface Stock {
  sketchOf(index: number): Uint8Array;
  /** Undefined for one that is not to be offered. */
  read(index: number): PlacedUnit | undefined;
}

/** The best hits, the later of two equals first. Reading a unit is dear, so the search ends as soon as no other can get in. */
export function nearestAmong(candidates: Candidate[], query: Query, wanted: Wanted, stock: Stock): Hit[] {
  const hits: Hit[] = [];
  let bar = wanted.least;
  for (const { index, ceiling } of candidates.sort((a, b) => b.ceiling - a.ceiling || b.index - a.index)) {
    if (ceiling < bar) break;
    const unit = query.mayReach(bar, stock.sketchOf(index)) ? stock.read(index) : undefined;
    if (!unit || hits.some((hit) => hit.unit.en === unit.en && hit.unit.zh === unit.zh)) continue;
    const percent = query.percentFor(unit[query.language]);
    if (percent < bar) continue;
    hits.splice(hits.findLastIndex((hit) => hit.percent >= percent) + 1, 0, { unit, percent });
    hits.splice(wanted.most);
    if (hits.length === wanted.most) bar = hits[hits.length - 1].percent + 1;
  }
  return hits;
}
