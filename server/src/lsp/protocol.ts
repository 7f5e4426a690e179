// Duizhao's own messages, declared once for the server, the client and the tests. docs/protocol.md describes them.
import {
  NotificationType,
  NotificationType0,
  ProgressType,
  RequestType,
  type Location,
  type Position,
  type ProgressToken,
  type Range,
  type TextEdit,
} from 'vscode-languageserver-protocol';
import type { Drawing } from '../exchange/rows';
import type { Marked } from '../memory/matches';
import type { Language, Sides, Span } from '../text/types';

export interface InitializationOptions {
  /** The client runs Duizhao's commands, so hovers may link to them. */
  readonly commandLinks?: boolean;
  /** The URI of the folder that the client copies the samples to. No glossary is expected for a pair in it. */
  readonly sampleFolder?: string;
  /** The URI of a folder in which the indexes of memories are kept from one start to the next. */
  readonly storageFolder?: string;
}

export interface DocumentParams {
  readonly uri: string;
}

export interface PositionParams extends DocumentParams {
  readonly position: Position;
}

export interface Cursor extends Location {
  /** The version of the document that the range is in. */
  readonly version?: number;
}

export interface Decorations {
  readonly uris: Sides<string>;
  /** Null for a file that is not open. */
  readonly versions: Sides<number | null>;
  /** The side that the cursor is on. */
  readonly language: Language;
  /** The current pair of sentences; null for an empty side. */
  readonly sentences: Sides<Range | null>;
  /** Words or marks that answer each other, in groups. */
  readonly links: readonly (Sides<readonly Range[]> & { readonly kind: 'word' | 'punctuation' })[];
  /** What answers to the cursor or the selection, on the other side. */
  readonly counterpart: readonly Range[];
  /** Every pinned sentence. */
  readonly pins: Sides<readonly Range[]>;
}

/** The sentences of a translation that a reviser should look at first. */
export interface Risks extends DocumentParams {
  readonly ranges: readonly Range[];
}

export interface Status {
  readonly uri: string;
  readonly language: Language;
  readonly partner: string | null;
  /** Where a partner would be created. */
  readonly expectedPartner?: string;
  readonly source?: Language;
  /** From 0 to 1 while a long analysis runs. */
  readonly busy?: number;
  /** The share of the source that is translated. */
  readonly translated?: number;
  /** Warnings and errors in both files. */
  readonly flagged?: number;
  readonly problem?: string;
}

export interface Parallel {
  /** Empty where that side has no sentence. */
  readonly own: Range;
  readonly other: Location;
}

/** What the correction commands need to know of a place. */
export interface PlaceInfo {
  readonly language: Language;
  readonly partner: string;
  readonly word?: { readonly range: Range; readonly text: string; readonly counterpart: string };
  /** The words of the parallel sentence. */
  readonly choices: readonly { readonly range: Range; readonly text: string; readonly isLinked: boolean }[];
}

export interface ListedCorrection {
  readonly label: string;
  readonly detail: string;
  /** For `duizhao.server.takeBack`. */
  readonly arguments: readonly unknown[];
}

export interface ListedTerm extends Sides<string> {
  readonly uses: readonly Location[];
  /** How many renderings the English term has. */
  readonly renderings: number;
  readonly isInGlossary: boolean;
}

export interface ConcordanceSide {
  /** That of the marked words, or of the sentences if none are marked. */
  readonly location: Location;
  /** The sentences, on one line. */
  readonly text: string;
  /** In `text`, in order. */
  readonly marks: readonly Span[];
}

export interface ConcordanceUse extends Sides<ConcordanceSide> {
  /** Only for a use in a memory: its file and unit. The locations are then those of the files' starts. */
  readonly origin?: string;
}

export interface Concordance {
  /** What was looked up, and its language. */
  readonly text: string;
  readonly language: Language;
  /** The commonest first. Last, with an empty text, come the uses that have no counterpart. */
  readonly renderings: readonly { readonly text: string; readonly uses: readonly ConcordanceUse[] }[];
  /** There are more uses than are given. */
  readonly isCutOff: boolean;
}

/** Edits of the translation, which hold for one version of it: null if it is not open. */
export interface Edits extends DocumentParams {
  readonly version: number | null;
  readonly edits: readonly TextEdit[];
}

/** In each text the words that differ are marked. */
export interface ListedMatch {
  readonly percent: number;
  /** The file and unit. */
  readonly origin: string;
  /** That, and what else is to be said of it, in the user's language. */
  readonly notes: readonly string[];
  /** The source now, the source then, and its translation. */
  readonly wanted: Marked;
  readonly original: Marked;
  readonly translation: Marked;
  readonly repaired?: Marked;
  /** What is offered, and the edit that puts it in, if the sentence is still to do. */
  readonly text: string;
  readonly edit?: TextEdit;
}

