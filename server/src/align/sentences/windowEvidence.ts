// What is known of a window before any bead is scored, and what every method reads from its layout.
import type { Sides } from '../../text/types';
import type { DocumentStatistics } from '../evidence/statistics';
import { SHAPES } from './shapes';
import type { SharedWords } from './sharedWords';
import type { WindowText } from './windowText';

export interface WindowLayout {
  readonly texts: Sides<WindowText>;
  readonly statistics: DocumentStatistics;
}

export interface WindowEvidence extends WindowLayout {
  readonly shared: SharedWords;
}

/** Log odds for Markdown structure, set by eye: no labelled set has any. */
const STRUCTURE = { sameKind: 2.5, otherKind: -3 };

/** How many line breaks lie inside a run of sentences; -1 if it crosses one that no bead may. */
function breaksIn(text: WindowText, first: number, count: number): number {
  let breaks = 0;
  for (let at = first + 1; at < first + count; at++) {
    if (text.barriers[at]) return -1;
    if (text.sentences[at].opensBlock) breaks++;
  }
  return breaks;
}

/** What the layout of the two files says of a bead, apart from its words. */
export function layoutScore(
  { texts, statistics }: WindowLayout,
  i: number,
  j: number,
  shape: number,
): number {
  const englishBreaks = breaksIn(texts.en, i, SHAPES[shape][0]);
  const chineseBreaks = breaksIn(texts.zh, j, SHAPES[shape][1]);
  if (englishBreaks < 0 || chineseBreaks < 0) return -Infinity;
  const cost = englishBreaks * statistics.lineBreakCost.en + chineseBreaks * statistics.lineBreakCost.zh;
  const english = texts.en.sentences[i];
  const chinese = texts.zh.sentences[j];
  if (english.block !== chinese.block) return STRUCTURE.otherKind - cost;
  const opensBoth = english.block !== 'paragraph' && english.opensBlock && chinese.opensBlock;
  return (opensBoth ? STRUCTURE.sameKind : 0) - cost;
}

/** Whether an unmatched sentence comes after the end of the other text: the normal state of a draft. */
export function isTail({ en, zh }: Sides<WindowText>, i: number, j: number, shape: number): boolean {
  return shape === 0 ? zh.isLast && j === zh.count : en.isLast && i === en.count;
}
