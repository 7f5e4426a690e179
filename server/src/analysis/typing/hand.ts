// The sentence in hand: the stretch of text that the translator is typing, followed from one keystroke to the next.
import { sentenceAt, sentenceSpan, type ProseDocument } from '../../documents/document';
import { BLANK } from '../../text/characters';
import { endsSentence } from '../../text/marks';
import { hull, type Edit } from '../../text/spans';
import { splitSentences, trimSpan } from '../../text/splitSentences';
import type { Language, Span } from '../../text/types';

export interface Hand {
  readonly language: Language;
  /** The document before the first keystroke. */
  readonly settled: ProseDocument;
  /** The sentences of `settled` that the typing has touched; none where a new one is being written. */
  readonly touched: Span;
  /** The document's text now. The spans below count in it. */
  readonly text: string;
  /** From the first character that has changed to the last. */
  readonly typed: Span;
  /** That, with what is left of the touched sentences. */
  readonly span: Span;
  readonly caret: number;
  /** It was begun straight after the sentence before, which has not been checked yet. */
  readonly isRunOn: boolean;
}

const LINE_BREAK = /[\r\n]/;
const CLOSING = /^[\s"'”’」』)）\]】*_]*$/;
const PINYIN = /(?<![A-Za-z])[a-zü][a-zü' ]*$/;

function touchedBy(settled: ProseDocument, text: string, { start, oldEnd, newEnd }: Edit): Span {
  const before = sentenceAt(settled, start - 1);
  const isInside = before >= 0 && sentenceSpan(settled, before).end > start;
  const first = isInside ? before : before + 1;
  const end = Math.max(first, sentenceAt(settled, oldEnd - 1) + 1);
  if (end > first || before < 0) return { start: first, end };
  // What is typed after a sentence belongs to it unless the two would be cut apart.
  const joined = text.slice(settled.starts[before], newEnd);
  const goesOn =
    /\S/.test(text.slice(start, newEnd)) &&
    !LINE_BREAK.test(text.slice(sentenceSpan(settled, before).end, newEnd)) &&
    splitSentences(joined).length === 1;
  return { start: goesOn ? before : first, end };
}

/** `edit` leads from the settled text to `text`. */
export function takeInHand(
  { language, settled, isRunOn }: Pick<Hand, 'language' | 'settled' | 'isRunOn'>,
  text: string,
  edit: Edit,
  caret = edit.newEnd,
): Hand {
  const touched = touchedBy(settled, text, edit);
  const typed = { start: edit.start, end: edit.newEnd };
  const growth = text.length - settled.text.length;
  const span =
    touched.end > touched.start
      ? {
          start: Math.min(typed.start, settled.starts[touched.start]),
          end: Math.max(typed.end, sentenceSpan(settled, touched.end - 1).end + growth),
        }
      : typed;
  return { language, settled, touched, text, typed, span, caret, isRunOn };
}

/** The hand after one more edit, which leads from its text to `text`. */
export function keepInHand(hand: Hand, text: string, edit: Edit): Hand {
  const { start, end } = hull([hand.typed, { start: edit.start, end: edit.oldEnd }]);
  const oldEnd = end - (hand.text.length - hand.settled.text.length);
  return takeInHand(hand, text, { start, oldEnd, newEnd: end + edit.newEnd - edit.oldEnd }, edit.newEnd);
}

/** What has been typed of the next sentence, if the translator has gone on to one. */
export function nextSentenceIn({ text, span, typed, caret }: Hand): Span | undefined {
  if (/\S/.test(text.slice(caret, span.end))) return undefined;
  const sentences = splitSentences(text.slice(span.start, caret));
  const start = span.start + (sentences.at(-1)?.start ?? 0);
  return sentences.length > 1 && start >= typed.start ? { start, end: caret } : undefined;
}

/** The letters before the caret that an input method has not yet turned into characters. */
function pinyinIn({ language, text, typed, caret }: Hand): string {
  return language === 'zh' ? (PINYIN.exec(text.slice(typed.start, caret))?.[0] ?? '') : '';
}

export function isComposing(hand: Hand): boolean {
  return pinyinIn(hand) !== '';
}

/** The sentence as it reads so far, without any pinyin, and where it starts. */
export function writtenIn(hand: Hand): { text: string; start: number } {
  const { text, span, caret } = hand;
  const { length } = pinyinIn(hand);
  const prose = text.slice(span.start, caret - length) + BLANK.repeat(length) + text.slice(caret, span.end);
  const { start, end } = trimSpan(prose, { start: 0, end: prose.length });
  return { text: prose.slice(start, end), start: span.start + start };
}

export function isCaretAtEnd({ text, span, caret }: Hand): boolean {
  return CLOSING.test(text.slice(caret, span.end));
}

export function hasOpenMark(text: string): boolean {
  const count = (marks: RegExp): number => text.match(marks)?.length ?? 0;
  return count(/[“「『(（《]/g) > count(/[”」』)）》]/g) || count(/"/g) % 2 === 1;
}

/** Whether it ends in a full stop that is not a decimal point or an abbreviation's, with no quote left open. */
export function hasFullStop(hand: Hand): boolean {
  const { text } = writtenIn(hand);
  if (isComposing(hand) || !endsSentence(text) || hasOpenMark(text)) return false;
  if (hand.language === 'zh') return !/[\d０-９A-Za-z][.．]$/.test(text);
  return splitSentences(`${text} Next`).at(-1)?.start === text.length + 1;
}
