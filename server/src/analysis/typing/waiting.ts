// Which findings wait, because the sentence that they are about is not finished.
import { LACKS, STANDING } from '../../checks/flags';
import type { DocumentContext, PlacedRemark } from '../../checks/types';
import { LANGUAGES, type Span } from '../../text/types';

export interface Typing {
  /** For delivery: nothing waits, and whatever is unfinished is a warning. */
  readonly isFinal?: boolean;
  /** The bead that is being typed. */
  readonly inHand?: number;
  /** Beads whose findings wait for that one. */
  readonly held?: Span;
  /** The bead at the cursor, where that is known. */
  readonly cursorIn?: number;
  /** The cursor stands where the next sentence would be typed. */
  readonly isResting?: boolean;
  /** It is being edited, so findings that the rest of a draft may lift are information. */
  readonly isEdited?: boolean;
  /** The survey was made of a draft, even if the text is one no longer. */
  readonly isSurveyOfDraft?: boolean;
}

export function waitingIn(
  {
    alignment: { beads },
    ledger: { flags },
    source,
    target,
    frontier,
    halfTyped,
    unitStates,
  }: DocumentContext,
  { isFinal, inHand, held, cursorIn, isResting, isEdited }: Typing,
): (placed: PlacedRemark) => boolean {
  const excused = isFinal || (cursorIn !== undefined && cursorIn !== halfTyped) ? undefined : halfTyped;
  const isNear = (a: number, b: number): boolean => {
    if (Math.abs(a - b) <= 1) return true;
    for (let at = Math.min(a, b) + 1; at <= Math.max(a, b); at++)
      if (LANGUAGES.some((side) => beads[at][side].sentences.at(0)?.opensBlock)) return false;
    return true;
  };
  const isAtFrontier = cursorIn !== undefined && cursorIn >= frontier - 1;
  const unwritten = [inHand, !isFinal && frontier < beads.length ? frontier : undefined];
  return ({ remark, first, last }) => {
    // The notice of what is still to do is no fault.
    if (first >= frontier) return false;
    if (held && first < held.end && last >= held.start && held.end > held.start) return true;
    // What is typed in one unit has no bearing on another.
    if (unitStates) return false;
    // A translation that is typed beside the copy of its source has no counterpart until that is deleted.
    if (isEdited && flags[first] & LACKS[source] && (flags[first - 1] | flags[last + 1]) & STANDING)
      return true;
    // A quotation may be opened in one sentence and closed in one that is still to be typed.
    if (remark.isProvisional && unwritten.some((bead) => bead !== undefined && isNear(first, bead)))
      return true;
    // The end of a draft may have swallowed the next source sentences, which are about to be translated.
    const isOpenEnded = frontier < beads.length || (isResting && remark.code === 'omission');
    if (isOpenEnded && isAtFrontier && last >= cursorIn - 1 && beads[last][source].sentences.length > 1) {
      const original = remark.place.language === source ? remark.place : remark.counterpart;
      if (!original || original.end > beads[last][source].startOf(1)) return true;
    }
    if (last !== excused) return false;
    const isAtBreak = remark.place.language === target && remark.place.end >= beads[last][target].length - 1;
    return (remark.needsWhole ?? false) || remark.code === 'addition' || isAtBreak;
  };
}

/** No remark of a bead's own waits, unless that is one of these or in the paragraph of one. */
export function beadsThatMayWait({ frontier }: DocumentContext, { inHand, held }: Typing): Span[] {
  return [
    { start: frontier - 2, end: frontier },
    ...(held ? [held] : []),
    ...(inHand === undefined ? [] : [{ start: inHand, end: inHand + 1 }]),
  ];
}
