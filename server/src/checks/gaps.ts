// Finds the stretch of one side that most lacks a counterpart. A scorer decides whether it was left out.
import { sum } from '../text/collections';
import { endsClause } from '../text/marks';
import type { SideProfile } from './profile';

export interface Gap {
  /** Tokens, both included. */
  readonly first: number;
  readonly last: number;
  /** The weight of its unmatched words, less that of its matched ones. */
  readonly mass: number;
}

/** Less is a word or two, which the hints cover. */
const LEAST_MASS = 1.3;
const LEAST_WEIGHT = 1.6;

/** Positive for a token that wants a counterpart, negative for one that has it. */
export function lack({ weights, coverage, support }: SideProfile, at: number): number {
  return weights[at] * (1 - 1.1 * coverage[at] - 1.3 * support[at]);
}

export function widestGap(side: SideProfile): Gap | undefined {
  let widest: Gap | undefined;
  for (let at = 0, first = 0, mass = 0; at < side.tokens.length; at++) {
    if (mass <= 0) [first, mass] = [at, 0];
    mass += lack(side, at) - (endsClause(side.tokens[at]) ? 0.1 : 0);
    if (mass > (widest?.mass ?? LEAST_MASS)) widest = { first, last: at, mass };
  }
  if (!widest) return undefined;
  // Take in the small words that belong to it, up to the edge of its clause.
  let { first, last } = widest;
  const isLoose = (at: number): boolean =>
    at >= 0 && at < side.tokens.length && side.tokens[at].tag !== 'mark' && side.coverage[at] < 0.5;
  while (isLoose(first - 1)) first--;
  while (isLoose(last + 1) && side.weights[last + 1] > 0.15) last++;
  while (first < last && /^(?:mark|particle)$/.test(side.tokens[first].tag)) first++;
  return sum(side.weights.slice(first, last + 1)) < LEAST_WEIGHT ? undefined : { ...widest, first, last };
}
