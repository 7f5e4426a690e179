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
}

export type BlockKind = 'paragraph' | 'heading' | 'item' | 'cell';

/** A stretch of prose that no sentence crosses. */
export interface Block extends Span {
  readonly kind: BlockKind;
}

/** All that a sentence is known by. */
export interface SentenceText {
  /** As long as its range in the document, with markup blanked out. */
  readonly text: string;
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
}

/** Cuts and tags Simplified Chinese. */
export type Segmenter = (text: string) => readonly { word: string; tag: string }[];
