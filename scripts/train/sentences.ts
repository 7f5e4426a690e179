// Fits both bead scorers as conditional random fields over the lattice of each window.
import { BEAD_FEATURES, BeadFeatures } from '../../server/src/align/sentences/beadFeatures';
import { buildLattice } from '../../server/src/align/sentences/buildLattice';
import {
  END_OF_RUN,
  posteriors,
  prune,
  type Edge,
  type Lattice,
} from '../../server/src/align/sentences/lattice';
import { RoughFeature, RoughScorer } from '../../server/src/align/sentences/roughScorer';
import { BEAM, type SentenceModel } from '../../server/src/align/sentences/sentenceAligner';
import { FIRST_MATCH, shapeIndex, SHAPES } from '../../server/src/align/sentences/shapes';
import { isTail, type WindowEvidence } from '../../server/src/align/sentences/windowEvidence';
import { planWindows, type Window } from '../../server/src/align/sentences/windows';
import type { Aligner } from '../../server/src/analysis/aligner';
import { readDocument } from '../../server/src/documents/document';
import { namesIn, placesOf } from '../../server/src/models/features';
import { sum } from '../../server/src/text/collections';
import { SentenceStore } from '../../server/src/text/sentences';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import { bySide } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import { Random } from '../data/random';
import type { GoldDocument } from '../data/sets';
import { asLines } from '../data/text';
import { average, trainNetwork, type Batch, type Loss } from './trainer';

/** A stretch of a labelled document, with all its evidence read. */
export interface GoldWindow {
  readonly document: string;
  readonly window: Window;
  readonly evidence: WindowEvidence;
  readonly isGold: (edge: Edge) => boolean;
  readonly shapes: readonly number[];
}

const BEADS_PER_WINDOW = 12;

/** Where training starts: table 6 of Chuang and Yeh 2005 in spirit, and words weighed at half. */
export function startingSentenceModel(): SentenceModel {
  const weights = SHAPES.map(([en, zh]) => (en && zh ? 0.25 ** (en + zh - 2) : 0.01));
  const shapePriors = weights.map((weight) => weight / sum(weights));
  const own: Record<keyof typeof RoughFeature, number> = {
    lengthMismatch: -3,
    size: 0,
    englishWords: 0.4,
    chineseWords: 0.4,
    opensRun: -3,
    gapSize: 0,
    opensTail: -2,
  };
  return {
    shapePriors,
    rough: [
      ...shapePriors.map((prior, shape) => (shape < FIRST_MATCH ? -1 : Math.log(prior))),
      ...namesIn(RoughFeature).map((name) => own[name]),
    ],
    network: {
      hidden: 32,
      item: new Float32Array(BEAD_FEATURES.size * 32),
      member: new Float32Array(0),
      output: new Float32Array(32),
    },
  };
}

/** Cuts a document into runs of beads that are in order and of known shapes. */
export function goldWindows(gold: GoldDocument, aligner: Aligner, tokenizer: Tokenizer): GoldWindow[] {
  const documents = bySide((language) =>
    readDocument(asLines(gold[language]), { store: new SentenceStore({ tokenizer }), layout: 'lines' }),
  );
  const texts = bySide((language) => documents[language].sentences);
  const { statistics } = finish(
    aligner.survey(documents, { method: 'combined', sentenceMethod: 'combined' }),
  );
  const windows: GoldWindow[] = [];
  const at = { en: 0, zh: 0 };
  let run: { en: number; zh: number; shape: number }[] = [];
  const close = (): void => {
    const beads = run;
    run = [];
    if (beads.length === 0) return;
    const range = bySide((language) => ({ start: beads[0][language], end: at[language] }));
    const [window, ...others] = planWindows(
      range,
      beads.filter(({ shape }, index) => shape >= FIRST_MATCH && index % 4 === 3),
      2,
    );
    if (
      others.length ||
      window.indexes.en.length + window.indexes.zh.length < at.en + at.zh - range.en.start - range.zh.start
    )
      return;
    const isLast = at.en === texts.en.length && at.zh === texts.zh.length;
    const isGold = ({ en, zh, shape }: Edge): boolean =>
      shape === END_OF_RUN ||
      beads.some(
        (bead) =>
          bead.shape === shape &&
          (shape === 1 || bead.en === en + range.en.start) &&
          (shape === 0 || bead.zh === zh + range.zh.start),
      );
    const evidence = finish(
      aligner.sentences.evidence({ texts, range, statistics, method: 'combined' }, window, isLast),
    );
    windows.push({ document: gold.id, window, evidence, isGold, shapes: beads.map(({ shape }) => shape) });
  };
  for (const [en, zh] of gold.beads) {
    const shape = shapeIndex(en.length, zh.length);
    const follows =
      en.every((index, offset) => index === at.en + offset) &&
      zh.every((index, offset) => index === at.zh + offset);
    if (shape < 0 || !follows || (run.length >= BEADS_PER_WINDOW && shape >= FIRST_MATCH)) close();
    if (shape >= 0 && follows) run.push({ ...at, shape });
    at.en = Math.max(at.en, ...en.map((index) => index + 1));
    at.zh = Math.max(at.zh, ...zh.map((index) => index + 1));
  }
  close();
  return windows;
}

