import { describe, expect, test } from 'vitest';
import { unmark } from '../helpers';
import { serverOn } from './server';

const MARKDOWN = {
  capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } },
  initializationOptions: { commandLinks: true },
};

/** The hover on the ⟦marked⟧ word of each pair. One server answers for them all. */
async function hoversOn(pairs, { files = {}, ...options } = {}) {
  const texts = pairs.flatMap(([en, zh], at) => [
    [`${at}.en`, en],
    [`${at}.zh`, zh],
  ]);
  const plain = Object.fromEntries(texts.map(([name, text]) => [name, unmark(text).text]));
  const { open, hover } = await serverOn({ ...plain, ...files }, options);
  const hovers = [];
  for (const [name, text] of texts.filter(([, each]) => each.includes('⟦'))) {
    open(name);
    hovers.push(await hover(name, text));
  }
  return hovers;
}

/** Each row is a pair, what its hover says, and what it must not say. */
async function expectHovers(rows, options = {}) {
  const hovers = await hoversOn(rows, options);
  rows.forEach(([, , wanted, unwanted], at) => {
    expect.soft(hovers[at]).toMatch(wanted);
    if (unwanted) expect.soft(hovers[at]).not.toMatch(unwanted);
  });
}

describe('an English word', () => {
  test('has its senses by part of speech, with the one in use marked', () =>
    expectHovers([
      ['The pump is ⟦running⟧.', '水泵正在运行。', /^run v\. .*【运行】.*跑/m, /一连|续续/],
      ['She ⟦invited⟧ us to dinner.', '她邀请我们吃晚饭。', /^invite v\. 【邀请】/m, /将|讨/],
      ['The ⟦trial⟧ of the drug failed.', '这种药的试验失败了。', /^trial n\. .*【试验】.*审判/m],
      ['The child has a ⟦fever⟧.', '孩子发烧了。', /^fever n\. (?=.*【发烧】)(?=.*发热)/m],
      ['Please ⟦book⟧ a room.', '请预订一个房间。', /^book v\. .*【预订】.*\nbook n\. 书/m],
      ['She speaks ⟦English⟧.', '她说英语。', /^English n\. 【英语】/m, /^english/m],
      ['⟦Rice⟧ grows here.', '这里种水稻。', /^rice n\./m],
      ['He ⟦gave⟧ up the plan.', '他放弃了这个计划。', /^give up 【放弃】/m],
    ]));

  test('has only its senses while its sentence still stands as a copy', () =>
    expectHovers([
      [
        'The ⟦pump⟧ is very loud.',
        'The pump is very loud.',
        /^pump — not yet translated\s+pump n\. .*泵/,
        /Link|→/,
      ],
    ]));

  test('keeps a rare part of speech for when it is the one in use', () =>
    expectHovers([
      ['The ⟦law⟧ is clear.', '法律很明确。', /^law n\. 【法律】/m, /law v\./],
      ['The man ⟦who⟧ called has left.', '打电话的人已经走了。', /^who pron\./m, /世界卫生组织/],
      ['The ⟦WHO⟧ gave a warning.', '世界卫生组织发出了警告。', /【世界卫生组织】/],
      ['Two ⟦men⟧ came.', '来了两个男人。', /^man n\. 【男人】/m, /^men n\.|手册/m],
    ]));

  test('has a sense under its own part of speech', () =>
    expectHovers([
      ['The duckling still has its ⟦down⟧.', '小鸭子身上还有绒毛。', /^down n\. .*【绒毛】/m, /prep\..*绒毛/],
      [
        'The ⟦light⟧ was too weak for reading.',
        '光线太弱，没法看书。',
        /^light n\. .*【光线】/m,
        /adj\..*光线/,
      ],
      ['He is ⟦still⟧ asleep.', '他依然在睡觉。', /^still adv\. .*【依然】/m, /n\..*依然/],
      ['She never gave up her ⟦dreams⟧.', '她从未放弃自己的梦想。', /^dream n\. .*【梦想】/m],
    ]));

  test('marks a sense as near only where the meanings are, not for one shared character', () =>
    expectHovers([
      ['The ⟦trial⟧ of the drug failed.', '这种药的实验失败了。', /≈试验/],
      ['The ⟦funding⟧ came from two banks.', '投资来自两家银行。', /^funding → 投资/, /≈/],
      ['The ⟦benefit⟧ of the drug is small.', '这种药的效果很小。', /^benefit → 效果/, /≈/],
    ]));

  test('is not taken for a name, nor a name for a word', () =>
    expectHovers([
      ['The council ⟦grants⟧ few permits.', '议会很少发许可证。', /^grant v\./m, /Grant|格兰特/],
      ['The ⟦bells⟧ rang at noon.', '中午钟响了。', /^bell n\./m, /Bell|贝尔/],
      ['She ⟦led⟧ the team.', '她带领这支队伍。', /^lead v\./m, /LED|二极管/],
      ['I met ⟦Bob⟧ at the station.', '我在车站遇到了鲍勃。', /^Bob → 鲍勃/, /短发/],
    ]));

  test('shows its lemma where its own entry is thin', () =>
    expectHovers([
      ['We saw a show ⟦featuring⟧ two clowns.', '我们看了两个小丑的表演。', /^feature .*特色/m],
      ['We need a ⟦better⟧ plan.', '我们需要更好的计划。', /^good adj\./m],
    ]));

  test('has a less common sense where it is in use, and no stale one otherwise', () =>
    expectHovers([
      [
        'Sweat helps the ⟦regulation⟧ of heat.',
        '出汗有助于热量的调节。',
        /1\.00[^]*^regulation n\. .*【调节】/m,
      ],
      ['It was a ⟦display⟧ of wealth.', '这是对财富的炫耀。', /1\.00[^]*^display n\. .*【炫耀】/m],
      ['The ⟦fee⟧ is high.', '费用很高。', /【费用】/, /封地/],
      ['We have ⟦enough⟧ water.', '我们有足够的水。', /【足够】/, /不够/],
    ]));

  test('has its senses in the script of the text', () =>
    expectHovers([
      ['Her ⟦hair⟧ is long.', '她的頭髮很長。', /^hair n\. 【頭髮】/m],
      ['They had no time.\nThe ⟦station⟧ is near.', '他們沒有時間。\n车站很近。', /^station n\. 【车站】/m],
    ]));
});

