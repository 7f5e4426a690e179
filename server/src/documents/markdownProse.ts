// The prose of one parsed paragraph, heading or cell.
import type { SyntaxNode } from '@lezer/common';
import { decodeHTMLStrict } from 'entities/decode';
import { BLANK } from '../text/characters';
import type { BlockKind, Span } from '../text/types';
import type { Unit } from './format';
import { ProseBuilder } from './mappedText';
import { hrefOf, isBlock, isComponent, kindAfter, tagAt } from './tags';

/** The stretch of a file that was parsed. Offsets count in it. */
export interface Page {
  readonly text: string;
  addressOf(label: string): string | undefined;
}

const DROPPED = new Set([
  'HeaderMark',
  'EmphasisMark',
  'StrikethroughMark',
  'TaskMarker',
  'LinkMark',
  'HardBreak',
  'Comment',
  'ProcessingInstruction',
]);

const DEEPEST_INDENT = 80;

const RAISED = { sup: '⁰¹²³⁴⁵⁶⁷⁸⁹', sub: '₀₁₂₃₄₅₆₇₈₉' };

const spanOf = ({ from, to }: SyntaxNode): Span => ({ start: from, end: to });

/** The page that `{{< ref "page" >}}` or `{% link page %}` names. A variable, such as the site's root, names none. */
function pageIn(template: string): string {
  return /(?<=["'])[^"']*|(?<=\b(?:link|post_url) )\S+/.exec(template)?.[0] ?? '';
}

function decoded(address: string): string {
  const plain = address.replace(/\{[{%][^{}]*[}%]\}/g, pageIn).replace(/^<(.*)>$/, '$1');
  return decodeHTMLStrict(plain.replace(/\\([!-/:-@[-`{-~])/g, '$1'));
}

const SHORTCODE_TEXT = /^\{\{[<%][^]*?\stext="(?=([^"]*)")/;
const SHORTCODE_TITLE = /^\{\{[<%][^]*?\stitle="(?=([^"]*)")/;

/** The parts of a shortcode before and after the value that was found in it. */
function aroundValue({ from, to }: SyntaxNode, found: RegExpExecArray | null): [Span, Span] | undefined {
  if (!found) return undefined;
  const start = from + found[0].length;
  return [
    { start: from, end: start },
    { start: start + found[1].length, end: to },
  ];
}

/** A block holds several units where HTML cuts it. */
class BlockReader {
  readonly units: Unit[] = [];
  private builder: ProseBuilder;
  private kind: BlockKind;
  /** The `<a>` that is open, and where its text starts in the prose. */
  private anchor: { readonly target: string; readonly start: number } | undefined;

  constructor(
    private readonly page: Page,
    private readonly block: SyntaxNode,
    private readonly usualKind: BlockKind,
  ) {
    this.builder = new ProseBuilder(page.text, block.from);
    this.kind = usualKind;
    this.readChildren(block);
    this.cutAt({ start: block.to, end: block.to });
  }

  private written({ from, to }: SyntaxNode): string {
    return this.page.text.slice(from, to);
  }

  /** Ends the unit before a span, and begins another after it. */
  private cutAt({ start, end }: Span, kind = this.usualKind): void {
    const prose = this.builder.finish(start);
    if (prose.text.trim()) this.units.push({ ...prose, kind: this.kind });
    [this.builder, this.kind, this.anchor] = [new ProseBuilder(this.page.text, end), kind, undefined];
  }

  private readChildren(parent: SyntaxNode, end = parent.to): void {
    for (let node = parent.firstChild; node && node.from < end; node = node.nextSibling) this.read(node);
  }

  private read(node: SyntaxNode): void {
    const { name, from, to } = node;
    const { builder } = this;
    if (DROPPED.has(name)) builder.drop(spanOf(node));
    else if (name === 'Escape') builder.replace(spanOf(node), this.written(node).slice(1));
    else if (name === 'Entity') this.readEntity(node);
    else if (name === 'QuoteMark') this.readQuoteMark(from, to);
    else if (name === 'InlineCode') this.readCode(node);
    else if (name === 'Link' || name === 'Image') this.readLink(node);
    else if (name === 'HTMLTag') this.readTag(node);
    else if (name === 'Directive') this.readDirective(node);
    else this.readChildren(node);
  }

  private readEntity(node: SyntaxNode): void {
    const character = decodeHTMLStrict(this.written(node));
    if (character !== this.written(node)) this.builder.replace(spanOf(node), character);
  }

  /** The marks at the head of a line are part of its line break, and go when an edit takes that. */
  private readQuoteMark(from: number, to: number): void {
    const { text } = this.page;
    if (to <= this.builder.position) return;
    let [start, end] = [from, to];
    while (start > this.builder.position && /\s/.test(text[start - 1])) start--;
    while (end < this.block.to && /[ \t>]/.test(text[end])) end++;
    this.builder.replace({ start, end }, '\n');
  }

  /** The backticks stay in the prose, where they make the code one token. */
  private readCode(node: SyntaxNode): void {
    const written = this.written(node);
    const ticks = written.search(/[^`]/);
    const isPadded = /^ .*\S.* $/s.test(written.length > 200 ? '' : written.slice(ticks, -ticks));
    const width = ticks + Number(isPadded);
    const hideFrom = (start: number): void => {
      for (let at = start; at < start + width; at++)
        this.builder.replace({ start: at, end: at + 1 }, this.page.text[at], { shown: '' });
    };
    hideFrom(node.from);
    for (const mark of node.getChildren('QuoteMark')) this.read(mark);
    // In a table a bar must be escaped even in code.
    for (const { index } of this.usualKind === 'cell' ? written.matchAll(/\\\|/g) : [])
      this.builder.replace({ start: node.from + index, end: node.from + index + 2 }, '|');
    hideFrom(node.to - width);
  }

  private readLink(node: SyntaxNode): void {
    const [opening, closing] = node.getChildren('LinkMark');
    const [address, label] = [node.getChild('URL'), node.getChild('LinkLabel')];
    const text = this.page.text.slice(opening.to, closing.from);
    const target = address
      ? this.written(address)
      : this.page.addressOf((label && this.written(label).slice(1, -1)) || text);
    // Its address is broken off, so its brackets are text.
    if (node.to === closing.to && target === undefined) {
      for (let child = opening.nextSibling; child && child.from < closing.from; child = child.nextSibling)
        this.read(child);
      return;
    }
    const { builder } = this;
    const start = builder.advance(node.from);
    this.readChildren(node, closing.from);
    const length = this.builder.advance(closing.from) - (this.builder === builder ? start : 0);
    const isLink = node.name === 'Link' && target !== undefined;
    const details = isLink ? { link: { target: decoded(target), length } } : undefined;
    this.builder.replace({ start: closing.from, end: node.to }, '', details);
  }

  private readTag(node: SyntaxNode): void {
    const span = spanOf(node);
    const tag = tagAt(this.written(node), 0);
    const { builder, anchor } = this;
    if (!tag) builder.drop(span);
    else if (isBlock(tag) || (isComponent(tag) && this.isAloneOnLine(span))) this.cutAt(span, kindAfter(tag));
    else if (tag.name === 'br') builder.replace(span, ' ');
    else if (tag.name === 'sup' || tag.name === 'sub') this.readRaised(span, tag.name, tag.isClosing);
    else if (!/^(?:a|Link)$/.test(tag.name)) builder.drop(span);
    else if (tag.isClosing) {
      const link = anchor && { target: anchor.target, length: builder.advance(span.start) - anchor.start };
      builder.replace(span, '', link && { link });
      this.anchor = undefined;
    } else {
      const target = hrefOf(this.written(node));
      this.anchor = target === undefined ? undefined : { target, start: builder.advance(span.start) };
      builder.drop(span);
    }
  }

  /** 10² is not 102: the digits are kept apart, and shown as they are printed. */
  private readRaised(span: Span, name: keyof typeof RAISED, isClosing: boolean): void {
    this.builder.replace(span, BLANK);
    const after = isClosing ? '' : this.page.text.slice(span.end, Math.min(this.block.to, span.end + 12));
    Array.from(/^\d+(?=<\/)/.exec(after)?.[0] ?? '').forEach((digit, at) => {
      const start = span.end + at;
      this.builder.replace({ start, end: start + 1 }, digit, { shown: RAISED[name][Number(digit)] });
    });
  }

  private readDirective(node: SyntaxNode): void {
    const written = this.written(node);
    const isAlone = this.isAloneOnLine(spanOf(node));
    // A shortcode that prints a word, such as a link to the glossary, or that opens a box with a title.
    const [words, title] = [SHORTCODE_TEXT, SHORTCODE_TITLE].map((value) =>
      aroundValue(node, value.exec(written)),
    );
    const isClosing = /^\{(?:\{[<%] *\/|%-? *(?:end|els))/.test(written);
    if (words) for (const span of words) this.builder.drop(span);
    else if (title && isAlone) {
      this.cutAt(title[0], 'heading');
      this.cutAt(title[1]);
    } else if (isClosing && isAlone) this.cutAt(spanOf(node));
    else if (/^\{(["']) \1\}$/.test(written)) this.builder.replace(spanOf(node), ' ');
    else this.builder.drop(spanOf(node));
  }

  private isAloneOnLine({ start, end }: Span): boolean {
    const { text } = this.page;
    return (
      /(?:^|[\r\n])[ \t>]*$/.test(text.slice(Math.max(this.block.from, start - DEEPEST_INDENT), start)) &&
      /^[ \t]*(?:[\r\n]|$)/.test(text.slice(end, Math.min(this.block.to, end + DEEPEST_INDENT)))
    );
  }
}

export function unitsOfBlock(page: Page, block: SyntaxNode, kind: BlockKind): Unit[] {
  return new BlockReader(page, block, kind).units;
}
