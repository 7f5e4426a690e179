// Bilingual and binary files over the protocol.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue, paragraph, subRip, transUnit, wordFile, xliff1 } from '../clientFiles';
import { serverOn, uriOf, WITH_ACTION_LITERALS } from './server';

const JOB = xliff1(
  [
    transUnit('door', 'Open the <g id="1">door</g>.', '打开<g id="1">门</g>。'),
    transUnit('sold', 'We sold 30 cups.', '我们卖了40杯。'),
    transUnit('todo', 'The old man bought 5 apples and went home.'),
    transUnit('end', 'The shop is closed.', '商店关门了。'),
  ].join('\n'),
);

/** Opens a file as the editor does, and gives its two documents under the names `en` and `zh`. */
async function opened(files, options = {}) {
  const server = await serverOn(files, options);
  const { client, request, file } = server;
  const { source, translation } = await request('duizhao/open', { uri: uriOf(file(Object.keys(files)[0])) });
  const views = {
    en: await request('duizhao/read', { uri: source }),
    zh: await request('duizhao/read', { uri: translation }),
  };
  client.open(source, views.en.text);
  client.open(translation, views.zh.text);
  const text = () => client.document(translation).getText();
  const placeOf = (uri, words) => client.document(uri).getText().indexOf(words);
  return {
    ...server,
    source,
    translation,
    views,
    text,
    ask: (method, uri, words, more = {}) => client.at(method, uri, placeOf(uri, words), more),
    change: (old, typed) =>
      client.edit(translation, placeOf(translation, old), placeOf(translation, old) + old.length, typed),
    save: (version = views.zh.version) =>
      request('duizhao/save', { uri: translation, text: text(), version }),
    warnings: async (uri = translation) =>
      (await client.diagnostics(uri))
        .filter(({ severity }) => severity <= 2)
        .map(({ code, data }) => `${data?.unit} ${code}`),
  };
}

test('an XLIFF is two documents, with hover, jumps and findings', async () => {
  const { views, source, translation, ask, warnings, textAt, request } = await opened({ 'job.xlf': JOB });
  expect(views.zh).toMatchObject({
    text: '打开‹1›门‹/1›。\n我们卖了40杯。\n\n商店关门了。',
    isWritable: true,
    units: ['door', 'sold', 'todo', 'end'],
  });
  expect(views.en.isWritable).toBe(false);
  expect(await warnings()).toEqual(['sold number']);
  expect((await ask('textDocument/hover', source, 'door')).contents.value).toContain('门');
  expect(textAt((await ask('textDocument/definition', translation, '打开'))[0])).toMatch(/^Open/);
  const emptyLine = { line: 2, character: 0 };
  expect(
    (await request('duizhao/parallel', { uri: source, position: { line: 2, character: 9 } })).other.range
      .start,
  ).toEqual(emptyLine);
  expect(
    textAt((await request('duizhao/parallel', { uri: translation, position: emptyLine })).other),
  ).toMatch(/^The old man/);
});

test('a save writes the edited unit back, and a file that has changed meanwhile is left alone', async () => {
  const { change, save, file, warnings } = await opened({ 'job.xlf': JOB });
  change('40', '30');
  expect(await warnings()).toEqual([]);
  const { version } = await save();
  const saved = JOB.replace('<target>我们卖了40杯', '<target state="translated">我们卖了30杯');
  expect(fs.readFileSync(file('job.xlf'), 'utf8')).toBe(saved);

  const theirs = saved.replace('商店关门了', '店铺关门了');
  fs.writeFileSync(file('job.xlf'), theirs);
  change('我们', '咱们');
  await expect(save(version)).rejects.toThrow(/job.xlf: it has been changed on disk/);
  expect(fs.readFileSync(file('job.xlf'), 'utf8')).toBe(theirs);
});

