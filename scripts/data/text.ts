import type { EvidenceReader } from '../../server/src/align/evidence/evidence';
import { learnRecurringPairs, unexplainedIn } from '../../server/src/align/evidence/recurringPairs';
import type { Aligner, AlignResult } from '../../server/src/analysis/aligner';
import { readDocument } from '../../server/src/documents/document';
import type { WordPairs } from '../../server/src/lexicon/lexicon';
import { Passage } from '../../server/src/text/passage';
import { SentenceStore } from '../../server/src/text/sentences';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import { bySide, type Sentence, type Sides } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import type { GoldPair, TextPair } from './sets';

/** One text a line, as `--paired` reads it. */
export function asLines(texts: readonly string[]): string {
  return texts.map((text) => text.replace(/[\n\r\u2028\u2029]/g, ' ') + '\n').join('');
}

export function asSentences(
  texts: readonly string[],
  tokenizer: Tokenizer,
  tokenized = false,
): readonly Sentence[] {
  return readDocument(asLines(texts), {
    store: new SentenceStore({ tokenizer, tokenized }),
    layout: 'paired',
  }).sentences;
}

export function sentencePairs(
  pairs: readonly TextPair[],
  tokenizer: Tokenizer,
  tokenized = false,
): Sides<Sentence>[] {
  const sides = bySide((language) =>
    asSentences(
      pairs.map((pair) => pair[language]),
      tokenizer,
      tokenized,
    ),
  );
  return sides.en.map((en, at) => ({ en, zh: sides.zh[at] }));
}

export function asBead(pair: Sides<Sentence>): Sides<Passage> {
  return bySide((language) => new Passage([pair[language]]));
}

/** The gold tokens with spaces between them, as `--tokenized` reads them. */
export function spaced(pair: GoldPair): TextPair {
  return bySide((language) => pair[language].map((token) => token.replace(/\s/g, '_')).join(' '));
}

export interface BeadInDocument {
  readonly bead: Sides<Passage>;
  readonly recurring: WordPairs;
}

/** Each pair with what the pairs together teach. */
export function inDocuments(pairs: readonly Sides<Sentence>[], reader: EvidenceReader): BeadInDocument[] {
  const beads = pairs.map(asBead);
  const recurring = finish(learnRecurringPairs(finish(unexplainedIn(beads, reader))));
  return beads.map((bead) => ({ bead, recurring }));
}

/** Pair N is bead N. */
export function alignPairs(
  pairs: readonly TextPair[],
  aligner: Aligner,
  tokenizer: Tokenizer,
  store = new SentenceStore({ tokenizer }),
): AlignResult {
  const documents = bySide((language) =>
    readDocument(asLines(pairs.map((pair) => pair[language])), {
      store,
      layout: 'paired',
    }),
  );
  const options = { method: 'combined', sentenceMethod: 'combined', paired: true } as const;
  return finish(aligner.align(documents, finish(aligner.survey(documents, options)), options));
}
