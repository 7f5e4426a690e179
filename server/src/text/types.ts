export type Language = 'en' | 'zh';

/** One value for each language of a pair. */
export type Sides<T> = Record<Language, T>;

export const LANGUAGES: readonly Language[] = ['en', 'zh'];

export function otherLanguage(language: Language): Language {
  return language === 'en' ? 'zh' : 'en';
}

export function bySide<T>(make: (language: Language) => T): Sides<T> {
  return { en: make('en'), zh: make('zh') };
}

/** UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const TAGS = [
  'noun',
  'name',
  'verb',
  'adjective',
  'adverb',
  'pronoun',
  'determiner',
  'preposition',
  'conjunction',
  'auxiliary',
  'particle',
  'number',
  'measure',
  'locative',
  'time',
  'idiom',
  'verbatim',
  'mark',
  'other',
] as const;

export type Tag = (typeof TAGS)[number];

/** A word or mark. Its offsets count from the start of its sentence. */
export interface Token extends Span {
  /** The form for look-up: Simplified, half-width, lower case. For a mark, its canonical sign. */
  readonly norm: string;
  readonly lemma: string;
  readonly tag: Tag;
  readonly capitalized: boolean;
  /** It starts with two capitals, as an acronym does. */
  readonly inCapitals: boolean;
}

export type PackedTokens = readonly (string | number)[];

export type BlockKind = 'paragraph' | 'heading' | 'item' | 'cell';

/** What a file has in the place of a span of prose. The span is empty where the markup stands for none. */
export interface Markup extends Span {
  readonly written: string;
  /** What a reader sees, where that is not the prose: nothing for the backtick that tells code from words. */
  readonly shown?: string;
  /** It closes a link, whose text is the `length` units of prose before it. */
  readonly link?: { readonly target: string; readonly length: number };
  /** It is an inline code of the client's file, the access key of a label, or a plural form that Chinese lacks. */
  readonly role?: 'code' | 'accelerator' | 'branch';
}

/** Prose with its way back to the file: entities and escapes are decoded, and other markup is dropped. */
export interface MappedText {
  readonly text: string;
  /** In order. That which follows a sentence is its own too, and may lie past the end of its text. */
  readonly markup: readonly Markup[];
}

/** All that a sentence is known by. It is plain data. */
export interface SentenceText extends MappedText {
  readonly block: BlockKind;
  readonly opensBlock: boolean;
}

/** A sentence without its position, so that what is computed from it outlives edits elsewhere. */
export interface Sentence extends SentenceText {
  /** Names its content within a `SentenceStore`. */
  readonly id: number;
  /** Of the text alone. Two texts may share one. */
  readonly hash: number;
  /** For `oncePerSentence`. */
  readonly derived: Map<unknown, unknown>;
  /** Cut on first use. Empty for a sentence past the length limit. */
  readonly tokens: readonly Token[];
  readonly packedTokens: PackedTokens;
  /** Packs the tokens and drops what is derived, for a sentence that may never be read again. It reads as before. */
  shelve(): void;
}

/** Cuts and tags Simplified Chinese. */
export type Segmenter = (text: string) => readonly { word: string; tag: string }[];
