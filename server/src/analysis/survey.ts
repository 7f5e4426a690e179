import type { EvidenceReader } from '../align/evidence/evidence';
import { freedomOf } from '../align/evidence/freedom';
import { learnRecurringPairs, unexplainedIn } from '../align/evidence/recurringPairs';
import {
  countWords,
  GENERAL_STATISTICS,
  lengthStatistics,
  lineBreakCost,
  shapeOdds,
  type DocumentStatistics,
} from '../align/evidence/statistics';
import type {
  SentenceAligner,
  SentenceMethod,
  SentenceModel,
  Step,
} from '../align/sentences/sentenceAligner';
import type { Lexicon, WordPairs } from '../lexicon/lexicon';
import { habitsOf } from '../text/habits';
import { Passage } from '../text/passage';
import { bySide, type Sentence, type Sides } from '../text/types';
import { stage, type Work } from '../text/work';
import { chooseAnchors, type Anchors } from './anchors';
import type { Fences } from './fences';

/** All that an alignment depends on besides the text and the user's options. */
export interface Survey {
  readonly statistics: DocumentStatistics;
  readonly anchors: Anchors;
  readonly fences?: Fences;
}

export interface SurveyOptions {
  readonly sentenceMethod: SentenceMethod;
  /** Sentence N answers sentence N. */
  readonly paired?: boolean;
  /** Word pairs learned from the user's reference texts. */
  readonly reference?: WordPairs;
}

/** What a survey needs of an `Aligner`. */
interface Surveyor {
  readonly lexicon: Lexicon;
  readonly reader: EvidenceReader;
  readonly sentences: SentenceAligner;
  readonly models: { readonly sentences: SentenceModel };
}

const LEAST_CONFIDENCE = 0.6;

export function lineByLine({ en, zh }: Sides<readonly Sentence[]>): Step[] {
  return Array.from({ length: Math.max(en.length, zh.length) }, (_, line) => ({
    en: Number(line < en.length),
    zh: Number(line < zh.length),
    confidence: 1,
    startConfidence: 0,
  }));
}

function merged(own: WordPairs, reference: WordPairs = new Map()): WordPairs {
  const pairs = new Map(reference);
  for (const [chinese, partners] of own)
    pairs.set(chinese, new Map([...(reference.get(chinese) ?? []), ...partners]));
  return pairs;
}

/** `given` are the beads, where the files tell them. */
export function* surveyDocuments(
  texts: Sides<readonly Sentence[]>,
  options: SurveyOptions,
  aligner: Surveyor,
  given = options.paired ? lineByLine(texts) : undefined,
): Work<Survey> {
  const { lexicon, models } = aligner;
  const vocabulary = {
    en: yield* stage(countWords(texts.en, 'en', lexicon), 0, 0.25),
    zh: yield* stage(countWords(texts.zh, 'zh', lexicon), 0.25, 0.5),
  };
  const range = bySide((language) => ({ start: 0, end: texts[language].length }));
  const task = {
    texts,
    range,
    statistics: { ...GENERAL_STATISTICS, vocabulary },
    method: options.sentenceMethod,
    rough: true,
  };
  const steps = given ?? (yield* stage(aligner.sentences.align(task), 0.5, 0.85));

  const at = { en: 0, zh: 0 };
  const beads = steps.map((step) =>
    bySide((language) => new Passage(texts[language].slice(at[language], (at[language] += step[language])))),
  );
  // Source text that still stands in the translation teaches nothing.
  const matches = beads.filter(
    ({ en, zh }) => !en.isEmpty && !zh.isEmpty && en.sentences[0].hash !== zh.sentences[0].hash,
  );
  const unsure = new Set(beads.filter((_, index) => steps[index].confidence < LEAST_CONFIDENCE));
  const sure = matches.filter((bead) => !unsure.has(bead));
  const loose = yield* stage(unexplainedIn(matches, aligner.reader), 0.85, 0.96);
  const surelyLoose = loose.filter((_, index) => !unsure.has(matches[index]));
  const statistics: DocumentStatistics = {
    vocabulary,
    // A method that goes by length is sure of a bead because its lengths agree, so those beads understate the spread.
    ...lengthStatistics(options.sentenceMethod === 'combined' ? sure : matches, texts),
    shapeOdds: shapeOdds(beads, models.sentences.shapePriors),
    lineBreakCost: bySide((language) => lineBreakCost(matches, language)),
    recurring: merged(yield* stage(learnRecurringPairs(surelyLoose), 0.96, 0.98), options.reference),
    ...(yield* stage(freedomOf(matches, loose, lexicon), 0.98, 1)),
    habits: habitsOf(texts),
  };
  return { statistics, anchors: chooseAnchors(texts, { en: 0, zh: 0 }, steps) };
}
