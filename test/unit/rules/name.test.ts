import { faulty, silent } from './cases';

silent(`
  The ship sailed to New Zealand. | 這艘船駛往紐西蘭。
  Washington has rejected the offer. | 美方拒绝了这一提议。
  Trade between China and Japan grew. | 日中贸易有所增长。
  The Dutch team won the cup. | 荷兰队赢得了奖杯。
  She moved to Britain last year. | 她去年搬到了英国。
  Mr Harrington signed the lease. | 哈林顿先生签了租约。
  Li Wei teaches in Chengdu. | 李伟在成都教书。
  Brazil was beaten by France. | 法国击败了巴西。
  Anna met Peter at the station. | 彼得和安娜在车站见了面。
  He flew to Rome from Madrid. | 他从马德里飞往罗马。
  Party A shall pay Party B. | 甲方应向乙方付款。
  Party B is paid by Party A. | 甲方向乙方付款。
  Mr Chan lives in Hong Kong. | 陳先生住在香港。
  Our country exports tea to Russia. | 中国向俄罗斯出口茶叶。
  Harrington arrived on Monday.⏎Mr Harrington left on Friday. | 哈林顿周一到达。⏎哈林顿先生周五离开。
`);

faulty(
  'name',
  `
  The ship sailed to Austria. | 这艘船驶往⟦澳大利亚⟧。
  The ⟦Swiss⟧ team won the cup. | 瑞典队赢得了奖杯。
  She moved to ⟦Nanjing⟧ last year. | 她去年搬到了南昌。
  The meeting will be held in Chicago. | 会议将在⟦波士顿⟧举行。
  The talks with North Korea have ended. | 与⟦韩国⟧的谈判已经结束。
  Mr Harrington signed the lease. | ⟦威尔逊⟧先生签了租约。
  ⟦Zhang Wei⟧ teaches at our school. | 李强在我们学校教书。
  Professor ⟦Liu⟧ wrote the report. | 王教授写了这份报告。
  Brazil beat France in the final. | ⟦法国⟧在决赛中击败了巴西。
  He flew from Madrid to Rome. | 他从⟦罗马⟧飞往马德里。
  Party A shall keep the records. | ⟦乙方⟧应保存记录。
  Party A shall pay Party B. | ⟦乙方⟧应向甲方付款。
  The ⟦Republicans⟧ opposed the bill. | 民主党反对这项法案。
  Google bought the company. | ⟦微软⟧收购了这家公司。
  Harrington arrived on Monday.⏎Harrington left on Friday. | 哈林顿周一到达。⏎⟦哈灵顿⟧周五离开。
`,
);

silent(`
  We spent the summer on the Isle of Wight. | 我们在怀特岛度过了夏天。
  The flight came from Wuhan, China. | 航班从中国武汉飞来。
  He works for Qantas in Sydney. | 他在悉尼为澳洲航空工作。
`);

faulty(
  'name',
  `
  Press Ctrl+S to save. | 按⟦Ctrl+Z⟧保存。
  The ⟦IMG⟧ has lent the money. | 国际货币基金组织（IMF）借出了这笔钱。
`,
);

silent(`
  The Buyer shall pay the Seller before delivery. | 卖方应在收到买方付款后交货。
`);

silent(`
  Stephen Hall arrived on Monday.⏎Stephen Carter left on Friday. | 斯蒂芬·霍尔周一到达。⏎史蒂芬·卡特周五离开。
`);

silent(`
  He was born in California. | 他出生在加州。
  Dr Wong examined the patient. | 黃醫生檢查了病人。
  Mr Tanaka signed the contract. | 田中先生签了合同。
  Ms Lee lives in Kaohsiung. | 李女士住在高雄。
  Moscow denied the report. | 俄方否认了这一报道。
  Emily Carter joined Siemens in Munich. | 艾米丽·卡特在慕尼黑加入了西门子。
`);

