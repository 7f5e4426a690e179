import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import type { DocumentStatistics } from '../align/evidence/statistics';
import type { Glossary } from '../lexicon/glossary';
import type { Lexicon } from '../lexicon/lexicon';
import type { Message } from '../text/message';
import type { Language, Span } from '../text/types';
import type { Scorers, Sensitivity } from './scorers';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface CheckOptions {
  /** The language of the original. */
  readonly source: Language;
  readonly sensitivity: Sensitivity;
  /** By code. */
  readonly rules: Readonly<Partial<Record<string, Severity | 'off'>>>;
  readonly glossary: Glossary;
}

/** What the rules draw on besides the text. */
export interface Knowledge {
  readonly lexicon: Lexicon;
  readonly statistics: DocumentStatistics;
  readonly scorers: Scorers;
}

/** What a rule sees of a bead that has both sides. */
export interface BeadContext extends CheckOptions, Knowledge {
  readonly bead: Bead;
  readonly target: Language;
}

/** A span of one of a bead's passages. */
export interface Place extends Span {
  readonly language: Language;
}

/** What a rule has noticed. It is plain data, so that it can be kept, and can cross to another thread. */
export interface Observation {
  readonly message: Message;
  readonly place: Place;
  /** The span by which stored acceptances know it, where `place` is fitted to whole words or phrases. */
  readonly core?: Span;
  /** A model chose the edges of `place`, so an acceptance of any words that overlap it holds. */
  readonly hasSoftEdges?: boolean;
  /** A pronoun on the other side may stand for its words. */
  readonly facesPronoun?: boolean;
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
  /** Not to be shown, but the rest of the translation may yet raise it, so what it would explain is in doubt. */
  readonly isLatent?: boolean;
  /** It rests on something being absent, so it waits until the sentence is finished. */
  readonly needsWhole?: boolean;
  /** The cause that it names, where a narrower finding inside it would only repeat that. */
  readonly covers?: readonly Place[];
  /** Any other finding on the same words says more, whichever rule comes first. */
  readonly yields?: boolean;
  /** Text that is still to be typed in its paragraph can lift it. */
  readonly isProvisional?: boolean;
  /** It rests on a word or two, which in a label is too little for a warning. */
  readonly isSlight?: boolean;
  /** It holds only if the whole unit has the fault, and not just this bead of it. */
  readonly isOfWholeUnit?: boolean;
  /** The name of a tag that the translation's sentences lack, which may yet stand before them. */
  readonly lostTag?: string;
  /** It tells of the units that are set aside, and stands at the first. */
  readonly isOfAllUnits?: boolean;
}

export interface Remark extends Observation {
  /** Its rule's code; or `limit`, for the notice that a limit was reached. */
  readonly code: string;
}

/** A remark placed on a run of beads. Its span starts in the first and ends in the last. */
export interface PlacedRemark<Said = Remark> {
  readonly remark: Said;
  readonly first: number;
  readonly last: number;
}

export type PlacedObservation = PlacedRemark<Observation>;

/** A name of the source, with the way in which the translation spells it. Both are folded. */
export interface NameUse {
  readonly name: string;
  readonly rendering: string;
  readonly original: Span;
  readonly span: Span;
}

/** A term of the source, with its rendering here. */
export interface TermUse {
  /** Hashes, which are the same in any inflection and script. */
  readonly term: number;
  readonly rendering: number;
  readonly original: Span;
  readonly span: Span;
  /** Of the English words of the text, for it to count as a term there. */
  readonly leastShare: number;
}

/** How another file of the job spells a name. */
export interface Spelling extends Pick<NameUse, 'rendering'> {
  readonly written: string;
  readonly file: string;
}

