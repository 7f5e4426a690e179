import { expect, test } from 'vitest';
import { Random } from '../../../scripts/data/random';
import { editDistance, Query } from '../../../server/src/memory/index/query';
import { keysOfLine } from '../../../server/src/memory/index/wording';
import { shelfOf } from './pastWork';

const percent = (language, one, other) => new Query(language, one).percentFor(other);

test.each([
  ['en', 'The tea house opens at nine.', 'The  tea house opens at nine.', 100],
  ['en', 'The tea house opens at nine.', 'the tea house opens at nine!', 99],
  ['en', 'It seats 40 guests in %s.', 'It seats 1,200 guests in {room}.', 99],
  ['en', 'Open the ‹1›door‹/1›.', 'Open the door.', 99],
  ['en', 'We sell green tea every day.', 'We sell black tea every day.', 83],
  ['en', 'We sell tea.', 'We also sell tea.', 75],
  ['zh', '茶馆九点开门。', '茶館九點開門。', 100],
  ['zh', '茶馆每天卖绿茶。', '茶館每天賣紅茶。', 85],
])('in %s, “%s” matches “%s” at %i%%', (language, one, other, expected) => {
  expect(percent(language, one, other)).toBe(expected);
});

test('the distance is exact within its bound, and over the bound otherwise', () => {
  const [kitten, sitting] = ['kitten', 'sitting'].map((word) => [...Buffer.from(word)]);
  expect([editDistance(kitten, sitting), editDistance(kitten, sitting, 3)]).toEqual([3, 3]);
  expect(editDistance(kitten, sitting, 1)).toBeGreaterThan(1);
  expect([editDistance([], sitting), editDistance(kitten, [])]).toEqual([7, 6]);
});

test.each([50, 70, 100])(
  'the index gives the best matches from %i%% that comparing every unit does',
  (least) => {
    const random = new Random(least);
    // Few words are common, and many rare.
    const word = () => `w${Math.floor(600 ** random.next())}`;
    const lines = [];
    while (lines.length < 1500) {
      const base = lines.length && random.next() < 0.7 ? random.pick(lines).split(' ') : undefined;
      const words = base
        ? base.flatMap((each) =>
            random.next() < 0.85 ? [each] : random.pick([[], [word()], [each, word()]]),
          )
        : Array.from({ length: 1 + random.below(30) }, word);
      if (words.length) lines.push(words.join(' '));
    }
    const [queries, memory] = [lines.filter((_, at) => at % 10 === 0), lines.filter((_, at) => at % 10)];
    const shelf = shelfOf(memory.map((line, at) => [line, `第${at}句`]));
    let found = 0;
    for (const line of queries) {
      const query = new Query('en', line);
      const all = memory.map((each) => query.percentFor(each)).filter((each) => each >= least);
      const hits = shelf.nearest(query, { least, most: 3 });
      expect(hits.map((hit) => hit.percent)).toEqual(all.sort((a, b) => b - a).slice(0, 3));
      found += hits.length;
    }
    expect(found).toBeGreaterThan(20);
  },
);

test('a unit that a memory has many times is offered once, and its latest copy is named', () => {
  const shelf = shelfOf([
    ...Array(70).fill(['Close the door.', '关门。']),
    ['Close the door.', '把门关上。'],
  ]);
  const hits = shelf.nearest(new Query('en', 'Close the door.'), { least: 70, most: 5 });
  expect(hits.map(({ unit }) => `${unit.zh}${unit.place}`)).toEqual(['把门关上。71', '关门。70']);
});

test('figures and placeholders alone match nothing', () => {
  expect(shelfOf([['12 %s', '12 个 %s']]).nearest(new Query('en', '13 %d'), { least: 70, most: 1 })).toEqual(
    [],
  );
});

test('words are found in any inflection, and characters in either script', () => {
  const shelf = shelfOf([
    ['Three mice ran away.', '三隻老鼠跑了。'],
    ['The mouse is running.', '老鼠在跑。'],
    ['Both cities signed.', '两座城市都签了。'],
  ]);
  const holding = (...lemmas) => [
    ...shelf.holding(
      'en',
      lemmas.map((lemma) => shelf.formsOf(lemma)),
    ),
  ];
  expect([holding('mouse', 'run'), holding('city'), holding('sign', 'mouse')]).toEqual([[0, 1], [2], []]);
  expect([
    ...shelf.holding(
      'zh',
      keysOfLine('只老鼠').map((key) => [key]),
    ),
  ]).toEqual([0]);
});
