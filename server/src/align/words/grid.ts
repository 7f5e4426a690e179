// All the lexical evidence of one bead, for every pair of an English and a Chinese token.
import type { ChineseProfile, EnglishProfile } from '../../lexicon/profiles';
import type { Sides, Token } from '../../text/types';
import { CHANNEL_NAMES, type Channel } from '../evidence/channels';

const CHANNEL_COUNT = CHANNEL_NAMES.length;

/** Row `i` is an English token, column `j` a Chinese one, and their cell is `i * columns + j`. */
export class Grid {
  rows = 0;
  columns = 0;
  tokens: Sides<readonly Token[]> = { en: [], zh: [] };
  profiles: { readonly en: readonly EnglishProfile[]; readonly zh: readonly ChineseProfile[] } = {
    en: [],
    zh: [],
  };
  /** By cell: a value for each `Channel`, and one figure for them all. */
  channels = new Float32Array(0);
  strengths = new Float32Array(0);
  /** Tokens with the same number lie between the same matched marks. */
  clauses: Sides<Int32Array> = { en: new Int32Array(0), zh: new Int32Array(0) };
  /** Each token's highest cosine with any of the other side. */
  nearest: Sides<Float32Array> = { en: new Float32Array(0), zh: new Float32Array(0) };
  compatibility = 1;
  /** For each English token, whether it and the next make a dictionary entry, as "look after" does. */
  joinsNext: boolean[] = [];

  /** Starts on a bead, with no evidence. */
  begin(tokens: Grid['tokens'], profiles: Grid['profiles']): void {
    this.tokens = tokens;
    this.profiles = profiles;
    this.rows = tokens.en.length;
    this.columns = tokens.zh.length;
    this.nearest = { en: new Float32Array(this.rows), zh: new Float32Array(this.columns) };
    const cells = this.rows * this.columns;
    if (this.strengths.length < cells) {
      this.strengths = new Float32Array(cells);
      this.channels = new Float32Array(cells * CHANNEL_COUNT);
    }
    this.strengths.fill(0, 0, cells);
    this.channels.fill(0, 0, cells * CHANNEL_COUNT);
  }

  /** Where a cell's first channel is in `channels`. */
  startOf(i: number, j: number): number {
    return (i * this.columns + j) * CHANNEL_COUNT;
  }

  /** Raises a channel to `value` and the cell's strength to `strength`, where they are lower. */
  raise(i: number, j: number, channel: Channel, value: number, strength: number): void {
    const cell = i * this.columns + j;
    const place = cell * CHANNEL_COUNT + channel;
    if (value > this.channels[place]) this.channels[place] = value;
    if (strength > this.strengths[cell]) this.strengths[cell] = strength;
  }

  /** The best evidence that an English token has so far. */
  strongestIn(i: number): number {
    let strongest = 0;
    for (let j = 0; j < this.columns; j++)
      strongest = Math.max(strongest, this.strengths[i * this.columns + j]);
    return strongest;
  }
}
