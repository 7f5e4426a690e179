// Every match of two small structures, with no bound, memory or budget: what branch and bound must equal.
import { ROOT } from '../../server/src/align/phrases/arcFeatures';
import { completeForests, nodesOf, type Ambiguous, type Forest } from '../../server/src/align/phrases/forest';
import {
  DUMMY_PENALTY,
  substructureScore,
  type Similarity,
} from '../../server/src/align/phrases/structuralMatch';
import type { Sides } from '../../server/src/text/types';
import type { Random } from '../data/random';

function bestScore(en: Forest, zh: Forest, similarities: readonly Similarity[]): number {
  const dummies = (forest: Forest, roots: readonly number[]): number =>
    -DUMMY_PENALTY * nodesOf(forest.maskOf(roots)).length;
  const siblings = ([first, ...rest]: readonly number[], chinese: readonly number[]): number => {
    if ((first as number | undefined) === undefined) return dummies(zh, chinese);
    const paired = chinese.map(
      (node) =>
        subtrees(first, node) +
        siblings(
          rest,
          chinese.filter((other) => other !== node),
        ),
    );
    return Math.max(dummies(en, [first]) + siblings(rest, chinese), ...paired);
  };
  const subtrees = (english: number, chinese: number): number =>
    Math.max(
      siblings(en.children[english], [chinese]) - DUMMY_PENALTY,
      siblings([english], zh.children[chinese]) - DUMMY_PENALTY,
      ...en
        .tops(english)
        .flatMap((top) =>
          zh
            .tops(chinese)
            .map(
              (other) =>
                substructureScore(top.nodes, other.nodes, similarities) + siblings(top.below, other.below),
            ),
        ),
    );
  return siblings(en.roots, zh.roots);
}

export function exhaustiveScore(structures: Sides<Ambiguous>, similarities: readonly Similarity[]): number {
  const sorted = similarities.toSorted((a, b) => b.value - a.value);
  return Math.max(
    ...completeForests(structures.en).flatMap((en) =>
      completeForests(structures.zh).map((zh) => bestScore(en, zh, sorted) - en.cost - zh.cost),
    ),
  );
}

/** Two trees of two to five nodes with some disjunctions, and some similar words. */
export function smallProblem(random: Random): [Sides<Ambiguous>, Similarity[]] {
  const structure = (): Ambiguous =>
    Array.from({ length: 2 + random.below(4) }, (_, node) => [
      { head: node === 0 ? ROOT : random.below(node), cost: 0 },
      ...(node > 1 && random.next() < 0.3 ? [{ head: random.below(node), cost: 0.1 * random.next() }] : []),
    ]);
  const structures = { en: structure(), zh: structure() };
  const similarities = structures.en.flatMap((_, en) =>
    structures.zh.flatMap((__, zh) =>
      random.next() < 0.3 ? [{ en, zh, value: 0.4 + 0.6 * random.next() }] : [],
    ),
  );
  return [structures, similarities];
}
