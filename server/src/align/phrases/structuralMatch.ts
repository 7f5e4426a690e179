// Structural matching by branch and bound: Matsumoto, Ishimoto and Utsuro 1993, "Structural Matching of
// Parallel Texts", section 3.
// Departures: word similarity is the aligner's confidence; every word of a pair of substructures adds its
// best similarity within the pair, where the paper takes an injection, since links here are many to many;
// a substructure has three words at most; and a choice from a disjunction costs what the parser held against it.
import type { Sides } from '../../text/types';
import { completeForests, sizeOf, type Ambiguous, type Forest, type Top } from './forest';

/** The paper's factor for each word beyond one in a substructure: it favours fine decompositions. */
const COARSENESS = 0.95;
/** The two penalties are set by eye. This one is for a word that answers to a dummy node. */
export const DUMMY_PENALTY = 0.05;
/** For a word inside a substructure that is like nothing in its counterpart. */
const STRANGER_PENALTY = 0.1;
/** How many choices from the disjunctions of each side are tried. */
const MOST_FORESTS = 24;
/** Steps allowed past the budget, in which the search finishes its first descent and stops branching. */
const MOST_OVERDRAFT = 2000;
/** Weighing this many pairs of substructures takes about as long as one step of the search. */
const OPTIONS_PER_STEP = 8;
/** More than one side can have, so that two shapes make one number. */
const SHAPES = 2 ** 20;

export interface Similarity extends Sides<number> {
  readonly value: number;
}

/** Two corresponding substructures as sets of nodes, and the pairs under them. A dummy node is an empty set. */
export interface Correspondence extends Sides<number> {
  readonly children: readonly Correspondence[];
}

interface Solution {
  readonly score: number;
  readonly pairs: readonly Correspondence[];
}

export interface StructuralMatch extends Solution {
  /** The complete structures that the match chose: its resolution of the ambiguities. */
  readonly forests: Sides<Forest>;
  /** False when the budget ran out, and this is only the best so far. */
  readonly isOptimal: boolean;
}

const dummies = (en: number, zh: number): number => DUMMY_PENALTY * (sizeOf(en) + sizeOf(zh));

/** Rounding must not make one of two equal scores the better. */
const beats = (score: number, best: { readonly score: number }): boolean => score > best.score + 1e-9;

/** Half of each word's best similarity within the two sets, and how many words have any. */
function likeness(
  en: number,
  zh: number,
  similarities: readonly Similarity[],
): { total: number; alike: number } {
  let total = 0;
  let alike = 0;
  let englishLeft = en;
  let chineseLeft = zh;
  for (const pair of similarities) {
    const english = 1 << pair.en;
    const chinese = 1 << pair.zh;
    if (!(en & english) || !(zh & chinese)) continue;
    // The first pair that a word is in is its best.
    const firsts = Number((englishLeft & english) !== 0) + Number((chineseLeft & chinese) !== 0);
    total += (firsts * pair.value) / 2;
    alike += firsts;
    englishLeft &= ~english;
    chineseLeft &= ~chinese;
  }
  return { total, alike };
}

/** The paper's f. `similarities` must be in falling order. */
export function substructureScore(en: number, zh: number, similarities: readonly Similarity[]): number {
  const { total, alike } = likeness(en, zh, similarities);
  const words = sizeOf(en) + sizeOf(zh);
  return total * COARSENESS ** (words - 2) - STRANGER_PENALTY * (words - alike);
}

/** The paper's h: no match of two sets of nodes can score more. */
function bound(en: number, zh: number, similarities: readonly Similarity[]): number {
  const { total, alike } = likeness(en, zh, similarities);
  return total - DUMMY_PENALTY * (sizeOf(en) + sizeOf(zh) - alike);
}

/**
 * The place of the first of the highest hopes, or -1. A hope is the most that an option can come to, and one that has been
 * tried has none. The search seldom gets past a few options, so sorting them all would cost more.
 */
function mostHopeful(hopes: readonly number[]): number {
  let best = -1;
  for (let at = 0, highest = -Infinity; at < hopes.length; at++)
    if (hopes[at] > highest) highest = hopes[(best = at)];
  return best;
}

/** What the searches of all choices from the disjunctions have in common. */
interface Problem {
  /** In falling order. */
  readonly similarities: readonly Similarity[];
  /** By the shapes of two subtrees. */
  readonly solved: Map<number, Solution>;
  stepsLeft: number;
}

/** The search of one pair of complete structures. Its two steps call each other down the trees. */
class Search {
  constructor(
    private readonly forests: Sides<Forest>,
    private readonly problem: Problem,
  ) {}

  /** Chooses which subtrees correspond, among those with the given roots. */
  siblings(english: readonly number[], chinese: readonly number[]): Solution {
    return this.pairUp(english, chinese, { score: 0, pairs: [] }, { score: -Infinity, pairs: [] });
  }

