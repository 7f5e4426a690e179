import { message } from '../text/message';
import { bySide, type Sides } from '../text/types';
import { InputError } from './errors';
import type { PairFiles } from './pairing';

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/** Cuts the blank lines off the ends of two texts that are paired line by line, so that both have as many. */
export function withEqualLines(texts: Sides<string>, files: PairFiles): Sides<string> {
  const lines = bySide((language) => texts[language].replace(/(?:\r\n?|\n)$/, '').split(LINE_BREAK));
  const filled = bySide((language) => lines[language].findLastIndex((line) => line.trim() !== '') + 1);
  const count = Math.max(filled.en, filled.zh);
  if (Math.min(lines.en.length, lines.zh.length) < count)
    throw new InputError(
      files.zh,
      message(
        'it has {0} lines and its partner has {1}, so they cannot be paired line by line',
        filled.zh,
        filled.en,
      ),
    );
  return bySide((language) => {
    const lastBreak = [...texts[language].matchAll(LINE_BREAK)].at(count - 1);
    return lastBreak ? texts[language].slice(0, lastBreak.index + 1) : texts[language];
  });
}
