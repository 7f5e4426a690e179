import { expect, test } from 'vitest';
import { analyse, glossaryOf } from '../../helpers';

const USUAL = [
  ['They signed the contract on Monday.', '他们星期一签订了合同。'],
  ['Both contracts expire in May.', '两份合同都在五月到期。'],
  ['We read the contract twice.', '我们把合同读了两遍。'],
];
const STRAY = ['The lawyer burned the contract.', '律师烧掉了契约。'];

function found(pairs, options = {}) {
  const [en, zh] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join('\n\n'));
  return analyse(en, zh, options)
    .findings.filter(({ code }) => code === 'inconsistent')
    .map(({ severity, text, message }) => [severity, text, message]);
}

test('a term that departs from its usual rendering is information, wherever it stands', () => {
  const expected = [['information', '契约', '“contract” is “契约” here, but “合同” in 3 of its 4 uses.']];
  expect(found([...USUAL, STRAY])).toEqual(expected);
  expect(found([STRAY, ...USUAL])).toEqual(expected);
});

test('from Chinese, it is the English that must agree', () => {
  const stray = ['The lawyer burned the agreement.', '律师烧掉了合同。'];
  expect(found([...USUAL, stray], { source: 'zh' })).toEqual([
    ['information', 'agreement', '“合同” is “agreement” here, but “contract” in 3 of its 4 uses.'],
  ]);
});

test('a phrase needs fewer uses to have a usual rendering', () => {
  const pairs = [
    ['She opened the tea house.', '她开了这家茶馆。'],
    ['We like the tea house.', '我们喜欢这家茶馆。'],
    ['He sold the tea house.', '他卖掉了这家茶楼。'],
  ];
  expect(found(pairs).map(([, text]) => text)).toEqual(['茶楼']);
});

test.each([
  ['one use against one', [USUAL[0], STRAY], {}],
  ['another script', [...USUAL, ['The lawyer burned the contract.', '律師燒掉了合同。']], {}],
  ['a term of the glossary', [...USUAL, STRAY], { glossary: glossaryOf(['contract', ['合同', '契约']]) }],
  ['literature', [...USUAL, STRAY], { sensitivity: 'literary' }],
])('nothing is said of %s', (_, pairs, options) => {
  expect(found(pairs, options)).toEqual([]);
});
