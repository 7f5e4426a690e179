// What the words round a Chinese numeral make of it: a count, a year, a multiple or a time.
import type { Span, Token } from '../types';
import { DIGIT, numeralValue, ROUGH_RANGE } from './chineseNumerals';
import { DIGITS, multiple, quantity, spacedParts, timeOfDay, type Quantity } from './quantity';

/** What can follow a numeral within one word and leave it a count. */
const COUNTED =
  /^(?:[多余]?[片杯瓶滴勺包盒箱袋斤夜晚洞步句册封把个位名人次年月日号天周岁届场家条张件本种项倍米吨元块层楼辆架艘座只支颗粒盏台部份批轮期章节页套间所枚起例]|个月|小时|分钟|秒钟?|公里|公斤|美元|月份|世纪|周年|[多余]|天.夜)?$/;
const FIGURES_OF_SPEECH = /^(?:一|零|陆|伍|拾|肆|万一|千万|万万|[十百千万亿]+|一一|三三两两)$/;

/** The year 1 of the Republic of China (民國) is 1912. */
export const REPUBLIC_EPOCH = 1911;

const RANGE_SCALE = new RegExp(`^ ?[-–—~至到或和] ?(?:${DIGITS}|${DIGIT}+)? ?([十百千万亿]+)`);

/** Whether numerals stand as a word of their own, perhaps with a measure word, and not inside 唯一 or 四川. */
export function standsAlone(span: Span, folded: string, tokens: readonly Token[]): boolean {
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

export function plainNumber(
  numeral: string,
  span: Span,
  folded: string,
  isAlone: boolean,
): Quantity | Quantity[] {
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
export function times(numeral: string, span: Span, folded: string): Quantity | undefined {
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

export function clock(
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
