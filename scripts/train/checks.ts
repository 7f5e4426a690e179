import { isAlignable } from '../../server/src/align/words/wordAligner';
import type { Aligner } from '../../server/src/analysis/aligner';
import { widestGap } from '../../server/src/checks/gaps';
import { profileOf } from '../../server/src/checks/profile';
import {
  DRIFT_FEATURES,
  GAP_FEATURES,
  gapInBead,
  LITERALNESS_FEATURES,
} from '../../server/src/checks/scorerFeatures';
import {
  logistic,
  type CheckModel,
  type Sensitivity,
  type Thresholds,
} from '../../server/src/checks/scorers';
import { Network, type NetworkWeights } from '../../server/src/models/network';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../../server/src/text/types';
import {
  changedNumber,
  droppedClause,
  droppedEnglishClause,
  seed,
  swappedSentence,
  type Fault,
} from '../data/faults';
import { Random } from '../data/random';
import { CALIBRATION_SETS, type DataFolder, type RatedPair, type TextPair } from '../data/sets';
import { alignPairs } from '../data/text';
import { quantile } from '../eval/measures';
import { average, crossEntropy, trainNetwork, type Labelled } from './trainer';

export interface Described {
  readonly literalness: number[];
  readonly features: number[];
  readonly gaps: Sides<number[] | undefined>;
}

export interface Row {
  readonly features: readonly number[];
  readonly label: number;
}

/** The share of the calibration sets' pairs that each kind of warning may flag. */
const ALARM_RATES: Record<Sensitivity, Thresholds> = {
  literary: { drift: 0.005, paraphrase: 0.005, omission: 0.002, addition: 0.0005 },
  normal: { drift: 0.012, paraphrase: 0.02, omission: 0.01, addition: 0.0015 },
  strict: { drift: 0.02, paraphrase: 0.05, omission: 0.025, addition: 0.01 },
};

const BATCH = 16;

/** The scorers' inputs for each pair, read as one document; undefined for a pair that has no word links. */
export function describePairs(
  pairs: readonly TextPair[],
  aligner: Aligner,
  tokenizer: Tokenizer,
): (Described | undefined)[] {
  const { beads, survey } = alignPairs(pairs, aligner, tokenizer);
  return beads.map((bead) => {
    if (!isAlignable(bead)) return undefined;
    const profile = profileOf(bead, aligner.lexicon, survey.statistics);
    const gapOf = (language: Language): number[] | undefined => {
      const gap = widestGap(profile[language]);
      return gap && GAP_FEATURES.of(gapInBead(profile, language, gap));
    };
    return {
      literalness: LITERALNESS_FEATURES.of(profile),
      features: DRIFT_FEATURES.of(profile),
      gaps: bySide(gapOf),
    };
  });
}

export function fit(rows: readonly Row[], kernel: WebAssembly.Module): NetworkWeights {
  const broken = rows.flatMap(({ features }) =>
    features.flatMap((each, at) => (Number.isFinite(each) ? [] : at)),
  );
  if (broken.length) throw new Error(`Feature ${broken[0]} is not a number in some rows.`);
  const shuffled = new Random(1).shuffled(rows);
  const batches = Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, at): Labelled => {
    const batch = shuffled.slice(at * BATCH, (at + 1) * BATCH);
    return {
      count: batch.length,
      items: Float32Array.from(batch.flatMap((row) => row.features)),
      labels: Float32Array.from(batch, (row) => row.label),
    };
  });
  const plan = { itemSize: rows[0].features.length, hidden: 32, epochs: 20, rate: 0.01, decay: 0.03 };
  return average(
    [0, 1].map((number) => trainNetwork(kernel, batches, crossEntropy, { ...plan, seed: number })),
  );
}

/** Logistic regression by gradient descent, with every weight but the first kept from going negative. */
function fitMonotone(groups: readonly (readonly [rows: readonly Row[], weight: number])[]): number[] {
  let weights = groups[0][0][0].features.map(() => 0);
  for (let step = 0; step < 400; step++) {
    const slopes = weights.map((weight) => 0.002 * weight);
    for (const [rows, weight] of groups)
      for (const { features, label } of rows) {
        const error = (weight * (logistic(features, weights) - label)) / rows.length;
        features.forEach((feature, at) => (slopes[at] += error * feature));
      }
    weights = weights.map((weight, at) => Math.max(at === 0 ? -Infinity : 0, weight - slopes[at]));
  }
  return weights;
}

/** 0 for a major error of accuracy, 1 for none, and undefined for minor ones alone. */
export function faithfulness({ errors }: RatedPair): number | undefined {
  const severities = errors
    .filter(({ category }) => /^(?:Accuracy|Mistranslation|Omission|Addition|Untranslated)/.test(category))
    .map(({ severity }) => severity);
  return severities.length === 0 ? 1 : severities.includes('Major') ? 0 : undefined;
}

