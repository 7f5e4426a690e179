// Finds the stretch of one side that most lacks a counterpart, and describes it for the scorer that
// decides whether a clause was left out.
import { clamp, sum } from '../text/collections';
import { endsClause } from '../text/marks';
import { otherLanguage, type Language } from '../text/types';
import type { BeadProfile, SideProfile } from './profile';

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

export const GAP_FEATURE_COUNT = 26;

export function gapFeatures(profile: BeadProfile, language: Language, { first, last, mass }: Gap): number[] {
  const [side, other] = [profile[language], profile[otherLanguage(language)]];
  let [weight, covered, supported, verbs, names, letters, allLetters] = [0, 0, 0, 0, 0, 0, 0];
  side.tokens.forEach(({ tag, norm }, at) => {
    allLetters += norm.length;
    if (at < first || at > last) return;
    letters += norm.length;
    weight += side.weights[at];
    covered += side.weights[at] * side.coverage[at];
    supported += side.weights[at] * side.support[at];
    verbs += Number(tag === 'verb');
    names += Number(tag === 'name' || tag === 'number');
  });
  const nearness = (from: number, step: number): number => {
    let distance = 0;
    for (let at = from + step; at >= 0 && at < side.tokens.length && !endsClause(side.tokens[at]); at += step)
      distance += side.weights[at];
    return 1 / (1 + distance);
  };
  // Positive when the other side is the short one, as it is when this stretch was left out of it.
  const shortfall = language === 'en' ? -profile.deviation : profile.deviation;
  const share = letters / allLetters;
  const rest = side.weight - weight + 0.5;
  const log = (count: number): number => Math.log(1 + Math.max(0, count)) / 1.5;
  return [
    1,
    Number(language === 'en'),
    log(mass),
    log(weight),
    log(last - first),
    covered / weight,
    supported / weight,
    log(verbs),
    log(names),
    nearness(first, -1),
    nearness(last, 1),
    share,
    log(share * side.length) / 2,
    shortfall / 3,
    clamp(Math.log(other.length / side.length), -2, 2),
    clamp(Math.log(other.length / (side.length * (1.05 - share))), -2, 2),
    (side.covered - covered + 0.25) / rest,
    (side.supported - supported + 0.25) / rest,
    log(side.weight - side.covered),
    log(other.weight - other.covered),
    log(other.weight - other.supported),
    (other.covered + 0.25) / (other.weight + 0.5),
    (other.supported + 0.25) / (other.weight + 0.5),
    log(widestGap(other)?.mass ?? 0),
    clamp(side.clauses - other.clauses, -4, 4) / 3,
    log(side.weight) / 2,
  ];
}
