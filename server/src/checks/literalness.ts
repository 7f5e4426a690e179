// How closely a translation follows its source, from 0 to 1. Scales are set by eye, to keep each feature near 1.
import { features } from '../models/features';
import { sigmoid } from '../models/network';
import type { BeadProfile, SideProfile } from './profile';

const meanOfSides =
  (ofSide: (side: SideProfile) => number) =>
  ({ en, zh }: BeadProfile): number =>
    (ofSide(en) + ofSide(zh)) / 2;

/** Few, and the same for both sides: rated translations are too scarce to fit more. Each rises with literalness. */
export const LITERALNESS_FEATURES = features<BeadProfile>({
  bias: () => 1,
  supportedShare: meanOfSides(({ supported, weight }) => 4 * ((supported + 0.3) / (weight + 0.5) - 0.6)),
  coveredShare: meanOfSides(({ covered, weight }) => 4 * ((covered + 0.4) / (weight + 0.5) - 0.8)),
  fewUnsupported: meanOfSides(({ supported, weight }) => 1.5 * (1 - Math.log(1 + weight - supported))),
  evenLengths: ({ deviation }) => -Math.abs(deviation) / 3,
  compatibility: ({ compatibility }) => compatibility - 0.7,
});

export function logistic(values: readonly number[], weights: readonly number[]): number {
  return sigmoid(values.reduce((total, value, at) => total + value * weights[at], 0));
}
