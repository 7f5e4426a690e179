import type { Alignment } from '../align/alignment';
import type { Engine } from '../analysis/engine';
import { isSameInput, type PairInput } from '../analysis/input';
import { sum } from '../text/collections';

/** In UTF-16 units of both sides: a memory of about 10,000 sentence pairs, which takes 120 to 220 MB. */
const MOST_TEXT = 2_000_000;

const sizeOf = ({ texts }: PairInput): number => texts.en.length + texts.zh.length;

/** The alignments of closed pairs, kept from one search to the next. A key is any string that names one pair. */
export class KeptPairs {
  private readonly kept = new Map<string, { engine: Engine; input: PairInput; alignment: Alignment }>();

  constructor(private readonly mostText = MOST_TEXT) {}

  /** Drops the alignment if anything that it rests on has changed. */
  get(key: string, engine: Engine, input: PairInput): Alignment | undefined {
    const known = this.kept.get(key);
    if (known?.engine === engine && isSameInput(known.input, input)) return known.alignment;
    this.drop(key);
    return undefined;
  }

  /** Only while there is room. Searches go in one order, so each pair that made room would be wanted again first. */
  keep(key: string, engine: Engine, input: PairInput, alignment: Alignment): void {
    const held = sum(Array.from(this.kept.values(), (each) => sizeOf(each.input)));
    if (held + sizeOf(input) <= this.mostText) this.kept.set(key, { engine, input, alignment });
  }

  drop(key: string): void {
    this.kept.delete(key);
  }

  dropAllBut(keys: readonly string[]): void {
    const wanted = new Set(keys);
    for (const key of this.kept.keys()) if (!wanted.has(key)) this.drop(key);
  }
}
