// The inline codes or access keys of a bead's side, each placed at the word beside it.
import type { Bead } from '../../align/bead';
import type { Language, Markup } from '../../text/types';
import { wordBeside } from '../places';
import type { Place } from '../types';

export interface Marked {
  readonly written: string;
  readonly place: Place;
  /** The prose of its sentence before and after it. */
  readonly around: readonly [string, string];
}

export function markupOf(bead: Bead, language: Language, wanted: Markup['role']): Marked[] {
  return bead[language].sentences.flatMap(({ text, markup }, sentence) =>
    markup
      .filter(({ role }) => role === wanted)
      .map(({ start, written }) => {
        const place = wordBeside(bead, language, sentence, start, written.startsWith('‹/'));
        return { written, place, around: [text.slice(0, start), text.slice(start)] as const };
      }),
  );
}