  /** The best way to go on from `made` with the subtrees that are left, or `toBeat` if none is better. */
  private pairUp(
    english: readonly number[],
    chinese: readonly number[],
    made: Solution,
    toBeat: Solution,
  ): Solution {
    const { en, zh } = this.forests;
    const { problem } = this;
    const { similarities } = problem;
    const englishLeft = en.maskOf(english);
    const chineseLeft = zh.maskOf(chinese);
    const stopping = { score: made.score - dummies(englishLeft, chineseLeft), pairs: made.pairs };
    let best = beats(stopping.score, toBeat) ? stopping : toBeat;
    if (!englishLeft || !chineseLeft) return best;
    if (!beats(made.score + bound(englishLeft, chineseLeft, similarities), best)) return best;
    if (problem.stepsLeft-- < -MOST_OVERDRAFT) return best;

    const first = english[0];
    const rest = english.slice(1);
    const own = en.subtrees[first];
    const hopes = chinese.map((root) =>
      likeness(own, zh.subtrees[root], similarities).alike > 0
        ? bound(own, zh.subtrees[root], similarities) +
          bound(englishLeft ^ own, chineseLeft ^ zh.subtrees[root], similarities)
        : -Infinity,
    );
    for (
      let at = mostHopeful(hopes);
      at >= 0 && beats(made.score + hopes[at], best);
      at = mostHopeful(hopes)
    ) {
      hopes[at] = -Infinity;
      const { score, pairs } = this.subtrees(first, chinese[at]);
      const next = { score: made.score + score, pairs: made.pairs.concat(pairs) };
      best = this.pairUp(rest, chinese.toSpliced(at, 1), next, best);
    }
    // Or the first subtree answers to none.
    return this.pairUp(rest, chinese, { score: made.score - dummies(own, 0), pairs: made.pairs }, best);
  }

  private subtrees(english: number, chinese: number): Solution {
    const { solved } = this.problem;
    const shapes = this.forests.en.shapes[english] * SHAPES + this.forests.zh.shapes[chinese];
    let solution = solved.get(shapes);
    if (!solution) solved.set(shapes, (solution = this.chooseTops(english, chinese)));
    return solution;
  }

  /** Chooses the topmost substructures of two subtrees. */
  private chooseTops(english: number, chinese: number): Solution {
    const { problem } = this;
    const options = this.topsOf(english, chinese);
    const hopes = options.map(({ en, zh, score }) => score + bound(en.under, zh.under, problem.similarities));
    problem.stepsLeft -= options.length / OPTIONS_PER_STEP;
    let best: Solution = { score: -Infinity, pairs: [] };
    for (let at = mostHopeful(hopes); at >= 0 && beats(hopes[at], best); at = mostHopeful(hopes)) {
      if (problem.stepsLeft-- < 0 && best.pairs.length > 0) break;
      hopes[at] = -Infinity;
      const tops = options[at];
      const below = this.siblings(tops.en.below, tops.zh.below);
      const score = tops.score + below.score;
      if (beats(score, best))
        best = { score, pairs: [{ en: tops.en.nodes, zh: tops.zh.nodes, children: below.pairs }] };
    }
    return best;
  }

  /** Every pair of substructures that can stand at the top of two subtrees, and each root against a dummy node. */
  private topsOf(english: number, chinese: number): (Sides<Top> & { readonly score: number })[] {
    const { en, zh } = this.forests;
    const englishTops = en.tops(english);
    const chineseTops = zh.tops(chinese);
    const dummyOver = (root: number, { subtrees }: Forest): Top => ({
      nodes: 0,
      below: [root],
      under: subtrees[root],
    });
    const options = [
      { en: englishTops[0], zh: dummyOver(chinese, zh), score: -DUMMY_PENALTY },
      { en: dummyOver(english, en), zh: chineseTops[0], score: -DUMMY_PENALTY },
    ];
    for (const top of englishTops)
      for (const other of chineseTops)
        options.push({
          en: top,
          zh: other,
          score: substructureScore(top.nodes, other.nodes, this.problem.similarities),
        });
    return options;
  }
}

/** The best match that `budget` steps find. */
export function matchStructures(
  structures: Sides<Ambiguous>,
  similarities: readonly Similarity[],
  budget: number,
): StructuralMatch {
  const problem: Problem = {
    similarities: similarities.toSorted((a, b) => b.value - a.value),
    solved: new Map(),
    stepsLeft: budget,
  };
  const most = budget === Infinity ? Infinity : MOST_FORESTS;
  const chinese = completeForests(structures.zh, most);
  const choices = completeForests(structures.en, most)
    .flatMap((en) => chinese.map((zh) => ({ en, zh })))
    .sort((a, b) => a.en.cost + a.zh.cost - b.en.cost - b.zh.cost);
  const ceiling = bound(2 ** structures.en.length - 1, 2 ** structures.zh.length - 1, problem.similarities);
  let best: Omit<StructuralMatch, 'isOptimal'> = { score: -Infinity, pairs: [], forests: choices[0] };
  for (const forests of choices) {
    const cost = forests.en.cost + forests.zh.cost;
    if (!beats(ceiling - cost, best) || (problem.stepsLeft < 0 && best.score > -Infinity)) break;
    const { score, pairs } = new Search(forests, problem).siblings(forests.en.roots, forests.zh.roots);
    if (beats(score - cost, best)) best = { score: score - cost, pairs, forests };
  }
  return { ...best, isOptimal: problem.stepsLeft >= 0 };
}
