// What one alignment leaves for the next. It only saves time: the result is the same without it. It holds for one
// set of statistics and methods; after a change of glossary or corrections, `recut` the sentences affected.
import type { Alignment } from '../align/alignment';
import { Bead } from '../align/bead';
import type { Point } from '../align/sentences/chain';
import type { Step } from '../align/sentences/sentenceAligner';
import type { WordAlignment } from '../align/words/types';
import { commonEnds } from '../text/collections';
import { Passage } from '../text/passage';
import { partitionPoint } from '../text/spans';
import { bySide, LANGUAGES, type Sentence, type Sides, type Span } from '../text/types';

type Texts = Sides<readonly Sentence[]>;

/** The sentences between two anchors, with their beads. */
export interface Stretch {
  readonly sentences: Texts;
  /** What else its result depends on. */
  readonly setting: string;
  readonly steps: readonly Step[];
  readonly beads: readonly Bead[];
}

interface Layout {
  readonly texts: Texts;
  /** Where each stretch ends. */
  readonly ends: readonly Point[];
  readonly pins: readonly Point[];
}

/** How many stretches at each end of the documents are as they were. */
interface Untouched {
  readonly head: number;
  readonly tail: number;
}

const NOTHING = new Passage([]);

function isSameRun(cached: readonly Sentence[], all: readonly Sentence[], { start, end }: Span): boolean {
  return cached.length === end - start && cached.every((sentence, at) => sentence === all[start + at]);
}

export class AlignmentCache {
  /** Each by its first sentence. */
  private stretches = new Map<Sentence | undefined, Stretch>();
  private readonly beads = new WeakMap<Sentence, Bead>();
  private last:
    (Layout & Omit<Alignment, 'documents'> & { readonly stretches: readonly Stretch[] }) | undefined;

  untouched(texts: Texts, ends: readonly Point[], pins: readonly Point[]): Untouched {
    const { last } = this;
    let [head, tail] = [0, 0];
    if (!last) return { head, tail };
    const { en, zh } = bySide((language) => ({
      ...commonEnds(last.texts[language], texts[language]),
      growth: texts[language].length - last.texts[language].length,
    }));
    const isMoved = (now: Point, then: Point): boolean =>
      now.en === then.en + en.growth && now.zh === then.zh + zh.growth;
    // A pin that has come, gone or moved counts as an edit.
    const isKept = (now: Point, then: Point): boolean =>
      now.en < en.head && now.zh < zh.head ? now.en === then.en && now.zh === then.zh : isMoved(now, then);
    if (pins.length !== last.pins.length || !pins.every((pin, at) => isKept(pin, last.pins[at])))
      return { head, tail };
    const most = Math.min(ends.length, last.ends.length) - 1;
    for (; head < most; head++) {
      const [now, then] = [ends[head], last.ends[head]];
      if (now.en !== then.en || now.zh !== then.zh || now.en > en.head || now.zh > zh.head) break;
    }
    for (; head + tail < most; tail++) {
      const start = ends[ends.length - 2 - tail];
      if (
        !isMoved(start, last.ends[last.ends.length - 2 - tail]) ||
        start.en < texts.en.length - en.tail ||
        start.zh < texts.zh.length - zh.tail
      )
        break;
    }
    return { head, tail };
  }

  find(texts: Texts, range: Sides<Span>, setting: string): Stretch | undefined {
    const stretch = this.stretches.get(texts.en.at(range.en.start));
    return stretch?.setting === setting &&
      LANGUAGES.every((language) => isSameRun(stretch.sentences[language], texts[language], range[language]))
      ? stretch
      : undefined;
  }

  /** A bead whose sentences are unchanged keeps its word links. */
  add(
    texts: Texts,
    range: Sides<Span>,
    setting: string,
    steps: readonly Step[],
    alignWords: (bead: Sides<Passage>) => WordAlignment,
  ): Stretch {
    const at = { en: range.en.start, zh: range.zh.start };
    const beads = steps.map((step) => {
      const own = {
        en: { start: at.en, end: (at.en += step.en) },
        zh: { start: at.zh, end: (at.zh += step.zh) },
      };
      const key = step.en ? texts.en[own.en.start] : texts.zh[own.zh.start];
      const known = this.beads.get(key);
      if (
        known &&
        isSameRun(known.en.sentences, texts.en, own.en) &&
        isSameRun(known.zh.sentences, texts.zh, own.zh)
      )
        return known;
      const [en, zh] = LANGUAGES.map((language) =>
        step[language] ? new Passage(texts[language].slice(own[language].start, own[language].end)) : NOTHING,
      );
      const bead = new Bead(en, zh, alignWords);
      this.beads.set(key, bead);
      return bead;
    });
    const stretch = {
      sentences: bySide((language) => texts[language].slice(range[language].start, range[language].end)),
      setting,
      steps,
      beads,
    };
    this.stretches.set(texts.en.at(range.en.start), stretch);
    return stretch;
  }

  /** The whole alignment: the untouched ends of the last one, with `middle` between them. */
  join(layout: Layout, { head, tail }: Untouched, middle: readonly Stretch[]): Omit<Alignment, 'documents'> {
    const {
      stretches: before = [],
      beads: old = [],
      confidences: oldConfidences = new Float32Array(0),
      firsts: oldFirsts,
    } = this.last ?? {};
    const beadsBefore = (stretch: number): number => {
      const end = this.last?.ends[stretch - 1];
      if (!end || !oldFirsts) return 0;
      return partitionPoint(old.length, (bead) => oldFirsts.en[bead] < end.en || oldFirsts.zh[bead] < end.zh);
    };
    const [start, end] = [beadsBefore(head), beadsBefore(before.length - tail)];
    const steps = middle.flatMap((stretch) => stretch.steps);
    const beads = old.slice(0, start).concat(
      middle.flatMap((stretch) => stretch.beads),
      old.slice(end),
    );
    const confidences = new Float32Array(beads.length);
    confidences.set(oldConfidences.subarray(0, start));
    confidences.set(
      steps.map((step) => step.confidence),
      start,
    );
    confidences.set(oldConfidences.subarray(end), start + steps.length);
    const firsts = bySide((language) => {
      const own = new Int32Array(beads.length + 1);
      const former = oldFirsts?.[language] ?? own;
      own.set(former.subarray(0, start + 1));
      let at = start;
      for (const step of steps) own[at + 1] = own[at++] + step[language];
      for (let from = end; at < beads.length; from++)
        own[at + 1] = own[at++] + former[from + 1] - former[from];
      return own;
    });
    const stretches = before.slice(0, head).concat(middle, before.slice(before.length - tail));
    this.last = { ...layout, stretches, beads, confidences, firsts };
    // Stretches that edits have replaced are swept out now and then.
    if (this.stretches.size > 1.05 * stretches.length + 8)
      this.stretches = new Map(stretches.map((stretch) => [stretch.sentences.en.at(0), stretch]));
    return { beads, confidences, firsts };
  }
}
