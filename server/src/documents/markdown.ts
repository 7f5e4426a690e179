import { TreeFragment, type SyntaxNodeRef, type Tree } from '@lezer/common';
import { GFM, parser } from '@lezer/markdown';
import { BLANK } from '../text/characters';
import { difference } from '../text/spans';
import type { Block, BlockKind, Span } from '../text/types';

const markdown = parser.configure(GFM);

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)[^]*?[\r\n](?:\1|\.\.\.)[ \t]*(?=[\r\n]|$)/;

const MARKUP = new Set([
  'HeaderMark',
  'EmphasisMark',
  'StrikethroughMark',
  'QuoteMark',
  'TaskMarker',
  'LinkMark',
  'LinkTitle',
  'LinkLabel',
  'HTMLTag',
  'Comment',
  'ProcessingInstruction',
  'Entity',
  'HardBreak',
]);

/** The parser takes time in the square of these, and no document has so many. */
const TOO_DEEP = /(?:> ?|[-*+] |\d\. ){100}|[[*_]{1000}/;

export interface MarkdownBlock extends Block {
  readonly markup: readonly Span[];
}

/** What the next parse can reuse. */
export interface MarkdownParse {
  readonly source: string;
  readonly tree: Tree;
  readonly blocks: readonly MarkdownBlock[];
}

export function isNestedTooDeeply(text: string): boolean {
  return TOO_DEEP.test(text);
}

function kindOf(node: SyntaxNodeRef): BlockKind | undefined {
  if (node.name === 'TableCell') return 'cell';
  if (node.name.includes('Heading')) return 'heading';
  if (node.name !== 'Paragraph' && node.name !== 'Task') return undefined;
  return node.matchContext(['ListItem']) ? 'item' : 'paragraph';
}

function findBlocks(tree: Tree, range: Span): MarkdownBlock[] {
  const blocks: MarkdownBlock[] = [];
  let markup: Span[] = [];
  tree.iterate({
    from: range.start,
    to: range.end,
    enter(node) {
      const { name, from, to } = node;
      const kind = kindOf(node);
      if (kind) blocks.push({ start: from, end: to, kind, markup: (markup = []) });
      else if (from >= (blocks.at(-1)?.end ?? 0)) return;
      else if (name === 'Escape') markup.push({ start: from, end: from + 1 });
      else if (MARKUP.has(name) || (name === 'URL' && /^(?:Link|Image)$/.test(node.node.parent?.name ?? '')))
        markup.push({ start: from, end: to });
    },
  });
  return blocks;
}

/** Finds the prose of a Markdown text, parsing again only what differs from `previous`. */
export function parseMarkdown(text: string, previous?: MarkdownParse): MarkdownParse {
  const source = text
    .replace(FRONT_MATTER, (matter) => '\n'.repeat(matter.length))
    .replaceAll('\r\n', ' \n')
    .replaceAll('\r', '\n');
  let fragments: readonly TreeFragment[] | undefined;
  if (previous) {
    const { start, oldEnd, newEnd } = difference(previous.source, source);
    const change = { fromA: start, toA: oldEnd, fromB: start, toB: newEnd };
    fragments = TreeFragment.applyChanges(TreeFragment.addTree(previous.tree), [change]);
  }
  const tree = markdown.parse(source, fragments);
  return { source, tree, blocks: findBlocks(tree, { start: 0, end: source.length }) };
}

/** The text of a block with its markup blanked out. */
export function proseOf(text: string, block: MarkdownBlock): string {
  let prose = '';
  let at = block.start;
  for (const { start, end } of block.markup) {
    if (start < at) continue;
    prose += text.slice(at, start) + BLANK.repeat(end - start);
    at = end;
  }
  // CommonMark does not close emphasis between a full-width mark and a letter, but writers mean it to.
  return (prose + text.slice(at, block.end)).replace(/`[^`]*`|\*+|~~|__/g, (run) =>
    run.startsWith('`') ? run : BLANK.repeat(run.length),
  );
}
