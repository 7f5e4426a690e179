import type { Token } from '../types';
import { clock, plainNumber, REPUBLIC_EPOCH, standsAlone, times } from './chineseContext';
import { DIGIT, DIGIT_VALUES, NUMBER, numeralValue, ROUGH_RANGE, SMALL, UNIT } from './chineseNumerals';
import {
  decadeOfAnyCentury,
  DOTTED,
  fraction,
  MIXED_FRACTION,
  multiple,
  quantity,
  readNotations,
  type Quantity,
} from './quantity';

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
