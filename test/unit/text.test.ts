import { describe, expect, test } from 'vitest';
import { DIST } from '../../scripts/paths';
import { readDocument } from '../../server/src/documents/document';
import { loadSegmenter } from '../../server/src/project/segmenter';
import { collapse } from '../../server/src/text/characters';
import { fold } from '../../server/src/text/fold';
import { quantitiesOf } from '../../server/src/text/numbers';
import { SentenceStore } from '../../server/src/text/sentences';
import { Tokenizer } from '../../server/src/text/tokenizer';
import { engine } from '../helpers';

const read = (text, layout = 'running', tokenizer = engine.tokenizer) =>
  readDocument(text, { store: new SentenceStore({ tokenizer }), layout }).sentences;
const sentences = (text, layout?) => read(text, layout).map((sentence) => collapse(sentence.text));

describe('sentences, with | between them', () => {
  test.each([
    '“门开着。”她说。',
    '他走了。|“等等！”',
    '我读了《出发！向北》。|很好。',
    '雨停了（终于。）',
    'We read "Who Goes There? A Memoir" in class. |It was long.',
    'She wrote “Stop! The Story of a Strike.” |Nobody read it.',
    '"Why Me? Notes on Luck" sold well.',
    '我们读了“谁在那里？一部回忆录”这本书。|很长。',
    'He asked, "Who goes there? |Show yourself."',
    'He said "Wait! |The bridge is down." |We stopped.',
    '他来了,我走了.|天黑了.',
    '「門開著。」她說。|「進來吧。」',
    '他大喊“快跑！”就冲了出去。',
    '“走吧。”|他说：“天黑了。”',
    '按 alt-. 即可。',
    '价格是3.5元。|真便宜！',
    '“他们错了。”|王明表示，试验还会继续。',
    '“走吧。”他说，声音很低。',
    '“走吧。”王明说，“天黑了。”',
    '收入是４.３亿元。|真多！',
    '她说：“别走。”|长话短说，他还是走了。',
    'She said, "It is not O.K." |Officials agreed.',
    'Dr. Wu paid $3.50 at 5 p.m. on Monday. |He left.',
    '"Stop!" Tom said. |Nobody moved.',
    'She moved to the U.S. |The rest stayed.',
    'Pack a hat, gloves, etc. |Leave the rest at home.',
    'Hats, gloves, etc. are on the left.',
    'The shop shuts at 6 p.m. |Most people come earlier.',
    'The gate shuts at 6 p.m. |Visitors must leave by then.',
    'It began at 9 a.m. Friday, or 8 p.m. EST, or 9 a.m. Hong Kong time, and ends at 5 p.m. Jan. 3.',
    'Take the bus from A to B. |Taxis cost more.',
    'Lemons have vitamin C. |Sailors knew that.',
    'Firms spend more on R&D. |Heavy snow closed the roads.',
    'She wrote to B. Lin about it.',
    'It was sold to Acme Inc. |Since then, prices have risen.',
    'She met the U.S. Under Secretary there.',
    'The U.S. May figures were late.',
    'J. K. Smith wrote it, e.g. in Fig. 2. |See https://example.org/a?b=1. |Done.',
    '1. Open the lid. |Then wait... and listen.',
    '他走了。|The rest is still English. |So is this.',
  ])('%s', (marked) => {
    expect(sentences(marked.replaceAll('|', ''))).toEqual(marked.split('|').map(collapse));
  });
});

