import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { duizhao, folderWith } from '../helpers';
import { serverOn, uriOf } from './server';

const EN = 'The cat sleeps. It cost 3 million yuan.\n';
const ZH = '猫在睡觉。花了3万元。\n';

const LAYOUTS = [
  ['a/README.md', 'a/README_CN.md'],
  ['b/README.en.md', 'b/README.md'],
  ['c/x_en.txt', 'c/x_zh.txt'],
  ['d/x.en.mdx', 'd/x.zh.mdx'],
  ['docs/guide/x.md', 'docs/zh/guide/x.md'],
  ['content/en/x.md', 'content/zh-cn/x.md'],
];
const FILES = Object.fromEntries(
  LAYOUTS.flatMap(([en, zh]) => [
    [en, EN],
    [zh, ZH],
  ]),
);

describe('check', () => {
  const flagged = (folder, ...paths) =>
    JSON.parse(duizhao(folder, ['check', ...paths, '--format', 'json']).stdout)
      .filter(({ code }) => code === 'number')
      .map(({ file }) => file.replaceAll(path.sep, '/'));

  test('finds each layout from either file', () => {
    const folder = folderWith(FILES);
    for (const side of [0, 1])
      expect(flagged(folder, ...LAYOUTS.map((pair) => pair[side]))).toEqual(LAYOUTS.map(([, zh]) => zh));
  });

  test('finds them in a folder, and lists only the files that ask for a partner', () => {
    const folder = folderWith({ ...FILES, 'README.md': EN, 'docs/new.md': EN, 'content/en/new.md': EN });
    const { stdout, stderr } = duizhao(folder, ['check', '.']);
    expect(stdout).toContain('Pairs checked: 6.');
    expect(stderr.match(/\S+(?= has no partner)/g)).toEqual([path.join('content/en/new.md')]);
  });

  test('does not call a file single that a pattern pairs', () => {
    const settings = JSON.stringify({ 'duizhao.pairs': [{ en: '*.en.md', zh: '*.md' }] });
    const folder = folderWith({ '.vscode/settings.json': settings, 'x.en.md': EN, 'x.md': ZH });
    for (const target of ['.', 'x.en.md'])
      expect(duizhao(folder, ['check', target])).toMatchObject({
        stderr: '',
        stdout: expect.stringContaining('Pairs checked: 1.'),
      });
  });

  test('tells two unmarked files apart by their texts', () => {
    expect(flagged(folderWith({ 'one.txt': ZH, 'two.txt': EN }), 'one.txt', 'two.txt')).toEqual(['one.txt']);
  });

  test('takes an English file that is a copy of a Chinese README.md for a draft', () => {
    const { status, stderr } = duizhao(folderWith({ 'README.md': ZH, 'README.en.md': ZH }), ['check', '.']);
    expect([status, stderr]).toEqual([0, '']);
  });

  test.skipIf(process.platform === 'win32')('does not pair a file with a link to it', () => {
    const folder = folderWith({ 'README.en.md': EN });
    fs.symlinkSync('README.en.md', path.join(folder, 'README.md'));
    expect(duizhao(folder, ['check', 'README.md']).stderr).toContain('no partner was found');
  });
});

describe('the server', () => {
  const statusOf = ({ client, file }, name) => client.latest('duizhao/status', file(name));

  test('pairs each layout from either file', async () => {
    const { open, client, file, request } = await serverOn(FILES);
    for (const [own, other] of [...LAYOUTS, ...LAYOUTS.map((pair) => pair.toReversed())]) {
      open(own);
      expect((await request('duizhao/pair', { uri: uriOf(file(own)) })).partner).toBe(uriOf(file(other)));
      client.close(file(own));
    }
  });

  test('notices a translation that comes and goes', async () => {
    const server = await serverOn({ 'README.md': EN });
    server.open('README.md');
    expect(await server.request('duizhao/pair', { uri: uriOf(server.file('README.md')) })).toBeNull();
    fs.writeFileSync(server.file('README-zh.md'), ZH);
    await expect.poll(() => server.published('README-zh.md')).toMatchObject([{ code: 'number' }]);
    fs.rmSync(server.file('README-zh.md'));
    await expect.poll(() => statusOf(server, 'README.md').partner).toBeNull();
    expect(server.published('README-zh.md')).toEqual([]);
  });

  test('keeps a pair whose translation is saved while it holds only pinyin', async () => {
    const server = await serverOn({ 'x_en.txt': EN, 'x.txt': '' });
    server.open('x.txt');
    await server.codes('x.txt');
    server.replace('x.txt', '', 'mao zai');
    fs.writeFileSync(server.file('x.txt'), 'mao zai');
    server.open('x_en.txt');
    expect(
      (await server.request('duizhao/pair', { uri: uriOf(server.file('x.txt')) })).partner,
    ).not.toBeNull();
  });

  test.each(['', ZH])('translates from a Chinese README.md into %j, and remembers that', async (draft) => {
    const server = await serverOn({ 'README.md': ZH, 'README.en.md': draft });
    server.open('README.en.md');
    expect(await server.codes('README.en.md')).not.toContain('file');
    expect(statusOf(server, 'README.en.md')).toMatchObject({ source: 'zh', translated: 0 });
    const notes = server.file('README.md.duizhao.json');
    expect(fs.existsSync(notes)).toBe(false);
    server.replace('README.en.md', draft, EN);
    expect(await server.codes('README.en.md')).toContain('number');
    expect(JSON.parse(fs.readFileSync(notes, 'utf8')).source).toBe('zh');
  });

  test('switches the direction of a pair that the wrong one makes unreadable', async () => {
    const server = await serverOn({ 'a.en': EN, 'a.zh': EN }, { settings: { source: 'zh' } });
    server.open('a.zh');
    expect(await server.codes('a.zh')).toEqual(['file']);
    await server.run('setSource', uriOf(server.file('a.zh')), 'en');
    await expect.poll(() => statusOf(server, 'a.zh')).toMatchObject({ source: 'en', translated: 0 });
  });

  test('clears the findings of both files when the last is closed', async () => {
    const { open, client, file, published } = await serverOn({ 'a.en': EN, 'a.zh': ZH });
    open('a.en');
    await expect.poll(() => published('a.zh')).toHaveLength(1);
    client.close(file('a.en'));
    await expect.poll(() => published('a.zh')).toEqual([]);
  });

  test('moves the message about a bad pair to the file that stays open', async () => {
    const { open, client, file, published } = await serverOn({ 'a.en': ZH, 'a.zh': EN });
    open('a.en');
    open('a.zh');
    await expect.poll(() => published('a.en')).toHaveLength(1);
    client.close(file('a.en'));
    await expect.poll(() => [published('a.en').length, published('a.zh').length]).toEqual([0, 1]);
  });

  test('drops the findings that a closed translation left in a shared source', async () => {
    const short = '猫在睡觉。\n';
    const { open, client, file, published, codes } = await serverOn({
      'a.en': `It cost 3 million yuan.\nThe cat sleeps.\n`,
      'a.zh-CN': short,
      'a.zh-TW': '花了300萬元。\n貓在睡覺。\n',
    });
    open('a.zh-CN');
    await expect.poll(() => published('a.en')).toMatchObject([{ code: 'omission' }]);
    open('a.zh-TW');
    await codes('a.zh-TW');
    client.close(file('a.zh-CN'));
    await expect.poll(() => published('a.en')).toEqual([]);
  });
});
