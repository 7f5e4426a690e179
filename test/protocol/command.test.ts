import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { duizhao, folderWith, referenceTexts, sample } from '../helpers';
import { story } from '../story';

const PAIR = {
  'a.en': 'The cat sleeps. It cost 3 million yuan.\nThe end is near.\n',
  'a.zh': '猫在睡觉。花了3万元。\n',
};

describe('align', () => {
  const output = (format, files = PAIR, ...more) =>
    duizhao(folderWith(files), ['align', 'a.en', 'a.zh', '--format', format, ...more]).stdout;

  test('beads', () => expect(output('beads')).toBe('[0]:[0]\n[1]:[1]\n[2]:[]\n'));
  test('tsv', () =>
    expect(output('tsv')).toBe(
      'The cat sleeps.\t猫在睡觉。\nIt cost 3 million yuan.\t花了3万元。\nThe end is near.\t\n',
    ));
  test('text', () => expect(output('text')).toContain('cat → 猫'));
  test('pharaoh keeps the given tokens, and a line for each line', () =>
    expect(
      output(
        'pharaoh',
        { 'a.en': 'red apples .\n\ncats\n', 'a.zh': '红 苹果 。\n\n猫\n' },
        '--paired',
        '--tokenized',
      ),
    ).toBe('0-0 1-1 2-2\n\n0-0\n'));

  test('json', () => {
    const { version, beads } = JSON.parse(output('json'));
    expect([version, beads[2].zh, Object.keys(beads[0])]).toEqual([
      1,
      null,
      ['en', 'zh', 'confidence', 'literalness', 'risk', 'words', 'punctuation', 'phrases'],
    ]);
    expect(beads[0].words).toContainEqual({
      en: [4, 7],
      zh: [0, 1],
      confidence: expect.any(Number),
      dictionary: 1,
      concept: expect.any(Number),
    });
    expect(beads[0].punctuation).toEqual([{ en: [14, 15], zh: [4, 5] }]);
    expect(beads[0].phrases).toContainEqual({ en: [4, 7], zh: [0, 1] });
  });

  test('html is one page whose text stays text', () => {
    const page = output('html', {
      'a.en': 'A <script>alert(1)</script> cat.',
      'a.zh': '一只<script>alert(1)</script>猫。',
    });
    expect(page).toMatch(/default-src 'none'.*script-src 'sha256-/);
    expect(page.match(/<script/g)).toHaveLength(1);
  });

  test('other encodings, line ends and stray white space change nothing', () => {
    const [en, zh] = [sample('tea-house.en'), sample('tea-house.zh')];
    const untidy = {
      'a.en': iconv.encode(en.replaceAll('\n', ' \r\n'), 'utf16le', { addBOM: true }),
      'a.zh': iconv.encode('\r' + zh.replaceAll('\n\n', '\r\r\r\u3000\u3000'), 'gb18030'),
    };
    expect(output('pharaoh', untidy)).toBe(output('pharaoh', { 'a.en': en, 'a.zh': zh }));
  });
});

describe('check', () => {
  test('json, and status 1 for a warning', () => {
    const { status, stdout } = duizhao(folderWith(PAIR), ['check', 'a.zh', '--format', 'json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)[0]).toEqual({
      file: 'a.zh',
      line: 1,
      column: 8,
      endLine: 1,
      endColumn: 10,
      code: 'number',
      severity: 'warning',
      message: 'The source says 3 million yuan; the translation says 3万元.',
    });
  });

  test('project settings apply, and a folder goes on past a bad pair', () => {
    const settings =
      '// ours\n{"duizhao.pairs": [{"en": "en/**", "zh": "zh/**"}], "duizhao.rules": {"number": "error"},}';
    const folder = folderWith({
      '.vscode/settings.json': settings,
      'bad.en': 'Text.',
      'bad.zh': '',
      'en/x.md': PAIR['a.en'],
      'zh/x.md': PAIR['a.zh'],
    });
    const { status, stdout, stderr } = duizhao(folder, ['check', '.']);
    expect([status, stderr]).toEqual([2, 'duizhao: bad.zh: it is empty\n']);
    expect(stdout).toMatch(
      /x\.md:1:8: error \[number\][^]*Pairs checked: 1\. Errors: 1,.*Could not be read: 1/,
    );
  });

  test.each([
    [{ 'a.en': PAIR['a.en'] }, [], /a\.zh: no such file/],
    [
      { ...PAIR, 'a.zh': Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 3, 0]) },
      [],
      /a\.zh: it is a binary file/,
    ],
    [{ ...PAIR, 'a.zh': 'Something else entirely.' }, [], /a\.zh: it should hold Chinese/],
    [{ ...PAIR, 'a.zh': 'ねこがねています。' }, [], /a\.zh: it should hold Chinese/],
    [{ 'a.en': PAIR['a.zh'], 'a.zh': PAIR['a.en'] }, [], /a\.en: .*swapped/],
    [PAIR, ['--paired'], /1 lines and its partner has 2/],
    [PAIR, ['--glossary', 'none.tsv'], /none\.tsv: no such file/],
    [PAIR, ['--method', 'magic'], /magic/],
    [{ ...PAIR, 'a.en': 'x'.repeat(21 << 20) }, [], /a\.en: it is larger than the limit of 20 MB/],
  ])('bad input %# gets one line and status 2', (files, flags, cause) => {
    const { status, stdout, stderr } = duizhao(folderWith(files), ['check', 'a.en', 'a.zh', ...flags]);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(cause)]]);
  });
});

