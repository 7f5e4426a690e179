import { describe, expect, test } from 'vitest';
import { analyse, warningsOf } from '../helpers';

describe('a number is quoted whole, and mended as a translator would write it', () => {
  test.each([
    ['It cost 350 million yuan.', '花了3500万元。', '3500万', '3.5亿'],
    ['It cost 350 million yuan.', '這花了3500萬元。', '3500萬', '3.5億'],
    ['It cost 350 million yuan.', '花了350元。', '350', '3.5亿'],
    ['It cost 35 million yuan.', '花了3.5亿元。', '3.5亿', '3500万'],
    ['It cost 2 trillion yuan.', '花了 2 亿元。', '2 亿', '2 万亿'],
    ['It cost 5,000 yuan.', '花了5万元。', '5万', '5000'],
    ['It cost 123,450,000 yuan.', '花了1234万元。', '1234万', '12345万'],
    ['It cost 4,500 yuan.', '花了5,400元。', '5,400', '4,500'],
    ['It cost over 350 million yuan.', '花了3500多万元。', '3500多万', undefined],
    ['Between 3 and 5 million people live there.', '有300到600万人住在那里。', '600万', '500万'],
    ['The box weighs 80 kg.', '箱子重 81 千克。', '81 千克', '80 千克'],
    ['The road is 80 kilometres long.', '这条路长81千米。', '81千米', '80千米'],
    ['The road is 4,000 metres long.', '这条路长3千米。', '3千米', '4千米'],
    ['The plant makes 50 MW.', '电厂发电60兆瓦。', '60兆瓦', '50兆瓦'],
    ['The cake has 80 Calories.', '蛋糕有81千卡。', '81千卡', undefined],
    ['The box weighs 80 kg.', '箱子重81斤。', '81', undefined],
  ])('%s %s', (en, zh, quoted, mended) => {
    const [{ text, message, fix }] = warningsOf(en, zh, { source: 'en' });
    expect([text, fix?.text]).toEqual([quoted, mended]);
    expect(message).toContain(`the translation says ${quoted}`);
  });

  test.each([
    ['花了35亿元。', 'It cost 35 million yuan.', '35 million', '3.5 billion'],
    ['花了3.5亿元。', 'It cost 3.5 billion yuan.', '3.5 billion', '350 million'],
    ['来了3万人。', '3 million people came.', '3 million', '30,000'],
    ['花了35亿英镑。', 'It cost £35m.', '35m', '3.5bn'],
    ['墙高6米。', 'The wall is 5 m high.', '5 m', undefined],
    ['她得了第22名。', 'She came 23rd.', '23rd', '22nd'],
    ['她得了第11名。', 'She came 21st.', '21st', '11th'],
  ])('%s %s', (zh, en, quoted, mended) => {
    const [{ text, fix }] = warningsOf(en, zh, { source: 'zh' });
    expect([text, fix?.text]).toEqual([quoted, mended]);
  });

  test('in the source too', () => {
    expect(warningsOf('The box weighs 80 kg.', '箱子重 81 千克。', { source: 'zh' })[0].message).toBe(
      'The source says 81 千克; the translation says 80 kg.',
    );
  });
});

describe('an omission ends where its clause or phrase does', () => {
  test.each([
    [
      'en',
      'Last year the town spent 40 million yuan on roads, ⟦a year-on-year fall of 2.1%⟧.',
      '去年，该镇在道路上花费了4000万元。',
    ],
    [
      'en',
      '⟦The nurse carefully checked the labels on every bottle⟧, and the doctor signed the form.',
      '医生在表格上签了字。',
    ],
    [
      'en',
      '⟦The council rejected the budget proposal of the school⟧, and the school closed in May.',
      '学校于五月关闭。',
    ],
    ['zh', 'The workers repaired the bridge.', '工人修好了桥，⟦运输成本同比减少了2.1%⟧。'],
    ['zh', 'The school closed in May.', '⟦议会否决了教师们提出的预算方案⟧，学校于五月关闭。'],
    ['zh', 'She opened the window.', '她打开了窗户，⟦说这是一个“非常糟糕的冬天”⟧。'],
  ])('%s: %s %s', (source, en, zh) => {
    const plain = (marked) => marked.replace(/[⟦⟧]/g, '');
    const omission = warningsOf(plain(en), plain(zh), { source }).find(({ code }) => code === 'omission');
    expect(omission.text).toBe(/⟦(.*)⟧/.exec(en + zh)[1]);
  });
});

test('a finding that was accepted under a narrower range stays accepted', () => {
  const [en, zh] = ['The box weighs 80 kg.', '箱子重 81 千克。'];
  const notes = { accepted: [{ code: 'number', text: '81 千', en, zh }] };
  expect(warningsOf(en, zh, { source: 'en', notes })).toEqual([]);
});

test.each([
  ['en', 'So it is.', '昨天的会议开得很长。', 'the two sides do not seem to say the same.'],
  ['zh', 'The cat sleeps.', '那是他的。', 'the two sides do not seem to say the same.'],
  ['en', 'OK.', '你们明天都得去上班。', 'the translation is much longer.'],
  ['en', 'The cat sleeps.', '那是他的。', 'the translation renders 0 of 2 content words.'],
])('drift counts words only where there are some: %s %s %s', (source, en, zh, reason) => {
  expect(warningsOf(en, zh, { source }).map(({ message }) => message)).toEqual([
    `The meaning may have drifted: ${reason}`,
  ]);
});

test('an idiom is quoted in the script of the text', () => {
  const { findings } = analyse('You are gilding the lily.', '你這是畫蛇添足。', { source: 'en' });
  expect(findings.map(({ message }) => message)).toEqual(['A free translation, with the idiom 畫蛇添足.']);
});

test('a hint offers the commonest senses', () => {
  const { findings } = analyse('The child has a cough and a fever.', '孩子咳嗽。', {
    source: 'en',
    sensitivity: 'strict',
    rules: { omission: 'off', 'free-translation': 'off' },
  });
  expect(findings.find(({ text }) => text === 'fever').message).toMatch(/发烧/);
});
