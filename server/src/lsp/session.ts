// One open pair: it notices what has changed, analyses in the background, and drops work that an edit overtakes.
import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { beadAt, type Alignment } from '../align/alignment';
import type { Work } from '../align/work';
import type { Report } from '../checks/report';
import { difference } from '../text/spans';
import { LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import type { Engine } from '../workspace/engine';
import { InputError } from '../workspace/errors';
import { LivePair, sourceOf, type PairInput } from '../workspace/livePair';
import type { PairFiles } from '../workspace/pairing';
import { preview } from '../workspace/preview';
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

/** In milliseconds: the quiet after which a sentence no longer counts as being typed, and a survey is renewed. */
const TYPING_PAUSE = 3000;
const RENEWAL_PAUSE = 600;
/** A longer insertion is a paste. */
const LONGEST_KEYSTROKE = 16;
/** In sentences: a longer document shows the part in view before the whole is done. */
const LONG = 400;
const IN_VIEW = 40;

const isSameInput = (a: PairInput, b: PairInput): boolean =>
  (['settings', 'glossary', 'notes', 'field'] as const).every((key) => a[key] === b[key]) &&
  LANGUAGES.every((language) => a.texts[language] === b.texts[language]);

export class Session {
  state: PairState | undefined;
  failure: InputError | undefined;
  report: Report | undefined;
  /** From 0 to 1 while the analysis runs. */
  busy: number | undefined;
  cursor: { readonly language: Language; readonly range: Range } | undefined;

  private live: LivePair | undefined;
  private alignment: Alignment | undefined;
  private early: Alignment | undefined;
  private stamp = '';
  private run = 0;
  private typing: { readonly language: Language; readonly offset: number } | undefined;
  private timers: NodeJS.Timeout[] = [];
  private waiting: (() => void)[] = [];

  constructor(
    readonly files: PairFiles,
    private readonly host: SessionHost,
  ) {}

  /** Looks at the pair again, and starts over if anything has changed. */
  refresh(): void {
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
    if (before) this.noteEdit(before.input.texts, state);
    [this.state, this.stamp, this.failure] = [state, stamp, undefined];
    this.stop();
    void this.analyse(state);
  }

  /** An open document changes in place, so work on its old text must stop at once. */
  interruptIfEdited(): void {
    const { state } = this;
    if (state && LANGUAGES.some((language) => state.documents[language].version !== state.versions[language]))
      this.stop();
  }

  close(): void {
    this.stop();
    this.state = this.live = undefined;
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

  /** The bead that the translator is at. */
  focusIn(alignment: Alignment): number {
    const { cursor, state } = this;
    return (
      (cursor &&
        state &&
        beadAt(alignment, cursor.language, state.documents[cursor.language].offsetAt(cursor.range.start))
          ?.bead) ??
      0
    );
  }

  private snapshotOf(alignment: Alignment): Snapshot | undefined {
    return this.state && new Snapshot(alignment, this.state.documents, this.state.engine, this.state.input);
  }

  private preview(language: Language, offset: number): Alignment | undefined {
    if (!this.live || this.live.documents[language].sentences.length < LONG) return undefined;
    const starts = this.early?.documents[language].starts;
    // The ends of a preview are less sure than its middle.
    if (starts && offset >= starts[3] && offset < starts[starts.length - 3]) return this.early;
    return (this.early = preview(this.live, language, offset));
  }

  private noteEdit(before: Sides<string>, { input, documents }: PairState): void {
    const language = LANGUAGES.find((side) => before[side] !== input.texts[side]);
    if (!language) return;
    const text = input.texts[language];
    const { start, oldEnd, newEnd } = difference(before[language], text);
    const position = documents[language].positionAt(newEnd);
    this.cursor = { language, range: { start: position, end: position } };
    const isKeystroke =
      oldEnd === start && newEnd - start <= LONGEST_KEYSTROKE && language === otherLanguage(sourceOf(input));
    const isAtFullStop =
      /[.!?。！？…]["'”’」』)）]*\s*$/.test(text.slice(Math.max(0, newEnd - 4), newEnd)) ||
      /[.!?。！？]/.test(text.charAt(newEnd));
    this.typing = isKeystroke && !isAtFullStop ? { language, offset: newEnd } : undefined;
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
    this.host.onFailure(this, error);
  }

  private async analyse(state: PairState): Promise<void> {
    const { run } = this;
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
    try {
      if (this.live?.engine === state.engine) this.live.update(state.input);
      else this.live = new LivePair(state.engine, state.input);
      const { live } = this;
      this.wake();
      const alignment = await paced(live.align(), 0, 0.5);
      isCurrent();
      this.alignment = alignment;
      this.wake();
      const snapshot = new Snapshot(alignment, state.documents, state.engine, state.input);
      const typingIn = this.typing && beadAt(alignment, this.typing.language, this.typing.offset - 1)?.bead;
      if (live.unreviewed(alignment) > LONG) {
        const focus = this.focusIn(alignment);
        const part = await paced(
          live.check(alignment, { typingIn, within: { start: focus - IN_VIEW, end: focus + IN_VIEW } }),
          0.5,
          0.5,
        );
        isCurrent();
        this.busy = 0.5;
        this.host.onReport(this, snapshot, part);
      }
      const report = await paced(live.check(alignment, { typingIn }), 0.5, 1);
      isCurrent();
      [this.report, this.busy] = [report, undefined];
      this.wake();
      this.host.onReport(this, snapshot, report);
      this.whenQuiet(live, state);
    } catch (error) {
      if (!(error instanceof Overtaken)) this.fail(error);
    }
  }

  private whenQuiet(live: LivePair, state: PairState): void {
    const { run, typing } = this;
    const again = (): void => {
      if (run !== this.run) return;
      this.stop();
      void this.analyse(state);
    };
    const renew = (): void => {
      if (!live.hasDrifted) return;
      inSlices(live.renew(), { isOvertaken: () => run !== this.run }).then(again, (error: unknown) => {
        if (!(error instanceof Overtaken)) this.fail(error);
      });
    };
    const stopTyping = (): void => {
      this.typing = undefined;
      again();
    };
    this.timers.push(setTimeout(renew, RENEWAL_PAUSE));
    // A sentence that breaks off at the end of its line is unfinished however long the translator thinks.
    if (typing && !/^[\r\n]?$/.test(state.input.texts[typing.language].charAt(typing.offset)))
      this.timers.push(setTimeout(stopTyping, TYPING_PAUSE));
  }
}
