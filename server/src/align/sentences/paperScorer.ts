// The bead scores of Chuang and Yeh 2005: punctuation alone (equation 3), length alone (after Gale and
// Church 1993), and the two together (equation 4). The ratio of lengths and its spread are the document's.
// Departures: the priors of the shapes are estimated on our data, and cover more shapes than table 6;
// and a run of unmatched sentences is scored as one missing passage.
import { obtain } from '../../text/collections';
import { Passage } from '../../text/passage';
import type { Language } from '../../text/types';
import {
  binomialScore,
  marksOf,
  matchMarks,
  type Marks,
  type PunctuationModel,
} from '../punctuation/softMatch';
import type { BeadScorer } from './buildLattice';
import { layoutScore, lengthDeviation, type WindowEvidence } from './roughScorer';
import { LONGEST, SHAPES } from './shapes';

export type PaperMethod = 'punctuation' | 'length' | 'punctuation-length';

/** A missing passage is one event, and pays this once. */
const RUN_PRIOR = 0.1;
/** The length term of a gap is bounded, or a missing passage would be spread over the beads round it. */
const LEAST_GAP_SCORE = -5;

/** log P(|δ| or more) under the normal distribution, by Abramowitz and Stegun's formula 26.2.16. */
function logTails(deviation: number): number {
  const t = 1 / (1 + 0.33267 * Math.abs(deviation));
  const polynomial = t * (0.4361836 + t * (-0.1201676 + t * 0.937298));
  return Math.log((2 * polynomial) / Math.sqrt(2 * Math.PI)) - (deviation * deviation) / 2;
}

export class PaperScorer implements BeadScorer {
  private readonly marks = { en: new Map<number, Marks>(), zh: new Map<number, Marks>() };

  constructor(
    private readonly evidence: Omit<WindowEvidence, 'shared'>,
    private readonly method: PaperMethod,
    private readonly model: {
      readonly punctuation: PunctuationModel;
      readonly shapePriors: readonly number[];
    },
  ) {}

  match(i: number, j: number, shape: number): number {
    const { texts, statistics } = this.evidence;
    const [a, b] = SHAPES[shape];
    let score = Math.log(this.model.shapePriors[shape]) + layoutScore(this.evidence, i, j, shape);
    if (this.method !== 'punctuation')
      score += logTails(lengthDeviation(texts.en.length(i, a), texts.zh.length(j, b), statistics));
    if (this.method !== 'length' && score > -Infinity)
      score += this.punctuation(this.marksOf('en', i, a), this.marksOf('zh', j, b));
    return score;
  }

  gap(i: number, j: number, shape: number, opensRun: boolean): number {
    const { en, zh } = this.evidence.texts;
    const isTail = shape === 0 ? zh.isLast && j === zh.count : en.isLast && i === en.count;
    const [a, b] = SHAPES[shape];
    const marks =
      this.method === 'length' || isTail
        ? 0
        : this.punctuation(this.marksOf('en', i, a), this.marksOf('zh', j, b));
    const deviation = lengthDeviation(en.length(i, a), zh.length(j, b), this.evidence.statistics);
    const length =
      this.method === 'punctuation' || isTail ? 0 : Math.max(logTails(deviation), LEAST_GAP_SCORE);
    const opening = opensRun ? Math.log(RUN_PRIOR) : 0;
    return opening + Math.log(this.model.shapePriors[shape]) / (isTail ? 2 : 1) + length + marks;
  }

  private punctuation(en: Marks, zh: Marks): number {
    const { punctuation } = this.model;
    return binomialScore(matchMarks(en, zh, punctuation), punctuation.compatibility.translation);
  }

  private marksOf(language: Language, first: number, count: number): Marks {
    return obtain(this.marks[language], first * (LONGEST.en + 1) + count, () =>
      marksOf(new Passage(this.evidence.texts[language].sentences.slice(first, first + count)).tokens),
    );
  }
}
