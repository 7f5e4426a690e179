import type { Bead } from '../align/bead';
import type { Lexicon } from '../lexicon/lexicon';
import { Network, type NetworkWeights } from '../models/network';
import { obtain } from '../text/collections';
import { bySide, type Language } from '../text/types';
import { NAME_FEATURES } from './facts/nameFeatures';
import { NEGATION_FEATURES } from './facts/negationFeatures';
import type { Negation, NegationRates } from './facts/negations';
import type { StrayPair } from './facts/strayNames';
import { SWAP_FEATURES, type Swap } from './facts/swappedAmounts';
import { LITERALNESS_FEATURES, logistic } from './literalness';
import { evidenceOf } from './meaning/evidence';
import { MeaningJudge, type Meaning, type MeaningModel } from './meaning/model';
import { scenesOf, type Baseline } from './meaning/scene';
import { profileOf, type BeadProfile } from './profile';

export const SENSITIVITIES = ['literary', 'normal', 'strict'] as const;

export type Sensitivity = (typeof SENSITIVITIES)[number];

export interface CheckModel extends MeaningModel {
  /** The weights of a logistic regression. */
  readonly literalness: readonly number[];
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

export interface Assessment extends Meaning {
  readonly profile: BeadProfile;
  readonly literalness: number;
}

/** A bead in its document. */
interface Subject {
  readonly bead: Bead;
  readonly source: Language;
  readonly statistics: Baseline;
}

/** The trained part of the checks. */
export class Scorers {
  readonly facts: FactModel;
  private readonly literalness: CheckModel['literalness'];
  private readonly meaning: MeaningJudge;
  private readonly networks: Record<'name' | 'negation' | 'swap', Network>;
  private latest: (Subject & { readonly assessment: Assessment }) | undefined;
  /** The latest bead's, by baseline. */
  private readonly otherMeanings = new Map<string, Meaning>();

  constructor(
    { checks, facts }: { readonly checks: CheckModel; readonly facts: FactModel },
    private readonly lexicon: Lexicon,
    kernel: WebAssembly.Module,
  ) {
    const open = (weights: NetworkWeights): Network => new Network(kernel, weights, { items: 1, members: 0 });
    this.facts = facts;
    this.literalness = checks.literalness;
    this.meaning = new MeaningJudge(checks, lexicon, kernel);
    this.networks = {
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

  /** Several rules ask about the same bead in turn. */
  assess({ bead, source, statistics }: Subject): Assessment {
    const { latest, lexicon } = this;
    if (latest?.bead === bead && latest.source === source && latest.statistics === statistics)
      return latest.assessment;
    const profile = profileOf(bead, lexicon, statistics);
    const scenes = scenesOf(evidenceOf(bead, profile, lexicon, statistics), profile, statistics, source);
    const assessment = {
      ...this.meaning.judge(bead, scenes, source),
      profile,
      literalness: logistic(LITERALNESS_FEATURES.of(profile), this.literalness),
    };
    this.otherMeanings.clear();
    this.latest = { bead, source, statistics, assessment };
    return assessment;
  }

  /** What the same bead would mean in a document with another baseline. */
  under(baseline: Baseline, subject: Subject): Meaning {
    const { scenes } = this.assess(subject);
    return obtain(this.otherMeanings, `${baseline.ratio} ${baseline.spread} ${baseline.looseness.en}`, () =>
      this.meaning.judge(
        subject.bead,
        bySide((language) => ({ ...scenes[language], baseline })),
        subject.source,
      ),
    );
  }
}
