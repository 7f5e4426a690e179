import { faulty, silent } from './cases';

silent(
  `
  Open the file in Excel. | 在 Excel 中打开文件。
  She bought an iPhone yesterday. | 她昨天买了一部 iPhone。
  Download the app first. | 请先下载 app。
  The word "serendipity" is hard to translate. | “serendipity”这个词很难翻译。
  This is called a closure. | 这叫做闭包（closure）。
  Use grep to search the file. | 使用 grep 搜索文件。
  Set the timeout option to true. | 将 timeout 选项设为 true。
  The file is named config.yaml. | 文件名为 config.yaml。
  Add 5 ml of water. | 加入 5 ml 水。
  Each crate has a root.⏎A crate can hold many modules. | 每个 crate 都有一个根。⏎一个 crate 可以包含多个模块。
  Take vitamin C every day. | 每天服用维生素C。
  `,
  { sources: ['en'] },
);

silent(
  `
  The character 福 means good fortune. | “福”字的意思是好运。
  He practises tai chi (太极) every morning. | 他每天早上练太极。
  The sign said "出口" in red. | 牌子上用红字写着“出口”。
  In Chinese it is written 茶. | 它在中文里写作茶。
  `,
  { sources: ['zh'] },
);

faulty(
  'untranslated',
  `
  Please close the window before you leave. | 离开前请关上 ⟦window⟧。
  The tenant must pay the deposit. | 租户必须支付⟦deposit⟧。
  The doctor examined her carefully. | 医生 ⟦carefully⟧ 给她做了检查。
  We will discuss the plan tomorrow. | 我们明天 ⟦discuss⟧ 这个计划。
  The road is dangerous in winter. | 这条路冬天很 ⟦dangerous⟧。
  Keep the receipts for a year. | 请将 ⟦receipts⟧ 保存一年。
  The company lost its biggest customer. | 公司失去了 ⟦biggest customer⟧。
  However, the price is too high. | ⟦However⟧，价格太高了。
  Please close the ⟦窗户⟧ before you leave. | 离开前请关上窗户。
  The tenant must pay the ⟦押金⟧. | 租户必须支付押金。
  We will ⟦讨论⟧ the plan tomorrow. | 我们明天讨论这个计划。
  The road is very ⟦滑⟧ in winter. | 这条路冬天很滑。
  She works in ⟦上海⟧ now. | 她现在在上海工作。
  The ⟦医师⟧ examined her carefully. | 医生仔细给她做了检查。
  He said, "We will finish the ⟦工程⟧ before the winter." | 他说：“我们将在冬天之前完成工程。”
`,
);

faulty(
  'untranslated',
  `
  The Buyer shall inspect the goods on arrival. | ⟦Buyer⟧应在货物到达时进行检验。
  Please restart the computer now. | 请立即⟦restart⟧电脑。
`,
);

silent('You can write for x in range(10) to repeat it. | 你可以写 for x in range(10) 来重复它。');
