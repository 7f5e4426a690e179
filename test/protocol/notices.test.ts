// What is worth telling, but must not stop the work.
import fs from 'node:fs';
import os from 'node:os';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';
import { Progress } from '../../server/src/cli/terminal';
import { subRip } from '../clientFiles';
import { duizhao, folderWith, referenceTexts } from '../helpers';
import { serverOn, uriOf } from './server';

const PAIR = { 'a.en': 'The cat sleeps.', 'a.zh': '猫在睡觉。' };
const [ERROR, INFORMATION] = [1, 3];

test.each([
  ['g.csv', ''],
  ['g.csv', 'English,Chinese\n'],
  ['g.tbx', '<tbx><text><body/></text></tbx>'],
])('the command tells once of %s holding %j, and passes', (name, content) => {
  const folder = folderWith({ ...PAIR, 'b.en': PAIR['a.en'], 'b.zh': PAIR['a.zh'], [name]: content });
  expect(duizhao(folder, ['check', '.', '--glossary', name])).toMatchObject({
    status: 0,
    stderr: `duizhao: ${name}: this glossary has no terms yet, so none are checked\n`,
  });
});

test.each([
  ['missing', {}, INFORMATION, /no glossary at .*g\.csv/],
  ['empty', { 'g.csv': '' }, INFORMATION, /no terms yet/],
  ['damaged', { 'g.csv': 'cat,猫\n"dog,狗\n' }, ERROR, /not closed/],
])('in the editor, a glossary that is %s', async (_, files, severity, words) => {
  const { open, published } = await serverOn({ ...PAIR, ...files }, { settings: { glossary: 'g.csv' } });
  open('a.zh');
  await expect
    .poll(() => published('a.zh'))
    .toMatchObject([{ code: 'file', severity, message: expect.stringMatching(words) }]);
});

test('the sample says nothing of a missing glossary', async () => {
  const initialize = { initializationOptions: { sampleFolder: uriOf(fs.realpathSync(os.tmpdir())) } };
  const { open, codes } = await serverOn(PAIR, { settings: { glossary: 'g.csv' }, initialize });
  open('a.zh');
  expect(await codes('a.zh')).toEqual([]);
});

test('a character that was lost before the file came is told', () => {
  const folder = folderWith({ 'a.en': 'Hello.\nThe cat sleeps.', 'a.zh': '你好。\n猫在睡\ufffd。' });
  expect(duizhao(folder, ['align', 'a.en', 'a.zh'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('a.zh: line 2 has U+FFFD'),
  });
});

test('unreadable bytes far into a reference text are told', () => {
  const { en, zh } = referenceTexts();
  const damaged = Buffer.concat([iconv.encode(zh.repeat(12), 'gbk'), Buffer.from([0xff, 0x0a])]);
  const folder = folderWith({ 'c.tsv': 'bank\t河岸\n', 'r.en': en, 'r.zh': damaged });
  expect(duizhao(folder, ['lexicon', 'refine', 'c.tsv', '--en', 'r.en', '--zh', 'r.zh'])).toMatchObject({
    status: 0,
    stderr: 'Characters of r.zh that could not be read, and were skipped: 1\n',
  });
});

test('however long the work, a piped standard error gets no progress bar', ({ onTestFinished }) => {
  vi.useFakeTimers();
  const write = vi.spyOn(process.stderr, 'write');
  // The test runner's own channel is not the editor's.
  vi.stubGlobal('process', Object.create(process, { send: { value: undefined } }));
  onTestFinished(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
    write.mockRestore();
  });
  const progress = new Progress();
  for (const share of [0.1, 0.5, 0.9]) {
    vi.advanceTimersByTime(60_000);
    progress.report(share);
  }
  progress.pause();
  expect(write).not.toHaveBeenCalled();
});

const STRINGS = { 'en.json': '{\n"a": "Tea",\n"b": "Cake"\n}', 'zh.json': '{\n"a": "茶",\n"b": "蛋糕"\n}' };
const LABELS = { 'en.yml': 'a: Tea\nb: Cake', 'zh.yml': 'a: 茶\nb: 蛋糕' };
const CUES = {
  'a.en.srt': subRip([
    [1, 4, 'The cat sleeps.'],
    [5, 8, 'The dog runs.'],
  ]),
  'a.zh.srt': subRip([
    [1, 4, '猫在睡觉。'],
    [5, 8, '狗在跑。'],
  ]),
};

test.each([
  ['zh.json', ',', '', '"b": "蛋糕"', 'a comma is missing', STRINGS],
  ['en.json', 'Cake"', 'Cake', '"b": "Cake', 'no closing quotation mark', STRINGS],
  ['zh.json', '"茶"', '“茶”', '"a": “茶”,', 'outside straight double quotation marks', STRINGS],
  ['zh.yml', '蛋糕', '"蛋糕', 'b: "蛋糕', 'not valid YAML', LABELS],
  ['zh.yml', '茶', '"茶', 'a: "茶', 'Missing closing', LABELS],
  ['a.zh.srt', '00:00:05,000 ', '', '--> 00:00:08,000', 'cannot be read', CUES],
])(
  'a slip in %s is underlined on its line until it is mended: %j',
  async (name, old, typed, line, cause, files) => {
    const { client, file, open, replace, textAt } = await serverOn(files);
    const slipsIn = async (each) =>
      (await client.diagnostics(file(each))).filter(({ code }) => code === 'file');
    for (const each of Object.keys(files)) open(each);
    const at = files[name].indexOf(old);
    replace(name, old, typed);
    const slips = await slipsIn(name);
    expect(slips).toMatchObject([{ severity: ERROR, message: expect.stringContaining(cause) }]);
    expect(textAt({ uri: uriOf(file(name)), range: slips[0].range }).trim()).toBe(line);
    expect(await slipsIn(Object.keys(files).find((each) => each !== name))).toEqual([]);
    client.edit(file(name), at, at + typed.length, old);
    expect(await slipsIn(name)).toEqual([]);
  },
);
