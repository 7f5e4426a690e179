import { expect, test } from 'vitest';
import { gluedSpellings } from '../../server/src/memory/gluedWords';
import { proposeTerms } from '../../server/src/memory/terms';
import { finish } from '../../server/src/text/work';
import { analyse, engine } from '../helpers';

/** Each term as "English: rendering count, …". */
function termsOf(...pairs) {
  const [en, zh] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join('\n'));
  const { beads } = analyse(en, zh, { layout: 'paired' }).alignment;
  return finish(proposeTerms(beads, engine.lexicon)).map(({ en, renderings }) => {
    for (const { zh, uses } of renderings)
      for (const use of uses) expect(beads[use.bead].zh.quote(use.zh)).toBe(zh);
    return `${en}: ${renderings.map(({ zh, uses }) => `${zh} ${uses.length}`).join(', ')}`;
  });
}

/** What is kept of `spelling`, beside a rendering that is commoner. */
function kept(english, usual, spelling) {
  const words = engine.tokenizer.tokenize(`We spoke of ${english}`).slice(3);
  const core = gluedSpellings(words, [usual, usual, spelling], engine.lexicon).get(spelling);
  return spelling.slice(core?.start, core?.end);
}

test.each([
  ['Wang', '汪淼', '当汪淼'],
  ['Wang', '汪淼', '汪淼能'],
  ['Lin Mei', '林梅', '林梅笑'],
  ['Lin Mei', '林梅', '向林梅说'],
  ['workshops', '车间', '车间里'],
  ['reform', '改革', '推进改革'],
])('a neighbour is taken off: %s is %s in %s', (english, usual, spelling) => {
  expect(kept(english, usual, spelling)).toBe(usual);
});

test.each([
  ['a word of the dictionary', 'sedans', '轿', '轿子'],
  ['a suffix', 'inspectors', '验货', '验货员'],
  ['a full name', 'Wang', '汪', '汪淼'],
  ['another name that opens alike', 'Zhang', '张伟东', '张伟明'],
  ['another spelling of the sound', 'Melinda', '梅琳', '梅琳达'],
  ['what answers to another word of the term', 'food safety', '安全', '食物安全'],
])('%s is left whole', (_, english, usual, spelling) => {
  expect(kept(english, usual, spelling)).toBe(spelling);
});

test.each([
  ['a name that never stands free', 'Lin Mei', ['请林梅', '那林梅', '林梅说'], '林梅'],
  ['a particle, however often it is glued on', 'voting rights', ['表決權之', '表決權之', '表決權'], '表決權'],
])('neighbours are taken off %s', (_, english, spellings, core) => {
  const words = engine.tokenizer.tokenize(`We spoke of ${english}`).slice(3);
  const glued = gluedSpellings(words, spellings, engine.lexicon);
  expect(spellings.map((each) => each.slice(glued.get(each)?.start, glued.get(each)?.end))).toEqual(
    spellings.map(() => core),
  );
});

test('a hyphenated name is proposed whole', () => {
  const terms = termsOf(
    ['We met Ping-er at noon.', '我们中午见到了平儿。'],
    ['They called Ping-er again.', '他们又叫了平儿。'],
  );
  expect(terms).toContain('Ping-er: 平儿 2');
});

test('a name is proposed without the neighbours that the segmenter glues to it', () => {
  const terms = termsOf(
    ['Then Wang opened the door.', '然后，汪淼打开了门。'],
    ['The teacher thanked Wang.', '老师感谢了汪淼。'],
    ['When Wang came home, it was raining.', '当汪淼回到家时，天在下雨。'],
    ['From here Wang could see the river.', '从这里，汪淼能看见那条河。'],
  );
  expect(terms).toContain('Wang: 汪淼 4');
});

test('the verb before a name, and a quantifier, are no part of a term', () => {
  const terms = termsOf(
    ['The dog followed Lin Mei for several days.', '那条狗跟着林梅好几天。'],
    ['A child followed Lin Mei for several days.', '一个孩子跟着林梅好几天。'],
  );
  expect(terms).toContain('Lin Mei: 林梅 2');
  expect(terms.join()).not.toMatch(/followed|several/);
});

test('a piece of a name is no term', () => {
  const terms = termsOf(
    ['We met Xiao-lan at noon.', '我们中午见到了小兰。'],
    ['They called Xiao-lan again.', '他们又叫了小兰。'],
    ['We met Mei-lan at night.', '我们晚上见到了梅兰。'],
    ['I know Doctor Zhao.', '我认识赵医生。'],
    ['I know Captain Zhao.', '我认识赵船长。'],
  );
  expect(terms.join('\n')).not.toMatch(/^(?:lan|Xiao|Zhao):/m);
});

test('a word that also stands alone is a term, however common the longer term is', () => {
  const terms = termsOf(
    ['The wind turbine stopped.', '风力涡轮机停了。'],
    ['We sold the wind turbine.', '我们卖了风力涡轮机。'],
    ['They built a wind turbine.', '他们建造了风力涡轮机。'],
    ['This turbine is new.', '这台涡轮机是新的。'],
  );
  expect(terms).toContain('turbine: 涡轮机 4');
});
