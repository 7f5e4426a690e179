// Ordered soft matching of punctuation: Chuang and Yeh 2005, "Aligning Parallel Bilingual Corpora
// Statistically with Punctuation Criteria", section 3.3 and equations 1–3.
// Departures: two marks form a group only where no word parts them, and among matches that are equally
// likely the one between like positions in the two texts wins.
import { markIndex, MARKS } from '../../text/marks';
import type { Span, Token } from '../../text/types';

/** The marks of a passage, in order. */
export interface Marks {
  /** Places in `MARKS`. */
  readonly signs: readonly number[];
  readonly tokens: readonly number[];
  /** From 0 at the passage's start to 1 at its end. */
  readonly positions: readonly number[];
}

/** A group is no mark, one mark, or two. */
export const GROUP_COUNT = 1 + MARKS.length + MARKS.length ** 2;

/** How many English and Chinese marks each match type of table 5 takes. */
export const MATCH_TYPES = [
  [1, 1],
  [1, 0],
  [0, 1],
  [2, 2],
  [1, 2],
  [2, 1],
] as const;

export interface PunctuationModel {
  /** The log probability of each match, at `english * GROUP_COUNT + chinese`. */
  readonly logProbabilities: Float32Array;
  /** The chance that a mark has a counterpart in a translation, and in an unrelated text. */
  readonly compatibility: { readonly translation: number; readonly random: number };
}

export interface MarkMatch {
  /** Runs of marks, by their places in `Marks`. */
  readonly pairs: readonly { readonly en: Span; readonly zh: Span }[];
  /** c and max(n, m) of equation 1. */
  readonly matched: number;
  readonly most: number;
}

/** Marks past this many in one bead stay unmatched: the table grows with the square. */
const MOST_MARKS = 120;
const POSITION_COST = 6;

export function marksOf(tokens: readonly Token[]): Marks {
  const marks = { signs: [] as number[], tokens: [] as number[], positions: [] as number[] };
  let words = 0;
  for (let token = 0; token < tokens.length; token++) {
    const sign = markIndex(tokens[token]);
    if (sign < 0) words++;
    else if (marks.signs.length < MOST_MARKS) {
      marks.signs.push(sign);
      marks.tokens.push(token);
      marks.positions.push(words);
    }
  }
  for (let mark = 0; mark < marks.positions.length; mark++) marks.positions[mark] /= words || 1;
  return marks;
}

export function groupOf(signs: readonly number[]): number {
  return signs.length === 2 ? 1 + MARKS.length * (1 + signs[0]) + signs[1] : (signs.at(0) ?? -1) + 1;
}

/** The group of the `count` marks before `end`, or -1 where they cannot be one. */
export function groupBefore({ signs, tokens }: Marks, end: number, count: number): number {
  if (count > end) return -1;
  if (count < 2) return count === 0 ? 0 : 1 + signs[end - 1];
  return tokens[end - 2] + 1 === tokens[end - 1]
    ? 1 + MARKS.length * (1 + signs[end - 2]) + signs[end - 1]
    : -1;
}

/** Further log odds that two marks, given by their tokens, answer each other. */
export type Affinity = (en: number, zh: number) => number;

export function positionCost(en: Marks, i: number, zh: Marks, j: number): number {
  return POSITION_COST * Math.abs(en.positions[i] - zh.positions[j]);
}

// For i English and j Chinese marks, at `i * width + j`: the best score, and the type of the match that ends it.
const scores = new Float64Array((MOST_MARKS + 1) ** 2);
const steps = new Uint8Array(scores.length);

export function matchMarks(en: Marks, zh: Marks, model: PunctuationModel, affinity?: Affinity): MarkMatch {
  const width = zh.signs.length + 1;
  scores[0] = 0;
  for (let i = 0; i <= en.signs.length; i++)
    for (let j = i ? 0 : 1; j < width; j++) {
      let highest = -Infinity;
      const bonus =
        i && j
          ? (affinity?.(en.tokens[i - 1], zh.tokens[j - 1]) ?? 0) - positionCost(en, i - 1, zh, j - 1)
          : 0;
      for (let type = 0; type < MATCH_TYPES.length; type++) {
        const enCount = MATCH_TYPES[type][0];
        const zhCount = MATCH_TYPES[type][1];
        const english = groupBefore(en, i, enCount);
        const chinese = groupBefore(zh, j, zhCount);
        if (english < 0 || chinese < 0) continue;
        const score =
          scores[(i - enCount) * width + j - zhCount] +
          model.logProbabilities[english * GROUP_COUNT + chinese] +
          (enCount && zhCount ? bonus : 0);
        if (score > highest) {
          highest = score;
          steps[i * width + j] = type;
        }
      }
      scores[i * width + j] = highest;
    }
  return traceBack(en.signs.length, zh.signs.length);
}

function traceBack(enMarks: number, zhMarks: number): MarkMatch {
  const pairs: { en: Span; zh: Span }[] = [];
  let matched = 0;
  for (let i = enMarks, j = zhMarks; i + j > 0;) {
    const [enCount, zhCount] = MATCH_TYPES[steps[i * (zhMarks + 1) + j]];
    if (enCount && zhCount)
      pairs.push({ en: { start: i - enCount, end: i }, zh: { start: j - zhCount, end: j } });
    matched += Math.min(enCount, zhCount);
    i -= enCount;
    j -= zhCount;
  }
  return { pairs: pairs.reverse(), matched, most: Math.max(enMarks, zhMarks) };
}

/** γ, equation 1. Two texts without marks agree fully. */
export function compatibility({ matched, most }: MarkMatch): number {
  return most === 0 ? 1 : matched / most;
}

/** The logarithm of the binomial term of equation 3. */
export function binomialScore({ matched, most }: MarkMatch, chance: number): number {
  let score = matched * Math.log(chance) + (most - matched) * Math.log(1 - chance);
  for (let k = 1; k <= matched; k++) score += Math.log((most - matched + k) / k);
  return score;
}

/** How much likelier a match is in a translation than in unrelated texts, as a logarithm. */
export function logOddsOfMatch(match: MarkMatch, { compatibility }: PunctuationModel): number {
  return binomialScore(match, compatibility.translation) - binomialScore(match, compatibility.random);
}
