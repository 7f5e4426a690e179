import type { Sides } from '../../text/types';
import type { WordLink } from './types';

/** What the translator's corrections and glossary fix in one bead, by token. */
export interface LinkConstraints {
  readonly required: readonly WordLink[];
  readonly forbidden: readonly Sides<number>[];
}

/** A word that is linked by hand or by a term has no other links. */
export function isForbidden({ required, forbidden }: LinkConstraints, en: number, zh: number): boolean {
  const isThis = (link: Sides<number>): boolean => link.en === en && link.zh === zh;
  if (required.some(isThis)) return false;
  return forbidden.some(isThis) || required.some((link) => link.en === en || link.zh === zh);
}
