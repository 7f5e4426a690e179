// A scorer with one hidden layer. It scores *items*, each of which joins two *members* (an English and a
// Chinese word, say). A member's features are weighed once, however many items it is in.

export interface NetworkWeights {
  /** A multiple of 32. */
  readonly hidden: number;
  /** By feature, then by hidden unit. A feature that is always 1 gives the bias. */
  readonly item: Float32Array;
  readonly member: Float32Array;
  readonly output: Float32Array;
  /** Added to every logit. */
  readonly prior?: number;
}

export interface Capacity {
  readonly items: number;
  readonly members: number;
}

interface KernelExports {
  multiplyAdd(...sizesAndAddresses: number[]): void;
  gatherPairs(out: number, table: number, pairs: number, rows: number, width: number): void;
  rectifyAndSum(out: number, hidden: number, weights: number, rows: number, width: number): void;
}

const BYTES = 4;
const PAGE = 65536;

/** An instance of the kernel with arrays of the given lengths in its memory. */
export function openKernel<Name extends string>(
  module: WebAssembly.Module,
  lengths: Record<Name, number>,
): { kernel: KernelExports; arrays: Record<Name, Float32Array> } {
  const sizes = Object.entries<number>(lengths).map(
    ([name, length]) => [name, length, Math.ceil(length / 16) * 64] as const,
  );
  const pages = Math.ceil(sizes.reduce((total, [, , size]) => total + size, 1) / PAGE);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  let address = 0;
  const arrays = sizes.map(([name, length, size]) => [
    name,
    new Float32Array(memory.buffer, (address += size) - size, length),
  ]);
  return {
    kernel: new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as KernelExports,
    arrays: Object.fromEntries(arrays) as Record<Name, Float32Array>,
  };
}

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

export class Network {
  readonly itemSize: number;
  readonly memberSize: number;
  /** The caller writes features here, item after item and member after member. */
  readonly items: Float32Array;
  readonly members: Float32Array;
  /** The two members of each item. */
  readonly pairs: Int32Array;
  /** Views of the weights in use, and of the hidden layer before rectifying: training works on them. */
  readonly weights: NetworkWeights;
  readonly activations: Float32Array;
  private readonly kernel: KernelExports;
  private readonly work: Record<'memberSums' | 'scores' | 'scratch', Float32Array>;

  constructor(module: WebAssembly.Module, weights: NetworkWeights, capacity: Capacity) {
    const { hidden } = weights;
    this.itemSize = weights.item.length / hidden;
    this.memberSize = weights.member.length / hidden;
    const { kernel, arrays } = openKernel(module, {
      item: weights.item.length,
      member: weights.member.length,
      output: hidden,
      items: capacity.items * this.itemSize,
      members: capacity.members * this.memberSize,
      pairs: capacity.items * 2,
      activations: capacity.items * hidden,
      memberSums: Math.max(1, capacity.members) * hidden,
      scores: capacity.items,
      scratch: 2 * Math.max(this.itemSize, this.memberSize) + 2,
    });
    for (const part of ['item', 'member', 'output'] as const) arrays[part].set(weights[part]);
    this.kernel = kernel;
    this.work = arrays;
    this.items = arrays.items;
    this.members = arrays.members;
    this.activations = arrays.activations;
    this.pairs = new Int32Array(arrays.pairs.buffer, arrays.pairs.byteOffset, arrays.pairs.length);
    this.weights = {
      hidden,
      item: arrays.item,
      member: arrays.member,
      output: arrays.output,
      prior: weights.prior,
    };
  }

  /** Takes in the first `count` members, for the calls of `score` that follow. */
  weighMembers(count: number): void {
    this.work.memberSums.fill(0, 0, count * this.weights.hidden);
    this.multiplyAdd(this.work.memberSums, this.members, this.weights.member, count);
  }

  /** The logits of the first `count` items. The next call overwrites them. */
  score(count: number): Float32Array {
    const { kernel, work, activations, weights } = this;
    const width = weights.hidden * BYTES;
    kernel.gatherPairs(
      activations.byteOffset,
      work.memberSums.byteOffset,
      this.pairs.byteOffset,
      count,
      width,
    );
    this.multiplyAdd(activations, this.items, weights.item, count);
    kernel.rectifyAndSum(
      work.scores.byteOffset,
      activations.byteOffset,
      weights.output.byteOffset,
      count,
      width,
    );
    for (let item = 0; weights.prior && item < count; item++) work.scores[item] += weights.prior;
    return work.scores;
  }

  /** The logit of one item that has no members. */
  scoreOne(features: ArrayLike<number>): number {
    this.items.set(features);
    return this.score(1)[0];
  }

  private multiplyAdd(out: Float32Array, inputs: Float32Array, weights: Float32Array, rows: number): void {
    const { hidden } = this.weights;
    const inner = weights.length / hidden;
    const addresses = [out.byteOffset, inputs.byteOffset, weights.byteOffset] as const;
    this.kernel.multiplyAdd(
      ...addresses,
      rows,
      inner,
      hidden * BYTES,
      inner * BYTES,
      BYTES,
      this.work.scratch.byteOffset,
    );
  }
}
