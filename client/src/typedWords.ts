/** The words of a sentence that a typed word or phrase names: a run of them, or else each on its own. */
export function wordsNamed<Word extends { readonly text: string }>(
  typed: string,
  words: readonly Word[],
): Word[] {
  const texts = words.map(({ text }) => text.toLowerCase());
  const parts = typed.toLowerCase().match(/\S+/g) ?? [];
  const whole = parts.join('');
  for (let start = 0; start < words.length; start++)
    for (
      let end = start + 1;
      end <= words.length && whole.startsWith(texts.slice(start, end).join(''));
      end++
    )
      if (texts.slice(start, end).join('') === whole) return words.slice(start, end);
  const found = parts.map((part) =>
    texts.includes(part) ? texts.indexOf(part) : texts.findIndex((text) => text.includes(part)),
  );
  return found.includes(-1) ? [] : found.map((at) => words[at]);
}
