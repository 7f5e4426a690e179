// Lays out new sentences where running text has none yet, as their sources are laid out.
import { beadOfSentence, locate, type Alignment } from '../align/alignment';
import type { ProseDocument } from '../documents/document';
import { asParagraph } from '../documents/edits';
import { FORMATS } from '../documents/formats';
import { opensLine } from '../documents/freeLines';
import { lineEndOf } from '../documents/lines';
import { inserting, type Replacement } from '../documents/replacements';
import { contains, indexesOf } from '../text/spans';
import { otherLanguage, type Language, type Span } from '../text/types';
import { only, writtenSpanOf } from './finished';

const LINE_ENDS = /\r\n?|\n/g;
/** What may stand before a sentence on its line, and be copied from the source: the sign of a heading, item or quote. */
const LEAD = /^[\s>#*+\-\d.)]*$/;

function lineStart(text: string, offset: number): number {
  while (offset > 0 && !/[\r\n]/.test(text[offset - 1])) offset--;
  return offset;
}

function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !/[\r\n]/.test(text[offset])) offset++;
  return offset;
}

/** Where each of the blank lines after an offset starts, and then the line after them. */
function blankLinesAfter(text: string, offset: number): number[] {
  const line = /[ \t]*(?:\r\n?|\n)/y;
  const starts: number[] = [];
  for (line.lastIndex = offset; line.test(text);) starts.push(line.lastIndex);
  return starts;
}

export class Gaps {
  private readonly target: Language;
  private readonly document: ProseDocument;
  private readonly space: string;
  private readonly lineBreak: string;
  /** The bead that was last filled, the sentence of the translation that it stands before, and its place. */
  private last: { readonly bead: number; readonly next: number; readonly offset: number } | undefined;

  constructor(
    private readonly alignment: Alignment,
    private readonly source: Language,
  ) {
    this.target = otherLanguage(source);
    this.document = alignment.documents[this.target];
    this.space = this.target === 'en' ? ' ' : '';
    this.lineBreak = lineEndOf(this.document.text);
  }

  /** Undefined for a sentence whose place takes more than line breaks to make, such as a cell. Beads must come in order. */
  fill(beads: Span, prose: string): Replacement | undefined {
    const { alignment, target, document, lineBreak } = this;
    const next = alignment.firsts[target][beads.start];
    const [before, after] = [next - 1, next].map((sentence) =>
      sentence in document.sentences ? beadOfSentence(alignment, target, sentence) : undefined,
    );
    const earlier = this.last?.next === next ? this.last : undefined;
    const above = this.breaksBetween(earlier?.bead ?? before, beads.start);
    const below = after === undefined ? undefined : this.breaksBetween(beads.end - 1, after);
    const isFirstOnLine = above > 0 || (earlier ?? before) === undefined;
    const [lead, text] = [
      isFirstOnLine ? this.leadOf(beads.start) : '',
      asParagraph(prose, document.outline.layout),
    ];
    const isHeading = alignment.beads[beads.start][this.source].sentences[0].block === 'heading';
    const isUnderlined = isHeading && FORMATS[document.outline.layout].hasMarkup && !lead.includes('#');
    if (text === undefined || !LEAD.test(lead) || isUnderlined) return undefined;
    const free = alignment.freeLines?.find(({ sentences }) =>
      contains(sentences, only(alignment.firsts[this.source][beads.start])),
    );
    if (free) {
      this.last = { bead: beads.end - 1, next, offset: free.offset };
      return inserting(free.offset, (earlier?.offset === free.offset ? this.space : lead) + text);
    }
    if (isFirstOnLine && below === 0) return inserting(document.starts[next], text + this.space);
    if (before === undefined && below) {
      const breaks = lineBreak.repeat(this.breaksBetween(beads.end - 1, beads.end));
      return inserting(lineStart(document.text, document.starts[next]), lead + text + (breaks || lineBreak));
    }
    const end = Math.max(this.endOf(before), earlier?.offset ?? 0);
    const start = above > 0 ? lineEnd(document.text, end) : end;
    const blanks = blankLinesAfter(document.text, start);
    const taken = above > 0 && blanks.length >= above + (below ?? 0) ? above : 0;
    const offset = taken > 0 ? blanks[taken - 1] : start;
    this.last = { bead: beads.end - 1, next, offset };
    return inserting(offset, (isFirstOnLine ? lineBreak.repeat(above - taken) + lead : this.space) + text);
  }

  /** The line breaks that must follow an edit at the end of the translation, for the rest of the source to have its lines. */
  roomAfter({ start }: Replacement): string {
    const { alignment, document, last } = this;
    if (last?.offset !== start || last.next < document.sentences.length) return '';
    const needed = this.breaksBetween(last.bead, alignment.beads.length - 1);
    return this.lineBreak.repeat(Math.max(0, needed - blankLinesAfter(document.text, start).length));
  }

  /** A translation with no sentence may have front matter or code all the same. */
  private endOf(bead: number | undefined): number {
    const span = bead === undefined ? undefined : writtenSpanOf(this.alignment, only(bead), this.target);
    return span?.end ?? this.document.text.trimEnd().length;
  }

  private leadOf(bead: number): string {
    const { alignment, source } = this;
    const [{ text }, { start }] = [alignment.documents[source], locate(alignment, bead, source)];
    return opensLine(alignment.documents[source], alignment.firsts[source][bead])
      ? text.slice(lineStart(text, start), start)
      : '';
  }

  /** How many line breaks the source has from the end of one bead to the start of another; none within a paragraph. */
  private breaksBetween(from: number | undefined, to: number): number {
    const { alignment, source } = this;
    const original = alignment.documents[source];
    const firsts = alignment.firsts[source];
    const passed = indexesOf({ start: from === undefined ? 0 : firsts[from + 1], end: firsts[to] + 1 });
    if (!passed.some((sentence) => opensLine(original, sentence))) return 0;
    const start = from === undefined ? 0 : locate(alignment, from, source).end;
    return original.text.slice(start, locate(alignment, to, source).start).match(LINE_ENDS)?.length ?? 0;
  }
}
