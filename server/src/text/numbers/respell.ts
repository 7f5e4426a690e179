// Another value, written as a number in a translation is: in figures, in Chinese numerals or in English words.
import { hasHan } from '../characters';
import { fold } from '../fold';
import type { Amount } from './amount';
import { DIGIT_VALUES, numeralValue } from './chineseNumerals';
import { MONTHS, WEEKDAYS } from './englishNamed';
import { BELOW_100, CARDINALS, ORDINAL, ORDINALS } from './englishNumerals';
import { rewrite, type RewriteOptions, type WrittenNumber } from './rewrite';

const NUMERALS = [...DIGIT_VALUES.keys()].slice(0, 10);
const PLACES: readonly (readonly [value: number, name: string])[] = [
  [1e8, '亿'],
  [1e4, '万'],
  [1000, '千'],
  [100, '百'],
  [10, '十'],
];
/** The last run of everyday numerals: the 五 of 百分之五. Those of cheques are left alone. */
const HAN_NUMBER = /[零〇○一二两三四五六七八九十百千万亿点]+(?=[^零〇○一二两三四五六七八九十百千万亿点]*$)/;

/** Before these, two is 两. Before money, days and people, formal text keeps 二. */
const TAKES_LIANG = /^[个位种只本张件台辆家条天周点份名封间架年次]/;

/** After any other, as in 三分之二, the numeral is not the value. */
const LEADS = /^(?:|第|百分之|周|星期|礼拜|(?:中华)?民国)$/;

/** Not "both", nor "a dozen". */
const NUMBER_WORD = new RegExp(`^(?:${BELOW_100}|${ORDINAL})`);

function inPlaces(value: number): string {
  const place = PLACES.find(([size]) => value >= size);
  if (!place) return NUMERALS[value];
  const [size, name] = place;
  const rest = value % size;
  const gap = rest < size / 10 ? '零' : '';
  return inPlaces(Math.floor(value / size)) + name + (rest ? gap + inPlaces(rest) : '');
}

const oneByOne = (figures: string, zero: string): string =>
  Array.from(figures, (figure) => (figure === '0' ? zero : NUMERALS[Number(figure)])).join('');

/** In Simplified script: 一百零五, 十二, 三点五. */
export function inChineseNumerals(value: number): string {
  const [whole, decimals = ''] = String(value).split('.');
  return inPlaces(Number(whole)).replace(/^一十/, '十') + (decimals && `点${oneByOne(decimals, '零')}`);
}

/** The value of its last figures or numerals, whatever era or scale they count in. */
export function figureOf({ text }: WrittenNumber): number | undefined {
  const numeral = (/\d+(?=\D*$)/.exec(text) ?? HAN_NUMBER.exec(fold(text)))?.[0];
  return numeral === undefined ? undefined : numeralValue(numeral);
}

function inChinese(
  { text, after }: WrittenNumber,
  value: number,
  { datePart, kind, isOrdinal }: Amount,
): string | undefined {
  const { 0: old = '', index = 0 } = HAN_NUMBER.exec(fold(text)) ?? {};
  const isPlain = index + old.length === text.length && LEADS.test(fold(text.slice(0, index)));
  if (!old || !isPlain || value >= 1e12 || (kind === 'weekday' && value === 7)) return undefined;
  if (value === 2 && kind === 'count' && !isOrdinal && TAKES_LIANG.test(fold(after))) return '两';
  const numeral =
    datePart === 'year' && value > 999
      ? oneByOne(String(value), /[零○]/.exec(old)?.[0] ?? '〇')
      : inChineseNumerals(value);
  return text.slice(0, index) + numeral + text.slice(index + old.length);
}

function inEnglishWords(value: number, isOrdinal: boolean): string | undefined {
  const named = (words: ReadonlyMap<string, number>, wanted: number): string | undefined =>
    [...words].find(([, each]) => each === wanted)?.[0];
  const last = isOrdinal ? ORDINALS : CARDINALS;
  if (!Number.isInteger(value) || value > 99) return undefined;
  return named(last, value) ?? `${named(CARDINALS, value - (value % 10))}-${named(last, value % 10)}`;
}

function inEnglish({ text }: WrittenNumber, value: number, { kind, isOrdinal }: Amount): string | undefined {
  const names = kind === 'month' ? MONTHS : kind === 'weekday' ? WEEKDAYS : undefined;
  const percent = / per ?cent$/.exec(text)?.[0] ?? '';
  const isPlain = (kind === 'count' || percent !== '') && NUMBER_WORD.test(fold(text));
  const inWords = inEnglishWords(value, isOrdinal || ORDINALS.has(fold(text).replace(/.*-/, '')));
  const words = names ? names.at(value - 1) : isPlain ? inWords : undefined;
  if (!words) return isPlain && !isOrdinal ? value.toLocaleString('en-US') + percent : undefined;
  return (/^[A-Z]/.test(text) ? words[0].toUpperCase() + words.slice(1) : words) + percent;
}

/** What takes the place of `found` and its ending. Chinese numerals are given in Simplified script. */
export function respell(
  found: WrittenNumber & { readonly quantity: Amount },
  wanted: WrittenNumber,
  options: RewriteOptions,
): string | undefined {
  const [value] = wanted.quantity.values;
  if (/\d/.test(found.text)) {
    // The figures of 百分之5 and 民國113 have words before them.
    const lead = /^\D*/.exec(found.text)?.[0] ?? '';
    const text = rewrite({ ...found, text: found.text.slice(lead.length) }, wanted, options);
    return text && lead + text;
  }
  return (hasHan(found.text) ? inChinese : inEnglish)(found, value, found.quantity);
}
