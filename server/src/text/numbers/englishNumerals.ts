// The English words for numbers, and their values.

export function numbered(words: string, first: number, step = 1): [string, number][] {
  return words.split(' ').map((word, index) => [word, first + index * step]);
}

export const CARDINALS = new Map([
  ...numbered('zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen', 0),
  ...numbered('fifteen sixteen seventeen eighteen nineteen', 15),
  ...numbered('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
]);
export const ORDINALS = new Map([
  ...numbered('first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth', 1),
  ...numbered('thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth', 13),
  ...numbered(
    'twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth',
    20,
    10,
  ),
]);
export const SCALES = new Map(
  Object.entries({
    dozen: 12,
    hundred: 100,
    thousand: 1e3,
    lakh: 1e5,
    million: 1e6,
    crore: 1e7,
    billion: 1e9,
    trillion: 1e12,
  }),
);
export const SHORT_SCALES = new Map(
  Object.entries({ k: 1e3, m: 1e6, mn: 1e6, mln: 1e6, b: 1e9, bn: 1e9, bln: 1e9, tn: 1e12, trn: 1e12 }),
);
const ROMAN_DIGITS = new Map(Object.entries({ i: 1, v: 5, x: 10, l: 50 }));

export const anyOf = (words: Iterable<string>): string =>
  `(?:${[...words].sort((a, b) => b.length - a.length).join('|')})`;
export const SMALL = anyOf([...CARDINALS.keys()].slice(1, 10));
export const TENS = anyOf([...CARDINALS.keys()].slice(20));
export const BELOW_100 = `(?:${TENS}[ -]${SMALL}|${SMALL}-and-${TENS}|${anyOf(CARDINALS.keys())})\\b`;
export const SCALE = anyOf(SCALES.keys());
export const IN_WORDS = `(?:(?:${BELOW_100}|a(?= ${SCALE})|(?=${SCALE}))(?:(?: ${SCALE}s|[ -]?${SCALE})\\b(?:(?: and|,)? ${BELOW_100})?)*)`;
export const ORDINAL = anyOf(ORDINALS.keys());

export function wordsValue(words: string): number {
  let total = 0;
  let group = 0;
  for (const word of words.split(/[ ,-]+/)) {
    const scale = SCALES.get(word.replace(/s$/, ''));
    if (scale === undefined) group += CARDINALS.get(word) ?? ORDINALS.get(word) ?? 0;
    else if (scale < 1000) group = (group || 1) * scale;
    else {
      total = total > 0 && total < scale ? (total + group) * scale : total + (group || 1) * scale;
      group = 0;
    }
  }
  return total + group;
}

export function romanValue(numeral: string): number {
  const digits = Array.from(numeral, (digit) => ROMAN_DIGITS.get(digit) ?? 0);
  return digits.reduce((total, digit, at) => total + (digit < digits[at + 1] ? -digit : digit), 0);
}
