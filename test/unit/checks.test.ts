import { describe, expect, test } from 'vitest';
import { acceptanceOf } from '../../server/src/analysis/acceptance';
import { mostImportant } from '../../server/src/analysis/ranking';
import { analyse, glossaryOf, sample, warningsOf } from '../helpers';
import { story } from '../story';

const codes = (en, zh, options = {}) => warningsOf(en, zh, options).map(({ code }) => code);

describe.each(['en', 'zh'])('with %s as the source', (source) => {
  test.each([
    ['It cost 50,000 yuan.', '花了5万元。'],
    ['3.8 million people came.', '来了380万人。'],
    ['They raised 4 billion yuan.', '他们筹集了40亿元。'],
    ['The shop opens in March.', '商店3月开业。'],
    ['The shop opens in March.', '商店三月开业。'],
    ['She bought 2 lamps.', '她买了两盏灯。'],
    ['It rose 2.03%.', '上涨了百分之二点零三。'],
    ['It takes five or six days.', '需要五六天。'],
    ['This is the only part.', '这是唯一零件。'],
    ['Everything is 20% off.', '全部商品打八折。'],
    ['Two thirds agreed.', '三分之二的人同意。'],
    ['It began in the 1980s.', '始于20世纪80年代。'],
    ['We meet on Tuesday at 3 p.m.', '我们周二15点见。'],
    ['The result is uncertain.', '结果不确定。'],
    ['He is very kind.', '他非常善良。'],
    ['Do as follows:', '请按以下步骤操作。'],
    ['You sold it?!', '你卖了！？'],
    ['When in Rome, do as the Romans do.', '入乡随俗。'],
    ['COVID-19 closed the schools for 10 days.', '新冠疫情使学校关闭了10天。'],
    ['The lake is 10 miles away.', '湖离这里16公里。'],
    ['Between 3 and 5 million people live there.', '有300万到500万人住在那里。'],
    ['She came third.', '她得了第三名。'],
    ['He won twenty taels of silver.', '他赢了二十两银子。'],
    ['The ship leaves at 1230 hours.', '船在12:30起航。'],
    ["He shouted: 'Stop! Who is there?'", '他喊道：“站住！谁在那里？”'],
    ['The price is unfair.', '这个价格不公平。'],
    ["I don't care who wins.", '我在这问题上保持中立。'],
    ['He is not only tall but also strong.', '他又高又壮。'],
  ])('silent: %s %s', (en, zh) => {
    expect(warningsOf(en, zh, { source })).toEqual([]);
  });

  test.each([
    ['3 million people came.', '来了3万人。', 'number'],
    ['They raised 40 billion yuan.', '他们筹集了40亿元。', 'number'],
    ['The shop opens in March.', '商店5月开业。', 'number'],
    ['We meet on Tuesday.', '我们周三见。', 'number'],
    ['Everything is 20% off.', '全部商品打二折。', 'number'],
    ['Do not open the valve.', '请打开阀门。', 'negation'],
    ['He likes coffee.', '他不喜欢咖啡。', 'negation'],
    ['Hello, {name}.', '你好，{名字}。', 'verbatim'],
    ['He did not sign the contract.', '他签了合同。', 'negation'],
    ['The committee will publish its report in spring.', '他们在河边钓了一整天的鱼。', 'free-translation'],
  ])('%s %s is %s', (en, zh, code) => {
    expect(codes(en, zh, { source })).toEqual([code]);
  });
});

