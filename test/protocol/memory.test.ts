// Past work over the protocol.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { catalogue, memory, paragraph, transUnit, tu, wordFile, xliff1 } from '../clientFiles';
import { folderWith } from '../helpers';
import { serverOn, uriOf } from './server';

const tmx = (pairs) => memory(pairs.map(([en, zh]) => tu({ en, 'zh-CN': zh })).join('\n'));

const OLD = tmx([
  ['The old man sells green tea at the market.', '老人在市场上卖绿茶。'],
  ['The shop paid 500 dollars for the cups.', '商店为这些杯子付了500美元。'],
  ['Please wash the cups.', '请把杯子洗干净。'],
]);
const SOURCE =
  'We open the door.\n\nThe shop paid 750 dollars for the cups.\n\nThe old man sells green tea at the station.\n\nPlease wash the cups.\n';

async function jobWith(files, { settings = {}, ...options } = {}) {
  const all = { 'a.en': SOURCE, 'a.zh': '我们开门。\n\n', 'old.tmx': OLD, ...files };
  const withSteps = (server) => {
    const { client, file, request, locationOf, open } = server;
    open('a.en');
    open('a.zh');
    const document = () => client.document(file('a.zh'));
    const matches = async (words) => {
      const { uri, range } = locationOf('a.en', words);
      return (await request('duizhao/matches', { uri, position: range.start })).matches;
    };
    return {
      ...server,
      matches,
      texts: async (words) => (await matches(words)).map(({ text }) => text),
      atEnd: (method) => client.at(method, file('a.zh'), document().getText().length),
      type: (text) =>
        client.edit(file('a.zh'), document().getText().length, document().getText().length, text),
      applied: (edits) => TextDocument.applyEdits(document(), edits),
      restart: async () => withSteps(await server.restart()),
    };
  };
  return withSteps(await serverOn(all, { settings: { memories: ['old.tmx'], ...settings }, ...options }));
}

test('a match has its percentage and origin, and is offered as a completion and in the hover', async () => {
  const { matches, atEnd, applied, hover } = await jobWith({});
  const [match] = await matches('The shop paid');
  expect([match.percent, match.notes, match.text]).toEqual([
    99,
    ['repaired', 'old.tmx:2'],
    '商店为这些杯子付了750美元。',
  ]);
  const [item] = await atEnd('textDocument/completion');
  expect(item.detail).toBe('repaired · old.tmx:2');
  expect(item.documentation).toContain('商店为这些杯子付了【500】美元。');
  expect(applied([item.textEdit])).toBe('我们开门。\n\n商店为这些杯子付了750美元。');
  expect((await hover('a.en', 'sta⟦⟧tion')).split('\n').slice(-4)).toEqual([
    '88% · old.tmx:1',
    'Now: The old man sells green tea at the 【station】.',
    'Then: The old man sells green tea at the 【market】.',
    '→ 老人在【市场】上卖绿茶。',
  ]);
});

test('a completion takes the place of a copy, even one that is wrapped', async () => {
  const copy = SOURCE.replace('750 dollars', '750\ndollars');
  const { at, applied } = await jobWith({ 'a.en': copy, 'a.zh': copy });
  const [{ textEdit, additionalTextEdits, filterText }] = await at(
    'textDocument/completion',
    'a.zh',
    'dollars ⟦⟧for',
  );
  expect([textEdit.range.start.line, textEdit.range.end.line, filterText.startsWith('dollars ')]).toEqual([
    3,
    3,
    true,
  ]);
  expect(applied([textEdit, ...additionalTextEdits])).toBe(
    SOURCE.replace(/The shop.*/, '商店为这些杯子付了750美元。'),
  );
});

test('a translated sentence is offered no match in its place, and the source nothing', async () => {
  const { at, matches } = await jobWith({ 'a.en': 'Please wash the cups.', 'a.zh': '请洗杯子。' });
  expect(await at('textDocument/completion', 'a.zh', '请⟦⟧洗')).toEqual([]);
  expect(await at('textDocument/completion', 'a.en', 'wa⟦⟧sh')).toEqual([]);
  expect((await matches('wash')).map(({ percent, edit }) => [percent, edit])).toEqual([[100, undefined]]);
});

test('a term that has been begun is completed, but not while pinyin stands before the cursor', async () => {
  const { type, atEnd, applied } = await jobWith(
    {
      'a.en': 'We open the door.\n\nThis is a case of force majeure.',
      'terms.csv': 'force majeure,不可抗力\n',
    },
    { settings: { glossary: 'terms.csv' } },
  );
  type('这属于不');
  expect((await atEnd('textDocument/inlineCompletion')).map(({ insertText }) => insertText)).toEqual([
    '可抗力',
  ]);
  const [item] = await atEnd('textDocument/completion');
  expect([item.detail, applied([item.textEdit])]).toEqual(['force majeure', '我们开门。\n\n这属于不可抗力']);
  type('ke');
  expect([await atEnd('textDocument/inlineCompletion'), await atEnd('textDocument/completion')]).toEqual([
    [],
    [],
  ]);
});

