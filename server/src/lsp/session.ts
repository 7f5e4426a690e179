// One open pair, as the protocol sees it: it notices what has changed, and hands that to the analysis.
import type { Position, Range } from 'vscode-languageserver';
import type { Alignment } from '../align/alignment';
import { isSameInput } from '../analysis/input';
import { PairAnalysis } from '../analysis/pairAnalysis';
import type { Report } from '../analysis/report';
import { languageAt } from '../documents/grouping';
import { JobWords } from '../memory/jobWords';
import { InputError } from '../project/errors';
import type { LoadedPair } from '../project/loader';
import type { PairFiles } from '../project/pairing';
import { bySide, LANGUAGES, type Language } from '../text/types';
import { Snapshot } from './snapshot';

export interface SessionHost {
  /** Throws an `InputError` for a pair that cannot be analysed. */
  read(files: PairFiles): LoadedPair;
  onReport(session: Session, snapshot: Snapshot, report: Report): void;
  onProgress(session: Session): void;
  onFailure(session: Session, error: unknown): void;
}

interface Open {
  readonly name: 'open';
  readonly state: LoadedPair;
  /** What must be published anew if it changes, although the input has not. */
  readonly stamp: string;
  readonly analysis: PairAnalysis;
}

type Status =
  | { readonly name: 'closed' }
  | Open
  | { readonly name: 'unreadable'; readonly failure: InputError }
  /** The pair made Duizhao itself fail. It would again, so it is left alone until it is edited. */
  | { readonly name: 'crashed' };

function stampOf({ documents, versions, problems }: LoadedPair): string {
  return JSON.stringify([documents.en.uri, documents.zh.uri, versions, problems.map(String)]);
}

function isEditedInEditor(before: LoadedPair, after: LoadedPair): boolean {
  return LANGUAGES.some(
    (side) =>
      before.documents[side] === after.documents[side] && before.versions[side] !== after.versions[side],
  );
}

export class Session {
  readonly words = bySide((language) => new JobWords(language));
  private status: Status = { name: 'closed' };
  private readonly waiting: (() => void)[] = [];

  constructor(
    readonly files: PairFiles,
    private readonly host: SessionHost,
  ) {}

  get state(): LoadedPair | undefined {
    return this.open?.state;
  }

  get failure(): InputError | undefined {
    return this.status.name === 'unreadable' ? this.status.failure : undefined;
  }

  /** Only once it is whole. */
  get report(): Report | undefined {
    const phase = this.open?.analysis.phase;
    return phase?.name === 'ready' ? phase.report : undefined;
  }

  /** From 0 to 1 while the analysis runs. */
  get busy(): number | undefined {
    return this.open?.analysis.busy;
  }

  get current(): { snapshot: Snapshot; report: Report } | undefined {
    const { report, state } = this;
    return report && state && { snapshot: snapshotOf(report.alignment, state), report };
  }

  get reportWithGate(): Report | undefined {
    return this.report && this.open?.analysis.pair.withGate(this.report);
  }

  get cursor(): { readonly language: Language; readonly range: Range } | undefined {
    const { open } = this;
    if (!open?.analysis.pair.cursor) return undefined;
    const { language, start, end } = open.analysis.pair.cursor;
    const document = open.state.documents[language];
    return { language, range: { start: document.positionAt(start), end: document.positionAt(end) } };
  }

  get beadInHand(): number | undefined {
    return this.open?.analysis.pair.beadInHand;
  }

  /** The bead that the translator is at. */
  focusIn(alignment: Alignment): number {
    return this.open?.analysis.focusIn(alignment) ?? 0;
  }

  /** The side that a place is on: that of its file, unless the file has both. */
  languageAt(position: Position, ofFile: Language): Language {
    const { open } = this;
    if (!open || open.state.documents.en !== open.state.documents.zh) return ofFile;
    return languageAt(open.analysis.pair.documents, open.state.documents.en.offsetAt(position));
  }

  /** Looks at the pair again, and starts over if anything has changed. */
  refresh(): void {
    if (this.status.name === 'crashed') return;
    try {
      this.take(this.host.read(this.files));
    } catch (error) {
      if (!(error instanceof InputError && error.message === this.failure?.message)) this.fail(error);
    }
  }

  moveCursor(language: Language, range: Range): void {
    const { open } = this;
    if (!open) return;
    const [start, end] = [range.start, range.end].map((place) =>
      open.state.documents[language].offsetAt(place),
    );
    open.analysis.moveCursor({ language, start, end });
  }

  putDown(): void {
    this.open?.analysis.putDown();
  }

  /** An open document changes in place, so work on its old text must stop at once. */
  interruptIfEdited(): void {
    if (this.status.name === 'crashed') this.status = { name: 'closed' };
    if (this.status.name !== 'open') return;
    const { documents, versions } = this.status.state;
    if (LANGUAGES.some((side) => documents[side].version !== versions[side])) this.status.analysis.stop();
  }

  close(): void {
    this.leaveFor({ name: 'closed' });
  }

  /** The current alignment. Given a place, one that is right near it will do while a book is being read. */
  async snapshot(near?: { language: Language; offset: number }): Promise<Snapshot | undefined> {
    for (let open = this.open; open; open = this.open) {
      const alignment = open.analysis.alignmentNear(near);
      if (alignment) return snapshotOf(alignment, open.state);
      await this.nextPhase();
    }
    return undefined;
  }

  async reported(): Promise<Session['current']> {
    while (this.open && !this.report) await this.nextPhase();
    return this.current;
  }

  private get open(): Open | undefined {
    return this.status.name === 'open' ? this.status : undefined;
  }

  private take(state: LoadedPair): void {
    const stamp = stampOf(state);
    const before = this.open?.state.engine === state.engine ? this.open : undefined;
    if (before?.stamp === stamp && isSameInput(before.state.input, state.input)) return;
    if (before) before.analysis.pair.update(state.input, isEditedInEditor(before.state, state));
    else this.open?.analysis.close();
    const analysis = before?.analysis ?? this.analysisOf(state);
    this.status = { name: 'open', state, stamp, analysis };
    analysis.restart();
  }

  private analysisOf({ engine, input }: LoadedPair): PairAnalysis {
    return new PairAnalysis(engine, input, {
      onPhase: () => this.wake(),
      onProgress: () => this.host.onProgress(this),
      onReport: (report) => {
        if (this.state) this.host.onReport(this, snapshotOf(report.alignment, this.state), report);
      },
      onCrash: (error) => this.fail(error),
    });
  }

  private fail(error: unknown): void {
    this.leaveFor(error instanceof InputError ? { name: 'unreadable', failure: error } : { name: 'crashed' });
    this.host.onFailure(this, error);
  }

  private leaveFor(status: Status): void {
    this.open?.analysis.close();
    this.status = status;
    this.wake();
  }

  private nextPhase(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}

function snapshotOf(alignment: Alignment, { documents, engine, input }: LoadedPair): Snapshot {
  return new Snapshot(alignment, documents, engine, input);
}
