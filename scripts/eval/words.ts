import { Converter } from 'opencc-js';
import type { Bead } from '../../server/src/align/bead';
import { WORD_METHODS } from '../../server/src/align/words/types';
import type { Engine } from '../../server/src/analysis/engine';
import { overlaps } from '../../server/src/text/spans';
import { bySide, type Span } from '../../server/src/text/types';
import type { GoldPair, TextPair } from '../data/sets';
import { spaced } from '../data/text';
import { FITTED_WORD_SETS } from '../train/fitting';
import { analyse, columns, mapTo, type Harness, type Reading } from './harness';
import {
  calibrationError,
  coverageAtPrecision,
  judge,
  wordScores,
  type Judged,
  type ScoredLink,
} from './measures';

const SETS = ['tsinghua', 'nist02', 'pud'];
const FOLDS = 5;

/** Each kind of evidence needs a scorer of its own for every fold. */
const EVIDENCE_FOLDS = 3;

const foldOf = (position: number, folds: number): number => Math.floor(position * folds);

/** Kinds of evidence, by the features that carry them. */
const EVIDENCE: Record<string, string[]> = {
  'dictionary glosses': ['gloss', 'partGloss', 'characterGloss', 'spanningGloss'],
  'multi-word entries': ['phraseGloss', 'phraseSimilarity', 'phraseMates'],
  'dictionary similarity': ['dictionarySimilarity'],
  ECDICT: ['listedSense', 'listedSimilarity', 'listedPhrase', 'listedPhraseSimilarity'],
  'word vectors': ['nearness'],
  'word families and synonyms': ['derivedGloss', 'synonymGloss', 'relativeProbability', 'relativeCharacter'],
  'word translation table': ['englishGivenWord', 'wordGivenEnglish', 'partProbability'],
  'character translation table': ['englishGivenCharacters', 'charactersGivenEnglish', 'bestCharacter'],
  'class similarity': ['classSimilarity'],
  'sense rules': ['senseRule'],
  'numbers and identity': ['identity', 'evidence.number'],
  sound: ['sound', 'soundShare'],
  'the document itself': ['recurrence'],
  'punctuation and clauses': ['markLink', 'sameMark', 'clauses'],
  'parts of speech': ['tags', 'pairTags', 'functionWords'],
  'neighbours and distortion': ['neighbours', 'distortion'],
};

/** An engine for each fold, fitted on the others. */
export function foldEngines(
  harness: Harness,
  options: { without?: readonly string[]; withCases?: boolean } = {},
  folds = FOLDS,
): Engine[] {
  return Array.from({ length: folds }, (_, fold) =>
    harness.engineWith({
      words: harness.fitting.words((position) => foldOf(position, folds) !== fold, options),
    }),
  );
}

/** Reads the whole set as one document, and takes each pair from the engine that was not fitted on it. */
export function heldOutBeads(
  engines: readonly Engine[],
  pairs: readonly TextPair[],
  reading: Reading,
): Bead[] {
  const runs = engines.map((engine) => analyse(engine, columns(pairs), reading).alignment.beads);
  return pairs.map((_, at) => runs[foldOf(at / pairs.length, engines.length)][at]);
}

/** Where each gold token stands in the raw text. */
export function tokenSpans(tokens: readonly string[], text: string): Span[] {
  let from = 0;
  return tokens.map((token) => {
    const start = text.indexOf(token, from);
    return start < 0 ? { start: from, end: from } : { start, end: (from = start + token.length) };
  });
}

function rawLinks(engine: Engine, bead: Bead, gold: GoldPair): ScoredLink[] {
  const raw = { en: gold.enText ?? '', zh: gold.zhText ?? '' };
  const spans = bySide((language) => tokenSpans(gold[language], raw[language].trimStart()));
  return [...engine.wordsOf(bead), ...engine.marksOf(bead)].flatMap((link) => {
    const touched = bySide((language) =>
      spans[language].flatMap((span, at) => (overlaps(span, link[language]) ? [at] : [])),
    );
    return touched.en.flatMap((en) =>
      touched.zh.map((zh) => ({ en, zh, confidence: link.tokens.confidence })),
    );
  });
}

export function evaluateWords(harness: Harness): void {
  const { data, engine, quick } = harness;
  const sets = quick ? ['nist02'] : SETS;
  const folds = quick ? [] : foldEngines(harness, { withCases: true });
  const linksOf = (name: string, reading: Reading = {}): Judged[] => {
    const gold = data.words(name);
    const beads = heldOutBeads(FITTED_WORD_SETS.includes(name) ? folds : [engine], gold.map(spaced), {
      tokenized: true,
      ...reading,
    });
    return judge(
      gold,
      beads.map((bead) => bead.words.links),
    );
  };
  harness.table(
    'Word AER',
    1,
    mapTo(WORD_METHODS, (method) =>
      mapTo(sets, (name) => wordScores(data.words(name), linksOf(name, { method })).aer),
    ),
  );
  const links = mapTo(sets, (name) => linksOf(name));
  harness.table('Default method', 1, {
    precision: mapTo(sets, (name) => wordScores(data.words(name), links[name]).precision),
    recall: mapTo(sets, (name) => wordScores(data.words(name), links[name]).recall),
    'English words linked at 93.5% precision': mapTo(sets, (name) =>
      coverageAtPrecision(data.words(name), links[name], 0.935),
    ),
    'calibration error, in points': mapTo(sets, (name) => 100 * calibrationError(links[name])),
  });
  if (quick) return;
  const gold = data.words('pud');
  const toTraditional = Converter({ from: 'cn', to: 'tw' });
  const fromRaw = (convert: (text: string) => string): Record<string, number> => {
    const beads = heldOutBeads(
      folds,
      gold.map((pair) => ({ en: pair.enText ?? '', zh: convert(pair.zhText ?? '') })),
      {},
    );
    return {
      AER: wordScores(
        gold,
        judge(
          gold,
          beads.map((bead, at) => rawLinks(engine, bead, gold[at])),
        ),
      ).aer,
    };
  };
  harness.table('pud from raw text', 1, {
    Simplified: fromRaw((text) => text),
    Traditional: fromRaw(toTraditional),
  });
}

/** The error that comes back when the scorer is fitted without one kind of evidence. */
export function evaluateWordEvidence(harness: Harness): void {
  const errorsWithout = (without: string[]): Record<string, number> => {
    const folds = foldEngines(harness, { without }, EVIDENCE_FOLDS);
    return mapTo(SETS, (name) => {
      const gold = harness.data.words(name);
      return wordScores(
        gold,
        judge(
          gold,
          heldOutBeads(folds, gold.map(spaced), { tokenized: true }).map((bead) => bead.words.links),
        ),
      ).aer;
    });
  };
  const full = errorsWithout([]);
  const gains = mapTo(Object.keys(EVIDENCE), (kind) => {
    const errors = errorsWithout(EVIDENCE[kind]);
    return mapTo(SETS, (name) => errors[name] - full[name]);
  });
  harness.table('AER gained from', 2, gains);
}
