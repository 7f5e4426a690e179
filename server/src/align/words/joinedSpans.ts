import type { Language, Span } from '../../text/types';
import type { Bead } from '../bead';
import type { SpanLink } from './spans';

/** The spans of one side of some links, in order, with neighbours joined. */
export function joinedSpans(bead: Bead, links: readonly SpanLink[], language: Language): Span[] {
  const spans: Span[] = [];
  for (const { start, end } of links.map((link) => link[language]).sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && /^-?$/.test(start > last.end ? bead[language].quote({ start: last.end, end: start }) : ''))
      spans[spans.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else spans.push({ start, end });
  }
  return spans;
}
