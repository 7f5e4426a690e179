// The one way from two documents to their beads, for the editor, the command line and evaluation alike.
import { NO_GLOSSARY, type Glossary } from '../lexicon/glossary';
import type { Lexicon, WordPairs } from '../lexicon/lexicon';
import type { ProseDocument } from '../text/document';
import { bySide, LANGUAGES, type Sentence, type Sides, type Span } from '../text/types';
import type { Alignment } from './alignment';
import { ANCHOR_SPACING, chooseAnchors, placeAnchors, type Anchors } from './anchors';
import { Bead } from './bead';
import { correctedLinks, NO_CORRECTIONS, placePins, type Corrections } from './corrections';
import { EvidenceReader } from './evidence';
import { Passage } from './passage';
import type { PunctuationModel } from './punctuation/softMatch';
import type { Point } from './sentences/chain';
import { SentenceAligner, type SentenceMethod, type SentenceModel, type Step } from './sentences/sentenceAligner';
import type { DocumentStatistics } from './statistics';
import { lineByLine, surveyDocuments, type Survey } from './survey';
import { termLinks } from './termLinks';
import { isForbidden } from './words/constraints';
import type { WordAlignment, WordMethod } from './words/types';
import { WordAligner, type WordModel } from './words/wordAligner';
import { stage, type Work } from './work';

export interface AlignerModels {
  readonly punctuation: PunctuationModel;
  readonly sentences: SentenceModel;
  readonly words: WordModel;
}

export interface AlignOptions {
  readonly method: WordMethod;
  readonly sentenceMethod: SentenceMethod;
  /** Sentence N answers sentence N. */
  readonly paired?: boolean;
  readonly glossary?: Glossary;
  readonly corrections?: Corrections;
  /** Word pairs learned from the user's reference texts. */
  readonly reference?: WordPairs;
}

/** A stretch between two anchors, with its result. */
interface Stretch {
  readonly sentences: Sides<readonly Sentence[]>;
  /** What else its result depends on. */
  readonly setting: string;
  readonly steps: readonly Step[];
  readonly beads: readonly Bead[];
}

/**
 * What one alignment leaves for the next. It only saves time: the result is the same without it. It holds for
 * one set of statistics and methods; after a change of glossary or corrections, `recut` the sentences affected.
 */
export class AlignmentCache {
  stretches = new Map<Sentence | undefined, Stretch>();
  readonly beads = new WeakMap<Sentence, Bead>();
}

export interface AlignResult extends Alignment {
  /** The survey to use next time: the same, with anchors in any long stretch of new text. */
  readonly survey: Survey;
}

function isSameRun(cached: readonly Sentence[], all: readonly Sentence[], { start, end }: Span): boolean {
  if (cached.length !== end - start) return false;
  for (let at = 0; at < cached.length; at++) if (cached[at] !== all[start + at]) return false;
  return true;
}

export class Aligner {
  readonly reader: EvidenceReader;
  readonly sentences: SentenceAligner;
  readonly words: WordAligner;

  constructor(
    readonly lexicon: Lexicon,
    readonly models: AlignerModels,
    readonly kernel: WebAssembly.Module,
  ) {
    this.reader = new EvidenceReader(lexicon);
    this.sentences = new SentenceAligner(this.reader, models.sentences, models.punctuation, kernel);
    this.words = new WordAligner(this.reader, models.words, models.punctuation, kernel);
  }

  /** Reads two documents once, roughly, for what they teach about themselves. */
  survey(documents: Sides<ProseDocument>, options: AlignOptions): Work<Survey> {
    return surveyDocuments(bySide((language) => documents[language].sentences), options, this);
  }

