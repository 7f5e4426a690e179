// Everything that rests on one survey of a pair: the survey, the aligned stretches and the reviews of their beads.
import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import { GENERAL_STATISTICS, type DocumentStatistics } from '../align/evidence/statistics';
import type { ProseDocument } from '../documents/document';
import { isSameList } from '../text/collections';
import { bySide, LANGUAGES, type Sides } from '../text/types';
import { resumable, stage, type Work } from '../text/work';
import type { Aligner } from './aligner';
import { AlignmentCache, type Texts } from './alignmentCache';
import { cutDocuments } from './cuts';
import type { AlignOptions } from './input';
import { Reviews } from './reviews';
import type { Survey } from './survey';

/** The documents are surveyed anew once this share of their sentences has changed. */
const MOST_DRIFT = 0.15;

export class Epoch {
  /** They hold for one set of check options. */
  reviews = new Reviews();
  private readonly cache = new AlignmentCache();
  /** The hashes of the sentences that were surveyed. */
  private readonly surveyed: Sides<Int32Array>;
  /** It goes on through edits: a survey of slightly older text serves as well. */
  private readonly surveying: () => Work<Survey>;

  /** Given a survey, it uses that and makes none of its own. */
  constructor(
    private readonly aligner: Aligner,
    documents: Sides<ProseDocument>,
    options: AlignOptions,
    public survey?: Survey,
  ) {
    this.surveyed = bySide((language) => documents[language].hashes);
    this.surveying = resumable(aligner.survey(documents, options));
  }

  get statistics(): DocumentStatistics {
    return this.survey?.statistics ?? GENERAL_STATISTICS;
  }

  *align(documents: Sides<ProseDocument>, options: AlignOptions): Work<Alignment> {
    const { aligner } = this;
    this.survey ??= yield* stage(this.surveying(), 0, 0.7);
    const cuts = yield* stage(cutDocuments(documents, this.survey, options, aligner.sentences), 0.7, 0.7);
    // New fences are kept even if the rest is dropped: the stretches that were done are found again by them.
    this.survey = cuts.survey;
    const result = yield* stage(aligner.alignBetween(cuts, options, this.cache), 0.7, 1);
    this.survey = result.survey;
    return result;
  }

  /** The documents must have been aligned. */
  beadOf(sentences: Texts, options: AlignOptions): Bead {
    return this.cache.beadOf(sentences, this.aligner.wordsOf(this.statistics, options));
  }

  isOf(documents: Sides<ProseDocument>): boolean {
    return LANGUAGES.every((language) => isSameList(this.surveyed[language], documents[language].hashes));
  }

  hasDrifted(documents: Sides<ProseDocument>): boolean {
    return LANGUAGES.some((language) => {
      const [then, now] = [this.surveyed[language], documents[language].hashes];
      if (then === now) return false;
      const known = new Set(then);
      const kept = now.reduce((count, hash) => count + Number(known.has(hash)), 0);
      return Math.max(then.length, now.length) - Math.min(kept, then.length) > MOST_DRIFT * then.length;
    });
  }
}
