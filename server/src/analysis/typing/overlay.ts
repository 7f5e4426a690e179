// Lays the sentence in hand over the settled alignment. No other sentence is cut or paired anew, so a fragment
// cannot disturb its neighbours.
import type { Alignment } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import {
  replaceSentences,
  sentenceSpan,
  type ProseDocument,
  type ReadOptions,
} from '../../documents/document';
import { partitionPoint } from '../../text/spans';
import { bySide, otherLanguage, type Language, type Sentence, type Sides, type Span } from '../../text/types';
import { writtenIn, type Hand } from './hand';

export type BeadMaker = (sentences: Sides<readonly Sentence[]>) => Bead;

/** The sentences that share a bead with the one in hand, by their numbers in the settled documents. */
export interface Placement {
  /** It holds the touched ones. */
  readonly own: Span;
  readonly other: Span;
}

export interface Overlay {
  readonly alignment: Alignment;
  /** The bead in hand; undefined while it has nothing on either side. */
  readonly bead: number | undefined;
  /** The beads that differ from the settled ones. */
  readonly changed: Span;
}

/** The document with the hand as one sentence, or as none while it is blank. */
export function documentWith(hand: Hand, options: ReadOptions): ProseDocument {
  const { settled, touched } = hand;
  const written = writtenIn(hand);
  const model = settled.sentences.slice(touched.start, touched.end).at(0);
  const previousEnd = touched.start && sentenceSpan(settled, touched.start - 1).end;
  const sentence = {
    ...written,
    block: model?.block ?? 'paragraph',
    opensBlock: touched.start === 0 || /[\r\n]/.test(hand.text.slice(previousEnd, hand.span.start)),
  };
  return replaceSentences(settled, hand.text, touched, written.text ? [sentence] : [], options);
}

/** The sentences of a placement, with the hand in the place of those that it touched. */
export function sentencesOf(
  { language, settled }: Hand,
  documents: Sides<ProseDocument>,
  { own, other }: Placement,
): Sides<readonly Sentence[]> {
  const growth = documents[language].sentences.length - settled.sentences.length;
  return bySide((side) =>
    side === language
      ? documents[side].sentences.slice(own.start, own.end + growth)
      : documents[side].sentences.slice(other.start, other.end),
  );
}

function replaceBeads(
  settled: Alignment,
  documents: Sides<ProseDocument>,
  { start, end }: Span,
  added: readonly Bead[],
): Alignment {
  const beads = settled.beads.slice(0, start).concat(added, settled.beads.slice(end));
  const confidences = new Float32Array(beads.length);
  confidences.set(settled.confidences.subarray(0, start));
  confidences.set(settled.confidences.subarray(end), start + added.length);
  const firsts = bySide((language) => {
    const own = new Int32Array(beads.length + 1);
    own.set(settled.firsts[language].subarray(0, start + 1));
    added.forEach((bead, at) => (own[start + at + 1] = own[start + at] + bead[language].sentences.length));
    const growth = own[start + added.length] - settled.firsts[language][end];
    own.set(
      settled.firsts[language].subarray(end).map((first) => first + growth),
      start + added.length,
    );
    return own;
  });
  return { documents, beads, confidences, firsts };
}

export function overlay(
  settled: Alignment,
  documents: Sides<ProseDocument>,
  hand: Hand,
  placement: Placement,
  beadOf: BeadMaker,
): Overlay {
  const { firsts } = settled;
  const [own, other] = [hand.language, otherLanguage(hand.language)];
  const taken = (side: Language): Span => (side === own ? placement.own : placement.other);
  const isBefore = (bead: number): boolean =>
    firsts[own][bead + 1] <= taken(own).start && firsts[other][bead + 1] <= taken(other).start;
  const isAfter = (bead: number): boolean =>
    firsts[own][bead] >= taken(own).end && firsts[other][bead] >= taken(other).end;
  const start = partitionPoint(settled.beads.length, isBefore);
  const end = Math.max(
    start,
    partitionPoint(settled.beads.length, (bead) => !isAfter(bead)),
  );
  const make = (sentences: Sides<readonly Sentence[]>): Bead[] =>
    sentences.en.length + sentences.zh.length > 0 ? [beadOf(sentences)] : [];
  /** What the beads that gave up sentences keep, on one hand of those taken. */
  const remains = (keeps: (sentence: number, taken: Span) => boolean): Bead[] =>
    settled.beads
      .slice(start, end)
      .flatMap((bead, at) =>
        make(
          bySide((side) =>
            bead[side].sentences.filter((_, index) => keeps(firsts[side][start + at] + index, taken(side))),
          ),
        ),
      );
  const before = remains((sentence, span) => sentence < span.start);
  const inHand = make(sentencesOf(hand, documents, placement));
  const added = [...before, ...inHand, ...remains((sentence, span) => sentence >= span.end)];
  return {
    alignment: replaceBeads(settled, documents, { start, end }, added),
    bead: inHand.length ? start + before.length : undefined,
    changed: { start, end: start + added.length },
  };
}
