// The one way from two documents to their beads, for the editor, the command line and evaluation alike.
import type { Alignment } from '../align/alignment';
import { EvidenceReader } from '../align/evidence/evidence';
import type { DocumentStatistics } from '../align/evidence/statistics';
import type { PunctuationModel } from '../align/punctuation/softMatch';
import { SentenceAligner, type SentenceMethod, type SentenceModel } from '../align/sentences/sentenceAligner';
import { isForbidden } from '../align/words/constraints';
import { termLinks } from '../align/words/termLinks';
import type { WordAlignment, WordMethod } from '../align/words/types';
import { WordAligner, type WordModel } from '../align/words/wordAligner';
import type { ProseDocument } from '../documents/document';
import { NO_GLOSSARY, type Glossary } from '../lexicon/glossary';
import type { Lexicon, WordPairs } from '../lexicon/lexicon';
import type { Passage } from '../text/passage';
import { bySide, type Sides } from '../text/types';
import { stage, type Work } from '../text/work';
import { AlignmentCache, type Stretch } from './alignmentCache';
import { ANCHOR_SPACING, chooseAnchors, placeAnchors, type Anchors } from './anchors';
import { correctedLinks, NO_CORRECTIONS, type Corrections, type LinkCorrection } from './corrections';
import { placePins } from './pins';
import { lineByLine, surveyDocuments, type Survey } from './survey';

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
  readonly displaced?: ReadonlySet<LinkCorrection>;
  /** Word pairs learned from the user's reference texts. */
  readonly reference?: WordPairs;
}

export interface AlignResult extends Alignment {
  /** The survey to use next time: the same, with anchors in any long stretch of new text. */
  readonly survey: Survey;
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
    return surveyDocuments(
      bySide((language) => documents[language].sentences),
      options,
      this,
    );
  }

  /** The beads of two documents. Their word links are computed when they are first asked for. */
  *align(
    documents: Sides<ProseDocument>,
    survey: Survey,
    options: AlignOptions,
    cache = new AlignmentCache(),
  ): Work<AlignResult> {
    const texts = bySide((language) => documents[language].sentences);
    const { statistics } = survey;
    const pins = options.paired ? [] : placePins(texts, options.corrections ?? NO_CORRECTIONS);
    const { cuts, isAlive } = placeAnchors(
      bySide((language) => documents[language].hashes),
      survey.anchors,
      pins,
    );
    const alignWords = this.wordsOf(statistics, options);
    const ends = [...cuts, bySide((language) => texts[language].length)];
    const untouched = cache.untouched(texts, ends, pins);
    const stretches: Stretch[] = [];
    const added: Anchors[] = [];
    for (let at = untouched.head; at < ends.length - untouched.tail; at++) {
      const [from, to] = [ends[at - 1] ?? { en: 0, zh: 0 }, ends[at]];
      const range = { en: { start: from.en, end: to.en }, zh: { start: from.zh, end: to.zh } };
      const inside = pins.filter((pin) => pin.en >= from.en && pin.en < to.en);
      const setting =
        inside.map((pin) => `${pin.en - from.en}-${pin.zh - from.zh}`).join() +
        (at === ends.length - 1 ? '$' : '');
      let stretch = cache.find(texts, range, setting);
      if (!stretch) {
        const task = { texts, range, statistics, method: options.sentenceMethod, pins: inside };
        const size = texts.en.length + 1;
        const steps = options.paired
          ? lineByLine(texts)
          : yield* stage(this.sentences.align(task), from.en / size, to.en / size);
        stretch = cache.add(texts, range, setting, steps, alignWords);
        if (steps.length > 4 * ANCHOR_SPACING) added.push(chooseAnchors(texts, from, steps));
      }
      stretches.push(stretch);
    }
    const anchors = added.some((list) => list.length)
      ? [survey.anchors.filter((_, at) => isAlive(at)), ...added].flat()
      : survey.anchors;
    return {
      documents,
      ...cache.join({ texts, ends, pins }, untouched, stretches),
      survey: { statistics, anchors },
    };
  }

  /** What links the words of a bead, under the user's glossary and corrections. */
  wordsOf(statistics: DocumentStatistics, options: AlignOptions): (bead: Sides<Passage>) => WordAlignment {
    const { glossary = NO_GLOSSARY, corrections = NO_CORRECTIONS, method } = options;
    return (bead) => {
      const corrected = correctedLinks(bead, corrections, options.displaced);
      const terms = termLinks(bead, glossary).filter(({ en, zh }) => !isForbidden(corrected, en, zh));
      const isNew = ({ en, zh }: Sides<number>): boolean =>
        !corrected.required.some((link) => link.en === en && link.zh === zh);
      const constraints = {
        required: [...corrected.required, ...terms.filter(isNew)],
        forbidden: corrected.forbidden,
      };
      return this.words.align(
        bead,
        method,
        statistics.recurring,
        constraints.required.length + constraints.forbidden.length ? constraints : undefined,
      );
    };
  }
}
