// The labelled data as the scorers' trainers take it. Training fits on all of it; evaluation, on folds.
import type { SentenceModel } from '../../server/src/align/sentences/sentenceAligner';
import { PAPER_CLASS_PROBABILITIES } from '../../server/src/align/words/classAlign';
import { PAPER_SENSE_PROBABILITIES } from '../../server/src/align/words/senseAlign';
import type { WordModel } from '../../server/src/align/words/wordAligner';
import { Aligner, type AlignerModels } from '../../server/src/analysis/aligner';
import type { Lexicon } from '../../server/src/lexicon/lexicon';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import { Random } from '../data/random';
import { CALIBRATION_SETS, type DataFolder } from '../data/sets';
import { inDocuments, sentencePairs, spaced } from '../data/text';
import { estimateCases } from './caseProbabilities';
import { seededDocuments } from './seededDocuments';
import { withFaults } from './seededWords';
import { goldWindows, startingSentenceModel, trainSentences, type GoldWindow } from './sentences';
import { trainPasses, type GoldBead } from './words';

export const FITTED_WORD_SETS = ['tsinghua', 'pud'];
export const SENTENCE_SETS = ['novels', 'political', 'noisy'];

const SEEDED_DOCUMENTS = 600;

/** The papers' own values. */
const UNTRAINED_WORDS: WordModel = {
  passes: [],
  dictThreshold: 0.67,
  class: PAPER_CLASS_PROBABILITIES,
  sense: PAPER_SENSE_PROBABILITIES,
};

export class Fitting {
  /** It has no trained scorer, so the evidence that it reads owes nothing to the labels. */
  private readonly untrained: Aligner;
  private beads: GoldBead[] | undefined;
  private windows: GoldWindow[] | undefined;

  constructor(
    private readonly data: DataFolder,
    private readonly tokenizer: Tokenizer,
    known: { lexicon: Lexicon; punctuation: AlignerModels['punctuation']; kernel: WebAssembly.Module },
  ) {
    const models = {
      punctuation: known.punctuation,
      sentences: startingSentenceModel(),
      words: UNTRAINED_WORDS,
    };
    this.untrained = new Aligner(known.lexicon, models, known.kernel);
  }

  /** `isUsed` is given each pair's share of the way through its set. */
  words(
    isUsed: (position: number) => boolean,
    options: { without?: readonly string[]; withCases?: boolean } = {},
  ): WordModel {
    const { reader, words, kernel, lexicon } = this.untrained;
    this.beads ??= FITTED_WORD_SETS.flatMap((name) => {
      const gold = this.data.words(name);
      return [gold, withFaults(gold, new Random(1))].flatMap((pairs) =>
        inDocuments(sentencePairs(pairs.map(spaced), this.tokenizer, true), reader).map((bead, at) => ({
          ...bead,
          gold: pairs[at],
          position: at / gold.length,
          isSeeded: pairs !== gold,
        })),
      );
    });
    const beads = this.beads.filter(({ position }) => isUsed(position));
    const cases = options.withCases
      ? estimateCases(
          beads.filter(({ isSeeded }) => !isSeeded),
          lexicon,
        )
      : UNTRAINED_WORDS;
    return { ...cases, passes: trainPasses(beads, words.gridReader, kernel, options.without) };
  }

  sentences(heldDocuments: readonly string[], without?: readonly string[]): SentenceModel {
    const { data } = this;
    this.windows ??= [
      ...SENTENCE_SETS.flatMap((name) => data.sentences(name)),
      ...seededDocuments(
        [...CALIBRATION_SETS.map((name) => data.pairs('clean', name)), data.pairs('train', 'tatoeba')],
        SEEDED_DOCUMENTS,
        new Random(1),
      ),
    ].flatMap((document) => goldWindows(document, this.untrained, this.tokenizer));
    return trainSentences(
      this.windows.filter(({ document }) => !heldDocuments.includes(document)),
      this.untrained,
      without,
    );
  }
}
