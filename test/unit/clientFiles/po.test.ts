import { po } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { catalogue, jobOf, savedWith, viewsOf } from '../../clientFiles';

const entry = (source, target, flags = '') =>
  `${flags && `#, ${flags}\n`}msgid "${source}"\nmsgstr "${target}"\n`;
const saved = (body, lines) => savedWith('a.po', catalogue(body), lines).toString();
const job = (...entries) => jobOf({ 'a.po': catalogue(entries.join('\n')) });

test('entries read as gettext-parser reads them', () => {
  const file = catalogue(
    [
      '# A note\n#: tea.c:4\nmsgctxt "menu"\nmsgid ""\n"Say \\"when\\"\\t"\n"and\\nstop\\\\"\nmsgstr   "说“停”\\t"\n  "就\\n停\\\\"\n',
      entry('Cake', ''),
      '#, fuzzy\n#~ msgid "Gone"\n#~ msgstr "没了"\n',
      entry('Milk', '牛奶'),
    ].join('\n'),
  );
  const theirs = Object.values(po.parse(file).translations)
    .flatMap(Object.values)
    .filter(({ msgid }) => msgid);
  const { en, zh, ids } = viewsOf('a.po', file);
  const pairs = en.map((source, at) => [source, zh[at]].map((line) => line.replaceAll('↵', '\n')));
  expect(pairs.sort()).toEqual(theirs.map(({ msgid, msgstr }) => [msgid, msgstr[0]]).sort());
  expect(ids).toEqual(['menu|Say "when"\tand\nstop\\', 'Cake', 'Milk']);
});

test('the second byte of a Big5 character is no backslash', () => {
  const file = iconv.encode(
    catalogue(entry('Success', '成功') + '\n' + entry('Allow', ''), { language: 'zh_TW', charset: 'BIG5' }),
    'big5',
  );
  expect(viewsOf('a.po', file).zh).toEqual(['成功', '']);
  expect(viewsOf('a.po', savedWith('a.po', file, ['成功', '允許'])).zh).toEqual(['成功', '允許']);
  expect(() => savedWith('a.po', file, ['成功', '允许'])).toThrow(/BIG5, cannot hold/);
});

test('a catalogue with no translation yet is written in the encoding that it declares', () => {
  const bytes = savedWith('a.po', catalogue(entry('Tea', ''), { charset: 'GBK' }), ['茶']);
  expect(iconv.decode(bytes, 'gbk')).toContain('msgstr "茶"');
});

test.each([
  ['msgid "Tea"\nmsgstr "茶', /line 14 is not valid/],
  ['msgid "Tea"\n', /line 13 is not valid/],
  ['msgid "Tea"\nmsgstr "茶"\n<<<<<<< HEAD', /line 15 is not valid/],
])('%j is refused', (body, cause) => expect(() => viewsOf('a.po', catalogue(body))).toThrow(cause));

test('another language is refused', () => {
  expect(() => viewsOf('a.po', catalogue(entry('Tea', 'Thé'), { language: 'fr' }))).toThrow(
    /to fr, not between/,
  );
});

describe('saving', () => {
  test('an edited entry is fuzzy no longer', () => {
    const before =
      '#, fuzzy, c-format\n#| msgid "%d pots"\nmsgid "%d cups"\nmsgstr "%d 壶"\n\n' +
      entry('Milk', '牛', 'fuzzy');
    expect(saved(before, ['%d 杯', '牛'])).toBe(
      catalogue(entry('%d cups', '%d 杯', 'c-format') + '\n' + entry('Milk', '牛', 'fuzzy')),
    );
  });

  test('the line breaks at the ends of the source are kept', () => {
    expect(saved(entry('Tea\\nand cake\\n', ''), ['茶↵和"糕"'])).toContain(
      'msgstr ""\n"茶\\n"\n"和\\"糕\\"\\n"\n',
    );
  });

  test.each([
    ['%2$s 的 %1$d 杯', undefined],
    ['%s 的 %d 杯', /the source has the placeholders %d %s, and the translation %s %d/],
    ['%d 杯', /would fail/],
    ['几杯', /the translation lacks %d %s\./],
    ['%d 杯 %s 100%', /would take % for a placeholder; write %%/],
  ])('a format string as %s', (line, reason) => {
    const save = () => saved(entry('%d cups of %s', '', 'c-format'), [line]);
    if (reason) expect(save).toThrow(reason);
    else expect(save()).toContain(line);
  });
});

