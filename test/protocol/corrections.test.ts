import fs from 'node:fs';
import { expect, test } from 'vitest';
import { duizhao } from '../helpers';
import { serverOn, uriOf, WITH_ACTION_LITERALS } from './server';

const PAIR = {
  'a.en': 'The cat saw the dog.\n3 million people came.\nClear the cache.\n',
  'a.zh': '猫看见了狗。\n来了3万人。\n请清空快取。\n',
};

async function opened(files = {}, options = {}) {
  const server = await serverOn({ ...PAIR, ...files }, options);
  server.open('a.en');
  server.open('a.zh');
  return server;
}

test('corrections survive a kill and edits elsewhere, reach the command line, and can be taken back', async () => {
  const first = await opened({}, WITH_ACTION_LITERALS);
  const report = () => duizhao(first.file('.'), ['check', 'a.en', '--segmenter', 'wasm']).stdout;
  expect(report()).toContain('[number]');
  const { uri, range } = first.locationOf('a.zh', '3万');
  await first.run('link', first.locationOf('a.en', 'cat'), [first.locationOf('a.zh', '狗').range]);
  await first.run('link', first.locationOf('a.en', 'saw'), []);
  await first.run('pin', first.locationOf('a.en', 'Clear'), first.locationOf('a.zh', '请').range);
  const actions = await first.request('textDocument/codeAction', {
    textDocument: { uri },
    range,
    context: { diagnostics: [] },
  });
  await first.request(
    'workspace/executeCommand',
    actions.find(({ title }) => title.startsWith('Accept')).command,
  );
  first.replace('a.zh', '猫', '小猫');
  first.client.kill();

  const second = await first.restart();
  second.open('a.en', `It rained.\n${PAIR['a.en']}`);
  second.open('a.zh', `下雨了。\n${PAIR['a.zh']}`);
  expect(await second.hover('a.en', 'cat')).toMatch(/^cat → 狗[^]*Linked by you/);
  expect(await second.hover('a.en', 'saw')).not.toMatch(/^saw → 看见/);
  expect(await second.codes('a.zh')).not.toContain('number');
  expect(report()).not.toContain('[number]');

  const listed = await second.request('duizhao/corrections', { uri });
  expect(listed.map(({ label }) => label.split(/[: ]/)[0])).toEqual([
    'Linked',
    'Unlinked',
    'Pinned',
    'Accepted',
  ]);
  for (const { arguments: args } of listed) await second.run('takeBack', ...args);
  expect(await second.hover('a.en', 'cat')).toMatch(/^cat → 猫/);
  await expect.poll(() => second.published('a.zh').map(({ code }) => code)).toContain('number');
});

test.each(['{"version": 1, "links": [', '{"version": 9}'])(
  '%s is reported and never overwritten',
  async (content) => {
    const { run, locationOf, file, codes } = await opened({ 'a.zh.duizhao.json': content });
    expect(await codes('a.zh')).toEqual(expect.arrayContaining(['file', 'number']));
    await expect(run('link', locationOf('a.en', 'cat'), [])).rejects.toThrow(/^a\.zh\.duizhao\.json: /);
    expect(fs.readFileSync(file('a.zh.duizhao.json'), 'utf8')).toBe(content);
  },
);

test('what a write that was cut short leaves behind does no harm', async () => {
  const { run, locationOf, hover } = await opened({
    'a.zh.duizhao.json': '{"version": 1}',
    'a.zh.duizhao.json.12345': '{"version": 1, "li',
  });
  await run('link', locationOf('a.en', 'cat'), [locationOf('a.zh', '狗').range]);
  expect(await hover('a.en', 'cat')).toMatch(/^cat → 狗/);
});

test('a glossary is added to, reloaded on change, and shown in hover', async () => {
  const { run, file, published, hover } = await opened(
    { 'terms.csv': '中文;English\r\n猫;cat\r\n' },
    { settings: { glossary: 'terms.csv' } },
  );
  const codes = () => published('a.zh')?.map(({ code }) => code);
  await run('addTerm', uriOf(file('a.en')), 'cache', '缓存');
  expect(fs.readFileSync(file('terms.csv'), 'utf8')).toBe('中文;English\r\n猫;cat\r\n缓存;cache\r\n');
  await expect.poll(codes).toContain('term');
  expect(await hover('a.en', 'cache')).toContain('Glossary: cache = 缓存');
  fs.writeFileSync(file('terms.csv'), 'cache,快取\n');
  await expect.poll(codes).not.toContain('term');
});

test('a reference lexicon orders the translations in hover', async () => {
  const { hover } = await opened(
    { 'field.tsv': 'dog\t狗\t0.12\ndog\t犬\t0.31\n' },
    { settings: { referenceLexicon: 'field.tsv' } },
  );
  expect(await hover('a.en', 'dog')).toContain('In your field: 犬 0.31, 狗 0.12');
});

test('the view gets only the rows that an edit changed', async () => {
  const { request, file, replace } = await opened();
  const uri = uriOf(file('a.zh'));
  const { revision, rows } = await request('duizhao/view', { uri });
  expect(rows).toHaveLength(3);
  replace('a.zh', '3万', '300万');
  expect(await request('duizhao/view', { uri, revision })).toMatchObject({
    start: 1,
    removed: 1,
    rows: [expect.stringContaining('300万')],
  });
});
