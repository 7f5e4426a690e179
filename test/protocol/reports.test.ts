// `duizhao check` on clients' files, and what outside tools make of the files that Duizhao writes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import which from 'which';
import { containerOf } from '../../server/src/documents/formats';
import {
  catalogue,
  memory,
  paragraph,
  partOf,
  savedWith,
  transUnit,
  tu,
  wordFile,
  xliff1,
  xliff2,
} from '../clientFiles';
import { duizhao, folderWith } from '../helpers';

const JOB = xliff1(
  [
    transUnit('hi', 'Hello.', '你好。'),
    transUnit('=1+1', 'We sold <x id="1"/>30 cups &amp; {n} pots.', '我们卖了<x id="1"/>40杯和{n}壶。'),
  ].join('\n'),
);
const WORD_PAIR = {
  'a.en.docx': wordFile(['We sold 30 cups.', 'The old man closed the door.'].map(paragraph)),
  'a.zh.docx': wordFile(['我们卖了40杯。', '老人关上了门。'].map(paragraph)),
};
const bytesIn = (folder, name) => fs.readFileSync(path.join(folder, name));

test('a finding has its unit, and its place in the file itself', () => {
  const { stdout, status } = duizhao(folderWith({ 'job.xlf': JOB }), [
    'check',
    'job.xlf',
    '--format',
    'json',
  ]);
  const { file, unit, line, column, endColumn } = JSON.parse(stdout).find(({ code }) => code === 'number');
  expect([status, file, unit, JOB.split('\n')[line - 1].slice(column - 1, endColumn - 1)]).toEqual([
    1,
    'job.xlf',
    '=1+1',
    '40',
  ]);
});

test('align takes a bilingual file, or one file of a pair', () => {
  const folder = folderWith({ 'job.xlf': JOB, ...WORD_PAIR });
  expect(duizhao(folder, ['align', 'job.xlf', '--format', 'tsv']).stdout).toBe(
    'Hello.\t你好。\nWe sold 30 cups & {n} pots.\t我们卖了40杯和{n}壶。\n',
  );
  expect(duizhao(folder, ['align', 'a.zh.docx', '--format', 'beads']).stdout).toBe('[0]:[0]\n[1]:[1]\n');
});

test('a folder gives its jobs, but not its glossaries, memories and other languages', () => {
  const folder = folderWith({
    ...WORD_PAIR,
    'job.xlf': JOB,
    'fr.po': catalogue('msgid "Tea"\nmsgstr "Thé"', { language: 'fr' }),
    'brief.docx': wordFile(paragraph('Please deliver by Friday.')),
    '~$a.zh.docx': 'lock',
    'terms.csv': 'tea,茶\n',
    'en/package.json': '{"name": "tea house"}',
    'zh/package.json': '{"name": "tea house"}',
  });
  const { stdout, stderr, status } = duizhao(folder, ['check', '.']);
  expect([status, stderr]).toEqual([
    1,
    'terms.csv may be a glossary or a memory, and was skipped. Name it to have it checked.\n',
  ]);
  expect(stdout).toContain('Pairs checked: 2.');
  expect(duizhao(folder, ['check', 'job.xlf', 'terms.csv']).stdout).toContain('Pairs checked: 2.');
  expect(duizhao(folder, ['check', 'fr.po'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^duizhao: fr.po: .* to fr, .*\n$/),
  });
});

test('the workbook has a row for each finding, with its span in a run of its own', () => {
  const folder = folderWith({ 'job.xlf': JOB });
  expect(duizhao(folder, ['check', 'job.xlf', '--out', 'r.xlsx']).status).toBe(1);
  const [rows] = containerOf('r.xlsx').readTables(bytesIn(folder, 'r.xlsx'));
  expect(rows.slice(1)).toEqual([
    [
      'job.xlf',
      '=1+1',
      '5',
      'warning',
      'number',
      'The source says 30; the translation says 40.',
      'We sold 30 cups & {n} pots.',
      '我们卖了40杯和{n}壶。',
    ],
  ]);
  expect(partOf(bytesIn(folder, 'r.xlsx'), 'xl/sharedStrings.xml')).toMatch(
    /<b\/>(?:<[^t][^>]*>)*<t xml:space="preserve">40<\/t>/,
  );
});

