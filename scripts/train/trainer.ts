// Back-propagation for `Network`, with Adam and decoupled weight decay.
import {
  Network,
  openKernel,
  sigmoid,
  type Capacity,
  type NetworkWeights,
} from '../../server/src/models/network';
import { Random } from '../data/random';

export interface Batch {
  readonly count: number;
  readonly items: Float32Array;
  readonly members?: Float32Array;
  readonly pairs?: Int32Array;
}

export interface TrainingPlan {
  readonly itemSize: number;
  readonly memberSize?: number;
  readonly hidden: number;
  readonly epochs: number;
  readonly rate: number;
  /** For each unit of learning rate. Members' features are mostly identities, which overfit first. */
  readonly decay: number;
  readonly memberDecay?: number;
  readonly seed: number;
  /** The logit to start from. Without it, the units that would speak for a rare label die in the first steps. */
  readonly prior?: number;
  /** Item features that are held at zero, to measure what they are worth. */
  readonly without?: readonly number[];
  readonly withoutMembers?: readonly number[];
}

/** Writes the derivative of the loss for each of the batch's logits. */
export type Loss<Example> = (example: Example, logits: Float32Array, gradients: Float32Array) => void;

export interface Labelled extends Batch {
  /** Probabilities; negative where the truth is not known. */
  readonly labels: Float32Array;
}

export const crossEntropy: Loss<Labelled> = ({ labels, count }, logits, gradients) => {
  for (let at = 0; at < count; at++) gradients[at] = labels[at] < 0 ? 0 : sigmoid(logits[at]) - labels[at];
};

const PARTS = ['item', 'member', 'output'] as const;
const BYTES = 4;
/** Gradients smaller than this change nothing, and most items are that easy. */
const NEGLIGIBLE = 2e-4;

function load(network: Network, { items, members, pairs }: Batch): void {
  network.items.set(items);
  if (!members || !pairs) return;
  network.members.set(members);
  network.pairs.set(pairs);
  network.weighMembers(members.length / network.memberSize);
}

function capacityFor(batches: readonly Batch[], memberSize = 0): Capacity {
  return {
    items: batches.reduce((most, batch) => Math.max(most, batch.count), 1),
    members: batches.reduce(
      (most, batch) => Math.max(most, batch.members ? batch.members.length / memberSize : 0),
      0,
    ),
  };
}

function initialWeights(
  { itemSize, memberSize = 0, hidden, prior }: TrainingPlan,
  random: Random,
): NetworkWeights {
  const noise = (length: number, scale: number): Float32Array =>
    Float32Array.from({ length }, () => (2 * random.next() - 1) * scale);
  return {
    hidden,
    item: noise(itemSize * hidden, 1.5 / Math.sqrt(itemSize)),
    member: noise(memberSize * hidden, 0.02),
    output: noise(hidden, 0.2),
    prior,
  };
}

