// Which findings wait, because the sentence that they are about is not finished.
import { LANGUAGES, type Span } from '../text/types';
import type { DocumentContext, PlacedRemark } from './types';

export interface Typing {
  /** For delivery: nothing waits, and whatever is unfinished is a warning. */
  readonly isFinal?: boolean;
  /** The bead that is being typed. */
  readonly inHand?: number;
  /** Beads whose findings wait for that one. */
  readonly held?: Span;
  /** The bead at the cursor, where that is known. */
  readonly cursorIn?: number;
  /** Given whether the text is a draft: whether what the survey has learned of it is still to change. */
  readonly isUnsettled?: (isDraft: boolean) => boolean;
}

export function waitingIn(
  { alignment: { beads }, source, target, frontier, halfTyped }: DocumentContext,
  { isFinal, inHand, held, cursorIn }: Typing,
): (placed: PlacedRemark) => boolean {
  const excused = isFinal || (cursorIn !== undefined && cursorIn !== halfTyped) ? undefined : halfTyped;
  const isNear = (a: number, b: number): boolean =>
    Math.abs(a - b) <= 1 ||
    beads
      .slice(Math.min(a, b) + 1, Math.max(a, b) + 1)
      .every((bead) => !LANGUAGES.some((side) => bead[side].sentences.at(0)?.opensBlock));
  const isAtFrontier = frontier < beads.length && cursorIn !== undefined && cursorIn >= frontier - 1;
  const unwritten = [inHand, !isFinal && frontier < beads.length ? frontier : undefined];
  return ({ remark, first, last }) => {
    // The notice of what is still to do is no fault.
    if (first >= frontier) return false;
    if (held && first < held.end && last >= held.start && held.end > held.start) return true;
    // A quotation may be opened in one sentence and closed in one that is still to be typed.
    if (remark.holds && unwritten.some((bead) => bead !== undefined && isNear(first, bead))) return true;
    // The end of a draft may have swallowed the next source sentence, which is about to be translated.
    if (isAtFrontier && last >= cursorIn - 1 && remark.place.language === source) {
      const { sentences } = beads[last][source];
      if (sentences.length > 1 && remark.place.start >= beads[last][source].startOf(sentences.length - 1))
        return true;
    }
    if (last !== excused) return false;
    const isAtBreak = remark.place.language === target && remark.place.end >= beads[last][target].length - 1;
    return (remark.needsWhole ?? false) || remark.code === 'addition' || isAtBreak;
  };
}