test('SARIF has the rules, the places and the units', () => {
  const { stdout } = duizhao(folderWith({ '我的 job.xlf': JOB, ...WORD_PAIR }), [
    'check',
    '.',
    '--format',
    'sarif',
  ]);
  const [{ tool, results }] = JSON.parse(stdout).runs;
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['number']);
  expect(
    results.map(({ locations: [{ physicalLocation, logicalLocations }] }) => [
      physicalLocation.artifactLocation.uri,
      physicalLocation.region?.startLine,
      logicalLocations[0].name,
    ]),
  ).toEqual([
    ['a.zh.docx', undefined, '1'],
    ['%E6%88%91%E7%9A%84%20job.xlf', 5, '=1+1'],
  ]);
});

test('comments go in a copy of a Word translation, and never in the file itself', () => {
  const folder = folderWith({ ...WORD_PAIR, 'job.xlf': JOB });
  expect(duizhao(folder, ['check', 'a.zh.docx', '--format', 'docx', '--out', 'a.zh.docx'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not replaced/),
  });
  expect(duizhao(folder, ['check', 'job.xlf', '--out', 'r.docx'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/job.xlf: it is no Word file/),
  });
  expect(duizhao(folder, ['check', 'a.zh.docx', '--out', 'r.docx']).status).toBe(1);
  expect(bytesIn(folder, 'a.zh.docx')).toEqual(WORD_PAIR['a.zh.docx']);
  expect(partOf(bytesIn(folder, 'r.docx'), 'word/comments.xml')).toContain('The source says 30');
});

describe('outside tools', () => {
  /** Continuous integration installs them all, so there a missing one fails. */
  const lacks = (tool) => !process.env.DUIZHAO_OUTSIDE_TOOLS && !which.sync(tool, { nothrow: true });
  const ran = (folder, tool, ...args) => spawnSync(tool, args, { cwd: folder, encoding: 'utf8' });
  const AWKWARD = '“<b>”&amp; \\ "]]> %% ↵\t𠮷';

  test.skipIf(lacks('msgfmt'))('msgfmt -c takes a saved catalogue', () => {
    const body =
      '#, fuzzy, c-format\nmsgid "\\n%d cups of %s\\n"\nmsgstr "%d"\n\n#, c-format\nmsgid "A cup"\nmsgid_plural "%d cups"\nmsgstr[0] ""';
    const folder = folderWith({
      'a.po': savedWith('a.po', catalogue(body), [`%2$s${AWKWARD}%1$d`, '%d 杯']),
    });
    expect(ran(folder, 'msgfmt', '-c', '--statistics', '-o', 'a.mo', 'a.po')).toMatchObject({
      status: 0,
      stderr: '2 translated messages.\n',
    });
  });

  test.skipIf(lacks('xmllint')).each([
    ['a.xlf', xliff1(transUnit(1, '<g id="1">Tea</g>')), 'target'],
    [
      'a.xlf',
      xliff2('<unit id="1"><segment><source><pc id="1">Tea</pc></source></segment></unit>'),
      'target',
    ],
    ['a.tmx', memory(tu({ en: '<hi>Tea</hi>', zh: '' })), 'seg'],
  ])('xmllint reads the text of a saved %s: %#', (name, file, element) => {
    const folder = folderWith({ [name]: savedWith(name, file, [`‹1›${AWKWARD}‹/1›`]) });
    const { stdout } = ran(
      folder,
      'xmllint',
      '--xpath',
      `string((//*[local-name()="${element}"])[last()])`,
      name,
    );
    expect(stdout.trimEnd()).toBe(AWKWARD.replace('↵', '\n'));
  });

  test.skipIf(lacks('soffice'))(
    'LibreOffice finds the comment at its words, and keeps the cells text',
    () => {
      const folder = folderWith({ ...WORD_PAIR, 'job.xlf': JOB });
      duizhao(folder, ['check', 'a.zh.docx', '--out', 'r.docx']);
      duizhao(folder, ['check', 'job.xlf', '--out', 'r.xlsx']);
      const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, 'profile'))}`;
      for (const [file, kind] of [
        ['r.docx', 'fodt'],
        ['r.xlsx', 'csv:Text - txt - csv (StarCalc):9,34,76'],
      ])
        ran(folder, 'soffice', profile, '--headless', '--convert-to', kind, file);
      expect(bytesIn(folder, 'r.fodt').toString()).toMatch(
        /我们卖了<office:annotation[^]*The source says 30[^]*<\/office:annotation>40<office:annotation-end/,
      );
      expect(bytesIn(folder, 'r.csv').toString()).toMatch(
        /job.xlf\t=1\+1\t5\twarning.*\t我们卖了40杯和\{n\}壶。/,
      );
    },
    180_000,
  );
});
