// Everything that the analysis of a pair depends on.
import type { SentenceMethod } from '../align/sentences/sentenceAligner';
import type { WordMethod } from '../align/words/types';
import type { CheckOptions } from '../checks/types';
import type { Layout, ReadOptions } from '../documents/document';
import type { Glossary } from '../lexicon/glossary';
import type { FieldLexicon } from '../lexicon/refine';
import type { Script } from '../text/script';
import { LANGUAGES, type Language, type Sides } from '../text/types';
import type { Corrections, LinkCorrection } from './corrections';
import type { SurveyOptions } from './survey';

export interface AnalysisSettings extends Omit<CheckOptions, 'glossary'> {
  readonly method: WordMethod;
  readonly sentenceMethod: SentenceMethod;
}

/** What is kept beside a pair. */
export interface PairNotes extends Corrections {
  /** The language of the original, where this pair differs from the settings. */
  readonly source?: Language;
  /** How the original begins, by which the pair is known after a rename. */
  readonly opening?: string;
}

export interface PairInput {
  readonly texts: Sides<string>;
  readonly layouts: Sides<Layout>;
  readonly views?: Sides<
    (ReadOptions['view'] & { readonly isWritable: boolean; readonly script?: Script }) | undefined
  >;
  readonly tokenized?: boolean;
  /** Whether either text has a slip in its syntax. */
  readonly hasSlip?: boolean;
  readonly settings: AnalysisSettings;
  readonly glossary: Glossary;
  readonly notes: PairNotes;
  readonly field?: FieldLexicon;
}

export interface AlignOptions extends SurveyOptions {
  readonly method: WordMethod;
  readonly glossary?: Glossary;
  readonly corrections?: Corrections;
  readonly displaced?: ReadonlySet<LinkCorrection>;
}

export function sourceOf({ notes, settings }: Pick<PairInput, 'notes' | 'settings'>): Language {
  return notes.source ?? settings.source;
}

export function hasSameResources(a: PairInput, b: PairInput): boolean {
  return (
    (['settings', 'glossary', 'notes', 'field'] as const).every((key) => a[key] === b[key]) &&
    LANGUAGES.every((language) => a.views?.[language]?.facts === b.views?.[language]?.facts)
  );
}

export function isSameInput(a: PairInput, b: PairInput): boolean {
  return hasSameResources(a, b) && LANGUAGES.every((language) => a.texts[language] === b.texts[language]);
}