faulty(
  'name',
  `
  Mr Smith signed the contract. | ⟦约翰逊⟧先生签了合同。
  Wang Li is our new manager. | ⟦张丽⟧是我们的新经理。
  The landlord shall repair the roof. | ⟦承租人⟧应修理屋顶。
  The plaintiff must pay the costs. | ⟦被告⟧必须支付诉讼费。
  The employer may end the contract. | ⟦雇员⟧可以终止合同。
  The plant is in Hubei Province. | 工厂位于⟦湖南省⟧。
  The conference was held in Geneva. | 会议在⟦维也纳⟧举行。
  President Macron visited the school. | ⟦默克尔⟧总统参观了学校。
  She studied at Oxford. | 她曾在⟦剑桥⟧学习。
  The goods were shipped from Ningbo. | 货物从⟦青岛⟧发出。
  Toyota recalled the cars. | ⟦本田⟧召回了这些汽车。
  Dr Chen examined the patient. | ⟦林⟧医生检查了病人。
  Mary gave the book to John. | ⟦约翰⟧把书给了玛丽。
  He was born in Texas. | 他出生在⟦加利福尼亚州⟧。
`,
);

faulty(
  'name',
  'The Buyer appoints Mr. ⟦Zhang⟧ Jianguo as its contact person. | 買方指定王建國先生為聯絡人。',
);

faulty(
  'name',
  `
  Mr Smith opened the meeting.⏎Mr Smith signed the contract. | 史密斯先生宣布会议开始。⏎⟦斯密斯⟧先生签了合同。
  Mr Kowalski opened the meeting.⏎Mr Kowalski signed the contract. | 科瓦尔斯基先生宣布会议开始。⏎⟦柯瓦斯基⟧先生签了合同。
`,
);

silent(`
  Then the expression x+y is used. | 然后使用表达式 x+y。
  Graphic User Interface FAQ | 图形用户界面（GUI）常见问题
  The Crown Office will make no further comment. | 苏格兰皇家检察院不会进一步置评。
  Ring's Chief Executive Officer thanked the staff. | Ring 的 CEO 感谢了员工。
  Curtis Cooper, a mathematician, found the number. | 數學家柯提斯庫柏發現了這個數。
  Footage from the scene, reported by DPA, showed smoke. | 德新社报道的现场画面显示有浓烟。
  The Tau constant is about 6.28. | τ 常数约为 6.28。
`);

faulty('name', 'The goods will be shipped to ⟦Keelung⟧ in March. | 貨物將於三月運至高雄。');

faulty(
  'name',
  `
  The ⟦OPEK⟧ ministers met in the spring. | 石油输出国组织的部长们在春季会面。
  The town's ⟦GDD⟧ grew last year. | 该镇去年国内生产总值有所增长。
  The ⟦SRA⟧ Government will build more homes. | 特区政府将建造更多住房。
  The old mill is protected by ⟦UNESSCO⟧. | 这座老磨坊受到联合国教科文组织的保护。
  The ⟦WTO⟧ has published new advice. | 世界卫生组织发布了新的建议。
  Our CFO has resigned. | 我们的⟦首席执行官⟧已辞职。
  The bridge was built after the First World War. | 这座桥建于⟦第二次世界大战⟧之后。
  President ⟦Harold Whitby⟧ attended the concert. | 普京总统出席了音乐会。
  ⟦Canada⟧ has rejected the offer. | 美方拒绝了这一提议。
`,
);

silent(`
  The OPEC ministers met in the spring. | 石油输出国组织的部长们在春季会面。
  The SAR Government will build more homes. | 特区政府将建造更多住房。
  The fund is run by Hillhouse Capital. | 该基金由高瓴资本管理。
  The fine is 500 NT dollars. | 罰款為新臺幣500元。
  He joined the CPC as a student. | 他在学生时代加入了共产党。
  Raymond Tsui said that the shop would reopen. | 徐志明表示，商店将重新开业。
  The bridge was built after WWII. | 这座桥建于二战之后。
`);
