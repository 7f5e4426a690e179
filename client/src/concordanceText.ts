// A user's text as a line of a quick pick, which has no styles and cuts off what is too long.
import { markedRuns } from '../../server/src/exchange/hover/match';
import type { ConcordanceSide } from '../../server/src/lsp/protocol';
import type { Language, Sides } from '../../server/src/text/types';

/** In characters: what is shown before the first mark, so that the mark is in view. */
const LEAD: Sides<number> = { en: 28, zh: 14 };

/** In characters: what is shown after the last mark where something else must fit on the line. */
const TAIL: Sides<number> = { en: 24, zh: 12 };

/** A quick pick turns `$(name)` into an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

export function markedLine({ text, marks }: ConcordanceSide, language: Language): string {
  const before = Array.from(text.slice(0, marks.at(0)?.start ?? 0));
  const lead = before.slice(-LEAD[language]).join('');
  const opening =
    before.length > LEAD[language] ? `…${language === 'en' ? lead.replace(/^\S* /, '') : lead}` : lead;
  const marked = markedRuns({ text, marks }).slice(1);
  return withoutIcons(marks.length ? opening + marked.join('') : text);
}

export function withShortTail(side: ConcordanceSide, language: Language): ConcordanceSide {
  const end = side.marks.at(-1)?.end ?? 0;
  const after = Array.from(side.text.slice(end));
  if (after.length <= TAIL[language]) return side;
  const tail = after.slice(0, TAIL[language]).join('');
  return {
    ...side,
    text: `${side.text.slice(0, end)}${language === 'en' ? tail.replace(/ \S*$/, '') : tail}…`,
  };
}
