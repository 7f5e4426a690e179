// What a reader sees of Markdown and MDX, and what is checked and exported of it.
import { describe, expect, test } from 'vitest';
import { beadAt } from '../../server/src/align/alignment';
import { NO_CORRECTIONS } from '../../server/src/analysis/corrections';
import { placePins } from '../../server/src/analysis/pins';
import { readDocument } from '../../server/src/documents/document';
import { layoutOf } from '../../server/src/documents/formats';
import { asShown } from '../../server/src/documents/mappedText';
import { sideText } from '../../server/src/exchange/beadFormats';
import { rowHtml } from '../../server/src/exchange/rows';
import { readTmx } from '../../server/src/exchange/tmx';
import { exportTmx } from '../../server/src/project/exports';
import { collapse } from '../../server/src/text/characters';
import { inEnglish } from '../../server/src/text/message';
import { SentenceStore } from '../../server/src/text/sentences';
import { analyse, engine, warningsOf } from '../helpers';

const MARKDOWN = { layout: 'markdown' };
const read = (text, layout) =>
  readDocument(text, { store: new SentenceStore({ tokenizer: engine.tokenizer }), layout }).sentences;
const seen = (text, layout) =>
  read(text, layout)
    .map((sentence) => collapse(asShown(sentence)))
    .join(' ¦ ');

test.each([
  ['a.md', 'markdown'],
  ['A.Markdown', 'markdown'],
  ['a.zh.mdx', 'mdx'],
  ['a.md.txt', 'running'],
  ['a.zh', 'running'],
])('%s is read as %s', (file, layout) => expect(layoutOf(file)).toBe(layout));