test('a line break that is added is told of at once, and stops a save', async () => {
  const { change, save, client, translation, warnings } = await opened({ 'job.xlf': JOB });
  await warnings();
  change('我们', '\n我们');
  expect((await client.diagnostics(translation))[0].message).toMatch(/5 lines for 4 units/);
  await expect(save()).rejects.toThrow(/5 lines for 4 units/);
  change('\n我们', '我们');
  expect(await warnings()).toEqual(['sold number']);
});

test('findings on a unit wait until the cursor leaves it', async () => {
  const { client, translation, source, text, warnings } = await opened({ 'job.xlf': JOB });
  await warnings();
  const moveTo = (offset) => {
    const position = client.document(translation).positionAt(offset);
    return client.connection.sendNotification('duizhao/cursor', {
      uri: translation,
      range: { start: position, end: position },
    });
  };
  let offset = text().indexOf('\n\n') + 1;
  await moveTo(offset);
  for (const character of '老人买了6个') {
    client.edit(translation, offset, offset++, character);
    await moveTo(offset);
    expect([await warnings(), client.latest('textDocument/publishDiagnostics', source).diagnostics]).toEqual([
      ['sold number'],
      [],
    ]);
  }
  await moveTo(0);
  await client.until(() =>
    client
      .latest('textDocument/publishDiagnostics', translation)
      .diagnostics.some(({ data }) => data.unit === 'todo'),
  );
});

test('a fuzzy entry is checked once it is edited', async () => {
  const { change, warnings, views } = await opened({
    'zh.po': catalogue('#, fuzzy\nmsgid "We sold 30 cups."\nmsgstr "我们卖了40壶。"'),
  });
  expect([views.zh.drafts, await warnings()]).toEqual([[0], []]);
  change('壶', '杯');
  expect(await warnings()).toEqual(['We sold 30 cups. number']);
});

test('corrections are kept beside the file, and an export cannot replace it', async () => {
  const { ask, translation, warnings, client, file, request } = await opened(
    { 'job.xlf': JOB },
    WITH_ACTION_LITERALS,
  );
  await warnings();
  const range = { start: { line: 1, character: 4 }, end: { line: 1, character: 4 } };
  const actions = await ask('textDocument/codeAction', translation, '40', {
    range,
    context: { diagnostics: [] },
  });
  expect(actions[0].edit.changes[translation][0].newText).toBe('30');
  await client.connection.sendRequest('workspace/executeCommand', actions[1].command);
  expect(JSON.parse(fs.readFileSync(file('job.xlf.duizhao.json'), 'utf8')).accepted).toHaveLength(1);
  const exporting = (name) =>
    request('duizhao/export', { uri: translation, format: 'tmx', target: uriOf(file(name)) });
  await exporting('out.tmx');
  expect(fs.readFileSync(file('out.tmx'), 'utf8')).toContain('<seg>打开门。</seg>');
  await expect(exporting('job.xlf')).rejects.toThrow(/not replaced/);
});

test('a Word pair is read-only, and offers no fix', async () => {
  const files = {
    'a.zh.docx': wordFile(paragraph('我们卖了40杯。')),
    'a.en.docx': wordFile(paragraph('We sold 30 cups.')),
  };
  const { views, warnings, save, ask, translation } = await opened(files, WITH_ACTION_LITERALS);
  expect([views.en.text, views.zh.isWritable, await warnings()]).toEqual([
    'We sold 30 cups.',
    false,
    ['1 number'],
  ]);
  const range = { start: { line: 0, character: 4 }, end: { line: 0, character: 4 } };
  const actions = await ask('textDocument/codeAction', translation, '40', {
    range,
    context: { diagnostics: [] },
  });
  expect(actions[0].title).toBe('Accept: this is as intended (number)');
  expect(actions.filter(({ edit }) => edit)).toEqual([]);
  await expect(save()).rejects.toThrow(/read-only/);
});

