import { describe, expect, test } from 'vitest';
import { acceptanceOf } from '../../../server/src/analysis/acceptance';
import { LivePair } from '../../../server/src/analysis/livePair';
import { riskiestBeads, risksOf } from '../../../server/src/analysis/risks';
import { finish } from '../../../server/src/text/work';
import { analyse, engine, inputOf, warningsOf } from '../../helpers';
import { faulty, rows, silent } from './cases';

silent(`
  The committee met on Monday and approved the new budget. | 委员会周一开会，通过了新预算。
  He kicked the bucket last winter. | 他去年冬天去世了。
  It was raining cats and dogs when we left. | 我们出发时正下着倾盆大雨。
  The IMF cut its forecast for the region. | 国际货币基金组织下调了对该地区的预测。
  The payments are smaller than those under the CARES Act. | 这些款项少于《冠状病毒援助、救济和经济安全法案》(CARES Act) 规定的款项。
  The wind farm supplies the whole island. | 这座风力电站为全岛供电。
  The rules amended on May 3, 2012 take effect today. | 中華民國一百零一年五月三日修正之規則，自今日施行。
  The museum bought the painting, and the museum will show the painting in May. | 博物馆买下了这幅画，并将于五月展出。
  She made up her mind to sell the farm. | 她下定决心卖掉农场。
  Prices went through the roof after the storm. | 风暴过后，物价飞涨。
  Please keep me posted on the repairs. | 维修有进展请随时告诉我。
  The kids were worn out after the long hike. | 走了那么远的山路，孩子们都累坏了。
  The tenant shall return the keys when the lease ends. | 租約屆滿時，承租人應返還鑰匙。
`);

faulty(
  'addition',
  `
  The nurse checked the patient's temperature. | 护士给病人量了体温，⟦然后把窗户打开让房间通风⟧。
  The train left the station on time, ⟦and the driver waved to the children on the bridge⟧. | 火车准时驶离车站。
`,
);

test.each(
  rows(`
  The farmer sold his horses, because the drought had ruined the harvest. | 农夫卖掉了他的马。 | because the drought had ruined the harvest
  After the engineers had inspected the bridge, the city reopened the road. | 市政府重新开放了这条路。 | After the engineers had inspected the bridge
  The staff clean the floors of the town library every night. | 员工每晚清洁地板。 | of the town library
  The library lends books to students from other universities. | 图书馆把书借给学生。 | from other universities
`),
)('the whole phrase is underlined: %s', (en, zh, phrase) => {
  expect(warningsOf(en, zh).map(({ code, text }) => [code, text])).toEqual([['omission', phrase]]);
});

describe('a word in the place of another', () => {
  test('is named with the word that it displaces', () => {
    const [finding, ...others] = warningsOf('The cat sat on the mat.', '狗坐在垫子上。');
    expect(others).toEqual([]);
    expect(finding).toMatchObject({
      code: 'mistranslation',
      text: '狗',
      otherText: 'cat',
      message: '狗 (dog) stands where the source has cat.',
    });
  });

  faulty(
    'mistranslation',
    `
    She poured the milk into a glass. | 她把⟦汽油⟧倒进杯子里。
    My father repaired the ⟦piano⟧ yesterday. | 我父亲昨天修好了自行车。
    The doctor examined his knee. | 医生检查了他的⟦耳朵⟧。
  `,
  );
});

