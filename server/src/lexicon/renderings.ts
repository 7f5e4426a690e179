// What the dictionaries give for a word, as plain lists.
import type { Token } from '../text/types';
import { oncePerWord, translationsOf, type Lexicon } from './lexicon';
import { bareSense, sensesIn } from './senses';

/** The English senses of a Chinese word. */
export const sensesOf = oncePerWord(({ dictionary }, chinese: string): readonly string[] =>
  dictionary.define(chinese).flatMap((definition) => definition.senses),
);

/** The Chinese for an English word, in the reader's dictionary. */
export const readersSensesOf = oncePerWord((lexicon, token: Token): readonly string[] =>
  sensesIn(lexicon.senses().ofWord(token)).map(bareSense),
);

/** That, after what the aligner's dictionary has. */
export function renderingsOf(lexicon: Lexicon, token: Token): string[] {
  return translationsOf(lexicon, token).concat(readersSensesOf(lexicon, token));
}
