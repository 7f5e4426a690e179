// Ker and Chang 1997: ClassRule and ClassAlign.
import { expect, test } from 'vitest';
import {
  classAlign,
  dislocation,
  PAPER_CLASS_PROBABILITIES,
} from '../../../server/src/align/words/classAlign';
import { acquireClassRules } from '../../../server/src/lexicon/classRules';
import { packClassData, WordClasses } from '../../../server/src/lexicon/wordClasses';
import { named, oldLady, thesaurusOf } from './fixtures';

test('ClassRule: 6 of 11 and 7 of 92 words give 0.13', () => {
  const list = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + at).join(' ');
  const thesauri = { en: thesaurusOf({ Ca005: list('e', 11) }), zh: thesaurusOf({ Ab01: list('z', 92) }) };
  const connections = [0, 1, 2, 3, 4, 5, 6].map((at) => ({
    en: `e${Math.min(at, 5)}`,
    zh: `z${at}`,
    count: 1,
  }));
  expect(acquireClassRules(connections, thesauri, () => 1)).toEqual([['Ca005', 'Ab01', 13 / 103]]);
});

test('equation 9: the dislocation of (such, 这么) in figure 3 is 1', () => {
  const anchors = [
    [0, 0],
    [12, 12],
    [1, 1],
    [7, 8],
  ].map(([en, zh]) => ({ en, zh }));
  expect(dislocation(5, 7, anchors)).toBe(1);
  expect(dislocation(7, 5, anchors)).toBe(3);
});

test('ClassAlign adds what the dictionary lacks', () => {
  const thesauri = {
    en: thesaurusOf({ Ca005: 'lady', Hc088: 'fur', Dg142: 'coat' }),
    zh: thesaurusOf({ Ab01: '妇人', Bm10: '皮', Bq03: '裘' }),
  };
  const classRules = [
    ['Ca005', 'Ab01', 0.13],
    ['Hc088', 'Bm10', 0.3],
    ['Dg142', 'Bq03', 0.3],
  ];
  const classes = new WordClasses(thesauri, packClassData(classRules, [], []));
  expect(named(oldLady, classAlign(oldLady, classes, PAPER_CLASS_PROBABILITIES))).toEqual(
    expect.arrayContaining(['old=老', 'lady=妇人', 'clad=穿着', 'fur=皮', 'coat=裘']),
  );
});
