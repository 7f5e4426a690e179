// A law says "the preceding article" where its translation gives the number.
import type { Bead } from '../../align/bead';
import { fold } from '../../text/fold';
import { otherLanguage, type Language, type Span } from '../../text/types';

const POINTS_BACK =
  /前[一二两三四五六七八九十]?[条项款]|\b(?:preceding|previous|foregoing) (?:\w+ )?(?:article|paragraph|subparagraph|section)/;
const BEFORE_NUMBER =
  /(?:\b(?:article|paragraph|subparagraph|section|clause)s? (?:[\d\s,.-]|and|or|to)*|第 ?)$/;
/** In UTF-16 units. */
const REACH = 60;

/** The words of the other side that may point to the provision whose number stands at a span. */
export function pointerTo(bead: Bead, language: Language, { start }: Span): Span | undefined {
  if (!BEFORE_NUMBER.test(fold(bead[language].unbroken.slice(Math.max(0, start - REACH), start))))
    return undefined;
  const found = POINTS_BACK.exec(fold(bead[otherLanguage(language)].unbroken));
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}
