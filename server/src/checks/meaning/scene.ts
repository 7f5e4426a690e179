// A bead as one of its sides sees it, and the features that words, gaps and whole beads share.
import type { DocumentStatistics } from '../../align/evidence/statistics';
import { lengthDeviation } from '../../align/sentences/length';
import type { FeatureTable } from '../../models/features';
import { clamp } from '../../text/collections';
import { bySide, otherLanguage, type Language, type Sides } from '../../text/types';
import type { BeadProfile } from '../profile';
import type { Evidence, Side, Stretch } from './evidence';

/** What the model takes from the document. */
export type Baseline = Pick<
  DocumentStatistics,
  'ratio' | 'spread' | 'looseness' | 'lapses' | 'surplus' | 'records'
>;

export interface Scene {
  readonly own: Side;
  readonly other: Side;
  readonly isSource: boolean;
  readonly profile: BeadProfile;
  readonly baseline: Baseline;
}

export function scenesOf(
  evidence: Evidence,
  profile: BeadProfile,
  baseline: Baseline,
  source: Language,
): Sides<Scene> {
  return bySide((language) => ({
    own: evidence[language],
    other: evidence[otherLanguage(language)],
    isSource: language === source,
    profile,
    baseline,
  }));
}

// Scales are set by eye, to keep each feature near 1.
export const logCount = (count: number): number => Math.log(1 + Math.max(0, count)) / 1.5;
export const squash = (value: number): number => Math.sign(value) * logCount(Math.abs(value));
const shareOf = ({ weight }: Stretch, part: number): number => (2 * part + 0.3) / (weight + 0.3) - 1;

/** In standard deviations: how much too long this side is, with a share of it left out. */
export function excessOf({ own, profile, baseline }: Scene, without = 0): number {
  const lengths = bySide(
    (language) => profile[language].length * (language === own.language ? 1.01 - without : 1),
  );
  const deviation = lengthDeviation(lengths.en, lengths.zh, { ratio: baseline.ratio, spread: 1 });
  return clamp(own.language === 'zh' ? deviation : -deviation, -7, 7);
}

export const STRETCH: FeatureTable<Stretch> = {
  weight: ({ weight }) => logCount(weight),
  loose: ({ loose }) => logCount(loose),
  firm: ({ firm }) => logCount(firm),
  surprise: ({ surprise }) => squash(surprise),
  coveredShare: (stretch) => shareOf(stretch, stretch.covered),
  supportedShare: (stretch) => shareOf(stretch, stretch.supported),
  nearness: (stretch) => 2 * shareOf(stretch, stretch.near),
  looseElsewhere: ({ looseElsewhere, loose }) => (2 * looseElsewhere) / (loose + 0.3),
  renderedElsewhere: ({ renderedElsewhere, loose }) => (2 * renderedElsewhere) / (loose + 0.3),
  repeatedShare: ({ repeated, weight }) => repeated / (weight + 0.3),
};

/** A looser document counts as this loose, or nothing in a novel would ever be a fault. */
const LOOSEST = 0.36;

/**
 * A free translation is loose on both sides. One that is loose in its source alone drops words throughout, and must not
 * excuse itself: the source's shares count up to so much above the translation's, and its surplus up to that of
 * published work.
 */
const MOST_LEAD = 0.08;
const MOST_SURPLUS = { en: 0.03, zh: 0.06 };

function usualShare(shares: Sides<number>, { language }: Side, isSource: boolean): number {
  return Math.min(LOOSEST, shares[language], isSource ? shares[otherLanguage(language)] + MOST_LEAD : 1);
}

function usualSurplus({ baseline, own: { language }, isSource }: Scene): number {
  return Math.min(baseline.surplus[language], isSource ? MOST_SURPLUS[language] : 1);
}

const worstClause = ({ clauses }: Side): number => Math.max(-3, ...clauses.map(({ surprise }) => surprise));

/** How near in meaning some words come to the other side, or to any one clause of it. */
export function gistNearness({ gist }: Stretch, other: Side): number {
  return Math.max(gist.cosine(other.whole.gist), ...other.clauses.map((clause) => gist.cosine(clause.gist)));
}

export const SURROUNDINGS: FeatureTable<Scene> = {
  bias: () => 1,
  excess: (scene) => excessOf(scene) / 2,
  extraWeight: ({ own, other }) => squash(own.whole.weight - other.whole.weight),
  extraLoose: ({ own, other }) => squash(own.whole.loose - other.whole.loose),
  extraClauses: ({ own, other }) => clamp(own.clauses.length - other.clauses.length, -4, 4) / 3,
  otherWorstClause: ({ other }) => squash(worstClause(other)),
  gistNearness: ({ own, other }) => 3 * (own.whole.gist.cosine(other.whole.gist) - 0.7),
  looseNearness: ({ own, other }) => 2 * own.whole.looseGist.cosine(other.whole.looseGist),
  document: {
    ownLooseness: ({ own, baseline, isSource }) => 8 * (usualShare(baseline.looseness, own, isSource) - 0.25),
    otherLooseness: ({ other, baseline, isSource }) =>
      8 * (usualShare(baseline.looseness, other, !isSource) - 0.25),
    ownLapses: ({ own, baseline, isSource }) => 8 * (usualShare(baseline.lapses, own, isSource) - 0.2),
    ownSurplus: (scene) => 20 * usualSurplus(scene) - 0.5,
    spread: ({ baseline }) => 2 * (baseline.spread - 1.1),
  },
};
