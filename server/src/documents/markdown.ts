// Markdown as sites are written in it: GitHub's, with HTML, front matter, footnotes, admonitions and shortcodes.
import type { SyntaxNode, SyntaxNodeRef } from '@lezer/common';
import { parser, Strikethrough, Table, TaskList, type MarkdownExtension } from '@lezer/markdown';
import { message } from '../text/message';
import type { BlockKind, Span } from '../text/types';
import type { Format, Section, Unit } from './format';
import { FormatError } from './formatError';
import { frontMatterEnd, frontMatterUnits } from './frontMatter';
import { ProseBuilder } from './mappedText';
import { BLOCK_SYNTAX } from './markdownBlockSyntax';
import { INLINE_SYNTAX, inPieces, plainBrackets } from './markdownInlineSyntax';
import { definitionsIn, isNote, labelKey, usesOfChangedLabels } from './markdownLinks';
import { unitsOfBlock, type Page } from './markdownProse';

export interface Dialect extends Pick<Format, 'extensions' | 'mode'> {
  readonly syntax: MarkdownExtension;
  /** Finds the characters of new prose that could be taken for markup wherever they stand. Global. */
  readonly special: RegExp;
}

/** The parser takes time in the square of these, and no document has so many. */
const TOO_DEEP = /(?:>[ \t]?|[-*+][ \t]{1,4}|\d[.)][ \t]{1,4}){100}|[[*_]{1000}/;

export const SPECIAL = /[\\*`[\]<|]|~(?=~)|&(?=#?\w+;)|\{(?=[{%#.:/])|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g;
const PUNCTUATION = /[!-/:-@[-`{-~]/g;

/** From the first template in the address of a link: `](/a/{{< ref "b" >}})`. */
const TEMPLATED = /(?=\{[{%])(?<=\]\([^\s()]{0,200})(?:\{[{%][^\r\n{}]{0,300}[}%]\}[^\s(){]{0,200})+/g;

/**
 * As long as the text. The parser knows one line end only, no table whose rule has spaces after it, and no address
 * with a template in it.
 */
function forParser(text: string): string {
  return text
    .replaceAll('\r\n', ' \n')
    .replaceAll('\r', '\n')
    .replace(TEMPLATED, (address) => 'x'.repeat(address.length))
    .replace(/\|(?<=[-:][ \t]{0,9}\|)([ \t]+)$/gm, '$1|');
}

function kindOf(node: SyntaxNodeRef): BlockKind | undefined {
  if (node.name === 'TableCell') return 'cell';
  if (node.name === 'Title' || node.name.includes('Heading')) return 'heading';
  if (node.name !== 'Paragraph' && node.name !== 'Task') return undefined;
  return node.matchContext(['ListItem']) ? 'item' : 'paragraph';
}

/** Where the line starts, if only white space comes before the offset in it. */
function lineStartBefore(text: string, offset: number): number | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || /[\r\n]/.test(text[start - 1]) ? start : undefined;
}

/** What the parser took for the definition of a link, if it is a note. */
function noteIn({ text }: Page, definition: SyntaxNode): Unit[] {
  const address = definition.getChild('URL');
  if (!address || !isNote(text.slice(address.from, address.to))) return [];
  return [{ ...new ProseBuilder(text, definition.from).finish(address.to), kind: 'paragraph' }];
}

/** Sparingly escaped, but for its own code; as it is, within code; and wholly escaped, for the head of a line. */
function spellings(prose: string, special: RegExp, isInHtml: boolean): string[] {
  // Within HTML a backslash escapes nothing.
  const escape = (character: string): string =>
    isInHtml ? `&#${character.charCodeAt(0)};` : `\\${character}`;
  const sparing = prose
    .split(/(`[^`\n]+`)/)
    .map((part, at) => (at % 2 ? part : part.replace(special, escape)));
  return [...new Set([sparing.join(''), prose, prose.replace(PUNCTUATION, escape)])];
}

export function markdownFormat({ extensions, mode, syntax, special }: Dialect): Format {
  const base = parser.configure([Table, TaskList, Strikethrough, BLOCK_SYNTAX, INLINE_SYNTAX, syntax]);

  /** Each block at the top level is a section, and so is each item of a list there. */
  function readBody(file: string, { start: offset, end }: Span): Section[] {
    let definitions: Map<string, string> | undefined;
    const page: Page = {
      text: file.slice(offset, end),
      addressOf: (label) => (definitions ??= definitionsIn(file)).get(labelKey(label)),
    };
    const sections: { start: number; units: Unit[] }[] = [{ start: offset, units: [] }];
    const add = (unit: Unit): void => {
      const start = offset + unit.start;
      // HTML runs from a line that starts with a tag to the next blank line.
      const isInHtml = (): boolean =>
        /^\s*<(?![^]*\n\s*\n)/m.test(file.slice(Math.max(0, start - 500), start));
      const spell = (prose: string): string[] => spellings(prose, special, isInHtml());
      sections[sections.length - 1].units.push({ ...unit, start, spell });
    };
    const brackets = plainBrackets((label) => page.addressOf(label) !== undefined);
    const tree = inPieces(base.configure({ parseInline: [brackets] })).parse(forParser(page.text));
    tree.iterate({
      enter(node) {
        const isTop = node.matchContext(node.name === 'ListItem' ? ['Document', ''] : ['Document']);
        const line = isTop ? lineStartBefore(page.text, node.from) : undefined;
        if (line !== undefined && offset + line > sections[sections.length - 1].start)
          sections.push({ start: offset + line, units: [] });
        if (node.name === 'LinkReference') noteIn(page, node.node).forEach(add);
        const kind = kindOf(node);
        if (kind) unitsOfBlock(page, node.node, kind).forEach(add);
        return kind === undefined;
      },
    });
    return sections;
  }

  return {
    extensions,
    mode,
    hasMarkup: true,
    // Whether a line starts a block may depend on the next line.
    reach: 2,
    read(text, range) {
      const start = range.start || frontMatterEnd(text);
      const body = start < range.end ? readBody(text, { start, end: range.end }) : [];
      return start > range.start ? [{ start: 0, units: frontMatterUnits(text) }, ...body] : body;
    },
    farEffects(before, after) {
      const [was, is] = [before, after].map(frontMatterEnd);
      return [...(was === is ? [] : [{ start: 0, end: is }]), ...usesOfChangedLabels(before, after)];
    },
    verify(text) {
      if (TOO_DEEP.test(text)) throw new FormatError(message('its Markdown is nested too deeply'));
    },
  };
}

export const markdown = markdownFormat({
  extensions: ['.md', '.markdown'],
  mode: 'markdown',
  syntax: [],
  special: SPECIAL,
});
