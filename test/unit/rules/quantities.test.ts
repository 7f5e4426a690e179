import { expect, test } from 'vitest';
import { warningsOf } from '../../helpers';
import { faulty, mended, rows, silent } from './cases';

silent(`
  Dissolve 500 mg of the powder in water. | 将0.5克粉末溶于水中。
  She bought one kilogram of pears. | 她买了两斤梨。
  The farm covers 20 hectares. | 农场占地300亩。
  The village is 5 kilometres from the river. | 村子离河边十里。
  The wall is 10 feet (3 metres) high. | 这堵墙高3米。
  The oven must reach 350°F. | 烤箱必须达到177摄氏度。
  The deal is worth $2 million. | 这笔交易价值200万美元（约合1400万元人民币）。
  The rate rose by two percentage points. | 利率上升了两个百分点。
  The bank cut the rate by 25 basis points. | 银行将利率下调了0.25个百分点。
  Output has quadrupled since then. | 此后产量翻了两番。
  Members get 15% off. | 会员享受八五折。
  Sales rose to 900 units. | 销量增至900台。
  No more than 12 people may enter. | 最多12人可以进入。
  The car cost 168,000 yuan. | 这辆车花了16万8。
  The city has 25 million residents. | 这座城市有2 500 万居民。
  It was minus 12 degrees that night. | 那天夜里零下12度。
  The farm has 40 cows and 90 sheep. | 农场有90只羊和40头牛。
`);

faulty(
  'number',
  `
  Give the child 20 mg every morning. | 每天早上给孩子服用⟦20克⟧。
  The ticket costs 80 dollars. | 票价是⟦80元人民币⟧。
  The ticket costs ⟦80 euros⟧. | 票价是80英镑。
  The pig weighs ⟦200 kilograms⟧. | 这头猪重200斤。
  They planted ⟦50 acres⟧ of rice. | 他们种了50亩水稻。
  The lake is 30 miles away. | 湖离这里⟦30公里⟧。
  Unemployment fell by 3 percentage points. | 失业率下降了⟦3%⟧。
  Output has ⟦doubled⟧ since then. | 此后产量翻了两番。
  Everything is ⟦70%⟧ off. | 全部商品打七折。
  Sales rose by 900 units. | 销量⟦增加到900⟧台。
  At least 12 people were hurt. | ⟦最多12⟧人受伤。
  Children ⟦over six⟧ travel free. | 六岁以下的儿童免费乘车。
  The box holds three lamps. | 箱子里装着⟦四⟧盏灯。
  It was -12°C that night. | 那天夜里气温是⟦12摄氏度⟧。
  The farm has 40 cows and 90 sheep. | 农场有⟦90⟧头牛和40只羊。
  Bake it for 20 to 25 minutes. | 烤20到⟦35⟧分钟。
`,
);

silent(`
  The rate eased to 2.1% in 2020 from 2.9% in 2019. | 利率由2019年的2.9%降至2020年的2.1%。
  Almost 9 million people came. | 来了893万人。
  Groups of three or more pay extra. | 超过两人的团体需额外付费。
  The gap is about .05 seconds. | 间隔约为0.05秒。
  We lost the match 3-1. | 我们1:3输掉了比赛。
`);

test('a message gives both values with their units', () => {
  expect(warningsOf('Give 5 mg every morning.', '每天早上给药5 克。', { source: 'en' })[0].message).toBe(
    'The source says 5 mg; the translation says 5 克.',
  );
});

test.each(
  rows(`
  en | Give 5 mg every morning. | 每天早上给药5克。 | 每天早上给药5毫克。
  en | The road is 8 miles long. | 這條路長8公里。 | 這條路長8英里。
  en | The fee is 30 euros. | 费用是30美元。 | 费用是30欧元。
  zh | Give 5 g every morning. | 每天早上给药5毫克。 | Give 5 mg every morning.
  en | The fee is 30 dollars. | 费用是30欧元。 | 费用是30欧元。
  `),
)('a unit is mended where it is certain, from %s: %s %s', (source, en, zh, right) => {
  expect(warningsOf(en, zh, { source })).toHaveLength(1);
  expect(mended('number', en, zh, { source })).toBe(right);
});

faulty(
  'number',
  `
  The lake is 16 km (10 miles) long. | 这个湖长16公里（⟦11⟧英里）。
`,
);

silent(`
  The tour lasts five days and four nights. | 行程为五天四夜。
  Revenue fell 12% to $4.2 billion. | 收入下降12%，至42亿美元。
  The loan is for 18 months. | 贷款期限为一年半。
  Take two tablets three times a day. | 每日三次，每次两片。
  Heat the oven to 350°F. | 将烤箱预热至175°C。
  The farm covers 200 acres. | 农场占地约1200亩。
  Pay within a fortnight. | 请在两周内付款。
  It costs NT$500. | 價格為新台幣500元。
  A quarter of the staff resigned. | 25%的员工辞职了。
  A fine of between sixty thousand and three hundred thousand dollars applies. | 处六万美元以上三十万美元以下罚款。
  He was fined under Clause 12.3 of the Act. | 他依本法第十二条第三项被罚款。
  The term is at least six months. | 期限为六月以上。
`);

