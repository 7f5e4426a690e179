// The edits that put translations into the job.
import { locate } from '../align/alignment';
import { unitStateOf } from '../checks/unitStates';
import { asParagraph, editOfFile } from '../documents/edits';
import { lineOfUnit, unitAt } from '../documents/grouping';
import { LINE_BREAK } from '../documents/marks';
import { inserting, type Replacement } from '../documents/replacements';
import { isOfView } from '../documents/viewLines';
import { indexesOf } from '../text/spans';
import { otherLanguage, type Span } from '../text/types';
import { writtenSpanOf } from './finished';
import { Gaps } from './gaps';
import type { Job } from './recall';

export interface Filling {
  readonly beads: Span;
  readonly text: string;
}

type Pair = Pick<Job, 'alignment' | 'source'>;

/** Prose for a span of the translation, as the file must have it. */
export function writing({ alignment, source }: Pair, wanted: Replacement): Replacement | undefined {
  const document = alignment.documents[otherLanguage(source)];
  if (isOfView(document)) return wanted;
  const edit = editOfFile(document, wanted);
  const text = !edit && wanted.start === wanted.end && asParagraph(wanted.text, document.outline.layout);
  return text ? { ...wanted, text } : edit;
}

/** Fillings must come in order. */
export class Filler {
  private readonly gaps: Gaps;

  constructor(private readonly pair: Pair) {
    this.gaps = new Gaps(pair.alignment, pair.source);
  }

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
    return states[0] ? this.intoUnit(beads, text) : this.gaps.fill(beads, text);
  }

  /** Once the last is made: leaves lines free for the paragraphs after it too. */
  withRoomForTheRest(edits: readonly Replacement[]): Replacement[] {
    return edits.map((edit, at) =>
      at === edits.length - 1 ? { ...edit, text: edit.text + this.gaps.roomAfter(edit) } : edit,
    );
  }

  private proseOf({ start, end }: Span): Span | undefined {
    const { alignment, source } = this.pair;
    const target = otherLanguage(source);
    const written = indexesOf({ start, end }).filter((at) => !alignment.beads[at][target].isEmpty);
    const [first, last] = [written[0], written[written.length - 1]];
    if (written.length === 0) return undefined;
    return { start: locate(alignment, first, target).start, end: locate(alignment, last, target).end };
  }

  private intoUnit(beads: Span, text: string): Replacement | undefined {
    const { alignment, source } = this.pair;
    const { start } = locate(alignment, beads.start, otherLanguage(source));
    const opens = alignment.beads[beads.start][source].sentences[0].opensBlock;
    const [lead, trail] = opens ? this.edgesOf(beads) : [source === 'zh' ? ' ' : '', ''];
    return writing(this.pair, inserting(start, lead + text + trail));
  }

  /** A program may count on the spaces and line breaks at the ends of a string. */
  private edgesOf({ start, end }: Span): string[] {
    const { alignment, source } = this.pair;
    const document = alignment.documents[source];
    if (!isOfView(document) || !document.units) return ['', ''];
    const unit = lineOfUnit(
      document,
      document.units,
      unitAt(document.units, locate(alignment, start, source).start),
    );
    const written = writtenSpanOf(alignment, { start, end }, source) ?? unit;
    const edges = [
      document.text.slice(unit.start, written.start),
      document.text.slice(written.end, unit.end),
    ];
    return edges.map((edge) => (edge.replaceAll(LINE_BREAK, '').trim() === '' ? edge : ''));
  }
}
