// Fits the model of meaning: first the words' chances, then the readers of those chances.
import { MOST_TOKENS } from '../../server/src/align/words/types';
import { WORD_FAULTS, type Weighed, type WordFault } from '../../server/src/checks/meaning/chances';
import { evidenceOf, FIRM, type Word } from '../../server/src/checks/meaning/evidence';
import { GAP_FEATURES, gapIn } from '../../server/src/checks/meaning/gaps';
import {
  WordJudge,
  type MeaningModel,
  type Reader,
  type WordWeights,
} from '../../server/src/checks/meaning/model';
import { scenesOf, type Scene } from '../../server/src/checks/meaning/scene';
import {
  isThingForThing,
  SUBSTITUTE_FEATURES,
  substitutesIn,
} from '../../server/src/checks/meaning/substitutes';
import { DRIFT_FEATURES, RISK_FEATURES } from '../../server/src/checks/meaning/wholeFeatures';
import { WORD_FEATURE_NAMES, writeWords } from '../../server/src/checks/meaning/wordFeatures';
import { profileOf } from '../../server/src/checks/profile';
import type { Lexicon } from '../../server/src/lexicon/lexicon';
import { Network, sigmoid, type NetworkWeights } from '../../server/src/models/network';
import { groupBy } from '../../server/src/text/collections';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../../server/src/text/types';
import { Random } from '../data/random';
import { isFaultless, majorShare } from '../data/verdicts';
import { quantile } from '../eval/measures';
import { mannerOf, type Example, type Manner } from './meaningExamples';
import { labelsOf } from './meaningLabels';
import {
  batchOf,
  fit,
  fitBatches,
  rowKeeper,
  weightedEntropy,
  type Row,
  type RowBatch,
  type RowPlan,
} from './rows';
import type { Loss } from './trainer';

/** The chances are those of a text in which one pair in so many has a fault. */
const SPARSENESS = 8;
/**
 * How much commoner each fault is taken to be than it was planted. Set by reading the warnings on published
 * translations: a translator often drops a word or rewords an idea on purpose, but seldom gives a dog for a cat.
 */
const EMPHASIS = {
  sentence: 6,
  droppedClause: 5.7,
  addedClause: 6,
  phrase: 1.4,
  word: 1.6,
  likeThing: 6,
  wrongThing: 2,
  wrongWord: 0.5,
};
/** The same for what is left out, by the translator's manner: a close one seldom means to, and a free one often does. */
const OMISSION_EMPHASIS: Record<Manner, number> = { close: 3, published: 1, loosened: 0.3 };
/** So many times more for one thing that is linked to another: the plainest of faults, and one that is seldom planted. */
const LINKED_THINGS = 4;
/** Most words are sound and firmly linked. One in so many of those stands for the rest. */
const EASY_SAMPLE = 6;
/** How much a rated pair counts against a good one, since nearly all were translated by machines. */
const RATED_WEIGHT = 0.4;
/** Published translations have real faults. This share of the good rows, the most suspect, is dropped for a second fit. */
const SUSPECT = 0.002;
/** For risk: how much a pair that no rater saw counts, and what it is taken to be. */
const UNRATED = { weight: 0.1, good: 0.04, spoilt: 0.9 };
/** For risk: how much the order of the translations of one source counts. */
const ORDER_WEIGHT = 1;
/** For risk: these rate one translation of each source, where the other sets have about ten. */
const SET_WEIGHTS: Partial<Record<string, number>> = { 'critical-2021': 3 };

const WORD_PLAN: RowPlan = {
  hidden: 64,
  epochs: 3,
  rate: 0.004,
  decay: 0.01,
  batch: 128,
  networks: 1,
  prior: -5,
};
const READER_PLAN: RowPlan = {
  hidden: 32,
  epochs: 8,
  rate: 0.006,
  decay: 0.05,
  batch: 32,
  networks: 2,
  prior: -3,
};
const RISK_PLAN: RowPlan = { ...READER_PLAN, epochs: 4, rate: 0.002, prior: -1 };

type ReaderRows = Record<Reader, Row[]> & {
  readonly risk: Sides<(Row & { readonly group: unknown })[]>;
};

