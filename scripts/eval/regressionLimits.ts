import { WAYS } from './typing';

interface Limit {
  readonly least?: number;
  readonly most?: number;
}

/** Bounds on the figures of `--quick`: a little worse than they are, since the two segmenters differ slightly. */
export const REGRESSION_LIMITS: Record<string, Limit> = {
  'Word AER: combined: nist02': { most: 9.4 },
  'Sentence F1: combined: novels': { least: 0.912 },
  'Sentence F1: combined: political': { least: 0.976 },
  'Sentence F1: combined: noisy': { least: 0.95 },
  'Sentence F1: length: novels': { least: 0.52 },
  'Sentence F1: length: political': { least: 0.83 },
  'Checks, %: clean pairs flagged: flores-hans': { most: 1.5 },
  'Checks, %: clean pairs flagged: flores-hant': { most: 2 },
  'Warnings for 100 sentences: published: news': { most: 4.3 },
  'Warnings for 100 sentences: published: manuals': { most: 5.2 },
  'Warnings for 100 sentences: published: law': { most: 2.8 },
  'Planted faults flagged, %: running: dropped clause': { least: 80 },
  'Planted faults flagged, %: running: added clause': { least: 93 },
  'Planted faults flagged, %: running: swapped sentence': { least: 98 },
  'Planted faults flagged, %: running: changed number': { least: 97 },
  'Challenge, %: flagged: number': { least: 95 },
  'Challenge, %: flagged: negation': { least: 83 },
  'Challenge, %: flagged: opposite': { least: 78 },
  'Challenge, %: flagged: name': { least: 65 },
  'Challenge, %: flagged: dropped phrase': { least: 31 },
  'Challenge, %: flagged: good ones': { most: 4 },
  'Against raters, %: critical-2021: AUC': { least: 70 },
  'Hints: for each clean pair: flores-hans': { most: 0.35 },
  'Formats: all: samples missed': { most: 0 },
  'Formats: all: changed by a save': { most: 0 },
  'Formats: all: refused for their language': { most: 39 },
  'Formats: all: warnings': { most: 335 },
  'Matches: en: best one found, %': { least: 99 },
  'Matches: zh: best one found, %': { least: 99 },
  ...Object.fromEntries(
    WAYS.flatMap((way): [string, Limit][] => [
      [`Typing Chinese: ${way}: rightly lit, %`, { least: 98 }],
      [`Typing Chinese: ${way}: passing warnings`, { most: 0 }],
    ]),
  ),
};
