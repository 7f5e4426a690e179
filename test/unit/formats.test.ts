import iconv from 'iconv-lite';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { readCorrections } from '../../server/src/formats/correctionsFile';
import { decode, isMisdecoded } from '../../server/src/formats/encoding';
import { addToTbx, readTbx } from '../../server/src/formats/tbx';
import { showFinding } from '../../server/src/formats/terminal';
import { addToTermTable, readTermTable } from '../../server/src/formats/termTable';
import { readTmx, writeTmx } from '../../server/src/formats/tmx';
import { readCandidates, readScoredPairs } from '../../server/src/formats/wordLists';
import { Glossary } from '../../server/src/lexicon/glossary';
import { memberOf } from '../../server/src/workspace/pairing';
import { parseSettings } from '../../server/src/workspace/settings';
import { analyse, engine, sample } from '../helpers';

describe('encodings', () => {
  const [simplified, traditional, english] = [
    sample('tea-house.zh'),
    sample('night-market.zh-TW'),
    'The café’s “best” tea costs £3 – really.',
  ];
  test.each([
    ['utf8', true, simplified],
    ['utf16le', true, simplified],
    ['utf16be', true, english],
    ['utf16le', false, simplified],
    ['utf16be', false, english],
    ['gb18030', false, simplified],
    ['gbk', false, traditional],
    ['gbk', false, '花了5万元。'],
    ['big5', false, traditional],
    ['big5', false, '商店三月開業。'],
    ['big5hkscs', false, '她在深水埗上班，住在屋邨，每天坐𨋢下樓。'],
    ['windows1252', false, english],
    ['windows1252', false, 'It’s late.'],
  ])('%s, mark %s, %#', (encoding, addBOM, text) => {
    expect(decode(iconv.encode(text, encoding, { addBOM })).text).toBe(text);
  });

  test.each([
    ['gbk', simplified, /line 12 is not valid GB 18030/],
    ['big5', traditional, /line 12 is not valid Big5/],
    ['utf8', `${simplified}\ufffd`, /line 12 is not valid UTF-8/],
  ])('a byte that %s cannot read is never passed over', (encoding, text, cause) => {
    expect(() => decode(Buffer.concat([iconv.encode(text, encoding), Buffer.from([0xff])]))).toThrow(cause);
  });

  test.each([
    ['big5hkscs', 'cp950', `${traditional}深水埗`],
    ['gb18030', 'gbk', `${simplified}𠮷`],
  ])('%s that the editor opened as %s is noticed', (encoding, opened, text) => {
    const bytes = iconv.encode(text, encoding);
    expect(decode(bytes).encoding).toBe(encoding);
    expect(isMisdecoded(iconv.decode(bytes, opened), bytes, decode(bytes))).toBe(true);
  });

  test('a stray NUL is named by its line', () =>
    expect(() => decode(Buffer.from(`${english}\n${english}\0\n`))).toThrow(/line 2 has a NUL/));

  test('binary and damaged files are refused with the cause', () => {
    expect(() =>
      decode(Buffer.from('89504e470d0a1a0a0000000d49484452000001000000010008060000', 'hex')),
    ).toThrow(/binary/);
    expect(() => decode(Buffer.concat([Buffer.from(simplified), Buffer.from([0xe4])]))).toThrow(
      /line 12 is not valid UTF-8/,
    );
  });
});

