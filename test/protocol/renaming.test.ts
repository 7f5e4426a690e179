// What the translator has stored with a pair, through releases and renames.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/paths';
import { duizhao, folderWith } from '../helpers';
import { serverOn, uriOf } from './server';

const [EN, ZH, RELEASED] = ['story.en', 'story.zh', 'story.zh.duizhao.json'].map((name) =>
  fs.readFileSync(path.join(ROOT, 'test', 'fixtures', 'release-1', name), 'utf8'),
);

async function opened(files, stem) {
  const server = await serverOn(files);
  for (const name of [`${stem}.en`, `${stem}.zh`]) server.open(name);
  return server;
}

const statusOf = ({ request, file }, name) => request('duizhao/pair', { uri: uriOf(file(name)) });

async function expectAllCorrections(server, stem) {
  expect(await server.hover(`${stem}.en`, 'cat')).toMatch(/^cat → 狗/);
  expect(await server.hover(`${stem}.en`, 'saw')).not.toMatch(/^saw → 看见/);
  expect(await server.codes(`${stem}.en`)).not.toContain('number');
  expect(await statusOf(server, `${stem}.en`)).toMatchObject({ source: 'zh' });
  const { params } = server.client.received.findLast(({ method }) => method === 'duizhao/decorations');
  expect(params.pins.zh.map(({ start }) => start.line)).toEqual([2]);
}

test('a corrections file of the first release opens whole, and stays whole when it is added to', async () => {
  const server = await opened({ 'a.en': EN, 'a.zh': ZH, 'a.zh.duizhao.json': RELEASED }, 'a');
  await expectAllCorrections(server, 'a');
  await server.run('link', server.locationOf('a.en', 'night'), [server.locationOf('a.zh', '雨').range]);
  const stored = JSON.parse(fs.readFileSync(server.file('a.zh.duizhao.json'), 'utf8'));
  expect({ ...stored, links: stored.links.slice(0, -1) }).toEqual(JSON.parse(RELEASED));
});

test.each(['b', 'done/b'])('corrections follow a pair that became %s outside the editor', async (stem) => {
  const files = { [`${stem}.en`]: EN, [`${stem}.zh`]: ZH, 'a.zh.duizhao.json': RELEASED };
  const { stdout } = duizhao(folderWith(files), ['check', `${stem}.en`]);
  expect(stdout).toContain('Pairs checked: 1');
  expect(stdout).not.toContain('[number]');
  const server = await opened(files, stem);
  await expectAllCorrections(server, stem);
  expect(fs.readFileSync(server.file(`${stem}.zh.duizhao.json`), 'utf8')).toBe(RELEASED);
  expect(fs.existsSync(server.file('a.zh.duizhao.json'))).toBe(false);
});

test.each([
  ['a copy of their pair', { 'a.en': EN, 'a.zh': ZH, 'b.en': EN, 'b.zh': ZH }],
  ['another text', { 'b.en': 'The sun rose.', 'b.zh': '太阳升起来了。' }],
])('%s does not take corrections', async (_, files) => {
  const server = await opened({ ...files, 'a.zh.duizhao.json': RELEASED }, 'b');
  expect(await statusOf(server, 'b.en')).toMatchObject({ source: 'en' });
  expect(fs.existsSync(server.file('a.zh.duizhao.json'))).toBe(true);
});

test('a direction follows a rename, although it quotes no sentence', async () => {
  const server = await opened({ 'a.en': EN, 'a.zh': ZH }, 'a');
  await server.run('setSource', uriOf(server.file('a.zh')), 'zh');
  for (const language of ['en', 'zh']) {
    server.client.close(server.file(`a.${language}`));
    fs.renameSync(server.file(`a.${language}`), server.file(`b.${language}`));
  }
  server.open('b.en', EN);
  expect(await statusOf(server, 'b.en')).toMatchObject({ source: 'zh' });
});

test('a stray direction that names no text is pointed out, not guessed at', () => {
  const folder = folderWith({
    'b.en': EN,
    'b.zh': ZH,
    'a.zh.duizhao.json': '{"version": 1, "source": "zh"}',
  });
  expect(duizhao(folder, ['check', 'b.en']).stderr).toMatch(
    /a\.zh\.duizhao\.json: .*rename it to b\.zh\.duizhao\.json/,
  );
});

test('a move in the editor takes the corrections anywhere, but never over others', async () => {
  const { client, file, request } = await serverOn({
    'x/a.zh.duizhao.json': RELEASED,
    'x/c.zh.duizhao.json': RELEASED,
    'y/d.zh.duizhao.json': '{"version": 1}',
  });
  const move = (from, to) => ({ oldUri: uriOf(file(from)), newUri: uriOf(file(to)) });
  await client.connection.sendNotification('workspace/didRenameFiles', {
    files: [move('x/a.zh', 'y/b.zh'), move('x/c.zh', 'y/d.zh')],
  });
  await request('duizhao/pair', { uri: uriOf(file('y/b.zh')) });
  const read = (name) => fs.readFileSync(file(`${name}.zh.duizhao.json`), 'utf8');
  expect(['y/b', 'x/c', 'y/d'].map(read)).toEqual([RELEASED, RELEASED, '{"version": 1}']);
});
