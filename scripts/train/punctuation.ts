// EM for the punctuation model: Chuang and Yeh 2005, section 3.3.
import {
  GROUP_COUNT,
  groupBefore,
  groupOf,
  marksOf,
  MATCH_TYPES,
  matchMarks,
  positionCost,
  type Marks,
  type PunctuationModel,
} from '../../server/src/align/punctuation/softMatch';
import { sum } from '../../server/src/text/collections';
import { MARKS } from '../../server/src/text/marks';
import type { Sides } from '../../server/src/text/types';
import type { TokenPair } from './translations';

/**
 * The counts of the paper's tables 1–5, in canonical signs. Where the published text has lost a table's
 * rows (2–2 and 1–0), its total from table 5 is shared among the likely ones.
 */
const PAPER_COUNTS = `
  ,|,|541 .|.|336 “|“|196 .|,|113 ”|”|171 ,|、|56 ,|.|41 !|!|38 .|…|30 ?|.|17 :|,|12 ;|、|11 ,|“|10 ?|?|9 .|、|7
  ”|,|7 ;|,|7 .|;|6 “|:|6 ,|:|5 ?|,|5 ,|;|4 .|—|4 :|:|4 ;|.|4 )|)|4 (|(|4 !|.|3 ?|—|3
  |,|229 |—|58 |.|52 |”|64 |、|45 |“|48 |…|39 |?|14 |:|9
  ,||170 .||50 “||22 ”||22 —||22 ,”|”,|20 .”|”.|17`;

const ROUNDS = 3;
/** What a match that was never seen counts for, by how many marks it takes. */
const UNSEEN = [0, 2, 0.02, 1e-4, 1e-6];
/** How many times the paper's counts are added to those of each round: its text is more like a book's. */
const PAPER_WEIGHT = 4;

const sizeOf = (group: number): number => (group === 0 ? 0 : group <= MARKS.length ? 1 : 2);

function paperCounts(): Float64Array {
  const counts = new Float64Array(GROUP_COUNT ** 2);
  const group = (signs: string): number =>
    groupOf(Array.from(signs, (sign) => (MARKS as readonly string[]).indexOf(sign)));
  for (const row of PAPER_COUNTS.trim().split(/\s+/)) {
    const [en, zh, count] = row.split('|');
    counts[group(en) * GROUP_COUNT + group(zh)] = Number(count);
  }
  return counts;
}

function normalise(counts: Float64Array): Float32Array {
  const total = sum(counts);
  return Float32Array.from(counts, (count, at) => {
    const [en, zh] = [Math.floor(at / GROUP_COUNT), at % GROUP_COUNT];
    return Math.log((count + (en === zh && sizeOf(en) === 1 ? 2 : UNSEEN[sizeOf(en) + sizeOf(zh)])) / total);
  });
}

/** The paper's model as published, with its compatibilities from section 3.2. */
export function paperPunctuationModel(): PunctuationModel {
  return { logProbabilities: normalise(paperCounts()), compatibility: { translation: 0.67, random: 0.34 } };
}

function addExpectedCounts(
  { en, zh }: Sides<Marks>,
  logProbabilities: Float32Array,
  counts: Float64Array,
): void {
  const width = zh.signs.length + 1;
  const size = (en.signs.length + 1) * width;
  const steps: { from: number; to: number; match: number; weight: number }[] = [];
  for (let to = 1; to < size; to++)
    for (const [a, b] of MATCH_TYPES) {
      const [i, j] = [Math.floor(to / width), to % width];
      const [english, chinese] = [groupBefore(en, i, a), groupBefore(zh, j, b)];
      if (english < 0 || chinese < 0) continue;
      const match = english * GROUP_COUNT + chinese;
      const weight = Math.exp(logProbabilities[match] - (a && b ? positionCost(en, i - 1, zh, j - 1) : 0));
      steps.push({ from: to - a * width - b, to, match, weight });
    }
  const [forward, backward] = [new Float64Array(size), new Float64Array(size)];
  forward[0] = backward[size - 1] = 1;
  for (const { from, to, weight } of steps) forward[to] += forward[from] * weight;
  for (const { from, to, weight } of steps.toReversed()) backward[from] += backward[to] * weight;
  for (const { from, to, match, weight } of steps)
    counts[match] += (forward[from] * weight * backward[to]) / backward[0];
}

export function trainPunctuation(corpus: readonly TokenPair[]): PunctuationModel {
  const pairs = corpus
    .map(({ en, zh }) => ({ en: marksOf(en), zh: marksOf(zh) }))
    .filter(({ en, zh }) => en.signs.length + zh.signs.length > 2 && en.signs.length + zh.signs.length < 40);
  let model = paperPunctuationModel();
  for (let round = 0; round < ROUNDS; round++) {
    const counts = paperCounts().map((count) => count * PAPER_WEIGHT);
    for (const pair of pairs) addExpectedCounts(pair, model.logProbabilities, counts);
    model = { ...model, logProbabilities: normalise(counts) };
  }
  const matchedShare = (distance: number): number => {
    const matches = pairs.map(({ en }, at) =>
      matchMarks(en, pairs[(at + distance) % pairs.length].zh, model),
    );
    return sum(matches.map((match) => match.matched)) / sum(matches.map((match) => match.most));
  };
  return { ...model, compatibility: { translation: matchedShare(0), random: matchedShare(101) } };
}
