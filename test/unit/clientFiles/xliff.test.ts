import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { jobOf, savedWith, transUnit, viewsOf, xliff1, xliff2 } from '../../clientFiles';

const read = (body) => viewsOf('a.xlf', xliff1(body));
const saved = (file, lines) => savedWith('a.xlf', file, lines).toString();

const SEGMENTED =
  '<seg-source><g id="1"><mrk mtype="seg" mid="1">Boil the water.</mrk> <mrk mtype="seg" mid="2">Add the tea.</mrk></g></seg-source>';
const segmented = (rest) =>
  `<trans-unit id="u"><source>Boil the water. Add the tea.</source>${SEGMENTED}${rest}</trans-unit>`;

describe('reading', () => {
  test.each([
    ['entities and CDATA', 'Tea &amp; <![CDATA[<cake>]]>', 'Tea & <cake>'],
    ['a pair and a lone code', 'A <g id="7">hot</g> cup<x id="9"/>', 'A ‹1›hot‹/1› cup‹2/›'],
    [
      'native code',
      '<bpt id="1">&lt;b></bpt>Tea<ept id="1">&lt;/b></ept><ph id="2">{0}</ph>',
      '‹1›Tea‹/1›‹2/›',
    ],
    ['half a pair', 'Tea<ept id="1">&lt;/b></ept>', 'Tea‹1/›'],
    ['an annotation', '<mrk mtype="term">Tea</mrk>', '‹*1›Tea‹/*1›'],
    ['a line break', 'Tea\nCake', 'Tea↵Cake'],
    ['the layout of the file', '\n    Green\n    tea\n  ', 'Green tea'],
    ['what looks like a mark', 'Tea ‹1› ↵', 'Tea ‹*1/›1› ‹*2/›'],
  ])('%s', (_, source, line) => expect(read(transUnit(1, source)).en).toEqual([line]));

  test('segments are paired by their mid', () => {
    const target =
      '<target><mrk mtype="seg" mid="2">放茶叶。</mrk><mrk mtype="seg" mid="1">烧水。</mrk></target>';
    expect(read(segmented(target))).toMatchObject({
      en: ['Boil the water.', 'Add the tea.'],
      zh: ['烧水。', '放茶叶。'],
      ids: ['u#1', 'u#2'],
    });
  });

  test('what is not to be translated, and the suggestions of a memory, are left out', () => {
    const suggested =
      '<trans-unit id="3"><source>Tea</source><alt-trans><source>Teas</source><target>各种茶</target></alt-trans></trans-unit>';
    expect(
      read(`<group translate="no">${transUnit(1, 'Code')}</group>${transUnit(2, '<x id="1"/>')}${suggested}`),
    ).toMatchObject({ en: ['Tea'], zh: [''] });
  });

  test('codes that the translation numbers in its own order are known by their content', () => {
    const unit = transUnit(
      1,
      '<ph id="1">%d</ph> of <ph id="2">%s</ph>',
      '<ph id="1">%s</ph>的<ph id="2">%d</ph>',
    );
    expect(read(unit).zh).toEqual(['‹2/›的‹1/›']);
  });

  test('version 2', () => {
    const unit =
      '<unit id="u"><segment id="a"><source><pc id="1">Tea</pc><ph id="2"/></source><target><pc id="1">茶</pc><ph id="2"/></target></segment><ignorable><source> x</source></ignorable><segment><source>Cake</source></segment></unit>';
    expect(viewsOf('a.xlf', xliff2(unit))).toMatchObject({
      en: ['‹1›Tea‹/1›‹2/›', 'Cake'],
      zh: ['‹1›茶‹/1›‹2/›', ''],
      ids: ['u#a', 'u#2'],
    });
  });

  test.each([
    ['source-language="zh-TW" target-language="en-GB"', '茶', 'Tea', 'zh'],
    ['source-language="en" target-language="en"', '绿茶', 'Green tea', 'zh'],
    ['source-language="en"', 'Tea', '茶', 'en'],
    ['source-language="en"', 'Tea', undefined, 'en'],
  ])('%s, with %s and %s, is from %s', (languages, source, target, language) =>
    expect(viewsOf('a.xlf', xliff1(transUnit(1, source, target), languages)).source).toBe(language),
  );

  test.each([
    ['source-language="en" target-language="fr"', 'Thé', /from en to fr/],
    ['source-language="en-US" target-language="en-GB"', 'Char', /from en-US to en-GB/],
    ['source-language="en"', 'お茶をどうぞ', /not English and Chinese/],
  ])('%s with %s is refused', (languages, target, cause) =>
    expect(() => viewsOf('a.xlf', xliff1(transUnit(1, 'Tea', target), languages))).toThrow(cause),
  );
});

