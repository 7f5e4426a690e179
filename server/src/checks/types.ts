import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import type { DocumentStatistics } from '../align/evidence/statistics';
import type { Glossary } from '../lexicon/glossary';
import type { Lexicon } from '../lexicon/lexicon';
import type { Message } from '../text/message';
import type { Language, Span } from '../text/types';
import type { Ledger } from './ledger';
import type { Scorers, Sensitivity } from './scorers';
import type { RuleCode } from './table';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface CheckOptions {
  /** The language of the original. */
  readonly source: Language;
  readonly sensitivity: Sensitivity;
  readonly rules: Readonly<Partial<Record<RuleCode, Severity | 'off'>>>;
  readonly glossary: Glossary;
}

/** What a rule sees of a bead that has both sides. */
export interface BeadContext extends CheckOptions {
  readonly bead: Bead;
  readonly target: Language;
  readonly lexicon: Lexicon;
  readonly statistics: DocumentStatistics;
  readonly scorers: Scorers;
}

/** A span of one of a bead's passages. */
export interface Place extends Span {
  readonly language: Language;
}

/** A rule's code, or that of a notice: about a limit that was reached, or about a file. */
export type Code = RuleCode | 'limit' | 'file';

export interface Remark {
  readonly code: Code;
  readonly message: Message;
  readonly place: Place;
  /** The span by which stored acceptances know it, where `place` is fitted to whole words or phrases. */
  readonly core?: Span;
  /** The other side's place; the whole of that side where it is not given. */
  readonly counterpart?: Span;
  /** Only where the mend is certain. */
  readonly fix?: Place & { readonly text: string };
  /** From 0 to 1, for ranking among findings of one severity. */
  readonly weight: number;
  /** Information at most, whatever the rule's severity. */
  readonly isMild?: boolean;
  /** The rest of the translation may yet lift it. */
  readonly isInDoubt?: boolean;
  /** It rests on something being absent, so it waits until the sentence is finished. */
  readonly needsWhole?: boolean;
  /** The cause that it names, where a narrower finding inside it would only repeat that. */
  readonly covers?: readonly Place[];
  /** Asked each time, where the text round the bead can lift the finding. */
  readonly holds?: (alignment: Alignment, bead: number) => boolean;
}

/** A remark placed on a run of beads. Its span starts in the first and ends in the last. */
export interface PlacedRemark {
  readonly remark: Remark;
  readonly first: number;
  readonly last: number;
}

/** A rule that looks at one bead, so that its result is kept until the bead changes. */
export type BeadRule = (context: BeadContext) => Remark[];

/** What the rules about whole documents see. */
export interface DocumentContext {
  readonly alignment: Alignment;
  readonly source: Language;
  readonly target: Language;
  readonly ledger: Ledger;
  /** The first bead of the part that is not yet translated. */
  readonly frontier: number;
  /** The last bead before it, if its translation breaks off. */
  readonly halfTyped: number | undefined;
  /** The share of the source that is translated. */
  readonly progress: number;
}

export type DocumentRule = (context: DocumentContext) => PlacedRemark[];

export interface Finding {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: Message;
  readonly bead: number;
  /** These are spans of the documents. */
  readonly place: Place;
  readonly counterpart: Place;
  readonly fix?: Place & { readonly text: string };
}
