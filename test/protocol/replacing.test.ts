// A file is replaced, never written over: a second link to the old one still has all of the old content.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { LOCAL_DISK } from '../../server/src/project/disk';
import { duizhao, folderWith } from '../helpers';
import { inProcess } from './inProcess';

const FILES = {
  'a.en': 'The cat sleeps.\n',
  'a.zh': '猫在睡觉。\n',
  'a.zh.duizhao.json': '{"version": 1}',
  'g.tsv': 'dog\t狗\n',
  'out.tmx': 'An earlier export.',
  'm.tmx':
    '<tmx><header srclang="en"/><body><tu><tuv xml:lang="en"><seg>Tea.</seg></tuv><tuv xml:lang="zh-CN"><seg>茶。</seg></tuv></tu></body></tmx>',
  '.vscode/settings.json': '{"duizhao.glossary": "g.tsv"}',
};

async function expectReplaced(name, write) {
  const root = folderWith(FILES);
  const file = (each) => path.join(root, each);
  fs.linkSync(file(name), file('link'));
  await write({ ...LOCAL_DISK, root, file });
  expect(fs.readFileSync(file(name), 'utf8')).not.toBe(FILES[name]);
  expect(fs.readFileSync(file('link'), 'utf8')).toBe(FILES[name]);
}

const command = (name, ...args) => [
  'workspace/executeCommand',
  { command: `duizhao.server.${name}`, arguments: args },
];

test.each([
  ['g.tsv', (uri) => command('addTerm', uri('a.zh'), 'cat', '猫')],
  ['a.zh.duizhao.json', (uri) => command('setSource', uri('a.zh'), 'zh')],
  ['out.tmx', (uri) => ['duizhao/export', { uri: uri('a.zh'), format: 'tmx', target: uri('out.tmx') }]],
  ['a.en', (uri) => ['duizhao/import', { uri: uri('m.tmx'), stem: uri('a'), overwrite: true }]],
])('the server replaces %s', (name, requestFor) =>
  expectReplaced(name, async (disk) => {
    const { client, open, uri } = await inProcess(disk);
    await open(uri('a.zh'), FILES['a.zh']);
    await client.sendRequest(...requestFor((each) => pathToFileURL(disk.file(each)).href));
  }),
);

test('the command replaces the file of --out', () =>
  expectReplaced('out.tmx', ({ root }) => duizhao(root, ['align', 'a.en', 'a.zh', '--out', 'out.tmx'])));
