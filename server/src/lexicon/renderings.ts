// What the dictionaries give for a word, as plain lists.
import type { Token } from '../text/types';
import { translationsOf, type Lexicon } from './lexicon';
import { bareSense } from './senses';

/** The English senses of a Chinese word. */
export const sensesOf = ({ dictionary }: Lexicon, chinese: string): string[] =>
  dictionary.define(chinese).flatMap((definition) => definition.senses);

/** The Chinese for an English word, in the reader's dictionary. */
export function readersSensesOf(lexicon: Lexicon, token: Token): string[] {
  return lexicon
    .senses()
    .ofWord(token)
    .flatMap(({ senses, reserve = [] }) => [...senses, ...reserve])
    .map(bareSense);
}

/** That, after what the aligner's dictionary has. */
export function renderingsOf(lexicon: Lexicon, token: Token): string[] {
  return [...translationsOf(lexicon, token), ...readersSensesOf(lexicon, token)];
}