describe('what has moved', () => {
  const EN = [
    'The ferry leaves the harbour at seven.',
    'Passengers must show a ticket at the gate.',
    'Bicycles are stored on the lower deck.',
    'Hot drinks are sold near the stairs.',
    'Dogs must stay on a lead.',
    'Smoking is allowed only outside.',
    'The crossing takes two hours.',
  ];
  const ZH = [
    '渡轮七点离港。',
    '乘客必须在入口出示船票。',
    '自行车存放在下层甲板。',
    '楼梯附近出售热饮。',
    '狗必须拴好牵引绳。',
    '只能在室外吸烟。',
    '航程需要两个小时。',
  ];
  const findingsOf = (en, zh) =>
    analyse(en.join('\n\n'), zh.join('\n\n')).findings.filter(({ severity }) => severity !== 'hint');

  test('a sentence is one piece of information', () => {
    const found = findingsOf(
      EN,
      [0, 2, 3, 4, 5, 1, 6].map((at) => ZH[at]),
    );
    expect(found.map(({ severity, text, message }) => [severity, text, message])).toEqual([
      ['information', EN[1], `“${EN[1]}” has moved: its translation, “${ZH[1]}”, comes later.`],
    ]);
  });

  test('two sentences that have changed places are information, unless line answers to line', () => {
    const exchanged = [0, 5, 2, 3, 4, 1, 6].map((at) => ZH[at]);
    expect(findingsOf(EN, exchanged).map(({ severity, message }) => [severity, message])).toEqual([
      ['information', `“${EN[1]}” has moved: its translation, “${ZH[1]}”, comes later.`],
      ['information', `“${EN[5]}” has moved: its translation, “${ZH[5]}”, comes earlier.`],
    ]);
    const byLine = warningsOf(EN.join('\n'), exchanged.join('\n'), { layout: 'paired' });
    expect(byLine.map(({ text }) => text)).toEqual([ZH[5], ZH[1]]);
  });

  test('another sentence in another place is still an omission and an addition', () => {
    const found = findingsOf(EN, [ZH[0], ZH[2], ZH[3], ZH[4], ZH[5], '船长在驾驶室里吃午饭。', ZH[6]]);
    expect(found.map(({ code, severity }) => `${code} ${severity}`)).toEqual([
      'omission warning',
      'addition warning',
    ]);
  });

  test('a clause that went to the next sentence is not missed', () => {
    const en = [
      'The council closed the old bridge, because the steel cables had rusted.',
      'Drivers now use the tunnel.',
    ];
    const codes = (second) =>
      warningsOf(en.join('\n'), `议会关闭了旧桥。\n${second}`, { layout: 'paired' }).map(({ code }) => code);
    expect(codes('司机现在走隧道。')).toEqual(['omission']);
    expect(codes('由于钢缆已经生锈，司机现在走隧道。')).toEqual([]);
  });

  test('a clause that was reworded on its way there is information on both sides', () => {
    const en =
      'The council closed the old bridge, because the inspectors had found deep cracks in the concrete.\nDrivers now use the tunnel.';
    const severities = (second) =>
      analyse(en, `议会关闭了旧桥。\n${second}，司机现在走隧道。`, { layout: 'paired' }).findings.flatMap(
        ({ code, severity }) => (/omission|addition/.test(code) ? severity : []),
      );
    expect(severities('桥墩上裂缝纵横，专家都说十分危险')).toEqual(['information', 'information']);
    expect(severities('渔民在港口卖新鲜的螃蟹和龙虾')).toEqual(['warning', 'warning']);
  });
});

describe('a noun that has become a pronoun', () => {
  const missed = (first, translation) =>
    analyse(
      `${first}\nThe driver washed the wooden crates in the yard.`,
      `${translation}\n司机在院子里清洗了它们。`,
      {
        layout: 'paired',
      },
    )
      .findings.map(({ text }) => text)
      .join();

  test('is not missed where the text has just named it', () => {
    expect(missed('The wooden crates arrived on Monday.', '木箱周一到了。')).toBe('');
  });

  test('is missed where it is new', () => {
    expect(missed('The ship arrived on Monday.', '船周一到了。')).toContain('crates');
  });
});

test('a lost phrase that only repeats the sentence before is information', () => {
  const severities = (first, translation) =>
    analyse(
      `${first}\nThe staff clean the floors of the town library every night.`,
      `${translation}\n员工每晚清洁地板。`,
      {
        layout: 'paired',
      },
    ).findings.flatMap(({ code, severity }) => (code === 'omission' ? severity : []));
  expect(severities('The town library opens at nine.', '市图书馆九点开门。')).toEqual(['information']);
  expect(severities('The doors open at nine.', '九点开门。')).toEqual(['warning']);
});

test('a short item that leaves out what its lead-in says has not drifted', () => {
  const severities = (en, zh) =>
    analyse(`${en}\n\n1. renew her parking permit.`, `${zh}\n\n一、申请续期。`, { sensitivity: 'strict' })
      .findings.filter(({ severity }) => severity !== 'hint')
      .map(({ severity }) => severity);
  expect(
    severities(
      'The owner may do the following with her parking permit:',
      '车主可就其停车许可证办理下列事项：',
    ),
  ).toEqual(['information']);
  expect(severities('The owner may do the following:', '车主可办理下列事项：')).toEqual(['warning']);
});

test('where the sentences may be paired wrongly, only a sure finding is a warning', () => {
  const severityAt = (confidence, en, zh) => {
    const pair = new LivePair(engine, inputOf(en, zh));
    const alignment = { ...finish(pair.align()), confidences: Float32Array.of(confidence) };
    return finish(pair.check(alignment)).entries.find(({ remark }) => remark.code === 'omission').severity;
  };
  const likely = ['The library lends books to students from other universities.', '图书馆把书借给学生。'];
  const sure = [
    'The farmer sold his horses, because the drought had ruined the harvest.',
    '农夫卖掉了他的马。',
  ];
  expect([severityAt(0.95, ...likely), severityAt(0.5, ...likely), severityAt(0.5, ...sure)]).toEqual([
    'warning',
    'information',
    'warning',
  ]);
});

