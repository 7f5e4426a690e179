// Dependency structures over content words, with disjunctions (Matsumoto, Ishimoto and Utsuro 1993, section 2).
import { Numbering } from '../../lexicon/tables';
import { ROOT } from './arcFeatures';

/** Sets of nodes are bit masks, so a structure has this many nodes at most. */
export const MOST_NODES = 30;
const LARGEST_SUBSTRUCTURE = 3;

export interface Attachment {
  readonly head: number;
  /** What choosing it costs, in the units of the match's score. */
  readonly cost: number;
}

/** For each node its possible heads, the parser's choice first. */
export type Ambiguous = readonly (readonly Attachment[])[];

/** A connected set of nodes, the nodes that hang from it, and the set of all that is under it. */
export interface Top {
  readonly nodes: number;
  readonly below: readonly number[];
  readonly under: number;
}

/** A complete structure: one choice from every disjunction. */
export class Forest {
  readonly children: number[][];
  readonly roots: number[] = [];
  /** Each node with all below it. */
  readonly subtrees: number[];
  /** Equal for two subtrees that are the same, in any of the forests that share `knownShapes`. */
  readonly shapes: number[];
  private readonly knownTops: (readonly Top[] | undefined)[];

  constructor(
    readonly heads: readonly number[],
    readonly cost: number,
    knownShapes: Numbering,
  ) {
    this.children = heads.map(() => []);
    heads.forEach((head, node) => (head === ROOT ? this.roots : this.children[head]).push(node));
    this.subtrees = heads.map(() => 0);
    this.shapes = heads.map(() => 0);
    this.knownTops = heads.map(() => undefined);
    const visit = (node: number): void => {
      let shape = String.fromCharCode(node);
      for (const child of this.children[node]) {
        visit(child);
        shape += `${this.shapes[child]} `;
      }
      this.subtrees[node] = this.maskOf(this.children[node]) | (1 << node);
      this.shapes[node] = knownShapes.idOf(shape);
    };
    this.roots.forEach(visit);
  }

  maskOf(roots: readonly number[]): number {
    let mask = 0;
    for (const root of roots) mask |= this.subtrees[root];
    return mask;
  }

  /** The substructures that have `top` on top. The first is that node alone. */
  tops(top: number): readonly Top[] {
    return (this.knownTops[top] ??= this.findTops(top));
  }

  private findTops(top: number): Top[] {
    const found: Top[] = [];
    const grow = (nodes: number, passed: number[], open: number[]): void => {
      found.push({ nodes, below: passed.concat(open), under: this.subtrees[top] ^ nodes });
      if (sizeOf(nodes) < LARGEST_SUBSTRUCTURE)
        open.forEach((node, at) => {
          grow(
            nodes | (1 << node),
            passed.concat(open.slice(0, at)),
            open.slice(at + 1).concat(this.children[node]),
          );
        });
    };
    grow(1 << top, [], this.children[top]);
    return found;
  }
}

export function sizeOf(mask: number): number {
  let size = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) size++;
  return size;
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
  const shapes = new Numbering();
  return choices
    .filter(({ heads }) => !hasCycle(heads))
    .slice(0, most)
    .map(({ heads, cost }) => new Forest(heads, cost, shapes));
}
