// `check --final`, the gate for delivery.
import path from 'node:path';
import { expect, test } from 'vitest';
import { duizhao, folderWith } from '../helpers';
import { story } from '../story';
import { serverOn } from './server';

const { en, zh } = story(8);
const lines = (sentences) => sentences.join('\n\n');

function gate(files, ...options) {
  const { status, stdout } = duizhao(folderWith(files), ['check', '.', '--format', 'json', ...options]);
  const warnings = JSON.parse(stdout || '[]').filter(({ severity }) => severity === 'warning');
  return { status, codes: [...new Set(warnings.map(({ code }) => code))] };
}

test.each([
  ['its last half is missing', zh.slice(0, 4)],
  ['its last sentence is missing', zh.slice(0, 7)],
  ['its end is still a copy', [...zh.slice(0, 5), ...en.slice(5)]],
  ['it is all a copy', en],
  ['it holds a reminder', zh.with(2, zh[2].replace('。', 'TODO。'))],
  ['it holds unconverted pinyin', zh.with(2, zh[2].replace('。', 'shouji。'))],
  ['its last sentence breaks off', zh.with(7, zh[7].slice(0, -4))],
])('a draft passes, and fails the gate, when %s', (_, draft) => {
  const files = { 'a.en': lines(en), 'a.zh': lines(draft) };
  expect(gate(files)).toEqual({ status: 0, codes: [] });
  expect(gate(files, '--final')).toEqual({ status: 1, codes: expect.arrayContaining(['untranslated']) });
});

test.each([
  ['an empty translation', { 'a.zh': '\n' }],
  ['a source with no translation', { 'a.zh': lines(zh), 'b.en': 'Good morning.' }],
  [
    'an English heading',
    { 'a.en': lines([en[0], 'Early Years', en[1]]), 'a.zh': lines([zh[0], 'Early Years', zh[1]]) },
  ],
  [
    'a draft under settings that hide it',
    { 'a.zh': zh[0], '.vscode/settings.json': '{"duizhao.rules": {"untranslated": "off"}}' },
  ],
])('%s fails the gate', (_, files) => {
  expect(gate({ 'a.en': lines(en), ...files }, '--final')).toEqual({ status: 1, codes: ['untranslated'] });
});

test('a draft from Chinese fails the gate', () => {
  const files = { 'a.en': lines(en.slice(0, 4)), 'a.zh': lines(zh) };
  expect(gate(files, '--final', '--source', 'zh')).toEqual({ status: 1, codes: ['untranslated'] });
});

test('a finished translation passes, with its code, names and rules kept as they are', () => {
  const page = (title, sentences) =>
    `# ${title}\n\n${lines(sentences)}\n\nGitHub\n\n\`\`\`\nnpm test\n\`\`\`\n\n---\n\n12\n`;
  const files = { 'a.en.md': page('History', en), 'a.zh.md': page('历史', zh) };
  expect(gate(files, '--final')).toEqual({ status: 0, codes: [] });
});

test('the gate names the pages that a mirrored folder lacks, and no other file', () => {
  const folder = folderWith({
    'docs/a.md': lines(en),
    'docs/zh/a.md': lines(zh),
    'docs/more/b.md': 'Good morning to you all.',
    'docs/ja/a.md': 'おはようございます。',
    'docs/words.txt': 'A list of words.',
    'NOTES.md': 'These are our notes.',
  });
  const { status, stdout } = duizhao(folder, ['check', '--final', '--format', 'json', '.']);
  const warned = JSON.parse(stdout).filter(({ severity }) => severity === 'warning');
  expect([status, warned.map(({ file }) => file)]).toEqual([1, [path.join('docs', 'more', 'b.md')]]);
  expect(duizhao(folder, ['check', '.'])).toMatchObject({ status: 0, stderr: '' });
});

test('what only the gate finds can be accepted in the editor', async () => {
  const server = await serverOn({
    'a.en': lines([en[0], 'Early Years', en[1]]),
    'a.zh': lines([zh[0], 'Early Years', zh[1]]),
  });
  server.open('a.zh');
  const status = () => duizhao(server.file('.'), ['check', '--final', 'a.en']).status;
  expect(status()).toBe(1);
  const { uri, range } = server.locationOf('a.zh', 'Years');
  const actions = await server.request('textDocument/codeAction', {
    textDocument: { uri },
    range,
    context: { diagnostics: [] },
  });
  await server.request(
    'workspace/executeCommand',
    actions.find(({ title }) => title.startsWith('Accept')),
  );
  expect(status()).toBe(0);
});

test('a copy of a Chinese original is a draft in the editor, and then on the command line too', async () => {
  const server = await serverOn({ 'a.en': lines(zh), 'a.zh': lines(zh) });
  const run = () => duizhao(server.file('.'), ['check', 'a.en']);
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('--source zh') });
  server.open('a.en');
  expect(await server.codes('a.en')).toEqual([]);
  server.replace('a.en', zh[0], en[0]);
  expect(await server.hover('a.en', 'doctor')).toMatch(/^doctor → 医生/);
  expect(run().status).toBe(0);
});
