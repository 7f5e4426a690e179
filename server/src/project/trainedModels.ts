// The model files whose weights stand in the order of features in the code, and the names of those features.
import { ARC_FEATURE_NAMES } from '../align/phrases/arcFeatures';
import type { ParserModel } from '../align/phrases/parser';
import { BEAD_FEATURES } from '../align/sentences/beadFeatures';
import { ROUGH_FEATURE_NAMES } from '../align/sentences/roughScorer';
import { PAIR_FEATURES } from '../align/words/pairFeatures';
import { TOKEN_FEATURES } from '../align/words/tokenFeatures';
import type { Models } from '../analysis/engine';
import { NAME_FEATURES } from '../checks/facts/nameFeatures';
import { NEGATION_FEATURES } from '../checks/facts/negationFeatures';
import { SWAP_FEATURES } from '../checks/facts/swappedAmounts';
import { LITERALNESS_FEATURES } from '../checks/literalness';
import { GAP_FEATURES } from '../checks/meaning/gaps';
import { SUBSTITUTE_FEATURES } from '../checks/meaning/substitutes';
import { RISK_FEATURES } from '../checks/meaning/wholeFeatures';
import { WORD_FEATURE_NAMES } from '../checks/meaning/wordFeatures';
import type { FeatureNames } from '../models/featureNames';
import { MARKS } from '../text/marks';
import type { Sides } from '../text/types';

export interface TrainedModels extends Models {
  readonly parsers: Sides<ParserModel>;
}

export const FEATURE_NAMES: Readonly<Record<keyof TrainedModels, FeatureNames>> = {
  punctuation: { mark: MARKS },
  sentences: { rough: ROUGH_FEATURE_NAMES, bead: BEAD_FEATURES.names },
  words: { pair: PAIR_FEATURES.names, token: TOKEN_FEATURES.names },
  checks: {
    literalness: LITERALNESS_FEATURES.names,
    word: WORD_FEATURE_NAMES,
    gap: GAP_FEATURES.names,
    substitute: SUBSTITUTE_FEATURES.names,
    risk: RISK_FEATURES.names,
  },
  facts: { name: NAME_FEATURES.names, negation: NEGATION_FEATURES.names, swap: SWAP_FEATURES.names },
  parsers: { arc: ARC_FEATURE_NAMES },
};

/** What a model's file holds. */
export function withFeatureNames(name: string, model: object): object {
  return name in FEATURE_NAMES ? { ...model, features: FEATURE_NAMES[name as keyof TrainedModels] } : model;
}
