// Matsumoto, Ishimoto and Utsuro 1993: structural matching.
import { expect, test } from 'vitest';
import { Random } from '../../../scripts/data/random';
import { exhaustiveScore, smallProblem } from '../../../scripts/eval/exhaustiveMatch';
import { matchStructures } from '../../../server/src/align/phrases/structuralMatch';

const heads = (...choices) =>
  choices.map((each) => [each].flat().map((head, at) => ({ head, cost: at * 0.02 })));
const same = (count) => Array.from({ length: count }, (_, at) => ({ en: at, zh: at, value: 1 }));

test('the match resolves an ambiguous attachment', () => {
  // saw(0) I(1) girl(2) telescope(3): English hesitates, and in the Chinese the telescope is the girl's.
  const { forests, pairs } = matchStructures(
    { en: heads(-1, 0, 0, [0, 2]), zh: heads(-1, 0, 0, 2) },
    same(4),
    1000,
  );
  expect(forests.en.heads).toEqual([-1, 0, 0, 2]);
  expect(pairs[0]).toMatchObject({ en: 1, zh: 1 });
});

test('two words answer to one only where they must', () => {
  const similarities = [
    { en: 0, zh: 0, value: 0.8 },
    { en: 1, zh: 0, value: 0.9 },
    { en: 2, zh: 1, value: 1 },
  ];
  expect(matchStructures({ en: heads(-1, 0, 0), zh: heads(-1, 0) }, similarities, 1000).pairs).toEqual([
    { en: 0b011, zh: 0b01, children: [{ en: 0b100, zh: 0b10, children: [] }] },
  ]);
});

test('branch and bound equals exhaustive search', () => {
  const random = new Random(3);
  for (let trial = 0; trial < 150; trial++) {
    const problem = smallProblem(random);
    expect(matchStructures(...problem, Infinity).score).toBeCloseTo(exhaustiveScore(...problem), 6);
  }
});

test('out of budget, it gives its best so far', () => {
  const chain = heads(...Array.from({ length: 12 }, (_, at) => at - 1));
  const match = matchStructures({ en: chain, zh: chain }, same(12), 1);
  expect(match.isOptimal).toBe(false);
  expect(match.score).toBeGreaterThan(6);
});
