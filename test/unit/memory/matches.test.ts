import { expect, test } from 'vitest';
import { replaced } from '../../../server/src/documents/replacements';
import { sizeOf } from '../../../server/src/memory/count';
import { fillExactMatches } from '../../../server/src/memory/fill';
import { isUntranslated } from '../../../server/src/memory/finished';
import { explain, matchesAt } from '../../../server/src/memory/matches';
import { thingsToType, typedOf } from '../../../server/src/memory/thingsToType';
import { finish } from '../../../server/src/text/work';
import { glossaryOf } from '../../helpers';
import { marked, recallOf } from './pastWork';

const MEMORY = [
  ['The old man sells green tea at the market.', '老人在市场上卖绿茶。'],
  ['The shop is closed on Sundays.', '商店星期天不营业。'],
  ['Please wash the cups.', '请把杯子洗干净。'],
  ['Opening hours', '营业时间'],
  ['It rained. We stayed at home.', '下雨了，我们待在家里。'],
  ['Use a * or a _ in the name.', '请在名称中使用*号或*_*。'],
  ['Run `make all` in the folder.', '在文件夹中运行 `make all`。'],
];

function offered(en, zh, bead, { memory = MEMORY, script = undefined, ...options } = {}) {
  const recall = recallOf(en, zh, memory, options);
  return matchesAt(recall, bead, { least: 70, most: 5 }, script).map((match) =>
    explain(recall.job, match, script),
  );
}

test('the words that differ are marked in both sources, and through its links in the old translation', () => {
  const [{ percent, wanted, original, translation }] = offered(
    'The old woman sells green tea at the station.',
    '',
    0,
  );
  expect([percent, ...[wanted, original, translation].map(marked)]).toEqual([
    77,
    'The old ⟦woman⟧ sells green tea at the ⟦station⟧.',
    'The old ⟦man⟧ sells green tea at the ⟦market⟧.',
    '⟦老人⟧在⟦市场⟧上卖绿茶。',
  ]);
});

test('Chinese is matched in either script, and marked in whole words', () => {
  const [{ wanted, original, translation }] = offered('', '老人在車站上賣綠茶。', 0, { source: 'zh' });
  expect([wanted, original, translation].map(marked)).toEqual([
    '老人在⟦車站⟧上賣綠茶。',
    '老人在⟦市场⟧上卖绿茶。',
    'The old man sells green tea at the ⟦market⟧.',
  ]);
});

test('a translation is offered in the script of the job, and one that has it comes first', () => {
  const source = 'The shop is closed on Sundays.';
  const [converted] = offered(source, '', 0, { script: 'traditional' });
  expect([converted.text, converted.isConverted]).toEqual(['商店星期天不營業。', true]);
  const memory = [[source, '本店週日公休。'], ...MEMORY];
  expect(offered(source, '', 0, { memory, script: 'traditional' })[0].text).toBe('本店週日公休。');
});

test('the finished sentences of the job are a memory, but not its copies or the sentence itself', () => {
  const en =
    'We sold 30 cups of tea today.\n\nWe sold 45 cups of tea today.\n\nWe sold 60 cups of tea today.';
  const zh = '我们今天卖了30杯茶。\n\nWe sold 45 cups of tea today.\n\nWe sold 60 cups of tea today.';
  expect(offered(en, zh, 2, { memory: [] }).map(({ text, unit }) => [text, unit.file])).toEqual([
    ['我们今天卖了60杯茶。', undefined],
  ]);
  expect(offered(en, zh, 0, { memory: [] })).toEqual([]);
});

test('a unit of two sentences is matched by both, and a short sentence is not given its neighbour’s match', () => {
  expect(
    offered('It rained. We stayed at home.', '', 0).map(({ percent, beads }) => [percent, beads.end]),
  ).toEqual([[100, 2]]);
  expect(offered('Yes. The old man sells green tea at the market.', '', 0)).toEqual([]);
});

