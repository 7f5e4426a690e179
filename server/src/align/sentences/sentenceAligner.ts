import { Network, type NetworkWeights } from '../../models/network';
import { bySide, LANGUAGES, type Sentence, type Sides, type Span } from '../../text/types';
import { stage, type Work } from '../../text/work';
import type { EvidenceReader } from '../evidence/evidence';
import type { DocumentStatistics } from '../evidence/statistics';
import type { PunctuationModel } from '../punctuation/softMatch';
import { BeadFeatures } from './beadFeatures';
import { buildLattice, type BeadScorer } from './buildLattice';
import type { Point } from './chain';
import { Guide } from './guide';
import { bestPath, END_OF_RUN, posteriors, prune, type Edge, type Lattice } from './lattice';
import { PaperScorer } from './paperScorer';
import { RoughScorer } from './roughScorer';
import { FIRST_MATCH, SHAPES } from './shapes';
import { SharedWords } from './sharedWords';
import type { WindowEvidence, WindowLayout } from './windowEvidence';
import { planWindows, type Window } from './windows';
import { WindowText } from './windowText';

export const SENTENCE_METHODS = ['combined', 'punctuation', 'length', 'punctuation-length'] as const;

export type SentenceMethod = (typeof SENTENCE_METHODS)[number];

export interface SentenceModel {
  readonly shapePriors: readonly number[];
  readonly rough: readonly number[];
  readonly network: NetworkWeights;
}

/** How many sentences of each side a bead takes. A list of them covers a range in order. */
export interface Step extends Sides<number> {
  readonly confidence: number;
  /** How sure it is that a bead starts where this one does. */
  readonly startConfidence: number;
}

export interface SentenceTask {
  readonly texts: Sides<readonly Sentence[]>;
  readonly range: Sides<Span>;
  readonly statistics: DocumentStatistics;
  readonly method: SentenceMethod;
  /** Leaves out the network: enough to learn the document's statistics from. */
  readonly rough?: boolean;
  /** In order on both sides. */
  readonly pins?: readonly Point[];
}

/** Paths that the rough score puts further than this behind the best are dropped. */
export const BEAM = 8;
/** The papers' methods get a wide band, so that the dictionary's guide does not do their work. */
const MARGINS = { combined: 2, paper: 10 };
/** Wider than `BEAM`, since it is judged with half the evidence. */
const SEARCH_BEAM = 18;
/** In sentences. The survey can afford more cuts, and a short window never keeps a hover waiting. */
const ROUGH_WINDOW = 40;
const BATCH = 256;

export class SentenceAligner {
  private readonly guide: Guide;
  private readonly network: Network;

  constructor(
    private readonly reader: EvidenceReader,
    private readonly model: SentenceModel,
    private readonly punctuation: PunctuationModel,
    kernel: WebAssembly.Module,
  ) {
    this.guide = new Guide(reader.lexicon);
    this.network = new Network(kernel, model.network, { items: BATCH, members: 0 });
  }

  /** Pairs of sentences that are very likely in one bead, with the pins among them. */
  *guideThrough({ texts, range, pins = [] }: Pick<SentenceTask, 'texts' | 'range' | 'pins'>): Work<Point[]> {
    const found = yield* this.guide.find(texts, range);
    if (pins.length === 0) return found;
    const agrees = (point: Point): boolean =>
      pins.every((pin) => (point.en - pin.en) * (point.zh - pin.zh) > 0);
    return [...found.filter(agrees), ...pins].sort((a, b) => a.en - b.en || a.zh - b.zh);
  }

  *align(task: SentenceTask): Work<Step[]> {
    const { range } = task;
    const guide = yield* stage(this.guideThrough(task), 0, 0.2);
    const windows = planWindows(
      range,
      guide,
      task.method === 'combined' ? MARGINS.combined : MARGINS.paper,
      task.rough ? ROUGH_WINDOW : undefined,
    );

    const steps: Step[] = [];
    const next = { en: range.en.start, zh: range.zh.start };
    const skipTo = (to: Partial<Point>): void => {
      for (const language of LANGUAGES)
        for (; next[language] < (to[language] ?? 0); next[language]++)
          steps.push({
            en: Number(language === 'en'),
            zh: Number(language === 'zh'),
            confidence: 1,
            startConfidence: 0,
          });
    };
    for (const [number, window] of windows.entries()) {
      const done = 0.2 + (0.8 * number) / windows.length;
      const lattice = yield* stage(this.search(task, window, number === windows.length - 1), done, done);
      const weigh = confidences(lattice);
      for (const edge of bestPath(lattice) ?? []) {
        const [en, zh] = SHAPES[edge.shape];
        skipTo({ en: en && window.indexes.en[edge.en], zh: zh && window.indexes.zh[edge.zh] });
        // The edge of a window is a guess, and near it the path is forced.
        const isNearCut =
          (number > 0 && edge.en < 3) ||
          (number < windows.length - 1 && edge.en > window.indexes.en.length - 3);
        const { confidence, startConfidence } = weigh(edge);
        steps.push({ en, zh, confidence, startConfidence: isNearCut ? 0 : startConfidence });
        next.en += en;
        next.zh += zh;
      }
    }
    skipTo({ en: range.en.end, zh: range.zh.end });
    return steps;
  }

