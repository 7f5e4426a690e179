// Whether the sentence in hand is finished, and which findings wait until it is.
import type { Bead } from '../../align/bead';
import { shortfall, type BeadProfile } from '../../checks/profile';
import { excerpt } from '../../documents/excerpt';
import { dominantLanguage } from '../../text/characters';
import { endsSentence } from '../../text/marks';
import { LANGUAGES, otherLanguage, type Language, type Span } from '../../text/types';
import { hasFullStop, isCaretAtEnd, isComposing, writtenIn, type Hand } from './hand';
import type { Overlay } from './overlay';
import { oddsOfMore, type Choice } from './placement';

export type Laid = Overlay & Choice & { readonly hand: Hand };

/** A revised sentence that has kept this share of its length is taken to be whole. */
const WHOLE = 0.85;
/** In standard deviations of length: a sentence that is longer than this may render the next one too. */
const OVERLONG = 1.5;
/** In log odds: that a second sentence will follow for the same source is too unlikely to wait for. */
const NO_MORE = -4;

/** "took $3." may be on its way to "$3.5 million". A year's four digits are safe. */
const mayBeDecimal = ({ text, caret }: Hand): boolean =>
  /(?<!\d)\d{1,3}\.$/.test(text.slice(Math.max(0, caret - 5), caret));

/** Finished enough to be checked after a pause. */
export function seemsFinished(hand: Hand, isCursorKnown: boolean): boolean {
  const { text, caret, settled, span } = hand;
  if (isCursorKnown && (isComposing(hand) || mayBeDecimal(hand))) return false;
  if (isCaretAtEnd(hand) && hasFullStop(hand)) return true;
  // A client that never says that the cursor has left must not wait for ever, but at the end of a line.
  if (!isCursorKnown) return !/^[\r\n]?$/.test(text.charAt(caret));
  const growth = text.length - settled.text.length;
  const was = excerpt(settled.outline, settled.text, { start: span.start, end: span.end - growth }).text;
  return (
    (hasFullStop(hand) || !(endsSentence(was) || isCaretAtEnd(hand))) &&
    dominantLanguage(was) === hand.language &&
    writtenIn(hand).text.length >= Math.floor(WHOLE * was.length)
  );
}

/** Whether a sentence was deleted beside one that has no counterpart, and that may be due to take its place. */
export function makesWay({ hand, alignment: { beads }, changed }: Laid): boolean {
  const isAlone = (at: number): boolean => at in beads && beads[at][otherLanguage(hand.language)].isEmpty;
  return writtenIn(hand).text === '' && (isAlone(changed.start - 1) || isAlone(changed.end));
}

/** Finished beyond doubt, so that it need not wait for a pause. */
function isComplete(hand: Hand, bead: Bead, profileOf: (bead: Bead) => BeadProfile): boolean {
  if (!isCaretAtEnd(hand) || !hasFullStop(hand) || mayBeDecimal(hand) || !bead.isMatch) return false;
  // In Chinese a half-width dot may begin an ellipsis.
  if (hand.language === 'zh' && writtenIn(hand).text.endsWith('.')) return false;
  const profile = profileOf(bead);
  return oddsOfMore(profile, hand.language) < NO_MORE && shortfall(profile, hand.language) > -OVERLONG;
}

/** That bead if it has nothing in `language` yet, or else none. A sentence ahead of the cursor is not left out: it is next. */
export function toDoAt(beads: readonly Bead[], bead: number, language: Language): Span {
  return { start: bead, end: bead + Number(bead in beads && beads[bead][language].isEmpty) };
}

/** The beads at the sentence in hand that it may yet change. */
function unsettledBy(laid: Laid, profileOf: (bead: Bead) => BeadProfile): Span {
  const { hand, bead, changed, mayContinue, mayWiden } = laid;
  const { beads } = laid.alignment;
  const ahead = (at: number): Span => toDoAt(beads, at, hand.language);
  if (makesWay(laid)) return { start: changed.start - 1, end: changed.end + 1 };
  const waitsAt = (at: number): boolean => ahead(at).end > at;
  // Waiting sentences that it passed over may yet turn out to be part of it.
  if (bead !== undefined && !mayWiden && !waitsAt(bead - 1) && isComplete(hand, beads[bead], profileOf))
    return ahead(bead + 1);
  let { start } = changed;
  if (hand.touched.start === hand.touched.end) while (waitsAt(start - 1)) start--;
  if (!hand.isRunOn) return { start, end: ahead(changed.end).end };
  if (mayContinue && laid.placement.own.start === hand.touched.start) start--;
  // The first half of a long sentence's translation may find no counterpart until the second is there.
  while (start > 0 && beads[start - 1][otherLanguage(hand.language)].isEmpty) start--;
  return { start, end: ahead(changed.end).end };
}

/** The beads whose findings wait for the sentence in hand. `before` are those of the text before this run of typing. */
export function heldBy(laid: Laid, before: readonly Bead[], profileOf: (bead: Bead) => BeadProfile): Span {
  const { beads } = laid.alignment;
  const held = unsettledBy(laid, profileOf);
  if (!laid.hand.isRunOn) return held;
  // Nothing has been typed further on. A bead there has changed only because a source sentence still waits for its
  // translation, and has drawn the next one to itself.
  const isAsBefore = (at: number): boolean =>
    LANGUAGES.every(
      (side) => beads[at][side].text === before[at + before.length - beads.length]?.[side].text,
    );
  let { end } = held;
  while (end < beads.length && !isAsBefore(end)) end++;
  return { start: held.start, end };
}
