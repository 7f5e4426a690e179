// An anchor is a place where a bead surely starts, known by the sentences on both hands of it in both
// texts. Stretches between anchors are aligned apart, so an edit costs only its own stretch; an edit beside
// an anchor dissolves it.
import { mixHashes } from '../text/characters';
import { bySide, LANGUAGES, type Sentence, type Sides } from '../text/types';
import { heaviestChain, type Point } from './sentences/chain';
import type { Step } from './sentences/sentenceAligner';

export type Anchors = readonly Sides<number>[];

const LEAST_CONFIDENCE = 0.998;
/** In beads. */
export const ANCHOR_SPACING = 8;
/** In characters: short sentences such as "Yes." recur by chance. */
const LEAST_CONTEXT = 24;
/** A pin frees this many sentences round it to be aligned anew. */
const PIN_REACH = 6;

function keyAt(sentences: readonly Sentence[], index: number): number {
  return mixHashes(sentences[index - 1].hash, sentences[index].hash);
}

/** The anchors that the steps from `origin` onward offer. */
export function chooseAnchors(texts: Sides<readonly Sentence[]>, origin: Point, steps: readonly Step[]): Sides<number>[] {
  const anchors: Sides<number>[] = [];
  const at = { ...origin };
  const isMatch = (step: Step | undefined): boolean => step !== undefined && step.en > 0 && step.zh > 0;
  let last = 0;
  steps.forEach((step, index) => {
    const isSure =
      index - last >= ANCHOR_SPACING && step.startConfidence >= LEAST_CONFIDENCE && [-2, -1, 1, 2].every((by) => isMatch(steps.at(index + by)));
    if (isSure && texts.en[at.en - 1].text.length + texts.en[at.en].text.length >= LEAST_CONTEXT) {
      anchors.push(bySide((language) => keyAt(texts[language], at[language])));
      last = index;
    }
    at.en += step.en;
    at.zh += step.zh;
  });
  return anchors;
}

/** Where the anchors stand now, in order, and those of them that were found. */
export function placeAnchors(texts: Sides<readonly Sentence[]>, anchors: Anchors, pins: readonly Point[]): { cuts: Point[]; alive: Anchors } {
  const places = bySide((language) => {
    const found = new Map<number, number[]>(anchors.map((anchor) => [anchor[language], []]));
    const sentences = texts[language];
    for (let index = 1; index < sentences.length; index++) found.get(keyAt(sentences, index))?.push(index);
    return found;
  });
  const points: Point[] = [];
  const seen = new Set<number>();
  const alive = anchors.filter((anchor) => {
    const [en, zh] = LANGUAGES.map((language) => places[language].get(anchor[language]) ?? []);
    if (en.length === 0 || en.length !== zh.length || seen.has(anchor.en)) return false;
    seen.add(anchor.en);
    // A passage that is repeated on both sides pairs up in order.
    en.forEach((index, turn) => points.push({ en: index, zh: zh[turn] }));
    return true;
  });
  const isClear = ({ en, zh }: Point): boolean =>
    pins.every((pin) => (en < pin.en - PIN_REACH && zh < pin.zh - PIN_REACH) || (en > pin.en + PIN_REACH && zh > pin.zh + PIN_REACH));
  return { cuts: heaviestChain(points.filter(isClear), () => 1), alive };
}
