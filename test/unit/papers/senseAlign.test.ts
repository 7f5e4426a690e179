// Ker and Chang 1997: SenseAlign and its rule learner.
import { expect, test } from 'vitest';
import { dislocation } from '../../../server/src/align/words/classAlign';
import {
  PAPER_SENSE_PROBABILITIES,
  senseAlign,
  senseCandidates,
} from '../../../server/src/align/words/senseAlign';
import { learnSenseRules } from '../../../server/src/lexicon/senseRules';
import { packClassData, WordClasses } from '../../../server/src/lexicon/wordClasses';
import { beadOf, dictionaryOf, named, thesaurusOf } from './fixtures';

const thesauri = {
  en: thesaurusOf({
    Lh225: 'yesterday',
    Af100: 'fish',
    De098v: 'catch',
    Zz1: 'catch',
    Lc058: 'thunder lightning',
  }),
  zh: thesaurusOf({ Tq23: '昨天', Bi14: '鱼', Hm05v: '捕到', Bf06: '雷声 闪电' }),
};
const senseRules = [
  ['Lh225', 'Tq23', 0.0097],
  ['Af100', 'Bi14', 0.005],
  ['De098v', 'Hm05v', 0.002],
  ['Zz1', 'Tq23', 0.5],
  ['Lc058', 'Bf06', 0.002],
];
const classes = new WordClasses(thesauri, packClassData([], senseRules, []));
const dictionary = dictionaryOf({ 昨天: 'yesterday', 鱼: 'fish', 我: 'I', 抓住: 'catch' });

test('example 5: "caught" is linked by its class, under its part of speech', () => {
  const bead = beadOf('I caught a fish yesterday .', '昨天 我 捕到 一条 鱼 。', dictionary);
  expect(named(bead, senseAlign(bead, classes, PAPER_SENSE_PROBABILITIES)).sort()).toEqual([
    'caught=捕到',
    'fish=鱼',
    'i=我',
    'yesterday=昨天',
  ]);
  expect(
    senseCandidates(bead, classes).find(({ en, candidate }) => en === 1 && candidate.text === '昨天').rules,
  ).toEqual([{ fanOut: 3, applicability: 3, specificity: 3 }]);
});

test('example 1: thunder and lightning have a fan-out of 2–2', () => {
  const bead = beadOf('Lightning usually accompanies thunder', '雷声 通常 随着 闪电 而 来', dictionary);
  expect(senseCandidates(bead, classes)[0].rules).toEqual([{ fanOut: 3, applicability: 1, specificity: 0 }]);
});

test("example 3: a new link brings its neighbour's distortion to 0", () => {
  const ends = [
    { en: 0, zh: 0 },
    { en: 8, zh: 9 },
  ];
  expect(dislocation(3, 7, ends)).toBe(3);
  expect(dislocation(3, 7, [...ends, { en: 4, zh: 8 }])).toBe(0);
});

test('the learner takes the most applicable rule first, and topics for what is left', () => {
  const own = {
    en: thesaurusOf({ Aa1: 'a', Bb1: 'b', Cc1: 'c', Cc2: 'd' }),
    zh: thesaurusOf({ Xx1: 'x', Yy1: 'y', Ww1: 'v', Ww2: 'w' }),
  };
  const example = (en, zh) => ({
    en: [...en].map((word) => [...own.en.categoriesOf(word)]),
    zh: [...zh].map((word) => [...own.zh.categoriesOf(word)]),
    weight: 1,
  });
  const examples = [
    example('a', 'x'),
    example('ab', 'xy'),
    example('ab', 'xy'),
    example('c', 'v'),
    example('d', 'w'),
  ];
  expect(learnSenseRules(examples, own, { leastInstances: 2, leastLift: 0 })).toEqual([
    ['Aa1', 'Xx1', 0.6],
    ['Bb1', 'Yy1', 0.4],
    ['Cc', 'Ww', 0.4],
  ]);
});
