// Excel workbooks, for reading. The libraries for that work asynchronously, and set no limit to what they unpack.
import { message } from '../text/message';
import { Archive } from './containers/archive';
import { columnName, viewOfCells, viewsOfGrids, type Grid } from './containers/columns';
import type { Container } from './containers/container';
import { attributeOf } from './containers/xmlTree';
import { FormatError } from './formatError';
import { readXml, type XmlElement } from './xml';

interface Sheet extends Grid {
  keyOf(row: number, column: number): string;
}

/** Excel's own limit. */
const MOST_COLUMNS = 16_384;

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** `rPh` holds the reading of a word. */
const isText = (path: readonly XmlElement[]): boolean =>
  path.at(-1)?.name === 't' && path.at(-2)?.name !== 'rPh';

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  readXml(xml, {
    open: (path) => path.at(-1)?.name === 'si' && strings.push(''),
    text(text, path) {
      if (isText(path)) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function columnOf(address = ''): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(address)?.[0];
  return letters
    ? Array.from(letters).reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1
    : undefined;
}

function cellsOf(xml: string, strings: readonly string[]): { rows: string[][]; numbers: number[] } {
  const [rows, numbers]: [string[][], number[]] = [[], []];
  let [number, column, value] = [0, -1, ''];
  readXml(xml, {
    open(path) {
      const { name, attributes } = path[path.length - 1];
      if (name === 'row') [number, column] = [Number(attributes.r) || number + 1, -1];
      else if (name === 'c') [column, value] = [columnOf(attributes.r) ?? column + 1, ''];
    },
    text(text, path) {
      if (isText(path) || path.at(-1)?.name === 'v') value += text;
    },
    close(path) {
      const { name, attributes } = path[path.length - 1];
      if (name !== 'c' || attributes.t === 'e' || value === '' || column >= MOST_COLUMNS) return;
      const text = unescaped(attributes.t === 's' ? (strings[Number(value)] ?? '') : value);
      if (text.trim() === '') return;
      if (numbers.at(-1) !== number) numbers[rows.push([]) - 1] = number;
      rows[rows.length - 1][column] = text;
    },
  });
  return { rows, numbers };
}

/** Hidden sheets are left out. */
function sheetsOf(bytes: Buffer): Sheet[] {
  const archive = new Archive(bytes);
  const { mainPart } = archive;
  const listed: XmlElement[] = [];
  const open = (path: readonly XmlElement[]): unknown =>
    path.at(-1)?.name === 'sheet' && listed.push(path[path.length - 1]);
  archive.read(mainPart, (xml) => readXml(xml, { open }));
  if (listed.length === 0)
    throw new FormatError(message('it is not an Excel workbook, although it is named like one'));
  const relations = archive.relationsOf(mainPart);
  const shared = relations.find(({ type, part }) => type === 'sharedStrings' && archive.has(part));
  const strings = shared ? archive.read(shared.part, sharedStrings) : [];
  const shown = listed.filter(({ attributes }) => (attributes.state ?? 'visible') === 'visible');
  return shown.flatMap((sheet, at): Sheet[] => {
    const relation = relations.find(({ id }) => id === attributeOf(sheet, 'id'));
    if (relation?.type !== 'worksheet') return [];
    const { rows, numbers } = archive.read(relation.part, (xml) => cellsOf(xml, strings));
    const address = (row: number, column: number): string => columnName(column) + String(numbers[row]);
    const prefix = shown.length > 1 ? `${sheet.attributes.name ?? at + 1}!` : '';
    // The names of sheets are translated too.
    return [
      { rows, idOf: (...cell) => prefix + address(...cell), keyOf: (...cell) => `${at}!${address(...cell)}` },
    ];
  });
}

export const xlsx: Container = {
  extensions: ['.xlsx', '.xlsm'],
  isOftenReference: true,
  readBoth: (bytes) => viewsOfGrids(sheetsOf(bytes)),
  readWhole: (bytes) => viewOfCells(sheetsOf(bytes)),
  readTables: (bytes) =>
    sheetsOf(bytes).map(({ rows }) => rows.map((row) => Array.from(row, (cell) => cell ?? ''))),
};
