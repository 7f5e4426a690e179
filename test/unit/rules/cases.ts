// The cases of the rules are our own writing, and model-labelled.
import { expect, test } from 'vitest';
import { analyse, warningsOf } from '../../helpers';

/** One case a line: the English, then the Chinese. ⏎ is a line break. */
export const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' | ').map((cell) => cell.trim().replaceAll('⏎', '\n')));

const plain = (text) => text.replace(/[⟦⟧]/g, '');
const marked = (text) => Array.from(text.matchAll(/⟦(.*?)⟧/gs), ([, words]) => words);

export function silent(text, { sources = ['en', 'zh'], ...options } = {}) {
  test.each(rows(text))('silent: %s %s', (en, zh) => {
    for (const source of sources)
      expect(
        warningsOf(en, zh, { source, ...options })
          .map(({ message }) => message)
          .join(),
      ).toBe('');
  });
}

/** Each draws warnings of one rule alone. The ⟦marks⟧ show what they underline, and the side that they are on is the translation. */
export function faulty(code, text, options = {}) {
  test.each(rows(text))(`${code}: %s %s`, (en, zh) => {
    const source = marked(en).length ? 'zh' : 'en';
    const found = warningsOf(plain(en), plain(zh), { source, ...options });
    expect(found.map((each) => `${each.code} ${each.text}`).join()).toBe(
      marked(en + zh)
        .map((words) => `${code} ${words}`)
        .join(),
    );
  });
}

/** The translation after all the fixes of one rule. */
export function mended(code, en, zh, options = {}) {
  const text = options.source === 'zh' ? en : zh;
  return analyse(en, zh, options)
    .findings.flatMap((finding) => (finding.code === code && finding.fix) || [])
    .sort((a, b) => b.start - a.start)
    .reduce((before, fix) => before.slice(0, fix.start) + fix.text + before.slice(fix.end), text);
}