test('a folder of earlier jobs is read in every format, without its drafts or the job itself', async () => {
  const { matches, texts } = await jobWith(
    {
      'a.en':
        'Close the window.\n\nFeed the cat.\n\nWater the flowers.\n\nSweep the floor.\n\nLock the gate.\n\nWe open the door.',
      'a.zh': '',
      'done/one.en.md': '# Chores\n\nClose the window.\n',
      'done/one.zh.md': '# 家务\n\n关上窗户。\n',
      'done/two.xlf': xliff1(transUnit('cat', 'Feed the <g id="1">cat</g>.', '喂<g id="1">猫</g>。')),
      'done/three.po': catalogue(
        'msgid "Water the flowers."\nmsgstr "给花浇水。"\n\n#, fuzzy\nmsgid "Lock the gate."\nmsgstr "打开大门。"',
      ),
      'done/four.en.docx': wordFile([paragraph('Sweep the floor.')]),
      'done/four.zh.docx': wordFile([paragraph('把地板扫干净。')]),
      'done/prices.csv': 'a,b\n1,2\n',
    },
    { settings: { memories: ['.'] } },
  );
  const first = async (words) =>
    (await matches(words)).map(({ percent, origin, text }) => `${percent} ${origin} ${text}`);
  expect(await first('Close')).toEqual(['100 one.zh.md:3 关上窗户。']);
  expect(await first('Feed')).toEqual(['99 two.xlf:cat 喂猫。']);
  expect([await texts('Water'), await texts('Sweep'), await texts('Lock')]).toEqual([
    ['给花浇水。'],
    ['把地板扫干净。'],
    [],
  ]);
});

test('a bad memory is named, and the others work; it is used once it is mended', async () => {
  const { texts, client, file } = await jobWith(
    { 'cut.tmx': OLD.slice(0, 200), 'french.tmx': memory(tu({ en: 'Tea', fr: 'Thé' })) },
    { settings: { memories: ['cut.tmx', 'gone.tmx', 'french.tmx', 'old.tmx'] } },
  );
  const problems = async () =>
    (await client.diagnostics(file('a.zh')))
      .filter(({ code }) => code === 'file')
      .map(({ message }) => message);
  await expect
    .poll(problems, { timeout: 30_000 })
    .toEqual([
      expect.stringMatching(/^cut\.tmx: not used as a memory: it is not well-formed XML/),
      'gone.tmx: not used as a memory: no such file or folder',
      'french.tmx: not used as a memory: it has no English–Chinese units; its languages are en, fr',
    ]);
  await expect.poll(() => texts('Please wash'), { timeout: 30_000 }).toEqual(['请把杯子洗干净。']);
  fs.writeFileSync(file('cut.tmx'), tmx([['Please wash the cups.', '请洗杯子。']]));
  await expect
    .poll(() => texts('Please wash'), { timeout: 30_000 })
    .toEqual(['请洗杯子。', '请把杯子洗干净。']);
  expect(await problems()).toHaveLength(2);
});

test('the index is kept, and made again without a word when it is damaged or its memory has changed', async () => {
  const storage = path.join(folderWith({}), 'memories');
  const first = await jobWith(
    {},
    { initialize: { initializationOptions: { storageFolder: uriOf(storage) } } },
  );
  const found = async (job) => {
    await job.request('duizhao/fill', { uri: uriOf(job.file('a.zh')) });
    expect(await job.codes('a.zh')).not.toContain('file');
    return job.texts('Please wash');
  };
  expect(await found(first)).toEqual(['请把杯子洗干净。']);
  const index = path.join(storage, fs.readdirSync(storage)[0]);
  const [bytes, { ino }] = [fs.readFileSync(index), fs.statSync(index)];
  first.client.kill();
  expect(await found(await first.restart())).toEqual(['请把杯子洗干净。']);
  expect(fs.statSync(index).ino).toBe(ino);

  fs.writeFileSync(index, Buffer.concat([bytes.subarray(0, -40), Buffer.alloc(40, 7)]));
  expect(await found(await first.restart())).toEqual(['请把杯子洗干净。']);
  expect(fs.readFileSync(index).equals(bytes)).toBe(true);

  fs.writeFileSync(first.file('old.tmx'), tmx([['Please wash the cups.', '请洗杯子。']]));
  expect(await found(await first.restart())).toEqual(['请洗杯子。']);
});

