import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { addToTbx, readTbx } from '../../server/src/exchange/tbx';
import { addToTermTable, readTermTable } from '../../server/src/exchange/termTable';
import { readCandidates, readScoredPairs } from '../../server/src/exchange/wordLists';
import { Glossary } from '../../server/src/lexicon/glossary';
import { engine } from '../helpers';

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
