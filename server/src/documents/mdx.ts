// MDX: Markdown with JavaScript in braces, and with no indented code.
import type { BlockParser, InlineParser } from '@lezer/markdown';
import { markdownFormat, SPECIAL } from './markdown';
import { tagLines } from './markdownBlockSyntax';
import { expressionEnd } from './tags';

/** A bare name stands for words, so it stays in the prose as a placeholder. */
const PLACEHOLDER = /^\{(?:[\p{L}\d_$.]+|\{ ?[\p{L}\d_$.]+ ?\})\}$/u;

const expression: InlineParser = {
  name: 'Expression',
  after: 'Directive',
  parse(cx, next, start) {
    const length = next === '{'.charCodeAt(0) ? expressionEnd(cx.text, start - cx.offset) : undefined;
    if (length === undefined) return -1;
    const end = cx.offset + length;
    return PLACEHOLDER.test(cx.slice(start, end)) ? end : cx.addElement(cx.elt('Directive', start, end));
  },
};

const indentation: BlockParser = {
  name: 'Indentation',
  before: 'IndentedCode',
  parse(_, line) {
    // The parser would never find the end of a fence that is indented this far, so that is left to it as code.
    const isFence = /^(?:```|~~~)/.test(line.text.slice(line.pos));
    if (line.indent < line.baseIndent + 4 || isFence) return false;
    line.moveBase(line.pos);
    return null;
  },
};

export const mdx = markdownFormat({
  extensions: ['.mdx'],
  mode: 'mdx',
  syntax: { parseBlock: [indentation, tagLines(false)], parseInline: [expression] },
  special: new RegExp(`${SPECIAL.source}|\\{`, 'g'),
});
