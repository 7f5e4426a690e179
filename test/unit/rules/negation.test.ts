import { faulty, silent } from './cases';

silent(`
  The pump failed to start. | 水泵没能启动。
  Smoking is not allowed in the hall. | 大厅内禁止吸烟。
  Do not enter unless the light is green. | 只有绿灯亮时才能进入。
  The goods are exempt from tax. | 这些货物不用缴税。
  We had to sell the house. | 我们不得不卖掉房子。
  Everyone in the village knows him. | 村里没有人不认识他。
  Surely you know the rules. | 难道你不知道规则吗？
  He nearly fell off the ladder. | 他差点没从梯子上摔下来。
  The room is small. | 房间不大。
  The bill is still unpaid. | 账单尚未支付。
  She left without saying goodbye. | 她没有道别就走了。
  Such mistakes are not uncommon. | 这种错误很常见。
  I don't think he will come. | 我想他不会来。
  The museum did not open until noon. | 博物馆直到中午才开门。
  We will go whether or not it rains. | 不管下不下雨，我们都去。
  She could not help laughing. | 她忍不住笑了。
`);

faulty(
  'negation',
  `
  The pump failed to start. | 水泵⟦启动⟧了。
  ⟦Smoking⟧ is allowed in the hall. | 大厅内禁止吸烟。
  The bill has been ⟦paid⟧. | 账单尚未支付。
  The water is unsafe to drink. | 这水可以⟦安全⟧饮用。
  She left without paying. | 她⟦付⟧了钱就走了。
  We did ⟦not sell⟧ the house. | 我们不得不卖掉房子。
  Nobody in the village knows him. | 村里没有人不⟦认识⟧他。
  He never drinks coffee at night. | 他晚上⟦喝咖啡⟧。
  The warranty covers water damage. | 保修⟦不包括⟧进水损坏。
  The tenant must not keep pets. | 租户必须⟦养⟧宠物。
  The doctor said that the drug is not safe, and that it is cheap. | 医生说这种药很⟦安全⟧，而且很便宜。
  The files cannot be recovered after deletion. | 文件删除后可以⟦恢复⟧。
  There is no evidence of fraud. | 有欺诈的⟦证据⟧。
  The committee has ⟦not approved⟧ the budget for next year. | 委员会已经批准了明年的预算。
  Press the button, but do not open the door. | ⟦不要按按钮⟧，但要打开门。
`,
);

silent(`
  Each type implements the trait. | 每個型別都實作這個特徵。
  I can't undo it. | 我不能撤销它。
  People who cannot buy masks make their own. | 买不到口罩的人自己做口罩。
  Don't you feel better? | 你感觉好些了吗？
  The road is hardly ever closed. | 这条路几乎不会封闭。
`);

silent(`
  Do not use in pregnancy. | 孕妇禁用。
  The file could not be saved. | 文件保存失败。
`);

silent(`
  The flat is not warm, dry or quiet. | 这套公寓不暖和、不干燥、不安静。
  This is the least interesting book on the shelf. | 这是书架上最无趣的书。
`);

silent(`
  The accounts are unaudited. | 这些账目未经审计。
  Tickets are non-refundable. | 門票恕不退還。
  The supplier is not liable for delays. | 供应商对延误概不负责。
  This product is sugar-free. | 本产品不含糖。
  The drug is ineffective in children. | 该药对儿童无效。
  Neither party may assign this contract. | 任何一方均不得转让本合同。
  Unless you object, we will renew the contract. | 如果您不反对，我们将续签合同。
  The result is not impossible. | 这个结果并非不可能。
  These goods are not duty free. | 这些货物不免税。
  It is not unusual for trains to be late. | 火车晚点并不罕见。
  The plan covers surgery but does not cover drugs. | 该计划涵盖手术，但不涵盖药品。
  He lived up to our trust. | 他没有辜负我们的信任。
  China cannot develop without the world. | 中国的发展离不开世界。
  Config varies, code does not. | 配置会变化，代码却完全一致。
  I believe that he is innocent. | 我相信他是无辜的。
  The insured must sign the form. | 被保险人必须在表格上签字。
  It is too dark to play outside. | 天太黑，无法在外面玩。
  The name must not be empty, or contain only spaces. | 名称不能为空，也不能只包含空格。
  No matching file was found. | 未找到匹配的文件。
  Any change of use requires a permit. | 非经许可，不得变更用途。
`);

faulty(
  'negation',
  `
  The accounts are unaudited. | 这些账目已经⟦审计⟧。
  The supplier is not liable for delays. | 供应商对延误⟦负责⟧。
  This product contains no nuts. | 本产品含有⟦坚果⟧。
  This product is sugar-free. | 本产品⟦含糖⟧。
  The test failed to detect the virus. | 检测⟦发现⟧了病毒。
  You may cancel at any time. | 您⟦不得随时取消⟧。
  The drug is ineffective in children. | 该药对儿童⟦有效⟧。
  Never leave the stove unattended. | 可以⟦让⟧炉子无人看管。
  Neither party may assign this contract. | ⟦任何一方⟧均可转让本合同。
  Do not restart the computer while the update is running. | 更新运行时请⟦重启⟧电脑。
  The court found no evidence that he had lied. | 法院发现了他撒谎的⟦证据⟧。
  The result is not impossible. | 这个结果是⟦不可能⟧的。
  His wife was not unhurt. | 他的妻子⟦没有受伤⟧。
  These goods are not duty free. | 这些货物⟦免税⟧。
  Avoid contact with the eyes. | 请⟦接触⟧眼睛。
  The patient has no fever but has a cough. | 患者发烧，但⟦没有咳嗽⟧。
  The plan covers surgery but does not cover drugs. | 该计划⟦不涵盖⟧手术，但涵盖药品。
`,
);

