// The formats that are edited in their own text.
import { describe, expect, test } from 'vitest';
import { editOfFile } from '../../../server/src/documents/edits';
import { replaced } from '../../../server/src/documents/replacements';
import { jobOf, subRip } from '../../clientFiles';

const WRONG = 'number: The source says 30; the translation says 40.';

describe('strings', () => {
  const job = (en, zh, options = {}) =>
    jobOf(
      { 'en.json': JSON.stringify(en, undefined, 1), 'zh.json': JSON.stringify(zh, undefined, 1) },
      options,
    );

  test('are paired by key, whatever their order', () => {
    const { rows, warnings, findings, pairs } = job(
      { open: 'Open the "door"', shop: { sold: 'We sold 30 cups.' }, bye: 'Goodbye' },
      { bye: '再见', shop: { sold: '我们卖了40杯。' }, open: '打开"门"' },
    );
    expect(rows).toEqual(['Open the "door"\t打开"门"', 'We sold 30 cups.\t我们卖了40杯。', 'Goodbye\t再见']);
    expect(warnings).toEqual([`shop.sold ${WRONG}`]);
    expect(findings.find(({ code }) => code === 'number').text).toBe('40');
    expect(pairs).toContain('door=门');
  });

  test('a missing key and an extra one', () => {
    expect(job({ a: 'Open', b: 'Save', c: 'Close' }, { a: '打开', old: '打印', c: '关闭' }).warnings).toEqual(
      ['b omission: The translation has no “b”.', 'old addition: The source has no “old”.'],
    );
  });

  test('a key that is given twice', () => {
    expect(jobOf({ 'en.json': '{"a": "Open"}', 'zh.json': '{"a": "打开", "a": "开启"}' }).warnings).toEqual([
      'a addition: The translation has “a” twice.',
    ]);
  });

  test('a list is paired by the ids of its items', () => {
    const list = (...items) => items.map(([id, defaultMessage]) => ({ id, defaultMessage }));
    expect(job(list(['a', 'Open'], ['b', 'Close']), list(['b', '关闭'], ['a', '打开'])).rows).toEqual([
      'Open\t打开',
      'Close\t关闭',
    ]);
  });

  test('Chinese needs no form for one', () => {
    const en = { cups_one: 'A cup', cups_other: '{{count}} cups', pots: { other: '{n} pots', one: 'A pot' } };
    expect(job(en, { cups_other: '{{count}} 杯', pots: '{n} 壶' }, { isFinal: true })).toMatchObject({
      warnings: [],
      notices: [],
    });
    expect(job(en, { cups_one: '一杯', pots: '{n} 壶' }).warnings).toEqual([
      'cups_other omission: The translation has no “cups_other”.',
    ]);
  });

  test('an ICU choice must have its branch for other numbers', () => {
    const en = { a: '{n, plural, one {# file} other {# files}}' };
    expect(job(en, { a: '{n, plural, other {# 个文件}}' }).warnings).toEqual([]);
    const named = { a: '{n, plural, one {Delete {name} for good?} other {Delete {n} files?}}' };
    expect(job(named, { a: '{n, plural, other {删除 {n} 个文件？}}' })).toMatchObject({
      rows: [`${named.a}\t{n, plural, other {删除 {n} 个文件？}}`],
      warnings: [],
    });
    expect(job(en, { a: '{n, plural, one {# 个文件}}' }).warnings).toContain(
      'a verbatim: This choice of forms has no branch “other”, which ICU requires.',
    );
  });

  test('notes for the translator are no strings', () => {
    expect(job({ a: { message: 'Open', description: 'A button' } }, { a: { message: '打开' } }).rows).toEqual(
      ['Open\t打开'],
    );
  });

  test('YAML: the root is the locale, and On is a word', () => {
    const files = {
      'en.yml': "en:\n  light: On\n  text: >\n    It is\n    hot.\n  quote: 'It''s late'\n",
      'zh-CN.yml': 'zh-CN:\n  quote: "\\u5929晚了"\n  light: 开\n  text: 很烫。 # note\n',
    };
    expect(jobOf(files).rows).toEqual(['On\t开', 'It is hot.\t很烫。', "It's late\t天晚了"]);
  });

  test.each([
    [
      { 'en.json': '{"a": "Tea"}', 'zh.json': '{"a": "茶"\n"b": ""}' },
      'zh.json: it is not valid JSON at line 2',
    ],
    [{ 'en.yml': 'a: Tea', 'zh.yml': 'a: 茶\nb: "糕' }, 'zh.yml: it is not valid YAML at line 2'],
    [{ 'en.json': '['.repeat(100_000), 'zh.json': '{"a": "茶"}' }, 'en.json: its elements are nested'],
  ])('bad syntax is refused: %#', (files, cause) => expect(() => jobOf(files)).toThrow(cause));

  test('YAML: a key with no value is still to be translated', () => {
    expect(jobOf({ 'en.yml': 'a: Open\nb: Close', 'zh.yml': 'a:\nb: 关闭' })).toMatchObject({
      warnings: [],
      notices: ['a untranslated: “Open” is not translated.'],
    });
  });

  test('a fix is written with the escapes that it needs', () => {
    const { alignment, input } = job({ a: 'Say tea' }, { a: '说茶' });
    const start = input.texts.zh.indexOf('茶');
    const edit = editOfFile(alignment.documents.zh, { start, end: start + 1, text: '"茶"' });
    expect(JSON.parse(replaced(input.texts.zh, [edit]))).toEqual({ a: '说"茶"' });
  });
});