describe.each([
  ['markdown', '\n'],
  ['markdown', '\r\n'],
  ['mdx', '\n'],
])('the sentences of %s with %j, with ¦ between them', (layout, lineEnd) => {
  test.each([
    ['R&amp;D took 4&ndash;6 weeks &#x1F44D; &nosuch;', 'R&D took 4–6 weeks 👍 &nosuch;'],
    ['Take 2 * 4 or \\*none\\* of my_long_name.', 'Take 2 * 4 or *none* of my_long_name.'],
    ['Set rows[2] and grid[i][j] [sic].', 'Set rows[2] and grid[i][j] [sic].'],
    ['See [this], [that][B] and [it][].\n\n[this]: a\n[b]: b\n[it]:\n  c', 'See this, that and it.'],
    ['See [[1]](a.md "One") and [a](broken off.', 'See [1] and [a](broken off.'],
    ['Call `a*b*` or `` `c` ``.', 'Call a*b* or `c`.'],
    ['见https://a.org/__b__/c，**很重要**。', '见https://a.org/__b__/c，很重要。'],
    ['**注意：**水很烫，*“慢”*点喝。', '注意：水很烫，“慢”点喝。'],
    ['Pier Road<br>Dock Two\\\nBay Six', 'Pier Road Dock Two Bay Six'],
    ['It is 10<sup>3</sup> g of CO<sub>2</sub>.', 'It is 10³ g of CO₂.'],
    ['> > One long\n> > line.', 'One long line.'],
    ['| Boat | Fare |\n|---|---| \n| a \\| b | 3 |\n\nNext.', 'Boat ¦ Fare ¦ a | b ¦ 3 ¦ Next.'],
    [
      '船来了。[^a]走吧。\n\n[^a]: 每天两班。\n[^b]：周日停航。\n\n    节日除外。',
      '船来了。 ¦ 走吧。 ¦ 每天两班。 ¦ 周日停航。 ¦ 节日除外。',
    ],
    ['[1]: 每天两班。\n\n[2]: 指南.md', '[1]: 每天两班。'],
    ['<div align="center">\nNo dogs\n</div>\n<p>Cats<p>Birds', 'No dogs ¦ Cats ¦ Birds'],
    ['<table>\n    <tr>\n        <td>Boat</td><td>Fare</td>\n    </tr>\n</table>', 'Boat ¦ Fare'],
    ['<!-- One.\n\nTwo. --> Three.\n\n<script>\nlet a;\n\nlet b;\n</script>\n$$\nx = 1\n$$', 'Three.'],
    [
      '<Tabs>\n  <Tab a={{ b: "c>" }}>\n\n      Row.\n\n      ```\n      code\n      ```\n  </Tab>\n</Tabs>\nSail.',
      'Row. ¦ Sail.',
    ],
    ['<Card\n  title="x"\n  onClick={() => go(1)}\n>\n  Row <Em n={2}>now</Em>.\n</Card>', 'Row now.'],
    [
      '---\ntitle: "The \\"Gull\\""\nweight: 3\ndescription: >\n  A small\n  boat.\n---\nRow.',
      'The "Gull" ¦ A small boat. ¦ Row.',
    ],
    ["+++\ntitle = 'Gull'\ndraft = true\n+++", 'Gull'],
    ['---\ntitle: C# boats # draft\nsummary:\ntags: [a]\n---', 'C# boats'],
    [
      '{{< note >}}\nRow a {{< tip text="skiff" id="s" >}}\n{{< /note >}}\n{% include a.html %}\nSail',
      'Row a skiff ¦ Sail',
    ],
    ['{% highlight js %}\nlet a;\n\nlet b;\n{% endhighlight %}\n\n{{#include a.md}}\n\n[[toc]]', ''],
    [
      "import A from './a';\nimport {\n  B,\n} from 'b';\n\nexport function c() {\n\n  return 1;\n}\n\nexport duties rose.",
      'export duties rose.',
    ],
    [
      '## Fares {#fares}\n\nRow.\n{: .wide}\n\nHi, {name} and {{ user }}.',
      'Fares ¦ Row. ¦ Hi, {name} and {{ user }}.',
    ],
    ['See [a]({{< ref "a.md" >}}), [b]({% link b.md %}) and [c]({{ site.url }}/c "C").', 'See a, b and c.'],
    ['<p>It is 2*3*4 m, *or* so.</p>', 'It is 2*3*4 m, or so.'],
    ['See [it](a){target="_blank"}.\n\n<<< @/a.js{2}\n\n::: details More {open}\n:::', 'See it. ¦ More'],
    ['| A |\n|---|\n| `a\\|b` |\n\n`a\\|b`', 'A ¦ a|b ¦ a\\|b'],
    ['Skiff\n: A small boat\n: A light snowfall', 'Skiff ¦ A small boat ¦ A light snowfall'],
    ['{{% alert title="Mind" color="red" %}}\nRow\n{{% /alert %}}', 'Mind ¦ Row'],
    ['Row a {{< tip title="Hint" text="skiff" >}} home.', 'Row a skiff home.'],
    ['::: tip Mind\nRow.\n:::\n\n:::note[Also]\nSail.\n:::', 'Mind ¦ Row. ¦ Also ¦ Sail.'],
    ['!!! note "Mind"\n\n    Row.\n\n> [!NOTE]\n> Sail.', 'Mind ¦ Row. ¦ Sail.'],
  ])('%j', (text, expected) => expect(seen(text.replaceAll('\n', lineEnd), layout)).toBe(expected));
});

test('MDX has expressions and no indented code', () => {
  const text = "Row {a ? 'b' : 'c'} to{' '}{place}. {/* why */}\n\n    Sail.";
  expect(seen(text, 'mdx')).toBe('Row to {place}. ¦ Sail.');
  expect(seen(text, 'markdown')).not.toContain('Sail');
});

test('tags and fields say what kind of prose they hold', () => {
  const text = '---\ntitle: A\nsummary: B\n---\n<h2>C</h2><ul><li>D</ul><td>E</td>F';
  expect(read(text, 'markdown').map(({ block }) => block)).toEqual([
    'heading',
    'paragraph',
    'heading',
    'item',
    'cell',
    'paragraph',
  ]);
});

