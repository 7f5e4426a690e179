// Estimates the papers' case probabilities again by maximum likelihood, with the published values as a weak
// prior, and then the threshold of each method.
import {
  chooseGreedily,
  classCandidates,
  dislocation,
  PAPER_CLASS_PROBABILITIES,
} from '../../server/src/align/words/classAlign';
import {
  CandidateBead,
  dictAlign,
  type Candidate,
  type Connection,
} from '../../server/src/align/words/dictAlign';
import {
  connectBySense,
  PAPER_SENSE_PROBABILITIES,
  ruleProbability,
  senseCandidates,
} from '../../server/src/align/words/senseAlign';
import type { WordModel } from '../../server/src/align/words/wordAligner';
import type { Lexicon } from '../../server/src/lexicon/lexicon';
import { best } from '../../server/src/text/collections';
import { hasLink, judge, labelledCells, wordScores } from '../eval/measures';
import type { GoldBead } from './words';

const PRIOR_WEIGHT = 5;

class Cases {
  private readonly seen = [0, 0, 0, 0];
  private readonly right = [0, 0, 0, 0];

  constructor(private readonly prior: readonly number[]) {}

  count(index: number, isRight: boolean): void {
    this.seen[index]++;
    this.right[index] += Number(isRight);
  }

  estimate(): number[] {
    return this.prior.map(
      (prior, at) => (this.right[at] + PRIOR_WEIGHT * prior) / (this.seen[at] + PRIOR_WEIGHT),
    );
  }
}

export function estimateCases(
  beads: readonly GoldBead[],
  { dictionary, sounds, classes }: Lexicon,
): Omit<WordModel, 'passes'> {
  const examples = beads.map(({ bead, gold }) => {
    const candidates = new CandidateBead(bead, dictionary, sounds);
    return {
      gold,
      bead: candidates,
      byClass: classCandidates(candidates, classes),
      bySense: senseCandidates(candidates, classes),
    };
  });
  const [lexical, positional] = [
    new Cases(PAPER_CLASS_PROBABILITIES.lexical),
    new Cases(PAPER_CLASS_PROBABILITIES.dislocation),
  ];
  const paper = PAPER_SENSE_PROBABILITIES;
  const [fanOut, applicability, specificity, similarity, distortion] = [
    paper.fanOut,
    paper.applicability,
    paper.specificity,
    paper.similarity,
    paper.distortion,
  ].map((prior) => new Cases(prior));
  for (const { gold, bead, byClass, bySense } of examples) {
    const isLabelled = labelledCells(gold);
    const known = <Item extends { en: number; candidate: Candidate }>(
      items: readonly Item[],
    ): [Item, boolean][] =>
      items
        .filter(({ en, candidate }) => isLabelled(en, candidate.position))
        .map((item) => [item, hasLink(gold.sure, item.en, item.candidate.position)]);
    for (const [each, isRight] of known(byClass)) {
      lexical.count(each.lexical, isRight);
      positional.count(each.dislocation, isRight);
    }
    const ends = [
      { en: -1, zh: -1 },
      { en: bead.english.length, zh: bead.chinese.length },
    ];
    for (const [each, isRight] of known(bySense)) {
      const rule = best(each.rules, (cases) => ruleProbability(cases, paper)) ?? each.rules[0];
      fanOut.count(rule.fanOut, isRight);
      applicability.count(rule.applicability, isRight);
      specificity.count(rule.specificity, isRight);
      similarity.count(each.similarity, isRight);
      const anchors = [
        ...ends,
        ...gold.sure.filter(([en]) => en !== each.en).map(([en, zh]) => ({ en, zh })),
      ];
      distortion.count(Math.min(3, dislocation(each.en, each.candidate.position, anchors)), isRight);
    }
  }

  /** A greedy method's result at a threshold is its result at none, cut there. */
  const bestThreshold = (connect: (example: (typeof examples)[number]) => Connection[]): number => {
    const gold = examples.map((example) => example.gold);
    const links = judge(
      gold,
      examples.map((example) => example.bead.toLinks(connect(example))),
    );
    const scores = links.map((link) => link.confidence).sort((a, b) => a - b);
    const tried = Array.from({ length: 40 }, (_, step) => scores[Math.floor((step * scores.length) / 50)]);
    return (
      best(
        tried,
        (threshold) =>
          -wordScores(
            gold,
            links.filter((link) => link.confidence > threshold),
          ).aer,
      ) ?? 0
    );
  };
  const byClass = { lexical: lexical.estimate(), dislocation: positional.estimate(), threshold: 0 };
  const bySense = {
    fanOut: fanOut.estimate(),
    applicability: applicability.estimate(),
    specificity: specificity.estimate(),
    similarity: similarity.estimate(),
    distortion: distortion.estimate(),
    threshold: 0,
  };
  return {
    dictThreshold: bestThreshold(({ bead }) => dictAlign(bead, 0.2)),
    class: { ...byClass, threshold: bestThreshold((example) => chooseGreedily(example.byClass, byClass)) },
    sense: {
      ...bySense,
      threshold: bestThreshold((example) => connectBySense(example.bead, example.bySense, bySense)),
    },
  };
}
