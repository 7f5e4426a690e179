import { hasHan } from '../characters';
import { fold } from '../fold';
import { oncePerSentence } from '../sentences';
import { overlaps } from '../spans';
import type { Sentence } from '../types';
import { chineseQuantities } from './chinese';
import { englishQuantities } from './english';
import type { Quantity } from './quantity';

/** The sentence folded, with white space as spaces, and with blanks in the place of code and addresses. */
export function foldedForNumbers({ text, tokens }: Sentence): string {
  // A full-width comma is never a thousands separator, and folding would make it one.
  let folded = fold(text.replace(/(?<=\d{4})，|，(?!\d{3}(?!\d))/g, '、'))
    .replace(/[\s\u2063]/g, ' ')
    .replace(/(?<=\d)·(?=\d)/g, '.')
    .replace(/(?<=[零一二三四五六七八九十])[.·](?=[零〇一二三四五六七八九])/g, '点');
  for (const { start, end, tag } of tokens)
    if (tag === 'verbatim') folded = folded.slice(0, start) + ' '.repeat(end - start) + folded.slice(end);
  return folded;
}

function find(sentence: Sentence): Quantity[] {
  const { text, tokens } = sentence;
  if (tokens.length === 0) return [];
  const folded = foldedForNumbers(sentence);
  return hasHan(text) ? chineseQuantities(folded, tokens) : englishQuantities(text, folded);
}

/** The numbers of a sentence in either language, by value. */
export const quantitiesOf = oncePerSentence<readonly Quantity[]>(find);

const NO_TOKENS: ReadonlyMap<number, Quantity> = new Map();

/** The tokens that are part of a number, each with its number. */
export const numberTokens = oncePerSentence(findNumberTokens);

function findNumberTokens(sentence: Sentence): ReadonlyMap<number, Quantity> {
  const quantities = quantitiesOf(sentence);
  if (quantities.length === 0) return NO_TOKENS;
  const found = new Map<number, Quantity>();
  sentence.tokens.forEach((token, at) => {
    const quantity = quantities.find((each) => overlaps(each, token));
    if (quantity) found.set(at, quantity);
  });
  return found;
}
