// A bead's word links as one array of numbers, in a third of the memory that they take as objects.
import type { WordAlignment, WordLink } from './types';

export interface PackedWords {
  /** The numbers of tokens and the compatibility; coverage and support, the English first; three for each link. */
  readonly numbers: Float64Array;
  /** In the place of those, if any link says more than three numbers can. */
  readonly links: readonly WordLink[] | undefined;
}

const HEAD = 3;

export function packWords({ links, coverage, support, compatibility }: WordAlignment): PackedWords {
  const arePlain = links.every(({ part, origin }) => !part && !origin);
  const numbers = [coverage.en.length, coverage.zh.length, compatibility].concat(
    coverage.en,
    coverage.zh,
    support.en,
    support.zh,
  );
  if (arePlain) for (const { en, zh, confidence } of links) numbers.push(en, zh, confidence);
  return { numbers: new Float64Array(numbers), links: arePlain ? undefined : links };
}

export function unpackWords({ numbers, links: own }: PackedWords): WordAlignment {
  let next = HEAD;
  const take = (count: number): number[] => {
    const values: number[] = [];
    while (values.length < count) values.push(numbers[next++]);
    return values;
  };
  const coverage = { en: take(numbers[0]), zh: take(numbers[1]) };
  const support = { en: take(numbers[0]), zh: take(numbers[1]) };
  const links: WordLink[] = [];
  // `| 0` keeps a token's number a small integer, which V8 need not box.
  for (; next < numbers.length; next += 3)
    links.push({ en: numbers[next] | 0, zh: numbers[next + 1] | 0, confidence: numbers[next + 2] });
  return { links: own ?? links, coverage, support, compatibility: numbers[2] };
}
