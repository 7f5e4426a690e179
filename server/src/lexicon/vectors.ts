// English and Chinese words as points in one space, where words of like meaning lie close together.
import { possibleLemmas } from '../text/englishTagger';
import { bySide, type Language, type Sides } from '../text/types';
import { StringTable } from './stringTable';

export const DIMENSIONS = 64;

export type VectorData = Sides<{ readonly words: Uint8Array; readonly values: Int8Array }>;

export interface Vector {
  readonly values: Int8Array;
  /** 1 over its length. */
  readonly scale: number;
}

const LONGEST_PART = 4;
/** What rounding leaves of a sum less itself. */
const EMPTY = 1e-9;

function dot(a: Int8Array, b: Int8Array): number {
  let total = 0;
  for (let at = 0; at < DIMENSIONS; at += 4)
    total =
      (total + a[at] * b[at] + a[at + 1] * b[at + 1] + a[at + 2] * b[at + 2] + a[at + 3] * b[at + 3]) | 0;
  return total;
}

const vectorOf = (values: Int8Array): Vector => ({ values, scale: 1 / Math.sqrt(dot(values, values) || 1) });

export function cosine(a: Vector, b: Vector): number {
  return dot(a.values, b.values) * a.scale * b.scale;
}

export class Vectors {
  private readonly words: Sides<StringTable>;

  constructor(private readonly data: VectorData) {
    this.words = bySide((language) => new StringTable(data[language].words));
  }

  english(lemma: string, norm: string): Vector | undefined {
    const isKnown = (word: string): boolean => this.words.en.find(word) >= 0;
    const form = [lemma, norm].find(isKnown) ?? possibleLemmas(norm, isKnown).at(0);
    const values = form === undefined ? undefined : this.find('en', form);
    return values && vectorOf(values);
  }

  /** A word that the table lacks is the mean of its longest parts. */
  chinese(word: string): Vector | undefined {
    const parts: Int8Array[] = [];
    for (let start = 0, end; start < word.length; start = end) {
      end = Math.min(word.length, start + LONGEST_PART);
      while (end > start + 1 && !this.find('zh', word.slice(start, end))) end--;
      const values = this.find('zh', word.slice(start, end));
      if (values) parts.push(values);
    }
    if (parts.length < 2) return parts.length ? vectorOf(parts[0]) : undefined;
    return vectorOf(
      parts[0].map((_, at) => Math.round(parts.reduce((total, part) => total + part[at], 0) / parts.length)),
    );
  }

  private find(language: Language, word: string): Int8Array | undefined {
    const id = this.words[language].find(word);
    return id < 0 ? undefined : this.data[language].values.subarray(id * DIMENSIONS, (id + 1) * DIMENSIONS);
  }
}

/** The meaning of several words together. */
export class VectorSum {
  readonly values = new Array<number>(DIMENSIONS).fill(0);

  add({ values, scale }: Vector, weight: number): void {
    for (let at = 0; at < DIMENSIONS; at++) this.values[at] += values[at] * scale * weight;
  }

  without(part: VectorSum): VectorSum {
    const rest = new VectorSum();
    for (let at = 0; at < DIMENSIONS; at++) rest.values[at] = this.values[at] - part.values[at];
    return rest;
  }

  /** 0 where either is empty. */
  cosine(other: VectorSum): number {
    let [product, own, others] = [0, 0, 0];
    for (let at = 0; at < DIMENSIONS; at++) {
      product += this.values[at] * other.values[at];
      own += this.values[at] ** 2;
      others += other.values[at] ** 2;
    }
    return own * others < EMPTY ? 0 : product / Math.sqrt(own * others);
  }
}
