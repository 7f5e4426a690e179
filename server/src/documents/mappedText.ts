// Offsets between prose and the file that it is read from. Both count from the start of the mapped text.
import { BLANK } from '../text/characters';
import { sum } from '../text/collections';
import { shift } from '../text/spans';
import type { MappedText, Markup, Span } from '../text/types';
import type { PlacedText } from './format';

export const NO_MARKUP: readonly Markup[] = [];

/** It stands for no prose at all, as a tag does. An entity or an escape stands for some. */
export const isDropped = ({ start, end }: Markup): boolean => start === end;

/** How much longer it is in the file than in the prose. */
const surplusOf = ({ start, end, written }: Markup): number => written.length - (end - start);

/** Where the prose from `offset` on starts in the file: after any markup that is dropped there. */
export function startInFile({ markup }: MappedText, offset: number): number {
  let surplus = 0;
  for (const each of markup) {
    if (each.end > offset) return Math.min(offset, each.start) + surplus;
    surplus += surplusOf(each);
  }
  return offset + surplus;
}

/** Where the prose up to `offset` ends in the file: before any markup that is dropped there. */
export function endInFile({ markup }: MappedText, offset: number): number {
  let [end, surplus] = [offset, 0];
  for (const each of markup) {
    if (each.start >= offset) break;
    end = Math.max(offset, each.end);
    surplus += surplusOf(each);
  }
  return end + surplus;
}

/** From the first character of the prose to its last. */
export function lengthInFile(mapped: MappedText): number {
  return endInFile(mapped, mapped.text.length);
}

/** An offset within markup gives the place of that markup; one outside the text, the nearer end. */
export function offsetInProse({ text, markup }: MappedText, offset: number): number {
  let place = offset;
  for (const each of markup) {
    if (place <= each.start) break;
    place = place < each.start + each.written.length ? each.start : place - surplusOf(each);
  }
  return Math.max(0, Math.min(place, text.length));
}

/**
 * The pieces of a text at some spans, which are in order. A piece starts at its first character, and keeps the markup
 * that follows it up to the next piece: the address of a link may come after the full stop. If the text opens with an
 * inline code or an access key, the first piece starts there.
 */
export function cut({ start, text, markup }: PlacedText, spans: readonly Span[]): PlacedText[] {
  let [next, surplus] = [0, 0];
  const takeUpTo = (offset: number): Markup[] => {
    const first = next;
    while (next < markup.length && markup[next].end <= offset) surplus += surplusOf(markup[next++]);
    return markup.slice(first, next);
  };
  const lead = spans.at(0)?.start ?? 0;
  if (lead > 0 || !markup.some(({ role, end }) => role && end === 0)) takeUpTo(lead);
  return spans.map((span, at) => {
    const place = start + span.start + surplus;
    const own = takeUpTo(spans.at(at + 1)?.start ?? Infinity);
    return {
      start: place,
      text: text.slice(span.start, span.end),
      markup: own.length ? own.map((each) => ({ ...each, ...shift(each, -span.start) })) : NO_MARKUP,
    };
  });
}

/** In the file, with the markup at both its ends. */
export function writtenSpan({ start, text, markup }: PlacedText): Span {
  return { start, end: start + text.length + sum(markup.map(surplusOf)) };
}

/** The text as a reader sees it. It is as long as the prose, with a blank for what the reader does not see. */
export function asShown({ text, markup }: MappedText): string {
  let [shown, at] = ['', 0];
  for (const each of markup) {
    if (each.shown === undefined || each.end > text.length) continue;
    shown += text.slice(at, each.start) + each.shown.padEnd(each.end - each.start, BLANK);
    at = each.end;
  }
  return shown + text.slice(at);
}

/** Makes the prose of a stretch of a file, from left to right. What is not replaced is prose as it stands. */
export class ProseBuilder {
  private text = '';
  private readonly markup: Markup[] = [];
  /** How far the file has been read. */
  position: number;

  constructor(
    private readonly file: string,
    private readonly start: number,
  ) {
    this.position = start;
  }

  /** Reads on to an offset of the file, and gives the length of the prose so far. */
  advance(offset: number): number {
    this.text += this.file.slice(this.position, offset);
    this.position = Math.max(this.position, offset);
    return this.text.length;
  }

  /** What has been read already is left as it is. */
  replace(span: Span, prose: string, details?: Pick<Markup, 'shown' | 'link' | 'role'>): void {
    if (span.end <= Math.max(span.start, this.position)) return;
    const start = this.advance(span.start);
    const written = this.file.slice(this.position, span.end);
    this.markup.push({ start, end: start + prose.length, written, ...details });
    this.text += prose;
    this.position = span.end;
  }

  drop(span: Span): void {
    this.replace(span, '');
  }

  finish(end: number): PlacedText {
    this.advance(end);
    return { start: this.start, text: this.text, markup: this.markup };
  }
}
