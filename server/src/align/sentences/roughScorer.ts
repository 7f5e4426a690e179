// The first, linear score of a bead: its shape, its lengths and its shared words. It is cheap enough for
// the whole band, and leaves only the likely beads to the network.
import { namesIn } from '../../models/features';
import type { BeadScorer } from './buildLattice';
import { lengthDeviation } from './length';
import { SHAPE_NAMES, SHAPES } from './shapes';
import { isTail, layoutScore, type WindowEvidence } from './windowEvidence';

/** The features that follow one for each shape. */
export enum RoughFeature {
  lengthMismatch,
  size,
  englishWords,
  chineseWords,
  opensRun,
  gapSize,
  opensTail,
}

const OWN_NAMES = namesIn(RoughFeature);

export const ROUGH_FEATURE_NAMES = [...SHAPE_NAMES.map((shape) => `shape.${shape}`), ...OWN_NAMES];

/** A bead of several sentences whose lengths differ by more standard deviations than this is not scored. */
const HOPELESS_DEVIATION = 4.5;
/** About the logarithm of the length of a usual bead, and of a usual sentence. */
const USUAL_SIZE = { match: 4, gap: 3 };

export class RoughScorer implements BeadScorer {
  /** Those of the bead scored last, by `RoughFeature`. */
  readonly features = new Float64Array(OWN_NAMES.length);

  constructor(
    private readonly evidence: WindowEvidence,
    private readonly weights: ArrayLike<number>,
  ) {}

  match(i: number, j: number, shape: number): number {
    const { texts, shared, statistics } = this.evidence;
    const englishCount = SHAPES[shape][0];
    const chineseCount = SHAPES[shape][1];
    const isOneToOne = englishCount + chineseCount === 2;
    const english = texts.en.length(i, englishCount);
    const chinese = texts.zh.length(j, chineseCount);
    let deviation = lengthDeviation(english, chinese, statistics);
    if (!isOneToOne && Math.abs(deviation) > HOPELESS_DEVIATION) return -Infinity;
    const layout = layoutScore(this.evidence, i, j, shape);
    if (layout === -Infinity) return layout;

    let englishWords = 0;
    let chineseWords = 0;
    for (let at = i; at < i + englishCount; at++) englishWords += shared.logOdds('en', at, j, chineseCount);
    for (let at = j; at < j + chineseCount; at++) chineseWords += shared.logOdds('zh', at, i, englishCount);
    // A sentence that is half typed is rightly short, and rightly lacks words: only its own words count.
    const isChineseShort = deviation < 0;
    if (isOneToOne && (isChineseShort ? texts.zh.endsHalfTyped(j, 1) : texts.en.endsHalfTyped(i, 1))) {
      englishWords = chineseWords = isChineseShort ? chineseWords : englishWords;
      deviation = 0;
    }

    const features = this.features.fill(0);
    features[RoughFeature.lengthMismatch] = Math.log(1 + (deviation * deviation) / 4);
    features[RoughFeature.size] = Math.log(english + chinese) - USUAL_SIZE.match;
    features[RoughFeature.englishWords] = englishWords;
    features[RoughFeature.chineseWords] = chineseWords;
    return this.weights[shape] + this.weigh() + layout;
  }

  gap(i: number, j: number, shape: number, opensRun: boolean): number {
    const { texts } = this.evidence;
    const features = this.features.fill(0);
    if (isTail(texts, i, j, shape)) {
      features[RoughFeature.opensTail] = Number(opensRun);
      return this.weigh();
    }
    if (opensRun) {
      const length = shape === 0 ? texts.en.length(i, 1) : texts.zh.length(j, 1);
      features[RoughFeature.opensRun] = 1;
      features[RoughFeature.gapSize] = Math.log(length) - USUAL_SIZE.gap;
    }
    return this.weights[shape] + this.weigh();
  }

  private weigh(): number {
    let total = 0;
    for (let at = 0; at < this.features.length; at++)
      total += this.features[at] * this.weights[SHAPES.length + at];
    return total;
  }
}
