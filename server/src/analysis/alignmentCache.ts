// What one alignment leaves for the next, keyed by content. It only saves time: the result is the same without it. It
// holds for one set of statistics and methods; a change of glossary or corrections renews the sentences affected.
import type { Alignment } from '../align/alignment';
import { Bead, beadKey } from '../align/bead';
import type { Point } from '../align/sentences/chain';
import type { Step } from '../align/sentences/sentenceAligner';
import type { WordAlignment } from '../align/words/types';
import { hashText, mixHashes } from '../text/characters';
import { commonEnds, isWorthSweeping, keepOnly, obtain, spliced, splicedTotals } from '../text/collections';
import { Passage } from '../text/passage';
import { bySide, LANGUAGES, type Sentence, type Sides } from '../text/types';

export type Texts = Sides<readonly Sentence[]>;

export type WordLinker = (bead: Sides<Passage>) => WordAlignment;

/** The sentences between two cuts. */
export interface Stretch {
  readonly sentences: Texts;
  /** What else its result depends on. */
  readonly setting: string;
}

export interface AlignedStretch extends Stretch {
  readonly steps: readonly Step[];
  readonly beads: readonly Bead[];
}

function hashOf({ sentences, setting }: Stretch): number {
  let hash = hashText(setting);
  for (const language of LANGUAGES) for (const { id } of sentences[language]) hash = mixHashes(hash, id);
  return hash;
}

function isSame(one: Stretch, other: Stretch): boolean {
  const isSameRun = (own: readonly Sentence[], theirs: readonly Sentence[]): boolean =>
    own.length === theirs.length && own.every(({ id }, at) => id === theirs[at].id);
  return (
    one.setting === other.setting &&
    LANGUAGES.every((language) => isSameRun(one.sentences[language], other.sentences[language]))
  );
}

type Beads = Omit<Alignment, 'documents'>;

/** The latest whole result. */
interface Joined extends Beads {
  readonly texts: Texts;
  readonly ends: readonly Point[];
  readonly stretches: readonly AlignedStretch[];
  /** Those of the stretches, and the number of beads before each. */
  readonly settings: readonly string[];
  readonly beadsBefore: Int32Array;
}

const NOTHING: Joined = {
  texts: { en: [], zh: [] },
  ends: [],
  stretches: [],
  settings: [],
  beadsBefore: new Int32Array(1),
  beads: [],
  confidences: new Float32Array(0),
  firsts: bySide(() => new Int32Array(1)),
};

const ORIGIN: Point = { en: 0, zh: 0 };

export class AlignmentCache {
  private latest = NOTHING;
  private readonly stretches = new Map<number, AlignedStretch>();
  private readonly beads = new Map<string, Bead>();

  /** Finds the stretches before and after all that has changed, with no look at their sentences. */
  finderByPlace(
    texts: Texts,
    count: number,
  ): (number: number, from: Point, to: Point, setting: string) => AlignedStretch | undefined {
    const { latest } = this;
    const { en, zh } = bySide((language) => {
      const { head, tail } = commonEnds(latest.texts[language], texts[language]);
      const { length } = texts[language];
      return { head, tailStart: length - tail, growth: length - latest.texts[language].length };
    });
    const wasAt = (number: number, now: Point, isInTail: boolean): boolean => {
      const then = number < 0 ? ORIGIN : latest.ends[number];
      return (
        now.en === then.en + (isInTail ? en.growth : 0) && now.zh === then.zh + (isInTail ? zh.growth : 0)
      );
    };
    const find = (
      former: number,
      from: Point,
      to: Point,
      setting: string,
      isInTail: boolean,
    ): AlignedStretch | undefined =>
      latest.settings[former] === setting && wasAt(former - 1, from, isInTail) && wasAt(former, to, isInTail)
        ? latest.stretches[former]
        : undefined;
    return (number, from, to, setting) =>
      (to.en <= en.head && to.zh <= zh.head ? find(number, from, to, setting, false) : undefined) ??
      (from.en >= en.tailStart && from.zh >= zh.tailStart
        ? find(number - count + latest.ends.length, from, to, setting, true)
        : undefined);
  }

  find(stretch: Stretch): AlignedStretch | undefined {
    const known = this.stretches.get(hashOf(stretch));
    return known && isSame(known, stretch) ? known : undefined;
  }

  add(stretch: Stretch, steps: readonly Step[], linkWords: WordLinker): AlignedStretch {
    const next = { en: 0, zh: 0 };
    const beads = steps.map((step) =>
      this.beadOf(
        bySide((language) =>
          stretch.sentences[language].slice(next[language], (next[language] += step[language])),
        ),
        linkWords,
      ),
    );
    const aligned = { ...stretch, steps, beads };
    this.stretches.set(hashOf(stretch), aligned);
    return aligned;
  }

  /** A bead whose sentences are unchanged keeps its word links. */
  beadOf(sentences: Texts, linkWords: WordLinker): Bead {
    const { en, zh } = sentences;
    return obtain(
      this.beads,
      beadKey(sentences),
      () => new Bead(new Passage(en), new Passage(zh), linkWords),
    );
  }

  /** The beads of all the stretches of two texts, spliced into those of the last. */
  join(texts: Texts, ends: readonly Point[], stretches: readonly AlignedStretch[]): Beads {
    const { latest } = this;
    const common = commonEnds(latest.stretches, stretches);
    const gone = { start: common.head, end: latest.stretches.length - common.tail };
    const changed = stretches.slice(common.head, stretches.length - common.tail);
    const replaced = { start: latest.beadsBefore[gone.start], end: latest.beadsBefore[gone.end] };
    const steps = changed.flatMap((stretch) => stretch.steps);
    const joined = {
      beads: latest.beads.slice(0, replaced.start).concat(
        changed.flatMap(({ beads }) => beads),
        latest.beads.slice(replaced.end),
      ),
      confidences: spliced(
        latest.confidences,
        replaced,
        steps.map(({ confidence }) => confidence),
      ),
      firsts: bySide((side) =>
        splicedTotals(
          latest.firsts[side],
          replaced,
          steps.map((step) => step[side]),
        ),
      ),
    };
    this.latest = {
      ...joined,
      texts,
      ends,
      stretches,
      settings: latest.settings.slice(0, gone.start).concat(
        changed.map(({ setting }) => setting),
        latest.settings.slice(gone.end),
      ),
      beadsBefore: splicedTotals(
        latest.beadsBefore,
        gone,
        changed.map(({ beads }) => beads.length),
      ),
    };
    this.sweep(stretches, joined.beads);
    return joined;
  }

  /** Drops what edits have replaced, now and then. */
  private sweep(stretches: readonly AlignedStretch[], beads: readonly Bead[]): void {
    if (isWorthSweeping(this.stretches.size, stretches.length))
      keepOnly(this.stretches, stretches.map(hashOf));
    if (isWorthSweeping(this.beads.size, beads.length))
      keepOnly(
        this.beads,
        beads.map(({ key }) => key),
      );
  }
}