test('a finding is placed in the file, past entities and markup', () => {
  const [finding] = warningsOf('<p>R&amp;D cost *30* yuan.</p>', '<p>R&amp;D花了**8**0元。</p>', MARKDOWN);
  expect(finding).toMatchObject({ code: 'number', text: '8**0', otherText: '30' });
});

test('a place in the file is on its word, and one in an address is on none', () => {
  const en = 'R&amp;D has [boats](a.md) here.';
  const { alignment } = analyse(en, '研发部这里有船。', MARKDOWN);
  const at = (text) => beadAt(alignment, 'en', en.indexOf(text));
  expect(at('here')).toEqual({ bead: 0, offset: 'R&D has boats '.length, isInside: true });
  expect(at('a.md').isInside).toBe(false);
});

describe('exports', () => {
  const [en, zh] = [
    'R&amp;D runs `make` on <img src="a"> rows[2], and then the boat comes in 4&ndash;6 days.',
    'R&amp;D在rows[2]上运行`make`。**[然后](a "b c")**船在4&ndash;6天后到来。',
  ];

  test('hold the text that a reader sees', () => {
    const { alignment } = analyse(en, zh, MARKDOWN);
    expect(['en', 'zh'].map((language) => sideText(alignment, 0, language))).toEqual([
      'R&D runs make on rows[2], and then the boat comes in 4–6 days.',
      'R&D在rows[2]上运行make。然后船在4–6天后到来。',
    ]);
    const row = { bead: alignment.beads[0], source: 'en', literalness: 0, risk: 0, entries: [] } as const;
    const shown = rowHtml(row, 0, inEnglish).replace(/<i hidden>.*?<\/i>/g, '');
    expect(shown).toContain('R&amp;D runs make on');
  });

  test('put no space between sentences that have only markup between them', () => {
    const { alignment } = analyse('The boat came, and Tom left.', '**船来了。**Tom走了。', MARKDOWN);
    expect(sideText(alignment, 0, 'zh')).toBe('船来了。Tom走了。');
  });

  const SOURCE = [
    'The boat came at nine.',
    'The old captain sold his house to the baker.',
    'It rained all night.',
  ];
  const [FIRST, LAST] = ['船九点到了。', '雨下了一整夜。'];
  test.each([
    ['still a copy', [FIRST, SOURCE[1], LAST], [FIRST, LAST]],
    ['partly a copy', [FIRST, '老船长 sold his house to the baker.', LAST], [FIRST, LAST]],
    ['broken off', [FIRST, '老船长把房子'], [FIRST]],
    [
      'only without its full stop',
      [FIRST, '老船长把房子卖给了面包师', LAST],
      [FIRST, '老船长把房子卖给了面包师', LAST],
    ],
  ])('of a memory, with a sentence that is %s', (_, draft, expected) => {
    const { alignment } = analyse(SOURCE.join('\n\n'), draft.join('\n\n'));
    const { content, notices } = exportTmx(alignment, { en: 'a.en', zh: 'a.zh' }, 'en');
    expect(readTmx(Buffer.from(content)).units.map((unit) => unit.zh)).toEqual(expected);
    expect(notices).toHaveLength(Number(expected.length < SOURCE.length));
  });
});

