// What an encoding does to a text. Encodings go by the editor's ids, which are iconv-lite's but for `utf8bom`.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decode, type Encoding } from '../../server/src/documents/encoding';

/** What the editor's guess is likely to be for the file of a pair. */
const LIKELY_ENCODINGS = ['utf8', 'gbk', 'cp950', 'windows1252'];
const OUTSIDE_ASCII = /[^\0-\x7f]/gu;
const QUESTION_MARK = 0x3f;

const isUtf16 = (bytes: Buffer): boolean =>
  /^(?:fffe|feff)/.test(bytes.toString('hex', 0, 2)) || bytes.includes(0);

export const hasUtf8Mark = (bytes: Buffer): boolean => bytes.toString('hex', 0, 3) === 'efbbbf';

/** The different characters of `text` that would be lost on saving. */
export function charactersLost(text: string, encoding: string): string[] {
  if (encoding.startsWith('utf') || !iconv.encodingExists(encoding)) return [];
  return [...new Set(text.match(OUTSIDE_ASCII))].filter(
    (character) => iconv.decode(iconv.encode(character, encoding), encoding) !== character,
  );
}

/** The encoding in which the editor read `bytes`, judged by the text that it shows, which may have been edited since. */
export function inferEncoding(bytes: Buffer, shown: string, configured: string): string {
  if (isUtf16(bytes)) return 'utf16le';
  if (hasUtf8Mark(bytes)) return 'utf8bom';
  const present = new Set(shown.match(OUTSIDE_ASCII));
  const shareShown = (encoding: string): number => {
    const read = iconv.decode(bytes, encoding).match(OUTSIDE_ASCII) ?? [];
    return read.filter((character) => present.has(character)).length / (read.length || 1);
  };
  const candidates = [configured.replace('utf8bom', 'utf8'), ...LIKELY_ENCODINGS].filter(
    iconv.encodingExists,
  );
  const shares = candidates.map(shareShown);
  return candidates[shares.indexOf(Math.max(...shares))];
}

/**
 * Whether saving `text` lost characters, whatever the encoding was. The editor writes `?` for each, and no encoding
 * that can lose one uses that byte inside another character.
 */
export function lostOnSaving(text: string, saved: Buffer): boolean {
  if (isUtf16(saved) || text.search(OUTSIDE_ASCII) < 0) return false;
  let marks = 0;
  for (let at = saved.indexOf(QUESTION_MARK); at >= 0; at = saved.indexOf(QUESTION_MARK, at + 1)) marks++;
  return marks > text.split('?').length - 1;
}

/** Whether the editor shows U+FFFD for bytes that it could not read, which a save would then destroy. */
export function hasUnreadBytes(shown: string, bytes: Buffer): boolean {
  if (!shown.includes('\ufffd') || isUtf16(bytes)) return false;
  return !isUtf8(bytes) || (!bytes.includes('\ufffd') && bytes.some((byte) => byte > 0x7f));
}

/** The encoding that `bytes` are really in, if the editor's gives another text. */
export function betterEncoding(bytes: Buffer, used: string): Encoding | undefined {
  try {
    const { text, encoding } = decode(bytes);
    return iconv.decode(bytes, used.replace('utf8bom', 'utf8')) === text ? undefined : encoding;
  } catch {
    // There is no telling, and the editor's reading stands.
    return undefined;
  }
}
