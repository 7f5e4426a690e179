import { faulty, silent } from './cases';

silent(`
  Rents rose while wages fell. | 工资下降，而房租上涨。
  Wash your hands before you eat. | 洗手之后再吃饭。
  He bought the car from his uncle. | 他叔叔把车卖给了他。
  The test was not easy. | 考试很难。
  Tom is taller than his brother. | 弟弟比汤姆矮。
  She lent me a ladder. | 我向她借了一把梯子。
  Keep the door closed. | 不要开门。
  The buyer pays the freight. | 运费由买方支付。
  Visitors must wear a helmet. | 访客必须戴头盔。
  Visitors may take photographs. | 访客可以拍照。
  You need not bring a towel. | 你不必带毛巾。
  You may enter only with a ticket. | 你必须有票才能进入。
  The team lost to the visitors. | 客队战胜了这支球队。
  He left three days ago. | 他三天前走了。
  Imports and exports both grew. | 进出口都有增长。
  It may rain tomorrow. | 明天可能会下雨。
`);

faulty(
  'opposite',
  `
  Rents rose sharply last year. | 去年房租大幅⟦下降⟧。
  Profits ⟦fell⟧ in the spring. | 春季利润增长了。
  Take the tablet before meals. | 请在⟦饭后⟧服药。
  The buyer pays the freight. | ⟦卖方⟧支付运费。
  Turn left at the bridge. | 在桥边⟦向右转⟧。
  Open the valve slowly. | 慢慢⟦关闭⟧阀门。
  The ⟦minimum⟧ load is shown on the label. | 最大负载标在标签上。
  The court accepted the appeal. | 法院⟦驳回⟧了上诉。
  The country ⟦imports⟧ most of its wheat. | 该国的小麦大部分用于出口。
  The soup was very ⟦cold⟧. | 汤很烫。
  The new law is ⟦simple⟧ and clear. | 新法律复杂而明确。
  Visitors must wear a helmet. | 访客⟦可以⟧戴头盔。
  The tenant may repair the roof. | 承租人⟦必须⟧修理屋顶。
  You must not bring a towel. | 你⟦不必⟧带毛巾。
  Rents rose while wages fell. | 房租⟦下降⟧，而工资上涨。
`,
);

silent(`
  The dollar weakened against the yuan. | 人民币对美元走强。
`);

faulty(
  'opposite',
  `
  The Licensee may terminate this Agreement. | 被许可方⟦必须⟧终止本协议。
  You must not stop the treatment. | 您⟦不必⟧停止治疗。
  Exports rose sharply in March. | 三月份⟦进口⟧大幅上升。
`,
);

silent(`
  The meeting began at nine and the speeches ran until noon. | 会议九点开始，发言到中午才结束。
  Stop the engine before you start refuelling. | 开始加油前请关闭发动机。
`);

faulty(
  'opposite',
  `
  He is unemployed. | 他⟦有工作⟧。
  He has a job. | 他⟦失业⟧了。
  You should take it after meals. | 应在⟦饭前⟧服用。
  The tenant may sublet the flat. | 租户⟦必须⟧转租公寓。
  The licensee must not copy the software. | 被许可方⟦无需⟧复制软件。
  The window was left open. | 窗户⟦关着⟧。
  Prices rose sharply in March. | 三月份价格大幅⟦下跌⟧。
`,
);

silent('The Buyer may inspect the factory. | 買方得查驗工廠。');

faulty(
  'opposite',
  `
  Single sign-on is disabled by default. | 单点登录默认处于⟦开启⟧状态。
  Increase the timeout if your network is slow. | 如果网速较慢，请⟦缩短⟧超时时间。
  The Seller ⟦may⟧ supply the Buyer with pumps. | 賣方應向買方供應泵浦。
  The Buyer ⟦shall⟧ inspect the factory. | 買方得查驗工廠。
`,
);

silent(`
  The default gives a symmetric distribution. | 默认值给出对称分布。
  A crane deposits the dome on the tower. | 起重机将圆顶放置在塔上。
  The car rides in the countryside. | 汽车在乡村行驶。
  Empty lines at the beginning and end are removed. | 首尾的空白行会被移除。
  It gives the result of the last query. | 它给出上一次查询的结果。
`);

faulty(
  'opposite',
  `
  The ⟦closing⟧ ceremony was held in the park. | 开幕式在公园举行。
  The firm makes ⟦big⟧ boats. | 这家公司制造小型船只。
  The garden was ⟦carelessly⟧ designed. | 花园是精心设计的。
  The teacher praised the boy. | 老师⟦批评⟧了那个男孩。
  The patient has mild symptoms. | 病人有⟦严重⟧症状。
  It breaks international law and the rules of ⟦national⟧ trade. | 这违反国际法和国际贸易规则。
`,
);

silent(`
  The menus are not the same in every country. | 不同国家的菜单并不一样。
  We need both long- and short-term plans. | 我们需要长期和短期的计划。
  Guests should be allowed to park here. | 应允许客人在此停车。
  You can deactivate the card at any time. | 您可以随时取消激活该卡。
  Sales will be much smaller this year. | 今年的销量将大幅缩水。
`);
