// How the files of a job that have been checked so far spell each name.
import type { Alignment } from '../align/alignment';
import type { Spelling } from '../checks/types';
import { isTraditional } from '../lexicon/traditional';
import { obtain } from '../text/collections';
import { otherLanguage, type Language } from '../text/types';
import type { Report } from './report';

/** Enough to tell the script by. */
const SAMPLED_SENTENCES = 20;

export class JobSpellings {
  private readonly byKind = new Map<string, Map<string, Spelling>>();

  /** Those of the files with the same direction and script: Taiwan has spellings of its own. */
  for({ documents }: Alignment, source: Language): Map<string, Spelling> {
    const sample = documents.zh.sentences.slice(0, SAMPLED_SENTENCES).map(({ text }) => text);
    return obtain(
      this.byKind,
      `${source} ${isTraditional(sample.join(''))}`,
      () => new Map<string, Spelling>(),
    );
  }

  add({ alignment, source, reviews }: Report, file: string): void {
    const spellings = this.for(alignment, source);
    reviews.forEach(({ names }, at) => {
      for (const { name, rendering, span } of names)
        obtain(spellings, name, () => ({
          rendering,
          file,
          written: alignment.beads[at][otherLanguage(source)].quote(span),
        }));
    });
  }
}
