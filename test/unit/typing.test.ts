import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beadToWorkOn } from '../../server/src/align/alignment';
import { LivePair } from '../../server/src/analysis/livePair';
import { TypedPair } from '../../server/src/analysis/typing/typedPair';
import { toBeads } from '../../server/src/exchange/beadFormats';
import { finish } from '../../server/src/text/work';
import { analyse, engine, glossaryOf, inputOf, unmark, warningsOf } from '../helpers';

/** A translator at work. The ⟦marks⟧ in the translation are the selection. */
function desk(original, marked, options = {}) {
  const [source, target] = options.source === 'zh' ? ['zh', 'en'] : ['en', 'zh'];
  let { text, start, end } = unmark(marked);
  const base = inputOf('', '', options);
  const input = () => ({ ...base, texts: { [source]: original, [target]: text } });
  const pair = new TypedPair(new LivePair(engine, input()));
  const look = () => {
    const alignment = finish(pair.align());
    const { entries, progress } = finish(pair.check(alignment));
    return {
      warnings: entries.filter(({ severity }) => severity === 'warning').map(({ remark }) => remark.code),
      lit: alignment.beads[pair.beadInHand ?? beadToWorkOn(alignment, target, end)][source].text,
      beads: toBeads(alignment).trim().split('\n'),
      progress,
      inHand: pair.beadInHand === undefined ? undefined : alignment.beads[pair.beadInHand][target].text,
    };
  };
  const select = (from, to = from) => {
    [start, end] = [from, to];
    pair.moveCursor({ language: target, start, end });
    return look();
  };
  const press = (key, takenBack = 0) => {
    text = text.slice(0, start - takenBack) + key + text.slice(end);
    pair.update(input(), true);
    return select(start - takenBack + key.length);
  };
  select(start, end);
  return {
    select,
    press,
    text: () => text,
    pause: () => (pair.pause(), look()),
    putDown: () => (pair.putDown(), look()),
    /** All that was seen on the way. */
    type(keys) {
      const screens = Array.from(keys, (key) => press(key));
      return {
        warnings: [...new Set(screens.flatMap(({ warnings }) => warnings))],
        lit: [...new Set(screens.map(({ lit }) => lit))],
      };
    },
  };
}

const EN = [
  'The wind farm opened in 2021 on the northern coast.',
  'Its revenue reached 3.5 million yuan last year.',
  'The manager said, "We will build ten more turbines."',
];
const ZH = [
  '风电场于2021年在北部海岸投入运营。',
  '去年其收入达到3.5百万元。',
  '经理说：“我们将再建十台涡轮机。”',
];
const PAGE = EN.join(' ');

describe.each([
  ['en', EN, ZH, ' ', ''],
  ['zh', ZH, EN, '', ' '],
])('from %s, the right sentence is lit and nothing warns', (source, originals, translations, gap, ownGap) => {
  const calm = (at) => ({ warnings: [], lit: [originals[at]] });

  test('into an empty partner', () => {
    const { type } = desk(originals.join(gap), '⟦⟧', { source });
    translations.forEach((sentence, at) => {
      expect(type(sentence)).toEqual(calm(at));
      expect(type(ownGap).warnings).toEqual([]);
    });
  });

  test.each([0, 1, 2])('over sentence %i of a copy', (at) => {
    const before = translations.slice(0, at).map((sentence) => sentence + ownGap);
    const copy = [before.join('') + `⟦${originals[at]}⟧`, ...originals.slice(at + 1)].join(gap);
    const glossary = glossaryOf(['wind farm', '风电场']);
    expect(desk(originals.join(gap), copy, { source, glossary }).type(translations[at])).toEqual(calm(at));
  });

  test('revising in the middle', () => {
    const marked = translations.with(1, `⟦${translations[1]}⟧`).join(ownGap);
    const { press, type } = desk(originals.join(gap), marked, { source });
    expect(press('').warnings).toEqual([]);
    expect(type(translations[1])).toEqual(calm(1));
  });
});

test.each([
  ['a full-width decimal', 'Only 4.3% of the tickets were sold.', '门票只售出了４.３％。'],
  [
    'a quotation that closes in the next paragraph',
    '"My uncle is dead," he said.\n\n"What can we do?"',
    '他说：“我叔叔死了，\n\n我们能做什么？”',
  ],
  [
    'one sentence rendered as two',
    'The bridge was closed for 12 days, so the farmers took the ferry.\n\nIt rained.',
    '大桥关闭了12天。所以农民们坐了渡船。',
  ],
])('%s draws no warning on the way', (_, original, translation) => {
  expect(desk(original, '⟦⟧').type(translation).warnings).toEqual([]);
});

