import fs from 'node:fs';
import { expect, test } from 'vitest';
import { unmark } from '../helpers';
import { serverOn } from './server';

const FILES = {
  'a.en': 'They signed the contract. The tea house is closed.\n',
  'a.zh': '他们签订了合同。茶馆关门了。\n',
  'memory.en':
    'The old contract was burned.\n\nBoth **contracts** expire in May.\n\nWe read the contract twice.\n\n' +
    'She owns two tea houses.\n\nHe kept an agreement.\n',
  'memory.zh':
    '旧契约被烧掉了。\n\n两份合同都在五月到期。\n\n我们把合同读了两遍。\n\n她有两家茶馆。\n\n他保留了一份合同。\n',
};

async function concordanceOn(files) {
  const server = await serverOn(files);
  const { open, client, file, request, locationOf } = server;
  open('a.en');
  open('a.zh');
  /** `⟦⟧` marks a cursor, and `⟦words⟧` a selection. */
  const ask = (name, marked) => {
    const { uri, range } = locationOf(name, marked);
    const document = client.document(file(name));
    const { start, end } = unmark(marked);
    const last = document.positionAt(document.offsetAt(range.start) + end - start);
    return request('duizhao/concordance', { uri, range: { start: range.start, end: last } });
  };
  const counts = async (name, marked) =>
    (await ask(name, marked)).renderings.map(({ text, uses }) => `${text} ${uses.length}`);
  return { ...server, ask, counts };
}

const markedIn = ({ text, marks }) => marks.map(({ start, end }) => text.slice(start, end)).join();

test('renderings are grouped and counted, the commonest first, from either side', async () => {
  const { counts } = await concordanceOn(FILES);
  expect(await counts('a.en', 'con⟦⟧tract')).toEqual(['合同 3', '契约 1']);
  expect(await counts('a.zh', '⟦⟧合同')).toEqual(['contract 3', 'agreement 1']);
  expect(await counts('a.en', '⟦tea house⟧')).toEqual(['茶馆 2']);
  expect(await counts('a.zh', '⟦茶馆⟧')).toEqual(['tea house 2']);
});

test('a use has its sentences, both marks and both places', async () => {
  const { ask } = await concordanceOn({
    'a.en': FILES['a.en'],
    'a.zh': FILES['a.zh'],
    'b.en.md': '# Notice\n\nBoth **old**\ncontracts expire in May.\n',
    'b.zh.md': '# 通知\n\n两份**旧**合同都在五月到期。\n',
  });
  const { en, zh } = (await ask('a.en', '⟦⟧contract')).renderings[0].uses[1];
  expect([en.text, zh.text]).toEqual(['Both old contracts expire in May.', '两份旧合同都在五月到期。']);
  expect([en, zh].map(markedIn)).toEqual(['contracts', '合同']);
  expect([en, zh].map(({ location }) => [location.uri.slice(-7), location.range.start])).toEqual([
    ['b.en.md', { line: 3, character: 0 }],
    ['b.zh.md', { line: 2, character: 7 }],
  ]);
});

test('uses that are not yet translated come last, however many they are', async () => {
  const rest = 'The contract is long. Nobody has read the contract.\n';
  const { counts } = await concordanceOn({
    'a.en': `They signed the contract.\n\n${rest}`,
    'a.zh': `他们签订了合同。\n\n${rest}`,
  });
  expect(await counts('a.en', '⟦⟧contract')).toEqual(['合同 1', ' 2']);
});

test('a name is counted and marked without the neighbours that the segmenter glues to it', async () => {
  const { ask, textAt } = await concordanceOn({
    'a.en':
      'The teacher thanked Wang. When Wang came home, it was raining. From here Wang could see the river.',
    'a.zh': '老师感谢了汪淼。当汪淼回到家时，天在下雨。从这里，汪淼能看见那条河。',
  });
  const { renderings } = await ask('a.en', '⟦⟧Wang');
  expect(renderings.map(({ text }) => text)).toEqual(['汪淼']);
  expect(renderings[0].uses.flatMap(({ zh }) => [markedIn(zh), textAt(zh.location)])).toEqual(
    Array(6).fill('汪淼'),
  );
});

test('a closed pair is found by an irregular form, and read again when it changes or goes', async () => {
  const { counts, file } = await concordanceOn({
    'a.en': 'The mouse is asleep.',
    'a.zh': '老鼠睡着了。',
    'b.en': 'Three mice ran away.',
    'b.zh': '三只老鼠跑了。',
    'broken.en': 'The mouse is here.',
    'broken.zh': Buffer.from([0, 1, 2, 0, 0, 255, 0]),
  });
  expect(await counts('a.en', '⟦⟧mouse')).toEqual(['老鼠 2']);
  fs.writeFileSync(file('b.zh'), '三只耗子跑掉了。');
  expect(await counts('a.en', '⟦⟧mouse')).toEqual(['老鼠 1', '耗子 1']);
  fs.rmSync(file('b.zh'));
  expect(await counts('a.en', '⟦⟧mouse')).toEqual(['老鼠 1']);
});

test('a mark has no concordance', async () => {
  const { ask } = await concordanceOn(FILES);
  expect(await ask('a.zh', '合同⟦。⟧')).toBeNull();
});