export function trainNetwork<Example extends Batch>(
  module: WebAssembly.Module,
  examples: readonly Example[],
  loss: Loss<Example>,
  plan: TrainingPlan,
): NetworkWeights {
  const { itemSize, memberSize = 0, hidden } = plan;
  const random = new Random(plan.seed);
  const capacity = capacityFor(examples, memberSize);
  const network = new Network(module, initialWeights(plan, random), capacity);
  const { weights } = network;
  const { kernel, arrays } = openKernel(module, {
    item: weights.item.length,
    member: weights.member.length,
    output: hidden,
    items: capacity.items * itemSize,
    members: capacity.members * memberSize,
    byItem: capacity.items * hidden,
    byMember: capacity.members * hidden,
    scratch: 2 * Math.max(capacity.items, capacity.members) + 2,
  });
  const addProducts = (
    out: Float32Array,
    inputs: Float32Array,
    errors: Float32Array,
    size: number,
    count: number,
  ): void => {
    const addresses = [out.byteOffset, inputs.byteOffset, errors.byteOffset] as const;
    kernel.multiplyAdd(
      ...addresses,
      size,
      count,
      hidden * BYTES,
      BYTES,
      size * BYTES,
      arrays.scratch.byteOffset,
    );
  };
  const silence = (): void => {
    for (const feature of plan.without ?? []) weights.item.fill(0, feature * hidden, (feature + 1) * hidden);
    for (const feature of plan.withoutMembers ?? [])
      weights.member.fill(0, feature * hidden, (feature + 1) * hidden);
  };
  const gradients = new Float32Array(capacity.items);

  const accumulate = (example: Example): void => {
    load(network, example);
    loss(example, network.score(example.count), gradients);
    const { activations } = network;
    const { byItem, byMember, output } = arrays;
    const { pairs, members } = example;
    if (members) byMember.fill(0, 0, (members.length / memberSize) * hidden);
    let kept = 0;
    for (let item = 0; item < example.count; item++) {
      const gradient = gradients[item];
      if (Math.abs(gradient) < NEGLIGIBLE) continue;
      const [first, second] = pairs ? [pairs[2 * item] * hidden, pairs[2 * item + 1] * hidden] : [-1, -1];
      for (let unit = 0; unit < hidden; unit++) {
        const activation = activations[item * hidden + unit];
        const active = gradient * +(activation > 0);
        const error = active * weights.output[unit];
        byItem[kept * hidden + unit] = error;
        output[unit] += active * activation;
        if (first < 0) continue;
        byMember[first + unit] += error;
        byMember[second + unit] += error;
      }
      arrays.items.set(example.items.subarray(item * itemSize, (item + 1) * itemSize), kept++ * itemSize);
    }
    addProducts(arrays.item, arrays.items, byItem, itemSize, kept);
    if (!members) return;
    arrays.members.set(members);
    addProducts(arrays.member, arrays.members, byMember, memberSize, members.length / memberSize);
  };

  const moments = PARTS.map((part) => [
    new Float32Array(weights[part].length),
    new Float32Array(weights[part].length),
  ]);
  const step = (rate: number, count: number): void => {
    const correction = Math.sqrt(1 - 0.99 ** count) / (1 - 0.9 ** count);
    PARTS.forEach((part, index) => {
      const [values, slopes, [mean, square]] = [weights[part], arrays[part], moments[index]];
      const keep = 1 - rate * (part === 'member' ? (plan.memberDecay ?? plan.decay) : plan.decay);
      for (let at = 0; at < values.length; at++) {
        // The tiny terms keep unused weights out of the slow denormal range.
        mean[at] = 0.9 * mean[at] + 0.1 * slopes[at] + 1e-20;
        square[at] = 0.99 * square[at] + 0.01 * slopes[at] * slopes[at] + 1e-20;
        values[at] = values[at] * keep - (rate * correction * mean[at]) / (Math.sqrt(square[at]) + 1e-2);
      }
      slopes.fill(0);
    });
    silence();
  };

  const examplesPerStep = 4;
  const total = plan.epochs * examples.length;
  let seen = 0;
  silence();
  for (let epoch = 0; epoch < plan.epochs; epoch++)
    for (const example of random.shuffled(examples)) {
      accumulate(example);
      if (++seen % examplesPerStep === 0) step(plan.rate * (1 - seen / total), seen / examplesPerStep);
    }
  return {
    hidden,
    item: weights.item.slice(),
    member: weights.member.slice(),
    output: weights.output.slice(),
    prior: plan.prior,
  };
}

/** One wide network whose logit is the mean of several: an ensemble for the price of its width. */
export function average(networks: readonly NetworkWeights[]): NetworkWeights {
  const hidden = networks.reduce((total, network) => total + network.hidden, 0);
  const join = (part: (typeof PARTS)[number]): Float32Array => {
    const features = networks[0][part].length / networks[0].hidden;
    const rows = Array.from({ length: features }, (_, feature) =>
      networks.flatMap((network) => [
        ...network[part].subarray(feature * network.hidden, (feature + 1) * network.hidden),
      ]),
    );
    return Float32Array.from(rows.flat());
  };
  return {
    hidden,
    item: join('item'),
    member: join('member'),
    output: join('output').map((weight) => weight / networks.length),
    prior: networks[0].prior,
  };
}
