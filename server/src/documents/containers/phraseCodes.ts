// Phrase writes the codes of its own XLIFF as text: `{1>bold<1}`, `{2}`, and `{b>` for formatting that may differ.
import { escapeMarkup } from '../xml';
import type { Piece } from './segments';

const CODE = /(\{\d+\}|\{(?:\d+|[biu^_]{1,4})>|<(?:\d+|[biu^_]{1,4})\})/;

export function withPhraseCodes(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) =>
    typeof piece !== 'string'
      ? [piece]
      : piece.split(CODE).map((part, at): Piece => {
          if (at % 2 === 0) return part;
          const [name, closes] = [part.slice(1, -1), part.startsWith('<')];
          const half = closes || part.endsWith('>') ? { closes, pair: name } : undefined;
          return { written: escapeMarkup(part), names: [part], half, isOptional: !/\d/.test(name) };
        }),
  );
}
