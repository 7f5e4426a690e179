// The edits that put translations into the job.
import { beadOfSentence, locate } from '../align/alignment';
import { unitStateOf } from '../checks/unitStates';
import { asParagraph, editOfFile } from '../documents/edits';
import { inserting, type Replacement } from '../documents/replacements';
import { isOfView } from '../documents/viewLines';
import { indexesOf } from '../text/spans';
import { otherLanguage, type Span } from '../text/types';
import { only, writtenSpanOf } from './finished';
import type { Job } from './recall';

export interface Filling {
  readonly beads: Span;
  readonly text: string;
}

type Pair = Pick<Job, 'alignment' | 'source'>;

const LINE_BREAK = /\r\n?|\n/g;
/** What may stand before a sentence on its line, and be copied from the source: the sign of a heading, item or quote. */
const LEAD = /^[\s>#*+\-\d.)]*$/;

const lineStart = (text: string, offset: number): number =>
  offset && Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;

function lineEnd(text: string, offset: number): number {
  LINE_BREAK.lastIndex = offset;
  return LINE_BREAK.exec(text)?.index ?? text.length;
}

/** Prose for a span of the translation, as the file must have it. */
export function writing({ alignment, source }: Pair, wanted: Replacement): Replacement | undefined {
  const document = alignment.documents[otherLanguage(source)];
  if (isOfView(document)) return wanted;
  const edit = editOfFile(document, wanted);
  const text = !edit && wanted.start === wanted.end && asParagraph(wanted.text, document.outline.layout);
  return text ? { ...wanted, text } : edit;
}

/** Lays out new sentences where the translation has none, as their sources are laid out. They must come in order. */
export class Filler {
  /** The last filling that went where there was no text. */
  private last: { readonly bead: number; readonly next: number; readonly offset: number } | undefined;

  constructor(private readonly pair: Pair) {}

  /** Undefined where the file has no place for it, or the markup that stands there would be harmed. */
  editFor({ beads, text }: Filling): Replacement | undefined {
    const { alignment, source } = this.pair;
    const target = otherLanguage(source);
    const states = indexesOf(beads).map((at) => unitStateOf(alignment, at, source));
    if (states.some((state) => state === 'missing' || state === 'muted' || state === 'spare'))
      return undefined;
    const span = isOfView(alignment.documents[target])
      ? writtenSpanOf(alignment, beads, target)
      : this.proseOf(beads);
    if (span) return writing(this.pair, { ...span, text });
    return states[0] ? this.intoUnit(beads, text) : this.intoGap(beads, text);
  }

  private proseOf({ start, end }: Span): Span | undefined {
    const { alignment, source } = this.pair;
    const target = otherLanguage(source);
    const written = indexesOf({ start, end }).filter((at) => !alignment.beads[at][target].isEmpty);
    const [first, last] = [written[0], written[written.length - 1]];
    if (written.length === 0) return undefined;
    return { start: locate(alignment, first, target).start, end: locate(alignment, last, target).end };
  }

  private get space(): string {
    return this.pair.source === 'zh' ? ' ' : '';
  }

  private intoUnit(beads: Span, text: string): Replacement | undefined {
    const { alignment, source } = this.pair;
    const { start } = locate(alignment, beads.start, otherLanguage(source));
    const opens = alignment.beads[beads.start][source].sentences[0].opensBlock;
    return writing(this.pair, inserting(start, opens ? text : this.space + text));
  }

  /** The line breaks of the source from the end of one bead to the start of another; none within a paragraph. */
  private breaksBetween(from: number | undefined, to: number): string {
    const { alignment, source } = this.pair;
    const { text, sentences } = alignment.documents[source];
    const firsts = alignment.firsts[source];
    const passed = sentences.slice(from === undefined ? 0 : firsts[from + 1], firsts[to] + 1);
    if (!passed.some(({ opensBlock }) => opensBlock)) return '';
    const gap = text.slice(
      from === undefined ? 0 : locate(alignment, from, source).end,
      locate(alignment, to, source).start,
    );
    const own = /\r\n?|\n/.exec(alignment.documents[otherLanguage(source)].text)?.[0];
    return (gap.match(LINE_BREAK) ?? []).map((each) => own ?? each).join('');
  }

  private intoGap(beads: Span, prose: string): Replacement | undefined {
    const { alignment, source } = this.pair;
    const target = otherLanguage(source);
    const document = alignment.documents[target];
    const next = alignment.firsts[target][beads.start];
    const [before, after] = [next - 1, next].map((sentence) =>
      sentence in document.sentences ? beadOfSentence(alignment, target, sentence) : undefined,
    );
    const earlier = this.last?.next === next ? this.last : undefined;
    const breaks = this.breaksBetween(earlier?.bead ?? before, beads.start);
    const opensLine = breaks !== '' || (earlier ?? before) === undefined;
    const original = alignment.documents[source];
    const { start } = locate(alignment, beads.start, source);
    const opensBlock = alignment.beads[beads.start][source].sentences[0].opensBlock;
    const lead = opensLine && opensBlock ? original.text.slice(lineStart(original.text, start), start) : '';
    const text = asParagraph(prose, document.outline.layout);
    if (text === undefined || !LEAD.test(lead)) return undefined;
    const following = after === undefined ? undefined : this.breaksBetween(beads.end - 1, after);
    if (opensLine && following === '') return inserting(document.starts[next], text + this.space);
    if (before === undefined && following)
      return inserting(
        lineStart(document.text, document.starts[next]),
        lead + text + this.breaksBetween(beads.end - 1, beads.end),
      );
    const end = before === undefined ? 0 : (writtenSpanOf(alignment, only(before), target)?.end ?? 0);
    // An empty file may have front matter or code, which is no sentence.
    const place =
      before === undefined ? document.text.trimEnd().length : breaks ? lineEnd(document.text, end) : end;
    const offset = Math.max(place, earlier?.offset ?? 0);
    this.last = { bead: beads.end - 1, next, offset };
    return inserting(offset, (opensLine ? breaks + lead : this.space) + text);
  }
}
