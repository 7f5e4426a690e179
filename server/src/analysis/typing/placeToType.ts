import { beadOfSentence, locate, type Alignment } from '../../align/alignment';
import { otherLanguage, type Language, type Span } from '../../text/types';

const LINE_BREAK = /\r\n?|\n/g;

/**
 * One side of a bead, or where it would be typed: after the sentence before it, and as many lines further down as it
 * is on the other side, so far as there are free lines.
 */
export function placeOfBead(alignment: Alignment, bead: number, language: Language): Span {
  const place = locate(alignment, bead, language);
  if (!alignment.beads[bead][language].isEmpty || alignment.documents[language].groups) return place;
  const { text, starts } = alignment.documents[language];
  const next = alignment.firsts[language][bead];
  const other = otherLanguage(language);
  const sentence = alignment.firsts[other][bead];
  const free = alignment.freeLines?.find(
    (each) => each.language === language && each.sentences.start <= sentence && sentence < each.sentences.end,
  );
  if (free) return { start: free.offset, end: free.offset };
  if (next > 0 && next < starts.length) {
    const [before, after] = [next - 1, next].map(
      (each) => alignment.firsts[other][beadOfSentence(alignment, language, each)],
    );
    const opener = alignment.documents[other].sentences
      .slice(before + 1, after + 1)
      .findLastIndex(({ opensBlock }) => opensBlock);
    // It is of the same paragraph as the next sentence that is there.
    if (opener >= 0 && before + 1 + opener <= sentence) return { start: starts[next], end: starts[next] };
  }
  if (next === 0) return starts.length ? place : { start: text.length, end: text.length };

  const passed = alignment.documents[other].text.slice(
    locate(alignment, beadOfSentence(alignment, language, next - 1), other).end,
    locate(alignment, bead, other).start,
  );
  const linesDown = passed.match(LINE_BREAK)?.length ?? 0;
  const gap = text.slice(place.end, starts.at(next));
  const lineEnds = Array.from(gap.matchAll(LINE_BREAK), ({ index }) => index);
  if (next === starts.length) lineEnds.push(gap.length);
  const offset = place.end + (lineEnds.at(Math.min(linesDown, lineEnds.length - 1)) ?? 0);
  return { start: offset, end: offset };
}
