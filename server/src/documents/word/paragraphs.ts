// The paragraphs of one part of a Word file as they read with all changes accepted, and where each piece of text is.
import type { Span } from '../../text/types';
import { attributeOf } from '../containers/xmlTree';
import { readXml, type XmlElement } from '../xml';

/** A stretch of a paragraph's text that one element gives. */
export interface TextPiece {
  /** In the paragraph's text. */
  readonly offset: number;
  readonly text: string;
  readonly element: XmlElement;
  /** Just after the element. */
  readonly end: number;
  /** The properties of its run. */
  readonly style?: Span;
}

export interface Paragraph {
  text: string;
  /** Those that a comment can be put in: not a ruby or a formula. */
  readonly pieces: TextPiece[];
  /** Of the outermost table that it is in. */
  readonly cell?: { readonly table: number; readonly row: number; readonly column: number };
  /** It is in a text box, where no comment can be. */
  readonly isEmbedded: boolean;
  /** The id of the footnote or endnote. */
  readonly note?: string;
}

/** Deleted text, the code of a field, the second copy of a text box, and the reading of a ruby. */
const UNREAD = new Set(['del', 'moveFrom', 'instrText', 'Fallback', 'rt', 'pPrChange', 'rPrChange']);
const SIGNS: Partial<Record<string, string>> = {
  tab: '\t',
  ptab: '\t',
  br: '\n',
  cr: '\n',
  noBreakHyphen: '-',
};
/** A translation is paginated anew. */
const PAGE_FIELD = /^\s*(?:PAGE|PAGEREF|NUMPAGES|SECTIONPAGES)\b/i;
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const isOn = (element: XmlElement): boolean => !/^(?:0|false|off)$/.test(attributeOf(element, 'val') ?? '');

interface Run {
  style?: Span;
  isHidden?: boolean;
  isRaised?: boolean;
}

class Reader {
  readonly paragraphs: Paragraph[] = [];
  private readonly open: Paragraph[] = [];
  private readonly runs: Run[] = [];
  /** The codes of the fields that are open. */
  private readonly fields: string[] = [];
  private readonly place = { table: 0, row: 0, column: 0, depth: 0 };
  /** The depth of the element that is being passed over. */
  private unreadFrom = Infinity;
  /** A paragraph whose mark is deleted goes on in the next. */
  private unended: Paragraph | undefined;
  private content = '';

  enter(path: readonly XmlElement[]): void {
    if (path.length > this.unreadFrom) return;
    const element = path[path.length - 1];
    const { name } = element;
    const [parent, grandparent] = [path.at(-2)?.name, path.at(-3)?.name];
    const run = this.runs.at(-1) ?? {};
    this.content = '';
    if (UNREAD.has(name) || (name === 'fldSimple' && PAGE_FIELD.test(attributeOf(element, 'instr') ?? ''))) {
      this.unreadFrom = path.length;
      if (parent === 'rPr' && grandparent === 'pPr') this.unended = this.open.at(-1);
    } else if (name === 'p') this.beginParagraph(path);
    else if (name === 'r') this.runs.push({});
    else if (name === 'vanish' && grandparent === 'r') run.isHidden = isOn(element);
    else if (name === 'vertAlign' && grandparent === 'r')
      run.isRaised = attributeOf(element, 'val') === 'superscript';
    else if (name === 'fldChar') this.markField(attributeOf(element, 'fldCharType'));
    else this.moveInTable(element);
  }

  read(text: string, path: readonly XmlElement[]): void {
    if (path.at(-1)?.name === 'instrText' && this.fields.length > 0)
      this.fields[this.fields.length - 1] += text;
    else this.content += text;
  }

  leave(path: readonly XmlElement[], end: number): void {
    if (path.length === this.unreadFrom) this.unreadFrom = Infinity;
    if (path.length > this.unreadFrom) return;
    const element = path[path.length - 1];
    const { name } = element;
    const run = path.at(-2)?.name === 'r' ? this.runs.at(-1) : undefined;
    if (name === 'p') this.open.pop();
    else if (name === 'r') this.runs.pop();
    else if (name === 'tbl') this.place.depth--;
    else if (name === 'tc') this.unended = undefined;
    else if (run && name === 'rPr') run.style = { start: element.tag.start, end };
    else if (run)
      this.addText(name === 't' ? this.content.replaceAll('\n', ' ') : SIGNS[name], run, path, end);
  }

  private beginParagraph(path: readonly XmlElement[]): void {
    const { table, row, column, depth } = this.place;
    const note = path.find(({ name }) => name === 'footnote' || name === 'endnote');
    const isEmbedded = this.open.length > 0;
    const continued = isEmbedded ? undefined : this.unended;
    const cell = depth > 0 && !isEmbedded ? { table, row, column } : undefined;
    const paragraph = continued ?? { text: '', pieces: [], cell, isEmbedded, note: attributeOf(note, 'id') };
    if (continued) this.unended = undefined;
    else this.paragraphs.push(paragraph);
    this.open.push(paragraph);
  }

  private markField(type: string | undefined): void {
    if (type === 'begin') this.fields.push('');
    else if (type === 'end') this.fields.pop();
  }

  private moveInTable(element: XmlElement): void {
    const { place } = this;
    const { name } = element;
    if (name === 'tbl' && ++place.depth === 1) Object.assign(place, { table: place.table + 1, row: 0 });
    else if (place.depth !== 1) return;
    else if (name === 'tr') Object.assign(place, { row: place.row + 1, column: -1 });
    else if (name === 'tc') place.column++;
  }

  private addText(text: string | undefined, run: Run, path: readonly XmlElement[], end: number): void {
    const paragraph = this.open.at(-1);
    if (!text || !paragraph || run.isHidden || this.fields.some((code) => PAGE_FIELD.test(code))) return;
    const element = path[path.length - 1];
    if (!path.some(({ name }) => name === 'ruby' || name === 'oMath'))
      paragraph.pieces.push({ offset: paragraph.text.length, text, element, end, style: run.style });
    // 10² is not 102.
    paragraph.text += run.isRaised ? text.replace(/\d/g, (digit) => RAISED[Number(digit)]) : text;
  }
}

/** Those with any text. One in a text box follows the one that the box hangs on. */
export function paragraphsOf(xml: string): Paragraph[] {
  const reader = new Reader();
  readXml(xml, {
    open: (path) => reader.enter(path),
    text: (text, path) => reader.read(text, path),
    close: (path, end) => reader.leave(path, end),
  });
  return reader.paragraphs.filter(({ text }) => text.trim() !== '');
}
