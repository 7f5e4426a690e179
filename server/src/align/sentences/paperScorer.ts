// The bead scores of Chuang and Yeh 2005: punctuation alone (equation 3), length alone (after Gale and
// Church 1993), and the two together (equation 4). The ratio of lengths and its spread are the document's.
// Departures:
// - The binomial term is divided by that of unrelated texts. The paper drops this divisor as a constant, but
//   every bead pays it, so without it two beads score less than one that merges them.
// - The priors of the shapes are estimated on our data, and one sentence may answer to more than table 6 allows.
// - A run of unmatched sentences is scored as one missing passage.
import { bySide, type Sides } from '../../text/types';
import { logOddsOfMatch, matchMarks, type PunctuationModel } from '../punctuation/softMatch';
import type { BeadScorer } from './buildLattice';
import { lengthDeviation, logTails } from './length';
import { SHAPES } from './shapes';
import { Stretches } from './stretches';
import { isTail, layoutScore, type WindowLayout } from './windowEvidence';

export type PaperMethod = 'punctuation' | 'length' | 'punctuation-length';

/** A missing passage is one event, and pays this once. Set by eye. */
const RUN_PRIOR = 0.1;
/** The length term of a gap is bounded, or a missing passage would be spread over the beads round it. Set by eye. */
const LEAST_GAP_SCORE = -5;
/**
 * The score of a bead with several sentences on both sides, which only a pin can then call for. Length and marks
 * cannot tell one from its parts, and a loose translation would hide in it, out of sight of the measured spread.
 */
const ONLY_IF_PINNED = -1000;

export class PaperScorer implements BeadScorer {
  private readonly stretches: Sides<Stretches>;

  constructor(
    private readonly window: WindowLayout,
    private readonly method: PaperMethod,
    private readonly model: {
      readonly punctuation: PunctuationModel;
      readonly shapePriors: readonly number[];
    },
  ) {
    this.stretches = bySide((language) => new Stretches(window.texts[language]));
  }

  match(i: number, j: number, shape: number): number {
    const layout = layoutScore(this.window, i, j, shape);
    if (layout === -Infinity) return layout;
    if (Math.min(...SHAPES[shape]) > 1) return ONLY_IF_PINNED;
    return this.prior(shape) + layout + this.length(i, j, shape) + this.punctuation(i, j, shape);
  }

  gap(i: number, j: number, shape: number, opensRun: boolean): number {
    const opening = opensRun ? Math.log(RUN_PRIOR) : 0;
    if (isTail(this.window.texts, i, j, shape)) return opening + this.prior(shape) / 2;
    const length = Math.max(this.length(i, j, shape), LEAST_GAP_SCORE);
    return opening + this.prior(shape) + length + this.punctuation(i, j, shape);
  }

  private prior(shape: number): number {
    return Math.log(this.model.shapePriors[shape]);
  }

  private length(i: number, j: number, shape: number): number {
    if (this.method === 'punctuation') return 0;
    const { texts, statistics } = this.window;
    const [en, zh] = SHAPES[shape];
    return logTails(lengthDeviation(texts.en.length(i, en), texts.zh.length(j, zh), statistics));
  }

  private punctuation(i: number, j: number, shape: number): number {
    if (this.method === 'length') return 0;
    const { punctuation } = this.model;
    const [en, zh] = SHAPES[shape];
    const match = matchMarks(
      this.stretches.en.at(i, en).marks,
      this.stretches.zh.at(j, zh).marks,
      punctuation,
    );
    return logOddsOfMatch(match, punctuation);
  }
}