describe('a Chinese word', () => {
  test('has the reading and the sense that are meant', () =>
    expectHovers([
      ['The first row is empty.', '第一⟦行⟧是空的。', /háng[^]*【row】/],
      ['The bank raised its rates.', '该⟦行⟧提高了利率。', /gāi háng/, /to walk/],
      ['I like my work.', '我喜欢我的⟦工作⟧。', /【work】/],
      ['They work at night.', '他们在夜里⟦工作⟧。', /【to work】/],
      ['The news is good.', '这个⟦消息⟧很好。', /^消息 xiāo xi /],
      ['Press Enter to execute the current command.', '按下回车键会⟦执行⟧当前的命令。', /^执行 zhí xíng /],
      ['This is what we have.', '这就是我们⟦得到⟧的。', /^得到 dé dào /],
      ['Two years passed.', '过了⟦二⟧年。', /【two】/, /stupid/],
      ['There were tears in her eyes.', '她的眼睛⟦里⟧有泪水。', /inside/],
      [
        'He closed the door.',
        '他⟦把⟧门关上了。',
        /^把 \(puts the object before the verb\).*\n门 .*【door】/m,
        /urinate|goalkeeper/,
      ],
      ['The plan is based on facts.', '这个计划⟦基于⟧事实。', /on the basis of/, /【base】/],
      ['Prices will pick up soon.', '价格很快会⟦上升⟧。', /to rise/, /【up】|Phrase: 上升 →/],
    ]));

  test('is not glossed by character within a name, and counts where it follows a number', () =>
    expectHovers([
      ['Yesterday Siminov bought a house.', '昨天⟦西⟧米诺夫买了一栋房子。', /Siminov/, /west/],
      ['The actor thanked us.', '演员⟦斯通⟧感谢了我们。', /^斯通/, /Slovakia|to go through/],
      ['This study is new.', '⟦这项⟧研究是新的。', /^项 classifier/m],
    ]));

  test('is shown in its English context as that is spaced', () =>
    expectHovers([['The teacher’s book is red.', '老师⟦的⟧书是红的。', /The teacher【’s】 book/]]));
});

test('a phrase is shown only where both sides are whole', () =>
  expectHovers([
    [
      'For a ⟦long⟧ time, farmers here have grown tea.',
      '长期以来，这里的农民一直种茶。',
      /^long/,
      /Phrase: (?:For )?a long →/,
    ],
    [
      'Last year ⟦she⟧ built a small boat for her son.',
      '去年她造了一条小船给儿子。',
      /^she/,
      /Phrase: she built →/,
    ],
    [
      'We met ⟦President⟧ Maria Lopez in the garden.',
      '我们在花园里见到了总统玛丽亚·洛佩斯。',
      /^President/,
      /President Maria →/,
    ],
    [
      'Yesterday the ⟦old⟧ lady bought some fish.',
      '昨天老妇人买了一些鱼。',
      /Phrase: (?:the )?old lady → 老妇人/,
    ],
  ]));

test('the similarity is always shown, and with it what else a link rests on', () =>
  expectHovers(
    [
      ['⟦Mizrachi⟧ opened the door.', '米兹拉奇打开了门。', /dictionary similarity 0\.00 · by sound$/m],
      ['It cost ⟦50,000⟧ yuan.', '花了5万元。', /dictionary similarity 0\.\d\d · the same number$/m],
      ['Install ⟦Zorbix⟧ first.', '请先安装 Zorbix。', /dictionary similarity 0\.00 · the same spelling$/m],
      ['She bought a ⟦florp⟧ yesterday.', '她昨天买了一个水壶。', /similarity 0\.00 · by context$/m],
      ['The ⟦widget⟧ is broken.', '魔方坏了。', /^Linked by the glossary · dictionary similarity 0\.00$/m],
      [
        'The ⟦cat⟧ sleeps.',
        '猫在睡觉。',
        /^Link 0\.\d\d · dictionary similarity 1\.00$/m,
        /class similarity/,
      ],
    ],
    { files: { 'glossary.tsv': 'widget\t魔方\n' }, settings: { glossary: 'glossary.tsv' } },
  ));

test.each(['job #12', '100% done', 'a%20b (1)'])(
  'a link in folder "%s" names its file whether the query is decoded once or twice',
  async (folder) => {
    const [en, zh] = [`${folder}/a.en`, `${folder}/a.zh`];
    const server = await serverOn({ [en]: 'The cat sleeps.', [zh]: '猫在睡觉。' }, { initialize: MARKDOWN });
    server.open(en);
    const [, query] = /\(command:duizhao\.goToCounterpart\?([^)]*)\)/.exec(await server.hover(en, 'cat'));
    const once = decodeURIComponent(query);
    const { uri } = server.locationOf(en, 'cat');
    expect([once, decodeURIComponent(once)].map((json) => JSON.parse(json)[0].uri)).toEqual([uri, uri]);
  },
);
