// One open pair: it notices what has changed, analyses in the background, and drops work that an edit overtakes.
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { beadAt, type Alignment } from '../align/alignment';
import type { Engine } from '../analysis/engine';
import { isSameInput, type PairInput } from '../analysis/input';
import { LivePair } from '../analysis/livePair';
import { preview } from '../analysis/preview';
import type { Entry, Report } from '../analysis/report';
import { TypedPair } from '../analysis/typing/typedPair';
import { InputError } from '../project/errors';
import type { PairFiles } from '../project/pairing';
import { LANGUAGES, type Language, type Sides } from '../text/types';
import { finish, type Work } from '../text/work';
import { inSlices, Overtaken } from './scheduler';
import { Snapshot } from './snapshot';

/** A pair as it stands now. */
export interface PairState {
  readonly documents: Sides<TextDocument>;
  readonly versions: Sides<number>;
  readonly engine: Engine;
  readonly input: PairInput;
  readonly problems: readonly InputError[];
}

export interface SessionHost {
  /** Throws an `InputError` for a pair that cannot be analysed. */
  read(files: PairFiles): PairState;
  onReport(session: Session, snapshot: Snapshot, report: Report): void;
  onProgress(session: Session): void;
  onFailure(session: Session, error: unknown): void;
}

/** In milliseconds: the quiet after which a sentence that seems finished is checked, and a survey is renewed. */
const TYPING_PAUSE = 2000;
const RENEWAL_PAUSE = 600;
/** In sentences: a longer document shows the part in view before the whole is done. */
const LONG = 400;
const IN_VIEW = 40;

export class Session {
  state: PairState | undefined;
  failure: InputError | undefined;
  report: Report | undefined;
  /** From 0 to 1 while the analysis runs. */
  busy: number | undefined;

  private pair: TypedPair | undefined;
  /** The pair made Duizhao itself fail. It would again, so it is left alone until it is edited. */
  private hasCrashed = false;
  private alignment: Alignment | undefined;
  private early: Alignment | undefined;
  private stamp = '';
  private run = 0;
  private timers: NodeJS.Timeout[] = [];
  private waiting: (() => void)[] = [];

  constructor(
    readonly files: PairFiles,
    private readonly host: SessionHost,
  ) {}

  /** Looks at the pair again, and starts over if anything has changed. */
  refresh(): void {
    if (this.hasCrashed) return;
    let state: PairState;
    try {
      state = this.host.read(this.files);
    } catch (error) {
      if (error instanceof InputError && error.message === this.failure?.message) return;
      this.fail(error);
      return;
    }
    const before = this.state;
    const stamp = JSON.stringify([
      LANGUAGES.map((language) => [state.documents[language].uri, state.documents[language].version]),
      state.problems.map(String),
    ]);
    if (before?.engine === state.engine && isSameInput(before.input, state.input) && stamp === this.stamp)
      return;
    [this.state, this.stamp, this.failure] = [state, stamp, undefined];
    this.restart(() => {
      const isEdited = LANGUAGES.some(
        (language) =>
          before?.documents[language] === state.documents[language] &&
          before.versions[language] !== state.versions[language],
      );
      if (this.pair?.live.engine === state.engine) this.pair.update(state.input, isEdited);
      else this.pair = new TypedPair(new LivePair(state.engine, state.input));
    });
  }

  get cursor(): { readonly language: Language; readonly range: Range } | undefined {
    const { pair, state } = this;
    if (!pair?.cursor || !state) return undefined;
    const { language, start, end } = pair.cursor;
    const document = state.documents[language];
    return { language, range: { start: document.positionAt(start), end: document.positionAt(end) } };
  }

  get beadInHand(): number | undefined {
    return this.pair?.beadInHand;
  }

  /** A sentence that the cursor has left is checked. */
  moveCursor(language: Language, range: Range): void {
    const { pair, state, report } = this;
    if (!pair || !state) return;
    const [start, end] = [range.start, range.end].map((place) => state.documents[language].offsetAt(place));
    if (pair.moveCursor({ language, start, end }) || (report && pair.outdates(report))) this.restart();
  }

  /** Ends the typing, for whatever needs the text as it would be read afresh. */
  putDown(): void {
    if (this.pair?.putDown()) this.restart();
  }

  /** An open document changes in place, so work on its old text must stop at once. */
  interruptIfEdited(): void {
    const { state } = this;
    this.hasCrashed = false;
    if (state && LANGUAGES.some((language) => state.documents[language].version !== state.versions[language]))
      this.stop();
  }

  close(): void {
    this.stop();
    this.state = this.pair = undefined;
    this.wake();
  }

