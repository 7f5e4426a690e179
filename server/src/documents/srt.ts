// SubRip and WebVTT, which differ in little that matters here: a cue is a line of times and the lines after it.
import { decodeHTMLStrict } from 'entities/decode';
import { trimSpan } from '../text/splitSentences';
import type { Span } from '../text/types';
import type { Slip } from './format';
import { lineSpans } from './lines';
import { NO_CUES, subtitleFormat, timeOf, unreadableTimes, type Cue } from './subtitles';
import { spellingsAt } from './unitProse';

const TIME = /((?:\d{1,3}:){1,2}\d\d?(?:[.,]\d{1,3})?)/.source;
const TIMES = new RegExp(`^${TIME}[ \\t]*-->[ \\t]*${TIME}`);
/** Styles, voices, the reading of a ruby, times within a cue, the overrides of ASS, and entities. */
const MARKUP =
  /<rt>[^<]{0,80}<\/rt>|<\/?(?:[biuvc]|font|lang|ruby|\d\d:)(?![a-z])[^<>\n]{0,200}>|\{\\[^{}\n]{0,200}\}|&#?\w{1,10};/gi;

function parse(text: string): { cues: Cue[]; slip?: Slip } {
  const lines = lineSpans(text, { start: 0, end: text.length }).map((line) => trimSpan(text, line));
  const textOf = (line?: Span): string => (line ? text.slice(line.start, line.end) : '');
  const cues: Cue[] = [];
  let slip: Slip | undefined;
  const isTimes = (at: number): boolean => TIMES.test(textOf(lines[at]));
  const isNumber = (at: number): boolean => /^\d+$/.test(textOf(lines[at]));
  for (let at = 0; at < lines.length; at++) {
    const times = TIMES.exec(textOf(lines[at]));
    if (!times) {
      if (/^[\d:.,\s]*-->|^\d+:\d\d:\d\d[.,]\d+\W+\d+:\d\d/.test(textOf(lines[at])))
        slip ??= unreadableTimes(at + 1);
      continue;
    }
    const isNamed =
      isNumber(at - 1) || (at > 1 && textOf(lines[at - 1]) !== '' && textOf(lines[at - 2]) === '');
    const id = isNamed ? textOf(lines[at - 1]) : String(cues.length + 1);
    const opensCue = (line: number): boolean => isTimes(line) || (isNumber(line) && isTimes(line + 1));
    // A line end that was converted twice leaves a blank line after each.
    const isSpacedOut =
      !textOf(lines[at + 1]) &&
      textOf(lines[at + 2]) !== '' &&
      !opensCue(at + 2) &&
      !isTimes(at + 3) &&
      !isTimes(at + 4) &&
      !text.startsWith('WEBVTT');
    const first = at + 1 + Number(isSpacedOut);
    let end = first;
    while (textOf(lines[end]) && !opensCue(end)) end++;
    const blank = textOf(lines[first]) ? lines[at].end : (lines.at(first)?.start ?? text.length - 1);
    const own = end > first ? lines.slice(first, end) : [{ start: blank, end: blank }];
    cues.push({ id, time: { start: timeOf(times[1]), end: timeOf(times[2]) }, lines: own });
    at = Math.max(at, end - 1);
  }
  if (cues.length === 0 && !/^\s*(?:WEBVTT|$)/.test(text)) slip ??= NO_CUES;
  return { cues, slip };
}

export const srt = subtitleFormat({
  extensions: ['.srt', '.vtt'],
  pairsWith: ['.srt', '.vtt', '.ass'],
  parse,
  spellingsIn: (text, span) =>
    spellingsAt(text, span, MARKUP, ([written]) => {
      const prose = written.startsWith('&') ? decodeHTMLStrict(written) : '';
      return prose === written ? undefined : { prose };
    }),
  spell: (prose) => [prose, prose.replaceAll('&', '&amp;').replaceAll('<', '&lt;')],
});
