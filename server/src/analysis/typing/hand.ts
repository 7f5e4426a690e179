// The sentence in hand: the stretch of text that the translator is typing, followed from one keystroke to the next.
import { sentenceAt, sentenceSpan, type ProseDocument } from '../../documents/document';
import { excerpt } from '../../documents/excerpt';
import type { PlacedText } from '../../documents/format';
import { cut, offsetInProse, startInFile } from '../../documents/mappedText';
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
  /** What `span` holds. */
  readonly prose: PlacedText;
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
  const joined = excerpt(settled.outline, text, { start: settled.starts[before], end: newEnd }).text;
  const goesOn =
    /\S/.test(text.slice(start, newEnd)) &&
    !LINE_BREAK.test(text.slice(sentenceSpan(settled, before).end, newEnd)) &&
    !LINE_BREAK.test(joined.slice(settled.sentences[before].text.length)) &&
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
  const prose = excerpt(settled.outline, text, span);
  return { language, settled, touched, text, typed, span, caret, prose, isRunOn };
}

/** The hand after one more edit, which leads from its text to `text`. */
export function keepInHand(hand: Hand, text: string, edit: Edit): Hand {
  const { start, end } = hull([hand.typed, { start: edit.start, end: edit.oldEnd }]);
  const oldEnd = end - (hand.text.length - hand.settled.text.length);
  return takeInHand(hand, text, { start, oldEnd, newEnd: end + edit.newEnd - edit.oldEnd }, edit.newEnd);
}

/** An offset of the text, as one of the prose in hand. */
const inProse = ({ prose }: Hand, offset: number): number => offsetInProse(prose, offset - prose.start);

const afterCaret = (hand: Hand): string => hand.prose.text.slice(inProse(hand, hand.caret));

/** What has been typed of the next sentence, if the translator has gone on to one. */
export function nextSentenceIn(hand: Hand): Span | undefined {
  const { prose, typed, caret } = hand;
  if (/\S/.test(afterCaret(hand))) return undefined;
  const sentences = splitSentences(prose.text);
  if (sentences.length < 2) return undefined;
  const start = prose.start + startInFile(prose, sentences[sentences.length - 1].start);
  return start >= typed.start ? { start, end: caret } : undefined;
}

/** The letters before the caret that an input method has not yet turned into characters. */
function pinyinIn(hand: Hand): string {
  const { language, prose, typed, caret } = hand;
  const newest = prose.text.slice(inProse(hand, typed.start), inProse(hand, caret));
  return language === 'zh' ? (PINYIN.exec(newest)?.[0] ?? '') : '';
}

export function isComposing(hand: Hand): boolean {
  return pinyinIn(hand) !== '';
}

/** The sentence as it reads so far, without any pinyin, and where it starts. */
export function writtenIn(hand: Hand): PlacedText {
  const { prose } = hand;
  const { length } = pinyinIn(hand);
  const text =
    prose.text.slice(0, inProse(hand, hand.caret) - length) + BLANK.repeat(length) + afterCaret(hand);
  return cut({ ...prose, text }, [trimSpan(text, { start: 0, end: text.length })])[0];
}

export function isCaretAtEnd(hand: Hand): boolean {
  return CLOSING.test(afterCaret(hand));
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
