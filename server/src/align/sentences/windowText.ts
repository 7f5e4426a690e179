import type { Lexicon } from '../../lexicon/lexicon';
import type { Profile } from '../../lexicon/profiles';
import { endsSentence } from '../../text/marks';
import type { Language, Sentence } from '../../text/types';
import type { DocumentStatistics } from '../evidence/statistics';
import { measure } from './length';

/** How many words of running text the training corpus counts for, against the document's own. */
const PRIOR_WORDS = 1500;

/** How likely a translation is to show a known match for a word. Set by eye. */
function expectationOf({ group, inDictionary, count }: Profile): number {
  if (group) return 0.25;
  return inDictionary || count ? 0.5 : 0.3;
}

/** One side of a window, with what the scorers ask of it again and again. */
export class WindowText {
  readonly sentences: readonly Sentence[];
  /** Running totals, by sentence. */
  readonly tokenStarts: Int32Array;
  readonly lengths: Float64Array;
  readonly words: Int32Array;
  /** Whether a bead may not reach back across the start of each sentence. */
  readonly barriers: readonly boolean[];
  readonly finished: readonly boolean[];
  /** By token: its share of the document's words, and how likely a translation is to show a known match. */
  readonly frequencies: Float32Array;
  readonly expectations: Float32Array;
  /** Whether the window holds the end of the document. */
  readonly isLast: boolean;

  constructor(
    all: readonly Sentence[],
    indexes: readonly number[],
    language: Language,
    known: { readonly lexicon: Lexicon; readonly statistics: DocumentStatistics; readonly end: number },
  ) {
    const sentences = (this.sentences = indexes.map((index) => all[index]));
    this.isLast = known.end === all.length;
    this.finished = sentences.map((sentence) => endsSentence(sentence.text));
    this.barriers = sentences.map(
      ({ opensBlock, block }, at) =>
        at > 0 &&
        (indexes[at] > indexes[at - 1] + 1 ||
          (opensBlock && (block !== 'paragraph' || sentences[at - 1].block !== block))),
    );
    this.tokenStarts = new Int32Array(sentences.length + 1);
    this.lengths = new Float64Array(sentences.length + 1);
    this.words = new Int32Array(sentences.length + 1);
    sentences.forEach((sentence, at) => {
      this.tokenStarts[at + 1] = this.tokenStarts[at] + sentence.tokens.length;
      this.lengths[at + 1] = this.lengths[at] + measure(sentence);
    });
    this.frequencies = new Float32Array(this.tokenStarts[sentences.length]);
    this.expectations = new Float32Array(this.frequencies.length);

    const { profiles, table } = known.lexicon;
    const { counts, total } = known.statistics.vocabulary[language];
    sentences.forEach((sentence, at) => {
      const own = profiles.of([sentence], language);
      this.words[at + 1] = this.words[at];
      for (let word = 0; word < own.length; word++) {
        const profile = own[word];
        if (!profile.bearsMeaning) continue;
        const prior = (PRIOR_WORDS * profile.count) / table.totals[language];
        this.frequencies[this.tokenStarts[at] + word] =
          ((counts.get(profile.key) ?? 0) + prior) / (total + PRIOR_WORDS);
        this.expectations[this.tokenStarts[at] + word] = expectationOf(profile);
        this.words[at + 1]++;
      }
    });
  }

  get count(): number {
    return this.sentences.length;
  }

  length(first: number, count: number): number {
    return this.lengths[first + count] - this.lengths[first];
  }

  wordCount(first: number, count: number): number {
    return this.words[first + count] - this.words[first];
  }

  /** Whether the sentences end with the document's last, and that one is still being typed. */
  endsHalfTyped(first: number, count: number): boolean {
    return this.isLast && first + count === this.count && !this.finished[this.count - 1];
  }
}
