// Fits a network to rows of features, each with a label.
import { sigmoid, type NetworkWeights } from '../../server/src/models/network';
import { Random } from '../data/random';
import { average, trainNetwork, type Batch, type Loss, type TrainingPlan } from './trainer';

export interface Row {
  readonly features: ArrayLike<number>;
  /** A probability. */
  readonly label: number;
  readonly weight?: number;
}

export interface RowBatch extends Batch {
  readonly rows: readonly Pick<Row, 'label' | 'weight'>[];
}

export interface RowPlan extends Pick<TrainingPlan, 'hidden' | 'epochs' | 'rate' | 'decay' | 'prior'> {
  /** How many rows make a batch, and how many networks are averaged. */
  readonly batch: number;
  readonly networks: number;
}

const ROWS_IN_SLAB = 1 << 16;

/** Keeps copies of rows of one size. With a buffer for each of a million, the garbage collector takes most of the time. */
export function rowKeeper(size: number): (features: Float32Array) => Float32Array {
  let free = new Float32Array(0);
  return (features) => {
    if (free.length === 0) free = new Float32Array(ROWS_IN_SLAB * size);
    const kept = free.subarray(0, size);
    kept.set(features);
    free = free.subarray(size);
    return kept;
  };
}

const SMALL_PLAN: RowPlan = {
  hidden: 32,
  epochs: 20,
  rate: 0.01,
  decay: 0.03,
  batch: 16,
  networks: 2,
};

export const weightedEntropy: Loss<RowBatch> = ({ rows }, logits, gradients) => {
  rows.forEach(({ label, weight = 1 }, at) => (gradients[at] = weight * (sigmoid(logits[at]) - label)));
};

export function batchOf(rows: readonly Row[]): RowBatch {
  const size = rows[0].features.length;
  const items = new Float32Array(rows.length * size);
  rows.forEach(({ features }, at) => {
    items.set(features, at * size);
  });
  for (let at = 0; at < items.length; at++)
    if (!Number.isFinite(items[at])) throw new Error(`Feature ${at % size} is not a number in some rows.`);
  return { count: rows.length, items, rows };
}

export function fitBatches(
  batches: readonly RowBatch[],
  loss: Loss<RowBatch>,
  kernel: WebAssembly.Module,
  plan: RowPlan,
): NetworkWeights {
  const itemSize = batches[0].items.length / batches[0].count;
  return average(
    Array.from({ length: plan.networks }, (_, seed) =>
      trainNetwork(kernel, batches, loss, { ...plan, itemSize, seed }),
    ),
  );
}

export function fit(rows: readonly Row[], kernel: WebAssembly.Module, plan = SMALL_PLAN): NetworkWeights {
  const shuffled = new Random(1).shuffled(rows);
  const batches = Array.from({ length: Math.ceil(rows.length / plan.batch) }, (_, at) =>
    batchOf(shuffled.slice(at * plan.batch, (at + 1) * plan.batch)),
  );
  return fitBatches(batches, weightedEntropy, kernel, plan);
}
