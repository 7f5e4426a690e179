// The first, linear score of a bead: its shape, its lengths and its shared words. It is cheap enough for
// the whole band, and leaves only the likely beads to the network.
import type { Sides } from '../../text/types';
import type { DocumentStatistics } from '../evidence/statistics';
import type { BeadScorer } from './buildLattice';
import { SHAPES } from './shapes';
import type { SharedWords } from './sharedWords';
import type { WindowText } from './windowText';

/** Features, after one for each shape. */
export const ROUGH_FEATURES = [
  'deviation',
  'size',
  'english',
  'chinese',
  'opensRun',
  'gapSize',
  'opensTail',
] as const;

const [DEVIATION, SIZE, ENGLISH, CHINESE, OPENS_RUN, GAP_SIZE, OPENS_TAIL] = [0, 1, 2, 3, 4, 5, 6];

/** A bead of several sentences whose lengths differ by more standard deviations than this is not scored. */
const HOPELESS_DEVIATION = 4.5;

/** Log odds for Markdown structure, set by eye: no labelled set has any. */
const STRUCTURE = { sameKind: 2.5, otherKind: -3 };

export interface WindowEvidence {
  readonly texts: Sides<WindowText>;
  readonly shared: SharedWords;
  readonly statistics: DocumentStatistics;
}

/** The length term's δ (Gale and Church 1993) under the document's own ratio; positive when the Chinese is long. */
export function lengthDeviation(
  en: number,
  zh: number,
  { ratio, spread }: Pick<DocumentStatistics, 'ratio' | 'spread'>,
): number {
  const expected = en * ratio;
  return (zh - expected) / (spread * Math.sqrt((zh + expected) / 2 + 2));
}

/** What the layout of the two files says of a bead, apart from its words. */
export function layoutScore(
  { texts, statistics }: Omit<WindowEvidence, 'shared'>,
  i: number,
  j: number,
  shape: number,
): number {
  const { en, zh } = texts;
  let score = 0;
  const breaks = [0, 0];
  for (let side = 0; side < 2; side++) {
    const text = side ? zh : en;
    const first = side ? j : i;
    for (let at = first + 1; at < first + SHAPES[shape][side]; at++) {
      if (text.barriers[at]) return -Infinity;
      if (text.sentences[at].opensBlock) breaks[side]++;
    }
  }
  score -= breaks[0] * statistics.lineBreakCost.en + breaks[1] * statistics.lineBreakCost.zh;
  const kind = en.sentences[i].block;
  if (kind !== zh.sentences[j].block) score += STRUCTURE.otherKind;
  else if (kind !== 'paragraph' && en.sentences[i].opensBlock && zh.sentences[j].opensBlock)
    score += STRUCTURE.sameKind;
  return score;
}

export class RoughScorer implements BeadScorer {
  /** Those of the bead scored last. */
  readonly features = new Float64Array(ROUGH_FEATURES.length);

  constructor(
    private readonly evidence: WindowEvidence,
    private readonly weights: ArrayLike<number>,
  ) {}

  match(i: number, j: number, shape: number): number {
    const { texts, shared, statistics } = this.evidence;
    const a = SHAPES[shape][0];
    const b = SHAPES[shape][1];
    const { features } = this;
    const [english, chinese] = [texts.en.length(i, a), texts.zh.length(j, b)];
    let deviation = lengthDeviation(english, chinese, statistics);
    // A sentence that is half typed is rightly short, and rightly lacks words.
    const isShort =
      a + b === 2 && (deviation < 0 ? texts.zh.endsHalfTyped(j, b) : texts.en.endsHalfTyped(i, a));
    if (a + b > 2 && Math.abs(deviation) > HOPELESS_DEVIATION) return -Infinity;
    const layout = layoutScore(this.evidence, i, j, shape);
    if (layout === -Infinity) return layout;
    features.fill(0);
    for (let at = i; at < i + a; at++) features[ENGLISH] += shared.logOdds('en', at, j, b);
    for (let at = j; at < j + b; at++) features[CHINESE] += shared.logOdds('zh', at, i, a);
    if (isShort) {
      features[deviation < 0 ? ENGLISH : CHINESE] = features[deviation < 0 ? CHINESE : ENGLISH];
      deviation = 0;
    }
    features[DEVIATION] = Math.log(1 + (deviation * deviation) / 4);
    features[SIZE] = Math.log(english + chinese) - 4;
    return this.weights[shape] + this.weigh() + layout;
  }

  gap(i: number, j: number, shape: number, opensRun: boolean): number {
    const { en, zh } = this.evidence.texts;
    const { features } = this;
    features.fill(0);
    if (this.isTail(i, j, shape)) {
      features[OPENS_TAIL] = Number(opensRun);
      return this.weigh();
    }
    features[OPENS_RUN] = Number(opensRun);
    if (opensRun) features[GAP_SIZE] = Math.log(shape === 0 ? en.length(i, 1) : zh.length(j, 1)) - 3;
    return this.weights[shape] + this.weigh();
  }

  /** Whether an unmatched sentence comes after the end of the other text: the normal state of a draft. */
  isTail(i: number, j: number, shape: number): boolean {
    const { en, zh } = this.evidence.texts;
    return shape === 0 ? zh.isLast && j === zh.count : en.isLast && i === en.count;
  }

  private weigh(): number {
    let total = 0;
    for (let at = 0; at < this.features.length; at++)
      total += this.features[at] * this.weights[SHAPES.length + at];
    return total;
  }
}
