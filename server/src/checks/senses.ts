import { chineseEntry } from '../lexicon/chineseEntry';
import { sensesOf } from '../lexicon/englishEntry';
import { translationsOf } from '../lexicon/lexicon';
import { isTraditional } from '../lexicon/traditional';
import type { Language, Token } from '../text/types';
import type { BeadContext } from './types';

/** A word's commonest senses for a message, as the hover gives them and in the document's script. */
export function readableSenses(
  { bead, lexicon }: BeadContext,
  token: Token,
  language: Language,
): readonly string[] {
  if (language === 'zh') {
    const senses = chineseEntry(lexicon.dictionary, token.norm, [])?.senses ?? [];
    return senses.length ? senses : lexicon.dictionary.translateBack(token.norm);
  }
  const senses = sensesOf(lexicon, token).at(0)?.senses ?? translationsOf(lexicon, token);
  return isTraditional(bead.zh.text)
    ? senses.map((sense) => lexicon.senses().traditional.write(sense))
    : senses;
}
