// An anchor is a place where a bead surely starts, known by the sentences on both hands of it in both
// texts. Stretches between anchors are aligned apart, so an edit costs only its own stretch; an edit beside
// an anchor dissolves it.
import { heaviestChain, type Point } from '../align/sentences/chain';
import type { Step } from '../align/sentences/sentenceAligner';
import { mixHashes } from '../text/characters';
import { commonEnds, NumberIndex, obtain, spliced } from '../text/collections';
import { indexesOf } from '../text/spans';
import { bySide, type Language, type Sentence, type Sides } from '../text/types';

export type Anchors = readonly Sides<number>[];

/** A stretch that has grown long takes a less sure anchor, since each edit aligns all of it again. */
const LEAST_CONFIDENCE = { short: 0.999, long: 0.995 };
/** In beads. */
export const ANCHOR_SPACING = 5;
const LONG_STRETCH = 8;
/** In characters: short sentences such as "Yes." recur by chance. */
const LEAST_CONTEXT = 24;
/** A pin frees this many sentences round it to be aligned anew. */
const PIN_REACH = 6;

function keyAt(sentences: readonly Sentence[], index: number): number {
  return mixHashes(sentences[index - 1].hash, sentences[index].hash);
}

/** The anchors that the steps from `origin` onward offer. */
export function chooseAnchors(
  texts: Sides<readonly Sentence[]>,
  origin: Point,
  steps: readonly Step[],
): Sides<number>[] {
  const anchors: Sides<number>[] = [];
  const at = { ...origin };
  const isMatch = (step: Step | undefined): boolean => step !== undefined && step.en > 0 && step.zh > 0;
  let last = 0;
  steps.forEach((step, index) => {
    const isSure =
      index - last >= ANCHOR_SPACING &&
      step.startConfidence >= LEAST_CONFIDENCE[index - last < LONG_STRETCH ? 'short' : 'long'] &&
      [-2, -1, 1, 2].every((by) => isMatch(steps.at(index + by)));
    if (isSure && texts.en[at.en - 1].text.length + texts.en[at.en].text.length >= LEAST_CONTEXT) {
      anchors.push(bySide((language) => keyAt(texts[language], at[language])));
      last = index;
    }
    at.en += step.en;
    at.zh += step.zh;
  });
  return anchors;
}

/** For each anchor its places in one text, as a list threaded through the sentences. */
interface Places {
  readonly first: Int32Array;
  readonly count: Int32Array;
  readonly next: Int32Array;
}

/** Finds the anchors in each version of one text. */
class AnchorFinder {
  private readonly index: NumberIndex;
  private hashes: Int32Array = new Int32Array(0);
  /** By sentence: the anchor before it, or -1. */
  private found: Int32Array = new Int32Array(0);
  private places: Places | undefined;

  constructor(
    private readonly anchors: Anchors,
    language: Language,
  ) {
    this.index = new NumberIndex(anchors.length);
    anchors.forEach((anchor, at) => this.index.add(anchor[language], at));
  }

  placesIn(hashes: Int32Array): Places {
    if (hashes === this.hashes && this.places) return this.places;
    const common = commonEnds(this.hashes, hashes);
    // The first sentence after a change has a new neighbour.
    const tail = Math.max(0, common.tail - 1);
    const added = indexesOf({ start: common.head, end: hashes.length - tail }).map((at) =>
      at > 0 ? this.index.get(mixHashes(hashes[at - 1], hashes[at])) : -1,
    );
    const found = spliced(this.found, { start: common.head, end: this.hashes.length - tail }, added);
    const [first, count] = [new Int32Array(this.anchors.length), new Int32Array(this.anchors.length)];
    const next = new Int32Array(hashes.length);
    for (let at = found.length - 1; at > 0; at--) {
      const anchor = found[at];
      if (anchor < 0) continue;
      next[at] = first[anchor];
      first[anchor] = at;
      count[anchor]++;
    }
    [this.hashes, this.found] = [hashes, found];
    return (this.places = { first, count, next });
  }
}

/** Weak, since a survey is plain data that knows nothing of them. */
const finders = new WeakMap<Anchors, Sides<AnchorFinder>>();

export function isClearOfPins({ en, zh }: Point, pins: readonly Point[]): boolean {
  return pins.every(
    (pin) =>
      (en < pin.en - PIN_REACH && zh < pin.zh - PIN_REACH) ||
      (en > pin.en + PIN_REACH && zh > pin.zh + PIN_REACH),
  );
}

/** Where the anchors stand now, in order, and a test for those that were found. */
export function placeAnchors(
  hashes: Sides<Int32Array>,
  anchors: Anchors,
  pins: readonly Point[],
): { cuts: Point[]; isAlive: (anchor: number) => boolean } {
  const own = obtain(finders, anchors, () => bySide((language) => new AnchorFinder(anchors, language)));
  const { en, zh } = bySide((language) => own[language].placesIn(hashes[language]));
  const isAlive = (anchor: number): boolean => en.count[anchor] > 0 && en.count[anchor] === zh.count[anchor];
  const partners = new Int32Array(hashes.en.length);
  // A passage that is repeated on both sides pairs up in order.
  for (let anchor = 0; anchor < anchors.length; anchor++)
    if (isAlive(anchor))
      for (let i = en.first[anchor], j = zh.first[anchor]; i > 0; i = en.next[i], j = zh.next[j])
        partners[i] = j;
  const points: Point[] = [];
  let isInOrder = true;
  for (let i = 0, last = 0; i < partners.length; i++) {
    if (partners[i] === 0 || (pins.length > 0 && !isClearOfPins({ en: i, zh: partners[i] }, pins))) continue;
    isInOrder &&= partners[i] > last;
    points.push({ en: i, zh: (last = partners[i]) });
  }
  return { cuts: isInOrder ? points : heaviestChain(points, () => 1), isAlive };
}
