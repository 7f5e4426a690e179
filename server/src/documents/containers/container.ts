// A container is a file that cannot be worked on in its own text. It is shown as views: clean text, a unit a line.
import type { Message } from '../../text/message';
import type { Script } from '../../text/script';
import type { Language, Sides, Span } from '../../text/types';
import type { FileKind, Pairing, UnitFacts } from '../format';
import { LINE_BREAK, MARK } from '../marks';

export interface View {
  readonly lines: readonly string[];
  /** For each line. */
  readonly facts: readonly UnitFacts[];
  readonly pairing?: Pairing;
  /** Where each line is written, if the file is text. */
  readonly places?: { readonly text: string; readonly spans: readonly Span[] };
}

export interface Bilingual {
  readonly views: Sides<View>;
  /** The language of the original, where the file tells. */
  readonly source?: Language;
  /** That of the translation, where the file declares one. */
  readonly script?: Script;
  /** What the user should know of what was left out. */
  readonly notices?: readonly Message[];
}

/** A reviser's note on a span of a line of a view. */
export interface Comment extends Span {
  readonly line: number;
  readonly text: string;
}

export interface Container extends FileKind {
  /** Such a file is as often a glossary or a memory as a job. */
  readonly isOftenReference?: boolean;
  /** It can be read as plain text too, if the user asks for that. */
  readonly isText?: boolean;
  /** Throws a `LanguageError` unless the file holds both languages, or has room for the translation. */
  readBoth(bytes: Buffer): Bilingual;
  /** All its text, for a file that may be one half of a pair. */
  readWhole?(bytes: Buffer): View;
  /** Its translated units as lines, for a file that has more than its views show. */
  readAll?(bytes: Buffer): (Sides<string> & { readonly id: string })[];
  /** The rows of its tables, for a file that may be a glossary. */
  readTables?(bytes: Buffer): string[][][];
  /** The file with the translation's lines as given. Throws a `FormatError` rather than harm it. */
  save?(bytes: Buffer, lines: readonly string[], now: Date): Buffer;
  /** A copy with comments on one language's view, or on that of the whole. */
  annotate?(bytes: Buffer, side: Language | undefined, comments: readonly Comment[], now: Date): Buffer;
}

/** What an editor would take for the end of a line, would not show, or would not give back. */
export const UNSHOWABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff]/u;

const NOT_FOR_A_LINE = new RegExp(`${UNSHOWABLE.source}|\n|${MARK.source}`, 'gu');

/** Text that is only read, as a line of the same length. */
export function asLine(text: string): string {
  return text.replace(NOT_FOR_A_LINE, (found) =>
    found === '\n' ? LINE_BREAK : found.length > 1 ? `<${found.slice(1, -1)}>` : ' ',
  );
}
