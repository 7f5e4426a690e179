// A finding as the reports of `duizhao check` give it, with nothing left of the analysis.
import type { Alignment } from '../../align/alignment';
import type { Entry } from '../../analysis/entries';
import type { Severity } from '../../checks/types';
import { asShown } from '../../documents/mappedText';
import { BLANK, hasHan } from '../../text/characters';
import type { Passage } from '../../text/passage';
import { bySide, type Language, type Sides, type Span } from '../../text/types';

/** A record of the JSON report. Lines and columns count from 1. */
export interface Item {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly unit?: string;
}

/** The text before a span, in it, and after it. */
export type Marked = readonly [string, string, string];

export interface Reported {
  readonly item: Item;
  /** Undefined for a finding about a whole file. */
  readonly texts?: Sides<Marked>;
  readonly source?: Language;
  /** Its line and column are those of a view, and of no use in the file itself. */
  readonly isInBinary?: boolean;
}

function marked({ sentences }: Passage, span: Span = { start: 0, end: 0 }): Marked {
  const parts: [string, string, string] = ['', '', ''];
  let start = 0;
  sentences.forEach((sentence, at) => {
    const shown = asShown(sentence);
    const [from, to] = [span.start, span.end].map((offset) => Math.max(0, offset - start));
    const isSpaced = at > 0 && !(hasHan(shown) && /[。！？，”」]$/.test(sentences[at - 1].text));
    if (isSpaced) parts[start <= span.start ? 0 : start < span.end ? 1 : 2] += ' ';
    parts[0] += shown.slice(0, from);
    parts[1] += shown.slice(from, to);
    parts[2] += shown.slice(to);
    start += shown.length;
  });
  const [before, within, after] = parts.map((part) => part.replaceAll(BLANK, '').replace(/\s+/g, ' '));
  return [before, within, after];
}

/** Both sides of a finding's first bead, with its span marked, and the counterpart's where that is less than the whole. */
export function markedTexts({ beads }: Alignment, { remark, first, last }: Entry): Sides<Marked> {
  const { place, counterpart } = remark;
  return bySide((language) => {
    const passage = beads[first][language];
    if (language === place.language)
      return marked(passage, first === last ? place : { start: 0, end: passage.length });
    return marked(
      passage,
      counterpart && counterpart.end - counterpart.start < passage.length ? counterpart : undefined,
    );
  });
}
