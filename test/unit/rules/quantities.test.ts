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
