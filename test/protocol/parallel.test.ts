import fs from 'node:fs';
import { expect, test } from 'vitest';
import { serverOn, uriOf } from './server';

const EN = 'It rained all night. The roof leaked.\n\nWe sold 20 horses.\n\nThe teacher bought 3 books.\n';

async function pairOn(zh) {
  const server = await serverOn({ 'a.en': EN, 'a.zh': zh });
  server.open('a.en');
  server.open('a.zh');
  return { ...server, chinese: server.client.document(server.file('a.zh')) };
}

test('a jump from an untranslated paragraph goes to the fresh line', async () => {
  const { request, locationOf } = await pairOn('下了一夜的雨。屋顶漏了。\n\n');
  const { uri, range } = locationOf('a.en', 'We sold');
  const { other } = await request('duizhao/parallel', { uri, position: range.start });
  expect(other.range.start).toEqual({ line: 2, character: 0 });
});

test('a fresh line answers to the next sentence of the source, in the editor and in the view', async () => {
  const { request, textAt, chinese } = await pairOn('下了一夜的雨。屋顶漏了。\n\n');
  const params = { uri: chinese.uri, position: { line: 2, character: 0 } };
  const { own, other } = await request('duizhao/parallel', params);
  expect([own.start, textAt(other)]).toEqual([params.position, 'We sold 20 horses.']);
  expect(await request('duizhao/bead', params)).toBe(2);
});

test('an export made in mid-sentence is that of the text read afresh', async () => {
  const exported = async ({ request, file, chinese }) => {
    await request('duizhao/export', { uri: chinese.uri, format: 'html', target: uriOf(file('a.html')) });
    return fs.readFileSync(file('a.html'), 'utf8').match(/<div class="row.*/gs)[0];
  };
  const typing = await pairOn('下了一夜的雨。屋顶漏了。\n\n\n\n老师买了3本书。\n');
  const { client, file, chinese, codes } = typing;
  let offset = chinese.offsetAt({ line: 2, character: 0 });
  for (const character of '我们卖了30匹马') {
    client.edit(file('a.zh'), offset, offset++, character);
    await codes('a.zh');
  }
  expect(await codes('a.zh')).toEqual([]);
  const rows = await exported(typing);
  expect(rows).toContain('flagged');
  expect(rows).toBe(await exported(await pairOn(chinese.getText())));
});
