import type { Bead } from '../align/bead';
import type { DocumentStatistics } from '../align/evidence/statistics';
import type { Lexicon } from '../lexicon/lexicon';
import { Network, sigmoid, type NetworkWeights } from '../models/network';
import { bySide, type Language, type Sides } from '../text/types';
import { NAME_FEATURES } from './facts/nameFeatures';
import { NEGATION_FEATURES } from './facts/negationFeatures';
import type { Negation, NegationRates } from './facts/negations';
import type { StrayPair } from './facts/strayNames';
import { SWAP_FEATURES, type Swap } from './facts/swappedAmounts';
import { widestGap, type Gap } from './gaps';
import { profileOf, type BeadProfile } from './profile';
import { DRIFT_FEATURES, GAP_FEATURES, gapInBead, LITERALNESS_FEATURES } from './scorerFeatures';

export const SENSITIVITIES = ['literary', 'normal', 'strict'] as const;

export type Sensitivity = (typeof SENSITIVITIES)[number];

/** Logits, each set so that a given share of professional translations passes it. */
export interface Thresholds {
  readonly drift: number;
  readonly paraphrase: number;
  readonly omission: number;
  readonly addition: number;
}

export interface CheckModel {
  /** The weights of a logistic regression. */
  readonly literalness: readonly number[];
  readonly drift: NetworkWeights;
  readonly gap: NetworkWeights;
  /** By the language of the source. */
  readonly thresholds: Record<Sensitivity, Sides<Thresholds>>;
}

/** Logits, from which a finding is a warning, and information. */
export interface FactThresholds {
  readonly warning: number;
  readonly information: number;
}

export interface FactScorer {
  readonly weights: NetworkWeights;
  readonly thresholds: Record<Sensitivity, FactThresholds>;
}

export interface FactModel {
  readonly rates: NegationRates;
  readonly name: FactScorer;
  readonly negation: FactScorer;
  readonly swap: FactScorer;
}

export interface Assessment {
  readonly profile: BeadProfile;
  readonly literalness: number;
  /** The logit that the two sides do not say the same thing. */
  readonly drift: number;
  readonly gaps: Sides<(Gap & { readonly logit: number }) | undefined>;
}

export function logistic(features: readonly number[], weights: readonly number[]): number {
  return sigmoid(features.reduce((total, feature, at) => total + feature * weights[at], 0));
}

/** The trained part of the checks. */
export class Scorers {
  readonly model: CheckModel;
  readonly facts: FactModel;
  private readonly networks: Record<'drift' | 'gap' | 'name' | 'negation' | 'swap', Network>;
  private latest: { bead: Bead; assessment: Assessment } | undefined;

  constructor(
    { checks, facts }: { readonly checks: CheckModel; readonly facts: FactModel },
    private readonly lexicon: Lexicon,
    kernel: WebAssembly.Module,
  ) {
    const open = (weights: NetworkWeights): Network => new Network(kernel, weights, { items: 1, members: 0 });
    this.model = checks;
    this.facts = facts;
    this.networks = {
      drift: open(checks.drift),
      gap: open(checks.gap),
      name: open(facts.name.weights),
      negation: open(facts.negation.weights),
      swap: open(facts.swap.weights),
    };
  }

  /** The logit that one name stands in the place of another. */
  doubtOfName(pair: StrayPair): number {
    return this.networks.name.scoreOne(NAME_FEATURES.of(pair));
  }

  /** The logit that nothing on the other side answers a negation. */
  doubtOfNegation(negation: Negation): number {
    return this.networks.negation.scoreOne(NEGATION_FEATURES.of(negation));
  }

  /** The logit that two numbers have changed places. */
  doubtOfSwap(swap: Swap): number {
    return this.networks.swap.scoreOne(SWAP_FEATURES.of(swap));
  }

  driftOf(profile: BeadProfile): number {
    return this.networks.drift.scoreOne(DRIFT_FEATURES.of(profile));
  }

  gapOf(profile: BeadProfile, language: Language): Assessment['gaps']['en'] {
    const gap = widestGap(profile[language]);
    return (
      gap && { ...gap, logit: this.networks.gap.scoreOne(GAP_FEATURES.of(gapInBead(profile, language, gap))) }
    );
  }

  /** Several rules ask about the same bead in turn. */
  assess(bead: Bead, statistics: DocumentStatistics): Assessment {
    if (this.latest?.bead === bead) return this.latest.assessment;
    const profile = profileOf(bead, this.lexicon, statistics);
    const assessment = {
      profile,
      literalness: logistic(LITERALNESS_FEATURES.of(profile), this.model.literalness),
      drift: this.driftOf(profile),
      gaps: bySide((language) => this.gapOf(profile, language)),
    };
    this.latest = { bead, assessment };
    return assessment;
  }
}
