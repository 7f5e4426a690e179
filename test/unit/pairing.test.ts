import { describe, expect, test } from 'vitest';
import { DiskView } from '../../server/src/project/diskView';
import { findPartners } from '../../server/src/project/partners';
import { isWithin, LINUX, MACOS, WINDOWS } from '../../server/src/project/pathRules';
import { parseSettings } from '../../server/src/project/settings';
import { memoryDisk, SYSTEMS } from '../memoryDisk';

const EN = 'The cat sleeps by the door.\nIt cost 3 million yuan.\nThe end is near.\n';
const ZH = '猫在门边睡觉。\n花了300万元。\n结局快到了。\n';
const TRADITIONAL = '貓在門邊睡覺。\n花了300萬元。\n結局快到了。\n';
const JAPANESE = '猫は戸のそばで寝ています。\n';

/** A project on a disk that follows the given rules. Names are relative to its root, with forward slashes. */
function project(rules, root, files, pairs = []) {
  const { path } = rules;
  const absolute = (name) => path.resolve(root, name);
  const relative = (file) => path.relative(root, file).replaceAll('\\', '/');
  const disk = new DiskView(memoryDisk(rules, root, files));
  return (name) => {
    const found = findPartners(absolute(name), parseSettings({ pairs }, root, rules).pairs, disk);
    return (
      found &&
      `${found.language} ${found.isAlone ? 'lacks' : 'with'} ${found.partners.map(relative).join(', ')}`
    );
  };
}

