// How Chinese writes a number, and its value.
import { DIGITS, digitsValue, SPACED_DIGITS } from './quantity';

export const DIGIT_VALUES = new Map<string, number>([
  ...Array.from('零一二三四五六七八九', (digit, value) => [digit, value] as const),
  ...Array.from('〇壹贰叁肆伍陆柒捌玖', (digit, value) => [digit, value] as const),
  ['○', 0],
  ['两', 2],
]);
const UNITS = new Map(
  Object.entries({ 十: 10, 拾: 10, 百: 100, 佰: 100, 千: 1000, 仟: 1000, 万: 1e4, 亿: 1e8, 兆: 1e12 }),
);

export const DIGIT = '[零〇○一二两三四五六七八九壹贰叁肆伍陆柒捌玖]';
export const UNIT = '[十拾百佰千仟万亿]';
const HAN = `(?:${DIGIT}|${UNIT})+(?:点${DIGIT}+(?![十刻]|分(?![配别]))[万亿]*)?`;
/** What may follow a scale in the same number: 1亿3,560万, 5万3200, and the clipped 16万8. */
const LOWER_PLACES = `(?: ?(?:${DIGITS}) ?[百千万亿]+|(?:(?<=万) (?=\\d000))?(?:\\d,)?\\d{3,4}(?![\\d年])|\\d(?![\\d.,年月日%]))*`;
const MIXED = `(?:${SPACED_DIGITS}|${DIGITS})(?: ?(?:[多余]|多?个(?=亿))?[十百千万亿兆]+${LOWER_PLACES})?`;
export const NUMBER = `(?:${MIXED}|${HAN}(?:[多余个]亿|[多余]万亿?)?)`;
export const SMALL = `(?:\\d{1,2}|(?:${DIGIT}|十){1,3})`;

/** The value of digits, numerals or a mixture: 3.8万, 二〇二四, 一百零五, 两万五. */
export function numeralValue(numeral: string): number {
  const [, whole, decimals, scale] = /^(.+)点([^万亿]+)(.*)$/.exec(numeral) ?? [];
  if (whole) {
    const figures = Array.from(decimals, (digit) => DIGIT_VALUES.get(digit)).join('');
    const units = numeralValue(whole);
    const value = Number.isSafeInteger(units) ? Number(`${units}.${figures}`) : units;
    return value * (scale ? numeralValue(scale) : 1);
  }
  let total = 0;
  let group = 0;
  let pending: number | undefined;
  let lastUnit = 1;
  for (const piece of numeral.match(/\d(?:[\d,.]| (?=\d))*|[^ 多余个]/g) ?? []) {
    const unit = UNITS.get(piece);
    if (unit === undefined) {
      const digit = DIGIT_VALUES.get(piece);
      pending = digit === undefined ? digitsValue(piece) : (pending ?? 0) * 10 + digit;
      if (digit === 0 || piece.length > 1) lastUnit = 1;
      continue;
    }
    if (unit < 1e4) group += (pending ?? 1) * unit;
    else {
      group += pending ?? 0;
      total = total > 0 && total < unit ? (total + group) * unit : total + (group || 1) * unit;
      group = 0;
    }
    pending = undefined;
    lastUnit = unit;
  }
  // A last digit straight after a unit stands one place below it: 两万五 is 25,000.
  return total + group + (pending ?? 0) * Math.max(1, lastUnit / 10);
}

/** Neighbouring digits that give a rough range: 五六, 二三十, 十七八. */
export const ROUGH_RANGE =
  /^(.*?)(一[两二]|[两二]三|三[两二]|三[四五]|四五|五六|六七|七八|八九)([十百千万亿]*)$/;