test('in a Word pair an addition beside a line that stands is shown, since nobody is typing over a copy', async () => {
  const en = [
    'The doctor bought a bicycle.',
    'Open Chain Project Working Group',
    'The farmer sold the piano.',
  ];
  const zh = ['医生买了一辆自行车。', en[1], '昨天夜里下了一场很大的雪，山路全被封住了。', '农民卖了钢琴。'];
  const [english, chinese] = [en, zh].map((lines) => wordFile(lines.map((line) => paragraph(line))));
  const { warnings } = await opened({ 'a.en.docx': english, 'a.zh.docx': chinese });
  expect((await warnings()).join()).toContain('addition');
});

test('the text of an XLIFF itself is left in peace', async () => {
  const { open, hover, warnings } = await opened({ 'job.xlf': JOB });
  await warnings();
  open('job.xlf');
  expect(await hover('job.xlf', 'door<')).toBeUndefined();
});

test('bilingual subtitles are worked on in their own text', async () => {
  const text = subRip([
    [1, 3, '打开门', 'Open the door.'],
    [4, 6, '我们卖了40杯', 'We sold 30 cups.'],
  ]);
  const { open, codes, hover, replace, at, textAt } = await serverOn({ 'film.srt': text });
  open('film.srt');
  expect(await codes('film.srt')).toEqual(['number']);
  expect(await hover('film.srt', 'door')).toContain('门');
  expect(textAt((await at('textDocument/definition', 'film.srt', '杯'))[0])).toBe('cups');
  replace('film.srt', '40', '30');
  expect(await codes('film.srt')).toEqual([]);
});

test('strings in another order are hovered rightly, and a slip in their syntax loses no finding', async () => {
  const { open, codes, hover, replace } = await serverOn({
    'en.json': '{"a": "Open the door.", "b": "We sold 30 cups."}',
    'zh.json': '{"b": "我们卖了40杯。", "a": "打开门。"}',
  });
  open('zh.json');
  expect(await codes('zh.json')).toEqual(['number']);
  expect([await hover('zh.json', '门'), await hover('zh.json', '杯')]).toEqual([
    expect.stringContaining('door'),
    expect.stringContaining('cups'),
  ]);
  replace('zh.json', ', "a"', ' "a"');
  expect(await codes('zh.json')).toEqual(['file', 'number']);
});

test.each([
  ['en.json', '"shop": {', '"shop": '],
  ['zh.json', '"shop": {', '"shop": '],
  ['en.yml', 'door: ', 'door: "'],
  ['zh.yml', 'door: ', 'door: "'],
  ['zh.yml', 'door: ', 'door: 注: '],
])('a slip in %s calls no key missing or extra until it is mended', async (name, old, typed) => {
  const files = {
    'en.json': '{"shop": {"door": "Open the door.", "tea": "Tea is hot."}, "cat": "The cat sleeps."}',
    'zh.json': '{"shop": {"door": "打开门。", "dog": "狗在跑。"}, "cat": "猫在睡觉。"}',
    'en.yml': 'shop:\n  door: Open the door.\n  tea: Tea is hot.\ncat: The cat sleeps.\n',
    'zh.yml': 'shop:\n  door: 打开门。\n  dog: 狗在跑。\ncat: 猫在睡觉。\n',
  };
  const { client, file, open, replace } = await serverOn(files);
  const pair = ['en', 'zh'].map((language) => language + name.slice(2));
  const ofKeys = async () => {
    // Only the edited file's version tells that a report is fresh.
    await client.diagnostics(file(name));
    const all = await Promise.all(pair.map((each) => client.diagnostics(file(each))));
    return all.flatMap((each) => each.map(({ message }) => message)).filter((text) => / has no “/.test(text));
  };
  const gaps = ['The translation has no “shop.tea”.', 'The source has no “shop.dog”.'];
  for (const each of pair) open(each);
  expect(await ofKeys()).toEqual(gaps);
  replace(name, old, typed);
  expect(await ofKeys()).toEqual([]);
  const at = files[name].indexOf(old);
  client.edit(file(name), at, at + typed.length, old);
  expect(await ofKeys()).toEqual(gaps);
});