describe('glossaries', () => {
  const terms = (entries) => entries.map(({ en, zh, forbidden }) => [en, zh, forbidden.zh]);
  const CLEAN = [
    [['cache'], ['缓存', '高速缓存'], []],
    [['log in'], ['登录'], ['登陆']],
  ];
  const excel = '项目术语表;;\r\n中文;英文;禁用\r\n缓存|高速缓存;cache;\r\n;;\r\n登录;"log in";登陆\r\n';

  test.each([
    ['plain TSV', Buffer.from('cache\t缓存|高速缓存\nlog in\t登录|!登陆\n')],
    [
      'CSV with headings',
      Buffer.from(
        '\ufeffID,English,Chinese,Synonyms,Forbidden\n1,cache,缓存,高速缓存,\n2, log in ,登录,,登陆',
      ),
    ],
    ['GBK, semicolons, a title, Chinese first', iconv.encode(excel, 'gbk')],
    ['UTF-16', iconv.encode(excel.replaceAll(';', '\t'), 'utf16le', { addBOM: true })],
  ])('%s', (_, bytes) => expect(terms(readTermTable(bytes))).toEqual(CLEAN));

  test('a new term keeps the encoding and the layout, and is never a formula', () => {
    const bytes = addToTermTable(iconv.encode(excel, 'gbk'), { en: '=sum; total', zh: '总和' }, '\t');
    expect(iconv.decode(bytes, 'gbk')).toBe(`${excel}总和;"'=sum; total";\r\n`);
  });

  test('a table of plain ASCII gains a byte-order mark with its first Chinese, and no other does', () => {
    const add = (text) => addToTermTable(Buffer.from(text), { en: 'tea', zh: '茶' }, ',').toString();
    expect(add('English,Chinese\r\n')).toBe('\ufeffEnglish,Chinese\r\ntea,茶\r\n');
    expect(add('cat,猫\n')).toBe('cat,猫\ntea,茶\n');
  });

  test.each([
    ['termEntry', 'langSet', 'tig'],
    ['entry', 'langGroup', 'termGroup'],
  ])('the older TBX-Min keeps its own <%s>', (entry, section, group) => {
    const side = (tag, term) =>
      `<${section} xml:lang="${tag}"><${group}><term>${term}</term></${group}></${section}>`;
    const old = `<TBX dialect="TBX-Min"><body><${entry}>${side('en', 'cat')}${side('zh', '猫')}</${entry}></body></TBX>`;
    const bytes = addToTbx(Buffer.from(old), { en: 'tea', zh: '茶' });
    expect(bytes.toString()).toContain(
      `<${entry} id="duizhao-1">${side('en', 'tea')}${side('zh', '茶')}</${entry}>`,
    );
    expect(readTbx(bytes)).toHaveLength(2);
  });

  test.each([
    ['', '<termSec><term>茶'],
    ['<TBX dialect="TBX-Min"><body/></TBX>', '<tig><term>茶'],
    [
      '<?xml version="1.0" encoding="ISO-8859-1"?><martif><text><body></body></text></martif>',
      '<term>&#33590;',
    ],
  ])('a termbase with no entries takes its first: %s', (empty, written) => {
    const bytes = addToTbx(Buffer.from(empty), { en: 'tea', zh: '茶' });
    expect(bytes.toString()).toContain(written);
    expect(terms(readTbx(bytes))).toEqual([[['tea'], ['茶'], []]]);
  });

  test('a term that the encoding cannot hold is refused', () => {
    expect(() =>
      addToTermTable(iconv.encode('market\t市場\nnight\t晚上\n', 'big5'), { en: 'cache', zh: '缓存' }, '\t'),
    ).toThrow(/Big5, cannot hold/);
  });

  test.each([
    [
      'martif',
      'termEntry',
      'langSet',
      'tig',
      '<termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote>',
    ],
    ['tbx', 'conceptEntry', 'langSec', 'termSec', '<min:usageStatus>deprecated</min:usageStatus>'],
  ])('TBX with <%s>', (root, entry, section, group, deprecated) => {
    const side = (tag, ...list) =>
      `<${section} xml:lang="${tag}">${list.map((term) => `<${group}><term>${term}</term>${term === '登陆' ? deprecated : ''}</${group}>`).join('')}</${section}>`;
    const body = `<${entry}>${side('en-US', 'cache')}${side('zh-CN', '缓存', '高速缓存')}</${entry}><${entry}>${side('EN', 'log in')}${side('zh-CN', '登陆', '登录')}</${entry}>`;
    const bytes = Buffer.from(`<${root}><text><body>${body}</body></text></${root}>`);
    expect(terms(readTbx(addToTbx(bytes, { en: 'R&D', zh: '研发' })))).toEqual([
      ...CLEAN,
      [['R&D'], ['研发'], []],
    ]);
  });
});