describe('saving', () => {
  test.each([
    [
      'a new target',
      transUnit(1, 'Tea'),
      ['茶 & <糕>'],
      '<trans-unit id="1"><source>Tea</source><target state="translated">茶 &amp; &lt;糕&gt;</target></trans-unit>',
    ],
    [
      'an approved one',
      `<trans-unit approved='yes' id="1"><source>Tea</source><target state='final' state-qualifier="exact-match"/></trans-unit>`,
      ['茶'],
      `<trans-unit approved='no' id="1"><source>Tea</source><target state='translated'>茶</target></trans-unit>`,
    ],
    [
      'one that is emptied',
      transUnit(1, 'Tea', '茶'),
      [''],
      '<trans-unit id="1"><source>Tea</source><target state="needs-translation"></target></trans-unit>',
    ],
    [
      'codes, copied and moved',
      transUnit(1, '<g id="a">Tea</g> for <x id="b"/>', '茶'),
      ['给‹2/›的‹1›茶‹/1›'],
      '<trans-unit id="1"><source><g id="a">Tea</g> for <x id="b"/></source><target state="translated">给<x id="b"/>的<g id="a">茶</g></target></trans-unit>',
    ],
    [
      'two segments with no target',
      segmented(''),
      ['烧水。', '放茶叶。'],
      segmented(
        '<target state="translated"><g id="1"><mrk mtype="seg" mid="1">烧水。</mrk> <mrk mtype="seg" mid="2">放茶叶。</mrk></g></target>',
      ),
    ],
    [
      'a segment of Trados',
      segmented(
        '<target><mrk mtype="seg" mid="1"/></target><sdl:seg-defs><sdl:seg id="1"/><sdl:seg id="2" conf="ApprovedSignOff" origin="tm" percent="100"/></sdl:seg-defs>',
      ),
      ['', '放茶叶。'],
      segmented(
        '<target><mrk mtype="seg" mid="1"/><mrk mtype="seg" mid="2">放茶叶。</mrk></target><sdl:seg-defs><sdl:seg id="1"/><sdl:seg id="2" conf="Translated" origin="interactive"/></sdl:seg-defs>',
      ),
    ],
    [
      'a unit of memoQ',
      transUnit(1, 'Tea', '荼', ' mq:status="Proofread"'),
      ['茶'],
      transUnit(1, 'Tea', '茶', ' mq:status="ManuallyConfirmed"'),
    ],
  ])('%s', (_, before, lines, after) => expect(saved(xliff1(before), lines)).toBe(xliff1(after)));

  test('version 2 has its state on the segment, and must name the language of a target', () => {
    const unit = (state, target) =>
      `<unit id="u"><segment${state}>\n  <source>Tea</source>${target}\n</segment></unit>`;
    const translated = xliff2(
      unit(' state="translated"', '\n  <target>茶</target>'),
      'srcLang="en" trgLang="zh"',
    );
    expect(saved(xliff2(unit(' state="final" subState="x:y"', ''), 'srcLang="en"'), ['茶'])).toBe(translated);
    expect(saved(translated, [''])).toBe(xliff2(unit(' state="initial"', ''), 'srcLang="en" trgLang="zh"'));
  });

  test('what the declared encoding lacks is written as a reference', () => {
    const file = iconv.encode(xliff1(transUnit(1, 'Tea', '我们的茶')).replace('UTF-8', 'GB2312'), 'gb2312');
    expect(iconv.decode(savedWith('a.xlf', file, ['我們的茶']), 'gb2312')).toContain('>我&#20497;的茶<');
  });

  const CODED = xliff1(
    transUnit(
      'k',
      '<g id="1">Hot <g id="2">tea</g></g><x id="3"/>',
      '<g id="1">热<g id="2">茶</g></g><x id="3"/>',
    ),
  );

  test.each([
    ['‹1›热‹2›茶‹/2›‹/1›', /line 1, unit k: ‹3\/› is missing/],
    ['‹1›热‹2›茶‹/2›‹/1›‹3/›‹3/›', /‹3\/› stands twice/],
    ['‹1›热‹2›茶‹/1›‹/2›‹3/›', /‹\/1› is out of order/],
    ['‹1›热‹2›茶‹/2›‹/1›‹3/›‹4/›', /‹4\/› is not in the source/],
    ['‹1›热‹2›茶\x0b‹/2›‹/1›‹3/›', /XML cannot hold U\+000B/],
  ])('%s is stopped', (line, reason) => expect(() => saved(CODED, [line])).toThrow(reason));

  test('a code that the translation lacked already does not stop it', () => {
    expect(saved(xliff1(transUnit(1, 'Tea<x id="1"/>', '荼')), ['茶'])).toContain('>茶<');
  });

  test.each([' mq:locked="locked"', ' m:locked="true" xmlns:m="urn:m"'])(
    'a unit with%s stays locked',
    (attribute) => {
      expect(() => saved(xliff1(transUnit(1, 'Tea', '茶', attribute)), ['荼'])).toThrow(/locked/);
    },
  );

  test('lines that no longer answer to their units are stopped', () => {
    const file = xliff1(['一', '二', '三', ''].map((text, at) => transUnit(at, 'Number', text)).join(''));
    expect(() => saved(file, ['一', '', '二', '三', ''])).toThrow(/5 lines for 4 units/);
    expect(() => saved(file, ['一', '', '二', '三'])).toThrow(/beside the empty line 2 have slipped/);
    expect(viewsOf('a.xlf', saved(file, ['零', '一', '二', '三'])).zh).toEqual(['零', '一', '二', '三']);
    expect(viewsOf('a.xlf', saved(file, ['一', '一', '三', '三'])).zh).toEqual(['一', '一', '三', '三']);
  });
});

