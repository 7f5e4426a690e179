import { SENTENCE_METHODS, type SentenceMethod } from '../../server/src/align/sentences/sentenceAligner';
import type { Engine } from '../../server/src/analysis/engine';
import { sum } from '../../server/src/text/collections';
import { indexesOf } from '../../server/src/text/spans';
import { LANGUAGES } from '../../server/src/text/types';
import type { GoldDocument } from '../data/sets';
import { SENTENCE_SETS } from '../train/fitting';
import { analyse, mapTo, type Harness } from './harness';
import { calibrationError } from './measures';

type Judged = { confidence: number; isRight: boolean }[];

function judgeBeads(engine: Engine, gold: GoldDocument, sentenceMethod: SentenceMethod): Judged {
  const { firsts, confidences } = analyse(engine, gold, { layout: 'lines', sentenceMethod }).alignment;
  const right = new Set(gold.beads.map((bead) => JSON.stringify(bead)));
  return Array.from(confidences, (confidence, at) => {
    const bead = LANGUAGES.map((language) =>
      indexesOf({ start: firsts[language][at], end: firsts[language][at + 1] }),
    );
    return { confidence, isRight: right.has(JSON.stringify(bead)) };
  });
}

function strictF1(documents: readonly GoldDocument[], beads: Judged): number {
  return (
    (2 * beads.filter(({ isRight }) => isRight).length) /
    (beads.length + sum(documents.map((document) => document.beads.length)))
  );
}

/** For each document, an engine that was fitted on the other folds' documents. */
function heldOutEngines(harness: Harness, folds: number, without?: readonly string[]): Map<string, Engine> {
  const ids = SENTENCE_SETS.flatMap((name) => harness.data.sentences(name).map(({ id }) => id));
  const engines = Array.from({ length: folds }, (_, fold) =>
    harness.engineWith({
      sentences: harness.fitting.sentences(
        ids.filter((__, at) => at % folds === fold),
        without,
      ),
    }),
  );
  return new Map(ids.map((id, at) => [id, engines[at % folds]]));
}

function beadsOf(
  harness: Harness,
  engines: Map<string, Engine>,
  name: string,
  method: SentenceMethod,
): Judged {
  return harness.data
    .sentences(name)
    .flatMap((document) => judgeBeads(engines.get(document.id) ?? harness.engine, document, method));
}

const f1BySet = (
  harness: Harness,
  engines: Map<string, Engine>,
  method: SentenceMethod,
): Record<string, number> =>
  mapTo(SENTENCE_SETS, (name) =>
    strictF1(harness.data.sentences(name), beadsOf(harness, engines, name, method)),
  );

export function evaluateSentences(harness: Harness): void {
  const engines = heldOutEngines(harness, harness.quick ? 2 : 6);
  const methods = harness.quick ? (['combined', 'length'] as const) : SENTENCE_METHODS;
  harness.table(
    'Sentence F1',
    3,
    mapTo(methods, (method) => f1BySet(harness, engines, method)),
  );
  if (!harness.quick)
    harness.table('Bead confidence', 1, {
      'calibration error, in points': mapTo(
        SENTENCE_SETS,
        (name) => 100 * calibrationError(beadsOf(harness, engines, name, 'combined')),
      ),
    });
}

export function evaluateSentenceEvidence(harness: Harness): void {
  const scoresWithout = (without: string[]): Record<string, number> =>
    f1BySet(harness, heldOutEngines(harness, 3, without), 'combined');
  const full = scoresWithout([]);
  const gains = mapTo(['length', 'words', 'punctuation'], (kind) => {
    const scores = scoresWithout([kind]);
    return mapTo(SENTENCE_SETS, (name) => full[name] - scores[name]);
  });
  harness.table('F1 gained in the second stage from', 3, gains);
}
