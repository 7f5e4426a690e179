import type { Engine } from '../../server/src/analysis/engine';
import type { Entry, Report } from '../../server/src/analysis/report';
import { RULE_CODES } from '../../server/src/checks/table';
import { finish } from '../../server/src/text/work';
import { changedNumber, droppedClause, seed, swappedSentence, type Fault } from '../data/faults';
import { Random } from '../data/random';
import { MEASURING_SETS, type RatedPair, type TextPair } from '../data/sets';
import { CheckExamples, faithfulness } from '../train/checks';
import { analyse, columns, mapTo, type Harness, type Reading } from './harness';
import { areaUnderCurve, calibrationError } from './measures';

const FAULTS: Record<string, Fault> = {
  'dropped clauses found': droppedClause,
  'swapped sentences found': swappedSentence,
  'changed numbers found': changedNumber,
};

export function reportOn(engine: Engine, pairs: readonly TextPair[], reading?: Reading): Report {
  const { pair, alignment } = analyse(engine, columns(pairs), reading);
  return finish(pair.check(alignment));
}

const isAlarm = ({ severity }: Entry): boolean => severity === 'warning' || severity === 'error';

function percentFlagged({ entries, reviews }: Report, counts: (entry: Entry) => boolean = isAlarm): number {
  return (100 * new Set(entries.filter(counts).map(({ first }) => first)).size) / reviews.length;
}

interface Rated {
  readonly pair: RatedPair;
  readonly literalness: number;
}

function rate(engine: Engine, pairs: readonly RatedPair[], reading?: Reading): Rated[] {
  return reportOn(engine, pairs, reading).reviews.map(({ literalness }, at) => ({
    pair: pairs[at],
    literalness,
  }));
}

function areaOf(
  rated: readonly Rated[],
  scoreOf: (each: Rated) => number = ({ literalness }) => -literalness,
): number {
  const scores = (label: number): number[] =>
    rated.filter(({ pair }) => faithfulness(pair) === label).map(scoreOf);
  return areaUnderCurve(scores(0), scores(1));
}

function evaluateAgainstRaters(harness: Harness): void {
  const { data, engine } = harness;
  const ted = data.rated('ted-mqm');
  const examples = new CheckExamples(data, engine.aligner, engine.tokenizer);
  // Each talk is scored by a model that saw no translation of it.
  const folds = [...new Set(ted.map(({ talk }) => talk))].map((talk) => ({
    talk,
    held: harness.engineWith({
      checks: { ...engine.parts.models.checks, literalness: examples.fitLiteralness([talk]) },
    }),
  }));
  const heldOut = (pairs: readonly RatedPair[]): Rated[] =>
    folds.flatMap(({ talk, held }) =>
      rate(held, pairs, { source: 'zh' }).filter(({ pair }) => pair.talk === talk),
    );
  const sets = {
    'ted-mqm, human': heldOut(ted.filter(({ human }) => human)),
    'ted-mqm, machine': heldOut(ted.filter(({ human }) => !human)),
    sinitic: rate(engine, data.rated('sinitic')),
  };
  const names = Object.keys(sets) as (keyof typeof sets)[];
  const labelled = (rated: Rated[]): { confidence: number; isRight: boolean }[] =>
    rated
      .filter(({ pair }) => faithfulness(pair) !== undefined)
      .map(({ pair, literalness }) => ({ confidence: literalness, isRight: faithfulness(pair) === 1 }));
  harness.table('Against raters', 3, {
    'AUC of literalness': mapTo(names, (name) => areaOf(sets[name])),
    'AUC of length alone': mapTo(names, (name) => areaOf(sets[name], ({ pair }) => pair.en.length)),
    'calibration error': mapTo(names, (name) => calibrationError(labelled(sets[name]))),
  });
  const flagged = (label: number): Record<string, number> =>
    mapTo(names, (name) => {
      const pairs = sets[name].map(({ pair }) => pair).filter((pair) => faithfulness(pair) === label);
      return percentFlagged(reportOn(engine, pairs, { source: name === 'sinitic' ? 'en' : 'zh' }));
    });
  harness.table('Real pairs flagged, %', 1, {
    'with a major error of accuracy': flagged(0),
    'with none': flagged(1),
  });
}

export function evaluateChecks(harness: Harness): void {
  const { data, engine, quick } = harness;
  const sets = quick ? MEASURING_SETS.slice(0, 2) : MEASURING_SETS;
  const pairs = mapTo(sets, (name) => data.pairs('clean', name));
  const clean = mapTo(sets, (name) => reportOn(engine, pairs[name]));
  const found = mapTo(Object.keys(FAULTS), (fault) =>
    mapTo(sets, (name) => percentFlagged(reportOn(engine, seed(pairs[name], FAULTS[fault], new Random(7))))),
  );
  harness.table('Checks, %', 1, {
    'clean pairs flagged': mapTo(sets, (name) => percentFlagged(clean[name])),
    ...found,
  });
  harness.table('Hints', 2, {
    'for each clean pair': mapTo(
      sets,
      (name) => clean[name].entries.filter(({ severity }) => severity === 'hint').length / pairs[name].length,
    ),
  });
  if (quick) return;
  const warning = RULE_CODES.filter(
    (code) => code !== 'unmatched-word' && code !== 'inconsistent' && code !== 'term',
  );
  const byRule = mapTo(warning, (code) =>
    mapTo(sets, (name) =>
      percentFlagged(clean[name], (entry) => isAlarm(entry) && entry.remark.code === code),
    ),
  );
  const under = (reading: Reading): Record<string, number> =>
    mapTo(sets, (name) => percentFlagged(reportOn(engine, pairs[name], reading)));
  harness.table('Clean pairs flagged, %', 1, {
    ...byRule,
    'all, literary': under({ sensitivity: 'literary' }),
    'all, strict': under({ sensitivity: 'strict' }),
    'all, read as Chinese to English': under({ source: 'zh' }),
  });
  evaluateAgainstRaters(harness);
}
