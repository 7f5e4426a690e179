/** Bounds on the figures of `--quick`: a little worse than they are, since the two segmenters differ slightly. */
export const REGRESSION_LIMITS: Record<string, { least?: number; most?: number }> = {
  'Word AER: combined: nist02': { most: 10.5 },
};
