// Chuang and Yeh 2005: sentence alignment by punctuation and by length.
import { expect, test } from 'vitest';
import { GENERAL_STATISTICS } from '../../../server/src/align/evidence/statistics';
import { logTails } from '../../../server/src/align/sentences/length';
import { PaperScorer } from '../../../server/src/align/sentences/paperScorer';
import { shapeIndex, SHAPES } from '../../../server/src/align/sentences/shapes';
import { WindowText } from '../../../server/src/align/sentences/windowText';
import { surveyDocuments } from '../../../server/src/analysis/survey';
import { bySide } from '../../../server/src/text/types';
import { finish } from '../../../server/src/text/work';
import { engine } from '../../helpers';
import { documentOf } from './fixtures';

const textsOf = (lines) => bySide((language) => documentOf(lines[language].join('\n')).sentences);

function shapesOf(lines, method, pins = []) {
  const range = bySide((language) => ({ start: 0, end: lines[language].length }));
  const task = { texts: textsOf(lines), range, statistics: GENERAL_STATISTICS, method, pins };
  return finish(engine.aligner.sentences.align(task)).map(({ en, zh }) => `${en}-${zh}`);
}

/** Made-up text of a given length in Han characters, or their worth in letters. */
const english = (length) => 'zork '.repeat(Math.round(length * 0.72)) + '.';
const chinese = (length) => '丂'.repeat(length) + ' 。';

test("the tails of the normal distribution are the tables'", () => {
  expect(Math.exp(logTails(0))).toBeCloseTo(1, 3);
  expect(Math.exp(logTails(-1.96))).toBeCloseTo(0.05, 3);
});

test('each mark that agrees is evidence for a bead, and each that does not is against it', () => {
  const scoreOf = (en, zh) => {
    const texts = textsOf({ en: [en], zh: [zh] });
    const known = { lexicon: engine.lexicon, statistics: GENERAL_STATISTICS, end: 1 };
    const window = {
      texts: bySide((language) => new WindowText(texts[language], [0], language, known)),
      statistics: GENERAL_STATISTICS,
    };
    const model = { punctuation: engine.parts.models.punctuation, shapePriors: SHAPES.map(() => 1) };
    return new PaperScorer(window, 'punctuation', model).match(0, 0, shapeIndex(1, 1));
  };
  const one = scoreOf('a .', '甲 。');
  expect(one).toBeGreaterThan(0);
  expect(scoreOf('a , b , c .', '甲 ， 乙 ， 丙 。')).toBeCloseTo(3 * one);
  expect(scoreOf('a , b , c , d .', '甲 。')).toBeLessThan(0);
});

test.each(['length', 'punctuation-length'])('%s hides no loose translation in a 2-2 bead', (method) => {
  const lines = { en: [40, 20].map(english), zh: [20, 36].map(chinese) };
  expect(shapesOf(lines, method)).toEqual(['1-1', '1-1']);
});

test('pins can still call for a 2-2 bead', () => {
  const lines = { en: [30, 30].map(english), zh: [26, 26].map(chinese) };
  const pins = [
    { en: 0, zh: 0 },
    { en: 0, zh: 1 },
    { en: 1, zh: 1 },
  ];
  expect(shapesOf(lines, 'length', pins)).toEqual(['2-2']);
});

test('a method that goes by length measures the spread on the beads that it doubts too', () => {
  const lengths = [17, 17, 34, 17, 17, 6, 17, 17];
  const texts = textsOf({ en: lengths.map(() => english(20)), zh: lengths.map(chinese) });
  const spreadOf = (doubt) => {
    const steps = lengths.map((length) => ({
      en: 1,
      zh: 1,
      confidence: length === 17 ? 1 : 1 - doubt,
      startConfidence: 0,
    }));
    const sentences = {
      *align() {
        yield 0;
        return steps;
      },
    };
    const options = { method: 'combined', sentenceMethod: 'length' };
    return finish(surveyDocuments(texts, options, { ...engine.aligner, sentences })).statistics.spread;
  };
  expect(spreadOf(0.9)).toBe(spreadOf(0));
});
