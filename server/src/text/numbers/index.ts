import { hasHan } from '../characters';
import { obtain } from '../collections';
import { overlaps } from '../spans';
import { fold } from '../fold';
import type { Sentence } from '../types';
import { chineseQuantities } from './chinese';
import { englishQuantities } from './english';
import type { Quantity } from './quantity';

const known = new WeakMap<Sentence, readonly Quantity[]>();

function find({ text, tokens }: Sentence): Quantity[] {
  if (tokens.length === 0) return [];
  // A full-width comma is never a thousands separator, and folding would make it one.
  let folded = fold(text.replace(/(?<=\d{4})，|，(?!\d{3}(?!\d))/g, '、'))
    .replace(/[\s\u2063]/g, ' ')
    .replace(/(?<=\d)·(?=\d)/g, '.');
  for (const { start, end, tag } of tokens)
    if (tag === 'verbatim') folded = folded.slice(0, start) + ' '.repeat(end - start) + folded.slice(end);
  return hasHan(text) ? chineseQuantities(folded, tokens) : englishQuantities(text, folded);
}

/** The numbers of a sentence in either language, by value. */
export function quantitiesOf(sentence: Sentence): readonly Quantity[] {
  return obtain(known, sentence, find);
}

const NO_TOKENS: ReadonlyMap<number, Quantity> = new Map();
const byToken = new WeakMap<Sentence, ReadonlyMap<number, Quantity>>();

/** The tokens that are part of a number, each with its number. */
export function numberTokens(sentence: Sentence): ReadonlyMap<number, Quantity> {
  return obtain(byToken, sentence, findNumberTokens);
}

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
