// Lays the sentence in hand over the settled alignment. No other sentence is cut or paired anew, so a fragment
// cannot disturb its neighbours. The first keystroke copies the book's lists, and the later ones write over that copy.
import type { Alignment } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import {
  replaceSentences,
  rewriteSentence,
  sentenceSpan,
  type ProseDocument,
  type ReadOptions,
} from '../../documents/document';
import { overwrite, spliced, splicedTotals } from '../../text/collections';
import { isSameSpan, partitionPoint } from '../../text/spans';
import {
  bySide,
  LANGUAGES,
  otherLanguage,
  type Language,
  type Sentence,
  type Sides,
  type Span,
} from '../../text/types';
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
  readonly settled: Alignment;
}

export interface HandDocument {
  readonly hand: Hand;
  readonly document: ProseDocument;
}

/** The document with the hand as one sentence, or as none while it is blank. It spends the `former` one. */
export function documentWith(hand: Hand, options: ReadOptions, former?: HandDocument): ProseDocument {
  const { settled, touched } = hand;
  const written = writtenIn(hand);
  const model = settled.sentences.slice(touched.start, touched.end).at(0);
  const previousEnd = touched.start && sentenceSpan(settled, touched.start - 1).end;
  const sentence = {
    ...written,
    block: model?.block ?? 'paragraph',
    opensBlock: touched.start === 0 || /[\r\n]/.test(hand.text.slice(previousEnd, hand.span.start)),
  };
  if (!written.text) return replaceSentences(settled, hand.text, touched, [], options);
  return former?.hand.settled === settled &&
    isSameSpan(former.hand.touched, touched) &&
    writtenIn(former.hand).text
    ? rewriteSentence(former.document, hand.text, touched.start, sentence, options)
    : replaceSentences(settled, hand.text, touched, [sentence], options);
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
  replaced: Span,
  added: readonly Bead[],
): Omit<Alignment, 'documents'> {
  const { start, end } = replaced;
  const firsts = bySide((side) =>
    splicedTotals(
      settled.firsts[side],
      replaced,
      added.map((bead) => bead[side].sentences.length),
    ),
  );
  return {
    beads: settled.beads.slice(0, start).concat(added, settled.beads.slice(end)),
    confidences: spliced(settled.confidences, replaced, new Float32Array(added.length)),
    firsts,
  };
}

/** Whether `former` has beads of the shapes of `added` in the place of `replaced`. */
function hasRoomFor(
  { alignment, changed, settled }: Overlay,
  replaced: Span,
  added: readonly Bead[],
): boolean {
  const fits = (bead: Bead, at: number): boolean =>
    LANGUAGES.every(
      (side) => bead[side].sentences.length === alignment.beads[changed.start + at][side].sentences.length,
    );
  return (
    isSameSpan(changed, { start: replaced.start, end: replaced.start + added.length }) &&
    alignment.beads.length - changed.end === settled.beads.length - replaced.end &&
    added.every(fits)
  );
}

/** It spends the `former` one. */
export function overlay(
  settled: Alignment,
  documents: Sides<ProseDocument>,
  hand: Hand,
  placement: Placement,
  beadOf: BeadMaker,
  former?: Overlay,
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
  const spent =
    former?.settled === settled && hasRoomFor(former, { start, end }, added) ? former.alignment : undefined;
  if (spent) overwrite(spent.beads, start, added);
  return {
    settled,
    alignment: { ...(spent ?? replaceBeads(settled, { start, end }, added)), documents },
    bead: inHand.length ? start + before.length : undefined,
    changed: { start, end: start + added.length },
  };
}
