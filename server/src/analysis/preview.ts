// While a book is still being surveyed, the part in view is aligned on its own.
import { beadAt, type Alignment } from '../align/alignment';
import { GENERAL_STATISTICS } from '../align/evidence/statistics';
import { sentenceAt, type ProseDocument } from '../documents/document';
import { sum } from '../text/collections';
import { bySide, otherLanguage, type Language } from '../text/types';
import { finish } from '../text/work';
import type { TypedPair } from './typing/typedPair';

/** In sentences: round the cursor, and round the guessed place in the other text. */
const OWN_REACH = 7;
const OTHER_REACHES = [30, 200];
/** UTF-16 units of English to one of Chinese: the usual range, and the usual figure. */
const LENGTH_RATIO = { least: 2.2, usual: 3.5, most: 5.5 };

function around(document: ProseDocument, offset: number, reach: number): ProseDocument {
  const middle = sentenceAt(document, offset);
  const [start, end] = [Math.max(0, middle - reach), middle + reach + 1];
  return {
    ...document,
    sentences: document.sentences.slice(start, end),
    starts: document.starts.subarray(start, end),
    hashes: document.hashes.subarray(start, end),
  };
}

/** An alignment that is right near `offset`, or undefined where none is sure. */
export function preview(
  { documents, live }: TypedPair,
  language: Language,
  offset: number,
): Alignment | undefined {
  const { engine, alignOptions } = live;
  const actual = documents.en.text.length / documents.zh.text.length;
  // An unfinished translation is short, but not because its sentences are.
  const ratio = actual > LENGTH_RATIO.least && actual < LENGTH_RATIO.most ? actual : LENGTH_RATIO.usual;
  const guess = language === 'en' ? offset / ratio : offset * ratio;
  for (const reach of OTHER_REACHES) {
    const parts = bySide((side) =>
      side === language ? around(documents[side], offset, OWN_REACH) : around(documents[side], guess, reach),
    );
    const alignment = finish(
      engine.aligner.align(parts, { statistics: GENERAL_STATISTICS, anchors: [] }, alignOptions),
    );
    const index = beadAt(alignment, language, offset)?.bead ?? -1;
    const support = alignment.beads[index]?.words.support[otherLanguage(language)] ?? [];
    if (alignment.confidences[index] > 0.6 && sum(support) > 0.3 * support.length) return alignment;
  }
  return undefined;
}
