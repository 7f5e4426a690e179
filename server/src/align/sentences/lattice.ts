// Every way to align a window, as a graph whose edges are beads. Each place between sentences has three
// vertices: inside a run of unmatched English, inside one of unmatched Chinese, and neither. So a passage
// left out costs little more than a sentence.

/** The shape of the edge that ends a run of unmatched sentences. */
export const END_OF_RUN = -1;

export interface Edge {
  readonly from: number;
  readonly to: number;
  /** The bead's first sentences, as positions in the window. */
  readonly en: number;
  readonly zh: number;
  readonly shape: number;
  readonly opensRun: boolean;
  score: number;
}

export interface Lattice {
  /** In order of `from`. */
  readonly edges: readonly Edge[];
  readonly vertexCount: number;
  readonly first: number;
  readonly last: number;
}

type Combine = (a: number, b: number) => number;

function logSum(a: number, b: number): number {
  if (a < b) return a === -Infinity ? b : b + Math.log1p(Math.exp(a - b));
  return b === -Infinity ? a : a + Math.log1p(Math.exp(b - a));
}

function forward({ edges, vertexCount, first }: Lattice, combine: Combine): Float64Array {
  const scores = new Float64Array(vertexCount).fill(-Infinity);
  scores[first] = 0;
  for (const { from, to, score } of edges) scores[to] = combine(scores[to], scores[from] + score);
  return scores;
}

/** For each edge, the combined score of the paths through it, less that of all paths. */
function marginals(lattice: Lattice, combine: Combine): Float64Array {
  const { edges, vertexCount, last } = lattice;
  const before = forward(lattice, combine);
  const after = new Float64Array(vertexCount).fill(-Infinity);
  after[last] = 0;
  const result = new Float64Array(edges.length);
  for (let at = edges.length - 1; at >= 0; at--) {
    const { from, to, score } = edges[at];
    after[from] = combine(after[from], after[to] + score);
    result[at] = before[from] + score + after[to] - before[last];
  }
  return result;
}

export function posteriors(lattice: Lattice): Float64Array {
  return marginals(lattice, logSum).map(Math.exp);
}

/** Keeps the edges of the paths within `beam` of the best, and any that are `wanted`. */
export function prune(lattice: Lattice, beam: number, wanted?: (edge: Edge) => boolean): Lattice {
  const losses = marginals(lattice, Math.max);
  return { ...lattice, edges: lattice.edges.filter((edge, at) => losses[at] >= -beam || wanted?.(edge)) };
}

/** The edges of the best path, or undefined when there is no path. */
export function bestPath(lattice: Lattice): Edge[] | undefined {
  const scores = forward(lattice, Math.max);
  if (scores[lattice.last] === -Infinity) return undefined;
  const path: Edge[] = [];
  let vertex = lattice.last;
  for (let at = lattice.edges.length - 1; at >= 0; at--) {
    const edge = lattice.edges[at];
    if (edge.to !== vertex || scores[edge.from] + edge.score !== scores[vertex]) continue;
    if (edge.shape !== END_OF_RUN) path.push(edge);
    vertex = edge.from;
  }
  return path.reverse();
}
