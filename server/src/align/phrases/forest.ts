// Dependency structures over content words, with disjunctions (Matsumoto, Ishimoto and Utsuro 1993, section 2).
import { ROOT } from './arcFeatures';

/** Sets of nodes are bit masks, so a structure has this many nodes at most. */
export const MOST_NODES = 30;

export interface Attachment {
  readonly head: number;
  /** What choosing it costs, in the units of the match's score. */
  readonly cost: number;
}

/** For each node its possible heads, the parser's choice first. */
export type Ambiguous = readonly (readonly Attachment[])[];

/** A connected set of nodes, and the nodes that hang from it. */
export interface Top {
  readonly nodes: number;
  readonly below: readonly number[];
}

/** A complete structure: one choice from every disjunction. */
export class Forest {
  readonly children: number[][];
  readonly roots: number[];
  /** Each node with all below it. */
  readonly subtrees: number[];
  /** Equal for two subtrees, in any choice from the disjunctions, that are the same. */
  readonly shapes: string[];

  constructor(
    readonly heads: readonly number[],
    readonly cost: number,
  ) {
    const under = (head: number): number[] => heads.flatMap((own, node) => (own === head ? [node] : []));
    this.children = heads.map((_, node) => under(node));
    this.roots = under(ROOT);
    this.subtrees = heads.map(() => 0);
    this.shapes = heads.map(() => '');
    const visit = (node: number): void => {
      this.children[node].forEach(visit);
      this.subtrees[node] = this.maskOf(this.children[node]) | (1 << node);
      this.shapes[node] = `${node}(${this.children[node].map((child) => this.shapes[child]).join('')})`;
    };
    this.roots.forEach(visit);
  }

  maskOf(roots: readonly number[]): number {
    let mask = 0;
    for (const root of roots) mask |= this.subtrees[root];
    return mask;
  }

  /** The connected subgraphs of up to `most` nodes that have `top` on top. The first is that node alone. */
  tops(top: number, most: number): Top[] {
    const found: Top[] = [];
    const grow = (nodes: number, size: number, passed: number[], open: number[]): void => {
      found.push({ nodes, below: [...passed, ...open] });
      if (size < most)
        open.forEach((node, at) => {
          grow(
            nodes | (1 << node),
            size + 1,
            [...passed, ...open.slice(0, at)],
            [...open.slice(at + 1), ...this.children[node]],
          );
        });
    };
    grow(1 << top, 1, [], this.children[top]);
    return found;
  }
}

export function nodesOf(mask: number): number[] {
  const nodes: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) nodes.push(31 - Math.clz32(rest & -rest));
  return nodes;
}

function hasCycle(heads: readonly number[]): boolean {
  return heads.some((_, start) => {
    let node = start;
    for (let steps = 0; node !== ROOT && steps <= heads.length; steps++) node = heads[node];
    return node !== ROOT;
  });
}

/** The complete structures, cheapest first; the `most` cheapest if there are more. */
export function completeForests(structure: Ambiguous, most = Infinity): Forest[] {
  let choices = [{ heads: structure.map(([first]) => first.head), cost: 0 }];
  structure.forEach(([, ...others], node) => {
    const more = choices.flatMap(({ heads, cost }) =>
      others.map((other) => ({ heads: heads.with(node, other.head), cost: cost + other.cost })),
    );
    choices = [...choices, ...more].sort((a, b) => a.cost - b.cost).slice(0, 2 * most);
  });
  return choices
    .filter(({ heads }) => !hasCycle(heads))
    .slice(0, most)
    .map(({ heads, cost }) => new Forest(heads, cost));
}
