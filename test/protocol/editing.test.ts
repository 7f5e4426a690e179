import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { copyInto } from '../../scripts/copy';
import { DIST } from '../../scripts/paths';
import { folderWith } from '../helpers';
import { story } from '../story';
import { serverOn, uriOf, WITH_ACTION_LITERALS } from './server';

const PAIR = {
  'a.en': 'The old lady wore a fur coat, and smiled.\nIt cost 50,000 yuan.\n',
  'a.zh': '这位老妇人穿着皮衣，笑了。\n花了5万元。\n',
};

async function bothOpen(files = PAIR, options = {}) {
  const server = await serverOn(files, options);
  for (const name of Object.keys(files).slice(0, 2)) server.open(name);
  return server;
}

test('hover, definition, selection and decorations, for a client with no capabilities', async () => {
  const { hover, at, textAt, client, file, locationOf, request } = await bothOpen();
  expect((await hover('a.en', 'lady')).split('\n').slice(0, 3)).toEqual([
    'lady → 妇人 fù rén',
    '这位老【妇人】穿着皮衣，笑了。',
    expect.stringMatching(/^Link 0\.\d\d · dictionary similarity 1\.00$/),
  ]);
  expect(await hover('a.zh', '老⟦妇⟧人')).toMatch(
    /^妇人 fù rén → lady\n[^]*Phrase: 老妇人 → old lady\nDictionary: married woman/,
  );
  expect(await hover('a.en', 'coat⟦,⟧')).toMatch(/^, → ，/);
  expect((await at('textDocument/definition', 'a.en', 'smiled')).map(textAt)).toEqual(['笑']);

  // The first report brings decorations of its own, which must not be taken for the cursor's below.
  await client.diagnostics(file('a.en'));
  const { uri, range } = locationOf('a.en', 'lady');
  const steps = [];
  for (
    let [step] = await request('textDocument/selectionRange', {
      textDocument: { uri },
      positions: [range.start],
    });
    step;
    step = step.parent
  )
    steps.push(textAt({ uri, range: step.range }));
  expect(steps).toEqual(
    expect.arrayContaining([
      'lady',
      'old lady',
      'The old lady wore a fur coat',
      'The old lady wore a fur coat, and smiled.',
    ]),
  );
  expect(textAt((await request('duizhao/parallel', { uri, position: range.start, step: 1 })).other)).toBe(
    '花了5万元。',
  );

  client.received.length = 0;
  await client.connection.sendNotification('duizhao/cursor', { uri, range });
  const { params } = await client.until(() =>
    client.received.find(({ method }) => method === 'duizhao/decorations'),
  );
  expect(params.counterpart.map((each) => textAt({ uri: params.uris.zh, range: each }))).toEqual(['妇人']);
  expect(new Set(params.links.map(({ kind }) => kind))).toEqual(new Set(['word', 'punctuation']));
});

