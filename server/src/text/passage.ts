import { collapse } from './characters';
import { shift } from './spans';
import type { Sentence, Span, Token } from './types';

/** Consecutive sentences, with their tokens numbered straight through. */
export class Passage {
  private joined: readonly Token[] | undefined;

  constructor(readonly sentences: readonly Sentence[]) {}

  get tokens(): readonly Token[] {
    const { sentences } = this;
    if (sentences.length === 1) return sentences[0].tokens;
    return (this.joined ??= ([] as Token[]).concat(...sentences.map((sentence) => sentence.tokens)));
  }

  shelve(): void {
    this.joined = undefined;
    for (const sentence of this.sentences) sentence.shelve();
  }

  get isEmpty(): boolean {
    return this.sentences.length === 0;
  }

  /** On one line, as a reader would quote it. */
  get text(): string {
    return collapse(this.sentences.map((sentence) => sentence.text).join(' '));
  }

  /** The sentences run together. Spans of a passage count in this text. */
  get unbroken(): string {
    const { sentences } = this;
    return sentences.length === 1 ? sentences[0].text : sentences.map(({ text }) => text).join('');
  }

  /** Which sentence a token is in. */
  sentenceOf(token: number): number {
    let sentence = 0;
    for (
      let end = this.sentences[0].tokens.length;
      end <= token;
      end += this.sentences[sentence].tokens.length
    )
      sentence++;
    return sentence;
  }

  get length(): number {
    return this.startOf(this.sentences.length);
  }

  startOf(sentence: number): number {
    let start = 0;
    for (let earlier = 0; earlier < sentence; earlier++) start += this.sentences[earlier].text.length;
    return start;
  }

  /** The span from one token to another, both included. */
  spanOf(first: number, last = first): Span {
    const { tokens } = this;
    return {
      start: this.startOf(this.sentenceOf(first)) + tokens[first].start,
      end: this.startOf(this.sentenceOf(last)) + tokens[last].end,
    };
  }

  tokensIn(span: Span): number[] {
    const found: number[] = [];
    let [number, offset] = [0, 0];
    for (const { tokens, text } of this.sentences) {
      for (const { start, end } of tokens) {
        if (offset + start < span.end && span.start < offset + end) found.push(number);
        number++;
      }
      offset += text.length;
    }
    return found;
  }

  /** A span as it is written, on one line. */
  quote(span: Span): string {
    const pieces = this.sentences.map(({ text }, sentence) => {
      const { start, end } = shift(span, -this.startOf(sentence));
      return text.slice(Math.max(0, start), Math.max(0, end));
    });
    return collapse(pieces.join(' '));
  }
}