describe('in Markdown', () => {
  const MARKDOWN = { layout: 'markdown' };
  const original = '- R&amp;D opened [the farm](farm-2.md) in **2021**. It has ten turbines.';

  test('the sentence in hand is read without its markup, and is checked at its full stop', () => {
    const { type, press } = desk(original, '⟦⟧', MARKDOWN);
    expect(type('- R&amp;D于**2012**年开设了[农场](farm-2.md)')).toEqual({
      warnings: [],
      lit: ['R&D opened the farm in 2021.'],
    });
    expect(press('。')).toMatchObject({ inHand: 'R&D于2012年开设了农场。', warnings: ['number'] });
    expect(press('它')).toMatchObject({ inHand: '它', lit: 'It has ten turbines.' });
  });

  test('a change within markup keeps the rest of its sentence', () => {
    const draft = '- R&amp;D于**⟦2021⟧**年开设了[农场](farm-2.md)。它有十台涡轮机。';
    const { press, pause } = desk(original, draft, MARKDOWN);
    expect(press('2012')).toMatchObject({ inHand: 'R&D于2012年开设了农场。', warnings: [] });
    expect(pause().warnings).toEqual(['number']);
  });

  test('the next cell is another sentence', () => {
    const { press } = desk('| Green tea | Price |\n|-|-|', '| 绿茶 | ⟦⟧ |\n|-|-|', MARKDOWN);
    expect(press('价')).toMatchObject({ inHand: '价', lit: 'Price' });
  });
});

test('pinyin draws nothing, even over a pause', () => {
  const { type, pause, press } = desk(PAGE, `${ZH[0]}⟦${ZH[1]}⟧${ZH[2]}`);
  const letters = "qu'nian'qi'shou'ru da dao le hen duo";
  expect(type(letters)).toEqual({ warnings: [], lit: [EN[1]] });
  expect(pause()).toMatchObject({ warnings: [], lit: EN[1] });
  expect(press('去年其收入', letters.length)).toMatchObject({ warnings: [], lit: EN[1] });
});

test('a finished sentence is checked at its full stop', () => {
  const { type, press } = desk(PAGE, '⟦⟧');
  expect(type('风电场于2012年在北部海岸投入运营').warnings).toEqual([]);
  expect(press('。').warnings).toEqual(['number']);
});

test('a line with no full stop is checked when the cursor leaves it', () => {
  const { type, pause, select } = desk('- Close the door\n- Do not open the valve', '- 请关门\n- ⟦⟧', {
    layout: 'markdown',
  });
  expect([...type('请打开阀门').warnings, ...pause().warnings]).toEqual([]);
  expect(select(3).warnings).toEqual(['negation']);
});

test('a change inside a sentence is checked after a pause', () => {
  const { type, pause } = desk(PAGE, ZH.join('').replace('2021', '⟦2021⟧'));
  expect(type('2012').warnings).toEqual([]);
  expect(pause().warnings).toEqual(['number']);
});

test.each([
  ['en', PAGE, `风电场 ${EN[1]} ${EN[2]}`],
  ['zh', ZH.join(''), `The wind farm${ZH[1]}${ZH[2]}`],
])('from %s, a fragment left over a copy stays apart from the copy', (source, original, draft) => {
  const [en, zh] = source === 'en' ? [original, draft] : [draft, original];
  const { beads, findings } = analyse(en, zh, { source });
  expect(beads).toEqual(analyse(PAGE, ZH.join('')).beads);
  expect(findings.filter(({ severity }) => severity === 'warning')).toEqual([]);
});

test('the share translated counts sentences, not the furthest point', () => {
  const progress = (zh) => analyse(EN.join('\n\n'), zh.join('\n\n')).report.progress;
  const share = (at) => EN[at].length / EN.join('').length;
  expect(progress([EN[0], EN[1], ZH[2]])).toBeCloseTo(share(2));
  expect(progress([ZH[2]])).toBeCloseTo(share(2));
  expect(progress([ZH[0], EN[1], ZH[2]])).toBeCloseTo(1 - share(1));
  expect(progress(ZH)).toBe(1);
});

