// Corrections through edits to their sentences.
import { expect, test } from 'vitest';
import { acceptanceOf } from '../../server/src/analysis/acceptance';
import { LivePair } from '../../server/src/analysis/livePair';
import { analyse, engine, inputOf, resultOf, warningsOf } from '../helpers';
import { story } from '../story';

const word = (sentence, text, occurrence = 1) => ({ sentence, text, occurrence });
const [EN, ZH] = ['The old cat saw the dog in the garden.', '老猫在花园里看见了狗。'];
const LINKED = { links: [{ en: word(EN, 'cat'), zh: word(ZH, '狗') }] };

test.each([
  ['the translation gains a word', EN, '老猫昨天在花园里看见了狗。'],
  ['the translation is rewritten', EN, '园中那条狗，被上了年纪的猫瞧见了。'],
  ['the translation is split', EN, '老猫在花园里。它看见了狗。'],
  ['the source gains a word', 'The old cat saw the dog in the garden yesterday.', ZH],
  ['both gain a word', 'The old cat saw the dog in the garden yesterday.', '老猫昨天在花园里看见了狗。'],
])('a link holds when %s', (_, en, zh) => {
  expect(analyse(en, zh).pairs).not.toContain('cat=狗');
  expect(analyse(en, zh, { notes: LINKED }).pairs).toContain('cat=狗');
  const unlinks = [{ en: word(EN, 'dog'), zh: word(ZH, '狗') }];
  expect(analyse(en, zh, { notes: { unlinks } }).pairs).not.toContain('dog=狗');
});

test('a link does not spread to a sentence that resembles its own, until that is all there is', () => {
  const [en, zh] = ['The old cat saw the dog in the park.', '老猫在公园里看见了狗。'];
  const input = inputOf(`${EN}\n${en}`, `${ZH}\n${zh}`, { notes: LINKED });
  const pair = new LivePair(engine, input);
  const linksOfCat = () => resultOf(pair).pairs.filter((link) => link.startsWith('cat='));
  expect(linksOfCat()).toEqual(['cat=狗', 'cat=猫']);
  pair.update({ ...input, texts: { en, zh } });
  expect(linksOfCat()).toEqual(['cat=狗']);
  pair.update(input);
  expect(linksOfCat()).toEqual(['cat=狗', 'cat=猫']);
});

test('a link keeps to its own occurrence of a word, and lapses with it', () => {
  const [en, zh] = ['The cat chased one dog and then another dog.', '猫先追一条狗，又追另一条狗。'];
  const notes = { links: [{ en: word(en, 'cat'), zh: word(zh, '狗', 2) }] };
  const linked = (edited) =>
    analyse(en, edited, { notes }).links.filter(
      (link) => link.en.start === 4 && edited[link.zh.start] === '狗',
    );
  const edited = '怕狗的猫先追一条狗，又追另一条狗。';
  expect(linked(edited).map((link) => link.zh.start)).toEqual([edited.lastIndexOf('狗')]);
  expect(linked('猫先追一条狗，又追另一条。')).toEqual([]);
});

test('a pin holds through an edit to its sentence and the one before, and lapses when the sentence is deleted', () => {
  const { en, zh } = story(12);
  const pins = [{ en: { sentence: en[5], after: en[4] }, zh: { sentence: zh[7], after: zh[6] } }];
  const beadsOf = (lines, notes) => analyse(en.join(' '), lines.join(''), { notes }).beads;
  const edited = zh.map((sentence, at) => (at === 6 || at === 7 ? sentence.replace('在', '又在') : sentence));
  expect(beadsOf(zh, { pins })).not.toEqual(beadsOf(zh, {}));
  expect(beadsOf(edited, { pins })).toEqual(beadsOf(zh, { pins }));
  expect(beadsOf(zh.toSpliced(7, 1), { pins })).toEqual(beadsOf(zh.toSpliced(7, 1), {}));
});

test.each([
  ['3 million people came to the city.', '这座城市今年来了3万人。', 0],
  ['Some 3 million people came to the city.', '这座城市来了3万人。', 0],
  ['3 million people came to the city.', '这座城市来了4万人。', 1],
  ['13 million people came to the city.', '这座城市来了3万人。', 1],
])('an acceptance holds while the flagged words and their counterpart do: %s %s', (en, zh, count) => {
  const { alignment, report } = analyse('3 million people came to the city.', '这座城市来了3万人。');
  const notes = { accepted: [acceptanceOf(alignment, report.entries[0])] };
  expect(warningsOf(en, zh)).toHaveLength(1);
  expect(warningsOf(en, zh, { notes })).toHaveLength(count);
});