/** Cross-entropy, and besides, of two translations of one source the worse should have the higher logit. */
const ranking: Loss<RowBatch> = (batch, logits, gradients) => {
  weightedEntropy(batch, logits, gradients);
  const { rows } = batch;
  for (let worse = 0; worse < rows.length; worse++)
    for (let better = 0; better < rows.length; better++) {
      const lead = rows[worse].label - rows[better].label;
      if (lead <= 0) continue;
      const pull = (ORDER_WEIGHT * lead * sigmoid(logits[better] - logits[worse])) / rows.length;
      gradients[worse] -= pull;
      gradients[better] += pull;
    }
};

export class MeaningTrainer {
  private readonly faultWeight: number;

  constructor(
    private readonly examples: readonly Example[],
    private readonly lexicon: Lexicon,
    private readonly kernel: WebAssembly.Module,
  ) {
    const spoilt = examples.filter(({ fault }) => fault).length;
    this.faultWeight =
      examples.filter(({ fault, rated }) => !fault && !rated).length / (SPARSENESS - 1) / spoilt;
  }

  fit(): MeaningModel {
    const words = this.fitWords();
    return { words, ...this.fitReaders(this.readerRows(words)) };
  }

  private fitWords(): WordWeights {
    const random = new Random(1);
    const size = WORD_FEATURE_NAMES.length;
    const [keep, matrix] = [rowKeeper(size), new Float32Array(MOST_TOKENS * size)];
    const rows = bySide((): Record<WordFault, Row[]> => ({ missing: [], wrong: [] }));
    for (const example of this.examples) {
      const scenes = this.scenesOf(example);
      for (const language of LANGUAGES) {
        const { words } = scenes[language].own;
        writeWords(scenes[language], matrix);
        words.forEach((word, at) => {
          const labels = labelsOf(example, language, word);
          const isEasy =
            !labels.missing &&
            !labels.wrong &&
            (example.fault !== undefined || !word.isContent || word.support > FIRM);
          if (isEasy && random.below(EASY_SAMPLE) > 0) return;
          const features = keep(matrix.subarray(at * size, (at + 1) * size));
          const weight = this.weightOf(example) * (isEasy ? EASY_SAMPLE : 1);
          for (const fault of WORD_FAULTS) {
            const label = labels[fault];
            if (label !== undefined) rows[language][fault].push({ features, label, weight });
          }
        });
      }
    }
    return bySide((language) => ({
      missing: fit(rows[language].missing, this.kernel, WORD_PLAN),
      wrong: fit(rows[language].wrong, this.kernel, WORD_PLAN),
    }));
  }

  private readerRows(words: WordWeights): ReaderRows {
    const judge = new WordJudge(words, this.kernel);
    const rows: ReaderRows = { gap: [], substitute: [], drift: [], risk: { en: [], zh: [] } };
    for (const example of this.examples) {
      const { fault, rated, source, origin, group } = example;
      const scenes = judge.weigh(this.scenesOf(example));
      const features = RISK_FEATURES.of(scenes[source]);
      const isSpoilt = fault !== undefined && fault.kind !== 'none';
      if (rated)
        rows.risk[source].push({
          features,
          label: majorShare(rated),
          weight: SET_WEIGHTS[origin],
          group: `${origin} ${rated.human} ${group}`,
        });
      else
        rows.risk[source].push({
          features,
          label: UNRATED[isSpoilt ? 'spoilt' : 'good'],
          weight: UNRATED.weight * this.weightOf(example),
          group: rows.risk[source].length,
        });
      if (rated && !isFaultless(rated)) {
        this.addMarkedRows(rows, example, scenes);
        continue;
      }
      const isSwapped = fault?.kind === 'sentence';
      rows.drift.push(
        this.rowOf(example, features.slice(0, DRIFT_FEATURES.size), isSwapped, EMPHASIS.sentence),
      );
      if (isSwapped) continue;
      rows.gap.push(...LANGUAGES.flatMap((language) => this.gapRows(example, scenes[language])));
      rows.substitute.push(...this.substituteRows(example, scenes));
    }
    return rows;
  }

