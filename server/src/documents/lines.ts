// Text that is already cut: each line is one sentence.
import { trimSpan } from '../text/splitSentences';
import type { Span } from '../text/types';
import type { Format } from './format';
import { NO_MARKUP } from './mappedText';

/** The kind that a text has first, for the lines that are added to it. */
export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** The lines that start in `range`, without their line breaks. */
export function lineSpans(text: string, range: Span): Span[] {
  const breaks = /\r\n|[\n\r\u2028\u2029]/g;
  const spans: Span[] = [];
  for (let start = range.start; start < range.end;) {
    breaks.lastIndex = start;
    const match = breaks.exec(text);
    spans.push({ start, end: match?.index ?? text.length });
    start = match ? breaks.lastIndex : text.length;
  }
  return spans;
}

function byLines(keepsBlank: boolean): Format {
  return {
    extensions: [],
    mode: 'plaintext',
    hasMarkup: false,
    reach: 1,
    read: (text, range) =>
      lineSpans(text, range).map((line) => {
        const { start, end } = trimSpan(text, line);
        const prose = { start, text: text.slice(start, end), markup: NO_MARKUP };
        const isKept = end > start || keepsBlank;
        return { start: line.start, units: isKept ? [{ ...prose, kind: 'paragraph', isWhole: true }] : [] };
      }),
  };
}

export const lines = byLines(false);

/** Blank lines count too, so that line answers to line. */
export const pairedLines = byLines(true);
