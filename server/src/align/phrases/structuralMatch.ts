// Structural matching by branch and bound: Matsumoto, Ishimoto and Utsuro 1993, "Structural Matching of
// Parallel Texts", section 3.
// Departures: word similarity is the aligner's confidence; every word of a pair of substructures adds its
// best similarity within the pair, where the paper takes an injection, since links here are many to many;
// a substructure has three words at most; and a choice from a disjunction costs what the parser held against it.
import type { Sides } from '../../text/types';
import { completeForests, nodesOf, type Ambiguous, type Forest } from './forest';

/** The paper's factor for each word beyond one in a substructure: it favours fine decompositions. */
const COARSENESS = 0.95;
export const DUMMY_PENALTY = 0.05;
/** For a word inside a substructure that is like nothing in its counterpart. */
const STRANGER_PENALTY = 0.1;
export const LARGEST_SUBSTRUCTURE = 3;
const MOST_FORESTS = 24;
const EPSILON = 1e-9;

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

const size = (mask: number): number => nodesOf(mask).length;

/** Half of each word's best similarity within the two sets, and how many words have any. */
function wordScores(
  en: number,
  zh: number,
  similarities: readonly Similarity[],
): { total: number; alike: number } {
  let [total, alike, seenEn, seenZh] = [0, 0, 0, 0];
  for (const pair of similarities) {
    if (!(en & (1 << pair.en)) || !(zh & (1 << pair.zh))) continue;
    const fresh = Number(!(seenEn & (1 << pair.en))) + Number(!(seenZh & (1 << pair.zh)));
    total += (fresh * pair.value) / 2;
    alike += fresh;
    seenEn |= 1 << pair.en;
    seenZh |= 1 << pair.zh;
  }
  return { total, alike };
}

/** The paper's f. `similarities` must be in falling order. */
export function substructureScore(en: number, zh: number, similarities: readonly Similarity[]): number {
  const { total, alike } = wordScores(en, zh, similarities);
  const words = size(en) + size(zh);
  return total * COARSENESS ** (words - 2) - STRANGER_PENALTY * (words - alike);
}

class Search {
  private readonly solved = new Map<string, Solution>();
  forests!: Sides<Forest>;

  constructor(
    private readonly similarities: readonly Similarity[],
    public steps: number,
  ) {}

  /** The paper's h: no match of two sets of nodes can score more. */
  bound(en: number, zh: number): number {
    const { total, alike } = wordScores(en, zh, this.similarities);
    return total - DUMMY_PENALTY * (size(en) + size(zh) - alike);
  }

  /** Chooses which edges correspond, among those that lead to two sets of subtrees. */
  siblings(english: readonly number[], chinese: readonly number[]): Solution {
    const { en, zh } = this.forests;
    let best: Solution = {
      score: -DUMMY_PENALTY * (size(en.maskOf(english)) + size(zh.maskOf(chinese))),
      pairs: [],
    };
    const choose = (
      next: number,
      open: readonly number[],
      score: number,
      pairs: readonly Correspondence[],
    ): void => {
      const [rest, others] = [en.maskOf(english.slice(next)), zh.maskOf(open)];
      const settled = score - DUMMY_PENALTY * (size(rest) + size(others));
      if (settled > best.score + EPSILON) best = { score: settled, pairs };
      if (
        rest === 0 ||
        others === 0 ||
        score + this.bound(rest, others) <= best.score + EPSILON ||
        this.steps-- < -MOST_OVERDRAFT
      )
        return;
      const own = en.subtrees[english[next]];
      const options = open
        .filter((node) => wordScores(own, zh.subtrees[node], this.similarities).alike > 0)
        .map((node) => ({
          node,
          hope: this.bound(own, zh.subtrees[node]) + this.bound(rest ^ own, others ^ zh.subtrees[node]),
        }))
        .sort((a, b) => b.hope - a.hope);
      for (const { node, hope } of options) {
        if (score + hope <= best.score + EPSILON) break;
        const pair = this.subtrees(english[next], node);
        choose(
          next + 1,
          open.filter((other) => other !== node),
          score + pair.score,
          [...pairs, ...pair.pairs],
        );
      }
      choose(next + 1, open, score - DUMMY_PENALTY * size(own), pairs);
    };
    choose(0, chinese, 0, []);
    return best;
  }

  /** Chooses the topmost substructures of two subtrees. */
  private subtrees(english: number, chinese: number): Solution {
    const { en, zh } = this.forests;
    const key = en.shapes[english] + zh.shapes[chinese];
    const known = this.solved.get(key);
    if (known) return known;
    const options = [
      {
        en: { nodes: 1 << english, below: en.children[english] },
        zh: { nodes: 0, below: [chinese] },
        own: -DUMMY_PENALTY,
      },
      {
        en: { nodes: 0, below: [english] },
        zh: { nodes: 1 << chinese, below: zh.children[chinese] },
        own: -DUMMY_PENALTY,
      },
    ];
    const chineseTops = zh.tops(chinese, LARGEST_SUBSTRUCTURE);
    for (const top of en.tops(english, LARGEST_SUBSTRUCTURE))
      for (const other of chineseTops)
        options.push({
          en: top,
          zh: other,
          own: substructureScore(top.nodes, other.nodes, this.similarities),
        });
    this.steps -= options.length / 8;
    const ranked = options
      .map((option) => ({
        option,
        hope: option.own + this.bound(en.maskOf(option.en.below), zh.maskOf(option.zh.below)),
      }))
      .sort((a, b) => b.hope - a.hope);
    let best: Solution = { score: -Infinity, pairs: [] };
    for (const { option, hope } of ranked) {
      if (hope <= best.score + EPSILON || (this.steps-- < 0 && best.pairs.length > 0)) break;
      const below = this.siblings(option.en.below, option.zh.below);
      const score = option.own + below.score;
      if (score > best.score + EPSILON)
        best = { score, pairs: [{ en: option.en.nodes, zh: option.zh.nodes, children: below.pairs }] };
    }
    this.solved.set(key, best);
    return best;
  }
}

/** Steps allowed past the budget, in which the search finishes its first descent and stops branching. */
const MOST_OVERDRAFT = 2000;

/** The best match that `budget` steps find. */
export function matchStructures(
  structures: Sides<Ambiguous>,
  similarities: readonly Similarity[],
  budget: number,
): StructuralMatch {
  const search = new Search(
    similarities.toSorted((a, b) => b.value - a.value),
    budget,
  );
  const most = budget === Infinity ? Infinity : MOST_FORESTS;
  const chinese = completeForests(structures.zh, most);
  const choices = completeForests(structures.en, most)
    .flatMap((en) => chinese.map((zh) => ({ en, zh })))
    .sort((a, b) => a.en.cost + a.zh.cost - b.en.cost - b.zh.cost);
  const ceiling = search.bound(2 ** structures.en.length - 1, 2 ** structures.zh.length - 1);
  let best: Omit<StructuralMatch, 'isOptimal'> = { score: -Infinity, pairs: [], forests: choices[0] };
  for (const forests of choices) {
    const cost = forests.en.cost + forests.zh.cost;
    if (ceiling - cost <= best.score + EPSILON || (search.steps < 0 && best.score > -Infinity)) break;
    search.forests = forests;
    const { score, pairs } = search.siblings(forests.en.roots, forests.zh.roots);
    if (score - cost > best.score + EPSILON) best = { score: score - cost, pairs, forests };
  }
  return { ...best, isOptimal: search.steps >= 0 };
}
