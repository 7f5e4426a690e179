import type { Sides, Span } from '../../text/types';

export const WORD_METHODS = ['combined', 'dict', 'class', 'sense'] as const;

export type WordMethod = (typeof WORD_METHODS)[number];

/** A bead with more tokens on a side gets no word links: time and memory grow with the square. */
export const MOST_TOKENS = 600;

/** Two tokens of a bead, by their numbers in its passages. */
export interface WordLink extends Sides<number> {
  readonly confidence: number;
  /** The piece of the Chinese token's `norm` that is meant, where it is not the whole. */
  readonly part?: Span;
  readonly origin?: 'correction' | 'glossary';
}

export interface WordAlignment {
  /** In order of the English token, then of the Chinese. */
  readonly links: readonly WordLink[];
  /** For each token, from 0 to 1: how likely it is to have a counterpart, and its best lexical evidence. */
  readonly coverage: Sides<readonly number[]>;
  readonly support: Sides<readonly number[]>;
  /** The compatibility factor of the bead's punctuation. */
  readonly compatibility: number;
}

export function inOrder(links: readonly WordLink[]): WordLink[] {
  return links.toSorted((a, b) => a.en - b.en || a.zh - b.zh);
}