test('diagnostics follow typing, point across, and bring a quick fix', async () => {
  const { replace, client, file, codes, textAt, request, hover } = await bothOpen(PAIR, WITH_ACTION_LITERALS);
  expect(await codes('a.zh')).toEqual([]);
  replace('a.zh', '5万', '6万');
  replace('a.zh', '这位', '\n\n那位');
  expect(await hover('a.zh', '6万')).toMatch(/^6/);
  const [diagnostic] = await client.diagnostics(file('a.zh'));
  expect(diagnostic).toMatchObject({
    code: 'number',
    severity: 2,
    codeDescription: { href: expect.stringMatching(/checks\.md#number$/) },
  });
  expect(textAt(diagnostic.relatedInformation[0].location)).toBe('50,000');
  const [fix] = await request('textDocument/codeAction', {
    textDocument: { uri: uriOf(file('a.zh')) },
    range: diagnostic.range,
    context: { diagnostics: [diagnostic] },
  });
  expect(Object.values(fix.edit.changes)).toEqual([[{ range: diagnostic.range, newText: '5万' }]]);
});

test('a quick fix in Markdown keeps the markup within its range', async () => {
  const files = { 'a.en.md': 'R&amp;D cost 50,000 yuan.\n', 'a.zh.md': 'R&amp;D花了**6**万元。\n' };
  const { client, file, request } = await bothOpen(files, WITH_ACTION_LITERALS);
  const [{ range }] = await client.diagnostics(file('a.zh.md'));
  const textDocument = { uri: uriOf(file('a.zh.md')) };
  const [fix] = await request('textDocument/codeAction', {
    textDocument,
    range,
    context: { diagnostics: [] },
  });
  expect([range.start.character, range.end.character]).toEqual([11, 15]);
  expect([fix.title, Object.values(fix.edit.changes)]).toEqual([
    'Change to “5万”',
    [[{ range, newText: '5**万' }]],
  ]);
});

test('one fix mends the typography of a whole file, and leaves its code and links', async () => {
  const files = {
    'a.en.md': 'He came, and I left.\n\nRun `a,b` first, then open **the door**.\n\nAre you ready?\n',
    'a.zh.md': '他来了,我走了。\n\n先运行`a,b`，然后打开**门**.\n\n你准备好了吗?\n',
  };
  const { client, file, request } = await bothOpen(files, WITH_ACTION_LITERALS);
  const { range } = (await client.diagnostics(file('a.zh.md'))).find(({ code }) => code === 'typography');
  const actions = await request('textDocument/codeAction', {
    textDocument: { uri: uriOf(file('a.zh.md')) },
    range,
    context: { diagnostics: [] },
  });
  const { title, edit } = actions.findLast((action) => action.edit);
  expect(title).toBe('Fix the typography of the whole file (3 places)');
  expect(TextDocument.applyEdits(client.document(file('a.zh.md')), Object.values(edit.changes)[0])).toBe(
    '他来了，我走了。\n\n先运行`a,b`，然后打开**门**。\n\n你准备好了吗？\n',
  );
});

test('a sentence that is being typed in the middle of a text is left alone', async () => {
  const { en, zh } = story(6);
  const { client, file, codes } = await bothOpen({
    'a.en': en.join('\n'),
    'a.zh': zh.with(2, '').join('\n'),
  });
  expect(await codes('a.en')).toEqual(['omission']);
  const offset = zh.slice(0, 2).join('\n').length + 1;
  client.edit(file('a.zh'), offset, offset, zh[2].slice(0, 8));
  expect([await codes('a.zh'), await codes('a.en')]).toEqual([[], []]);
});

test('a closed partner is read from disk, and followed through creation, renaming and deletion', async () => {
  const { open, file, published, hover, request } = await serverOn({ 'b.en.txt': 'It cost 50,000 yuan.' });
  open('b.en.txt');
  expect(await request('duizhao/pair', { uri: uriOf(file('b.en.txt')) })).toMatchObject({
    partner: null,
    expectedPartner: uriOf(file('b.zh.txt')),
  });
  fs.writeFileSync(file('b.zh-TW.txt'), iconv.encode('花了六萬元。', 'big5'));
  await expect.poll(() => published('b.zh-TW.txt')).toMatchObject([{ code: 'number' }]);
  fs.renameSync(file('b.zh-TW.txt'), file('b.zh-Hant.txt'));
  await expect
    .poll(() => [published('b.zh-TW.txt')?.length, published('b.zh-Hant.txt')?.length])
    .toEqual([0, 1]);
  open('b.zh-Hant.txt', '花了五萬元。');
  await expect.poll(() => published('b.zh-Hant.txt')).toEqual([]);
  fs.rmSync(file('b.en.txt'));
  expect(await hover('b.zh-Hant.txt', '花')).toMatch(/cost/);
});

test('a partner that vanishes leaves no answers behind', async () => {
  const { open, file, hover } = await serverOn(PAIR);
  open('a.en');
  expect(await hover('a.en', 'lady')).toBeDefined();
  fs.rmSync(file('a.zh'));
  expect(await hover('a.en', 'lady')).toBeUndefined();
});

test('a file that the editor decoded wrongly, or a swapped pair, gets one finding', async () => {
  const bytes = iconv.encode(PAIR['a.zh'], 'gb18030');
  const { open, published } = await serverOn({
    ...PAIR,
    'a.zh': bytes,
    'b.en': PAIR['a.zh'],
    'b.zh': PAIR['a.en'],
  });
  open('a.zh', bytes.toString('utf8'));
  open('b.en');
  await expect
    .poll(() => published('a.zh'))
    .toMatchObject([{ message: expect.stringMatching(/Reopen with Encoding.*GB 18030/) }]);
  await expect.poll(() => published('b.en')).toMatchObject([{ message: expect.stringContaining('swapped') }]);
});

test('in Markdown hovers and in Chinese, text stays text', async () => {
  const initialize = {
    locale: 'zh-cn',
    capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } },
    initializationOptions: { commandLinks: true },
  };
  const { hover } = await bothOpen(
    { 'a.en': 'A cat [x](command:x) <b> sleeps.', 'a.zh': '猫[x](command:x)<b>在睡觉。' },
    { initialize },
  );
  const text = await hover('a.en', 'cat');
  expect(text).toContain('\\[x\\]\\(command:x\\)\\<b\\>');
  expect(text).toMatch(/词典相似度[^]*\[转到对应词\]\(command:duizhao\.goToCounterpart/);
});

test('findings are capped with a notice', async () => {
  const { en, zh } = story(450);
  const { client, file } = await bothOpen({
    'a.en': en.join('\n'),
    'a.zh': zh.map((line) => line.replace(/^1/, '3')).join('\n'),
  });
  const diagnostics = await client.diagnostics(file('a.zh'));
  expect(diagnostics).toHaveLength(401);
  expect(diagnostics.at(-1).message).toMatch(/^50 more findings/);
});

test('references list each use with its counterpart, across the workspace', async () => {
  const files = { ...PAIR, 'docs/en/c.md': '# Two ladies\n', 'docs/zh/c.md': '# 两位女士\n' };
  const { at } = await bothOpen(files, { settings: { pairs: [{ en: 'docs/en/**', zh: 'docs/zh/**' }] } });
  const found = await at('textDocument/references', 'a.en', 'lady', {
    context: { includeDeclaration: true },
  });
  expect(
    found.map(
      ({ uri, range }) =>
        `${uri
          .split('/')
          .slice(-2)
          .join('/')
          .replace(/^duizhao.*\//, '')}:${range.start.character}`,
    ),
  ).toEqual(['a.en:8', 'a.zh:3', 'en/c.md:6', 'zh/c.md:4']);
});

test('the log says when jieba-wasm takes over, and a missing model is named', async () => {
  const dist = path.join(folderWith({}), 'dist');
  copyInto(dist, DIST);
  fs.rmSync(path.join(dist, 'nodejieba', 'hmm_model.utf8'), { force: true });
  const first = await bothOpen(PAIR, { dist, settings: { segmenter: 'native' } });
  expect(await first.hover('a.en', 'lady')).toMatch(/妇人/);
  expect(JSON.stringify(first.client.received)).toMatch(/jieba-wasm, since nodejieba did not load/);
  fs.rmSync(path.join(dist, 'data', 'words.bin'));
  const second = await first.restart();
  second.open('a.en');
  await expect
    .poll(() => second.published('a.en'))
    .toMatchObject([{ message: expect.stringMatching(/^words\.bin: .*install Duizhao again/) }]);
});

test('nothing is loaded for a file that is in no pair', async () => {
  const { open, hover, client } = await serverOn({ 'README.md': '# Hello' });
  open('README.md');
  expect(await hover('README.md', 'Hello')).toBeUndefined();
  expect(client.received).toEqual([]);
});
