import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { charactersLost, hasUnreadBytes, inferEncoding, lostOnSaving } from '../../client/src/savedBytes';

test.each([
  ['windows1252', 'Café? 茶馆茶', ['茶', '馆']],
  ['gbk', '好吗? 𠮷', ['𠮷']],
  ['cp950', '這们', ['们']],
  ['shiftjis', '茶们', ['们']],
  ['gbk', '好吗?', []],
  ['gb18030', '𠮷?', []],
  ['utf16le', '㼿𠮷', []],
  ['utf8', '𠮷?', []],
])('what %s loses of %s is foreseen, and seen in the saved bytes', (encoding, text, lost) => {
  expect(charactersLost(text, encoding)).toEqual(lost);
  expect(lostOnSaving(text, iconv.encode(text, encoding, { addBOM: encoding === 'utf16le' }))).toBe(
    lost.length > 0,
  );
});

test.each([
  ['windows1252', 'The café’s tea', 'utf8'],
  ['gbk', '我们去喝茶', 'utf8'],
  ['cp950', '我們去喝茶', 'gbk'],
  ['utf8', '我们去喝茶', 'windows1252'],
  ['windows1252', 'Plain words', 'windows1252'],
  ['utf8', 'Plain words', 'utf8'],
])('an editor that does not tell its encoding read %s from %s', (encoding, text, configured) => {
  expect(inferEncoding(iconv.encode(text, encoding), `好${text.slice(1)}`, configured)).toBe(encoding);
});

test('bytes that the editor could not read are told from a U+FFFD that the file has', () => {
  const bytes = iconv.encode('我们', 'gbk');
  expect(hasUnreadBytes(bytes.toString(), bytes)).toBe(true);
  expect(hasUnreadBytes('我\ufffd', Buffer.from('我\ufffd'))).toBe(false);
  expect(hasUnreadBytes('我们', bytes)).toBe(false);
});
