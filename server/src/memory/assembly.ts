// A job may have a paragraph as one unit, where the memory has its sentences one by one.
import { LINE_BREAK } from '../documents/marks';
import { splitSentences } from '../text/splitSentences';
import { bySide, type Language } from '../text/types';
import type { Hit, Query } from './index/query';
import { proseOfLine } from './unit';

export interface Part {
  /** One sentence of the source, and its best match. */
  readonly line: string;
  readonly hit?: Hit;
  /** A line break comes before it. */
  readonly opensLine: boolean;
}

/** None for a line of one sentence. Each keeps the marks that follow it. */
export function partsOf(line: string, bestFor: (sentence: string) => Hit | undefined): Part[] {
  const starts = splitSentences(proseOfLine(line)).map(({ start }, at) => (at ? start : 0));
  if (starts.length < 2) return [];
  const pieces = starts.map((start, at) => line.slice(start, starts.at(at + 1)).trim());
  return pieces.map((piece, at) => {
    const sentence = piece.replace(new RegExp(`[\\s${LINE_BREAK}]+$`), '');
    return {
      line: sentence,
      hit: bestFor(sentence),
      opensLine: at > 0 && pieces[at - 1].endsWith(LINE_BREAK),
    };
  });
}

/** The matches of all the parts as one, under the origin of the first. */
export function assembled(parts: readonly Part[], query: Query): Hit | undefined {
  const hits = parts.flatMap(({ hit }) => hit ?? []);
  if (hits.length === 0 || hits.length < parts.length) return undefined;
  const joint = (at: number, language: Language): string =>
    parts[at].opensLine ? LINE_BREAK : at > 0 && language === 'en' ? ' ' : '';
  const texts = bySide((language) =>
    hits.map(({ unit }, at) => joint(at, language) + unit[language]).join(''),
  );
  return { unit: { ...hits[0].unit, ...texts }, percent: query.percentFor(texts[query.language]) };
}
