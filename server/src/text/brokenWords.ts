// English words as a PDF leaves them: cut at the end of a line, split by a stray space, or set with ligatures.
import type { Token } from './types';

/** Whether a word in lower case is ordinary English. */
export type IsWord = (word: string) => boolean;

type Piece = Pick<Token, 'norm' | 'tag' | 'start' | 'end' | 'capitalized'>;

const SOFT_HYPHEN = '\u00ad';
/** "Pre- and post-war" is no broken word. */
const SUSPENDED = /^(?:and|or|to)$/;
/** "A symmetric" is not "asymmetric", and an s may have come loose from its apostrophe. */
const STANDS_ALONE = /^[as]$/;

export const withoutLigatures = (word: string): string =>
  word.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'));

const isLetters = (piece: Piece | undefined): piece is Piece =>
  piece?.tag === 'other' && /^[a-z]+$/.test(piece.norm);

/** How many of the pieces after `at` belong to the word that it begins. */
function restOfWord(pieces: readonly Piece[], at: number, isWord: IsWord): number {
  const [first, next] = [pieces[at], pieces.at(at + 1)];
  if (!next || !isLetters(first)) return 0;
  const hasHyphen = /^[-‐\u00ad]$/.test(next.norm) && next.start === first.end;
  const second = hasHyphen ? pieces.at(at + 2) : next;
  if (!isLetters(second) || second.capitalized) return 0;
  if (next.norm === SOFT_HYPHEN) return 2;
  const isOdd = hasHyphen
    ? second.start > next.end && !SUSPENDED.test(second.norm)
    : !STANDS_ALONE.test(first.norm) && (!isWord(first.norm) || !isWord(second.norm));
  return isOdd && isWord(first.norm + second.norm) ? 1 + Number(hasHyphen) : 0;
}

export function withWordsMended<Own extends Piece>(pieces: readonly Own[], isWord: IsWord): Own[] {
  const mended: Own[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const first = pieces[at];
    const rest = restOfWord(pieces, at, isWord);
    at += rest;
    const norm = rest ? first.norm + pieces[at].norm : first.norm;
    mended.push(rest ? { ...first, end: pieces[at].end, norm, lemma: norm } : first);
  }
  return mended;
}
