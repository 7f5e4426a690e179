// How near a line is to the one that is looked for: 100% less the share of words that must be changed, added or dropped.
import { hashText } from '../../text/characters';
import type { Language } from '../../text/types';
import type { PlacedUnit } from '../unit';
import { isWordKey, keysOfLine, spellingOf } from './wording';

/** In percent: the least that is worth a translator's look. */
export const LEAST_MATCH = 70;
/** The same words, but not the same figures, placeholders, case, punctuation or codes. */
export const NEARLY_EXACT = 99;
/** Past this, comparing two lines takes longer than a keystroke. */
const MOST_WORDS = 1500;

export interface Hit {
  readonly unit: PlacedUnit;
  readonly percent: number;
}

/** Levenshtein's distance; or, as soon as that is sure to be over `most`, some number that is. */
export function editDistance(one: ArrayLike<number>, other: ArrayLike<number>, most = Infinity): number {
  const row = sharedRow(other.length + 1);
  for (let at = 0; at <= other.length; at++) row[at] = at;
  for (let down = 1; down <= one.length; down++) {
    const key = one[down - 1];
    let [diagonal, left, least] = [down - 1, down, down];
    for (let across = 1; across <= other.length; across++) {
      const above = row[across];
      left = key === other[across - 1] ? diagonal : 1 + Math.min(diagonal, above, left);
      if (left < least) least = left;
      row[across] = left;
      diagonal = above;
    }
    if (least > most) return least;
  }
  return other.length ? row[other.length] : one.length;
}

let row = new Int32Array(0);

const sharedRow = (length: number): Int32Array =>
  (row = row.length < length ? new Int32Array(2 * length) : row);

export const percentOf = (kept: number, longer: number): number => Math.floor((100 * kept) / longer);

/** A sketch has the lowest byte of each key. Words can only seem more alike in it, so it gives an upper bound. */
export const sketchOf = (keys: readonly number[]): Uint8Array => new Uint8Array(keys);

export class Query {
  readonly keys: readonly number[];
  readonly spelling: string;
  readonly spellingHash: number;
  private readonly sketch: Uint8Array;
  /** How often the sketch has each byte; and the same, to count down from. */
  private readonly bag = new Int16Array(256);
  private readonly left = new Int16Array(256);

  constructor(
    readonly language: Language,
    readonly line: string,
  ) {
    const keys = keysOfLine(line);
    this.keys = keys.length <= MOST_WORDS && keys.some(isWordKey) ? keys : [];
    this.spelling = spellingOf(line);
    this.spellingHash = hashText(this.spelling);
    this.sketch = sketchOf(this.keys);
    for (const byte of this.sketch) this.bag[byte]++;
  }

  percentFor(line: string): number {
    if (spellingOf(line) === this.spelling) return 100;
    const keys = keysOfLine(line);
    const longer = Math.max(keys.length, this.keys.length);
    return Math.min(NEARLY_EXACT, percentOf(longer - editDistance(this.keys, keys), longer));
  }

  /** The most that a line of so many words can reach, if it shares `shared` of them. */
  ceilingByCount(length: number, shared = length): number {
    return percentOf(Math.min(shared, length, this.keys.length), Math.max(length, this.keys.length));
  }

  /** The most that a line can reach, whatever the order of its words. Its sketch is a stretch of `sketches`. */
  ceilingByWords(sketches: Uint8Array, start = 0, end = sketches.length): number {
    const { left } = this;
    left.set(this.bag);
    let shared = 0;
    for (let at = start; at < end; at++) if (left[sketches[at]]-- > 0) shared++;
    return this.ceilingByCount(end - start, shared);
  }

  mayReach(least: number, sketch: Uint8Array): boolean {
    const most = Math.floor((Math.max(sketch.length, this.keys.length) * (100 - least)) / 100);
    return editDistance(this.sketch, sketch, most) <= most;
  }
}
