// The bitext view's markup, the same in the editor and in the page that is sent to a reviser.
import type { Bead } from '../align/bead';
import type { Entry } from '../analysis/entries';
import { SEVERITIES } from '../checks/types';
import { asShown } from '../documents/mappedText';
import { escapeMarkup } from '../documents/xml';
import { BLANK } from '../text/characters';
import { message, type Localize, type Message } from '../text/message';
import { otherLanguage, type Language, type Span } from '../text/types';

export interface RowContent {
  readonly bead: Bead;
  /** The language of the original, which stands on the left. */
  readonly source: Language;
  readonly literalness: number;
  readonly risk: number;
  readonly isPinned?: boolean;
  /** Those whose run of beads includes this one; `isFirst` where it starts here. */
  readonly entries: readonly (Entry & { readonly isFirst: boolean })[];
}

/** Start and end in the English, then in the Chinese, as offsets into the row's text. */
export type SpanPair = readonly [number, number, number, number];

/** What is drawn for the current pair. */
export interface Drawing {
  readonly words: readonly (readonly [...SpanPair, confidence: number])[];
  readonly marks: readonly SpanPair[];
  readonly phrases: readonly SpanPair[];
}

const SHADES = 5;
/** They only keep the offsets, and must not be copied with the text. */
const BLANKS = new RegExp(`${BLANK}+`, 'g');

/** Of the same length, so that offsets hold: an HTML parser would drop or merge these. */
function displayed(text: string): string {
  return text
    .replace(/(?<=[\u3001-\uffef])[\r\n]+/g, (run) => BLANK.repeat(run.length))
    .replace(/[^\x20-\uffff]/g, ' ');
}

function sideHtml({ bead, entries }: RowContent, language: Language): string {
  const passage = bead[language];
  const marks = entries
    .filter(({ remark }) => remark.place.language === language)
    .map(({ remark, first, last, severity }) => ({
      ...(first === last ? remark.place : { start: 0, end: passage.length }),
      severity,
    }));
  const sentences = passage.sentences.map((sentence, index) => {
    const text = displayed(asShown(sentence));
    const start = passage.startOf(index);
    const inside = marks
      .flatMap((mark) => [mark.start - start, mark.end - start])
      .filter((cut) => cut > 0 && cut < text.length);
    const cuts = [...new Set([0, text.length, ...inside])].sort((a, b) => a - b);
    const pieces = cuts.slice(1).map((end, at) => {
      const piece = escapeMarkup(text.slice(cuts[at], end)).replace(BLANKS, '<i hidden>$&</i>');
      const covers = (mark: Span): boolean => mark.start <= start + cuts[at] && mark.end >= start + end;
      const severity = SEVERITIES.find((each) =>
        marks.some((mark) => mark.severity === each && covers(mark)),
      );
      return severity ? `<mark class="${severity}">${piece}</mark>` : piece;
    });
    return `<span>${pieces.join('')}</span>`;
  });
  return `<div class="side" role="gridcell" lang="${language}">${sentences.join('')}</div>`;
}

export function rowHtml(row: RowContent, index: number, localize: Localize, drawing?: Drawing): string {
  const { bead, source, literalness, risk, isPinned, entries } = row;
  const shown = entries.filter(({ severity }) => severity !== 'hint');
  const notes = shown
    .filter(({ isFirst }) => isFirst)
    .map(
      ({ severity, remark }) =>
        `<li class="${severity}"><code>${remark.code}</code> ${escapeMarkup(localize(remark.message))}</li>`,
    );
  const isScored = bead.isMatch && literalness > 0;
  const classes = [
    'row',
    `from-${source}`,
    isScored ? `shade-${Math.min(SHADES - 1, Math.floor((1 - literalness) * SHADES))}` : 'alone',
    ...(shown.length ? ['flagged'] : []),
  ];
  const data = drawing ? ` data-drawing="${escapeMarkup(JSON.stringify(drawing))}"` : '';
  const pin = isPinned
    ? `<span class="pin" title="${escapeMarkup(localize(message('You pinned these sentences')))}">◆</span>`
    : '';
  const figure = (name: string, title: Message, value: string): string =>
    `<div class="${name}" title="${escapeMarkup(localize(title))}">${value}</div>`;
  return (
    `<div class="${classes.join(' ')}" role="row" tabindex="-1" data-risk="${risk.toFixed(3)}"${data}>` +
    `<div class="margin" role="rowheader">${pin}<span class="number">${index + 1}</span></div>` +
    sideHtml(row, source) +
    sideHtml(row, otherLanguage(source)) +
    `<div class="score" role="gridcell">${isScored ? figure('literalness', message('Literalness'), literalness.toFixed(2)) : ''}` +
    `${risk ? figure('risk', message('Risk: the chance that a reviser would mark an error of meaning'), escapeMarkup(localize(message('risk {0}%', Math.round(100 * risk))))) : ''}</div>` +
    `${notes.length ? `<ul class="notes" role="gridcell">${notes.join('')}</ul>` : ''}</div>`
  );
}

/** The findings of each bead that has any. */
export function entriesByBead(entries: readonly Entry[]): Map<number, RowContent['entries']> {
  const byBead = new Map<number, RowContent['entries']>();
  for (const entry of entries)
    for (let bead = entry.first; bead <= entry.last; bead++)
      byBead.set(bead, [...(byBead.get(bead) ?? []), { ...entry, isFirst: bead === entry.first }]);
  return byBead;
}
