// The first release blanked markup out of a sentence, and with it entities, asterisks, square brackets and an
// address that was the text of a link. The corrections that it stored name sentences by what was left.
import { BLANK } from '../text/characters';
import { oncePerSentence, sentenceWith } from '../text/sentences';
import type { Sentence } from '../text/types';
import { isDropped } from './mappedText';

const blank = (text: string): string => BLANK.repeat(text.length);

function formerText({ text, markup }: Sentence): string {
  const characters = text.split('');
  const escapes = new Set<number>();
  for (const each of markup) {
    const linked = { start: Math.max(0, each.start - (each.link?.length ?? 0)), end: each.start };
    if (/^(?:https?:\/\/|www\.)\S+$/.test(text.slice(linked.start, linked.end)))
      characters.fill(BLANK, linked.start, linked.end);
    else if (/^[&<]/.test(each.written)) characters.fill(BLANK, each.start, each.end);
    else if (each.written.startsWith('\\') && !isDropped(each)) escapes.add(each.start);
  }
  const unbracketed = characters
    .join('')
    .replace(
      /`[^`]*`|\[([^[\]]+)(\](?:\[[^[\]]*\])?)/g,
      (whole, inner?: string, rest?: string, at?: number) =>
        inner && rest && !escapes.has(at ?? 0) ? BLANK + inner + blank(rest) : whole,
    );
  const id = markup.find(({ start, written }) => start >= text.length && written.startsWith('{#'));
  return (
    unbracketed.replace(/`[^`]*`|\*+|~~|__/g, (run) => (run.startsWith('`') ? run : blank(run))) +
    (id ? ' '.repeat(id.start - text.length) + id.written : '')
  );
}

/** The sentence as that release read it in Markdown, with the same tokens at the same offsets; itself, if that is the same. */
export const formerSentence = oncePerSentence((sentence): Sentence => {
  const text = sentence.markup.length || /[*[~_]/.test(sentence.text) ? formerText(sentence) : sentence.text;
  return text === sentence.text ? sentence : sentenceWith({ ...sentence, text }, sentence.tokens);
});
