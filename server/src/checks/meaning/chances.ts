// The words' chances, and what is read from them for a whole side.
import type { FeatureTable } from '../../models/features';
import { sum } from '../../text/collections';
import { logCount, type Scene } from './scene';

export const WORD_FAULTS = ['missing', 'wrong'] as const;

/** `missing`: the other side has nothing for the word. `wrong`: it has something else. */
export type WordFault = (typeof WORD_FAULTS)[number];

/** One side, with the chances of each of its words. */
export interface Weighed extends Scene, Record<WordFault, readonly number[]> {
  readonly opposite: Record<WordFault, readonly number[]>;
}

/** Scaled as a feature. */
export const logOdds = (chance: number): number => Math.log((chance + 1e-4) / (1.0001 - chance)) / 3;

const highest = (chances: readonly number[], rank: number): number =>
  chances.toSorted((a, b) => b - a).at(rank) ?? 0;

export const CHANCES: FeatureTable<readonly number[]> = {
  total: (chances) => logCount(4 * sum(chances)),
  mean: (chances) => logOdds(sum(chances) / (chances.length + 1)),
  highest: (chances) => logOdds(Math.max(0, ...chances)),
  third: (chances) => logOdds(highest(chances, 2)),
};
