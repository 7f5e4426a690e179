// What the ledger notes of each bead.

/** That side of the bead is empty. */
export const LACKS = { en: 1, zh: 2 } as const;
export const STANDING = 4;
export const HAS_REMARKS = 8;
/** Whether a remark of it holds depends on the file outside its sentences. */
export const READS_FILE = 16;
/** Its two sides may not say the same. */
export const DRIFTS = 32;