  private fitReaders(rows: ReaderRows): Omit<MeaningModel, 'words'> {
    return {
      readers: {
        gap: this.fitTwice(rows.gap),
        substitute: this.fitTwice(rows.substitute),
        drift: this.fitTwice(rows.drift),
      },
      risk: bySide((source) =>
        fitBatches(
          [...groupBy(rows.risk[source], ({ group }) => group).values()].map(batchOf),
          ranking,
          this.kernel,
          RISK_PLAN,
        ),
      ),
    };
  }

  private scenesOf({ bead, baseline, source }: Example): Sides<Scene> {
    const profile = profileOf(bead, this.lexicon, baseline);
    return scenesOf(evidenceOf(bead, profile, this.lexicon, baseline), profile, baseline, source);
  }

  private weightOf({ fault, rated }: Example): number {
    return fault ? this.faultWeight : rated ? RATED_WEIGHT : 1;
  }

  private isHarmed(example: Example, language: Language, word: Word, fault: WordFault): boolean {
    return labelsOf(example, language, word)[fault] === 1;
  }

  private rowOf(example: Example, features: number[], isFault: boolean, emphasis: number): Row {
    return { features, label: Number(isFault), weight: this.weightOf(example) * (isFault ? emphasis : 1) };
  }

  private gapRows(example: Example, scene: Weighed): Row[] {
    const gap = gapIn(scene);
    if (!gap) return [];
    const isFault = gap.words.some((word) => this.isHarmed(example, scene.own.language, word, 'missing'));
    const kind = example.fault?.kind;
    const size =
      kind === 'clause'
        ? scene.isSource
          ? 'droppedClause'
          : 'addedClause'
        : kind === 'word'
          ? 'word'
          : 'phrase';
    const emphasis = EMPHASIS[size] * (scene.isSource ? OMISSION_EMPHASIS[mannerOf(example)] : 1);
    return [this.rowOf(example, GAP_FEATURES.of(gap), isFault, emphasis)];
  }

  private substituteRows(example: Example, scenes: Sides<Weighed>): Row[] {
    return substitutesIn(example.bead, scenes, this.lexicon).map((pair) => {
      const isFault = LANGUAGES.every((language) =>
        this.isHarmed(example, language, pair[language].word, 'wrong'),
      );
      const { en, zh } = bySide((language) => pair[language].word.topic);
      const kind =
        en === undefined || zh === undefined ? 'wrongWord' : en === zh ? 'likeThing' : 'wrongThing';
      const areLinkedThings = isThingForThing(pair.en.word) && pair.en.word.partner === pair.zh.word;
      const emphasis = EMPHASIS[kind] * (areLinkedThings ? LINKED_THINGS : 1);
      return this.rowOf(example, SUBSTITUTE_FEATURES.of(pair), isFault, emphasis);
    });
  }

  /** A finding in a pair that the raters faulted is as right as the share of them who marked its words. */
  private addMarkedRows(rows: ReaderRows, example: Example, scenes: Sides<Weighed>): void {
    const add = (reader: Reader, features: number[], language: Language, words: readonly Word[]): void => {
      const shares = words.flatMap((word) => Object.values(labelsOf(example, language, word)));
      const known = shares.filter((share) => share !== undefined);
      if (known.length) rows[reader].push({ features, label: Math.max(...known), weight: RATED_WEIGHT });
    };
    for (const language of LANGUAGES) {
      const gap = gapIn(scenes[language]);
      if (gap) add('gap', GAP_FEATURES.of(gap), language, gap.words);
    }
    const target = otherLanguage(example.source);
    for (const pair of substitutesIn(example.bead, scenes, this.lexicon))
      add('substitute', SUBSTITUTE_FEATURES.of(pair), target, [pair[target].word]);
  }

  private fitTwice(rows: readonly Row[]): NetworkWeights {
    const first = fit(rows, this.kernel, { ...READER_PLAN, epochs: 3, networks: 1 });
    const network = new Network(this.kernel, first, { items: 1, members: 0 });
    const logits = rows.map(({ features }) => network.scoreOne(features));
    const limit = quantile(
      logits.filter((_, at) => rows[at].label === 0),
      1 - SUSPECT,
    );
    return fit(
      rows.filter(({ label }, at) => label > 0 || logits[at] < limit),
      this.kernel,
      READER_PLAN,
    );
  }
}
