import { WAYS } from './typing';

interface Limit {
  readonly least?: number;
  readonly most?: number;
}

/** Bounds on the figures of `--quick`: a little worse than they are, since the two segmenters differ slightly. */
export const REGRESSION_LIMITS: Record<string, Limit> = {
  'Word AER: combined: nist02': { most: 11 },
  'Sentence F1: combined: novels': { least: 0.9 },
  'Sentence F1: combined: political': { least: 0.972 },
  'Sentence F1: combined: noisy': { least: 0.95 },
  'Sentence F1: length: novels': { least: 0.52 },
  'Sentence F1: length: political': { least: 0.83 },
  'Checks, %: clean pairs flagged: flores-hans': { most: 1.5 },
  'Checks, %: clean pairs flagged: flores-hant': { most: 2 },
  'Checks, %: dropped clauses found: flores-hans': { least: 93 },
  'Checks, %: swapped sentences found: flores-hans': { least: 97 },
  'Checks, %: changed numbers found: flores-hans': { least: 97 },
  'Hints: for each clean pair: flores-hans': { most: 0.35 },
  ...Object.fromEntries(
    WAYS.flatMap((way): [string, Limit][] => [
      [`Typing Chinese: ${way}: rightly lit, %`, { least: 98 }],
      [`Typing Chinese: ${way}: passing warnings`, { most: 0 }],
    ]),
  ),
};