test('where only one sentence of a unit has a match, that is offered as a part', () => {
  const en = '{"a": "Nobody has seen the moon tonight. Please wash the cups."}';
  const found = offered(en, '{"a": ""}', 0, { layout: 'json' });
  expect(found.map(({ text, isPart }) => [text, isPart])).toEqual([['请把杯子洗干净。', true]]);
  expect(filled(en, '{"a": ""}', { layout: 'json' })).toBe('{"a": ""}');
});

function filled(en, zh, options = {}) {
  const recall = recallOf(en, zh, MEMORY, options);
  const { alignment, source } = recall.job;
  const { edits, unplaced } = finish(fillExactMatches(recall, (at) => isUntranslated(alignment, at, source)));
  return replaced(source === 'en' ? zh : en, edits) + (unplaced ? ` (${unplaced} left)` : '');
}

const [TEA, SHOP, CUPS] = MEMORY;
const NEW = ['Nobody has seen the moon tonight.', '今晚没有人看见月亮。'];

test.each([
  [
    'over a copy',
    `${TEA[0]} ${NEW[0]}\n\n${CUPS[0]}\n`,
    `${TEA[0]} ${NEW[0]}\n\n${CUPS[0]}\n`,
    `${TEA[1]} ${NEW[0]}\n\n${CUPS[1]}\n`,
  ],
  [
    'into an empty partner, each on its line',
    `${TEA[0]} ${SHOP[0]}\n\n${NEW[0]}\n\n${CUPS[0]}\n`,
    '',
    `${TEA[1]}${SHOP[1]}\n\n\n\n${CUPS[1]}`,
  ],
  [
    'after a draft',
    `${NEW[0]} ${SHOP[0]}\r\n\r\n${CUPS[0]}\r\n`,
    `${NEW[1]}\r\n`,
    `${NEW[1]}${SHOP[1]}\r\n\r\n${CUPS[1]}\r\n`,
  ],
  [
    'on the lines that were left free',
    `${NEW[0]}\n\n${SHOP[0]}\n\n${TEA[0]}\n`,
    `${NEW[1]}\n\n\n\n${TEA[1]}\n`,
    `${NEW[1]}\n\n${SHOP[1]}\n\n${TEA[1]}\n`,
  ],
  [
    'between two paragraphs',
    `${NEW[0]}\n\n${SHOP[0]}\n\n${TEA[0]}\n`,
    `${NEW[1]}\n\n${TEA[1]}\n`,
    `${NEW[1]}\n\n${SHOP[1]}\n\n${TEA[1]}\n`,
  ],
  ['before the first sentence', `${SHOP[0]}\n\n${NEW[0]}\n`, `${NEW[1]}\n`, `${SHOP[1]}\n\n${NEW[1]}\n`],
  [
    'a unit of two sentences',
    'It rained. We stayed at home.\n',
    'It rained. We stayed at home.\n',
    '下雨了，我们待在家里。\n',
  ],
  [
    'with lines left free for the rest',
    `${NEW[0]}\n${SHOP[0]}\n${NEW[0]}\n${CUPS[0]}\n${NEW[0]}\n`,
    '',
    `\n${SHOP[1]}\n\n${CUPS[1]}\n`,
  ],
  ['nothing that is translated', `${SHOP[0]}\n`, '星期天商店关门。\n', '星期天商店关门。\n'],
])('exact matches are filled in: %s', (_, en, zh, expected) => {
  expect(filled(en, zh)).toBe(expected);
});

test('English sentences are filled in with a space between them', () => {
  expect(filled('', `${TEA[1]}${SHOP[1]}`, { source: 'zh' })).toBe(`${TEA[0]} ${SHOP[0]}`);
});

