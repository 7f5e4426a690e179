// A segment with its inline codes as a line with marks, and back.
import { LINE_BREAK, MARK } from '../marks';
import { ICU_CHOICE } from '../pluralBranches';
import { UNSHOWABLE } from './container';

export interface Code {
  readonly written: string;
  /** What it is known by in the other language, the surest first. */
  readonly names: readonly string[];
  /** One half of a pair, and what it shares with the other half. */
  readonly half?: { readonly closes: boolean; readonly pair: string };
  readonly isOptional?: boolean;
}

export type Piece = string | Code;

export interface Segments {
  readonly source: readonly Piece[];
  readonly target: readonly Piece[];
}

/** Text as the format writes it. */
export type Spell = (text: string) => string;

export interface Shown {
  readonly source: string;
  readonly target: string;
  /** How each mark is written in the translation. */
  readonly written: ReadonlyMap<string, string>;
}

const NEEDS_MARK = new RegExp(`(${UNSHOWABLE.source}|${LINE_BREAK}|‹(?=/?\\*?\\d{1,4}/?›))`, 'u');
const MARK_IN_PLACE = new RegExp(`(${MARK.source.replaceAll('(', '(?:')})`);

const isCode = (piece: Piece): piece is Code => typeof piece !== 'string';

export const textOf = (pieces: readonly Piece[]): string =>
  pieces.filter((each) => typeof each === 'string').join('');

/** A character that a line cannot show, or that would be taken for a mark, becomes a code. */
function showable(pieces: readonly Piece[], spell: Spell): Piece[] {
  return pieces.flatMap((piece) =>
    isCode(piece) || !NEEDS_MARK.test(piece)
      ? [piece]
      : piece
          .split(NEEDS_MARK)
          .map((part, at) => (at % 2 ? { written: spell(part), names: [part], isOptional: true } : part)),
  );
}

/** From each closing half to its opening one. A half whose other is in another segment stands alone. */
function openersIn(codes: readonly Code[]): Map<Code, Code> {
  const [openers, open] = [new Map<Code, Code>(), new Map<string, Code>()];
  for (const code of codes) {
    const { closes, pair } = code.half ?? {};
    if (pair === undefined) continue;
    const opener = open.get(pair);
    if (!closes) open.set(pair, code);
    else if (opener && open.delete(pair)) openers.set(code, opener);
  }
  return openers;
}

/** The codes that have a number of their own, and how the others get theirs. */
function headsOf(pieces: readonly Piece[]): { heads: Code[]; openers: Map<Code, Code>; paired: Set<Code> } {
  const codes = pieces.filter(isCode);
  const openers = openersIn(codes);
  return { heads: codes.filter((code) => !openers.has(code)), openers, paired: new Set(openers.values()) };
}

export function showSegments(segments: Segments, spell: Spell): Shown {
  const pieces = [segments.source, segments.target].map((each) => showable(each, spell));
  const [source, target] = pieces.map(headsOf);
  const numbers = new Map<Code, string>();
  const counts = { needed: 0, optional: 0 };
  const number = (code: Code, isRepeat = false): unknown =>
    numbers.set(
      code,
      (code.isOptional ?? false) || isRepeat ? `*${++counts.optional}` : String(++counts.needed),
    );
  // Each branch of an ICU choice has the same codes again, and a translation may have fewer branches.
  const hasChoice = ICU_CHOICE.test(textOf(segments.source));
  const isRepeat = (code: Code): boolean =>
    hasChoice && source.heads.find(({ written }) => written === code.written) !== code;
  for (const code of source.heads) number(code, isRepeat(code));
  const free = new Set(source.heads);
  for (let rank = 0; target.heads.some(({ names }) => rank < names.length); rank++)
    for (const code of target.heads.filter((each) => !numbers.has(each) && each.names[rank])) {
      const original = source.heads.find(
        (each) =>
          each.names[rank] === code.names[rank] &&
          free.has(each) &&
          source.paired.has(each) === target.paired.has(code),
      );
      if (original && free.delete(original)) numbers.set(code, numbers.get(original) ?? '');
    }
  for (const code of target.heads) if (!numbers.has(code)) number(code);

  const written = new Map<string, string>();
  const lines = [source, target].map(({ openers, paired }, side) =>
    pieces[side].map((piece) => {
      if (!isCode(piece)) return piece.replaceAll('\n', LINE_BREAK);
      const opener = openers.get(piece);
      const name = numbers.get(opener ?? piece) ?? '';
      const mark = opener ? `‹/${name}›` : paired.has(piece) ? `‹${name}›` : `‹${name}/›`;
      written.set(mark, piece.written);
      return mark;
    }),
  );
  return { source: lines[0].join(''), target: lines[1].join(''), written };
}

/** Every mark of the line must be known. */
export function writeLine(line: string, { written }: Shown, spell: Spell): string {
  return line
    .split(MARK_IN_PLACE)
    .map((part, at) => (at % 2 ? written.get(part) : spell(part.replaceAll(LINE_BREAK, '\n'))))
    .join('');
}