describe('each finding has its span, the other side and any certain mend', () => {
  const only = (en, zh, options = {}) => {
    const [finding, ...others] = warningsOf(en, zh, options);
    expect(others).toEqual([]);
    const { fix } = finding;
    const text = fix?.language === 'en' ? en : zh;
    return [
      finding.code,
      finding.text,
      finding.otherText,
      fix && text.slice(0, fix.start) + fix.text + text.slice(fix.end),
    ];
  };
  const [long, short] = [
    'The manager signed the contract, after the auditors had checked every invoice.',
    '经理签了合同。',
  ];

  test('number', () =>
    expect(only('3 million people came.', '来了3万人。')).toEqual([
      'number',
      '3万',
      '3 million',
      '来了300万人。',
    ]));
  test('verbatim', () =>
    expect(only('Hello, {name}.', '你好，{名字}。')).toEqual([
      'verbatim',
      '{名字}',
      '{name}',
      '你好，{name}。',
    ]));
  test('an unclosed quote', () =>
    expect(only('He said, "Wait here."', '他说：“在这里等。')).toEqual([
      'punctuation',
      '“',
      'He said, "Wait here."',
      '他说：“在这里等。”',
    ]));
  test('a quote that faces the wrong way', () => {
    const [en, zh] = ['He said, “Wait here. “\n\nThen he left.', '他说：“在这里等。”\n\n然后他走了。'];
    const [code, text, , mended] = only(en, zh, { source: 'zh' });
    expect([code, text, mended]).toEqual(['punctuation', '“', 'He said, “Wait here.”\n\nThen he left.']);
    expect(analyse(en, zh).alignment.documents.en.sentences).toHaveLength(2);
  });
  test.each([
    ['She said, “Come in. Sit down.”', '她说：“请进。坐下吧。“', '她说：“请进。坐下吧。”'],
    ['They call the house “the nest”.', '他们把这所房子叫作“鸟巢“。', '他们把这所房子叫作“鸟巢”。'],
    ['She said, “Come in.”', '她说：”请进。”', '她说：“请进。”'],
  ])('a turned quote in %s', (en, zh, right) => {
    const [code, , , mended] = only(`${en}\n\nThen he left.`, `${zh}\n\n然后他走了。`);
    expect([code, mended]).toEqual(['punctuation', `${right}\n\n然后他走了。`]);
  });
  test('a lost question', () =>
    expect(only('Is the door open?', '门开着吗。')).toEqual(['punctuation', '。', '?', '门开着吗？']));
  test('omission', () =>
    expect(only(long, short).slice(0, 2)).toEqual([
      'omission',
      'after the auditors had checked every invoice',
    ]));
  test('the same is an addition the other way', () =>
    expect(codes(long, short, { source: 'zh' })).toEqual(['addition']));
  test('words left standing', () =>
    expect(
      only(
        'Open the box and remove the old filter carefully.',
        '打开盒子，然后 remove the old filter carefully。',
      ).slice(0, 2),
    ).toEqual(['untranslated', 'remove the old filter carefully']));

  test('term', () => {
    const glossary = glossaryOf(['cache', ['缓存', '高速缓存']]);
    for (const zh of ['请清空缓存后重试。', '請清空緩存後重試。', '请清空高速缓存后重试。'])
      expect(codes('Clear the cache and retry.', zh, { glossary })).toEqual([]);
    expect(only('Clear the caches and retry.', '请清空快取后重试。', { glossary })).toEqual([
      'term',
      '快取',
      'caches',
      '请清空缓存后重试。',
    ]);
  });

  test('a forbidden term', () => {
    const [finding] = warningsOf('Please log in.', '请登陆。', {
      glossary: glossaryOf(['log in', '登录', ['登陆']]),
    });
    expect(finding).toMatchObject({
      message: 'The glossary forbids “登陆”: use “登录”.',
      fix: { text: '登录' },
    });
  });
});

describe('drafts', () => {
  const { en, zh } = story(12);
  const summary = (chinese) =>
    analyse(en.join('\n'), chinese.join('\n')).findings.map(({ code, severity }) => `${code} ${severity}`);

  test('the part not yet translated is one piece of information', () => {
    expect(summary(zh.slice(0, 6))).toEqual(['untranslated information']);
    expect(analyse(en.join('\n'), zh.slice(0, 6).join('\n')).report.progress).toBeCloseTo(0.5, 1);
  });
  test('so is source text that is being typed over', () =>
    expect(summary([...zh.slice(0, 6), ...en.slice(6)])).toEqual(['untranslated information']));
  test('a half-typed sentence is not flagged', () =>
    expect(summary([...zh.slice(0, 6), zh[6].slice(0, 8)])).toEqual(['untranslated information']));
  test('a sentence passed over is a warning', () =>
    expect(summary(zh.with(4, en[4]))).toEqual(['untranslated warning']));
  test('sentences left out in a row are one warning', () =>
    expect(summary(zh.toSpliced(4, 3))).toEqual(['omission warning']));
  test('a quotation may run over several sentences', () =>
    expect(
      codes('The doctor spoke. The road is long. We must leave.', '医生说话了。“路很长。我们必须离开。”'),
    ).toEqual([]));
});

