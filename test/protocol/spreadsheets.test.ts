import fs from 'node:fs';
import path from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import yauzl from 'yauzl';
import { readXml } from '../../server/src/documents/xml';
import { toCsv, toXlsx } from '../../server/src/exchange/spreadsheets';
import { inEnglish } from '../../server/src/text/message';
import { duizhao, folderWith } from '../helpers';

const ROWS = [
  ['"We left at noon. It rained," she said.', '“我们中午走的。下雨了，”她说。'],
  ['- No, thanks.', '- 不用了，谢谢。'],
  ['=A1 & <b> is shown as it is.', '＝A1和<b>照原样显示。'],
];
const PAIR = { 'a.en': ROWS.map(([en]) => en).join('\n'), 'a.zh': ROWS.map(([, zh]) => zh).join('\n') };

const partOf = (bytes, name) =>
  new Promise((resolve, reject) =>
    yauzl.fromBuffer(bytes, (error, zip) => {
      if (error) return reject(error);
      zip.on('entry', (entry) => {
        if (entry.fileName === name) zip.openReadStream(entry, (_, stream) => resolve(readAll(stream)));
      });
    }),
  );

/** The texts of a workbook by cell, after checking that it has nothing but text. */
async function cellsOf(bytes) {
  const strings = [];
  readXml(await partOf(bytes, 'xl/sharedStrings.xml'), {
    open: (open) => open.at(-1).name === 'si' && strings.push(''),
    text: (text, open) => open.at(-1)?.name === 't' && (strings[strings.length - 1] += text),
  });
  const cells = {};
  readXml(await partOf(bytes, 'xl/worksheets/sheet1.xml'), {
    text(text, open) {
      const cell = open.find(({ name }) => name === 'c');
      if (!cell) return;
      expect([cell.attributes.t, open.at(-1).name]).toEqual(['s', 'v']);
      cells[cell.attributes.r] = strings[Number(text)];
    },
  });
  return cells;
}

test('csv has a mark, a row a bead, and no formula; tsv stays plain', () => {
  const output = (format) =>
    duizhao(folderWith(PAIR), ['align', 'a.en', 'a.zh', '--paired', '--format', format]).stdout;
  const csv = output('csv');
  expect(csv[0]).toBe('\ufeff');
  expect(parse(csv, { bom: true })).toEqual([
    ROWS[0],
    ...ROWS.slice(1).map((row) => row.map((cell) => `'${cell}`)),
  ]);
  expect(output('tsv').split('\n').slice(0, 2)).toEqual(ROWS.slice(0, 2).map((row) => row.join('\t')));
});

test('xlsx, chosen by the name of --out, holds the text as it is', async () => {
  const folder = folderWith(PAIR);
  expect(duizhao(folder, ['align', 'a.en', 'a.zh', '--paired', '--out', 'a.xlsx'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(Object.values(await cellsOf(fs.readFileSync(path.join(folder, 'a.xlsx'))))).toEqual(ROWS.flat());
});

test('xlsx goes down a pipe, but not to a terminal', () => {
  const folder = folderWith({ ...PAIR, 'terminal.cjs': 'process.stdout.isTTY = true;' });
  const call = ['align', 'a.en', 'a.zh', '--format', 'xlsx'];
  expect(duizhao(folder, call).stdout).toMatch(/^PK/);
  expect(duizhao(folder, call, { nodeFlags: ['--require', './terminal.cjs'] })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('add --out'),
  });
});

test.each([
  ...['007', '1/2', '1.10', '3 May', '1E5', '12:30 pm', '2021年3月', 'TRUE', '#N/A', '@home'].map((cell) => [
    cell,
    `'${cell}`,
  ]),
  ...['2021', 'Chapter 3', 'May', '3 cats'].map((cell) => [cell, cell]),
])('in csv, %s is written %s', (en, written) => {
  expect(parse(toCsv([{ en, zh: '' }]).content, { bom: true })).toEqual([[written, '']]);
});

test('long text goes on to the right, controls are dropped, and both are told', async () => {
  const long = `长${'𠮷'.repeat(20_000)}=1`;
  const { content, notices } = await toXlsx([
    { en: 'a\u0007b _x0041_', zh: '' },
    { en: 'Long.', zh: long },
  ]);
  const cells = await cellsOf(content);
  expect([cells.A1, cells.A2, cells.B2 + cells.D2]).toEqual(['ab _x005F_x0041_', 'Long.', long]);
  expect(cells.B2.length).toBeLessThanOrEqual(32_767);
  expect(notices.map(inEnglish)).toEqual([
    expect.stringContaining('U+0007'),
    expect.stringMatching(/rows: 2$/),
  ]);
});