test('names in braces must stay', () => {
  const save = (line) => saved(entry('Hello, {name}', '', 'python-brace-format'), [line]);
  expect(() => save('你好，{名字}')).toThrow(/would fail/);
  expect(save('你好，{name} {{')).toContain('你好');
});

test('English need not say the number in its form for one', () => {
  const body =
    'msgid "删除了 %d 个文件"\nmsgid_plural "删除了 %d 个文件"\nmsgstr[0] "One file was deleted"\nmsgstr[1] "%d files were deleted"';
  expect(
    jobOf({ 'a.po': catalogue(body, { language: 'en' }).replace('nplurals=1', 'nplurals=2') }).warnings,
  ).toEqual([]);
});

describe('checks', () => {
  const plural = (one, many, ...forms) =>
    `msgid "${one}"\nmsgid_plural "${many}"\n${forms.map((form, at) => `msgstr[${at}] "${form}"\n`).join('')}`;

  test('the one form of Chinese answers to the plural where the singular has no count', () => {
    expect(job(plural('One file', '%d files', '%d 个文件'))).toMatchObject({
      rows: ['%d files\t%d 个文件'],
      warnings: [],
    });
    expect(job(plural('One file', '%d files', '文件')).warnings).toEqual([
      'One file verbatim: %d is missing from the translation.',
    ]);
  });

  test('more forms than the header promises', () => {
    expect(job(plural('%d file', '%d files', '%d 个文件', '%d 个文件')).warnings[0]).toMatch(
      /has 2 plural forms, but the header says 1/,
    );
  });

  test('fuzzy entries are one notice', () => {
    const { warnings, notices } = job(
      entry('Delete 3 files', '打开 4 个窗口', 'fuzzy'),
      entry('Print', '退出', 'fuzzy'),
      entry('Save', '保存'),
    );
    expect(warnings).toEqual([]);
    expect(notices).toEqual([
      expect.stringMatching(/^Delete 3 files untranslated: Units marked fuzzy.*: 2$/),
    ]);
  });

  test.each([
    ['_Open', '打开(_O)', []],
    ['Sa&ve file', '保存文件（&V）', []],
    ['R&D report', '研发报告', []],
    ['Set file_name', '设置 file_name', []],
    ['&Open', '打开', ['The access key O is missing from the translation.']],
    ['&Open', '打开(_O)', ['The source marks its access key with &, not _.']],
    ['_Open', '打开(_O)(_F)', ['The translation has more than one access key.']],
  ])('%s as %s', (source, target, messages) => {
    const { rows, warnings } = job(entry(source, target));
    expect(rows).toEqual([`${source}\t${target}`]);
    expect(warnings).toEqual(messages.map((words) => `${source} verbatim: ${words}`));
  });

  test.each([
    ['Error writing the file', '无法写入文件'],
    ['Not enough arguments for the function', '函数的参数太少'],
    ['Write the log to <file>', '把日志写入 <文件>'],
    ['Press <Enter> to go on', '按回车键继续'],
    ['yyyy/mm/dd hh:mm', 'yyyy/mm/dd hh:mm'],
    ['T/S', '制表符或空格'],
    ['&Yes\\n&No', '是(&Y)\\n否(&N)'],
  ])('%s as %s draws no warning', (source, target) => {
    expect(job(entry(source, target), entry('Save', '保存')).warnings).toEqual([]);
  });

  test.each([
    ['Send to Custom Command', '切换至右边文件', 'free-translation'],
    ['Write the file', '无法写入文件', 'negation'],
    ['Import', '导出', 'opposite'],
  ])('%s as %s is flagged', (source, target, code) => {
    expect(job(entry(source, target), entry('Save', '保存')).warnings).toEqual([
      expect.stringContaining(code),
    ]);
  });

  test('an access key does not cut its word', () => {
    expect(job(entry('Sa_ve the file', '保存文件(_V)')).pairs).toContain('Sa_ve=保存');
  });

  test('a limit in a flag or a note', () => {
    expect(job(entry('Open a new file', '打开新文件', 'max-length:4')).warnings[0]).toMatch(
      /length: .* 5 characters; the limit is 4/,
    );
    expect(job(`#. At most 3 characters\n${entry('Open a new file', '打开新文件')}`).warnings[0]).toMatch(
      /the limit is 3/,
    );
  });
});
