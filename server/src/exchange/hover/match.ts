// A match from past work, as lines with no markup.
import type { Explained, Marked } from '../../memory/matches';
import { message, type Localize } from '../../text/message';
import type { Line } from './types';

/** With 【】, as in the rest of a hover: bold does not show in every client, nor well in Chinese. */
export function markedRuns({ text, marks }: Marked): string[] {
  return [
    text.slice(0, marks.at(0)?.start),
    ...marks.map(
      ({ start, end }, at) => `【${text.slice(start, end)}】${text.slice(end, marks.at(at + 1)?.start)}`,
    ),
  ];
}

/** What is to be known of a match besides its percentage. */
export function notesOf(
  { repaired, isConverted, isPart }: Explained,
  origin: string,
  localize: Localize,
): string[] {
  return [
    ...(repaired ? [localize(message('repaired'))] : []),
    ...(isPart ? [localize(message('one sentence of the unit'))] : []),
    origin,
    ...(isConverted ? [localize(message('converted from the other script'))] : []),
  ];
}

export function matchLines(match: Explained, origin: string, localize: Localize): Line[] {
  const { percent, wanted, original, translation, repaired } = match;
  const labelled = (label: Parameters<Localize>[0], marked: Marked): Line => [
    localize(label),
    ' ',
    ...markedRuns(marked),
  ];
  return [
    [
      { text: `${percent}%`, style: 'strong' },
      ...notesOf(match, origin, localize).map((note) => ` · ${note}`),
    ],
    ...(wanted.marks.length > 0 ? [labelled(message('Now:'), wanted)] : []),
    ...(percent < 100 ? [labelled(message('Then:'), original)] : []),
    ['→ ', ...markedRuns(translation)],
    ...(repaired ? [labelled(message('Repaired:'), repaired)] : []),
  ];
}