describe.each(SYSTEMS)('on %s', (_, rules, root) => {
  const on = (files, pairs) => project(rules, root, files, pairs);

  test.each([
    ['x.en', 'x.zh'],
    ['v1.2.en.txt', 'v1.2.zh_TW.txt'],
    ['x.en.mdx', 'x.zh.mdx'],
    ['x.en-US.md', 'x.zh-Hans-CN.md'],
    ['x_en.txt', 'x_zh.txt'],
    ['x-en.txt', 'x-zh.txt'],
    ['x_EN.txt', 'x_CN.txt'],
    ['x_en.txt', 'x.txt'],
    ['x (English).txt', 'x (Chinese).txt'],
    ['合同英文版.txt', '合同（中文）.txt'],
    ['en_x.txt', 'zh_x.txt'],
    ['terms/en.md', 'terms/zh-CN.md'],
    ['README.md', 'README.zh-CN.md'],
    ['README.md', 'README.zh_CN.md'],
    ['README.md', 'README_CN.md'],
    ['README.md', 'README.cn.md'],
    ['README.md', 'README-zh.md'],
    ['README.en.md', 'README.md'],
    ['learn-english.md', 'learn-english.zh.md'],
    ['docs/a.md', 'docs/zh/a.md'],
    ['docs/en/a.md', 'docs/a.md'],
    ['docs/guide/start/a.md', 'docs/zh/guide/start/a.md'],
    ['content/en/post/_index.md', 'content/zh-cn/post/_index.md'],
    ['docs/en/a.md', 'docs/zh-TW/a.md'],
    ['en/about-cn.md', 'cn/about-cn.md'],
    ['en/a_en.md', 'zh/a_zh.md'],
    ['docs/a.md', 'docs-zh/a.md'],
    ['content.en/a.md', 'content.zh/a.md'],
    ['lessons/a.md', 'translations/zh/lessons/a.md'],
  ])('%s pairs with %s, finished, empty or copied', (en, zh) => {
    for (const [english, chinese] of [
      [EN, ZH],
      [EN, ''],
      [EN, EN],
      ['', ZH],
      [ZH, ZH],
      [EN, EN.replace(/^.*/, '猫在睡觉。')],
    ]) {
      const find = on({ [en]: english, [zh]: chinese });
      expect([find(en), find(zh)]).toEqual([`en with ${zh}`, `zh with ${en}`]);
    }
  });

  test.each([
    [{ 'README.md': EN }],
    [{ 'README.md': EN, 'README.ja.md': JAPANESE }],
    [{ 'screen.md': EN, 'scre.md': ZH, 'golden.txt': EN, 'gold.txt': ZH }],
    [{ 'about.md': EN, 'about-cn.md': 'Our office in China opened last year.' }],
    [{ 'en-route.md': EN, 'learn-english.md': EN, 'languages/en.md': EN }],
    [{ 'en/site/README.md': EN, 'cn/other/notes.json': ZH, 'en/site/.git/HEAD': '' }],
    [{ 'cn/site/README.md': EN }],
    [{ 'docs/en/requirements.txt': 'sphinx\n', 'docs/zh/requirements.txt': 'jieba\n' }],
    [{ 'en/a.md.duizhao.json': '{}', 'zh/a.md.duizhao.json': '{}', 'en/lone.json': '{}', 'a.en.html': '' }],
    [{ 'docs/ja/a.md': JAPANESE, 'docs/zh/a.md': ZH }],
    [{ 'docs/a.md': ZH, 'docs/zh-TW/a.md': TRADITIONAL }],
    [{ 'en/logo.png': '', 'zh/logo.png': '', 'en.css': '', 'zh.css': '', 'a.en.ts': '', 'a.zh.ts': '' }],
  ])('nothing is said of %j', (files) => {
    expect(Object.keys(files).filter(on(files))).toEqual([]);
  });

  test.each([
    ['README.en.md', EN, JAPANESE],
    ['README.en.md', EN, 'Something else, and in English too.'],
    ['README.zh.md', ZH, 'Le chat est sur la table et les chiens dans la rue.'],
    ['README.zh-TW.md', TRADITIONAL, ZH],
  ])('beside %s, a README.md in the wrong language is left alone', (marked, own, text) => {
    const find = on({ [marked]: own, 'README.md': text });
    expect([find('README.md'), find(marked)]).toEqual([undefined, expect.stringContaining('lacks')]);
  });

  test('code, badges and links to translations do not tell the language', () => {
    const trimmings =
      '<img src="a.png" alt="build status of the main branch">\n```\n' +
      'npm install it\n'.repeat(40) +
      '```\n';
    expect(on({ 'README.md': trimmings + ZH, 'README.en.md': EN })('README.md')).toBe('zh with README.en.md');
    expect(on({ 'README.md': '[简体中文](README.zh.md)\nTea', 'README.zh.md': '茶' })('README.md')).toBe(
      'en with README.zh.md',
    );
  });

  test.each([EN, ZH, ''])('two marked files leave out an unmarked third', (text) => {
    for (const [bare, en, zh] of [
      ['README.md', 'README.en.md', 'README.zh.md'],
      ['docs/a.md', 'docs/en/a.md', 'docs/zh/a.md'],
    ])
      expect([bare, en, zh].map(on({ [bare]: text, [en]: EN, [zh]: ZH }))).toEqual([
        undefined,
        `en with ${zh}`,
        `zh with ${en}`,
      ]);
  });

  test('an English text has a translation in each script', () => {
    const files = { 'README.zh-TW.md': TRADITIONAL, 'README.zh-CN.md': ZH, 'README.md': EN };
    expect(on(files)('README.md')).toBe('en with README.zh-CN.md, README.zh-TW.md');
    expect(on({ 'a.en.md': EN, 'a.md': ZH, 'a.zh-TW.md': TRADITIONAL })('a.en.md')).toBe(
      'en with a.zh-TW.md, a.md',
    );
  });

  test('marks that are written alike belong together', () => {
    const find = on({ 'x.en.txt': EN, 'x.zh.txt': ZH, 'x_en.txt': EN, 'x_zh.txt': ZH });
    expect(['x.en.txt', 'x_zh.txt'].map(find)).toEqual(['en with x.zh.txt', 'zh with x_en.txt']);
  });

  test('a file that asks for a partner says where it would be', () => {
    const files = {
      'a_EN.txt': EN,
      'b.zh-TW': ZH,
      'c_cn.md': ZH,
      'docs/en/new/d.md': EN,
      'docs/zh-cn/e.md': ZH,
    };
    expect(Object.keys(files).map(on(files))).toEqual([
      'en lacks a_ZH.txt',
      'zh lacks b.en',
      'zh lacks c_en.md',
      'en lacks docs/zh-cn/new/d.md',
      'zh lacks docs/en/e.md',
    ]);
  });

  test.each([
    [{ en: '*.en.md', zh: '*.md' }, 'x.en.md', 'x.md'],
    [{ en: '*.md', zh: '*.fanyi.md' }, 'x.md', 'x.fanyi.md'],
    [{ en: 'book/source/**', zh: 'book/**' }, 'book/source/a/x.md', 'book/a/x.md'],
    [{ en: '${workspaceFolder}/in/**/*.txt', zh: 'out/**/*.txt' }, 'in/x.txt', 'out/x.txt'],
  ])('of two patterns that match, the fuller decides: %j', (pattern, en, zh) => {
    expect([en, zh].map(on({ [en]: EN, [zh]: ZH }, [pattern]))).toEqual([`en with ${zh}`, `zh with ${en}`]);
    expect(on({ [en]: EN }, [pattern])(en)).toBe(`en lacks ${zh}`);
  });

  test('a pattern takes a file away from the partner that its name would give it', () => {
    const find = on({ 'a.md': EN, 'a.zh.md': ZH, 'b.md': EN }, [{ en: 'b.md', zh: 'a.zh.md' }]);
    expect(['a.md', 'a.zh.md'].map(find)).toEqual([undefined, 'zh with b.md']);
  });

  test('case counts only where the disk minds it, and a partner is spelled as on disk', () => {
    const find = on({ 'Report.en': EN, 'report.zh': ZH, 'In/A.md': EN, 'Out/a.md': ZH }, [
      { en: 'in/*', zh: 'out/*' },
    ]);
    expect(['Report.en', 'In/A.md'].map(find)).toEqual(
      rules === LINUX ? ['en lacks Report.zh', undefined] : ['en with report.zh', 'en with Out/a.md'],
    );
  });

  test('a decomposed name is the composed one only on macOS', () => {
    const [composed, decomposed] = ['caf\u00e9', 'cafe\u0301'];
    const files = {
      [`${decomposed}.en`]: EN,
      [`${composed}.zh`]: ZH,
      [`${decomposed}/a.md`]: EN,
      'out/a.md': ZH,
    };
    const find = on(files, [{ en: `${composed}/*`, zh: 'out/*' }]);
    expect([`${composed}.zh`, 'out/a.md'].map(find)).toEqual(
      rules === MACOS
        ? [`zh with ${decomposed}.en`, `zh with ${decomposed}/a.md`]
        : [`zh lacks ${composed}.en`, `zh lacks ${composed}/a.md`],
    );
  });
});

