// The inline codes or access keys of a bead's side, each placed at the word beside it.
import type { Bead } from '../../align/bead';
import { clamp } from '../../text/collections';
import type { Language, Markup } from '../../text/types';
import { placeOf } from '../places';
import type { Place } from '../types';

export interface Marked {
  readonly written: string;
  readonly place: Place;
  /** The prose of its sentence before and after it. */
  readonly around: readonly [string, string];
}

export function markupOf(bead: Bead, language: Language, wanted: Markup['role']): Marked[] {
  const passage = bead[language];
  return passage.sentences.flatMap(({ text, markup }, sentence) =>
    markup
      .filter(({ role }) => role === wanted)
      .map(({ start, written }) => {
        const at =
          passage.startOf(sentence) + clamp(start - Number(written.startsWith('‹/')), 0, text.length - 1);
        const word = passage.tokensIn({ start: at, end: at + 1 }).at(0);
        const place = placeOf(
          language,
          word === undefined ? { start: at, end: at + 1 } : passage.spanOf(word),
        );
        return { written, place, around: [text.slice(0, start), text.slice(start)] as const };
      }),
  );
}