describe('layouts', () => {
  const prose =
    'The ferry left the harbour before dawn, carrying Mr. Lin and two crates of oranges to the Outer Islands, where Doctor Fang was waiting. Nobody on board had slept. The sea was calm until they passed Turtle Rock and turned north.';

  test('a heading stands alone', () => {
    expect(sentences('Part Two\nIt snowed.')).toEqual(['Part Two', 'It snowed.']);
    expect(sentences('第二部\n下雪了。')).toEqual(['第二部', '下雪了。']);
  });

  test.each([45, 60, 72])('English wrapped at %i columns reads as if unwrapped', (width) => {
    expect(sentences(prose.replace(new RegExp(`(.{1,${width}})(?: |$)`, 'g'), '$1\r\n'))).toEqual(
      sentences(prose),
    );
  });

  test('Chinese wrapped at a margin reads as if unwrapped', () => {
    const text =
      '渡轮在天亮之前离开了港口，载着林先生和两箱橙子驶向外岛。船上没有一个人睡过觉。海面一直很平静，直到他们经过龟岩向北转弯。';
    expect(sentences(text.replace(/.{17}/g, '$&\n'))).toEqual(sentences(text));
  });

  test('Markdown gives prose alone', () => {
    const text =
      '---\ntitle: 7\n---\n# Title\n\nSee [the guide](a-1.md) now.\n\n```js\nlet a = 3;\n```\n\n- One\n- Two\n\n| A | B |\n|---|---|\n| c | d |\n\n[a]: https://example.org/ios-2\n';
    expect(read(text, 'markdown').map((sentence) => `${sentence.block} ${collapse(sentence.text)}`)).toEqual([
      'heading Title',
      'paragraph See the guide now.',
      'item One',
      'item Two',
      ...['A', 'B', 'c', 'd'].map((cell) => `cell ${cell}`),
    ]);
  });

  test('asterisks are never tokens', () => {
    expect(
      read('**小心：**地滑', 'markdown')
        .flatMap(({ tokens }) => tokens.map((token) => token.norm))
        .join(''),
    ).toBe('小心:地滑');
  });
});

describe.each(['wasm', 'auto'] as const)('tokens with the %s segmenter', (choice) => {
  const tokenizer = new Tokenizer(loadSegmenter(DIST, choice).segment);
  const written = (text) => tokenizer.tokenize(text).map(({ start, end }) => text.slice(start, end));

  test('a word runs across a wrapped line', () => {
    const [sentence, ...others] = read('图书\n馆关门了。', 'running', tokenizer);
    expect(others).toEqual([]);
    expect(sentence.tokens[0]).toMatchObject({ norm: '图书馆', start: 0, end: 4 });
  });

  test('each quote is a token', () => {
    expect(written('他写了"山"字').slice(-4)).toEqual(['"', '山', '"', '字']);
  });

  test('Traditional is cut as Simplified is', () => {
    expect(written('我們在臺灣學習機器翻譯').map(fold)).toEqual(written('我们在台湾学习机器翻译'));
    expect(written('我們在臺灣學習機器翻譯')).toContain('臺灣');
  });

  test('ranges hold after astral characters', () => {
    const words = written('𠮷野先生到了👍。');
    expect(words.join('')).toBe('𠮷野先生到了👍。');
    expect(words).toEqual(expect.arrayContaining(['先生', '👍', '。']));
  });

  test('English has lemmas, clitics and verbatim items', () => {
    const tokens = tokenizer.tokenize("The mice didn't see {name} at a@b.org.");
    expect(tokens.map(({ lemma }) => lemma)).toEqual([
      'the',
      'mouse',
      'do',
      'not',
      'see',
      '{name}',
      'at',
      'a@b.org',
      '.',
    ]);
  });
});

test('folding keeps the length, and 著 where it is a word', () => {
  expect(fold('她穿著顯著的Ｔ恤İ')).toBe('她穿着显著的t恤i');
});

describe('numbers by value', () => {
  test.each([
    ['two hundred and five', 205],
    ['3.8 million', 3.8e6],
    ['half a million', 5e5],
    ['£11bn', 11e9],
    ['the twenty-first', 21],
    ['3:30 p.m.', 15.5],
    ['0 out of 0', 0],
    ['一百零五个', 105],
    ['两万五', 25000],
    ['1亿2000万', 1.2e8],
    ['4个亿', 4e8],
    ['二〇二四年', 2024],
    ['３５萬', 350000],
    ['三成', 30],
    ['三点两', 3.2],
    [`一${'零'.repeat(21)}点五`, 1e21],
    ['下午三点半', 15.5],
  ])('%s', (text, value) => {
    expect(quantitiesOf(read(text)[0]).map(({ values }) => values[0])).toEqual([value]);
  });

  test.each(['这是唯一零件。', '他十分高兴。', '千万别去四川。', 'One may march.'])(
    'no sure number in %s',
    (text) => {
      expect(quantitiesOf(read(text)[0]).filter(({ firm }) => firm)).toEqual([]);
    },
  );
});
