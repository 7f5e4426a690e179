// Ker and Chang 1997: DictAlign and its similarity.
import { expect, test } from 'vitest';
import { dictAlign } from '../../../server/src/align/words/dictAlign';
import { dictionarySimilarity, weightedDice } from '../../../server/src/lexicon/similarity';
import { EVEN, named, oldLady } from './fixtures';

test('equations 1 and 2: encounter', () => {
  const translations = ['偶遇', '邂逅', '遭遇'];
  expect(dictionarySimilarity(translations, '遇', EVEN).score).toBeCloseTo(0.67, 2);
  expect(dictionarySimilarity(translations, '遇到', EVEN).score).toBe(0.5);
});

test('equation 3: a heavy morpheme counts for more', () => {
  const weights = EVEN.slice();
  weights['遇'.charCodeAt(0)] = 3;
  expect(weightedDice('偶遇', '遇到', weights)).toBe(0.75);
  expect(weightedDice('常常', '常', EVEN)).toBeCloseTo(2 / 3);
});

test('DictAlign looks inside tokens, and a lower threshold links more', () => {
  expect(named(oldLady, dictAlign(oldLady, 0.7))).toEqual(['old=老', 'clad=穿着']);
  expect(named(oldLady, dictAlign(oldLady, 0.5))).toEqual(
    expect.arrayContaining(['old=老', 'clad=穿着', 'fur=皮']),
  );
});
