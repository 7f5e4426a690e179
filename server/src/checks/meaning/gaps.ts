// The run of words that is likeliest to have been left out of the other side, and what the model sees of it.
import { features, ofPart } from '../../models/features';
import { sum } from '../../text/collections';
import type { Span } from '../../text/types';
import { CHANCES, logOdds, type Weighed } from './chances';
import { Stretch, type Word } from './evidence';
import { logCount } from './scene';
import { OWN, PART, SIDES } from './wordFeatures';

/** Its span counts the side's words. */
export interface Gap extends Span {
  readonly scene: Weighed;
  readonly stretch: Stretch;
  readonly words: readonly Word[];
  readonly chances: readonly number[];
  /** A word with a higher chance than this adds to the run. */
  readonly level: number;
}

/** A side with no word above this chance has no gap. */
const LEAST_CHANCE = 0.02;
const LEVEL = 0.3;

export function gapIn(scene: Weighed): Gap | undefined {
  const { missing, own } = scene;
  const peak = Math.max(0, ...missing.filter((_, at) => own.words[at].isContent));
  if (peak < LEAST_CHANCE) return undefined;
  const level = LEVEL * peak;
  let [heaviest, span] = [0, { start: 0, end: 0 }];
  for (let at = 0, start = 0, mass = 0; at < missing.length; at++) {
    if (mass <= 0) [start, mass] = [at, 0];
    mass += missing[at] - level;
    if (mass > heaviest) [heaviest, span] = [mass, { start, end: at + 1 }];
  }
  const words = own.words.slice(span.start, span.end);
  const stretch = words.reduce((totals, word) => totals.add(word), new Stretch());
  return { ...span, scene, stretch, words, chances: missing.slice(span.start, span.end), level };
}

const clauseShare = ({ words }: Gap, word: Word): number =>
  words.filter(({ clause }) => clause === word.clause).length / word.clause.count;

export const GAP_FEATURES = features<Gap>({
  english: ({ scene }) => scene.own.language === 'en',
  inSource: ({ scene }) => scene.isSource,
  chances: ofPart<Gap, readonly number[]>(({ chances }) => chances, CHANCES),
  least: ({ chances }) => logOdds(Math.min(...chances)),
  weighed: ({ chances, words }) => logCount(2 * sum(chances.map((chance, at) => chance * words[at].weight))),
  wrong: ofPart<Gap, readonly number[]>(({ scene, start, end }) => scene.wrong.slice(start, end), CHANCES),
  rest: ({ scene, chances }) => logCount(4 * (sum(scene.missing) - sum(chances))),
  opposite: {
    missing: ofPart<Gap, readonly number[]>(({ scene }) => scene.opposite.missing, CHANCES),
    wrong: ofPart<Gap, readonly number[]>(({ scene }) => scene.opposite.wrong, CHANCES),
  },
  words: ({ words }) => logCount(words.length),
  single: ofPart<Gap, Word>(({ words }) => (words.length === 1 ? words[0] : undefined), OWN),
  verbs: ({ words }) => logCount(words.filter(({ token }) => token.tag === 'verb').length),
  names: ({ words }) => logCount(words.filter(({ token }) => token.tag === 'name').length),
  enclosed: ({ words }) => words.filter(({ isEnclosed }) => isEnclosed).length / words.length,
  firstClauseShare: (gap) => clauseShare(gap, gap.words[0]),
  lastClauseShare: (gap) => clauseShare(gap, gap.words[gap.words.length - 1]),
  part: PART,
  bead: ofPart<Gap, Weighed>(({ scene }) => scene, SIDES),
});