test('the codes of Phrase are marks too', () => {
  const file = xliff1(
    transUnit(1, 'Press {1&gt;Start&lt;1} {b&gt;now&lt;b}{2}', '按', ' m:confirmed="1"'),
  ).replace('<xliff ', '$&xmlns:m="http://www.memsource.com/mxlf/2.0" ');
  expect(viewsOf('a.mxliff', file).en).toEqual(['Press ‹1›Start‹/1› ‹*1›now‹/*1›‹2/›']);
  expect(() => saved(file, ['按‹1›开始'])).toThrow(/‹1› is out of order/);
  expect(saved(file, ['按‹1›开始‹/1›‹2/›'])).toMatch(/m:confirmed="0".*>按\{1&gt;开始&lt;1\}\{2\}</);
});

test('an id that two files share is told apart by the file', () => {
  const second = '</body></file><file original="dir/b" source-language="en" target-language="zh"><body>';
  expect(read(transUnit(1, 'Tea') + transUnit(2, 'Cake') + second + transUnit(1, 'Milk')).ids).toEqual([
    'a:1',
    '2',
    'b:1',
  ]);
});

describe('checks', () => {
  const job = (units, options = {}) => jobOf({ 'a.xlf': xliff1(units.join('\n')) }, options);
  const LAST = transUnit('last', 'The shop is closed.', '商店关门了。');

  test('a unit is a hard anchor, and its id is in each finding', () => {
    const { rows, warnings } = job([
      transUnit('a', 'We sold 30 cups.', '我们卖了40杯。'),
      transUnit('b', 'Hello. Come in.'),
      LAST,
    ]);
    expect(rows).toEqual([
      'We sold 30 cups.\t我们卖了40杯。',
      'Hello. Come in.\t',
      'The shop is closed.\t商店关门了。',
    ]);
    expect(warnings).toEqual(['a number: The source says 30; the translation says 40.']);
  });

  test('an empty unit is a notice in a draft, and a warning at the gate', () => {
    const units = [transUnit('a', 'Come in.', ''), transUnit('b', 'Sit down.'), LAST];
    expect(job(units)).toMatchObject({
      warnings: [],
      notices: ['a untranslated: 2 units, from “Come in.” on, are not translated.'],
    });
    expect(job(units, { isFinal: true }).warnings).toEqual([
      'a untranslated: “Come in.” is not translated.',
      'b untranslated: “Sit down.” is not translated.',
    ]);
  });

  test('a lost code is found, even before the first word', () => {
    expect(job([transUnit('a', '<x id="1"/> Open the <g id="2">door</g>.', '打开门。')]).warnings).toEqual([
      'a verbatim: ‹1/› is missing from the translation.',
      'a verbatim: ‹2› is missing from the translation.',
    ]);
  });

  test('a fault in a locked unit is information', () => {
    const { warnings, notices } = job([
      transUnit('a', 'We sold 30 cups.', '我们卖了40杯。', ' mq:locked="locked"'),
    ]);
    expect([warnings, notices]).toEqual([[], ['a number: The source says 30; the translation says 40.']]);
  });

  test.each([
    [' maxwidth="4" size-unit="char"', ['a length: The translation has 5 characters; the limit is 4.']],
    [' mq:maxlengthchars="4"', ['a length: The translation has 5 characters; the limit is 4.']],
    [' maxbytes="12"', ['a length: The translation has 15 bytes in UTF-8; the limit is 12.']],
    [' maxwidth="5" size-unit="char"', []],
    [' maxwidth="4"', []],
    [' mq:maxlengthchars="-1"', []],
  ])('a limit of%s', (limit, warnings) => {
    expect(
      job([transUnit('a', 'Open <g id="1">a new file</g>', '打开<g id="1">新文件</g>', limit)]).warnings,
    ).toEqual(warnings);
  });

  test.each([
    ['2,4', 1],
    ['', 0],
    ['*', 0],
  ])('a size restriction of "%s"', (limit, count) => {
    const unit = `<unit id="a" slr:sizeRestriction="${limit}"><segment><source>Open a new file</source><target>打开新文件</target></segment></unit>`;
    expect(jobOf({ 'a.xlf': xliff2(unit) }).warnings).toHaveLength(count);
  });
});
