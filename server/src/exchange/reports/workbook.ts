// The findings as a workbook: one a row, with both texts and the span in red.
import writeXlsxFile from 'write-excel-file/node';
import type { Severity } from '../../checks/types';
import { Archive } from '../../documents/containers/archive';
import { escapeMarkup } from '../../documents/xml';
import { message, type Localize, type Message } from '../../text/message';
import { otherLanguage } from '../../text/types';
import { LONGEST_CELL, spelledForCell, UNPRINTABLE } from '../spreadsheets';
import type { Marked, Reported } from './reported';

const COLUMNS: readonly (readonly [Message, number])[] = [
  [message('File'), 24],
  [message('Unit'), 16],
  [message('Line'), 7],
  [message('Severity'), 12],
  [message('Rule'), 16],
  [message('Finding'), 44],
  [message('Source'), 56],
  [message('Translation'), 56],
];

const FILLS: Partial<Record<Severity, string>> = { error: '#F8CBAD', warning: '#FFE699' };
const FONT = { fontFamily: 'Calibri', fontSize: 11 };
const STRINGS = 'xl/sharedStrings.xml';

/** Text that is too long for a cell keeps what is nearest the span. */
function runsOf([before, span, after]: Marked): string {
  const room = Math.floor(LONGEST_CELL / 3) - 1;
  const parts = span
    ? [
        before.length > room ? `…${before.slice(-room)}` : before,
        span.slice(0, room),
        after.length > room ? `${after.slice(0, room)}…` : after,
      ]
    : [(before + after).slice(0, LONGEST_CELL)];
  const texts = parts.map(
    (part) => `<t xml:space="preserve">${escapeMarkup(spelledForCell(part.replace(UNPRINTABLE, '')))}</t>`,
  );
  if (!span) return texts[0];
  const font = `<sz val="${FONT.fontSize}"/><rFont val="${FONT.fontFamily}"/>`;
  const styles = [font, `<b/><u/><color rgb="FFC00000"/>${font}`, font];
  return texts.map((text, at) => (parts[at] ? `<r><rPr>${styles[at]}</rPr>${text}</r>` : '')).join('');
}

/** The library has no styles within a cell. So it is given a number for each text, and the texts are put in after it. */
export async function toWorkbook(findings: readonly Reported[], localize: Localize): Promise<Buffer> {
  const texts: Marked[] = [];
  const cell = (text: Marked | string = '', style: object = {}): object => ({
    type: String,
    value: `#${texts.push(typeof text === 'string' ? [text, '', ''] : text) - 1}`,
    format: '@',
    wrap: true,
    alignVertical: 'top',
    ...style,
  });
  const rows = findings.map(({ item, texts: sides, source = 'en', isInBinary }) => [
    cell(item.file),
    cell(item.unit),
    isInBinary ? null : { type: Number, value: item.line, alignVertical: 'top' as const },
    cell(item.severity, { backgroundColor: FILLS[item.severity] }),
    cell(item.code),
    cell(item.message),
    cell(sides?.[source]),
    cell(sides?.[otherLanguage(source)]),
  ]);
  const heading = COLUMNS.map(([title]) =>
    cell(localize(title), { fontWeight: 'bold', backgroundColor: '#E7E6E6' }),
  );
  const sheet = {
    sheet: 'Duizhao',
    columns: COLUMNS.map(([, width]) => ({ width })),
    stickyRowsCount: 1,
    orientation: 'landscape' as const,
  };
  const archive = new Archive(await writeXlsxFile([heading, ...rows], sheet, FONT).toBuffer());
  const strings = archive.read(STRINGS, (xml) =>
    xml.replace(/<t\b[^>]*>#(\d+)<\/t>/g, (_, at: string) => runsOf(texts[Number(at)])),
  );
  return archive.with(new Map([[STRINGS, strings]]));
}
