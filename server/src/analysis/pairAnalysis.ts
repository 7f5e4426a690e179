// Keeps one open pair's results up to date in the background, and drops the work that an edit overtakes.
// The quick source of findings is this thread, the slow one another; each report merges what both have by then.
import { beadAt, type Alignment } from '../align/alignment';
import type { Language } from '../text/types';
import type { Engine } from './engine';
import type { PairInput } from './input';
import { LivePair } from './livePair';
import { preview } from './preview';
import type { Report } from './report';
import { inSlices } from './slices';
import { ReviewThread, type Backlog } from './threads/reviewThread';
import { reviewTogether, WORTH_A_THREAD } from './threads/together';
import { TypedPair, type Cursor } from './typing/typedPair';

export type Phase =
  /** The text has changed or gone, so nothing may be said of it. */
  | { readonly name: 'stopped' }
  | { readonly name: 'aligning'; preview?: Alignment }
  | { readonly name: 'checking'; readonly alignment: Alignment }
  | { readonly name: 'ready'; readonly alignment: Alignment; readonly report: Report };

export interface AnalysisEvents {
  onPhase(): void;
  onProgress(): void;
  /** Before the phase is `ready`, a report lacks the beads that the slow source has not reached. */
  onReport(report: Report): void;
  onCrash(error: unknown): void;
}

/** In milliseconds: the quiet after which a sentence that seems finished is checked, and a survey is renewed. */
const TYPING_PAUSE = 2000;
const RENEWAL_PAUSE = 600;
/** The quiet after which any change renews the survey. It grows with the text, as the work does. */
const REST = { least: 5000, forEachBead: 20 };
/** In sentences: a longer document shows the part in view before the whole is done. */
const LONG = 400;
const IN_VIEW = 40;
/** In beads: how much of a backlog is done between two reports. */
const INSTALMENT = 2000;

/** Given as the reason, since the default one takes a stack trace at every keystroke. */
const STOPPED = new Error('The analysis was stopped.');

export class PairAnalysis {
  phase: Phase = { name: 'stopped' };
  /** From 0 to 1 while work that takes more than one slice runs. */
  busy: number | undefined;
  readonly pair: TypedPair;

  private readonly thread: ReviewThread;
  private run = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    engine: Engine,
    input: PairInput,
    private readonly events: AnalysisEvents,
  ) {
    this.pair = new TypedPair(new LivePair(engine, input));
    this.thread = new ReviewThread(engine.parts.openThread);
  }

  /** Drops the work that is under way, and analyses again. */
  restart(): void {
    this.stop();
    this.enter({ name: 'aligning' });
    this.inBackground((signal) => this.analyse(signal));
  }

  stop(): void {
    this.run.abort(STOPPED);
    this.run = new AbortController();
    clearTimeout(this.timer);
    [this.phase, this.busy] = [{ name: 'stopped' }, undefined];
  }

  close(): void {
    this.stop();
    this.thread.close();
  }

  /** A sentence that the cursor has left is checked. */
  moveCursor(cursor: Cursor): void {
    const { pair, phase } = this;
    if (pair.moveCursor(cursor) || (phase.name === 'ready' && pair.outdates(phase.report))) this.restart();
  }

  /** Ends the typing, for whatever needs the text as it would be read afresh. */
  putDown(): void {
    if (this.pair.putDown()) this.restart();
  }

  /** The alignment if there is one; or, while a book is being read, one that is right near a place. */
  alignmentNear(place?: { language: Language; offset: number }): Alignment | undefined {
    const { phase, pair } = this;
    if (phase.name === 'stopped') return undefined;
    if (phase.name !== 'aligning') return phase.alignment;
    if (!place || pair.documents.en.groups || pair.documents[place.language].sentences.length < LONG)
      return undefined;
    const starts = phase.preview?.documents[place.language].starts;
    // The ends of a preview are less sure than its middle.
    if (starts && place.offset >= starts[3] && place.offset < starts[starts.length - 3]) return phase.preview;
    return (phase.preview = preview(pair, place.language, place.offset));
  }

  /** The bead that the translator is at. */
  focusIn(alignment: Alignment): number {
    const { cursor } = this.pair;
    return (cursor && beadAt(alignment, cursor.language, cursor.start)?.bead) ?? 0;
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.events.onPhase();
  }

  private inBackground(task: (signal: AbortSignal) => Promise<void>): void {
    const { signal } = this.run;
    task(signal).catch((error: unknown) => {
      if (!signal.aborted) this.events.onCrash(error);
    });
  }

  private progress(from: number, to: number): (share: number) => void {
    return (share) => {
      this.busy = from + share * (to - from);
      this.events.onProgress();
    };
  }

  private async analyse(signal: AbortSignal): Promise<void> {
    const { pair } = this;
    const alignment = await inSlices(pair.align(), signal, this.progress(0, 0.5));
    signal.throwIfAborted();
    this.enter({ name: 'checking', alignment });
    const backlog = pair.live.backlogOf(alignment);
    if (backlog.beads.length > WORTH_A_THREAD) await this.reportInInstalments(alignment, backlog, signal);
    const report = await inSlices(pair.check(alignment), signal, this.progress(this.busy ?? 0.5, 1));
    signal.throwIfAborted();
    this.busy = undefined;
    this.enter({ name: 'ready', alignment, report });
    this.events.onReport(report);
    if (pair.outdates(report)) this.restart();
    else if (pair.hasHand) this.timer = setTimeout(() => this.onPause(), TYPING_PAUSE);
    else this.timer = setTimeout(() => this.onQuiet(report), RENEWAL_PAUSE);
  }

  /** The part in view is reviewed here and reported at once; the rest follows, shared with the other thread. */
  private async reportInInstalments(
    alignment: Alignment,
    backlog: Backlog,
    signal: AbortSignal,
  ): Promise<void> {
    const { beads } = backlog;
    const shareAt = (at: number): number => 0.5 + (0.5 * Math.min(at, beads.length)) / beads.length;
    for (let at = 0; at < beads.length; at += INSTALMENT) {
      const focus = this.focusIn(alignment);
      const part = await inSlices(
        this.pair.check(alignment, { start: focus - IN_VIEW, end: focus + IN_VIEW }),
        signal,
      );
      signal.throwIfAborted();
      this.busy = shareAt(at);
      this.events.onReport(part);
      const instalment = beads.slice(at, at + INSTALMENT);
      const progress = this.progress(shareAt(at), shareAt(at + INSTALMENT));
      await reviewTogether(this.pair.live, this.thread, { ...backlog, beads: instalment }, signal, progress);
    }
  }

  private onPause(): void {
    if (this.pair.pause()) this.restart();
  }

  /** A text that is ready for delivery must come to read as the command, which surveys it afresh, will read it. */
  private onQuiet({ isDraft, alignment }: Report): void {
    const { live } = this.pair;
    const renew = (): void => this.inBackground((signal) => this.renew(signal));
    if (live.hasDrifted) renew();
    else if (!isDraft && !live.isAsSurveyed)
      this.timer = setTimeout(renew, Math.max(REST.least, REST.forEachBead * alignment.beads.length));
  }

  private async renew(signal: AbortSignal): Promise<void> {
    const { pair } = this;
    const backlog = await inSlices(pair.live.prepareRenewal(), signal);
    if (backlog.beads.length > WORTH_A_THREAD) await this.thread.work(backlog, signal);
    await inSlices(pair.renew(), signal);
    signal.throwIfAborted();
    this.restart();
  }
}
