import type { Language } from './types';

/** Separates words as a space does, but is not seen: before a superscript, or in the place of pinyin being typed. */
export const BLANK = '\u2063';

const HAN = /\p{Script=Han}/u;
const SPACE = /[\s\u200b\u2063]/;
const WIDE = '\\p{Script=Han}\\u3001-\\u303f\\uff00-\\uffef';
const SPACE_BETWEEN_WIDE = new RegExp(`(?<=[${WIDE}]) (?=[${WIDE}])`, 'gu');

const FIRST_RADICAL = 0x2e80;

export function hasHan(text: string): boolean {
  // Most texts are settled by their first character, or have none that could be.
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= FIRST_RADICAL) return (code >= 0x4e00 && code <= 0x9fff) || HAN.test(text);
  }
  return false;
}

export function isSpace(character: string): boolean {
  return SPACE.test(character);
}

/** Whether a UTF-16 unit is, or starts, a Han character. */
export function isHanUnit(code: number): boolean {
  return (
    (code >= 0x3400 && code <= 0x9fff) ||
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xd840 && code <= 0xd8bf)
  );
}

export function countLetters(text: string): { han: number; latin: number } {
  let han = 0;
  let latin = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isHanUnit(code)) han++;
    else if (code < 128 && (code | 32) >= 97 && (code | 32) <= 122) latin++;
  }
  return { han, latin };
}

/** About how many letters of English say as much as one Han character. */
export const LETTERS_PER_HAN = 3;

/** The language that most of `text` is in, or undefined when it has no letters. */
export function dominantLanguage(text: string): Language | undefined {
  const { han, latin } = countLetters(text);
  if (han + latin === 0) return undefined;
  return han * LETTERS_PER_HAN >= latin ? 'zh' : 'en';
}

/** Terms in Japanese may be nearly all Han, but Chinese has next to no kana. */
export function isJapanese(text: string): boolean {
  return (
    (text.match(/[\p{Script=Hiragana}\p{Script=Katakana}]/gu)?.length ?? 0) > countLetters(text).han / 10
  );
}

/** Text on one line as a reader would quote it: no blanks, no stray or wrapping white space. */
export function collapse(text: string): string {
  return text.replaceAll(BLANK, '').replace(/\s+/g, ' ').trim().replace(SPACE_BETWEEN_WIDE, '');
}

const BREAK_BETWEEN_WIDE = new RegExp(`(?<=[${WIDE}])[ \\t\\u3000]*[\\r\\n]\\s*(?=[${WIDE}])`, 'gu');

/** Text without its blanks and line breaks, and otherwise as it is written. */
export function unwrap(text: string): string {
  return text
    .replaceAll(BLANK, '')
    .replace(BREAK_BETWEEN_WIDE, '')
    .replace(/(?<![ \t])[ \t]*[\r\n]\s*/g, ' ');
}

/** FNV-1a, cut to 30 bits so that V8 keeps it as a small integer. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

export function mixHashes(a: number, b: number): number {
  const mixed = Math.imul(a ^ (a >>> 13), 0x5bd1e995) + b;
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 2;
}

/** A copy that shares no memory with its source: a V8 slice would keep the whole document alive. */
export function detach(text: string): string {
  return (' ' + text).slice(1);
}

/** `text` cut to about `limit` units, with an ellipsis in the middle. */
export function abridge(text: string, limit: number): string {
  const characters = Array.from(text);
  if (characters.length <= limit) return text;
  const tail = Math.floor(limit / 3);
  const head = characters.slice(0, limit - tail).join('');
  const rest = characters.slice(-tail).join('');
  return `${head.replace(/ \S{0,12}$/, ' ')}…${rest.replace(/^\S{0,12} /, ' ')}`;
}