  /** Everything that is known of a window before any bead is scored. */
  *evidence(task: SentenceTask, window: Window, isLast: boolean): Work<WindowEvidence> {
    const { texts, statistics } = this.windowTexts(task, window, isLast);
    const shared = new SharedWords(texts, window, task.rough);
    yield* shared.read(this.reader, statistics.recurring);
    return { texts, statistics, shared };
  }

  private windowTexts(
    { texts, range, statistics }: SentenceTask,
    window: Window,
    isLast: boolean,
  ): WindowLayout {
    const { lexicon } = this.reader;
    return {
      statistics,
      texts: bySide(
        (language) =>
          new WindowText(texts[language], window.indexes[language], language, {
            lexicon,
            statistics,
            end: isLast ? range[language].end : -1,
          }),
      ),
    };
  }

  private *search(task: SentenceTask, window: Window, isLast: boolean): Work<Lattice> {
    const pins = (task.pins ?? [])
      .map((pin) => bySide((language) => window.indexes[language].indexOf(pin[language])))
      .filter((pin) => pin.en >= 0 && pin.zh >= 0);
    const beam = pins.length || task.method !== 'combined' ? Infinity : SEARCH_BEAM;
    function* build(scorer: BeadScorer): Work<Lattice> {
      const lattice = yield* buildLattice(window, scorer, pins, beam);
      // Pins can ask for a bead of no known shape.
      return prune(pins.length && !bestPath(lattice) ? yield* buildLattice(window, scorer) : lattice, BEAM);
    }
    if (task.method !== 'combined') {
      const model = { punctuation: this.punctuation, shapePriors: this.model.shapePriors };
      return yield* build(new PaperScorer(this.windowTexts(task, window, isLast), task.method, model));
    }
    const evidence = yield* this.evidence(task, window, isLast);
    const lattice = yield* build(new RoughScorer(evidence, this.model.rough));
    if (!task.rough) yield* this.rescore(lattice, new BeadFeatures(evidence, this.punctuation));
    return lattice;
  }

  private *rescore(lattice: Lattice, features: BeadFeatures): Work<void> {
    const edges = lattice.edges.filter((edge) => edge.shape !== END_OF_RUN);
    for (let from = 0; from < edges.length; from += BATCH) {
      const batch = edges.slice(from, from + BATCH);
      features.write(batch, this.network.items);
      const corrections = this.network.score(batch.length);
      batch.forEach((edge, at) => (edge.score += corrections[at]));
      yield from / edges.length;
    }
  }
}

function confidences(lattice: Lattice): (edge: Edge) => Pick<Step, 'confidence' | 'startConfidence'> {
  const shares = posteriors(lattice);
  const beads = new Map<number, number>();
  const starts = new Map<number, number>();
  // An unmatched sentence is the same bead wherever the other side stands.
  const keyOf = ({ en, zh, shape, from }: Edge): number =>
    (shape < FIRST_MATCH ? (shape ? zh : en) : from) * SHAPES.length + shape;
  lattice.edges.forEach((edge, at) => {
    if (edge.shape === END_OF_RUN) return;
    beads.set(keyOf(edge), (beads.get(keyOf(edge)) ?? 0) + shares[at]);
    if (edge.shape >= FIRST_MATCH) starts.set(edge.from, (starts.get(edge.from) ?? 0) + shares[at]);
  });
  return (edge) => ({
    confidence: Math.min(1, beads.get(keyOf(edge)) ?? 0),
    startConfidence: edge.shape < FIRST_MATCH ? 0 : (starts.get(edge.from) ?? 0),
  });
}
