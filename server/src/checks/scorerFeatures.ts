// What the three trained scorers of the checks see of a bead. Scales are set by eye, to keep each feature near 1.
import { features, ofEachSide, type FeatureTable } from '../models/features';
import { clamp } from '../text/collections';
import { endsClause } from '../text/marks';
import { otherLanguage, type Language } from '../text/types';
import { widestGap, type Gap } from './gaps';
import { shortfall, type BeadProfile, type SideProfile } from './profile';

const logCount = (count: number): number => Math.log(1 + Math.max(0, count)) / 1.5;

const meanOfSides =
  (ofSide: (side: SideProfile) => number) =>
  ({ en, zh }: BeadProfile): number =>
    (ofSide(en) + ofSide(zh)) / 2;

/** Few, and the same for both sides: rated translations are too scarce to fit more. Each rises with literalness. */
export const LITERALNESS_FEATURES = features<BeadProfile>({
  bias: () => 1,
  supportedShare: meanOfSides(({ supported, weight }) => 4 * ((supported + 0.3) / (weight + 0.5) - 0.6)),
  coveredShare: meanOfSides(({ covered, weight }) => 4 * ((covered + 0.4) / (weight + 0.5) - 0.8)),
  fewUnsupported: meanOfSides(({ supported, weight }) => 1.5 * (1 - Math.log(1 + weight - supported))),
  evenLengths: ({ deviation }) => -Math.abs(deviation) / 3,
  compatibility: ({ compatibility }) => compatibility - 0.7,
});

/** The weight of the words that have strong lexical evidence. */
function firmWeight({ weights, support }: SideProfile): number {
  return weights.reduce((total, weight, at) => (support[at] > 0.6 ? total + weight : total), 0);
}

/** How many of the weighty words pass a test. */
function countWords(side: SideProfile, test: (coverage: number, support: number) => boolean): number {
  return side.weights.filter((weight, at) => weight >= 0.6 && test(side.coverage[at], side.support[at]))
    .length;
}

/** The weight of the run of words that most lacks links. */
function worstRun({ weights, coverage, support }: SideProfile): number {
  let worst = 0;
  for (let at = 0, run = 0; at < weights.length; at++) {
    run = Math.max(0, run + weights[at] * (0.6 - 0.6 * coverage[at] - 0.8 * support[at]));
    worst = Math.max(worst, run);
  }
  return worst;
}

/** From -1 for none of the side's weight to 1 for all of it. */
const shareOf = ({ weight }: SideProfile, part: number): number => (2 * part + 0.2) / (weight + 0.2) - 1;

const DRIFT_OF_SIDE: FeatureTable<SideProfile> = {
  coveredShare: (side) => shareOf(side, side.covered),
  supportedShare: (side) => shareOf(side, side.supported),
  firmShare: (side) => shareOf(side, firmWeight(side)),
  uncovered: ({ weight, covered }) => logCount(weight - covered),
  unsupported: ({ weight, supported }) => logCount(weight - supported),
  firm: (side) => logCount(firmWeight(side)),
  lostWords: (side) => logCount(countWords(side, (coverage) => coverage < 0.3)),
  doubtfulWords: (side) =>
    logCount(countWords(side, (coverage, support) => coverage >= 0.3 && support < 0.15)),
  worstRun: (side) => logCount(worstRun(side)),
  shortness: ({ weight }) => 1 / (1 + weight),
};

export const DRIFT_FEATURES = features<BeadProfile>({
  side: ofEachSide(DRIFT_OF_SIDE),
  bias: () => 1,
  deviation: ({ deviation }) => deviation / 3,
  lengthMismatch: ({ deviation }) => Math.abs(deviation) / 3,
  length: ofEachSide<SideProfile>({ total: ({ length }) => Math.log(1 + length) / 3 }),
  compatibility: ({ compatibility }) => compatibility,
  extraChineseClauses: ({ en, zh }) => clamp(zh.clauses - en.clauses, -4, 4) / 3,
});

