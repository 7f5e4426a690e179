// The findings as a workbook: one a row, with both texts and the span in red.
import stringWidth from 'string-width';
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
/** In points. Excel allows no taller row. */
const ROW = { line: 16, tallest: 409 };
const STRINGS = 'xl/sharedStrings.xml';
const SHEET = 'xl/worksheets/sheet1.xml';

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

/** Not every program fits a row to its text on opening. A line breaks short of the edge, at a space. */
function heightOf(texts: readonly (string | undefined)[]): number {
  const lines = texts.map((text = '', column) => Math.ceil((1.2 * stringWidth(text)) / COLUMNS[column][1]));
  return Math.min(ROW.tallest, ROW.line * Math.max(1, ...lines) + 4);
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
  const rows = findings.map(({ item, texts: sides, source = 'en', isInBinary }) => {
    const { file, unit, line, severity, code, message: words } = item;
    const [original, translation] = [source, otherLanguage(source)].map((language) => sides?.[language]);
    const height = heightOf([
      file,
      unit,
      '',
      severity,
      code,
      words,
      original?.join(''),
      translation?.join(''),
    ]);
    return [
      cell(file, { height }),
      cell(unit),
      isInBinary
        ? null
        : { type: Number, value: line, align: 'center' as const, alignVertical: 'top' as const },
      cell(severity, { backgroundColor: FILLS[severity] }),
      cell(code),
      cell(words),
      cell(original),
      cell(translation),
    ];
  });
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
  // It is printed one page wide.
  const printed = archive.read(SHEET, (xml) =>
    xml
      .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace('<pageSetup ', '$&fitToHeight="0" '),
  );
  return archive.with(
    new Map([
      [STRINGS, strings],
      [SHEET, printed],
    ]),
  );
}