/** Everything that the three scorers are fitted on. */
export class CheckExamples {
  readonly clean: Described[];
  readonly rated: { pair: RatedPair; described: Described }[];
  private readonly otherClean: Described[];
  private readonly swapped: Described[];
  private readonly renumbered: Described[];
  /** By the side whose clause has lost its counterpart. */
  private readonly dropped: Sides<Described[]>;

  constructor(
    data: DataFolder,
    private readonly aligner: Aligner,
    tokenizer: Tokenizer,
  ) {
    const random = new Random(1);
    const describe = (pairs: readonly TextPair[]): Described[] =>
      describePairs(pairs, aligner, tokenizer).filter((each) => each !== undefined);
    const news = CALIBRATION_SETS.map((name) => data.pairs('clean', name));
    // The calibration sets have few short sentences, and no fiction.
    const short = random.shuffled(data.pairs('train', 'tatoeba')).slice(0, 1500);
    const books = [...data.sentences('novels'), ...data.sentences('political')].map(({ beads, ...text }) =>
      beads
        .filter(([en, zh]) => en.length && zh.length)
        .map(([en, zh]) => ({
          en: en.map((at) => text.en[at]).join(' '),
          zh: zh.map((at) => text.zh[at]).join(''),
        })),
    );
    const seeded = (fault: Fault, sets: TextPair[][]): Described[] =>
      sets.flatMap((pairs) => describe(seed(pairs, fault, random)));
    this.clean = news.flatMap(describe);
    this.otherClean = [short, ...books].flatMap(describe);
    this.swapped = seeded(swappedSentence, [...news, short, ...books]);
    this.renumbered = seeded(changedNumber, [...news, short]);
    this.dropped = {
      en: seeded(droppedClause, [...news, ...books]),
      zh: seeded(droppedEnglishClause, [...news, ...books]),
    };
    const rated = data.rated('ted-mqm');
    this.rated = describePairs(rated, aligner, tokenizer).flatMap((described, at) =>
      described ? [{ pair: rated[at], described }] : [],
    );
  }

  /** The chance that a reviser would find nothing wrong with the meaning. `held` names talks to leave out. */
  fitLiteralness(held: readonly (string | undefined)[] = []): number[] {
    const rated = (isHuman: boolean): Row[] =>
      this.rated.flatMap(({ pair, described }) => {
        const label = faithfulness(pair);
        return label === undefined || pair.human !== isHuman || held.includes(pair.talk)
          ? []
          : [{ features: described.literalness, label }];
      });
    const seeded = (list: readonly Described[], label: number): Row[] =>
      list.map(({ literalness }) => ({ features: literalness, label }));
    // Each group counts for its weight, whatever its size.
    return fitMonotone([
      [rated(true), 1],
      [rated(false), 0.5],
      [seeded(this.clean, 1), 0.5],
      [seeded(this.swapped, 0), 0.1],
    ]);
  }

  fit(): CheckModel {
    const { kernel } = this.aligner;
    const good = [...this.clean, ...this.otherClean, ...this.renumbered];
    const drift = fit(
      [...labelled([...good, ...this.dropped.en, ...this.dropped.zh], 0), ...labelled(this.swapped, 1)],
      kernel,
    );
    const gapRows = (list: readonly Described[], language: Language, label: number): Row[] =>
      list.flatMap(({ gaps }) => (gaps[language] ? [{ features: gaps[language], label }] : []));
    const gap = fit(
      LANGUAGES.flatMap((language) => [
        ...gapRows([...good, ...this.dropped[otherLanguage(language)]], language, 0),
        ...gapRows(this.dropped[language], language, 1),
      ]),
      kernel,
    );
    const logits = (
      weights: NetworkWeights,
      featuresOf: (described: Described) => number[] | undefined,
    ): number[] => {
      const network = new Network(kernel, weights, { items: 1, members: 0 });
      return this.clean
        .map(featuresOf)
        .map((features) => (features ? network.scoreOne(features) : -Infinity));
    };
    const drifts = logits(drift, ({ features }) => features);
    // A pair that has drifted is flagged for that, and takes nothing from the other warnings' share.
    const gaps = bySide((language) =>
      logits(gap, (described) => described.gaps[language]).map((logit, at) =>
        drifts[at] > 2 ? -Infinity : logit,
      ),
    );
    const thresholdsAt = (rates: Thresholds): Sides<Thresholds> =>
      bySide((source) => ({
        drift: quantile(drifts, 1 - rates.drift),
        paraphrase: quantile(drifts, 1 - rates.paraphrase),
        omission: quantile(gaps[source], 1 - rates.omission),
        addition: quantile(gaps[otherLanguage(source)], 1 - rates.addition),
      }));
    const thresholds = {
      literary: thresholdsAt(ALARM_RATES.literary),
      normal: thresholdsAt(ALARM_RATES.normal),
      strict: thresholdsAt(ALARM_RATES.strict),
    };
    return { literalness: this.fitLiteralness(), drift, gap, thresholds };
  }
}

function labelled(list: readonly Described[], label: number): Row[] {
  return list.map(({ features }) => ({ features, label }));
}