export interface Matches extends Omit<Edits, 'edits'> {
  /** The source sentence, and its language. */
  readonly source: string;
  readonly language: Language;
  /** The best first. */
  readonly matches: readonly ListedMatch[];
  readonly isLoading: boolean;
}

export interface NextPlace {
  readonly place: Location;
  /** What answers to it on the other side. */
  readonly other: Location;
}

/** Rows of the bitext view: replace `removed` rows from `start` on. Without `removed`, replace all. */
export interface ViewChange {
  readonly revision: number;
  /** The language of the original, which each row has first. */
  readonly source: Language;
  readonly start: number;
  readonly removed?: number;
  /** Each holds its number. Those after them move, and are for the view to number again. */
  readonly rows: readonly string[];
}

export interface ViewPlace extends DocumentParams {
  readonly bead: number;
  readonly language: Language;
  /** In the row's text. */
  readonly offset: number;
}

/** The URIs under which the two sides of a file's pair are shown. A container's are those of views. */
export interface Opened {
  readonly source: string;
  /** Null for a file that has no partner. */
  readonly translation: string | null;
}

/** A view of a container, as that is saved. */
export interface ViewText {
  readonly text: string;
  /** To be given back with an edited text. */
  readonly version: string;
  readonly isWritable: boolean;
  /** The id of each line's unit. */
  readonly units: readonly string[];
  /** The lines that cannot be changed, and those that are a tool's guess. */
  readonly locked: readonly number[];
  readonly drafts: readonly number[];
}

export const CursorNotification = new NotificationType<Cursor>('duizhao/cursor');
export const DecorationsNotification = new NotificationType<Decorations>('duizhao/decorations');
export const RisksNotification = new NotificationType<Risks>('duizhao/risks');
export const StatusNotification = new NotificationType<Status>('duizhao/status');

export const MemoryNotification = new NotificationType0('duizhao/memory');

export const StatusRequest = new RequestType<DocumentParams, Status | null, void>('duizhao/pair');
/** `step` moves that many pairs on or back first. */
export const ParallelRequest = new RequestType<PositionParams & { step?: number }, Parallel | null, void>(
  'duizhao/parallel',
);
export const PlaceRequest = new RequestType<Location, PlaceInfo | null, void>('duizhao/place');
export const CorrectionsRequest = new RequestType<DocumentParams, ListedCorrection[] | null, void>(
  'duizhao/corrections',
);
export const TermsRequest = new RequestType<DocumentParams, ListedTerm[] | null, void>('duizhao/terms');
/** Given a token, the server sends all that it has so far from time to time, as `ConcordanceProgress`. */
export const ConcordanceRequest = new RequestType<
  Location & { partialResultToken?: ProgressToken },
  Concordance | null,
  void
>('duizhao/concordance');
export const ConcordanceProgress = new ProgressType<Concordance>();
export const MatchesRequest = new RequestType<PositionParams, Matches | null, void>('duizhao/matches');
export const FillRequest = new RequestType<DocumentParams, (Edits & { unplaced: number }) | null, void>(
  'duizhao/fill',
);
export const NextRequest = new RequestType<
  PositionParams & { what: 'untranslated' | 'finding' },
  NextPlace | null,
  void
>('duizhao/next');
export const ExportRequest = new RequestType<
  DocumentParams & { format: 'tmx' | 'html'; target: string },
  string[] | null,
  void
>('duizhao/export');
export const ImportRequest = new RequestType<
  DocumentParams & { stem: string; overwrite: boolean },
  string[],
  void
>('duizhao/import');
export const ViewRequest = new RequestType<DocumentParams & { revision?: number }, ViewChange | null, void>(
  'duizhao/view',
);
export const DrawingRequest = new RequestType<DocumentParams & { bead: number }, Drawing | null, void>(
  'duizhao/drawing',
);
export const BeadRequest = new RequestType<PositionParams, number | null, void>('duizhao/bead');
export const LocateRequest = new RequestType<ViewPlace, Location | null, void>('duizhao/locate');

export const OpenRequest = new RequestType<DocumentParams, Opened, void>('duizhao/open');
export const ReadRequest = new RequestType<DocumentParams, ViewText, void>('duizhao/read');
export const SaveRequest = new RequestType<
  DocumentParams & Pick<ViewText, 'text' | 'version'>,
  ViewText,
  void
>('duizhao/save');

/** For `workspace/executeCommand`. */
export const SERVER_COMMANDS = {
  link: 'duizhao.server.link',
  pin: 'duizhao.server.pin',
  accept: 'duizhao.server.accept',
  takeBack: 'duizhao.server.takeBack',
  addTerm: 'duizhao.server.addTerm',
  setSource: 'duizhao.server.setSource',
} as const;

/** The client's commands that hovers and code actions name. Each takes a `Location`. */
export const CLIENT_COMMANDS = {
  goToCounterpart: 'duizhao.goToCounterpart',
  correctLink: 'duizhao.correctLink',
  addToGlossary: 'duizhao.addToGlossary',
} as const;