faulty(
  'number',
  `
  Patients with type 1 diabetes need insulin. | ⟦2⟧型糖尿病患者需要胰岛素。
  The army sent 6 battalions to the border. | 陆军向边境派出了⟦8⟧个营。
  Applicants must have at least 5 years of experience. | 申请人必须有⟦5年⟧经验。
  The dose must not exceed 4 g a day. | 每日剂量须为⟦4克⟧。
  The package includes 3 nights in a hotel. | 套餐包含酒店住宿⟦4⟧晚。
  He finished 13th in the race. | 他在比赛中获得第⟦十一⟧名。
  Revenue fell 12% to $4.2 billion. | 收入下降12%，至⟦4.2亿⟧美元。
  The rate was cut by 50 basis points. | 利率下调了⟦50个百分点⟧。
  The loan is for 18 months. | 贷款期限为⟦18年⟧。
  Take one tablet every 8 hours. | 每⟦8天⟧服用一片。
  Store below 25°C. | 请在⟦25°C以上⟧保存。
  Heat the oven to 350°F. | 将烤箱预热至⟦350°C⟧。
  The farm covers 200 acres. | 农场占地⟦200亩⟧。
  The village is 30 miles away. | 村子在⟦30里⟧外。
  Prices are 30% off. | 价格打⟦三折⟧。
  Output doubled. | 产量增长了⟦两倍⟧。
  Output fell by a third. | 产量⟦下降到三分之一⟧。
  Pay within 30 working days. | 请在⟦30个自然日⟧内付款。
  Pay within 14 days. | 请在⟦14周⟧内付款。
  It costs HK$500. | 价格为⟦500美元⟧。
  It costs £40. | 价格为⟦40欧元⟧。
  The file is 20 MB. | 文件大小为⟦20 GB⟧。
  Use a 220 V supply. | 使用⟦220瓦⟧电源。
  Half of the staff resigned. | ⟦三分之一⟧的员工辞职了。
  Between 20 and 30 people came. | 来了20到⟦40⟧人。
  One in five adults smokes. | ⟦五分之二⟧的成年人吸烟。
`,
);

faulty('number', 'Add 1/2 teaspoon of salt. | 加入⟦1/2汤匙⟧盐。');

silent(`
  The warranty period is eighteen months. | 保固期間為一年六個月。
  The warranty period is one year and six months. | 保固期間為一年六個月。
  The film lasts 1 hour 30 minutes. | 影片时长90分钟。
  He is 5 feet 6 inches tall. | 他身高168厘米。
  The total price is NT$3.6 million. | 總價為新臺幣參佰陸拾萬元整。
`);

faulty(
  'number',
  `
  The warranty period is ⟦six⟧ months. | 保固期間為一年六個月。
  The total price is ⟦US$3.6 million⟧. | 總價為新臺幣參佰陸拾萬元整。
  The Seller shall pay ⟦1%⟧ of the price for each day of delay. | 賣方每逾一日應按合約總價千分之一支付違約金。
`,
);

// Laws, manuals and papers.
silent(`
  A notice under Paragraph 2 has the same effect. | 依第二項所為之通知，有同一之效力。
  Anyone who violates Section 3 of Article 16 shall be fined. | 違反第十六條第三項規定者，處罰鍰。
  This is punished under Article 13.1. | 此行為依第十三條第一項處罰。
  The court may reduce the fines in Articles 44 and 45 if the harm is slight. | 損害輕微者，法院得減輕前二條之罰鍰。
  The board has not less than three nor more than five members. | 董事會置董事三人至五人。
  If there is no principal, the school shall find one in three months. | 無校長時，學校應於三個月內遴聘。
  Of this, 8.24% is allocated to the towns. | 其中百分之八點二四分配鄉鎮。
  The forest absorbs 1.5 gigatons of carbon. | 森林吸收15亿吨碳。
  The genome has 32 kilobases. | 基因组有3.2万个碱基。
  The lake formed around 13,000 BP. | 该湖形成于距今约13000年。
  The sample is rich in oxygen 18. | 样品富含氧-18。
  He played in Super Bowl XXXIII. | 他参加了第33届超级碗。
  The team won by 6½ points. | 该队以6.5分获胜。
  The sheet is 29¾ inches long. | 这张纸长29又3/4英寸。
  They wasted billions of pounds. | 他们浪费了几十亿英镑。
  The loss is $300+ billion. | 损失达3000多亿美元。
  The coat is 100 percent wool. | 这件外套是纯羊毛的。
  The constants JANUARY and DECEMBER are exported. | 常量 JANUARY 和 DECEMBER 会被导出。
`);

faulty(
  'number',
  `
  The forest absorbs 1.5 gigatons of carbon. | 森林吸收⟦1.5亿⟧吨碳。
  Anyone who violates Section 3 of Article 16 shall be fined. | 違反第十六條第⟦四⟧項規定者，處罰鍰。
  The team won by 6½ points. | 该队以⟦7.5⟧分获胜。
`,
);

silent(`
  The repair costs 20,000 to 100,000 yuan. | 修理要花二到十万元。
  The lease runs for 3 years and 4 months. | 租期为3年零4个月。
  The song was popular in the 1960s and 1970s. | 这首歌流行于上世纪60、70年代。
  The firm has published its semi-annual report for 2019. | 公司已发布2019年半年报。
  We answer calls 24 hours a day, seven days a week. | 我们每周7天、每天24小时接听电话。
  The tank holds 30 m? of water. | 水箱可装30立方米的水。
`);

faulty('number', 'The tank holds 30-⟦40 m2⟧ of water. | 水箱可装30-40立方米的水。');
