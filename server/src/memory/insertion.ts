// The edits that put translations into the job.
import { locate } from '../align/alignment';
import { unitStateOf } from '../checks/unitStates';
import { asParagraph, editOfFile } from '../documents/edits';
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
    return writing(this.pair, inserting(start, opens || source === 'en' ? text : ` ${text}`));
  }
}
