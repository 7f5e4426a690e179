// Numbers as a reader sees them: where one ends, and how another value would be written in its place.
import { fold } from '../fold';
import { isSameValue, type Quantity } from './quantity';

/** A number with the text that it stands in. */
export interface WrittenNumber {
  readonly quantity: Quantity;
  readonly text: string;
  /** What follows it, with any space between. */
  readonly after: string;
}

/** Units whose first character is also a numeral, without that character: 千克, 兆瓦, 百帕, 百分点. */
const REST_OF_UNIT = /^(?:瓦时|[米克瓦卡帕升]|焦耳?|赫兹?|伏安?|欧姆|牛顿|字节|比特|位元组?|分[点位比])/;
const PREFIXED_UNIT =
  /^[ -]?(?:[Kk]ilo|[Mm]ega|hecto|[kK](?:[gmWVJB]|Pa|Hz|cal|bps)|M(?:[WBJ]|Pa|Hz|bps)|hPa)/;
const ORDINAL_ENDING = /^(?:st|nd|rd|th)\b/;
const ORDINAL_ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** The characters after a number that finish its last word: 克 in 81 千克, "rd" in 3rd. */
export function endingOf({ text, after }: WrittenNumber): string {
  const ending = /.[千百兆]$/.test(text) ? REST_OF_UNIT.exec(fold(after)) : ORDINAL_ENDING.exec(after);
  return after.slice(0, ending?.[0].length ?? 0);
}

type Scales = Readonly<Record<string, number>>;

/** Each way of writing large numbers, the largest scale first. */
const SCALES = {
  simplified: { 万亿: 1e12, 亿: 1e8, 万: 1e4, '': 1 },
  traditional: { 萬億: 1e12, 億: 1e8, 萬: 1e4, '': 1 },
  words: { trillion: 1e12, billion: 1e9, million: 1e6, '': 1 },
  // A bare "m" may be metres, so it is never dropped.
  letters: { tn: 1e12, bn: 1e9, m: 1e6 },
} satisfies Record<string, Scales>;
const MOST_DECIMALS = { scaled: 3, plain: 4 };

function inDigits(value: number, useGrouping: boolean, maximumFractionDigits: number): string | undefined {
  const text = value.toLocaleString('en-US', { useGrouping, maximumFractionDigits });
  return isSameValue(Number(text.replaceAll(',', '')), value) ? text : undefined;
}

/** In the largest scale that leaves a short number: 3.5亿, not 35000万. */
function inUsualScale(value: number, scales: Scales, space: string, isGrouped: boolean): string | undefined {
  for (const [name, scale] of Object.entries(scales)) {
    if (name && value < scale) continue;
    const digits = inDigits(value / scale, isGrouped, name ? MOST_DECIMALS.scaled : MOST_DECIMALS.plain);
    if (digits) return name ? digits + space + name : digits;
  }
  return undefined;
}

export interface RewriteOptions {
  readonly script: 'latin' | 'simplified' | 'traditional';
  /** The number ends a range whose other end shares its scale: 3 to 5 million. */
  readonly keepsScale: boolean;
}

function scalesFor(unit: string, wanted: WrittenNumber, { script }: RewriteOptions): Scales | undefined {
  const isScaled = unit
    ? /^(?:[十百千万亿]+|thousand|[mb]illion|trillion)$/.test(fold(unit))
    : /\D$/.test(wanted.text);
  if (isScaled) return script === 'latin' ? SCALES.words : SCALES[script];
  return Object.hasOwn(SCALES.letters, unit) ? SCALES.letters : undefined;
}

/** `found` and its ending, changed to have the value of `wanted`. Nothing where the wording is not certain. */
export function rewrite(
  found: WrittenNumber,
  wanted: WrittenNumber,
  options: RewriteOptions,
): string | undefined {
  const [, digits, space, unit] = /^(\d[\d,]*(?:\.\d+)?)( ?)(\D*)$/.exec(found.text) ?? [];
  if (!digits) return undefined;
  const [value] = wanted.quantity.values;
  const isGrouped = digits.includes(',');
  const ending = endingOf(found);
  if (ORDINAL_ENDING.test(ending)) {
    const form = new Intl.PluralRules('en', { type: 'ordinal' }).select(value);
    return Number.isInteger(value) ? `${value}${ORDINAL_ENDINGS[form] ?? 'th'}` : undefined;
  }
  const scales = ending || options.keepsScale ? undefined : scalesFor(unit, wanted, options);
  if (scales) {
    const isEnglish = scales === SCALES.words;
    return inUsualScale(value, scales, isEnglish ? ' ' : space, isGrouped || (isEnglish && value >= 1e4));
  }
  const isSameUnit = ending !== '' && PREFIXED_UNIT.test(wanted.after);
  const scale = isSameUnit || !unit ? 1 : found.quantity.values[0] / Number(digits.replaceAll(',', ''));
  // 0.08 千卡 for "80 Calories" and 35000多万 would be no mend.
  if (scale > 1 && (value < scale || value >= 1e4 * scale)) return undefined;
  const text = inDigits(value / (scale || 1), isGrouped, MOST_DECIMALS.plain);
  return text && text + space + unit + ending;
}

/** A value in figures, with the scale that the language would use: 350万, 3.5 million. */
export function inFigures(value: number, script: RewriteOptions['script']): string | undefined {
  return script === 'latin'
    ? inUsualScale(value, SCALES.words, ' ', value >= 1e4)
    : inUsualScale(value, SCALES[script], '', false);
}
