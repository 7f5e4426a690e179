import { expect, test } from 'vitest';
import { repair } from '../../../server/src/memory/repair/repair';
import { beadOfUnit } from '../../../server/src/memory/unit';
import { hasHan } from '../../../server/src/text/characters';
import { inChineseNumerals } from '../../../server/src/text/numbers/respell';
import { numeralValue } from '../../../server/src/text/numbers/chineseNumerals';
import { engine, glossaryOf } from '../../helpers';
import { marked } from './pastWork';

const glossary = glossaryOf(['printer', '打印机'], ['scanner', '扫描仪'], ['adapter', '适配器']);

function repaired(en, zh, line) {
  const unit = { en, zh };
  const setting = { engine, glossary, source: hasHan(line) ? 'zh' : 'en' };
  const mended = repair(setting, unit, beadOfUnit(unit, engine, glossary), line);
  return mended && marked(mended);
}

test.each([
  [
    'Pay 500 dollars within 30 days.',
    '请在30天内支付500美元。',
    'Pay 750 dollars within 45 days.',
    '请在⟦45⟧天内支付⟦750⟧美元。',
  ],
  [
    'Pay 500 dollars within thirty days.',
    '請於三十日內支付五百元。',
    'Pay 10,500 dollars within fifteen days.',
    '請於⟦十五⟧日內支付⟦一萬零五百⟧元。',
  ],
  [
    'Sales were $3.5 million, up 5%.',
    '销售额为350万美元，增长5%。',
    'Sales were $120 million, up 12.5%.',
    '销售额为⟦1.2亿⟧美元，增长⟦12.5%⟧。',
  ],
  ['The rate is 5 percent.', '稅率為百分之五。', 'The rate is 25 percent.', '稅率為⟦百分之二十五⟧。'],
  ['He has 3 children.', '他有三个孩子。', 'He has 2 children.', '他有⟦两⟧个孩子。'],
  ['Delete 1 file?', '删除 1 个文件？', 'Delete 3 files?', '删除 ⟦3⟧ 个文件？'],
  ['Wait thirty (30) days.', '等待三十（30）天。', 'Wait sixty (60) days.', '等待⟦六十⟧（⟦60⟧）天。'],
  ['New in version 3.9.', '3.9 版新功能。', 'New in version 3.10.', '⟦3.10⟧ 版新功能。'],
  ['Press ‹1›3‹/1› times.', '按‹1›3‹/1›次。', 'Press ‹1›4‹/1› times.', '按‹1›⟦4⟧‹/1›次。'],
  [
    'We meet on 3 March 2024.',
    '我们于2024年3月3日开会。',
    'We meet on 15 June 2025.',
    '我们于⟦2025⟧年⟦6⟧月⟦15⟧日开会。',
  ],
  [
    'We meet on March 3rd, 2024.',
    '我们于二〇二四年三月三日开会。',
    'We meet on December 21st, 2030.',
    '我们于⟦二〇三〇⟧年⟦十二⟧月⟦二十一⟧日开会。',
  ],
  [
    'It opened on May 1, 2011.',
    '於民國一百年五月一日開幕。',
    'It opened on May 1, 2021.',
    '於民國⟦一百一十⟧年五月一日開幕。',
  ],
  [
    'We open at 9:30 on Monday.',
    '我们周一9:30开门。',
    'We open at 10:15 on Friday.',
    '我们⟦周五⟧⟦10:15⟧开门。',
  ],
  [
    'It opened on May 1, 2011.',
    '於民國一百年五月一日開幕。',
    '於民國一百十二年七月一日開幕。',
    'It opened on ⟦July⟧ 1, ⟦2023⟧.',
  ],
  ['The term is one year.', '任期一年。', '任期三年。', 'The term is ⟦three⟧ ⟦years⟧.'],
  [
    'It was the second time, on the 3rd floor.',
    '这是第二次，在3楼。',
    '这是第二十一次，在12楼。',
    'It was the ⟦twenty-first⟧ time, on the ⟦12th⟧ floor.',
  ],
  ['Cannot open %s.', '无法打开 %s。', 'Cannot open {name}.', '无法打开 ⟦{name}⟧。'],
  [
    'Call `a()` before `b()`.',
    '在 `b()` 之前调用 `a()`。',
    'Call `b()` before `c()`.',
    '在 ⟦`c()`⟧ 之前调用 ⟦`b()`⟧。',
  ],
  [
    'Connect the printer to the computer.',
    '将打印机连接到计算机。',
    'Connect the scanner to the computer.',
    '将⟦扫描仪⟧连接到计算机。',
  ],
  [
    'Connect the camera to the computer.',
    '將相機連接到電腦。',
    'Connect the scanner to the computer.',
    '將⟦掃描儀⟧連接到電腦。',
  ],
  [
    'Connect a printer to the computer.',
    '将打印机连接到计算机。',
    '将适配器连接到计算机。',
    'Connect ⟦an adapter⟧ to the computer.',
  ],
])('“%s” / “%s” is repaired for “%s”', (en, zh, line, expected) => {
  expect(repaired(en, zh, line)).toBe(expected);
});

