// Web pages. A page is read whole, since what an element means depends on all that it stands in.
import { decodeHTML } from 'entities/decode';
import { parse, type DefaultTreeAdapterTypes as Dom } from 'parse5';
import { BLANK } from '../text/characters';
import { best, groupBy } from '../text/collections';
import { endsSentence } from '../text/marks';
import { message } from '../text/message';
import { bySide, type BlockKind, type Language, type Span } from '../text/types';
import type { Format, Unit } from './format';
import { writtenSpan } from './mappedText';
import { isBlock, kindAfter } from './tags';
import { asSections, keepingLast, proseAt, spellingsAt, type Spelling } from './unitProse';
import { escapeMarkup, languageOfTag } from './xml';

/** Code, drawings, and the readings of a ruby. */
const NOT_PROSE = new Set('script style pre textarea template noscript iframe svg math rt rp'.split(' '));
/** Their text is set apart, although they are no blocks. */
const APART = new Set('button label select optgroup hgroup'.split(' '));
const CODE = new Set(['code', 'kbd', 'samp', 'var', 'tt']);
const RAISED = new Set(['sup', 'sub']);
const PROSE_ATTRIBUTES = ['alt', 'title', 'placeholder', 'aria-label'];
const DESCRIPTIONS = /^(?:description|(?:og|twitter):(?:title|description))$/i;
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]\w{1,31});?/gi;
/** The parser takes time in the square of the depth. */
const MOST_OPEN_TAGS = 1000;
/** A page has both languages if it marks each on this share of its blocks. */
const LEAST_SHARE = 0.2;

interface Block extends Unit {
  /** The language that an element within the page gives it, in lower case. */
  readonly tag: string;
}

interface Surroundings {
  readonly kind: BlockKind;
  readonly tag: string;
  readonly isInCode?: boolean;
}

const attributeOf = ({ attrs }: Dom.Element, name: string): string | undefined =>
  attrs.find((each) => each.name === name)?.value;

const spanOf = ({ startOffset, endOffset }: { startOffset: number; endOffset: number }): Span => ({
  start: startOffset,
  end: endOffset,
});

const spell = (prose: string): string[] => [
  escapeMarkup(prose).replaceAll('&quot;', '"'),
  escapeMarkup(prose).replaceAll("'", '&#39;'),
];

const lengthOf = (node: Dom.Node): number =>
  'value' in node
    ? node.value.length
    : 'childNodes' in node
      ? node.childNodes.reduce((total, each) => total + lengthOf(each), 0)
      : 0;

class PageReader {
  readonly blocks: Block[] = [];
  /** The block that is being read: its text nodes, and the tags that stand for something. */
  private texts: Span[] = [];
  private spellings: Spelling[] = [];
  private around: Surroundings | undefined;

  constructor(private readonly text: string) {
    this.readChildren(parse(text, { sourceCodeLocationInfo: true }), { kind: 'paragraph', tag: '' });
    this.endBlock();
  }

  private readChildren({ childNodes }: Dom.ParentNode, around: Surroundings): void {
    for (const node of childNodes)
      if ('tagName' in node) this.readElement(node, around);
      else if ('value' in node && node.sourceCodeLocation) {
        this.texts.push(spanOf(node.sourceCodeLocation));
        if (node.value.trim()) this.around ??= around;
      }
  }

  private readElement(element: Dom.Element, outer: Surroundings): void {
    const { tagName: name, sourceCodeLocation: place } = element;
    const tag = { name, isClosing: false, end: undefined };
    const isApart = isBlock(tag) || APART.has(name) || name === 'pre';
    const language =
      name === 'html' || name === 'body' ? undefined : attributeOf(element, 'lang')?.toLowerCase();
    const isCode = CODE.has(name) && !outer.isInCode;
    const around = {
      kind: kindAfter(tag) ?? (/^d[td]$/.test(name) ? 'item' : outer.kind),
      tag: language ?? outer.tag,
      isInCode: outer.isInCode ?? (isCode || undefined),
    };
    // A heading may have a span for each language.
    if (isApart || this.turnsTo(language, outer)) this.endBlock();
    if (NOT_PROSE.has(name) || (isApart && attributeOf(element, 'translate') === 'no')) return;
    if (!this.around || this.isAfterSentence(element)) this.readAttributes(element, around);
    const mark = (
      tagAt: { startOffset: number; endOffset: number } | undefined,
      meaning: Omit<Spelling, keyof Span>,
    ): void => {
      if (tagAt && !isApart) this.spellings.push({ ...spanOf(tagAt), ...meaning });
    };
    // The backticks make code one token, as in Markdown, and the blanks keep 10² from being 102.
    const edge =
      isCode && place?.endTag && lengthOf(element) > 0
        ? { prose: '`', shown: '' }
        : { prose: RAISED.has(name) ? BLANK : '' };
    if (this.around ?? edge.prose) mark(place?.startTag, name === 'br' ? { prose: '\n' } : edge);
    this.readChildren(element, around);
    const target = name === 'a' ? attributeOf(element, 'href') : undefined;
    if (this.around)
      mark(
        place?.endTag,
        target === undefined ? edge : { ...edge, link: { target, length: lengthOf(element) } },
      );
    if (isApart) this.endBlock();
  }

