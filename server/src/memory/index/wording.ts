// A line as matching sees it: English words and Chinese characters, without case, script or punctuation.
import { collapse, hashText } from '../../text/characters';
import { fold } from '../../text/fold';
import type { Span } from '../../text/types';
import { VERBATIM } from '../../text/verbatim';
import { proseOfLine } from '../unit';

export interface Word extends Span {
  /** Folded. */
  readonly text: string;
  /** All figures share one key, and so do all placeholders: they are exchanged, not translated. */
  readonly key: number;
}

const LETTER = '(?:(?!\\p{Script=Han})[\\p{L}\\p{M}])';
const PLAIN = `(\\d+(?:[.,:]\\d+)*(?:(?:st|nd|rd|th)\\b)?)|\\p{Script=Han}|${LETTER}(?:${LETTER}|\\d)*`;
/** The first group is a placeholder, the second a figure. Placeholders are slow to look for, and rare. */
const WORD = { plain: new RegExp(`((?!))|${PLAIN}`, 'gu'), any: new RegExp(`(${VERBATIM})|${PLAIN}`, 'gu') };
const MAY_HAVE_PLACEHOLDER = /[`%{<@$]|:\/\/|www\./;
const [PLACEHOLDER, FIGURE] = ['%', '#'].map((sign) => hashText(sign));

export function wordsOfLine(line: string): Word[] {
  const folded = fold(proseOfLine(line));
  const pattern = MAY_HAVE_PLACEHOLDER.test(folded) ? WORD.any : WORD.plain;
  const words: Word[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(folded); match; match = pattern.exec(folded)) {
    const [text, placeholder, figure] = match;
    const key = placeholder ? PLACEHOLDER : figure ? FIGURE : hashText(text);
    words.push({ start: match.index, end: match.index + text.length, text, key });
  }
  return words;
}

export const keysOfLine = (line: string): number[] => wordsOfLine(line).map(({ key }) => key);

export const isWordKey = (key: number): boolean => key !== PLACEHOLDER && key !== FIGURE;

/** Equal for two lines that differ only in white space and in script. */
export function spellingOf(line: string): string {
  return collapse(line).replace(/\p{Script=Han}+/gu, fold);
}