test.each([
  [
    'another word differs too',
    'Connect the printer to the computer.',
    '将打印机连接到计算机。',
    'Connect the scanner to the phone.',
  ],
  ['a statement has become a question', 'We sold 30 cups.', '我们卖了30杯。', 'We sold 40 cups?'],
  ['a negation has come in', 'We sold 30 cups.', '我们卖了30杯。', 'We never sold 40 cups.'],
  [
    'one of two equal numbers changes',
    'He has 7 cats and 7 dogs.',
    '他有七只狗和七只猫。',
    'He has 7 cats and 9 dogs.',
  ],
  [
    'the translation gives the number twice',
    'At most thirty-five (35) guests may come.',
    '最多可来三十五位客人。',
    '最多可来九十九位客人。',
  ],
  ['only the spelling of a number differs', 'We have 3 cats.', '我们有三只猫。', 'We have three cats.'],
  [
    'a discount is put the Chinese way',
    'They are sold at a 20% discount.',
    '商品打八折出售。',
    'They are sold at a 30% discount.',
  ],
  [
    'it is a fraction',
    'It needs two-thirds of the votes.',
    '需要三分之二的票数。',
    'It needs three-fourths of the votes.',
  ],
  [
    'the translation has no numeral',
    'Both parties shall sign it.',
    '兩位當事人應簽名。',
    '三位當事人應簽名。',
  ],
  ['the number is inside a word', 'It is inspected twice each year.', '每年檢查二次。', '每年檢查三次。'],
  ['a placeholder stands twice', 'Found %s in the file %s', '在文件 %s 中找到 %s', 'Found %d in the file %s'],
  ['the half of the day changes', 'We open at 9:00.', '我们上午9:00开门。', 'We open at 14:00.'],
  [
    'the old number was round',
    'There are more than 20 cups.',
    '有二十多个杯子。',
    'There are more than 25 cups.',
  ],
  ['an article goes with the number', 'It is an 8-hour flight.', '航程为8小时。', '航程为5小时。'],
  [
    'a loose number is given twice',
    'Reports of the last one (1) year.',
    '最近一年之報告。',
    '最近三年之報告。',
  ],
  ['the unit was converted', 'It weighs 5 kg.', '它重11磅。', 'It weighs 6 kg.'],
  ['the translation lacks the number', 'We sold 30 cups.', '我们卖了很多杯。', 'We sold 40 cups.'],
  ['the noun would have to change', 'He has one child.', '他有一个孩子。', '他有三个孩子。'],
  [
    'the old term is in the plural',
    'Connect the printers to the computer.',
    '将打印机连接到计算机。',
    '将扫描仪连接到计算机。',
  ],
])('there is no repair where %s', (_, en, zh, line) => {
  expect(repaired(en, zh, line)).toBeUndefined();
});

test('Chinese numerals read back as the value that they were written for', () => {
  const values = [0, 7, 10, 12, 20, 105, 110, 1001, 1010, 10_500, 100_001, 120_000, 300_040_000, 3.25];
  expect(values.map(inChineseNumerals).map(numeralValue)).toEqual(values);
});
