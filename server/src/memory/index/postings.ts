// For each word, the units that have it. A list is stored as the steps from one unit to the next, seven bits to a byte.
import { partitionPoint } from '../../text/spans';

export interface PostingsData {
  /** In rising order. */
  readonly keys: Uint32Array;
  /** Where each key's list starts in `steps`, and last where all end. */
  readonly starts: Uint32Array;
  readonly steps: Uint8Array;
}

const MORE = 0x80;

export class PostingsWriter {
  private readonly lists = new Map<number, { last: number; size: number; bytes: Uint8Array }>();

  /** Units must come in order. */
  add(unit: number, keys: readonly number[]): void {
    for (const key of keys) {
      let list = this.lists.get(key);
      if (!list) this.lists.set(key, (list = { last: -1, size: 0, bytes: new Uint8Array(8) }));
      if (list.last === unit) continue;
      if (list.size + 5 > list.bytes.length) {
        const former = list.bytes;
        (list.bytes = new Uint8Array(2 * former.length)).set(former);
      }
      let step = unit - list.last;
      for (; step >= MORE; step >>>= 7) list.bytes[list.size++] = step | MORE;
      list.bytes[list.size++] = step;
      list.last = unit;
    }
  }

  finish(): PostingsData {
    const lists = [...this.lists].sort(([a], [b]) => a - b);
    const starts = new Uint32Array(lists.length + 1);
    lists.forEach(([, { size }], at) => (starts[at + 1] = starts[at] + size));
    const steps = new Uint8Array(starts[lists.length]);
    lists.forEach(([, { bytes, size }], at) => steps.set(bytes.subarray(0, size), starts[at]));
    return { keys: Uint32Array.from(lists, ([key]) => key), starts, steps };
  }
}

/** Empty for a key that no unit has. Its length is about the number of units. */
export function listOf({ keys, starts, steps }: PostingsData, key: number): Uint8Array {
  const at = partitionPoint(keys.length, (index) => keys[index] < key);
  return keys[at] === key ? steps.subarray(starts[at], starts[at + 1]) : steps.subarray(0, 0);
}

/** Writes the units of a list into `units`, and gives how many they are. */
export function readList(list: Uint8Array, units: Uint32Array): number {
  let [count, unit, at] = [0, -1, 0];
  while (at < list.length) {
    let byte = list[at++];
    let step = byte & ~MORE;
    for (let place = 7; byte >= MORE; place += 7) step |= ((byte = list[at++]) & ~MORE) << place;
    units[count++] = unit += step;
  }
  return count;
}