test('exact matches are given as one set of edits, with the codes of a view', async () => {
  const door = 'Open the <g id="1">door</g>.';
  const { request, file, client } = await serverOn(
    {
      'job.xlf': xliff1(
        [
          transUnit('a', door),
          transUnit('b', 'Open the door.'),
          transUnit('c', 'Please wash the cups.', 'Please wash the cups.'),
          transUnit('d', 'Please wash the cups.', '请洗杯子。'),
          transUnit('e', 'The old man sells green tea at the market.', '', ' translate="no"'),
        ].join('\n'),
      ),
      'old.tmx': OLD,
      'last.xlf': xliff1(transUnit('x', door, '打开<g id="1">门</g>。')),
    },
    { settings: { memories: ['old.tmx', 'last.xlf'] } },
  );
  const { translation } = await request('duizhao/open', { uri: uriOf(file('job.xlf')) });
  client.open(translation, (await request('duizhao/read', { uri: translation })).text);
  const { edits, version } = await request('duizhao/fill', { uri: translation });
  expect([version, TextDocument.applyEdits(client.document(translation), edits)]).toEqual([
    1,
    '打开‹1›门‹/1›。\n\n请洗杯子。\n请洗杯子。',
  ]);
});

test('the concordance and the hover count the memory too, and a pair that is in it once', async () => {
  const { request, locationOf, hover, client, file } = await jobWith(
    {
      'a.en': 'The lawyer burned the contract.',
      'a.zh': '律师烧掉了契约。',
      'old.tmx': tmx([
        ['Both contracts expire in May.', '两份合同都在五月到期。'],
        ['We read the contract twice.', '我们把合同读了两遍。'],
      ]),
      'done/b.en': 'They signed the contract.',
      'done/b.zh': '他们签订了合同。',
    },
    { settings: { memories: ['old.tmx', 'done'] } },
  );
  await request('duizhao/fill', { uri: uriOf(file('a.zh')) });
  const { renderings } = await request('duizhao/concordance', locationOf('a.en', 'con⟦⟧tract'));
  expect(renderings.map(({ text, uses }) => `${text} ${uses.length}`)).toEqual(['合同 3', '契约 1']);
  const { origin, en, zh } = renderings[0].uses[0];
  expect([origin, ...[en, zh].map(({ text, marks: [{ start, end }] }) => text.slice(start, end))]).toEqual([
    'old.tmx:1',
    'contracts',
    '合同',
  ]);
  await client.diagnostics(file('a.zh'));
  expect(await hover('a.en', 'con⟦⟧tract')).toContain('Usually “合同”, as in 3 of 3 other uses');
  expect(await hover('a.en', 'law⟦⟧yer')).not.toContain('Usually');
});

test('the next untranslated sentence and the next finding are found from either side, round the end', async () => {
  const en =
    'We sold 30 cups.\n\nThe cat is asleep on the warm mat.\n\nHe bought 5 apples.\n\nNobody has seen the moon tonight.\n';
  const zh = '我们卖了40杯。\n\nThe cat is asleep on the warm mat.\n\n他买了6个苹果。\n\n';
  const { request, file } = await jobWith({ 'a.en': en, 'a.zh': zh }, { settings: { memories: [] } });
  const walk = async (name, what, steps) => {
    let place = { uri: uriOf(file(name)), range: { start: { line: 0, character: 0 } } };
    const passed = [];
    while (passed.length < steps) {
      ({ place } = await request('duizhao/next', { uri: place.uri, position: place.range.start, what }));
      passed.push(`${place.uri.slice(-2)} ${place.range.start.line}`);
    }
    return passed;
  };
  expect(await walk('a.en', 'untranslated', 3)).toEqual(['en 2', 'en 6', 'en 2']);
  expect(await walk('a.zh', 'untranslated', 3)).toEqual(['zh 2', 'zh 6', 'zh 2']);
  expect(await walk('a.en', 'finding', 4)).toEqual(['zh 0', 'zh 2', 'zh 4', 'zh 0']);
});

test.each([
  [
    'a.po',
    catalogue('msgid " Please wash the cups. "\nmsgstr ""', { language: 'zh_TW' }),
    ' 請把杯子洗乾淨。 ',
  ],
  [
    'a.xlf',
    xliff1(
      '<trans-unit id="a"><source>Please wash the cups.</source><target state="new">Please wash the cups.</target></trans-unit>',
      'source-language="en" target-language="zh-TW"',
    ),
    '請把杯子洗乾淨。',
  ],
])(
  '%s is filled in the script that it declares, and with the edges of its source',
  async (name, content, expected) => {
    const { request, file, client } = await serverOn(
      { [name]: content, 'old.tmx': OLD },
      { settings: { memories: ['old.tmx'] } },
    );
    const { translation: uri } = await request('duizhao/open', { uri: uriOf(file(name)) });
    client.open(uri, (await request('duizhao/read', { uri })).text);
    const { edits } = await request('duizhao/fill', { uri });
    expect(TextDocument.applyEdits(client.document(uri), edits)).toBe(expected);
  },
);
