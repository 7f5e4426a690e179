import { expect, test } from 'vitest';
import { beadToWorkOn } from '../../server/src/align/alignment';
import { placeOfBead } from '../../server/src/analysis/typing/placeToType';
import { analyse } from '../helpers';

const EN = 'It rained all night. The roof leaked.\n\nWe sold 20 horses.\n\nThe teacher bought 3 books.\n';

test.each([
  ['in the same paragraph', 'The roof', '下了一夜的雨。|\n\n'],
  ['in a new paragraph', 'We sold', '下了一夜的雨。屋顶漏了。\n\n|'],
  ['with Windows line ends', 'We sold', '下了一夜的雨。屋顶漏了。\r\n\r\n|\r\n'],
  ['with no free line', 'We sold', '下了一夜的雨。屋顶漏了。|'],
  ['in a gap', 'We sold', '下了一夜的雨。屋顶漏了。\n\n|\n\n老师买了3本书。\n'],
  ['in a narrow gap', 'We sold', '下了一夜的雨。屋顶漏了。\n|\n老师买了3本书。\n'],
  ['in an empty file', 'The roof', '|'],
])('where an untranslated sentence would be typed: %s', (_, sentence, marked) => {
  const { alignment } = analyse(EN, marked.replace('|', ''));
  const place = placeOfBead(alignment, beadToWorkOn(alignment, 'en', EN.indexOf(sentence)), 'zh');
  expect(place).toEqual({ start: marked.indexOf('|'), end: marked.indexOf('|') });
});

const PARAGRAPHS = [
  ['Nobody has seen the moon tonight.', '今晚没有人看见月亮。'],
  ['The shop opens at nine.', '商店九点开门。'],
  ['The shop must not sell tea to children.', '商店不得向儿童出售茶叶。'],
  ['No shop may sell wine to children.', '任何商店不得向儿童出售酒。'],
  ['Please wash the cups.', '请把杯子洗干净。'],
];

test('paragraphs whose lines are left free have no translation, and are typed on those lines', () => {
  const en = PARAGRAPHS.map(([english]) => english).join('\n\n');
  const zh = PARAGRAPHS.map(([, chinese], at) => (at < 3 ? '' : chinese)).join('\n\n');
  const { alignment, beads } = analyse(en, zh);
  expect(beads).toEqual(['[0]:[]', '[1]:[]', '[2]:[]', '[3]:[0]', '[4]:[1]']);
  const places = [0, 1, 2].map((bead) => placeOfBead(alignment, bead, 'zh').start);
  expect(places).toEqual([0, 2, 4]);
  expect(places.map((offset) => beadToWorkOn(alignment, 'zh', offset))).toEqual([0, 1, 2]);
});

test('blank lines that do not keep to the source say nothing', () => {
  const [en, zh] = ['\n\n', '\n\n\n\n'].map((gap, side) => PARAGRAPHS.map((pair) => pair[side]).join(gap));
  expect(analyse(en, zh).beads).toEqual(['[0]:[0]', '[1]:[1]', '[2]:[2]', '[3]:[3]', '[4]:[4]']);
});

test('so is one free line, in a text of a sentence a line', () => {
  const en = PARAGRAPHS.map(([english]) => english).join('\n');
  const zh = PARAGRAPHS.map(([, chinese], at) => (at === 2 ? '' : chinese)).join('\n');
  const { alignment, beads } = analyse(en, zh);
  expect([beads[2], placeOfBead(alignment, 2, 'zh').start]).toEqual(['[2]:[]', zh.indexOf('\n\n') + 1]);
});

test('the first sentence of a paragraph is typed before the rest of it', () => {
  const [moon, , , , cups] = PARAGRAPHS;
  const en = `The shop opens at nine.\n\n${moon[0]} ${cups[0]}`;
  const zh = `商店九点开门。\n\n${cups[1]}`;
  expect(placeOfBead(analyse(en, zh).alignment, 1, 'zh').start).toBe(zh.indexOf(cups[1]));
});
