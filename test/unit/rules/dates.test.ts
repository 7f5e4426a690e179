import { expect, test } from 'vitest';
import { warningsOf } from '../../helpers';
import { faulty, silent } from './cases';

silent(`
  The lease ends on 4 March 2027. | 租约于2027年3月4日到期。
  The lease ends on 03/04/2027. | 租约于2027年3月4日到期。
  The lease ends on 25/12/2027. | 租约于2027年12月25日到期。
  The lease ends on 2027-03-04. | 租约于二〇二七年三月四日到期。
  The act was amended in 2015. | 本法於民國104年修正。
  The act was amended on May 6, 2020. | 本法於中華民國一百零九年五月六日修正。
  The bridge was built in the 1700s. | 这座桥建于18世纪。
  The bridge was built in the nineteenth century. | 这座桥建于19世纪。
  The band was popular in the nineties. | 这支乐队在上世纪九十年代很受欢迎。
  Profits fell in Q3. | 第三季度利润下降。
  The shop closes at 9:30 p.m. | 商店晚上九点半关门。
  The train leaves at a quarter to six. | 火车五点四十五分开。
  The course lasts 18 months. | 课程持续一年半。
  The film runs for 90 minutes. | 电影时长一个半小时。
  Reply within a fortnight. | 请在两周内答复。
  The power was off for 48 hours. | 停电两天。
`);

faulty(
  'number',
  `
  The lease ends on 4 March 2027. | 租约于2027年⟦4月3日⟧到期。
  The lease ends on ⟦June 11⟧. | 租约于11月6日到期。
  The lease ends on 25/12/2027. | 租约于2027年12月⟦26⟧日到期。
  The act was amended in ⟦2014⟧. | 本法於民國104年修正。
  The act was amended in ⟦104⟧. | 本法於民國104年修正。
  The bridge was built in the 1700s. | 这座桥建于⟦17⟧世纪。
  The band was popular in the 1980s. | 这支乐队在⟦19世纪80年代⟧很受欢迎。
  Profits fell in Q3. | ⟦第二季度⟧利润下降。
  Profits fell in the ⟦first quarter⟧. | 第四季度利润下降。
  The shop closes at 9 p.m. | 商店⟦上午9点⟧关门。
  The flight lands at ⟦6:15 a.m.⟧ | 航班18:15降落。
  The course lasts six weeks. | 课程持续⟦六个月⟧。
  Reply within ⟦30 hours⟧. | 请在30天内答复。
  Reply within 10 working days. | 请在⟦10个月⟧内答复。
  The temple dates from 200 BC. | 这座寺庙建于⟦公元⟧200年。
`,
);

test.each([
  ['It was signed in 2023.', '於民國113年簽訂。', 'The source says 2023; the translation says 民國113年.'],
  [
    'It was built in the 19th century.',
    '它建于18世纪。',
    'The source says 19th century; the translation says 18世纪.',
  ],
])('a message quotes the whole date: %s %s', (en, zh, words) => {
  expect(warningsOf(en, zh, { source: 'en' }).map(({ message }) => message)).toEqual([words]);
});

silent(`
  She was born in the late 1980s. | 她是八十年代末出生的。
  The lease ends on 30 June 2026. | 租約於民國115年6月30日到期。
  The rate rises on the one hundred and eightieth day. | 费率在第一百八十日提高。
`);

faulty(
  'number',
  `
  The shop opens at 10:00am. | 商店⟦上午12点⟧开门。
  The treaty was signed in the 18th century. | 条约签订于⟦19⟧世纪。
  She was born in the 1980s. | 她出生于⟦90年代⟧。
  The deadline is 5 p.m. on Friday. | 截止时间是周五⟦上午5点⟧。
  The lease ends on 30 June 2026. | 租约于2026年⟦7⟧月30日到期。
  The lease ends on 30 June 2026. | 租約於民國⟦114⟧年6月30日到期。
  The fair opens on July 5, and closes the next day. | 展会⟦6⟧月5日开幕，6日闭幕。
  The jet crashed at 9:30 (UTC 0230) in the evening. | 飞机于⟦上午9:30⟧（UTC 0230）坠毁。
  The fair opens on ⟦Febuary⟧ 3. | 展会2月3日开幕。
`,
);

silent(
  'Our helpline is open Monday to Friday from 8:30 a.m. to 6 p.m. | 諮詢專線服務時間為週一至週五上午8時30分至下午6時。',
);

silent('The songs date from the 70s and 80s. | 这些歌曲出自7、80年代。');

silent(`
  The ferry leaves at nine. | 渡轮九点出发。
  She started school at five. | 她五岁开始上学。
  We eat at seven every evening. | 我们每天晚上七点吃饭。
`);

faulty(
  'number',
  `
  The ferry leaves at nine. | 渡轮⟦十点⟧出发。
  He woke at four o'clock. | 他⟦六点⟧醒来。
`,
);