describe('a reference lexicon', () => {
  const read = (text) => readScoredPairs(Buffer.from(text));

  test.each([
    'Score,Chinese,English\n0.25,河岸,bank\n',
    '1\tbank\t河岸\t0,25\n',
    'bank\t河岸\t０．２５\n',
    'word,译词,得分\nbank,河岸,25%\n',
    'bank\t河岸\tof a river\t0.25\n',
  ])('reads %j', (text) => expect(read(text)).toEqual([{ en: 'bank', zh: '河岸', score: 0.25 }]));

  test.each([
    ['bank\t河岸\t#DIV/0!\ntea\t茶\t0.5\n', /“河岸” for “bank” is “#DIV\/0!”/],
    ['bank\t河岸\n', /no column of scores/],
    ['河岸\t0.25\n', /no column of English/],
  ])('refuses %j', (text, cause) => expect(() => read(text)).toThrow(cause));

  test('candidates need no score, and may have a note in its place', () =>
    expect(readCandidates(Buffer.from('bank\t河岸\tof a river\n茶\ttea\n'))).toMatchObject([
      { en: 'bank', zh: '河岸' },
      { en: 'tea', zh: '茶' },
    ]));
});

test('a term is found in a text that stores its accent as a character of its own', () => {
  const glossary = new Glossary(readTermTable(Buffer.from('café\t咖啡馆\n')));
  const tokens = engine.tokenizer.tokenize('The cafe\u0301 is open.');
  expect(glossary.mentions(tokens, 'en')).toMatchObject([{ start: 1, end: 2 }]);
});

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

describe('the corrections file', () => {
  test('format 1 opens whole', () => {
    const word = (sentence, text) => ({ sentence, text, occurrence: 1 });
    const stored = {
      source: 'zh',
      links: [{ en: word('A cat.', 'cat'), zh: word('猫。', '猫') }],
      unlinks: [{ en: word('A cat.', 'A'), zh: word('猫。', '猫') }],
      pins: [{ en: { sentence: 'A cat.', after: '' }, zh: { sentence: '猫。', after: '' } }],
      accepted: [{ code: 'number', text: '3', en: 'Two.', zh: '3。' }],
    };
    expect(readCorrections(Buffer.from(JSON.stringify({ version: 1, ...stored })))).toEqual(stored);
  });

  test.each([
    ['{"version": 2}', /later Duizhao/],
    ['{"version": 1, "links": [{}]}', /entry 1 of “links”/],
    ['{"version": 1,', /damaged/],
    ['<<<<<<< HEAD\n', /merge conflict/],
  ])('%s is refused', (text, cause) => expect(() => readCorrections(Buffer.from(text))).toThrow(cause));
});

describe('pairing', () => {
  test.each([
    ['/a/x.zh', '/a/x.en'],
    ['/a/x.zh-Hant.txt', '/a/x.en.txt'],
    ['/a/v1.2.en.md', '/a/v1.2.zh.md'],
    ['C:\\My 译稿\\x.zh-CN', 'C:\\My 译稿\\x.en'],
    ['/a/README.md', undefined],
  ])('%s', (file, partner) => expect(memberOf(file)?.partners[0]).toBe(partner));

  test('patterns, with either slash and any case of drive letter', () => {
    const patterns = [{ en: 'C:\\p (1)\\docs\\en\\**', zh: 'C:\\p (1)\\docs\\zh\\**' }];
    expect(memberOf('c:\\p (1)\\docs\\zh\\a\\b.md', patterns)).toEqual({
      language: 'zh',
      partners: ['c:\\p (1)\\docs\\en\\a\\b.md'],
    });
    expect(memberOf('c:\\p (1)\\docs\\zh\\logo.png', patterns)).toBeUndefined();
  });

  test('a wrong setting is named', () => {
    expect(() => parseSettings({ sensitivity: 'loud' }, '/')).toThrow(/duizhao.sensitivity is "loud"/);
    expect(() => parseSettings({ pairs: [{ en: 'a/*', zh: 'b' }] }, '/')).toThrow(/same wildcards/);
  });
});

test('carets stand under the span, after wide characters', () => {
  const { alignment, findings } = analyse('In the end 3 million people came.', '最后👍来了3万人。');
  const [chinese, carets] = showFinding(alignment, findings[0], 80).slice(-2);
  expect(stringWidth(carets.slice(0, carets.indexOf('^')))).toBe(
    stringWidth(chinese.slice(0, chinese.indexOf('3万'))),
  );
  expect(carets.match(/\^/g)).toHaveLength(3);
});
