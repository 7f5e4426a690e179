// SenseAlign: Ker and Chang 1997, "Aligning More Words with High Precision for Small Bilingual Corpora",
// figure 3 and table 8. Departures: jieba's words stand in for the paper's morpho-syntactic constructions,
// and names, numbers and Latin text that stand on both sides count as a dictionary similarity of 1.
import { RULE_UNIT } from '../../lexicon/classRules';
import { categoriesFor } from '../../lexicon/senseRules';
import { findEntry } from '../../lexicon/tables';
import type { Thesaurus } from '../../lexicon/thesaurus';
import type { WordClasses } from '../../lexicon/wordClasses';
import { best } from '../../text/collections';
import { overlaps } from '../../text/spans';
import type { Token } from '../../text/types';
import type { Point } from '../sentences/chain';
import { dislocation } from './classAlign';
import type { Candidate, CandidateBead, Connection } from './dictAlign';

export const SENSE_FACTORS = ['fanOut', 'applicability', 'specificity', 'similarity', 'distortion'] as const;

/** Four cases of each factor, in the order of table 8. */
export type SenseProbabilities = Record<(typeof SENSE_FACTORS)[number], readonly number[]> & {
  readonly threshold: number;
};

export const PAPER_SENSE_PROBABILITIES: SenseProbabilities = {
  fanOut: [0.85, 0.61, 0.44, 0.42],
  applicability: [0.95, 0.9, 0.85, 0.43],
  specificity: [0.95, 0.77, 0.45, 0.2],
  similarity: [0.94, 0.42, 0.35, 0.12],
  distortion: [0.26, 0.11, 0.07, 0.04],
  threshold: 0.002,
};

export type RuleCases = Record<'fanOut' | 'applicability' | 'specificity', number>;

export interface SenseCandidate {
  readonly en: number;
  readonly candidate: Candidate;
  readonly similarity: number;
  /** One for each rule that applies, or one that says that none does. */
  readonly rules: readonly RuleCases[];
}

const NO_RULE: RuleCases = { fanOut: 3, applicability: 3, specificity: 3 };

const caseOf = (value: number, bounds: readonly number[]): number =>
  bounds.filter((bound) => value < bound).length;

/** A word's categories that suit its part of speech, and their topics. */
function classesOf(thesaurus: Thesaurus, { lemma, tag }: Token): number[] {
  const categories = categoriesFor(thesaurus, lemma, tag);
  return [...new Set([...categories, ...categories.map((id) => thesaurus.data.topics[id])])];
}

export function senseCandidates(
  bead: CandidateBead,
  { thesauri, senseRules }: WordClasses,
): SenseCandidate[] {
  const english = bead.english.map((token) => classesOf(thesauri.en, token));
  const chinese = bead.chinese.map((token) => classesOf(thesauri.zh, token));
  const members = (words: number[][], id: number): number =>
    words.filter((classes) => classes.includes(id)).length;
  const rulesFor = (x: number, y: number): RuleCases[] => {
    const entry = findEntry(senseRules, x, y);
    if (entry < 0) return [];
    const chance =
      (thesauri.en.data.sizes[x] / thesauri.en.words.size) *
      (thesauri.zh.data.sizes[y] / thesauri.zh.words.size);
    return [
      {
        fanOut: Math.min(3, members(english, x) * members(chinese, y) - 1),
        applicability: caseOf(senseRules.values[entry] / RULE_UNIT, [1e-2, 1e-3, 1e-4]),
        specificity: 2 - caseOf(-Math.log(chance), [12, 10]),
      },
    ];
  };
  const literal = bead.literalConnections();
  const words = bead.tokenCandidates.filter(({ position }) => bead.chinese[position].tag !== 'mark');
  return bead.english.flatMap(({ tag }, en) =>
    (tag === 'mark' ? [] : words).map((candidate) => {
      const isLiteral = literal.some((each) => each.en === en && overlaps(each.candidate, candidate));
      const rules = english[en].flatMap((x) => chinese[candidate.position].flatMap((y) => rulesFor(x, y)));
      const similarity = isLiteral ? 0 : caseOf(bead.similarity(en, candidate), [0.999, 0.66, 0.2]);
      return { en, candidate, similarity, rules: rules.length ? rules : [NO_RULE] };
    }),
  );
}

export function ruleProbability(
  rule: RuleCases,
  { fanOut, applicability, specificity }: SenseProbabilities,
): number {
  return fanOut[rule.fanOut] * applicability[rule.applicability] * specificity[rule.specificity];
}

function withDummies(bead: CandidateBead, connections: readonly Connection[]): Point[] {
  const ends = [
    { en: -1, zh: -1 },
    { en: bead.english.length, zh: bead.chinese.length },
  ];
  return [...ends, ...connections.map(({ en, candidate }) => ({ en, zh: candidate.position }))];
}

/** Steps 5 to 9: each connection chosen becomes an anchor, and the rest are scored again. */
export function connectBySense(
  bead: CandidateBead,
  candidates: readonly SenseCandidate[],
  probabilities: SenseProbabilities,
): Connection[] {
  const { similarity, distortion, threshold } = probabilities;
  let open = candidates
    .map((each) => ({
      ...each,
      score:
        similarity[each.similarity] *
        Math.max(...each.rules.map((rule) => ruleProbability(rule, probabilities))),
    }))
    .filter(({ score }) => score * Math.max(...distortion) > threshold);
  const chosen: Connection[] = [];
  for (;;) {
    const anchors = withDummies(bead, chosen);
    const scored = open.map(({ en, candidate, score }) => ({
      en,
      candidate,
      score: score * distortion[Math.min(3, dislocation(en, candidate.position, anchors))],
    }));
    const winner = best(scored, ({ score }) => score);
    if (!winner || winner.score <= threshold) return chosen;
    chosen.push(winner);
    open = open.filter(({ en, candidate }) => en !== winner.en && candidate !== winner.candidate);
  }
}

export function senseAlign(
  bead: CandidateBead,
  classes: WordClasses,
  probabilities: SenseProbabilities,
): Connection[] {
  return connectBySense(bead, senseCandidates(bead, classes), probabilities);
}