/** A gap with the totals of its own tokens. */
interface GapInBead extends Gap, Pick<SideProfile, 'weight' | 'covered' | 'supported'> {
  readonly language: Language;
  readonly profile: BeadProfile;
  readonly side: SideProfile;
  readonly other: SideProfile;
  readonly tokens: SideProfile['tokens'];
  /** Of the side's letters. */
  readonly share: number;
}

const letterCount = (tokens: SideProfile['tokens']): number =>
  tokens.reduce((letters, { norm }) => letters + norm.length, 0);

export function gapInBead(profile: BeadProfile, language: Language, gap: Gap): GapInBead {
  const side = profile[language];
  const totals = { weight: 0, covered: 0, supported: 0 };
  for (let at = gap.first; at <= gap.last; at++) {
    totals.weight += side.weights[at];
    totals.covered += side.weights[at] * side.coverage[at];
    totals.supported += side.weights[at] * side.support[at];
  }
  const tokens = side.tokens.slice(gap.first, gap.last + 1);
  const share = letterCount(tokens) / letterCount(side.tokens);
  return {
    ...gap,
    ...totals,
    language,
    profile,
    side,
    other: profile[otherLanguage(language)],
    tokens,
    share,
  };
}

/** 1 where a clause ends next to a token, on the hand that `step` leads to, and less the more words lie between. */
function nearnessToClauseEnd({ tokens, weights }: SideProfile, from: number, step: number): number {
  let distance = 0;
  for (let at = from + step; at >= 0 && at < tokens.length && !endsClause(tokens[at]); at += step)
    distance += weights[at];
  return 1 / (1 + distance);
}

const logRatio = (a: number, b: number): number => clamp(Math.log(a / b), -2, 2);

export const GAP_FEATURES = features<GapInBead>({
  bias: () => 1,
  english: ({ language }) => language === 'en',
  gap: {
    mass: ({ mass }) => logCount(mass),
    weight: ({ weight }) => logCount(weight),
    tokens: ({ first, last }) => logCount(last - first),
    coveredShare: ({ covered, weight }) => covered / weight,
    supportedShare: ({ supported, weight }) => supported / weight,
    verbs: ({ tokens }) => logCount(tokens.filter(({ tag }) => tag === 'verb').length),
    namesAndNumbers: ({ tokens }) =>
      logCount(tokens.filter(({ tag }) => tag === 'name' || tag === 'number').length),
    opensClause: ({ side, first }) => nearnessToClauseEnd(side, first, -1),
    endsClause: ({ side, last }) => nearnessToClauseEnd(side, last, 1),
    share: ({ share }) => share,
    length: ({ share, side }) => logCount(share * side.length) / 2,
  },
  // The other side is short when this stretch was left out of it.
  lengths: {
    shortfall: ({ profile, language }) => shortfall(profile, otherLanguage(language)) / 3,
    ratio: ({ side, other }) => logRatio(other.length, side.length),
    ratioWithoutGap: ({ side, other, share }) => logRatio(other.length, side.length * (1.05 - share)),
  },
  rest: {
    coveredShare: ({ side, covered, weight }) =>
      (side.covered - covered + 0.25) / (side.weight - weight + 0.5),
    supportedShare: ({ side, supported, weight }) =>
      (side.supported - supported + 0.25) / (side.weight - weight + 0.5),
  },
  sideUncovered: ({ side }) => logCount(side.weight - side.covered),
  other: {
    uncovered: ({ other }) => logCount(other.weight - other.covered),
    unsupported: ({ other }) => logCount(other.weight - other.supported),
    coveredShare: ({ other }) => (other.covered + 0.25) / (other.weight + 0.5),
    supportedShare: ({ other }) => (other.supported + 0.25) / (other.weight + 0.5),
    gapMass: ({ other }) => logCount(widestGap(other)?.mass ?? 0),
  },
  extraClauses: ({ side, other }) => clamp(side.clauses - other.clauses, -4, 4) / 3,
  sideWeight: ({ side }) => logCount(side.weight) / 2,
});
