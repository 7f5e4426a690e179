import type { Span, Token } from '../types';
import {
  decadeOfAnyCentury,
  DIGITS,
  digitsValue,
  DOTTED,
  fraction,
  MIXED_FRACTION,
  multiple,
  quantity,
  readNotations,
  SPACED_DIGITS,
  spacedParts,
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
const HAN = `(?:${DIGIT}|${UNIT})+(?:点${DIGIT}+(?![十刻]|分(?![配别]))[万亿]*)?`;
/** What may follow a scale in the same number: 1亿3,560万, 5万3200, and the clipped 16万8. */
const LOWER_PLACES = `(?: ?(?:${DIGITS}) ?[百千万亿]+|(?:(?<=万) (?=\\d000))?(?:\\d,)?\\d{3,4}(?![\\d年])|\\d(?![\\d.,年月日%]))*`;
const MIXED = `(?:${SPACED_DIGITS}|${DIGITS})(?: ?(?:[多余]|多?个(?=亿))?[十百千万亿兆]+${LOWER_PLACES})?`;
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
const ROUGH_RANGE = /^(.*?)(一[两二]|[两二]三|三[两二]|三[四五]|四五|五六|六七|七八|八九)([十百千万亿]*)$/;
/** What can follow a numeral within one word and leave it a count. */
const COUNTED =
  /^(?:[多余]?[片杯瓶滴勺包盒箱袋斤夜晚洞步句册封把个位名人次年月日号天周岁届场家条张件本种项倍米吨元块层楼辆架艘座只支颗粒盏台部份批轮期章节页套间所枚起例]|个月|小时|分钟|秒钟?|公里|公斤|美元|月份|世纪|周年|[多余]|天.夜)?$/;
const FIGURES_OF_SPEECH = /^(?:一|零|陆|伍|拾|肆|万一|千万|万万|[十百千万亿]+|一一|三三两两)$/;

/** The year 1 of the Republic of China (民國) is 1912. */
const REPUBLIC_EPOCH = 1911;

const pattern = (source: string): RegExp => new RegExp(source, 'g');
const PATTERNS = {
  weekday:
    /(?:星期|礼拜|(?<![一两二三四五六七八九十\d])周) ?([一二三四五六日天])(?![十百千次些直般起定样镑元块])/g,
  decade: pattern(`(?:(${SMALL}) ?世纪的? ?)?(\\d{1,3}0|${DIGIT}{0,3}[十〇零]) ?年代`),
  clippedDecade: /(?<!\d)([1-8])0?(?=[、至到~-] ?\d0 ?年代)/g,
  percent: pattern(`(?<![百千])([百千万])分之 ?(${NUMBER})`),
  fraction: pattern(`(${NUMBER}) ?分之 ?(${NUMBER})|(?<![\\d/.])(\\d{1,2})/(\\d{1,3})(?![\\d/])`),
  clock: pattern(
    `(?<![\\d:.])(${SMALL})(?: ?: ?([0-5]\\d)(?![\\d:])| ?[点时](?:钟|整| ?(半|[一三]刻|${SMALL} ?分|[0-5]\\d(?!\\d))|(?!${DIGIT})))`,
  ),
  tenths: pattern(
    `(\\d{1,2}(?:\\.\\d)?|${DIGIT}{1,2}) ?(折|成(?![为功员本立绩长果熟年就]))(半|${DIGIT}(?![个些]))?`,
  ),
  doubling: pattern(`翻了?(?:(${SMALL})?番|一?倍)|加倍|倍增`),
  multiple: pattern(`(${NUMBER}) ?[多余]?倍(?!数)`),
  quarter: /(?:第 ?([一二三四1-4]) ?个?季度?|(?<![前后两\d十])([一二三四1-4]) ?季度|首季度?)|\bq([1-4])\b/g,
  height: pattern(
    `(?<![\\d.十百千])([12一两二]) ?米 ?(\\d\\d?(?![\\d.])|[一二三四五六七八九]{1,2}(?![十百千个]))`,
  ),
  number: pattern(NUMBER),
  implied: /(?<=民国)元|半百|正月|[半双俩仨首]/g,
};
const RANGE_SCALE = new RegExp(`^ ?[-–—~至到或和] ?(?:${DIGITS}|${DIGIT}+)? ?([十百千万亿]+)`);
const IMPLIED: Record<string, number[]> = {
  元: [REPUBLIC_EPOCH + 1],
  半百: [50],
  正月: [1],
  半: [0.5, 50, 30, 6],
  双: [2],
  俩: [2],
  仨: [3],
  首: [1],
};
const ANY_NUMBER = new RegExp(`\\d|${DIGIT}|${UNIT}|[半双俩仨首番倍]|正月|民国元|星期|礼拜|周[日天]`);

/** Whether numerals stand as a word of their own, perhaps with a measure word, and not inside 唯一 or 四川. */
function standsAlone(span: Span, folded: string, tokens: readonly Token[]): boolean {
  const first = tokens.find((token) => token.end > span.start);
  const last = tokens.find((token) => token.end >= span.end);
  if (!first || !last) return false;
  const before = folded.slice(Math.max(0, span.start - 1), span.start);
  if (
    /[几数]/.test(before) ||
    (/[上下前同每]/.test(before) && folded[span.start] === '一') ||
    folded[span.end] === '几'
  )
    return false;
  return (
    /^[第近约共]?$/.test(folded.slice(first.start, span.start)) &&
    COUNTED.test(folded.slice(span.end, last.end))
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
  // The 零 of 4年零6个月 joins two measures.
  if (numeral === '零' && /^ ?\d/.test(folded.slice(span.end))) return [];
  // The bankers' numerals are also the 陆 of 陆军 and the 伍 of 队伍.
  if (!isAlone && /^[陆伍肆拾]$/.test(numeral)) return [];
  const inDigits = /\d/.test(numeral);
  const after = folded.slice(span.end, span.end + 24);
  const range = ROUGH_RANGE.exec(numeral);
  if (range && !new RegExp(`${DIGIT}$`).test(range[1].replace(/零$/, '〇')))
    return Array.from(range[2], (digit) =>
      quantity(span, [numeralValue(range[1] + digit + range[3])], { firm: false, isRough: true }),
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
  // In 三到十万 the 十 is the other end, and no part of the scale.
  if (rangeScale && /^十./.test(rangeScale)) values.push(value * numeralValue(rangeScale.slice(1)));
  // 兆 is a trillion in Taiwan and "mega" on the mainland.
  if (numeral.endsWith('兆')) values.push(value / 1e6, value / 1e12);
  if (/.[千百]$/.test(numeral) && /^[米克瓦卡帕焦赫伏升分字]/.test(after))
    values.push(numeralValue(numeral.slice(0, -1)));
  const equivalents: number[] = [];
  if (/^ ?(?:个半|[年天岁周]半|[分小][钟时]半)/.test(after)) {
    values.unshift(value + 0.5);
    equivalents.push(value * 12 + 6);
  }
  const before = folded.slice(Math.max(0, span.start - 3), span.start);
  if (/民国 ?$/.test(before) && /^ ?年/.test(after) && value < 1000)
    return quantity(span, [value + REPUBLIC_EPOCH], {
      inDigits,
      equivalents: [value],
      lead: /民国 ?$/.exec(before)?.[0].length,
    });
  // Taiwan leaves out 民國 before a month, and before a year of accounts or of school.
  const isOfRepublic = value > 99 || folded.includes('民国');
  if (
    value >= 10 &&
    value < 150 &&
    (isOfRepublic ? /^ ?学?年/ : /^ ?(?:(?:学|会计)?年度|年 ?.{1,3}月)/).test(after)
  )
    values.push(value + REPUBLIC_EPOCH);
  if (/^ ?(?:年|(?:、\d0)*后)/.test(after) && numeral.length < 3) {
    values.push(1900 + value, 2000 + value);
    equivalents.push(value * 12);
  }
  if (/^ ?财?年/.test(after) && numeral.length === 4 && value > 1900) values.push(value % 100);
  const percent = /^ ?[%‰]/.exec(after)?.[0] ?? '';
  const kind = percent ? 'share' : /^ ?月/.test(after) && value <= 12 ? 'month' : 'count';
  const firm =
    inDigits ||
    (isAlone &&
      !/《[^》]*$/.test(folded.slice(0, span.start)) &&
      (kind === 'month' || !FIGURES_OF_SPEECH.test(numeral) || numeral === '十'));
  return quantity(
    { start: span.start, end: span.end + percent.length },
    percent.endsWith('‰') ? values.map((each) => each / 10) : values,
    { kind, firm, inDigits, equivalents, isPercent: percent !== '', parts: spacedParts(numeral) },
  );
}

/** 增长了两倍 counts the increase, so it is three times as much; 是…的两倍 and 增长到两倍 count the result. */
function times(numeral: string, span: Span, folded: string): Quantity | undefined {
  if (ROUGH_RANGE.test(numeral) || /[几数]/.test(folded.charAt(span.start - 1))) return undefined;
  const value = numeralValue(numeral);
  const before = folded
    .slice(Math.max(0, span.start - 8), span.start)
    .replace(/(?:将近|近|大?约|超过|逾|足足| )+$/, '');
  const isIncrease = /(?:增[长加]?|[上暴飙]?[涨升]|提高|成长|扩大|[多高大快贵]出?)了?$/.test(before);
  const isResult = /[的到至为是]了?$/.test(before);
  const factors = isIncrease && value < 10 ? [value + 1] : isResult ? [value] : [value, value + 1];
  const inDigits = /\d/.test(numeral);
  return multiple(span, factors, { inDigits, equivalents: [value], firm: !/^[百千万]+$/.test(numeral) });
}

function clock(
  [whole, hour, colon, spoken]: readonly string[],
  span: Span,
  folded: string,
): Quantity | undefined {
  const before = folded.slice(Math.max(0, span.start - 4), span.start);
  const hours = numeralValue(hour);
  const isNight = /晚|夜/.test(before);
  // The small hours are counted to the night before.
  const isMorning = /上午|早|晨/.test(before) || (isNight && hours % 12 < 5);
  const isAfternoon = isMorning ? false : isNight || before.includes('下午') ? true : undefined;
  if (hours > 24 && !colon) return undefined;
  const minutes =
    { 半: 30, 一刻: 15, 三刻: 45 }[spoken] ?? numeralValue((colon || spoken).replace(/ ?分/, ''));
  const named = /(?:[上中下]午|[早晚]上|[凌早清]晨|傍晚|[深午半]夜|夜[里间]) ?$/.exec(before)?.[0] ?? '';
  const time = timeOfDay(span, hours, minutes, isAfternoon);
  // 一点 is "a little", and 三点 may be "three points".
  const inDigits = /\d/.test(whole);
  return {
    ...time,
    lead: named.length,
    inDigits,
    firm: inDigits || (isAfternoon !== undefined && hour !== '一'),
  };
}

/** The numbers, dates and times of a Chinese sentence. `text` is folded, with white space as spaces. */
export function chineseQuantities(text: string, tokens: readonly Token[]): Quantity[] {
  // Taiwan's bankers write 3 as 參.
  const folded = text.replace(/参(?=[拾佰仟万亿])|(?<=[拾佰仟])参(?![加与])/g, '叁');
  if (!ANY_NUMBER.test(folded)) return [];
  return readNotations(folded, [
    DOTTED,
    MIXED_FRACTION,
    [PATTERNS.weekday, ([, day], span) => quantity(span, [DIGIT_VALUES.get(day) ?? 7], { kind: 'weekday' })],
    [PATTERNS.clippedDecade, ([, tens], span) => decadeOfAnyCentury(span, 10 * Number(tens), true)],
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
          : quantity(span, [percent], {
              kind: 'share',
              inDigits: /\d/.test(whole),
              isPercent: true,
              parts: base === '百' ? undefined : [value, numeralValue(base)],
              equivalents: [value],
            });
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
        return quantity(span, values, {
          kind: 'share',
          isPercent: true,
          firm: numeral !== '一' || unit === '折',
        });
      },
    ],
    [
      PATTERNS.doubling,
      ([whole, count], span) =>
        multiple(span, [2 ** (count ? numeralValue(count) : 1)], { firm: whole.startsWith('翻') }),
    ],
    [PATTERNS.multiple, ([, numeral], span) => times(numeral, span, folded)],
    [
      PATTERNS.quarter,
      ([, ...numerals], span) => quantity(span, [numeralValue(numerals.join('')) || 1], { kind: 'quarter' }),
    ],
    [
      PATTERNS.height,
      ([whole, metres, rest], span) =>
        quantity(span, [numeralValue(metres) + numeralValue(rest) / 10 ** rest.length], {
          inDigits: /\d/.test(whole),
          unit: '米',
        }),
    ],
    [
      PATTERNS.number,
      ([numeral], span) => plainNumber(numeral, span, folded, standsAlone(span, folded, tokens)),
    ],
    [PATTERNS.implied, ([word], span) => quantity(span, IMPLIED[word], { firm: false })],
  ]);
}