describe('subtitles', () => {
  const EN = [
    [1, 3, 'The old man opened the door'],
    [3, 5, 'when the rain stopped.'],
    [7, 9, '<i>We sold 30 cups.</i>'],
    [11, 13, 'Then we went home.'],
  ];
  const ZH = [
    [1, 2.4, '雨停的时候'],
    [2.4, 5, '老人 打开了门'],
    [7.1, 9, '我们卖了40杯'],
    [11, 13, '然后我们回家了'],
  ];
  const ROWS = [
    'The old man opened the door when the rain stopped.\t雨停的时候 老人 打开了门',
    'We sold 30 cups.\t我们卖了40杯',
    'Then we went home.\t然后我们回家了',
  ];

  test.each([
    ['timed apart', ZH],
    ['timed for another cut', ZH.map(([from, to, text]) => [from + 40, to + 40, text])],
  ])('a sentence spans cues that are %s', (_, zh) => {
    expect(jobOf({ 'a.en.srt': subRip(EN), 'a.zh.srt': subRip(zh) })).toMatchObject({
      rows: ROWS,
      warnings: [`3 ${WRONG}`],
    });
  });

  test('WebVTT, with names, settings and notes, beside SubRip', () => {
    const vtt = 'WEBVTT\n\nNOTE 99 cups\n\nsold\n00:07.000 --> 00:09.000 align:middle\n<v 林>我们卖了40杯\n';
    expect(jobOf({ 'a.en.srt': subRip([EN[2]]), 'a.zh.vtt': vtt }).warnings).toEqual([`sold ${WRONG}`]);
  });

  const event = (style, [from, to, ...lines]) =>
    `Dialogue: 0,0:00:${from.toFixed(2)},0:00:${to.toFixed(2)},${style},,0,0,0,,{\\an2}${lines.join('\\N').replace(/<.*?>/g, '')}\n`;
  const both = EN.map(([from, to, en], at) => [from, to, ZH[at][2], en]);

  test.each([
    ['a.srt', subRip(both), '3'],
    ['a.ass', `[Events]\n${both.map((cue) => event('Default', cue)).join('')}`, '3'],
    [
      'a.ass',
      `[Events]\n${EN.map((cue) => event('EN', cue)).join('')}${ZH.map((cue) => event('CN', cue)).join('')}`,
      '7',
    ],
  ])('both languages in %s: %#', (name, text, cue) => {
    expect(jobOf({ [name]: text })).toMatchObject({ rows: ROWS, warnings: [`${cue} ${WRONG}`] });
  });

  test('bad times are told of', () => {
    const job = (zh) => jobOf({ 'a.en.srt': subRip([EN[3]]), 'a.zh.srt': zh });
    expect(job(subRip([[13, 11, ZH[3][2]]])).warnings).toEqual([
      '1 verbatim: This subtitle ends before it starts.',
    ]);
    expect(() => job(subRip([ZH[2], ZH[3]]).replace('-->', '->'))).toThrow(
      'a.zh.srt: the times in line 2 cannot be read',
    );
  });

  test.each([
    [5, 2],
    [8, 5],
    [55, 8],
  ])('a cue from %d to %d s is told of, and is paired all the same', (from, to) => {
    const en = subRip([
      [1, 4, 'Open the door.'],
      [5, 8, 'We sold thirty cups of tea.'],
      [9, 12, 'The shop is closed.'],
    ]);
    const zh = subRip([
      [1, 4, '打开门'],
      [from, to, '我们卖了三十杯茶'],
      [9, 12, '商店关门了'],
    ]);
    expect(jobOf({ 'a.en.srt': en, 'a.zh.srt': zh }).warnings).toEqual([
      '2 verbatim: This subtitle ends before it starts.',
    ]);
  });

  test('an English line may quote Chinese', () => {
    const text = subRip([
      [1, 3, '这个字是“茶”', 'This character is 茶, as you see.'],
      [4, 6, '用 Photoshop 吧', 'Use Photoshop.'],
    ]);
    expect(jobOf({ 'a.srt': text }).rows).toEqual([
      'This character is 茶, as you see.\t这个字是“茶”',
      'Use Photoshop.\t用 Photoshop 吧',
    ]);
  });

  test('a translation that is half typed over a copy is a draft, and no bilingual file', () => {
    const { rows, warnings } = jobOf({
      'a.en.srt': subRip(EN),
      'a.zh.srt': subRip([ZH[0], ZH[1], EN[2], EN[3]]),
    });
    expect([rows.at(-1), warnings]).toEqual(['Then we went home.\tThen we went home.', []]);
  });

  test.each([
    [2, [], []],
    [1.2, [], ['1 length: This subtitle has 11 characters a second; viewers read about 9.']],
    [0.5, ['1 length: This subtitle has 26 characters a second; viewers read about 9.'], []],
  ])('13 characters in %s seconds', (seconds, warnings, notices) => {
    const cue = (text) => subRip([[1, 1 + seconds, text]]);
    expect(
      jobOf({
        'a.en.srt': cue('The old man slowly opened the door of the shop.'),
        'a.zh.srt': cue('那位老人慢慢打开了商店的门。'),
      }),
    ).toMatchObject({ warnings, notices });
  });
});