  /** Whether the block so far is all in an element of the other language, which has ended. */
  private turnsTo(tag: string | undefined, outer: Surroundings): boolean {
    const own = this.around?.tag;
    return (
      own !== undefined &&
      own !== outer.tag &&
      own !== tag &&
      [own, tag].every((each) => languageOfTag(each ?? ''))
    );
  }

  private isAfterSentence(element: Dom.Element): boolean {
    const { text, texts } = this;
    if (lengthOf(element) > 0) return false;
    const before = texts.slice(-3).map(({ start, end }) => text.slice(start, end));
    const next = /^\s*<\/(\w+)/.exec(
      text.substring(element.sourceCodeLocation?.endOffset ?? 0).slice(0, 200),
    )?.[1];
    return (
      endsSentence(before.join('').trim()) || isBlock({ name: next ?? '', isClosing: true, end: undefined })
    );
  }

  /** Only between sentences: one within a sentence would cut it in two. */
  private readAttributes(element: Dom.Element, { tag }: Surroundings): void {
    const isDescription =
      element.tagName === 'meta' &&
      DESCRIPTIONS.test(attributeOf(element, 'name') ?? attributeOf(element, 'property') ?? '');
    const isEmpty = lengthOf(element) === 0 && element.tagName !== 'link';
    const isButton =
      element.tagName === 'input' && /^(?:submit|button|reset)$/i.test(attributeOf(element, 'type') ?? '');
    for (const name of isDescription ? ['content'] : isButton ? ['value'] : isEmpty ? PROSE_ATTRIBUTES : []) {
      const place = element.sourceCodeLocation?.attrs?.[name];
      const opening = place && /^[^=]*=\s*["']/.exec(this.text.slice(place.startOffset, place.endOffset));
      if (!opening) continue;
      this.endBlock();
      const span = { start: place.startOffset + opening[0].length, end: place.endOffset - 1 };
      this.add(span, this.entitiesIn(span), { kind: 'paragraph', tag });
    }
  }

  private entitiesIn(span: Span): Spelling[] {
    return spellingsAt(this.text, span, ENTITY, ([written]) =>
      decodeHTML(written) === written ? undefined : { prose: decodeHTML(written) },
    );
  }

  private add(span: Span, spellings: readonly Spelling[], { kind, tag }: Surroundings): void {
    const prose = proseAt(this.text, span, spellings);
    if (prose.text.trim()) this.blocks.push({ ...prose, kind, tag, spell });
  }

  private endBlock(): void {
    const { texts, spellings, around } = this;
    [this.texts, this.spellings, this.around] = [[], [], undefined];
    if (!around) return;
    const all = [...texts, ...spellings].sort((a, b) => a.start - b.start);
    const between = all.slice(1).map(({ start }, at) => ({ start: all[at].end, end: start, prose: '' }));
    const entities = texts.flatMap((span) => this.entitiesIn(span));
    this.add(
      { start: all[0].start, end: all[all.length - 1].end },
      [...between, ...spellings, ...entities],
      around,
    );
  }
}

function isTooDeep(text: string): boolean {
  let open = 0;
  for (const [, slash] of text.matchAll(
    /<(\/?)(?!(?:p|li|t[dhr]|d[td]|br|hr|img|input|meta|link|option|path)\b)[a-z]/gi,
  ))
    if ((open = Math.max(0, open + (slash ? -1 : 1))) > MOST_OPEN_TAGS) return true;
  return false;
}

/** The parser moves what is misplaced in a table, so blocks are put back in the order of the file. */
const blocksOf = keepingLast((text): Block[] => {
  if (isTooDeep(text)) return [];
  let end = 0;
  return new PageReader(text).blocks
    .sort((a, b) => a.start - b.start)
    .filter((block) => block.start >= end && (end = writtenSpan(block).end))
    .map((block, at) => ({ ...block, facts: { id: String(at + 1) } }));
});

/** Of the Chinese in two scripts, the commoner. */
function blocksIn(text: string, language: Language): Block[] {
  const own = blocksOf(text).filter(({ tag }) => languageOfTag(tag) === language);
  if (language === 'en') return own;
  const scripts = groupBy(own, ({ tag }) => /hant|tw|hk/.test(tag));
  return (
    best(
      [false, true].map((isTraditional) => scripts.get(isTraditional) ?? []),
      ({ length }) => length,
    ) ?? []
  );
}

const reading = (blocks: (text: string) => readonly Unit[]): Format => ({
  extensions: [],
  mode: 'html',
  hasMarkup: true,
  isOftenAlone: true,
  reach: Infinity,
  read: (text) => asSections(blocks(text)),
  slipIn: (text) =>
    isTooDeep(text)
      ? { reason: message('its elements are nested more than {0} deep', MOST_OPEN_TAGS) }
      : undefined,
});

export const html: Format = {
  ...reading(blocksOf),
  extensions: ['.html', '.htm', '.xhtml'],
  both: {
    isIn: (text) =>
      /\slang=["']?zh/i.test(text) &&
      /\slang=["']?en/i.test(text) &&
      Math.min(blocksIn(text, 'en').length, blocksIn(text, 'zh').length) >=
        Math.max(1, LEAST_SHARE * blocksOf(text).length),
    sides: bySide((language) => reading((text) => blocksIn(text, language))),
  },
};
