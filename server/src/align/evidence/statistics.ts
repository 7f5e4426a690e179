// What one pair of documents teaches about itself. A bead's links depend on its own text and on these
// alone, so they are kept as they are through small edits.
import type { Lexicon, WordPairs } from '../../lexicon/lexicon';
import { clamp, increment, sum } from '../../text/collections';
import { NO_HABITS, type Habits } from '../../text/habits';
import type { Passage } from '../../text/passage';
import { bySide, LANGUAGES, type Language, type Sentence, type Sides } from '../../text/types';
import type { Work } from '../../text/work';
import { lengthDeviation, measure, type LengthModel } from '../sentences/length';
import { shapeIndex, SHAPES } from '../sentences/shapes';
import { CLOSE_TRANSLATION, type Freedom } from './freedom';

export interface Vocabulary {
  readonly counts: ReadonlyMap<string, number>;
  readonly total: number;
}

export interface DocumentStatistics extends LengthModel, Freedom {
  readonly vocabulary: Sides<Vocabulary>;
  /** The share of the ratio's final weight that lies in text with no sure counterpart yet. */
  readonly unmeasured: number;
  /** The log odds of each bead shape here against in general. */
  readonly shapeOdds: readonly number[];
  /** What it costs a bead to run on into a new line or paragraph. */
  readonly lineBreakCost: Sides<number>;
  /** Words that keep turning up together, which no resource explains. */
  readonly recurring: WordPairs;
  readonly habits: Habits;
}

/** Ratio and spread are the medians of the training documents. */
export const GENERAL_STATISTICS: DocumentStatistics = {
  vocabulary: bySide(() => ({ counts: new Map(), total: 0 })),
  ratio: 0.85,
  spread: 1.1,
  unmeasured: 0,
  shapeOdds: SHAPES.map(() => 0),
  lineBreakCost: { en: 0, zh: 0 },
  recurring: new Map(),
  ...CLOSE_TRANSLATION,
  habits: NO_HABITS,
};

/** How many beads the general figures count for. */
const PRIOR_BEADS = 12;
const STEP = 8;

export function* countWords(
  sentences: readonly Sentence[],
  language: Language,
  { profiles }: Lexicon,
): Work<Vocabulary> {
  const counts = new Map<string, number>();
  let total = 0;
  for (let at = 0; at < sentences.length; at++) {
    const { tokens } = sentences[at];
    profiles.of([sentences[at]], language).forEach(({ key, bearsMeaning }, word) => {
      if (bearsMeaning) increment(counts, key);
      if (tokens[word].tag !== 'mark') total++;
    });
    if (at % STEP === STEP - 1) yield at / sentences.length;
  }
  return { counts, total };
}

export function lengthStatistics(
  beads: readonly Sides<Passage>[],
  texts: Sides<readonly Sentence[]>,
): Pick<DocumentStatistics, 'ratio' | 'spread' | 'unmeasured'> {
  const lengths = beads.map((bead) => bySide((language) => sum(bead[language].sentences.map(measure))));
  const prior = PRIOR_BEADS * 20;
  const total = bySide((language) => sum(lengths.map((pair) => pair[language])));
  const ratio = (total.zh + prior * GENERAL_STATISTICS.ratio) / (total.en + prior);
  // The mean absolute deviation, which stray beads disturb less, is 0.8 of a normal standard deviation.
  const deviations =
    sum(lengths.map(({ en, zh }) => Math.abs(lengthDeviation(en, zh, { ratio, spread: 1 })))) / 0.8;
  const spread = (deviations + PRIOR_BEADS * GENERAL_STATISTICS.spread) / (beads.length + PRIOR_BEADS);
  const whole = Math.max(sum(texts.en.map(measure)), sum(texts.zh.map(measure)) / ratio);
  return { ratio, spread: clamp(spread, 0.7, 2), unmeasured: (whole - total.en) / (whole + prior) };
}

export function shapeOdds(beads: readonly Sides<Passage>[], priors: readonly number[]): number[] {
  const counts = SHAPES.map(() => 0);
  beads.forEach(({ en, zh }, at) => {
    // A run of unmatched sentences counts once, or a draft would teach that most sentences have no counterpart.
    const continuesRun = LANGUAGES.some(
      (language) => beads[at][language].isEmpty && at > 0 && beads[at - 1][language].isEmpty,
    );
    if (!continuesRun) counts[shapeIndex(en.sentences.length, zh.sentences.length)]++;
  });
  const total = sum(counts);
  return counts.map((count, shape) => Math.log((count + 3) / (total * priors[shape] + 3)));
}

/** How much less often a bead runs on past a line break than past a mere full stop. */
export function lineBreakCost(beads: readonly Sides<Passage>[], language: Language): number {
  const [starts, inside] = [
    [0, 0],
    [0, 0],
  ];
  for (const bead of beads)
    bead[language].sentences.forEach(({ opensBlock }, at) => {
      starts[Number(opensBlock)]++;
      if (at > 0) inside[Number(opensBlock)]++;
    });
  if (starts[0] === 0) return 0;
  return clamp(Math.log((inside[0] + 1) / (starts[0] + 3) / ((inside[1] + 0.3) / (starts[1] + 6))), 0, 4);
}