test('one thing for another is flagged in a free translation too', () => {
  const pairs = rows(`
    The old farmer sold his horse at the market last week. | 上周老农在集市上把牲口脱手了。
    The committee will publish its report before the winter. | 委员会入冬前会给大家一个说法。
    She opened the window and looked at the quiet garden. | 她推开窗，望着外面出神。
    The engineers repaired the bridge after the heavy storm. | 风雨过后，工程师们忙了好一阵。
    The cat sat on the mat. | 狗坐在垫子上。
    The children walked slowly to the school near the river. | 孩子们磨磨蹭蹭地上学去了。
    Our company plans to build a new factory in the north. | 我们公司打算到那边大干一场。
    The doctor told him to rest and to drink more water. | 医生叮嘱他好生调养身子。
    Wear gloves when handling the solution. | 接触溶液时请戴上帽子。
    The train arrived late because of the snow in the mountains. | 天公不作美，火车姗姗来迟。
  `);
  const [en, zh] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join('\n'));
  expect(warningsOf(en, zh, { layout: 'paired' }).map(({ code, text }) => `${code} ${text}`)).toEqual([
    'mistranslation 狗',
    'mistranslation 帽子',
  ]);
});

describe('risk', () => {
  const EN =
    'The baker opened his shop.\nThe farmer sold his horses, because the drought had ruined the harvest.\nThe girl read a book.\nThe soup was hot.';
  const ZH = '面包师开了店门。\n农夫卖掉了他的马。\n女孩读了一本书。\n';

  test('is highest where the fault is, and none where nothing is translated yet', () => {
    const { report } = analyse(EN, ZH, { layout: 'lines' });
    const [first, faulty, third, pending] = risksOf(report);
    expect(faulty).toBeGreaterThan(0.5);
    expect(Math.max(first, third)).toBeLessThan(0.25);
    expect([pending, riskiestBeads(report), riskiestBeads(report, 1)]).toEqual([0, [1], []]);
  });

  test('rises with a doubt about a word', () => {
    const { findings, report } = analyse('The road to the hotel is narrow.', '通往酒店的路很宽。', {
      rules: { opposite: 'information', mistranslation: 'information' },
    });
    expect(findings.map(({ severity }) => severity)).toEqual(['information']);
    expect(risksOf(report)[0]).toBeCloseTo(0.3 + 0.7 * report.reviews[0].risk);
  });

  test('rises with a wrong number, and not with an unclosed quote', () => {
    const riskOf = (zh) => risksOf(analyse('He said, "Bring 12 eggs."', zh).report)[0];
    expect(riskOf('他说：“带21个鸡蛋来。”')).toBeGreaterThan(0.5);
    expect(riskOf('他说：“带12个鸡蛋来。')).toBeLessThan(0.5);
  });
});

test('an acceptance of an omission holds if it was stored with other edges, but not for other words', () => {
  const [en, zh] = [
    'The farmer sold his horses, because the drought had ruined the harvest.',
    '农夫卖掉了他的马。',
  ];
  const { alignment, report } = analyse(en, zh);
  const stored = acceptanceOf(
    alignment,
    report.entries.find(({ remark }) => remark.code === 'omission'),
  );
  const left = (text) => warningsOf(en, zh, { notes: { accepted: [{ ...stored, text }] } }).length;
  expect([left('drought had ruined'), left('The farmer')]).toEqual([0, 1]);
});

test('a translation that drops a clause from every sentence does not pass for a free one', () => {
  const pairs = rows(`
    The farmer sold his horses, because the drought had ruined the harvest. | 农夫卖掉了他的马。
    The nurse opened the window, and then she changed the sheets. | 护士打开了窗户。
    We cancelled the concert, since the singer had lost her voice. | 我们取消了音乐会。
    The boy fed the rabbits, while his sister cleaned the cage. | 男孩喂了兔子。
    The bank raised its fees, although profits had doubled. | 银行提高了收费。
    The pilot landed the plane, and the passengers clapped their hands. | 飞行员让飞机着陆了。
    She bought a new coat, because the winter was very cold. | 她买了一件新外套。
    The museum closes early, so that the guards can check the rooms. | 博物馆提前关门。
    He painted the fence, and his wife planted some tulips. | 他粉刷了栅栏。
    The teacher collected the essays, before the bell rang for lunch. | 老师收了作文。
    The ship left the harbour, although a storm was coming. | 船离开了港口。
    They repaired the roof, because rain was leaking into the kitchen. | 他们修好了屋顶。
  `);
  const [en, zh] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join('\n'));
  expect(warningsOf(en, zh, { layout: 'paired' }).map(({ code }) => code)).toEqual(
    pairs.map(() => 'omission'),
  );
});