  /** The current alignment. Given a place, one that is right near it will do while a book is being read. */
  async snapshot(near?: { language: Language; offset: number }): Promise<Snapshot | undefined> {
    while (this.state && !this.alignment) {
      const early = near && this.preview(near.language, near.offset);
      if (early) return this.snapshotOf(early);
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
    return this.alignment && this.snapshotOf(this.alignment);
  }

  async reported(): Promise<Session['current']> {
    while (this.state && !this.report) await new Promise<void>((resolve) => this.waiting.push(resolve));
    return this.current;
  }

  get current(): { snapshot: Snapshot; report: Report } | undefined {
    const snapshot = this.report && this.snapshotOf(this.report.alignment);
    return snapshot && this.report && { snapshot, report: this.report };
  }

  /** The report with what only the gate for delivery finds, so that the translator can accept that too. */
  get reportWithGate(): Report | undefined {
    const { pair, report } = this;
    if (!pair || !report || pair.hasHand) return report;
    const final = finish(pair.live.check(report.alignment, { isFinal: true }));
    const isNew = ({ remark, first }: Entry): boolean =>
      remark.code === 'untranslated' &&
      !report.entries.some(
        (each) =>
          each.first === first &&
          each.remark.code === remark.code &&
          each.remark.place.start === remark.place.start,
      );
    return {
      ...report,
      entries: [...report.entries, ...final.entries.filter(isNew)],
      accepted: final.accepted,
    };
  }

  /** The bead that the translator is at. */
  focusIn(alignment: Alignment): number {
    const cursor = this.pair?.cursor;
    return (cursor && beadAt(alignment, cursor.language, cursor.start)?.bead) ?? 0;
  }

  private snapshotOf(alignment: Alignment): Snapshot | undefined {
    return this.state && new Snapshot(alignment, this.state.documents, this.state.engine, this.state.input);
  }

  private preview(language: Language, offset: number): Alignment | undefined {
    if (!this.pair || this.pair.documents[language].sentences.length < LONG) return undefined;
    const starts = this.early?.documents[language].starts;
    // The ends of a preview are less sure than its middle.
    if (starts && offset >= starts[3] && offset < starts[starts.length - 3]) return this.early;
    return (this.early = preview(this.pair, language, offset));
  }

  /** Drops the work that is under way, makes a change, and analyses again. */
  private restart(change?: () => void): void {
    this.stop();
    this.analyse(change).catch((error: unknown) => {
      if (!(error instanceof Overtaken)) this.fail(error);
    });
  }

  private stop(): void {
    this.run++;
    this.timers.splice(0).forEach(clearTimeout);
    this.alignment = this.early = this.report = this.busy = undefined;
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private fail(error: unknown): void {
    this.close();
    this.failure = error instanceof InputError ? error : undefined;
    this.hasCrashed = !this.failure;
    this.host.onFailure(this, error);
  }

  private async analyse(change?: () => void): Promise<void> {
    change?.();
    const { run, pair, state } = this;
    if (!pair || !state) return;
    const paced = <Result>(work: Work<Result>, from: number, to: number): Promise<Result> =>
      inSlices(work, {
        isOvertaken: () => run !== this.run,
        onProgress: (share) => {
          this.busy = from + share * (to - from);
          this.host.onProgress(this);
        },
      });
    const isCurrent = (): void => {
      if (run !== this.run) throw new Overtaken();
    };
    this.wake();
    const alignment = await paced(pair.align(), 0, 0.5);
    isCurrent();
    this.alignment = alignment;
    this.wake();
    const snapshot = new Snapshot(alignment, state.documents, state.engine, state.input);
    if (pair.live.unreviewed(alignment) > LONG) {
      const focus = this.focusIn(alignment);
      const inView = { start: focus - IN_VIEW, end: focus + IN_VIEW };
      const part = await paced(pair.check(alignment, inView), 0.5, 0.5);
      isCurrent();
      this.busy = 0.5;
      this.host.onReport(this, snapshot, part);
    }
    const report = await paced(pair.check(alignment), 0.5, 1);
    isCurrent();
    [this.report, this.busy] = [report, undefined];
    this.wake();
    this.host.onReport(this, snapshot, report);
    if (pair.outdates(report)) this.restart();
    else this.whenQuiet(pair);
  }

  private whenQuiet(pair: TypedPair): void {
    const { run } = this;
    const isOvertaken = (): boolean => run !== this.run;
    const pause = (): void => {
      if (pair.pause()) this.restart();
    };
    const renew = (): void => {
      if (!pair.live.hasDrifted) return;
      inSlices(pair.renew(), { isOvertaken }).then(
        () => {
          if (!isOvertaken()) this.restart();
        },
        (error: unknown) => {
          if (!(error instanceof Overtaken)) this.fail(error);
        },
      );
    };
    this.timers.push(pair.hasHand ? setTimeout(pause, TYPING_PAUSE) : setTimeout(renew, RENEWAL_PAUSE));
  }
}
