// Length as evidence for a bead: Gale and Church 1993, as Chuang and Yeh 2005 use it in section 3.5.
// Departures: both sides are measured in Han characters or their worth, and the variance grows with the
// mean of the two lengths, so that a side may be empty.
import { countLetters, LETTERS_PER_HAN } from '../../text/characters';
import type { Sentence } from '../../text/types';

export interface LengthModel {
  /** Chinese length over English length, and the standard deviation for each root of a unit of length. */
  readonly ratio: number;
  readonly spread: number;
}

/** The length of a sentence in Han characters or their worth in letters: the same measure for both sides. */
export function measure({ text }: Sentence): number {
  const { han, latin } = countLetters(text);
  return han + (latin + 0.25 * (text.length - han - latin)) / LETTERS_PER_HAN + 0.5;
}

/** The papers' δ, in standard deviations; positive when the Chinese is long. */
export function lengthDeviation(en: number, zh: number, { ratio, spread }: LengthModel): number {
  const expected = en * ratio;
  return (zh - expected) / (spread * Math.sqrt((zh + expected) / 2 + 2));
}

/** log P(|δ| or more) under the normal distribution, by Abramowitz and Stegun's formula 26.2.16. */
export function logTails(deviation: number): number {
  const t = 1 / (1 + 0.33267 * Math.abs(deviation));
  const polynomial = t * (0.4361836 + t * (-0.1201676 + t * 0.937298));
  return Math.log((2 * polynomial) / Math.sqrt(2 * Math.PI)) - (deviation * deviation) / 2;
}
