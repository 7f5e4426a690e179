import type { Bead } from '../align/bead';
import { parserOf, type Parser, type ParserModel } from '../align/phrases/parser';
import { analyseStructure, type BeadStructure } from '../align/phrases/phrases';
import { markSpans, wordSpans, type SpanLink } from '../align/words/spans';
import { Scorers, type CheckModel, type FactModel } from '../checks/scorers';
import { isOrdinaryWord, similarityOf, type Lexicon } from '../lexicon/lexicon';
import type { Similarity } from '../lexicon/similarity';
import type { Thesaurus } from '../lexicon/thesaurus';
import { obtain } from '../text/collections';
import { lazy } from '../text/recent';
import { Tokenizer } from '../text/tokenizer';
import { bySide, type Segmenter, type Sides } from '../text/types';
import { Aligner, type AlignerModels } from './aligner';
import type { Channel } from './threads/messages';

export interface Models extends AlignerModels {
  readonly checks: CheckModel;
  readonly facts: FactModel;
}

export interface LoadedSegmenter {
  readonly segment: Segmenter;
  readonly name: 'nodejieba' | 'jieba-wasm';
  /** Why nodejieba is not in use although it was wanted. */
  readonly fallbackReason?: string;
}

/** The files that an engine was made from. Another thread can make its own from them, with no copy. */
export interface SharedFiles {
  readonly dist: string;
  /** Those that have been read, by name. */
  readonly loaded: Map<string, Uint8Array>;
}

/** All that is needed to align and check sentences once they are cut. */
export interface LoadedParts {
  readonly resources: SharedFiles;
  readonly lexicon: Lexicon;
  readonly models: Models;
  readonly kernel: WebAssembly.Module;
  readonly parsers: () => Sides<ParserModel>;
}

export interface EngineParts extends LoadedParts {
  readonly segmenter: LoadedSegmenter;
  /** Absent on a single core, where a second thread would only compile the same code again. */
  readonly openThread?: () => Channel;
}

/** The lexicon with the user's own Chinese classes. */
export function withClassesOf(thesaurus: Thesaurus, lexicon: Lexicon): Lexicon {
  return { ...lexicon, classes: lexicon.classes.withChinese(thesaurus), profiles: lexicon.profiles.fresh() };
}

/** The pure layers, put together with their resources. One engine serves any number of pairs. */
export class Engine {
  readonly lexicon: Lexicon;
  readonly tokenizer: Tokenizer;
  readonly aligner: Aligner;
  readonly scorers: Scorers;
  private readonly parsers = lazy((): Sides<Parser> => {
    const models = this.parts.parsers();
    return bySide((language) => parserOf(models[language]));
  });
  /** A hover and a selection ask about one bead again and again. */
  private parsed: { readonly bead: Bead; readonly structure: BeadStructure } | undefined;
  /** Weak, since nothing says when a project has stopped using a thesaurus. */
  private readonly byThesaurus = new WeakMap<Thesaurus, Engine>();

  constructor(
    readonly parts: EngineParts,
    readonly thesaurus?: Thesaurus,
  ) {
    const { lexicon, models, kernel, segmenter } = parts;
    this.lexicon = lexicon;
    this.tokenizer = new Tokenizer(segmenter.segment, (word) => isOrdinaryWord(lexicon, word));
    this.aligner = new Aligner(lexicon, models, kernel);
    this.scorers = new Scorers(models, lexicon, kernel);
  }

  /** An engine whose Chinese classes are the user's own. */
  withThesaurus(thesaurus: Thesaurus | undefined): Engine {
    if (!thesaurus) return this;
    return obtain(
      this.byThesaurus,
      thesaurus,
      () => new Engine({ ...this.parts, lexicon: withClassesOf(thesaurus, this.lexicon) }, thesaurus),
    );
  }

  wordsOf(bead: Bead): SpanLink[] {
    return wordSpans(bead, this.lexicon);
  }

  marksOf(bead: Bead): SpanLink[] {
    return bead.isMatch ? markSpans(bead, this.parts.models.punctuation) : [];
  }

  /** A link's dictionary similarity and class similarity. */
  similaritiesOf(bead: Bead, { tokens, chinese }: SpanLink): { dictionary: Similarity; concept: number } {
    const english = bead.en.tokens[tokens.en];
    return {
      dictionary: similarityOf(this.lexicon, english, chinese),
      concept: this.lexicon.classes.conceptSimilarity(english.lemma, chinese),
    };
  }

  /** Parses on demand; the parsers are not even loaded until then. */
  structureOf(bead: Bead): BeadStructure {
    if (this.parsed?.bead !== bead) this.parsed = { bead, structure: analyseStructure(bead, this.parsers()) };
    return this.parsed.structure;
  }
}
