// The slow source of findings: one pair's backlog of beads, reviewed in another thread. An answer is filed under its
// bead's content, in the reviews that it was asked for, so one that an edit or a setting has overtaken does no harm.
import type { Bead } from '../../align/bead';
import { bySide } from '../../text/types';
import type { Reviews } from '../reviews';
import type { Batch, Brief, Channel, UserWords } from './messages';

export interface Backlog {
  readonly beads: readonly Bead[];
  /** Where the answers go. */
  readonly reviews: Reviews;
  readonly brief: Brief;
  readonly words: UserWords;
}

/** In beads. Sending or receiving one batch holds the main thread for about a millisecond. */
const BATCH = 32;
/** Enough that the other thread does not run dry while this one is busy. */
const BATCHES_UNDER_WAY = 3;
/** In milliseconds. An idle thread is ended, which gives all its memory back. */
const IDLE = 3000;
/** A backlog that ends this many threads would end any number. */
const MOST_DEATHS = 3;

function contentOf(bead: Bead): Batch['beads'][number] {
  return bySide((language) =>
    bead[language].sentences.map(({ text, markup, block, opensBlock, packedTokens }) => ({
      text,
      markup,
      block,
      opensBlock,
      packedTokens,
    })),
  );
}

function isSame<Part extends object>(part: Part, other: Part | undefined): boolean {
  return (Object.keys(part) as (keyof Part)[]).every((key) => part[key] === other?.[key]);
}

export class ReviewThread {
  private channel: Channel | undefined;
  /** What the other thread has been told. */
  private told: Pick<Backlog, 'brief' | 'words'> | undefined;
  /** The batches that have been sent and not yet filed, oldest first. */
  private readonly underWay: Promise<void>[] = [];
  private idle: ReturnType<typeof setTimeout> | undefined;
  /** How many threads have died since the present backlog was taken up. */
  private deaths = 0;

  /** With nothing to open, as on a single core, it leaves every backlog as it is. */
  constructor(private open: (() => Channel) | undefined) {}

  /**
   * Resolves once every bead has its review. A thread that dies is replaced, and its beads are sent again; if that keeps
   * happening, they are left to the main thread. An abort stops the sending; what is under way is still filed.
   */
  async work(backlog: Backlog, signal: AbortSignal, onProgress?: (share: number) => void): Promise<void> {
    // What an earlier call left under way need not be sent twice.
    await Promise.all(this.underWay);
    signal.throwIfAborted();
    this.deaths = 0;
    for (let known = -1; this.open && known < this.deaths;) {
      known = this.deaths;
      await this.sendMissing(backlog, signal, onProgress);
    }
  }

  /** Takes a short backlog at once, unless it has enough to do. Beads that a dying thread has lost are not sent again. */
  offer(backlog: Backlog): Promise<unknown> | undefined {
    if (!this.open || this.underWay.length >= BATCHES_UNDER_WAY) return undefined;
    if (backlog.beads.length > 0) this.send(backlog.beads, backlog);
    return Promise.all(this.underWay);
  }

  close(): void {
    clearTimeout(this.idle);
    this.channel?.close();
    this.channel = this.told = undefined;
  }

  private async sendMissing(
    backlog: Backlog,
    signal: AbortSignal,
    onProgress?: (share: number) => void,
  ): Promise<void> {
    const { beads, reviews } = backlog;
    const { deaths } = this;
    for (let at = 0; at < beads.length; at += BATCH) {
      if (this.underWay.length >= BATCHES_UNDER_WAY) await this.underWay[0];
      signal.throwIfAborted();
      if (this.deaths > deaths) break;
      const batch = beads.slice(at, at + BATCH).filter((bead) => !reviews.peek(bead));
      if (batch.length) this.send(batch, backlog);
      onProgress?.(at / beads.length);
    }
    await Promise.all(this.underWay);
    signal.throwIfAborted();
  }

  private send(beads: readonly Bead[], { reviews, brief, words: own }: Backlog): void {
    clearTimeout(this.idle);
    const channel = (this.channel ??= this.open?.());
    if (!channel) return;
    const news = !isSame(own, this.told?.words)
      ? { brief, words: own }
      : isSame(brief, this.told?.brief)
        ? {}
        : { brief };
    const filed = channel
      .send({ ...news, beads: beads.map(contentOf) })
      .then((answers) => {
        answers.forEach(({ words, review }, at) => {
          beads[at].shelve(words);
          reviews.add(beads[at], review);
        });
      })
      .catch((error: unknown) => {
        // A thread that was closed, or whose death is known, fails the rest of its batches too.
        if (channel === this.channel) this.bury(error);
      })
      .finally(() => {
        void this.underWay.shift();
        if (this.underWay.length === 0 && this.channel) this.idle = setTimeout(() => this.close(), IDLE);
      });
    this.underWay.push(filed);
    this.told = { brief, words: own };
  }

  private bury(cause: unknown): void {
    this.close();
    if (++this.deaths < MOST_DEATHS) return;
    console.error('The review thread keeps failing, so this pair is checked without it.', cause);
    this.open = undefined;
  }
}
