// The blocks that sites add to Markdown, for the parser. HTML is taken as tags round more Markdown, as MDX takes it.
import type { BlockContext, BlockParser, Line, MarkdownConfig } from '@lezer/markdown';
import { isBlock, isComponent, tagAt, type Tag } from './tags';

/** What opens and closes a block of code, mathematics or comment. */
const UNREAD: readonly (readonly [RegExp, RegExp])[] = [
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [/^<![A-Za-z]/, />/],
  [/^<(?:script|pre|style|textarea|svg)(?=[\s>]|$)/i, /<\/(?:script|pre|style|textarea|svg)>/i],
  [/^<<< +\S/, /$/],
  [/^\{\/\*/, /\*\/\s*\}/],
  [/^\$\$(?=\s*$|.*\$\$\s*$)/, /\$\$/],
  [/^\{%-? *(?:highlight|comment)\b/, /\{%-? *end(?:highlight|comment) *-?%\}/],
  [/^\{\{[<%] *(?:highlight|mermaid)\b/, /\{\{[<%] *\/(?:highlight|mermaid) *[>%]\}\}/],
];

/** Narrower than JavaScript, since a sentence may start with either word. */
const MODULE_LINE =
  /^(?:import (?:['"]|(?:type )?(?:\w+, *)?\{|(?:\w+|\* as \w+) from ['"])|export (?:default |(?:const|let|var) [\w{[].*=|(?:async )?function[ *]|[{*]))/;

/** `::: tip Title` and `:::tip[Title]`, and the bare colons that close them. The first group ends where the title starts. */
const CONTAINER = /^(:{3,} *[A-Za-z]?[\w-]*(?: +|\[)?)(?:(?<=\[)(.*)\].*|(.*?)(?: \{open\} *)?)$/;
/** `!!! note "Title"` and `=== "Tab"`, with their content indented below. */
const ADMONITION = /^((?:(?:!!!|\?\?\?\+?) +[^\s"]+(?: [\w-]+)*|===(?= +"))(?: +")?)(?:(?<=")(.*)")? *$/;
/** What opens a footnote, or the definition of the term above it. */
const NOTE = /^(?:\[\^[^\s\]]+\][:：] *|: +(?=\S))/;

/** In columns: how far the content of a footnote, an admonition or a tag is indented. */
const INDENT = 4;

const restOf = (line: Line): string => line.text.slice(line.pos);

/** From here on, deeper indentation marks what belongs to this block, and not code. */
function startIndented(cx: BlockContext, line: Line, column: number): void {
  cx.startComposite('Indented', Math.max(line.pos, line.basePos), column);
}

function continuesIndented(_: BlockContext, line: Line, column: number): boolean {
  if (line.next < 0) return true;
  if (line.indent <= column) return false;
  line.moveBaseColumn(Math.min(line.indent, column + INDENT));
  return true;
}

/** Passes over the file from `start` to an index of the current line. */
function hide(cx: BlockContext, line: Line, start: number, index: number): void {
  cx.addElement(cx.elt('Hidden', start, cx.lineStart + index));
  line.moveBase(index);
}

const unread: BlockParser = {
  name: 'Unread',
  before: 'HTMLBlock',
  endLeaf: (_, line) => /^[{$]/.test(restOf(line)) && UNREAD.some(([opening]) => opening.test(restOf(line))),
  parse(cx, line) {
    const [opening, closing] = UNREAD.find(([each]) => each.test(restOf(line))) ?? [];
    if (!opening || !closing) return false;
    const start = cx.lineStart + line.pos;
    for (let from = line.pos + 2; ; from = 0) {
      const match = closing.exec(line.text.slice(from));
      if (match) {
        hide(cx, line, start, from + match.index + match[0].length);
        return null;
      }
      if (!cx.nextLine()) return true;
    }
  },
};

const moduleLines: BlockParser = {
  name: 'Module',
  before: 'HTMLBlock',
  parse(cx, line) {
    if (cx.depth > 1 || line.pos > 0 || !MODULE_LINE.test(line.text)) return false;
    // It ends at a blank line, unless that is within a function.
    while (cx.nextLine() && (line.next >= 0 || /^(?:\s+\S|[)}\]])/.test(cx.peekLine())));
    return true;
  },
};

/** The tags of a line that has nothing else. The last may be unfinished. */
function tagsOf(line: Line): Tag[] | undefined {
  const tags: Tag[] = [];
  for (let at = line.pos; at < line.text.length;) {
    const tag = tagAt(line.text, at);
    if (!tag) return undefined;
    tags.push(tag);
    at = line.skipSpace(tag.end ?? line.text.length);
  }
  return tags;
}

/** A tag that is longer is taken to be unclosed. */
const MOST_TAG_LINES = 200;

/** Moves on to the line where an unfinished tag ends, and gives the index of its end there, if it has one. */
function finishTag(cx: BlockContext, line: Line): number | undefined {
  let text = restOf(line);
  for (let count = 0; cx.nextLine() && line.next >= 0 && count < MOST_TAG_LINES; count++) {
    text += `\n${line.text.slice(line.basePos).padStart(line.text.length)}`;
    const tag = tagAt(text, 0);
    if (!tag) break;
    if (tag.end !== undefined) return tag.end - (text.length - line.text.length);
  }
  return undefined;
}

/** In Markdown proper, what is indented after a tag and a blank line is code. */
export function tagLines(hasIndentedCode: boolean): BlockParser {
  return {
    name: 'HTMLBlock',
    endLeaf: (_, line) => tagsOf(line)?.some(isComponent) ?? false,
    parse(cx, line) {
      const tags = tagsOf(line);
      if (!tags?.length) return false;
      // The paragraph's own reading keeps what an inline tag says, such as the address of a link.
      if (!tags.some((tag) => isBlock(tag) || isComponent(tag))) return false;
      const [start, column] = [cx.lineStart + line.pos, line.indent];
      // An unfinished tag after others is met again, at the head of what is left of the line.
      const finished = tags.findLast((tag) => tag.end !== undefined);
      const end = finished ? finished.end : finishTag(cx, line);
      if (end === undefined) return true;
      hide(cx, line, start, end);
      if (!hasIndentedCode || tags.some(isComponent) || cx.peekLine().trim()) startIndented(cx, line, column);
      return null;
    },
  };
}

/** A line of markup that may hold a title. */
function titled(name: string, pattern: RegExp, isIndented: boolean): BlockParser {
  return {
    name,
    before: 'HTMLBlock',
    endLeaf: (_, line) => pattern.test(restOf(line)),
    parse(cx, line) {
      const match = pattern.exec(restOf(line));
      if (!match) return false;
      const title = match[2] ?? match[3] ?? '';
      const start = cx.lineStart + line.pos + match[1].length;
      cx.addElement(cx.elt('Hidden', cx.lineStart + line.pos, start));
      cx.addElement(cx.elt('Title', start, start + title.length, cx.parser.parseInline(title, start)));
      const column = line.indent;
      line.moveBase(line.text.length);
      if (isIndented) startIndented(cx, line, column);
      return null;
    },
  };
}

const note: BlockParser = {
  name: 'Note',
  before: 'HTMLBlock',
  endLeaf: (_, line) => NOTE.test(restOf(line)),
  parse(cx, line) {
    const mark = NOTE.exec(restOf(line));
    if (!mark) return false;
    startIndented(cx, line, line.indent);
    line.moveBase(line.pos + mark[0].length);
    return null;
  },
};

export const BLOCK_SYNTAX: MarkdownConfig = {
  defineNodes: [
    { name: 'Hidden', block: true },
    { name: 'Title', block: true },
    { name: 'Indented', block: true, composite: continuesIndented },
  ],
  parseBlock: [
    unread,
    moduleLines,
    note,
    titled('Container', CONTAINER, false),
    titled('Admonition', ADMONITION, true),
    tagLines(true),
  ],
};
