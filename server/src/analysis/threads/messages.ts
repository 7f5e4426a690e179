// What crosses between the main thread and the one that reviews beads. All of it is plain data.
import type { DocumentStatistics } from '../../align/evidence/statistics';
import type { PackedWords } from '../../align/words/packedWords';
import type { WordMethod } from '../../align/words/types';
import type { CheckOptions, Review } from '../../checks/types';
import type { TermEntry } from '../../lexicon/glossary';
import type { ThesaurusData } from '../../lexicon/thesaurus';
import type { PackedTokens, SentenceText, Sides } from '../../text/types';
import type { Corrections, LinkCorrection } from '../corrections';

/** What a bead's links and review depend on, besides its own text. */
export interface Brief extends Omit<CheckOptions, 'glossary'> {
  readonly statistics: DocumentStatistics;
  readonly method: WordMethod;
  readonly corrections: Corrections;
  readonly displaced: ReadonlySet<LinkCorrection>;
}

/** The rest of that. It may be large, and is the same for many pairs. */
export interface UserWords {
  readonly terms: readonly TermEntry[];
  readonly thesaurus?: ThesaurusData;
}

/** It comes with its tokens, so that the other thread needs no segmenter, which would take over 100 MB. */
export interface CutSentence extends SentenceText {
  readonly packedTokens: PackedTokens;
}

export interface Batch {
  /** Each holds for the batches that follow, until one brings another. New words come with a brief. */
  readonly brief?: Brief;
  readonly words?: UserWords;
  readonly beads: readonly Sides<readonly CutSentence[]>[];
}

export interface Reviewed {
  readonly words: PackedWords;
  readonly review: Review;
}

/** A thread that answers batches, in the order of their sending. */
export interface Channel {
  send(batch: Batch): Promise<readonly Reviewed[]>;
  close(): void;
}