describe('web pages', () => {
  test('only what a reader sees is prose', () => {
    const page = (title, text, alt) =>
      `<!doctype html><title>${title}</title><script>let a = "<p>Ten cups</p>";</script><style>p{}</style><p>${text}<pre>x = 1</pre><img alt="${alt}"><!-- Note. -->`;
    const { rows, warnings } = jobOf({
      'a.en.html': page(
        'Tea &amp; cake',
        'The old man <em>opened</em><br>the door with <code>open()</code>.',
        'A cup',
      ),
      'a.zh.html': page('茶和蛋糕', '<em>老人</em>用 <code>open()</code> 打开<br>了门。', '一个杯子'),
    });
    expect(rows).toEqual([
      'Tea & cake\t茶和蛋糕',
      'The old man opened the door with open().\t老人用 open() 打开了门。',
      'A cup\t一个杯子',
    ]);
    expect(warnings).toEqual([]);
  });

  test('a picture after a sentence, and a button, have text too', () => {
    const page = (text, alt, value) =>
      `<p>${text}<img alt="${alt}"></p><input type="submit" value="${value}">`;
    const { rows } = jobOf({
      'a.en.html': page('Tea is hot', 'Three red cups', 'Send'),
      'a.zh.html': page('茶很烫', '三个红杯子', '发送'),
    });
    expect(rows).toEqual(['Tea is hot\t茶很烫', 'Three red cups\t三个红杯子', 'Send\t发送']);
  });

  test('the addresses of links are compared', () => {
    const { warnings } = jobOf({
      'a.en.html': '<p>Read the <a href="menu.html">menu</a>.',
      'a.zh.html': '<p>请阅读<a href="map.html">菜单</a>。',
    });
    expect(warnings).toEqual(['1 verbatim: map.html should stay as in the source: menu.html']);
  });

  test('one page may mark both languages', () => {
    const page =
      '<h1><span lang="en">Green tea</span> <span lang="zh-Hans">绿茶</span></h1><p lang="en">It is hot.<p lang="zh-Hans">很烫。<p lang="zh-Hant">很燙。';
    expect(jobOf({ 'a.html': page }).rows).toEqual(['Green tea\t绿茶', 'It is hot.\t很烫。']);
  });
});
