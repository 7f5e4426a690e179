import type { Bead } from '../../align/bead';
import type { SpanLink } from '../../align/words/spans';
import type { Engine } from '../../analysis/engine';
import type { PairInput } from '../../analysis/input';
import type { Localize } from '../../text/message';
import type { Language, Span } from '../../text/types';

/** The pair that a hover is in, and the language that it speaks. */
export interface HoverContext {
  readonly engine: Engine;
  readonly input: PairInput;
  readonly localize: Localize;
}

/** A word or mark in a bead, with its links. */
export interface HoveredWord {
  readonly bead: Bead;
  readonly language: Language;
  readonly other: Language;
  readonly token: number;
  /** The token, or the linked piece of it. */
  readonly word: Span;
  readonly links: readonly SpanLink[];
}

/** A stretch of a line. */
export type Run = string | { readonly text: string; readonly style: 'strong' | 'emphasis' };

export type Line = readonly Run[];