/** What the checks make of one bead, whatever its position. */
export interface Review {
  /** From 0 to 1; 0 for a bead with an empty side. */
  readonly literalness: number;
  /** The chance that a reviser would mark an error of meaning; 0 where the words are not linked. */
  readonly risk: number;
  /** Source text stands where the translation should. */
  readonly isStanding: boolean;
  /** A hash of the source's words, by which repeats are found; 0 for none. */
  readonly wording: number;
  readonly names: readonly NameUse[];
  readonly terms: readonly TermUse[];
  readonly remarks: readonly Remark[];
}

/** The reviews of a pair's beads, in order, with what the rules about whole documents need in flat arrays. */
export interface Ledger {
  readonly reviews: readonly Review[];
  /** Those of flags.ts. */
  readonly flags: Uint8Array;
  /** Of each bead's source, and each review's `risk`. */
  readonly lengths: Int32Array;
  readonly risks: Float64Array;
}

/**
 * How a bead's unit stands. The translation has it `blank`, is `missing` it, or has it `extra`. A `draft` is a tool's
 * guess, and a `spare` one needs no translation. A `muted` one is locked or never shown, so its faults are information.
 */
export type UnitState = 'paired' | 'blank' | 'missing' | 'extra' | 'draft' | 'spare' | 'muted';

/** What the rules about whole documents see. */
export interface DocumentContext extends Knowledge {
  readonly alignment: Alignment;
  readonly source: Language;
  readonly target: Language;
  readonly ledger: Ledger;
  /** For each bead, where the files tell which units belong together. */
  readonly unitStates?: readonly UnitState[];
  /** A slip in a file's syntax can hide or rename every key after it. */
  readonly hasSlip?: boolean;
  /** By `NameUse.name`. */
  readonly spellings?: ReadonlyMap<string, Spelling>;
  /** What the rules keep from one report to the next. */
  readonly kept: Map<object, unknown>;
  /** The first bead of the part that is not yet translated. */
  readonly frontier: number;
  /** The last bead before it, if its translation breaks off. */
  readonly halfTyped: number | undefined;
  /** From the bead of a sentence of the source, to that of its translation elsewhere. */
  readonly moves: ReadonlyMap<number, number>;
  /** The share of the source that is translated. */
  readonly progress: number;
  /** Whether a bead counts against that. */
  readonly isToDo: (bead: number) => boolean;
}

export type BeadCheck = (context: BeadContext) => Observation[];

export type DocumentCheck = (context: DocumentContext) => readonly PlacedObservation[];

/** Of a finding in the bead of that number. */
export type NeighbourTest = (remark: Observation, context: DocumentContext, bead: number) => boolean;

export interface Rule {
  /** Unless the settings give another. */
  readonly severity: Severity;
  readonly summary: Message;
  /**
   * How it stands to other findings on the same words. An `exact` one says just what has changed, so only another
   * such, or `drift`, displaces it. Nothing displaces one of `form`.
   */
  readonly kind?: 'exact' | 'drift' | 'form';
  /** What it finds leaves the meaning as it was, and so adds nothing to a bead's risk. */
  readonly isOfStyle?: boolean;
  /** Its result is kept until the bead changes. */
  readonly inBead?: BeadCheck;
  /** Runs at every keystroke. */
  readonly inDocument?: DocumentCheck;
  /** Takes the place of `inDocument` at the gate for delivery, where no setting turns it off. */
  readonly atGate?: DocumentCheck;
  /** Whether a finding stands, given the beads round its own. It may read no further than neighbourhood.ts says. */
  readonly holds?: NeighbourTest;
  /** Whether those beads make it information. */
  readonly isSoftened?: NeighbourTest;
  /** Those two read the file's own text or its units, so they are asked again at every keystroke. */
  readonly readsFile?: boolean;
}

export interface Finding {
  readonly code: string;
  readonly severity: Severity;
  readonly message: Message;
  readonly bead: number;
  /** The id of its unit, in a file that names them. */
  readonly unit?: string;
  /** These are spans of the documents. */
  readonly place: Place;
  readonly counterpart: Place;
  readonly fix?: Place & { readonly text: string };
}
