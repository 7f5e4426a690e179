import type { Drawing } from '../../../server/src/exchange/rows';
import type { Matches, ViewChange } from '../../../server/src/lsp/protocol';
import type { Language } from '../../../server/src/text/types';

export type ToView =
  | ({ readonly kind: 'rows'; readonly title: string } & ViewChange)
  | { readonly kind: 'select'; readonly bead: number; readonly block: 'center' | 'nearest' }
  | { readonly kind: 'drawing'; readonly bead: number; readonly drawing: Drawing };

export type FromView =
  | { readonly kind: 'ready' }
  | { readonly kind: 'draw'; readonly bead: number }
  | {
      readonly kind: 'reveal';
      readonly bead: number;
      readonly language: Language;
      readonly offset: number;
      readonly takeFocus: boolean;
    };

export interface ToMatches extends Pick<Matches, 'matches' | 'language'> {
  readonly notice?: string;
  readonly labels: Record<'now' | 'then' | 'repaired' | 'insert', string>;
}

export type FromMatches = { readonly kind: 'ready' } | { readonly kind: 'insert'; readonly index: number };
