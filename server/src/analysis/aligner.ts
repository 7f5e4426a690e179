// The one way from two documents to their beads, for the editor, the command line and evaluation alike.
import type { Alignment } from '../align/alignment';
import { EvidenceReader } from '../align/evidence/evidence';
import type { DocumentStatistics } from '../align/evidence/statistics';
import type { PunctuationModel } from '../align/punctuation/softMatch';
import type { Point } from '../align/sentences/chain';
import { SentenceAligner, type SentenceModel } from '../align/sentences/sentenceAligner';
import { isForbidden } from '../align/words/constraints';
import { termLinks } from '../align/words/termLinks';
import { WordAligner, type WordModel } from '../align/words/wordAligner';
import { sentencesIn, type ProseDocument } from '../documents/document';
import { NO_GLOSSARY } from '../lexicon/glossary';
import type { Lexicon } from '../lexicon/lexicon';
import type { Sides } from '../text/types';
import { stage, type Work } from '../text/work';
import { AlignmentCache, type AlignedStretch, type WordLinker } from './alignmentCache';
import { ANCHOR_SPACING, chooseAnchors, type Anchors } from './anchors';
import { correctedLinks, NO_CORRECTIONS } from './corrections';
import { cutDocuments, type Cuts } from './cuts';
import { rangeBetween } from './fences';
import type { AlignOptions } from './input';
import { lineByLine, surveyDocuments, type Survey } from './survey';
import { areTimed, groupEnds, joinCues, stepBetween, wholeGroup } from './unitSteps';

export interface AlignerModels {
  readonly punctuation: PunctuationModel;
  readonly sentences: SentenceModel;
  readonly words: WordModel;
}

export interface AlignResult extends Alignment {
  /** The survey to use next time: the same, with anchors or fences in any long stretch of new text. */
  readonly survey: Survey;
}

function pinsBetween(from: Point, to: Point, pins: readonly Point[]): readonly Point[] {
  if (pins.length === 0) return pins;
  return pins.filter(({ en, zh }) => en >= from.en && en < to.en && zh >= from.zh && zh < to.zh);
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
    const steps = groupEnds(documents)?.map((to, at, ends) =>
      stepBetween(ends[at - 1] ?? { en: 0, zh: 0 }, to),
    );
    return surveyDocuments(sentencesIn(documents), options, this, steps);
  }

  /** The beads of two documents. Their word links are computed when they are first asked for. */
  *align(documents: Sides<ProseDocument>, survey: Survey, options: AlignOptions): Work<AlignResult> {
    const cuts = yield* cutDocuments(documents, survey, options, this.sentences);
    return yield* this.alignBetween(cuts, options, new AlignmentCache());
  }

  /** Aligns each stretch that the cache does not hold. If the work is dropped, those that are done stay done. */
  *alignBetween(cuts: Cuts, options: AlignOptions, cache: AlignmentCache): Work<AlignResult> {
    const { documents, ends, survey } = cuts;
    const { statistics } = survey;
    const texts = sentencesIn(documents);
    const linkWords = this.wordsOf(statistics, options);
    const stretches: AlignedStretch[] = [];
    const added: Anchors[] = [];
    const unmoved = cache.finderByPlace(texts, ends.length);
    let from: Point = { en: 0, zh: 0 };
    for (const to of ends) {
      const pins = pinsBetween(from, to, cuts.pins);
      const setting =
        (pins.length ? pins.map((pin) => `${pin.en - from.en}-${pin.zh - from.zh}`).join() : '') +
        (stretches.length === ends.length - 1 ? '$' : '');
      const same = unmoved(stretches.length, from, to, setting);
      if (same) {
        stretches.push(same);
        from = to;
        continue;
      }
      const stretch = {
        sentences: { en: texts.en.slice(from.en, to.en), zh: texts.zh.slice(from.zh, to.zh) },
        setting,
      };
      let aligned = cache.find(stretch);
      if (!aligned) {
        const task = {
          texts,
          range: rangeBetween(from, to),
          statistics,
          method: options.sentenceMethod,
          pins,
        };
        const size = texts.en.length + 1;
        const given = options.paired ? lineByLine(texts) : wholeGroup(documents, from, to);
        const found = given ?? (yield* stage(this.sentences.align(task), from.en / size, to.en / size));
        const steps = !given && areTimed(documents) ? joinCues(documents, from, found) : found;
        aligned = cache.add(stretch, steps, linkWords);
        if (steps.length > 4 * ANCHOR_SPACING) added.push(chooseAnchors(texts, from, steps));
      }
      stretches.push(aligned);
      from = to;
    }
    const alignment = cache.join(texts, ends, stretches);
    const anchors = added.some((list) => list.length)
      ? [cuts.liveAnchors(), ...added].flat()
      : survey.anchors;
    return { documents, ...alignment, freeLines: cuts.freeLines, survey: { ...survey, anchors } };
  }

  /** What links the words of a bead, under the user's glossary and corrections. */
  wordsOf(statistics: DocumentStatistics, options: Omit<AlignOptions, 'sentenceMethod'>): WordLinker {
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
