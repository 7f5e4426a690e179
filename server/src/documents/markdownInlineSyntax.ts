// What stands within the lines of a Markdown paragraph, where the parser's own reading is not a reader's.
import { InlineContext, type InlineParser, type MarkdownConfig, type MarkdownParser } from '@lezer/markdown';
import { tagAt } from './tags';

/** Han characters and full-width marks. */
const WIDE = /[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]/;

/** Makes a node of what one of some sticky patterns matches. All of them start with `first`. */
function matching(name: string, node: string, first: string, patterns: readonly RegExp[]): InlineParser {
  const pattern = new RegExp(patterns.map(({ source }) => source).join('|'), 'y');
  return {
    name,
    before: 'Escape',
    parse(cx, next, start) {
      if (!first.includes(String.fromCharCode(next))) return -1;
      pattern.lastIndex = start - cx.offset;
      return pattern.test(cx.text) ? cx.addElement(cx.elt(node, start, pattern.lastIndex + cx.offset)) : -1;
    },
  };
}

/** A placeholder such as `{{ name }}` stands for words, so it stays in the prose. */
const directives = matching('Directive', 'Directive', '{[', [
  /\{\{<(?:(?!\{\{)[^]){0,2000}?>\}\}/, // Hugo
  /\{\{%(?:(?!\{\{)[^]){0,2000}?%\}\}/,
  /\{%(?:(?!\{%)[^]){0,2000}?%\}/, // Liquid, Jinja
  /\{\{#[^{}]*\}\}/, // mdBook
  /\{\/\*(?:(?!\{\/\*)[^]){0,2000}?\*\/\s*\}/, // MDX
  /\{(?::| ?[#.](?=[\w\u0080-\uffff]))[^{}\n]*\}/, // ids and classes
  /\{ ?[\w-]+=["'][^{}\n]*\}/, // other attributes
  /\[\^[^\s[\]]+\](?!\()/, // footnotes
  /^\[![A-Za-z]+\][+-]?(?!\()/, // GitHub's alerts
  /^\[(?:\[_?(?:toc|TOC)_?\]|TOC)\](?=\s*$)/,
]);

/** Its underscores are no emphasis. The parser's own would run on through any Chinese after it. */
const address = matching('Address', 'Address', 'hw', [
  /(?<!\w)(?:https?:\/\/|www\.)[\w\-./?%=#~+:@]*[A-Za-z\d/=#]/,
]);

/** The parser's own also counts spaces, in time that is their square. It is given one for the first half of a CRLF. */
const hardBreak = matching('HardBreak', 'HardBreak', '\\', [/\\(?= ?\n)/]);

const tag: InlineParser = {
  name: 'Tag',
  before: 'HTMLTag',
  parse(cx, next, start) {
    const end = next === '<'.charCodeAt(0) ? tagAt(cx.text, start - cx.offset)?.end : undefined;
    return end === undefined ? -1 : cx.addElement(cx.elt('HTMLTag', start, end + cx.offset));
  },
};

/** CommonMark does not close emphasis between a mark and a letter, as in `**小心：**地滑`, but writers mean it to. */
const emphasis: InlineParser = {
  name: 'LooseEmphasis',
  before: 'Emphasis',
  parse(cx, next, start) {
    if (next !== '*'.charCodeAt(0)) return -1;
    let end = start + 1;
    while (cx.char(end) === next) end++;
    const [before, after] = [start - 1, end].map((at) => cx.text.charAt(at - cx.offset));
    // 2*3*4 is a product, not 234.
    if (end === start + 1 && /^\d\d$/.test(before + after)) return end;
    if (end === start + 1 && !WIDE.test(before + after)) return -1;
    return cx.addDelimiter(InlineContext.emphasisAsterisk, start, end, /\S/.test(after), /\S/.test(before));
  },
};

/** The parser takes anything in square brackets for a link. Without an address or a defined label, it is text. */
export function plainBrackets(isDefined: (label: string) => boolean): InlineParser {
  return {
    name: 'PlainBrackets',
    before: 'LinkEnd',
    parse(cx, next, start) {
      if (next !== ']'.charCodeAt(0)) return -1;
      const kinds = [InlineContext.linkStart, InlineContext.imageStart];
      const opening = Math.max(...kinds.map((kind) => cx.findOpeningDelimiter(kind) ?? -1));
      const bracket = opening < 0 ? null : cx.getDelimiterAt(opening);
      if (!bracket || cx.char(start + 1) === '('.charCodeAt(0)) return -1;
      const label = /^\[([^[\]]+)\]/.exec(cx.slice(start + 1, start + 1000))?.[1];
      if (isDefined(label ?? cx.slice(bracket.to, Math.min(start, bracket.to + 1000)))) return -1;
      for (const element of cx.takeContent(opening)) cx.addElement(element);
      return start + 1;
    },
  };
}

/** Far more than a paragraph has, unless a whole book is written without a blank line. */
const MOST_MARKS = 500;

/** The parser takes time in the square of a paragraph's marks. So it gets a long one in pieces, cut at line ends if it has any. */
export function inPieces(parser: MarkdownParser): MarkdownParser {
  const parseWhole = parser.parseInline.bind(parser);
  // Assigned straight to a property, V8 would put it among its old objects, and the whole text with it.
  const parseInline: typeof parseWhole = (text, offset) => {
    const starts = [0];
    let count = 0;
    for (const { 0: mark, index } of text.length > MOST_MARKS ? text.matchAll(/[*_~`[\]<\n]/g) : []) {
      if (mark !== '\n') count++;
      if (count < (mark === '\n' ? MOST_MARKS : 2 * MOST_MARKS)) continue;
      starts.push(index);
      count = 0;
    }
    return starts.flatMap((start, at) => parseWhole(text.slice(start, starts.at(at + 1)), offset + start));
  };
  return Object.assign(parser, { parseInline });
}

export const INLINE_SYNTAX: MarkdownConfig = {
  defineNodes: ['Directive', 'Address'],
  parseInline: [directives, address, hardBreak, tag, emphasis],
};