/** For each edge, its share of all paths less its share of the right ones; undefined if none is right. */
function errors(lattice: Lattice, isGold: readonly boolean[]): Float64Array | undefined {
  const right = posteriors({ ...lattice, edges: lattice.edges.filter((_, at) => isGold[at]) });
  if (right.some(Number.isNaN) || right.every((share) => share === 0)) return undefined;
  let next = 0;
  return posteriors(lattice).map((share, at) => share - (isGold[at] ? right[next++] : 0));
}

function trainRough(windows: readonly GoldWindow[], start: readonly number[]): number[] {
  const weights = [...start];
  const squares = weights.map(() => 1);
  const random = new Random(1);
  for (let epoch = 0; epoch < 4; epoch++)
    for (const { window, evidence, isGold } of random.shuffled(windows)) {
      const scorer = new RoughScorer(evidence, weights);
      const lattice = prune(finish(buildLattice(window, scorer)), 2 * BEAM, isGold);
      const slopes = weights.map(() => 0);
      errors(lattice, lattice.edges.map(isGold))?.forEach((error, at) => {
        const { en, zh, shape, opensRun } = lattice.edges[at];
        if (shape === END_OF_RUN) return;
        if (shape < FIRST_MATCH) scorer.gap(en, zh, shape, opensRun);
        else scorer.match(en, zh, shape);
        if (shape >= FIRST_MATCH || !isTail(evidence.texts, en, zh, shape)) slopes[shape] += error;
        scorer.features.forEach((value, feature) => (slopes[SHAPES.length + feature] += error * value));
      });
      slopes.forEach(
        (slope, at) => (weights[at] -= (0.3 * slope) / Math.sqrt((squares[at] += slope * slope))),
      );
    }
  return weights;
}

interface LatticeExample extends Batch {
  readonly lattice: Lattice;
  readonly beads: readonly Edge[];
  readonly roughScores: readonly number[];
  readonly isGold: readonly boolean[];
}

const latticeLoss: Loss<LatticeExample> = ({ lattice, beads, roughScores, isGold }, logits, gradients) => {
  beads.forEach((edge, at) => (edge.score = roughScores[at] + logits[at]));
  const all = errors(lattice, isGold);
  let next = 0;
  lattice.edges.forEach((edge, at) => {
    if (edge.shape !== END_OF_RUN) gradients[next++] = all?.[at] ?? 0;
  });
};

export function trainSentences(
  windows: readonly GoldWindow[],
  aligner: Aligner,
  without: readonly string[] = [],
): SentenceModel {
  const counts = SHAPES.map(() => 1);
  for (const { shapes, document } of windows)
    if (!document.startsWith('seeded')) for (const shape of shapes) counts[shape]++;
  const rough = trainRough(windows, startingSentenceModel().rough);
  const examples = windows.map(({ window, evidence, isGold }): LatticeExample => {
    const scorer = new RoughScorer(evidence, rough);
    const lattice = prune(finish(buildLattice(window, scorer)), BEAM, isGold);
    const beads = lattice.edges.filter((edge) => edge.shape !== END_OF_RUN);
    const items = new Float32Array(beads.length * BEAD_FEATURES.size);
    new BeadFeatures(evidence, aligner.models.punctuation).write(beads, items);
    return {
      count: beads.length,
      items,
      lattice,
      beads,
      roughScores: beads.map((edge) => edge.score),
      isGold: lattice.edges.map(isGold),
    };
  });
  const plan = {
    itemSize: BEAD_FEATURES.size,
    hidden: 32,
    epochs: 12,
    rate: 0.01,
    decay: 0.3,
    without: placesOf(BEAD_FEATURES.names, without),
  };
  const network = average(
    [0, 1, 2].map((seed) => trainNetwork(aligner.kernel, examples, latticeLoss, { ...plan, seed })),
  );
  return { shapePriors: counts.map((count) => count / sum(counts)), rough, network };
}
