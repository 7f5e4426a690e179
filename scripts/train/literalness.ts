// Literalness: a logistic regression on a few features of the links, fitted to the raters of talks.
import { isAlignable } from '../../server/src/align/words/wordAligner';
import type { Aligner } from '../../server/src/analysis/aligner';
import { LITERALNESS_FEATURES, logistic } from '../../server/src/checks/literalness';
import { profileOf } from '../../server/src/checks/profile';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import type { DataFolder } from '../data/sets';
import { alignPairs } from '../data/text';
import { isWrong } from '../data/verdicts';
import type { Example } from './meaningExamples';

interface Row {
  readonly features: readonly number[];
  readonly label: number;
}

/** Of each kind of planted example. */
const MOST_EXAMPLES = 5000;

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

export function trainLiteralness(
  data: DataFolder,
  planted: readonly Example[],
  aligner: Aligner,
  tokenizer: Tokenizer,
): number[] {
  const rowOf = ({ bead, baseline }: Pick<Example, 'bead' | 'baseline'>, label: number): Row => ({
    features: LITERALNESS_FEATURES.of(profileOf(bead, aligner.lexicon, baseline)),
    label,
  });
  const talks = data.rated('ted-mqm');
  const { beads, survey } = alignPairs(talks, aligner, tokenizer);
  const rated = (isHuman: boolean): Row[] =>
    talks.flatMap((pair, at) =>
      isWrong(pair) === undefined || pair.human !== isHuman || !isAlignable(beads[at])
        ? []
        : [rowOf({ bead: beads[at], baseline: survey.statistics }, Number(!isWrong(pair)))],
    );
  const plantedWith = (kind: 'sentence' | undefined): Row[] =>
    planted
      .filter(({ fault, origin }) => fault?.kind === kind && origin !== 'loosened')
      .slice(0, MOST_EXAMPLES)
      .map((example) => rowOf(example, Number(!kind)));
  // Each group counts for its weight, whatever its size.
  return fitMonotone([
    [rated(true), 1],
    [rated(false), 0.5],
    [plantedWith(undefined), 0.5],
    [plantedWith('sentence'), 0.1],
  ]);
}
