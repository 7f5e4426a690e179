import { Random } from './random';
import { TRAINING_SETS, type DataFolder, type TextPair } from './sets';

/** A memory drawn at random from all the training text, in its order, and the pairs that are left, to look up in it. */
export function memoryAndRest(data: DataFolder, size: number): { memory: TextPair[]; rest: TextPair[] } {
  const all = TRAINING_SETS.flatMap((name) => data.pairs('train', name));
  const order = new Random(1).shuffled([...all.keys()]);
  return {
    memory: order
      .slice(0, size)
      .sort((a, b) => a - b)
      .map((at) => all[at]),
    rest: order.slice(size).map((at) => all[at]),
  };
}