describe('the address of a link', () => {
  const findings = (en, zh) => warningsOf(en, zh, MARKDOWN).map(({ code, text }) => `${code} ${text}`);
  const linking = (en, zh) => findings(`Read [the guide](${en}).`, `请阅读[指南](${zh})。`);

  test.each([
    ['https://a.org/boats', 'https://a.org/trains'],
    ['https://a.org/boats', 'https://b.org/boats'],
    ['/v1/boats', '/v2/boats'],
    ['/en/boats', '/zh/trains'],
    ['/boats?id=1', '/boats?id=2'],
    ['{{< ref "boats.md" >}}', '{{< ref "trains.md" >}}'],
    ['{% post_url boats %}', '{% post_url trains %}'],
    ['{{ site.url }}/boats', '{{ site.url }}/trains'],
    ['mailto:a@b.org', 'mailto:c@b.org'],
  ])('%s is not %s', (en, zh) => expect(linking(en, zh)).toEqual(['verbatim 指南']));

  test.each([
    ['#fares', '#票价'],
    ['{{< ref "boats.md" >}}', '{{< relref "/zh/boats.md#票价" >}}'],
    ['boats.md#fares', '../zh/boats.html#piao-jia'],
    ['/en-US/boats/', '/zh-CN/boats'],
    ['README.md', 'README_zh-CN.md'],
    ['http://www.a.org/b?hl=en', 'https://cn.a.org/b?hl=zh-CN'],
    ['https://en.a.org/wiki/Boat', 'https://zh.a.org/wiki/%E8%88%B9'],
    ['/docs/boats', '/docs/travel/boats'],
  ])('%s may be %s', (en, zh) => expect(linking(en, zh)).toEqual([]));

  test.each([
    ['Read [the guide][g].\n\n[g]: /boats', '请阅读[指南][g]。\n\n[g]: /trains', '指南'],
    ['Read <a href="/boats">the guide</a>.', '请阅读<a href="/trains">指南</a>。', '指南'],
    ['[Read the guide.](/boats)', '[请阅读指南。](/trains)', '请阅读指南。'],
  ])('is checked in %j', (en, zh, words) => expect(findings(en, zh)).toEqual([`verbatim ${words}`]));

  test('may change places with another', () =>
    expect(findings('Put [the cat](/a) in [the box](/b).', '在[箱子](/b)里放[猫](/a)。')).toEqual([]));
});

describe('corrections that the first release stored, without entities, asterisks or brackets', () => {
  const word = (sentence, text) => ({ sentence, text, occurrence: 1 });

  test('a link', () => {
    const [en, zh] = ['The caf&eacute; has 4&ndash;6 cats.', '咖啡馆有4&ndash;6只猫。'];
    const links = [{ en: word('The caf has 46 cats.', 'caf'), zh: word('咖啡馆有46只猫。', '猫') }];
    expect(analyse(en, zh, { ...MARKDOWN, notes: { links } }).pairs).toContain('caf&eacute;=猫');
  });

  test.each([
    ['R&amp;D.', 'RD.', 'A&amp;B。', 'AB。'],
    ['Row\\*s.', 'Rows.', 'a\\*b。', 'ab。'],
    ['See [http://a.org](b).', 'See .', '见[http://a.org](b)。', '见。'],
    ['## Fares {#fares}', 'Fares {#fares}', '## 票价 {#fares}', '票价 {#fares}'],
  ])('a pin on the second %s', (en, enName, zh, zhName) => {
    const twice = (block) => read(`${block}\n\n${block}`, 'markdown');
    const pins = [{ en: { sentence: enName, after: enName }, zh: { sentence: zhName, after: zhName } }];
    expect(placePins({ en: twice(en), zh: twice(zh) }, { ...NO_CORRECTIONS, pins })).toMatchObject([
      { en: 1, zh: 1 },
    ]);
  });

  test('an acceptance', () => {
    const [en, zh] = ['&ldquo;R&amp;D&rdquo; has 2 * 30 boats[a].', '&ldquo;R&amp;D&rdquo;有2 * 80条船[a]。'];
    const accepted = [{ code: 'number', text: '80', en: 'RD has 2 30 boatsa.', zh: 'RD有2 80条船a。' }];
    expect(warningsOf(en, zh, MARKDOWN)).toHaveLength(1);
    expect(warningsOf(en, zh, { ...MARKDOWN, notes: { accepted } })).toEqual([]);
  });
});