faulty(
  'negation',
  `
  The printer is unavailable. | 打印机⟦可用⟧。
  The licence is irrevocable. | 该许可是可⟦撤销⟧的。
`,
);

silent(`
  Never leave the stove unattended. | 使用炉子时必须有人看管。
  The old lion feared nothing. | 那头老狮子什么都不怕。
  The tax can be direct or indirect. | 这种税可以是直接的，也可以是间接的。
  The report shows the open amount for each invoice of the month. | 报告显示本月每张发票的未清金额。
`);

silent(`
  The price is exclusive of tax. | 價格不含稅。
  Keep out of the sight and reach of children. | 請置於兒童看不到、拿不到的地方。
  He said the price war was far from over. | 他表示，价格战远未结束。
  The company almost went bankrupt in 2008. | 该公司2008年差点没破产。
`);

faulty(
  'negation',
  `
  The company ⟦went bankrupt⟧ in 2008. | 该公司2008年差点没破产。
  Avoid alcohol during treatment. | 治療期間可以⟦飲酒⟧。
`,
);

silent('No one shall be held in prison without a trial. | 任何人不得未经审判而被监禁。');

silent(`
  The alarm sounds unless the door is closed. | 如果门没有关上，警报就会响。
  We will ship on Friday unless you call. | 除非您来电，否则我们将于周五发货。
  If it rains, we will stay at home. | 如果下雨，我们就待在家里。
`);

faulty(
  'negation',
  `
  We will renew the contract unless you object. | ⟦如果⟧您反对，我们将续签合同。
  The match goes ahead ⟦if⟧ it rains. | 除非下雨，比赛照常进行。
`,
);

silent('The phone rang before he had sat down at his desk. | 他还没在桌前坐下，电话就响了。');

faulty(
  'negation',
  'The years after the war were a period of ⟦stability⟧ for the small towns of the north. | 战后的几年对北方的小镇来说是一段不稳定的时期。',
);

silent(`
  The roof protects the old machines in the yard from being soaked by the rain. | 屋顶保护院子里的旧机器不被雨淋湿。
  The old pumps in the basement fail on cold winter nights. | 地下室的旧水泵在寒冷的冬夜会出问题。
  The report was withdrawn because of its inaccurate figures on the harvest. | 报告因其中不正确的收成数字而被撤回。
  With so little fuel left, a safe return may be impossible. | 燃料所剩无几，安全返回的希望可能很渺茫。
`);

silent(`
  Visitors need permission to enter the workshop. | 未经许可，访客不得进入车间。
  Nobody expected so many people to turn up. | 来的人之多，出乎所有人的意料。
  When he started out, the director did not have a penny to his name. | 创业之初，厂长可谓一穷二白。
`);

// The negation is on another word, or in a turn of speech.
silent(`
  Anna didn't look too pleased. | 安娜看起来不太高兴。
  They don't play tennis very well. | 他们打网球打得不太好。
  Don't blame the driver for the delay. | 别为延误责备司机。
  It isn't summer yet. | 夏天尚未来临。
  Neither Anna nor I said that. | 安娜和我都没有那么说。
  We could hear nothing but rain. | 除了雨声我们什么都听不见。
  Are you coming or not? | 你来还是不来？
  Do not wait for a reply which is not needed. | 不要等待不需要的回复。
  The court finds that the plan is not unlawful. | 法院認為計畫未違法。
  The print is too small to be read on the screen. | 字太小，无法在屏幕上阅读。
  Direct use of this function is discouraged. | 不建议直接使用此函数。
  We have run out of sugar. | 我们没糖了。
  The lift doesn't work. | 电梯坏了。
  I would rather walk than drive. | 我更愿意走路，而不是开车。
  The bank extended its Principal Payment Holiday Scheme. | 銀行延長了「還息不還本」計劃。
  It uses satellites as opposed to radar. | 它使用卫星，而不是雷达。
  Staff are hired on terms different from those of the civil service. | 員工按非公務員條款聘用。
  The guests are either doctors or nurses. | 客人不是医生就是护士。
`);

faulty(
  'negation',
  `
  In our kitchen every cook is ⟦irresponsible⟧ for one dish, and the waiters carry the plates to the guests. | 在我们的厨房里，每位厨师负责一道菜，服务员把盘子端给客人。
`,
);

silent(`
  He told us to pay the rent or leave the flat. | 他告诉我们，如果不付房租就搬出公寓。
  It is a problem that cannot be bypassed. | 这是一个绕不过的问题。
  She applied but did not receive the grant. | 她申请了，却没收到补助。
  Unaligned reads are slow. | 非对齐读取很慢。
  The attempted robbery was filmed. | 这起未遂抢劫被拍了下来。
`);

faulty(
  'negation',
  `
  If the tenant fails to pay the rent within ten days after the end of the month, the landlord may end the lease and keep the whole deposit. | 如果租户在月底后十天内⟦支付⟧租金，房东可以终止租约并保留全部押金。
`,
);
