import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { readCorrections } from '../../server/src/exchange/correctionsFile';
import { showFinding } from '../../server/src/exchange/terminal';
import { memberOf } from '../../server/src/project/pairing';
import { parseSettings } from '../../server/src/project/settings';
import { analyse } from '../helpers';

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
