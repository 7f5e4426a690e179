// The text of a view: one unit a line, with marks for its inline codes.
import type { Format, Unit } from './format';
import { lineSpans } from './lines';
import { LINE_BREAK, MARK } from './marks';
import { labelSyntaxAt, proseAt, spellingsAt } from './unitProse';

const MARK_OR_BREAK = new RegExp(`${MARK.source}|${LINE_BREAK}`, 'g');

/** A code that stands alone may be a picture or a line break, and then parts two words. */
function partsWords({ 0: mark, index, input }: RegExpExecArray): boolean {
  return (
    mark.endsWith('/›') &&
    /[A-Za-z\d.,;:!?]/.test(input.charAt(index - 1)) &&
    /^(?:‹[^›]{1,6}›){0,8}[A-Za-z\d]/.test(input.slice(index, index + 80))
  );
}

export const viewLines: Format = {
  extensions: [],
  mode: 'plaintext',
  hasMarkup: true,
  reach: 1,
  read: (text, range) =>
    lineSpans(text, range).map((line) => {
      const marks = spellingsAt(text, line, MARK_OR_BREAK, (match) =>
        match[0] === LINE_BREAK ? { prose: '\n' } : { prose: partsWords(match) ? ' ' : '', role: 'code' },
      );
      const unit: Unit = {
        ...proseAt(text, line, [...marks, ...labelSyntaxAt(text, line)]),
        kind: 'paragraph',
        spell: (prose) => [prose.replaceAll('\n', LINE_BREAK)],
      };
      return { start: line.start, units: [unit] };
    }),
};

const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;

export const viewTextLines = (text: string): string[] => text.split(LINE_END);

/** It is asked at every keystroke. */
export function countLines(text: string): number {
  let count = 1;
  for (LINE_END.lastIndex = 0; LINE_END.test(text);) count++;
  return count;
}

export const isOfView = ({ outline }: { readonly outline: { readonly layout: string } }): boolean =>
  outline.layout === 'view';
