import type { WordPairs } from '../../lexicon/lexicon';
import type { NetworkWeights } from '../../models/network';
import type { Passage } from '../../text/passage';
import { bySide, LANGUAGES, type Sides } from '../../text/types';
import type { EvidenceReader } from '../evidence/evidence';
import { alignPunctuation } from '../punctuation/links';
import type { PunctuationModel } from '../punctuation/softMatch';
import { classAlign, type ClassProbabilities } from './classAlign';
import { CombinedScorer } from './combined';
import { isForbidden, type LinkConstraints } from './constraints';
import { CandidateBead, dictAlign, type Connection } from './dictAlign';
import { GridReader } from './gridReader';
import { senseAlign, type SenseProbabilities } from './senseAlign';
import { inOrder, MOST_TOKENS, type WordAlignment, type WordLink, type WordMethod } from './types';

export interface WordModel {
  readonly passes: readonly NetworkWeights[];
  readonly dictThreshold: number;
  readonly class: ClassProbabilities;
  readonly sense: SenseProbabilities;
}

/** For the lowest error rate, a link is made a little below even odds: half the F-measure, in theory. */
const LINK_THRESHOLD = 0.42;

export function isAlignable(bead: Sides<Passage>): boolean {
  return LANGUAGES.every(
    (language) => bead[language].tokens.length > 0 && bead[language].tokens.length <= MOST_TOKENS,
  );
}

export class WordAligner {
  readonly gridReader: GridReader;
  private readonly scorer: CombinedScorer;

  constructor(
    private readonly reader: EvidenceReader,
    private readonly model: WordModel,
    private readonly punctuation: PunctuationModel,
    kernel: WebAssembly.Module,
  ) {
    this.gridReader = new GridReader(reader, punctuation);
    this.scorer = new CombinedScorer(this.gridReader.grid, model.passes, kernel);
  }

  /** The checks are calibrated on the default method, so its coverage is given whichever makes the links. */
  align(
    bead: Sides<Passage>,
    method: WordMethod,
    recurring: WordPairs,
    constraints?: LinkConstraints,
  ): WordAlignment {
    const coverage = bySide((language) => bead[language].tokens.map(() => 0));
    const support = bySide((language) => bead[language].tokens.map(() => 0));
    if (!isAlignable(bead)) return { links: [], coverage, support, compatibility: 0 };
    const grid = this.gridReader.read(bead, recurring);
    const { rows, columns, strengths } = grid;
    const probabilities = this.scorer.score(
      constraints &&
        ((cells) => {
          for (let cell = 0; cell < rows * columns; cell++)
            if (cells[cell] > 0 && isForbidden(constraints, Math.floor(cell / columns), cell % columns))
              cells[cell] = 0;
          for (const { en, zh } of constraints.required)
            cells[en * columns + zh] = strengths[en * columns + zh] = 1;
        }),
    );
    let links: WordLink[] = [];
    for (let en = 0, cell = 0; en < rows; en++)
      for (let zh = 0; zh < columns; zh++, cell++) {
        const confidence = probabilities[cell];
        if (confidence === 0) continue;
        if (confidence >= LINK_THRESHOLD) links.push({ en, zh, confidence });
        coverage.en[en] += confidence * (1 - coverage.en[en]);
        coverage.zh[zh] += confidence * (1 - coverage.zh[zh]);
        // Evidence counts as far as the pair is believed at all.
        const evidence = strengths[cell] * Math.min(1, 4 * confidence);
        support.en[en] = Math.max(support.en[en], evidence);
        support.zh[zh] = Math.max(support.zh[zh], evidence);
      }
    if (method !== 'combined') links = this.byPaper(bead, method);
    if (constraints) {
      const isRequired = ({ en, zh }: WordLink): boolean =>
        constraints.required.some((link) => link.en === en && link.zh === zh);
      links = inOrder([
        ...links.filter((link) => !isRequired(link) && !isForbidden(constraints, link.en, link.zh)),
        ...constraints.required,
      ]);
    }
    return { links, coverage, support, compatibility: grid.compatibility };
  }

  private byPaper(passages: Sides<Passage>, method: Exclude<WordMethod, 'combined'>): WordLink[] {
    const { dictionary, sounds, classes } = this.reader.lexicon;
    const bead = new CandidateBead(passages, dictionary, sounds);
    const connect: Record<typeof method, () => Connection[]> = {
      dict: () => dictAlign(bead, this.model.dictThreshold),
      class: () => classAlign(bead, classes, this.model.class),
      sense: () => senseAlign(bead, classes, this.model.sense),
    };
    const marks = alignPunctuation({ en: bead.english, zh: bead.chinese }, this.punctuation);
    return inOrder([
      ...bead.toLinks(connect[method]()),
      ...marks.links.map((link) => ({ ...link, confidence: marks.compatibility })),
    ]);
  }
}
