// Reads the word lists of `server/lists`.

/** The entries of a list, which are set apart by commas. */
export function listed(list = ''): string[] {
  return list.split(', ').filter(Boolean);
}

const escaped = (word: string): string => word.replace(/[$.*+?^()[\]{}|\\]/g, '\\$&');

/** A pattern for any of the words, the longest first. One in Latin letters is not matched inside another word. */
export function anyWordOf(words: Iterable<string>): string {
  const patterns = [...new Set(words)]
    .sort((a, b) => b.length - a.length)
    .map(
      (word) =>
        (/^[a-z]/i.test(word) ? '(?<![a-z])' : '') +
        escaped(word) +
        (/[a-z]$/i.test(word) ? '(?![a-z])' : ''),
    );
  return `(?:${patterns.join('|')})`;
}
