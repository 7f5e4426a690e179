// What a format is: a pure reading of a stretch of a file. Keeping that up to date is outline.ts's job.
import type { Message } from '../text/message';
import type { BlockKind, MappedText, Sides, Span } from '../text/types';

/** Prose, and where it starts in the file. */
export interface PlacedText extends MappedText {
  readonly start: number;
}

/** In characters: how much of an id is shown. That of a gettext entry is its whole source. */
export const LONGEST_ID = 40;

/** What a file says of one of its segments, strings, cues, cells or paragraphs. */
export interface UnitFacts {
  /** What the user knows it by. */
  readonly id: string;
  /** What it is paired by, where that is not its id: the likeliest first. */
  readonly keys?: readonly string[];
  readonly limit?: { readonly most: number; readonly of: 'characters' | 'bytes' };
  /** In milliseconds: when it is on the screen. */
  readonly time?: Span;
  readonly isLocked?: boolean;
  /** Its text, where the file says that this is no translation yet. */
  readonly draft?: string;
  /** A plural form that Chinese has no use for. */
  readonly isSpareForm?: boolean;
  /** The form for a count of one, which need not say the number. */
  readonly isOfOne?: boolean;
  /** Why the program that uses it would refuse it. */
  readonly flaw?: Message;
}

/** How the units of two texts answer to each other, where the files tell. */
export type Pairing = 'place' | 'key' | 'time';

/** A stretch of prose that no sentence crosses. */
export interface Unit extends PlacedText {
  readonly kind: BlockKind;
  /** It is one sentence, whatever it holds. */
  readonly isWhole?: boolean;
  /** The ways in which new prose may be written here, the best first. Without this, it is written as it is. */
  readonly spell?: (prose: string) => string[];
  /** Only in a format that is read whole, where each unit is a section. */
  readonly facts?: UnitFacts;
}

/** A part of a file at whose start a reading can begin. It ends where the next one starts. */
export interface Section {
  readonly start: number;
  readonly units: readonly Unit[];
}

/** Whether a word runs across the joint of two stretches of Chinese. */
export type JoinsWord = (before: string, after: string) => boolean;

export interface FileKind {
  /** In lower case, with the dot. None for a format that is only had by asking. */
  readonly extensions: readonly string[];
  /** The other extensions that its partner may have. */
  readonly pairsWith?: readonly string[];
}

export interface Format extends FileKind {
  /** The id of the language mode that VS Code opens such a file in. */
  readonly mode: string;
  /** Otherwise the file is its own prose. */
  readonly hasMarkup: boolean;
  /** Such files serve programs as often as readers, so a lone one lacks no translation. */
  readonly isOftenAlone?: boolean;
  /** How many sections on each hand of one can bear on how it reads; `Infinity` if it is always read whole. */
  readonly reach: number;
  readonly pairing?: Pairing;
  /** For a format that can hold both languages in one file. */
  readonly both?: {
    isIn(text: string): boolean;
    /** Each reads one language, and passes over the other. */
    readonly sides: Sides<Format>;
  };
  /** The reading is only sure if `range` starts at 0 or at a section. */
  read(text: string, range: Span, joinsWord: JoinsWord): Section[];
  /** The spans of `after` that may read otherwise than in `before`, however far they are from what has changed. */
  farEffects?(before: string, after: string): Span[];
  /** Throws a `FormatError` for a file that cannot be read. After an edit it is given only 1,000 units on each hand. */
  verify?(text: string): void;
  /** What can be read is read all the same, since typing passes through such states. */
  slipIn?(text: string): Slip | undefined;
}

/** A fault in a file's syntax. */
export interface Slip {
  readonly reason: Message;
  /** Counted from 1. None if it is the whole file's. */
  readonly line?: number;
}
