import { describe, expect, test } from 'vitest';
import { SENTENCE_METHODS } from '../../server/src/align/sentences/sentenceAligner';
import { WORD_METHODS } from '../../server/src/align/words/types';
import { LivePair } from '../../server/src/analysis/livePair';
import { readCilin } from '../../server/src/exchange/wordLists';
import { FieldLexicon } from '../../server/src/lexicon/refine';
import { proposeTerms } from '../../server/src/memory/terms';
import { finish } from '../../server/src/text/work';
import { analyse, engine, expectCounterpart, glossaryOf, inputOf, resultOf, sample } from '../helpers';
import { story } from '../story';

describe('sentences', () => {
  test('a heading with no counterpart stands alone', () => {
    expect(analyse('Part Two\nIt snowed.', '下雪了。').beads).toEqual(['[0]:[]', '[1]:[0]']);
  });

  test('sentences that change places make one bead with crossing links', () => {
    const { beads, pairs } = analyse('I ate. She sang.', '她唱歌了。我吃饭了。');
    expect(beads).toEqual(['[0, 1]:[0, 1]']);
    expect(pairs).toEqual(expect.arrayContaining(['I=我', 'ate=吃饭', 'She=她', 'sang=唱歌']));
  });

  test('a sentence that is not translated has no links, and is reported', () => {
    const { beads, links, findings } = analyse('Sit down. The tea is hot.', '坐下。');
    expect(beads).toEqual(['[0]:[0]', '[1]:[]']);
    expect(links.filter(({ en }) => en.start >= 10)).toEqual([]);
    expect(findings.map(({ text }) => text)).toEqual(['The tea is hot.']);
  });

  test.each(SENTENCE_METHODS)('%s joins two English sentences to one Chinese', (sentenceMethod) => {
    const en =
      'Who is there? It is late, the road is dark, and we are tired. We want a room, a fire, and some bread. “Open the door!”';
    expect(
      analyse(
        en,
        '是谁在那里？天晚了，路很黑，我们也都累了，想要一个房间，一炉火，还有面包。“快把门打开！”',
        {
          sentenceMethod,
        },
      ).beads,
    ).toEqual(['[0]:[0]', '[1, 2]:[1]', '[3]:[2]']);
  });

  const { en, zh } = story(600);
  const matched = (chinese) =>
    analyse(en.join(' '), chinese.join('')).beads.filter((bead) => !bead.endsWith('[]'));

  test('an unfinished translation stays at the start', () => {
    expect(matched(zh.slice(0, 30))).toEqual(zh.slice(0, 30).map((_, at) => `[${at}]:[${at}]`));
  });

  test('a long passage missing from the middle is stepped over', () => {
    const kept = zh.map((_, at) => at).filter((at) => at < 60 || at >= 520);
    expect(matched(kept.map((at) => zh[at]))).toEqual(kept.map((at, index) => `[${at}]:[${index}]`));
  });

  test('Markdown structure anchors short items', () => {
    const { beads } = analyse(
      '# Tools\n\n- Awl\n- Adze\n\n## Notes\n\nKeep them dry.',
      '# 工具\n\n- 锥子\n- 锛子\n\n## 注意\n\n保持干燥。',
      { layout: 'markdown' },
    );
    expect(beads).toEqual([0, 1, 2, 3, 4].map((at) => `[${at}]:[${at}]`));
  });
});

describe('words', () => {
  test.each([
    ['The old ⟦lady⟧ wore a fur coat.', '这位老⟦妇人⟧穿着皮衣。'],
    ['The old ⟦lady⟧ wore a fur coat.', '這位老⟦婦人⟧穿著皮衣。'],
    ['She joined a ⟦theatre company⟧ last year.', '她去年加入了一个⟦剧团⟧。'],
    ['Who will ⟦look after⟧ the garden?', '谁来⟦照料⟧花园？'],
    ['They met in a ⟦tea house⟧.', '他们在⟦茶馆⟧见面。'],
    ['The ⟦mice⟧ ran away.', '⟦老鼠⟧跑掉了。'],
    ['Yesterday ⟦Obama⟧ met the students.', '昨天⟦奥巴马⟧会见了学生。'],
    ['I asked ⟦Zhang Wei⟧ to come.', '我请⟦张伟⟧过来。'],
    ['Coach ⟦Belinsky⟧ thanked Morrato.', '教练⟦别林斯基⟧感谢了莫拉托。'],
    ['She bought ⟦twelve⟧ cups and 30 plates.', '她买了⟦12⟧个杯子和三十个盘子。'],
    ['The Foreign ⟦Secretary⟧ flew home.', '外交⟦大臣⟧飞回国了。'],
    ['Install ⟦Docker⟧ first.', '先安装 ⟦Docker⟧。'],
    ['He came⟦,⟧ and she left.', '他来了⟦，⟧她走了。'],
  ])('%s', (en, zh) => expectCounterpart(en, zh));

  test('a word with no counterpart stays unlinked', () => {
    expect(
      analyse('She bought a red umbrella.', '她买了一把雨伞。').pairs.filter((pair) =>
        pair.startsWith('red'),
      ),
    ).toEqual([]);
  });

  test.each(WORD_METHODS)('%s links plain words, numbers and Latin text', (method) => {
    expect(
      analyse('The teacher bought 25 books about Linux.', '老师买了25本关于 Linux 的书。', { method }).pairs,
    ).toEqual(expect.arrayContaining(['teacher=老师', '25=25', 'Linux=Linux']));
  });

  test('a term that no dictionary has is learned from the document', () => {
    const { en, zh } = story(40);
    const every = (lines, added) => lines.map((line, at) => (at % 5 ? line : added(line)));
    const { alignment, pairs } = analyse(
      every(en, (line) => `Snorkle, ${line}`).join('\n'),
      every(zh, (line) => `${line.slice(0, -1)}，铜铃。`).join('\n'),
      { layout: 'paired' },
    );
    expect(alignment.survey.statistics.recurring.get('铜铃')?.get('snorkl')).toBeGreaterThan(0.5);
    expect(pairs).toContain('Snorkle=铜铃');
  });

  test('a glossary guides both the cut and the link', () => {
    expectCounterpart('Reset the ⟦widget⟧ now.', '现在重置⟦小部件儿⟧。', {
      glossary: glossaryOf(['widget', '小部件儿']),
    });
  });

  test('a reference lexicon reaches the aligner', () => {
    const confidence = (field) =>
      resultOf(new LivePair(engine, { ...inputOf('The zorb fell.', '掉下来的是线轴。'), field })).alignment
        .beads[0].words.coverage.en[1];
    expect(confidence(new FieldLexicon([{ en: 'zorb', zh: '线轴', score: 0.3 }]))).toBeGreaterThan(
      confidence(undefined),
    );
  });

  test("a user's thesaurus replaces the Chinese classes", () => {
    const { classes } = engine.withThesaurus(
      readCilin(Buffer.from('Ab01B01= 女士 夫人 女人 某某婆\nBi14A01= 鱼 鱼类')),
    ).lexicon;
    expect(classes.conceptSimilarity('lady', '某某婆')).toBeGreaterThan(0.05);
    expect(classes.conceptSimilarity('lady', '鱼')).toBe(0);
    expect(engine.lexicon.classes.conceptSimilarity('lady', '某某婆')).toBe(0);
  });
});