test('a hint gives the translations of a content word, and spares the small words', () => {
  const { findings } = analyse('She bought a red umbrella at the market.', '她在市场买了一把雨伞。');
  expect(findings).toMatchObject([
    { code: 'unmatched-word', severity: 'hint', text: 'red', message: expect.stringContaining('红') },
  ]);
});

test('a sentence translated in two ways is information', () => {
  const { findings } = analyse(
    'Please close the door.\nIt is cold.\nPlease close the door.',
    '请关门。\n天很冷。\n请把门关上。',
  );
  expect(findings).toMatchObject([{ code: 'inconsistent', severity: 'information', text: '请把门关上。' }]);
});

test('literalness falls as a translation gets freer', () => {
  const [literal, loose, unrelated] = [
    '老人每天早上喝绿茶。',
    '老人家天天一早就沏上一壶。',
    '火车站附近正在修路。',
  ].map(
    (zh) =>
      analyse('The old man drinks green tea every morning.', zh, { layout: 'paired' }).report.reviews[0]
        .literalness,
  );
  expect(literal).toBeGreaterThan(0.85);
  expect(loose).toBeLessThan(literal);
  expect(unrelated).toBeLessThan(Math.min(loose, 0.3));
});

test('a rule takes another severity, or is off', () => {
  const severities = (level) =>
    analyse('3 million people came.', '来了3万人。', { rules: { number: level } }).findings.map(
      ({ severity }) => severity,
    );
  expect([severities('error'), severities('off')]).toEqual([['error'], []]);
});

test('an accepted finding stays away until its sentence changes', () => {
  const { alignment, report } = analyse('3 million people came.', '来了3万人。');
  const notes = { accepted: [acceptanceOf(alignment, report.entries[0])] };
  expect(codes('It rained. 3 million people came.', '下雨了。来了3万人。', { notes })).toEqual([]);
  expect(codes('3 million people came.', '来了4万人。', { notes })).toEqual(['number']);
});

test('the samples show their planted faults and no other warning', () => {
  expect(codes(sample('tea-house.en'), sample('tea-house.zh'))).toEqual([
    'number',
    'omission',
    'negation',
    'free-translation',
  ]);
  expect(codes(sample('night-market.en'), sample('night-market.zh-TW'))).toEqual([
    'number',
    'punctuation',
    'verbatim',
    'omission',
  ]);
});

test('a clause that is left out is one finding, with none for its number or its words', () => {
  const { findings } = analyse(
    'We signed the contract on Monday, although the bank had only approved 500 small loans for the factory.',
    '我们周一签了合同。',
  );
  expect(findings.map(({ code }) => code)).toEqual(['omission']);
});

test('a cap keeps the severest findings, and the hints nearest the cursor', () => {
  const entry = (severity, first, weight) => ({ severity, first, last: first, weight });
  const entries = [
    entry('hint', 1, 1),
    entry('warning', 2, 0.2),
    entry('hint', 9, 0),
    entry('warning', 3, 0.9),
  ];
  const kept = (all, hints) => mostImportant(entries, { all, hints }, 10).map(({ first }) => first);
  expect([kept(3, 3), kept(9, 1), kept(1, 3), kept(9, 9)]).toEqual([[3, 2, 9], [3, 2, 9], [3], [3, 2, 9, 1]]);
});

test('a short heading that is freely turned is no warning, but one with no word rendered is', () => {
  const codes = (heading) =>
    warningsOf('## What happens next\n', `## ${heading}\n`, { layout: 'markdown' }).map(({ code }) => code);
  expect(codes('下一步安排')).toEqual([]);
  expect(codes('厨房里的苹果')).toEqual(['free-translation']);
});
