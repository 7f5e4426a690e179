import type { Bead } from '../align/bead';
import type { DocumentStatistics } from '../align/evidence/statistics';
import type { Lexicon } from '../lexicon/lexicon';
import { Network, sigmoid, type NetworkWeights } from '../models/network';
import { bySide, type Language, type Sides } from '../text/types';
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
  private readonly networks: Record<'drift' | 'gap', Network>;
  private latest: { bead: Bead; assessment: Assessment } | undefined;

  constructor(
    readonly model: CheckModel,
    private readonly lexicon: Lexicon,
    kernel: WebAssembly.Module,
  ) {
    const open = (weights: NetworkWeights): Network => new Network(kernel, weights, { items: 1, members: 0 });
    this.networks = { drift: open(model.drift), gap: open(model.gap) };
  }

  /** Several rules ask about the same bead in turn. */
  assess(bead: Bead, statistics: DocumentStatistics): Assessment {
    if (this.latest?.bead === bead) return this.latest.assessment;
    const profile = profileOf(bead, this.lexicon, statistics);
    const gapOf = (language: Language): Assessment['gaps']['en'] => {
      const gap = widestGap(profile[language]);
      return (
        gap && {
          ...gap,
          logit: this.networks.gap.scoreOne(GAP_FEATURES.of(gapInBead(profile, language, gap))),
        }
      );
    };
    const assessment = {
      profile,
      literalness: logistic(LITERALNESS_FEATURES.of(profile), this.model.literalness),
      drift: this.networks.drift.scoreOne(DRIFT_FEATURES.of(profile)),
      gaps: bySide(gapOf),
    };
    this.latest = { bead, assessment };
    return assessment;
  }
}
