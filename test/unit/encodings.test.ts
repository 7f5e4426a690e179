import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decode, isMisdecoded } from '../../server/src/documents/encoding';
import { sample } from '../helpers';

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