  /** The beads of two documents. Their word links are computed when they are first asked for. */
  *align(documents: Sides<ProseDocument>, survey: Survey, options: AlignOptions, cache = new AlignmentCache()): Work<AlignResult> {
    const texts = bySide((language) => documents[language].sentences);
    const { statistics } = survey;
    const pins = options.paired ? [] : placePins(texts, options.corrections ?? NO_CORRECTIONS);
    const { cuts, alive } = placeAnchors(texts, survey.anchors, pins);
    const alignWords = this.wordsOf(statistics, options);
    const stretches: Stretch[] = [];
    const added: Anchors[] = [];
    let from: Point = { en: 0, zh: 0 };
    for (const to of [...cuts, bySide((language) => texts[language].length)]) {
      const range = { en: { start: from.en, end: to.en }, zh: { start: from.zh, end: to.zh } };
      const inside = pins.filter((pin) => pin.en >= from.en && pin.en < to.en);
      const setting = inside.map((pin) => `${pin.en - from.en}-${pin.zh - from.zh}`).join() + (to.en === texts.en.length ? '$' : '');
      let stretch = cache.stretches.get(texts.en.at(from.en));
      if (stretch?.setting !== setting || !isSameRun(stretch.sentences.en, texts.en, range.en) || !isSameRun(stretch.sentences.zh, texts.zh, range.zh)) {
        const task = { texts, range, statistics, method: options.sentenceMethod, pins: inside };
        const size = texts.en.length + 1;
        const steps = options.paired ? lineByLine(texts) : yield* stage(this.sentences.align(task), from.en / size, to.en / size);
        const sentences = bySide((language) => texts[language].slice(range[language].start, range[language].end));
        stretch = { sentences, setting, steps, beads: beadsOf(sentences, steps, cache, alignWords) };
        cache.stretches.set(texts.en.at(from.en), stretch);
        if (steps.length > 3 * ANCHOR_SPACING) added.push(chooseAnchors(texts, from, steps));
      }
      stretches.push(stretch);
      from = to;
    }
    cache.stretches = new Map(stretches.map((stretch) => [stretch.sentences.en.at(0), stretch]));
    const anchors = added.some((list) => list.length) ? [alive, ...added].flat() : survey.anchors;
    return { documents, ...join(stretches), survey: { statistics, anchors } };
  }

  private wordsOf(statistics: DocumentStatistics, options: AlignOptions): (bead: Sides<Passage>) => WordAlignment {
    const { glossary = NO_GLOSSARY, corrections = NO_CORRECTIONS, method } = options;
    return (bead) => {
      const corrected = correctedLinks(bead, corrections);
      const terms = termLinks(bead, glossary).filter(({ en, zh }) => !isForbidden(corrected, en, zh));
      const isNew = ({ en, zh }: Sides<number>): boolean => !corrected.required.some((link) => link.en === en && link.zh === zh);
      const constraints = { required: [...corrected.required, ...terms.filter(isNew)], forbidden: corrected.forbidden };
      return this.words.align(bead, method, statistics.recurring, constraints.required.length + constraints.forbidden.length ? constraints : undefined);
    };
  }
}

const NOTHING = new Passage([]);

function beadsOf(sentences: Sides<readonly Sentence[]>, steps: readonly Step[], cache: AlignmentCache, alignWords: (bead: Sides<Passage>) => WordAlignment): Bead[] {
  const at = { en: 0, zh: 0 };
  return steps.map((step) => {
    const range = { en: { start: at.en, end: (at.en += step.en) }, zh: { start: at.zh, end: (at.zh += step.zh) } };
    const key = step.en ? sentences.en[range.en.start] : sentences.zh[range.zh.start];
    const known = cache.beads.get(key);
    if (known && isSameRun(known.en.sentences, sentences.en, range.en) && isSameRun(known.zh.sentences, sentences.zh, range.zh)) return known;
    const [en, zh] = LANGUAGES.map((language) => {
      const own = sentences[language].slice(range[language].start, range[language].end);
      return own.length ? new Passage(own) : NOTHING;
    });
    const bead = new Bead(en, zh, alignWords);
    cache.beads.set(key, bead);
    return bead;
  });
}

function join(stretches: readonly Stretch[]): Omit<Alignment, 'documents'> {
  const count = stretches.reduce((total, { steps }) => total + steps.length, 0);
  const beads = new Array<Bead>(count);
  const confidences = new Float32Array(count);
  const firsts = bySide(() => new Int32Array(count + 1));
  let at = 0;
  for (const stretch of stretches)
    for (let index = 0; index < stretch.steps.length; index++, at++) {
      const step = stretch.steps[index];
      beads[at] = stretch.beads[index];
      confidences[at] = step.confidence;
      firsts.en[at + 1] = firsts.en[at] + step.en;
      firsts.zh[at + 1] = firsts.zh[at] + step.zh;
    }
  return { beads, confidences, firsts };
}
