// The forms of `duizhao count`.
import stringWidth from 'string-width';
import { printable } from '../exchange/terminal';
import { BANDS, totalOf, type Band, type Count, type Size } from '../memory/count';
import { localize } from '../project/locale';
import { message, type Message } from '../text/message';
import type { Language } from '../text/types';

export const COUNT_FORMATS = ['text', 'json'] as const;

export type CountFormat = (typeof COUNT_FORMATS)[number];

export interface CountedFile extends Count {
  readonly file: string;
  readonly language: Language;
}

const NAMES: Partial<Record<Band, Message>> = {
  repetitions: message('Repetitions'),
  new: message('No match'),
};

/** Word's count of words takes each Chinese character for one. */
const weightOf = ({ words, characters }: Size): number => words + characters;

const shareOf = (part: Size, { all }: Count): number => weightOf(part) / (weightOf(all) || 1);

function table(title: string, count: Count): string {
  const row = (name: Message, size: Size): string[] => [
    localize(name),
    ...[size.sentences, size.words, size.characters].map((each) => each.toLocaleString('en-US')),
    `${(100 * shareOf(size, count)).toFixed(1)}%`,
  ];
  const rows = [
    [
      '',
      ...[message('Sentences'), message('Words'), message('Chinese characters'), message('Share')].map(
        localize,
      ),
    ],
    ...BANDS.map((band) => row(NAMES[band] ?? message('{0}', band), count.bands[band])),
    row(message('Total'), count.all),
    row(message('Translated'), count.translated),
    ...(count.locked.sentences ? [row(message('Locked, not counted'), count.locked).slice(0, -1)] : []),
  ];
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((cells) => stringWidth(cells[column] ?? ''))),
  );
  const padded = (cell: string, column: number): string => {
    const gap = ' '.repeat(widths[column] - stringWidth(cell));
    return column === 0 ? cell + gap : gap + cell;
  };
  return [printable(title), ...rows.map((cells) => `  ${cells.map(padded).join('  ')}`)].join('\n') + '\n';
}

function asJson(count: Count): object {
  const { all, translated, locked, bands } = count;
  return {
    ...all,
    translated: { ...translated, share: Number(shareOf(translated, count).toFixed(4)) },
    locked,
    bands,
  };
}

export function countReport(files: readonly CountedFile[], format: CountFormat): string {
  const total = totalOf(files);
  if (format === 'json') {
    const each = files.map((count) => ({ file: count.file, language: count.language, ...asJson(count) }));
    return JSON.stringify({ version: 1, files: each, total: asJson(total) }, undefined, 2) + '\n';
  }
  const tables = files.map((count) => table(count.file, count));
  if (files.length > 1) tables.push(table(localize(message('All {0} files', files.length)), total));
  return tables.join('\n');
}
