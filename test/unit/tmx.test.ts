import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readTmx, writeTmx } from '../../server/src/exchange/tmx';

describe('TMX', () => {
  const memory = (en, zh, text = 'Hi', doctype = '') =>
    `<?xml version="1.0"?>${doctype}<tmx version="1.4"><header/><body><tu><tuv xml:lang="${en}"><seg>${text}</seg></tuv><tuv xml:lang="${zh}"><seg>你<ph>&lt;br&gt;</ph>好</seg></tuv></tu></body></tmx>`;

  test.each(['zh-CN', 'ZH-cn', 'zh-Hans', 'zh_TW'])('%s is Chinese, in UTF-16 too', (tag) => {
    expect(readTmx(iconv.encode(memory('EN-GB', tag), 'utf16le', { addBOM: true })).units).toEqual([
      { en: 'Hi', zh: '你好' },
    ]);
  });

  const unit = (variants, attributes = '') =>
    `<tu ${attributes}>${Object.entries(variants)
      .map(([tag, text]) => `<tuv xml:lang="${tag}"><seg>${text}</seg></tuv>`)
      .join('')}</tu>`;
  const memoryOf = (...units) =>
    Buffer.from(`<tmx><header srclang="en"/><body>${units.join('')}</body></tmx>`);

  test.each(['zh-CN', 'zh'])('%s is never mixed with Traditional', (tag) => {
    const bytes = memoryOf(
      unit({ en: 'Printer', 'zh-TW': '印表機', [tag]: '打印机' }),
      unit({ en: 'Mouse', [tag]: '鼠标' }),
      unit({ en: 'Memory', [tag]: '内存' }),
      unit({ en: 'Screen', 'zh-HK': '螢幕' }),
    );
    const [commoner, chosen] = [readTmx(bytes), readTmx(bytes, 'traditional')];
    expect([commoner.units.map(({ zh }) => zh), commoner.inOtherScript]).toEqual([
      ['打印机', '鼠标', '内存'],
      2,
    ]);
    expect([chosen.units.map(({ zh }) => zh), chosen.inOtherScript]).toEqual([['印表機', '螢幕'], 3]);
  });

  test("the units' own source language outweighs the header's", () => {
    const [own, plain] = ['srclang="zh-CN"', ''].map((attributes) =>
      unit({ en: 'Tea', zh: '茶' }, attributes),
    );
    expect(readTmx(memoryOf(own, own, plain))).toMatchObject({ source: 'zh', reversed: 1 });
  });

  test.each([
    ['Stop.<ph>&lt;br/&gt;</ph>Look<ph x="1"/>left', 'Stop. Look left'],
    ['<bpt i="1">&lt;b&gt;</bpt>Un<ept i="1">&lt;/b&gt;</ept>do <ph/> it<ph/>.', 'Undo  it.'],
    ['One<ept i="1">&lt;/li&gt;</ept><bpt i="2">&lt;li&gt;</bpt>Two', 'One Two'],
    ['Tea<ph>{note <sub>Green <ph>x</ph>only.</sub>}</ph> is served.', 'Tea is served. Green only.'],
    ['请\n  喝茶', '请喝茶'],
  ])('%s reads as %s', (segment, text) => {
    expect(readTmx(memoryOf(unit({ en: segment, zh: '茶' }))).units[0].en).toBe(text);
  });

  test('an empty file is said to be empty', () =>
    expect(() => readTmx(Buffer.from('\n'))).toThrow(/it is empty/));

  test('a memory in other languages names them', () =>
    expect(() => readTmx(Buffer.from(memory('en', 'fr-CA')))).toThrow(/languages are en, fr-CA/));

  test.each(['<!ENTITY x SYSTEM "notes.txt">', '<!ENTITY y "ha"><!ENTITY x "&y;&y;&y;">'])(
    'an entity is never expanded: %s',
    (entities) => {
      expect(() => readTmx(Buffer.from(memory('en', 'zh', '&x;', `<!DOCTYPE tmx [${entities}]>`)))).toThrow(
        /does not expand/,
      );
    },
  );

  test('deep nesting is refused', () =>
    expect(() => readTmx(Buffer.from('<tmx>' + '<hi>'.repeat(100_000)))).toThrow(/nested/));

  test('a character that XML cannot hold is dropped and reported', () => {
    const { xml, dropped } = writeTmx([{ en: '<b>', zh: '甲\u000b乙&丙' }], {
      source: 'en',
      tags: { en: 'en', zh: 'zh-CN' },
      version: '1',
    });
    expect(dropped).toEqual(['U+000B']);
    expect(readTmx(Buffer.from(xml)).units).toEqual([{ en: '<b>', zh: '甲乙&丙' }]);
  });
});