test.each([
  ['running', []],
  ['markdown', ['**', '&amp;', '[', '](a)', '<p>', '- ']],
])(
  'whatever is typed in %s text, the sentences once put down are those of a fresh reading',
  (layout, markup) => {
    const key = fc.constantFrom('风', '电场', '。', '“', '”', '2', '.', ' ', '\n', 'a', '', ...markup);
    const step = fc.record({ keys: fc.array(key, { maxLength: 6 }), at: fc.nat(), selected: fc.nat(30) });
    fc.assert(
      fc.property(
        fc.constantFrom('', PAGE, ZH.join('')),
        fc.array(step, { maxLength: 4 }),
        (draft, steps) => {
          const { select, press, text, putDown } = desk(PAGE, `⟦⟧${draft}`, { layout });
          for (const { keys, at, selected } of steps) {
            const start = at % (text().length + 1);
            select(start, Math.min(text().length, start + (selected % 3 ? 0 : selected)));
            for (const each of keys) press(each);
          }
          const count = (beads) => beads.join().replace(/\D+/g, ' ').trim().split(' ').sort();
          expect(count(putDown().beads)).toEqual(count(analyse(PAGE, text(), { layout }).beads));
        },
      ),
      { seed: 11, numRuns: 150 },
    );
  },
);

test('a dropped clause warns in a draft; a doubt about a term that comes again waits for the whole text', () => {
  const dropped = desk(
    `We signed the contract on Monday, although the bank had not yet approved the loan.\n\n${EN[0]}`,
    '⟦⟧',
  );
  expect(dropped.type('我们周一签了合同。\n').warnings).toEqual(['omission']);

  const original = ['The engineer checked the', 'Clean the', 'Oil the']
    .map((start) => `${start} sludge scraper bearing.`)
    .join('\n\n');
  const first = '工程师检查了丙申瓦。';
  expect(warningsOf(original, first).map(({ code }) => code)).toEqual(['omission']);
  expect(desk(original, '⟦⟧').type(`${first}\n`).warnings).toEqual([]);
});

test('an omission that the length of the whole text could lift waits, while enough text is left to change that', () => {
  const original = 'Bartholomew Okonkwo has also promised help, she said quietly.';
  const translation = 'Bartholomew Okonkwo 也答应提供帮助。';
  const warningsBefore = (rest) => desk(`${original}\n\n${rest}`, '⟦⟧').type(`${translation}\n`).warnings;
  expect(warningsOf(original, translation).map(({ code }) => code)).toEqual(['omission']);
  const page = Array.from(
    { length: 60 },
    (_, at) => `The ship carried ${at + 100} crates of tea to the port.`,
  );
  expect(warningsBefore(page.join(' '))).toEqual([]);
  expect(warningsBefore('It rained.')).toEqual(['omission']);
});

test('a lost number warns in a draft, unless the whole text may yet show its clause to be left out', () => {
  const original = '他用现金交了 300 元押金后，房东把钥匙给了他，还带他看了厨房和院子。\n\n押金是 300 元。';
  const rest = 'the landlord gave him the key and showed him the kitchen and the yard.\n';
  const inDraft = (typed) => desk(original, '⟦⟧', { source: 'zh' }).type(typed).warnings;
  expect(inDraft(`After he paid the deposit, ${rest}`)).toEqual(['number']);
  expect(inDraft(`Once that was settled, ${rest}`)).toEqual([]);
  expect(
    warningsOf(`Once that was settled, ${rest}`, original, { source: 'zh' }).map(({ code }) => code),
  ).toEqual(['omission']);
});

test('typing in front of the copied sentence lights that one', () => {
  const { type } = desk(PAGE, `${ZH[0]} ⟦⟧${EN[1]} ${EN[2]}`);
  expect(type('去年其收入达到')).toEqual({ warnings: [], lit: [EN[1]] });
});

test.each([
  ['in front of', `${ZH[0]} ⟦⟧${EN[1]} ${EN[2]}`, `${ZH[1]} `],
  ['behind', `${ZH[0]} ${EN[1]} ⟦⟧${EN[2]}`, `${ZH[1]} `],
])('a translation typed %s its copy, which is then deleted, is never an addition', (_, marked, typed) => {
  const { type, select, press, pause, text } = desk(PAGE, marked);
  const seen = [type(typed), pause()];
  const start = text().indexOf(EN[1]);
  seen.push(select(0), select(start, start + EN[1].length), press(''), pause());
  expect(seen.flatMap(({ warnings }) => warnings)).not.toContain('addition');
  expect(seen.at(-1)).toMatchObject({ warnings: [], beads: ['[0]:[0]', '[1]:[1]', '[2]:[2]'] });
});

