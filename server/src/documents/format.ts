// What a format is: a pure reading of a stretch of a file. Keeping that up to date is outline.ts's job.
import type { BlockKind, MappedText, Span } from '../text/types';

/** Prose, and where it starts in the file. */
export interface PlacedText extends MappedText {
  readonly start: number;
}

/** A stretch of prose that no sentence crosses. */
export interface Unit extends PlacedText {
  readonly kind: BlockKind;
  /** It is one sentence, whatever it holds. */
  readonly isWhole?: boolean;
  /** The ways in which new prose may be written here, the best first. Without this, it is written as it is. */
  readonly spell?: (prose: string) => string[];
}

/** A part of a file at whose start a reading can begin. It ends where the next one starts. */
export interface Section {
  readonly start: number;
  readonly units: readonly Unit[];
}

/** Whether a word runs across the joint of two stretches of Chinese. */
export type JoinsWord = (before: string, after: string) => boolean;

export interface Format {
  /** In lower case, with the dot. None for a format that is only had by asking. */
  readonly extensions: readonly string[];
  /** The id of the language mode that VS Code opens such a file in. */
  readonly mode: string;
  /** Otherwise the file is its own prose. */
  readonly hasMarkup: boolean;
  /** How many sections on each hand of one can bear on how it reads. */
  readonly reach: number;
  /** The reading is only sure if `range` starts at 0 or at a section. */
  read(text: string, range: Span, joinsWord: JoinsWord): Section[];
  /** The spans of `after` that may read otherwise than in `before`, however far they are from what has changed. */
  farEffects?(before: string, after: string): Span[];
  /** Throws a `FormatError` for a file that cannot be read. After an edit it is given only 1,000 units on each hand. */
  verify?(text: string): void;
}
