import { loadEngine } from '../../server/src/project/engine';
import { readArguments } from '../arguments';
import { build } from '../build/bundles';
import { DIST } from '../paths';
import { evaluateChecks, evaluateSensitivities } from './checks';
import { evaluateFormats } from './formats';
import { Harness } from './harness';
import { evaluateLexicon } from './lexicon';
import { evaluateMemory } from './memory';
import { evaluatePhrases } from './phrases';
import { REGRESSION_LIMITS } from './regressionLimits';
import { evaluateSentenceEvidence, evaluateSentences } from './sentences';
import { evaluateTyping } from './typing';
import { evaluateWordEvidence, evaluateWords } from './words';

const PARTS: Record<string, (harness: Harness) => void | Promise<void>> = {
  words: evaluateWords,
  sentences: evaluateSentences,
  checks: evaluateChecks,
  sensitivities: evaluateSensitivities,
  typing: evaluateTyping,
  formats: evaluateFormats,
  memory: evaluateMemory,
  phrases: evaluatePhrases,
  lexicon: evaluateLexicon,
  'word-evidence': evaluateWordEvidence,
  'sentence-evidence': evaluateSentenceEvidence,
};
const QUICK_PARTS = ['words', 'sentences', 'checks', 'typing', 'formats', 'memory'];

const { data, quick, wants } = readArguments('eval', Object.keys(PARTS));
await build();
const harness = new Harness(loadEngine(DIST, 'auto'), data, quick);
console.log(`Cutting Chinese with ${harness.engine.parts.segmenter.name}.`);
const parts = (quick ? QUICK_PARTS : Object.keys(PARTS)).filter(wants);
for (const part of parts) await PARTS[part](harness);

if (quick && parts.length === QUICK_PARTS.length) {
  const regressions = Object.entries(REGRESSION_LIMITS).filter(
    ([name, { least = -Infinity, most = Infinity }]) => {
      const value = harness.figures.get(name) ?? NaN;
      return !(value >= least && value <= most);
    },
  );
  for (const [name, limit] of regressions)
    console.error(`Regression: ${name} is ${harness.figures.get(name)}, outside ${JSON.stringify(limit)}`);
  console.log(
    `\n${Object.keys(REGRESSION_LIMITS).length - regressions.length} passed, ${regressions.length} failed`,
  );
  process.exitCode = regressions.length ? 1 : 0;
}