test.each([
  [LINUX, '/home'],
  [MACOS, '/Users'],
  [WINDOWS, 'C:\\Users'],
])('users called en and cn are no translations of each other', (rules, root) => {
  const files = { 'en/notes/a.md': EN, 'cn/notes/a.md': ZH };
  expect(Object.keys(files).filter(project(rules, root, files))).toEqual([]);
});

test('a pattern may lead to another drive, and drive letters have no case', () => {
  const find = project(WINDOWS, 'c:\\job', { 'in/a.txt': EN, 'E:/out/a.txt': ZH }, [
    { en: 'C:\\job\\in\\*', zh: 'E:\\out\\*' },
  ]);
  expect(['in/a.txt', 'e:/out/a.txt'].map(find)).toEqual(['en with e:/out/a.txt', 'zh with in/a.txt']);
});

test.each([
  [WINDOWS, 'c:\\job', 'C:\\', true],
  [WINDOWS, '\\\\office\\jobs\\a', '\\\\OFFICE\\jobs', true],
  [WINDOWS, 'C:\\jobs', 'C:\\job', false],
  [MACOS, '/Users/ann/cafe\u0301/a', '/users/Ann/caf\u00e9', true],
  [LINUX, '/job', '/', true],
  [LINUX, '/Job/a', '/job', false],
])('a folder is within a workspace: %#', (rules, folder, root, expected) => {
  expect(isWithin(folder, root, rules)).toBe(expected);
});