test('a pause after "3." finishes no English sentence', () => {
  const { type, pause } = desk('该片获得26项提名，票房达350万美元。', '⟦⟧', { source: 'zh' });
  expect([...type('The film won 26 nominations and took $3.').warnings, ...pause().warnings]).toEqual([]);
});

test('a change inside a line with no full stop is checked after a pause', () => {
  const { press, pause } = desk('- Close the door\n- Do not open the valve', '- 请关门\n- 请⟦勿⟧打开阀门', {
    layout: 'markdown',
  });
  press('');
  expect(pause().warnings).toEqual(['negation']);
});

test('the end of a draft is not checked against later sentences that share its words', () => {
  const original = [
    'The bakery opens early.',
    'After a long night at the market, my tired sister decided we had better go.',
    'She was determined to stay.',
    'We left at once.',
    'And Sunday morning?',
    '\n\nThe children wake at seven and ask for their breakfast.',
  ].join(' ');
  const { select, type } = desk(original, '面包店很早开门。⟦⟧');
  const draft =
    '在某个周日的早晨，我们在集市上度过了漫长的一夜，我疲惫的姐姐觉得她快撑不住了，于是决定我们最好马上离开。';
  expect(type(`${draft}\n\n`).warnings).toEqual([]);
  expect(select(0).warnings).toEqual(['omission']);
});

test('a translation is not checked against the sentence before it while that one is retyped', () => {
  const original =
    'The town grew slowly. Later, wooden boats gave way to steel ones. In 1820, the first canal was opened. ' +
    'The first known cargo was salt, which traders began to carry two thousand years ago with the rise of the coastal villages. ' +
    'Their children did not trade as often.';
  const retyped = '后来，木船被钢船取代。1820年，第一条运河开通。';
  const { press, type } = desk(
    original,
    `小镇发展缓慢。⟦${retyped}⟧已知的第一种货物是盐。两千年前，随着沿海村庄的兴起，商人开始运盐。他们的孩子不那么经常做生意。`,
  );
  press('');
  expect(type(retyped).warnings).toEqual([]);
});

test('a second sentence on the same line does not light the next paragraph', () => {
  const first = '他每天傍晚六点出门，先去码头，再去市场买鱼，从来不肯坐车。';
  const begun = 'He goes out at six every evening to visit the dock and buy fish at the market.';
  const { type } = desk(`${first}\n\n去年夏天，他病了一场。`, '⟦⟧', { source: 'zh' });
  expect(type(`${begun} He never agrees to take the bus.`)).toEqual({ warnings: [], lit: [first] });
});

test('a translation that runs its paragraphs together is followed by its words', () => {
  const { type, press } = desk(EN.join('\n'), '⟦⟧');
  type(ZH[0] + ZH[1].slice(0, 5));
  expect(press(ZH[1][5]).lit).toBe(EN[1]);
});

test('a clause that renders the next sentence lights that too', () => {
  const both = 'Residents of the north bank are worried about noise. They also fear that rents will rise.';
  const { type, press } = desk(`${both} The mayor said nothing.`, '⟦⟧');
  expect(type('北岸的居民担心噪音，也害怕房').warnings).toEqual([]);
  expect(press('租').lit).toBe(both);
});

test('a finding that waits beside a copy of the source is among those of the gate, where it can be accepted', () => {
  const en = [
    'The doctor bought a bicycle.',
    'Open Chain Project Working Group',
    'The farmer sold the piano.',
  ];
  const zh = ['医生买了一辆自行车。', en[1], '昨天夜里下了一场很大的雪，山路全被封住了。', '农民卖了钢琴。'];
  const pair = new TypedPair(new LivePair(engine, inputOf(en.join('\n\n'), zh.join('\n\n'))));
  const report = finish(pair.check(finish(pair.align())));
  const codes = ({ entries }) => entries.map(({ remark }) => remark.code);
  expect(codes(report)).not.toContain('addition');
  expect(codes(pair.withGate(report))).toContain('addition');
});
