// Chuang and Yeh 2005: soft matching of punctuation.
import { expect, test } from 'vitest';
import { paperPunctuationModel, trainPunctuation } from '../../../scripts/train/punctuation';
import { alignPunctuation, linkedClauses } from '../../../server/src/align/punctuation/links';
import {
  binomialScore,
  compatibility,
  GROUP_COUNT,
  groupOf,
  marksOf,
  matchMarks,
} from '../../../server/src/align/punctuation/softMatch';
import { MARKS } from '../../../server/src/text/marks';
import { engine } from '../../helpers';

const model = paperPunctuationModel();
// The marks of example 3, between words of our own.
const tokens = {
  en: engine.tokenizer.tokenize(
    'At last, the loom bored her. "Weaving was once my whole joy, but later it was half work, half habit, just a way to pay the rent," says Ann.',
  ),
  zh: engine.tokenizer.tokenize(
    '最后，织机让她厌倦了，「织布曾经是我全部的快乐，后来一半是工作一半是习惯，只是付房租的办法」，安说。',
  ),
};

test('figure 2: soft matching, with a comma left over and a 2–2 match', () => {
  const { links } = alignPunctuation(tokens, model);
  expect(links.map(({ en, zh }) => tokens.en[en].norm + tokens.zh[zh].norm)).toEqual([
    ',,',
    '.,',
    '““',
    ',,',
    ',,',
    ',,',
    '””',
    '..',
  ]);
  expect(linkedClauses(tokens, links).zh.at(-1)).toBe(5);
});

test('equations 1 and 3', () => {
  const match = matchMarks(marksOf(tokens.en), marksOf(tokens.zh), model);
  expect(compatibility(match)).toBe(8 / 9);
  expect(Math.exp(binomialScore(match, 0.67))).toBeCloseTo(9 * 0.67 ** 8 * 0.33, 8);
});

test('EM learns a match that the tables lack', () => {
  const pair = {
    en: engine.tokenizer.tokenize('Wait — no, stop.'),
    zh: engine.tokenizer.tokenize('等等……不，停下。'),
  };
  const at = groupOf([MARKS.indexOf('—')]) * GROUP_COUNT + groupOf([MARKS.indexOf('…')]);
  expect(trainPunctuation(Array(3000).fill(pair)).logProbabilities[at]).toBeGreaterThan(
    model.logProbabilities[at] + 3,
  );
});
