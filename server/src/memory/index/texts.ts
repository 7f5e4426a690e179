// The texts of a memory, compressed in small blocks: few are ever read, and whole they would outweigh all the rest.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { MemoryUnit } from '../unit';

export interface TextsData {
  readonly blocks: Uint8Array;
  /** Where each block starts, and last where all end. */
  readonly starts: Uint32Array;
}

const UNITS_IN_BLOCK = 32;
const NEWLINE = 10;

export function joinBytes(parts: readonly Uint8Array[]): { bytes: Uint8Array; starts: Uint32Array } {
  const starts = new Uint32Array(parts.length + 1);
  parts.forEach(({ length }, at) => (starts[at + 1] = starts[at] + length));
  const bytes = new Uint8Array(starts[parts.length]);
  parts.forEach((part, at) => bytes.set(part, starts[at]));
  return { bytes, starts };
}

export function packTexts(units: readonly MemoryUnit[]): TextsData {
  const blocks: Uint8Array[] = [];
  for (let first = 0; first < units.length; first += UNITS_IN_BLOCK) {
    const records = units
      .slice(first, first + UNITS_IN_BLOCK)
      .map(({ en, zh, place }) => `${JSON.stringify([en, zh, place])}\n`);
    blocks.push(deflateSync(strToU8(records.join(''))));
  }
  const { bytes, starts } = joinBytes(blocks);
  return { blocks: bytes, starts };
}

export class Texts {
  private open: { readonly block: number; readonly bytes: Uint8Array } | undefined;

  constructor(private readonly data: TextsData) {}

  read(index: number): MemoryUnit {
    const { blocks, starts } = this.data;
    const block = Math.floor(index / UNITS_IN_BLOCK);
    if (this.open?.block !== block)
      this.open = { block, bytes: inflateSync(blocks.subarray(starts[block], starts[block + 1])) };
    const { bytes } = this.open;
    let start = 0;
    for (let passed = 0; passed < index % UNITS_IN_BLOCK; passed++) start = bytes.indexOf(NEWLINE, start) + 1;
    const record = strFromU8(bytes.subarray(start, bytes.indexOf(NEWLINE, start)));
    const [en, zh, place] = JSON.parse(record) as string[];
    return { en, zh, place };
  }
}