test('a memory goes out and comes back, never over existing files unasked', () => {
  const folder = folderWith(PAIR);
  fs.writeFileSync(
    path.join(folder, 'm.tmx'),
    duizhao(folder, ['align', 'a.en', 'a.zh', '--format', 'tmx']).stdout,
  );
  expect(duizhao(folder, ['import', 'm.tmx', '--out', 'a'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
  expect(duizhao(folder, ['import', 'm.tmx', '--out', 'a.en/b'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^duizhao: a\.en.b\.en: /),
  });
  expect(duizhao(folder, ['import', 'm.tmx', '--out', 'b']).status).toBe(0);
  expect(['a.zh', 'b.zh'].map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))).toEqual([
    PAIR['a.zh'],
    '猫在睡觉。\n花了3万元。\n',
  ]);
});

test('terms', () => {
  expect(
    duizhao(folderWith({ 'a.en': sample('tea-house.en'), 'a.zh': sample('tea-house.zh') }), [
      'terms',
      'a.en',
      'a.zh',
    ]).stdout,
  ).toMatch(/^Lin Mei\t林梅\t3$/m);
});

test('lexicon pivot and refine', () => {
  const { en, zh } = referenceTexts();
  const folder = folderWith({
    'en-fr.tsv': 'bank\tbanque\nbank\trive\n',
    'fr-zh.tsv': 'banque\t银行\nrive\t河岸\n',
    'r.txt': en,
    'zh/r.txt': iconv.encode(zh, 'gbk'),
    'small.txt': '河水。',
  });
  fs.writeFileSync(
    path.join(folder, 'c.tsv'),
    duizhao(folder, ['lexicon', 'pivot', 'en-fr.tsv', 'fr-zh.tsv']).stdout,
  );
  expect(duizhao(folder, ['lexicon', 'refine', 'c.tsv', '--en', 'r.txt', '--zh', 'zh']).stdout).toMatch(
    /^bank\t河岸\t[01]\.\d+\nbank\t银行\t0\.\d+\n$/,
  );
  expect(duizhao(folder, ['lexicon', 'refine', 'c.tsv', '--en', 'r.txt', '--zh', 'small.txt'])).toMatchObject(
    { status: 2, stderr: expect.stringContaining('too little Chinese') },
  );
});

describe('hostile input, under a cap on memory', () => {
  const unrelated = Array.from(
    { length: 2000 },
    (_, at) =>
      `${['雨停了', '风很大', '月亮出来了'][at % 3]}，${'山河草木花鸟云'[at % 7]}也${'静远高深美'[at % 5]}。`,
  ).join('');
  test.each([
    [
      'a megabyte with no punctuation',
      'a.en',
      'word '.repeat(200_000),
      '文字'.repeat(170_000),
      /too long to check|no counterpart/,
    ],
    ['100,000 commas', 'a.en', 'So' + ','.repeat(100_000), '好' + '，'.repeat(100_000), /too long to check/],
    [
      'one sentence 20,000 times',
      'a.en',
      'The cat sleeps. '.repeat(20_000),
      '猫在睡觉。'.repeat(20_000),
      /warnings: 0/,
    ],
    ['two unrelated books', 'a.en', story(2000).en.join(' '), unrelated, /warnings: [1-9]/],
    ['deeply nested Markdown', 'a.en.md', '> '.repeat(50_000) + 'Deep.', '深。', /nested too deeply/],
  ])('%s', (_, name, en, zh, outcome) => {
    const { stdout, stderr } = duizhao(
      folderWith({ [name]: en, [name.replace('.en', '.zh')]: zh }),
      ['check', name],
      { nodeFlags: ['--max-old-space-size=600'] },
    );
    expect(stdout + stderr).toMatch(outcome);
  });
});

test('a name that another file of the job spells otherwise is information', () => {
  const files = {
    '1.en': 'Yesterday Martinez repaired the pump.\n',
    '1.zh': '昨天马丁内斯修好了水泵。\n',
    '2.en': 'The owners thanked Martinez.\n',
    '2.zh': '业主们感谢了马蒂内兹。\n',
  };
  const findings = (...paths) =>
    JSON.parse(duizhao(folderWith(files), ['check', ...paths, '--format', 'json']).stdout).filter(
      ({ code }) => code === 'name',
    );
  expect(findings('.')).toMatchObject([
    {
      file: '2.zh',
      severity: 'information',
      message: '“Martinez” is “马蒂内兹” here, but “马丁内斯” in 1.zh.',
    },
  ]);
  expect(findings('2.zh')).toEqual([]);
});