describe('corrections', () => {
  const [en, zh] = ['The cat saw the dog.', '猫看见了狗。'];
  const word = (sentence, text) => ({ sentence, text, occurrence: 1 });

  test('a link replaces the others of its words', () => {
    const { pairs } = analyse(en, zh, { notes: { links: [{ en: word(en, 'cat'), zh: word(zh, '狗') }] } });
    expect(pairs.filter((pair) => /cat|狗/.test(pair))).toEqual(['cat=狗']);
  });

  test('an unlink holds', () => {
    expect(analyse(en, zh).pairs).toContain('cat=猫');
    expect(
      analyse(en, zh, { notes: { unlinks: [{ en: word(en, 'cat'), zh: word(zh, '猫') }] } }).pairs,
    ).not.toContain('cat=猫');
  });

  const pinOf = (lines, en, zh) => ({
    en: { sentence: lines.en[en], after: '' },
    zh: { sentence: lines.zh[zh], after: '' },
  });

  test('the sentences round a pin are aligned anew', () => {
    const lines = story(80);
    const pin = pinOf(lines, 40, 43);
    const { beads } = analyse(lines.en.join(' '), lines.zh.join(''), { notes: { pins: [pin] } });
    expect(beads.filter((bead) => /\b40\b.*:.*\b43\b/.test(bead))).toHaveLength(1);
    expect(beads).toEqual(expect.arrayContaining(['[35]:[35]', '[50]:[50]']));
  });

  test('a pin holds far from where the words lead', () => {
    const lines = story(80);
    const { beads } = analyse(lines.en.join(' '), lines.zh.join(''), {
      notes: { pins: [pinOf(lines, 20, 60)] },
    });
    expect(beads.filter((bead) => /\b20\b.*:.*\b60\b/.test(bead))).toHaveLength(1);
  });

  test('a pin takes effect in an open pair that is one stretch, and so does taking it back', () => {
    const lines = story(4);
    const withPins = (...pins) => inputOf(lines.en.join(' '), lines.zh.join(''), { notes: { pins } });
    const pair = new LivePair(engine, withPins());
    const before = resultOf(pair).beads;
    pair.update(withPins(pinOf(lines, 1, 3)));
    expect(resultOf(pair).beads.filter((bead) => /1.*:.*3/.test(bead))).toHaveLength(1);
    pair.update(withPins());
    expect(resultOf(pair).beads).toEqual(before);
  });
});

test('phrases are matched with their counterparts', () => {
  const [bead] = analyse(
    'The new medicine will take effect within ten minutes.',
    '这种新药会在十分钟内见效。',
  ).alignment.beads;
  const phrases = engine
    .structureOf(bead)
    .phrases.map((phrase) =>
      ['en', 'zh']
        .map((side) => bead[side].quote(bead[side].spanOf(phrase[side].start, phrase[side].end - 1)))
        .join('='),
    );
  expect(phrases).toContain('take effect=见效');
});

test('terms are proposed with each of their renderings', () => {
  const { beads } = analyse(
    sample('tea-house.en'),
    sample('tea-house.zh').replace('不到一年，茶馆', '不到一年，茶楼'),
  ).alignment;
  const term = finish(proposeTerms(beads, engine.lexicon)).find(({ en }) => en === 'tea house');
  expect(term?.renderings.map(({ zh }) => zh)).toEqual(['茶馆', '茶楼']);
});
