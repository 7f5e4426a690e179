import type { Span } from '../text/types';

export interface Replacement extends Span {
  readonly text: string;
}

export const inserting = (at: number, text: string): Replacement => ({ start: at, end: at, text });

/** Two at one place keep their order. */
export const inOrder = (replacements: readonly Replacement[]): Replacement[] =>
  replacements.toSorted((a, b) => a.start - b.start);

/** The replacements must not overlap. */
export function replaced(text: string, replacements: readonly Replacement[]): string {
  let [result, at] = ['', 0];
  for (const replacement of inOrder(replacements)) {
    result += text.slice(at, replacement.start) + replacement.text;
    at = replacement.end;
  }
  return result + text.slice(at);
}
