import type { Span, Token } from '../types';
import {
  decadeOfAnyCentury,
  DIGITS,
  digitsValue,
  fraction,
  quantity,
  readNotations,
  timeOfDay,
  type Quantity,
} from './quantity';

const DIGIT_VALUES = new Map<string, number>([
  ...Array.from('零一二三四五六七八九', (digit, value) => [digit, value] as const),
  ...Array.from('〇壹贰叁肆伍陆柒捌玖', (digit, value) => [digit, value] as const),
  ['○', 0],
  ['两', 2],
]);
const UNITS = new Map(
  Object.entries({ 十: 10, 拾: 10, 百: 100, 佰: 100, 千: 1000, 仟: 1000, 万: 1e4, 亿: 1e8, 兆: 1e12 }),
);

const DIGIT = '[零〇○一二两三四五六七八九壹贰叁肆伍陆柒捌玖]';
const UNIT = '[十拾百佰千仟万亿]';
const HAN = `(?:${DIGIT}|${UNIT})+(?:点${DIGIT}+(?![十刻分])[万亿]*)?`;
const MIXED = `(?:${DIGITS})(?: ?(?:[多余]|多?个(?=亿))?[十百千万亿兆]+(?: ?\\d+ ?[百千万]+|\\d{3,4}(?![\\d年]))*)?`;
const NUMBER = `(?:${MIXED}|${HAN}(?:[多余个]亿|[多余]万亿?)?)`;
const SMALL = `(?:\\d{1,2}|(?:${DIGIT}|十){1,3})`;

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
  for (const piece of numeral.match(/[\d,.]+|[^ 多余个]/g) ?? []) {
    const unit = UNITS.get(piece);
    if (unit === undefined) {
      const digit = DIGIT_VALUES.get(piece);
      pending = digit === undefined ? digitsValue(piece) : (pending ?? 0) * 10 + digit;
      if (!digit) lastUnit = 1;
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
const ROUGH_RANGE = /^(.*?)(一[两二]|[两二]三|三[四五]|四五|五六|六七|七八|八九)([十百千万亿]*)$/;
/** What can follow a numeral within one word and leave it a count. */
const COUNTED =
  /^(?:[多余]?[个位名人次年月日号天周岁届场家条张件本种项倍米吨元块层楼辆架艘座只支颗粒盏台部份批轮期章节页套间所枚起例]|个月|小时|分钟|秒钟?|公里|公斤|美元|月份|世纪|周年|[多余])?$/;
const FIGURES_OF_SPEECH = /^(?:一|零|陆|伍|拾|肆|万一|千万|万万|[十百千万亿]+|一一|三三两两)$/;

const pattern = (source: string): RegExp => new RegExp(source, 'g');
const PATTERNS = {
  weekday: /(?:星期|礼拜|(?<![一两二三四五六七八九十\d])周) ?([一二三四五六日天])(?![十百千次些直般起定样])/g,
  decade: pattern(`(?:(${SMALL}) ?世纪的? ?)?(\\d{1,3}0|${DIGIT}{0,3}[十〇零]) ?年代`),
  percent: pattern(`([百千万])分之 ?(${NUMBER})`),
  fraction: pattern(`(${NUMBER}) ?分之 ?(${NUMBER})|(?<![\\d/.])(\\d{1,2})/(\\d{1,3})(?![\\d/])`),
  clock: pattern(
    `(?<![\\d:.])(${SMALL})(?: ?: ?([0-5]\\d)(?![\\d:])| ?[点时](?:钟|整| ?(半|[一三]刻|${SMALL} ?分|[0-5]\\d(?!\\d))|(?!${DIGIT})))`,
  ),
  tenths: pattern(
    `(\\d{1,2}(?:\\.\\d)?|${DIGIT}{1,2}) ?(折|成(?![为功员本立绩长果熟年就]))(半|${DIGIT}(?![个些]))?`,
  ),
  number: pattern(NUMBER),
  implied: /[半双俩仨首]/g,
};
const RANGE_SCALE = new RegExp(`^ ?[-–—~至到或和] ?(?:${DIGITS}|${DIGIT}+)? ?([十百千万亿]+)`);
const IMPLIED: Record<string, number[]> = { 半: [0.5, 50, 30, 6], 双: [2], 俩: [2], 仨: [3], 首: [1] };
const ANY_NUMBER = new RegExp(`\\d|${DIGIT}|${UNIT}|[半双俩仨首]|星期|礼拜|周[日天]`);

/** Whether numerals stand as a word of their own, perhaps with a measure word, and not inside 唯一 or 四川. */
function standsAlone(span: Span, folded: string, tokens: readonly Token[]): boolean {
  const first = tokens.find((token) => token.end > span.start);
  const last = tokens.find((token) => token.end >= span.end);
  if (!first || !last) return false;
  const before = folded.slice(Math.max(0, span.start - 1), span.start);
  if (/[几数]/.test(before) || folded[span.end] === '几') return false;
  return (
    /^第?$/.test(folded.slice(first.start, span.start)) && COUNTED.test(folded.slice(span.end, last.end))
  );
}

function plainNumber(numeral: string, span: Span, folded: string, isAlone: boolean): Quantity | Quantity[] {
  // A number never ends in 两 after other numerals: that is the tael, as in 二十两. 一两 may be either.
  if (/[^一零点]两$/.test(numeral))
    return plainNumber(
      numeral.slice(0, -1),
      { ...span, end: span.end - 1 },
      folded,
      isAlone && numeral !== '三两',
    );
  const inDigits = /\d/.test(numeral);
  const after = folded.slice(span.end, span.end + 24);
  const range = ROUGH_RANGE.exec(numeral);
  if (range && !new RegExp(`${DIGIT}$`).test(range[1].replace(/零$/, '〇')))
    return Array.from(range[2], (digit) =>
      quantity(span, [numeralValue(range[1] + digit + range[3])], { firm: false }),
    );
  const value = numeralValue(numeral);
  // Bare numerals in a row are a year, a code or a list: 三四五年级.
  if (/^[一二三四五六七八九]{2,}$/.test(numeral) && !(numeral.length === 4 && /^年(?!级)/.test(after)))
    return [numeral, ...Array.from(numeral)].map((each) =>
      quantity(span, [numeralValue(each)], { firm: false }),
    );
  const values = [value];
  const rangeScale = RANGE_SCALE.exec(after)?.[1];
  if (rangeScale) values.push(value * numeralValue(rangeScale));
  // 兆 is a trillion in Taiwan and "mega" on the mainland.
  if (numeral.endsWith('兆')) values.push(value / 1e6, value / 1e12);
  if (/.[千百]$/.test(numeral) && /^[米克瓦卡帕焦赫伏升分]/.test(after))
    values.push(numeralValue(numeral.slice(0, -1)));
  if (/^ ?(?:个半|[年天岁]半)/.test(after)) values.push(value + 0.5, value * 12 + 6);
  if (/^ ?(?:年|(?:、\d0)*后)/.test(after) && numeral.length < 3)
    values.push(1900 + value, 2000 + value, value * 12);
  if (/^ ?财?年/.test(after) && numeral.length === 4 && value > 1900) values.push(value % 100);
  const percent = /^ ?%/.exec(after)?.[0] ?? '';
  const kind = percent ? 'share' : /^ ?月/.test(after) && value <= 12 ? 'month' : 'count';
  const firm =
    inDigits || (isAlone && (kind === 'month' || !FIGURES_OF_SPEECH.test(numeral) || numeral === '十'));
  return quantity({ start: span.start, end: span.end + percent.length }, values, { kind, firm, inDigits });
}

function clock(
  [whole, hour, colon, spoken]: readonly string[],
  span: Span,
  folded: string,
): Quantity | undefined {
  const before = folded.slice(Math.max(0, span.start - 4), span.start);
  const isAfternoon = /下午|晚|夜/.test(before) ? true : /上午|早|晨/.test(before) ? false : undefined;
  const hours = numeralValue(hour);
  if (hours > 24 && !colon) return undefined;
  const minutes =
    { 半: 30, 一刻: 15, 三刻: 45 }[spoken] ?? numeralValue((colon || spoken).replace(/ ?分/, ''));
  const time = timeOfDay(span, hours, minutes, isAfternoon);
  // 一点 is "a little", and 三点 may be "three points".
  const inDigits = /\d/.test(whole);
  return { ...time, inDigits, firm: inDigits || (isAfternoon !== undefined && hour !== '一') };
}

/** The numbers, dates and times of a Chinese sentence. `folded` has white space as spaces. */
export function chineseQuantities(folded: string, tokens: readonly Token[]): Quantity[] {
  if (!ANY_NUMBER.test(folded)) return [];
  return readNotations(folded, [
    [PATTERNS.weekday, ([, day], span) => quantity(span, [DIGIT_VALUES.get(day) ?? 7], { kind: 'weekday' })],
    [
      PATTERNS.decade,
      ([whole, century, written], span) => {
        const inDigits = /\d/.test(whole);
        const range = ROUGH_RANGE.exec(written);
        return (range ? Array.from(range[2], (digit) => digit + range[3]) : [written]).map((tens) => {
          const year = numeralValue(tens) + (century ? (numeralValue(century) - 1) * 100 : 0);
          if (year < 100) return decadeOfAnyCentury(span, year, inDigits);
          return quantity(span, [year], {
            kind: 'decade',
            inDigits,
            parts: [Math.floor(year / 100) + 1, year % 100],
          });
        });
      },
    ],
    [
      PATTERNS.percent,
      ([whole, base, numeral], span) => {
        const value = numeralValue(numeral);
        const percent = (value * 100) / numeralValue(base);
        const range = ROUGH_RANGE.exec(numeral);
        if (range)
          return Array.from(range[2], (digit) =>
            quantity(span, [numeralValue(range[1] + digit + range[3])], { kind: 'share', firm: false }),
          );
        const isPart =
          /[\d一二三四五六七八九十]/.test(folded.charAt(span.start - 1)) && !/^百分之百/.test(whole);
        return isPart
          ? undefined
          : quantity(span, [percent, value], { kind: 'share', inDigits: /\d/.test(whole) });
      },
    ],
    [
      PATTERNS.fraction,
      ([whole, below, above, top, bottom], span) =>
        fraction(span, numeralValue(above || top), numeralValue(below || bottom), {
          inDigits: /\d/.test(whole),
        }),
    ],
    [PATTERNS.clock, (groups, span) => clock(groups, span, folded)],
    [
      PATTERNS.tenths,
      ([, numeral, unit, extra], span) => {
        const value = numeralValue(numeral);
        const percent = (value < 10 ? value * 10 : value) + (extra === '半' ? 5 : numeralValue(extra));
        // 八折 is what is left to pay: 20% off.
        const values = [unit === '折' ? 100 - percent : percent];
        return quantity(span, values, { kind: 'share', firm: numeral !== '一' || unit === '折' });
      },
    ],
    [
      PATTERNS.number,
      ([numeral], span) => plainNumber(numeral, span, folded, standsAlone(span, folded, tokens)),
    ],
    [PATTERNS.implied, ([word], span) => quantity(span, IMPLIED[word], { firm: false })],
  ]);
}