test.each([
  ['markdown', '# Opening hours\n\n- Please wash the cups.\n', '', '# 营业时间\n\n- 请把杯子洗干净。'],
  ['markdown', 'Use a * or a _ in the name.\n', '', '请在名称中使用\\*号或\\*\\_\\*。'],
  ['markdown', 'Run `make all` in the folder.\n', '', '在文件夹中运行 `make all`。'],
  [
    'markdown',
    'Run `make all` in the folder.\n',
    'Run `make all` in the folder.\n',
    '在文件夹中运行 `make all`。\n',
  ],
  ['markdown', 'Please **wash** the cups.\n', 'Please **wash** the cups.\n', 'Please **wash** the cups.\n'],
  ['markdown', 'Opening hours\n-----\n', '', ' (1 left)'],
  [
    'json',
    '{"a": "The shop is closed on Sundays. Please wash the cups."}',
    '{"a": ""}',
    '{"a": "商店星期天不营业。请把杯子洗干净。"}',
  ],
  ['markdown', '| Opening hours |\n| --- |\n', '', ' (1 left)'],
  [
    'json',
    '{"a": "Opening hours", "b": "Please wash the cups."}',
    '{"a": "", "b": "Please wash the cups."}',
    '{"a": "营业时间", "b": "请把杯子洗干净。"}',
  ],
  [
    'json',
    '{"a": "Opening hours", "b": "Please wash the cups."}',
    '{"b": ""}',
    '{"b": "请把杯子洗干净。"} (1 left)',
  ],
  [
    'html',
    '<p>Opening hours</p><p>Please wash the cups.</p>',
    '<p>Opening hours</p><p>Please wash the cups.</p>',
    '<p>营业时间</p><p>请把杯子洗干净。</p>',
  ],
])('filling keeps the markup of %s: %j', (layout, en, zh, expected) => {
  expect(filled(en, zh, { layout })).toBe(expected);
});

function things(text, { script = undefined, memory = [], ...options } = {}) {
  const [en, zh] = options.source === 'zh' ? ['', text] : [text, ''];
  return thingsToType(recallOf(en, zh, memory, options), 0, script).map(
    ({ kind, text }) => `${kind} ${text}`,
  );
}

test('the terms, names, numbers and placeholders of a sentence are given in the script of the job', () => {
  const glossary = glossaryOf(['tea house', ['茶馆', '茶楼'], ['茶室']]);
  const text = 'On 5 March 2024 the tea house in London paid $3.5 million to {name} for 1,200 cups.';
  expect(things(text, { glossary, script: 'traditional' })).toEqual([
    'term 茶館',
    'term 茶樓',
    'name 倫敦',
    'number 2024年3月5日',
    'number 5',
    'number 2024',
    'number 350萬',
    'number 1,200',
    'placeholder {name}',
  ]);
  expect(things('茶馆于2024年3月5日在北京花了350万元。', { glossary, source: 'zh' })).toEqual(
    expect.arrayContaining([
      'term tea house',
      'name Beijing',
      'number 5 March 2024',
      'number March 5, 2024',
      'number 3.5 million',
    ]),
  );
});

test('a name is given as the memory has it, and else as it is', () => {
  const memory = [['Yesterday Kowalski bought a book.', '昨天科瓦尔斯基买了一本书。']];
  expect(things('We thanked Kowalski and visited Zorblax.', { memory })).toEqual([
    'name 科瓦尔斯基',
    'name Zorblax',
  ]);
});

test.each([
  ['不可抗力', '因不可', 2],
  ['茶館', '这家茶', 1],
  ['tea house', 'at the Tea h', 5],
  ['tea house', 'we ate', 0],
  ['1,200', '共21', 0],
  ['{name}', '付给{', 1],
])('of “%s”, “%s” ends with %i characters', (text, before, expected) => {
  expect(typedOf(text, before)).toBe(expected);
});

test.each([
  ["It's a well-known tea house, isn't it?", 7, 0],
  ['Tea—green or black – costs $3.50 / cup.', 8, 0],
  ['Press ‹1›Start‹/1›↵now.', 3, 0],
  ['茶馆九点开门。', 0, 7],
  ['他说：“用 VS Code 打开3个文件。”', 3, 12],
])('“%s” counts as %i words and %i Chinese characters', (line, words, characters) => {
  expect(sizeOf(line)).toEqual({ sentences: 1, words, characters });
});
