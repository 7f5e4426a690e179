import { expect, test } from 'vitest';
import { serverOn, uriOf } from './server';

const FILES = { 'a.en': 'It rained. The roof leaked. We left.\n', 'a.zh': '下雨了。屋顶漏了。我们走了。\n' };

async function viewOn() {
  const server = await serverOn(FILES);
  server.open('a.en');
  server.open('a.zh');
  const uri = uriOf(server.file('a.zh'));
  let revision;
  const changes = async () => {
    const change = await server.request('duizhao/view', { uri, revision });
    ({ revision } = change);
    return change;
  };
  return { ...server, uri, changes };
}

const languagesOf = (row) => Array.from(row.matchAll(/lang="(\w+)"/g), (match) => match[1]).join();

test('switching the direction sends every row again, with the original first', async () => {
  const { changes, run, uri } = await viewOn();
  expect((await changes()).rows.map(languagesOf)).toEqual(Array(3).fill('en,zh'));
  await run('setSource', uri, 'zh');
  const { source, rows } = await changes();
  expect([source, ...rows.map(languagesOf)]).toEqual(['zh', ...Array(3).fill('zh,en')]);
});

test('a pinned pair is marked, and keeps its number', async () => {
  const { changes, run, locationOf } = await viewOn();
  expect((await changes()).rows.join()).not.toContain('class="pin"');
  await run('pin', locationOf('a.en', 'roof'), locationOf('a.zh', '屋顶').range);
  const pinned = (await changes()).rows.filter((row) => row.includes('class="pin"'));
  expect(pinned).toEqual([expect.stringMatching(/class="number">2<.*The roof leaked/)]);
});

test('the risky sentences are sent for the scroll bar, and taken back once they are mended', async () => {
  const server = await serverOn({
    'a.en': 'It rained. We sold 12 boats.\n',
    'a.zh': '下雨了。我们卖了21条船。\n',
  });
  const marked = () =>
    server.client
      .latest('duizhao/risks', server.file('a.zh'))
      ?.ranges.map((range) => server.textAt({ uri: uriOf(server.file('a.zh')), range }));
  server.open('a.zh');
  await expect.poll(marked, { timeout: 60_000 }).toEqual(['我们卖了21条船。']);
  server.replace('a.zh', '21', '12');
  await expect.poll(marked, { timeout: 60_000 }).toEqual([]);
});
