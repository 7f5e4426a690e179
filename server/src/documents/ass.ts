// Advanced SubStation Alpha, and the SubStation Alpha before it.
import type { Span } from '../text/types';
import type { Slip } from './format';
import { lineSpans } from './lines';
import { NO_CUES, subtitleFormat, timeOf, unreadableTimes, type Cue } from './subtitles';
import { spellingsAt } from './unitProse';

const USUAL_FIELDS = 'layer,start,end,style,name,marginl,marginr,marginv,effect,text'.split(',');
/** A drawing with its overrides, any other overrides, and the signs for a line break or a space. */
const MARKUP = /\{[^{}]*\\p[1-9][^{}]*\}[^{]*|\{[^{}]*\}|\\[Nnh]/g;

function linesIn(text: string, { start, end }: Span): Span[] {
  let at = start;
  return text
    .slice(start, end)
    .split('\\N')
    .map((line) => ({ start: at, end: (at += line.length + 2) - 2 }));
}

function parse(text: string): { cues: Cue[]; slip?: Slip } {
  const cues: Cue[] = [];
  let [fields, isInEvents] = [USUAL_FIELDS, false];
  let slip: Slip | undefined;
  lineSpans(text, { start: 0, end: text.length }).forEach(({ start, end }, number) => {
    const line = text.slice(start, end);
    if (line.startsWith('[')) isInEvents = /^\[events\]/i.test(line);
    else if (isInEvents && /^format:/i.test(line))
      fields = line.slice(7).toLowerCase().replace(/\s/g, '').split(',');
    if (!/^dialogue:/i.test(line)) return;
    // The text comes last, and may have commas.
    const values = line.split(',', fields.length).slice(0, fields.length - 1);
    const valueOf = (field: string): string =>
      values[fields.indexOf(field)]?.replace(/^dialogue:/i, '').trim() ?? '';
    const [from, to] = ['start', 'end'].map((field) => timeOf(valueOf(field) || '?'));
    const first = start + values.join().length + 1;
    if (first > end || Number.isNaN(from + to)) slip ??= unreadableTimes(number + 1);
    else
      cues.push({
        id: String(cues.length + 1),
        time: { start: from, end: to },
        style: valueOf('style'),
        lines: linesIn(text, { start: first, end }),
      });
  });
  if (cues.length === 0 && !/^\s*(?:\[|$)/.test(text)) slip ??= NO_CUES;
  return { cues, slip };
}

export const ass = subtitleFormat({
  extensions: ['.ass', '.ssa'],
  parse,
  spellingsIn: (text, span) =>
    spellingsAt(text, span, MARKUP, ([written]) => ({
      prose: written.startsWith('{') ? '' : written === '\\N' ? '\n' : ' ',
    })),
  spell: (prose) => [prose.replaceAll('\n', '\\N')],
});
