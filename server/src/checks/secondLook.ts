// Words that the links leave loose, but that are accounted for all the same.
import type { Bead } from '../align/bead';
import type { Lexicon } from '../lexicon/lexicon';
import { bareSense } from '../lexicon/senses';
import { fold } from '../text/fold';
import { isContentWord } from '../text/functionWords';
import { bySide, LANGUAGES, type Sides, type Span } from '../text/types';
import { AmountPairs } from './facts/amountPairs';

/** In content words. A longer sentence has enough links to be judged by them. */
const SHORT = 7;
const LEAST_SUPPORT = 0.3;

/** Measures that are the same in other units: 48 hours and 两天. */
function convertedAmounts(bead: Bead): Sides<Span>[] {
  const { pairs, restated } = new AmountPairs(bead, true);
  return [...pairs.filter(({ match }) => match === 'converted'), ...restated].map(({ en, zh }) => ({
    en: en.stated,
    zh: zh.stated,
  }));
}

/** The reader's dictionary has senses that the aligner's lacks. */
function dictionaryPairs(bead: Bead, lexicon: Lexicon): Sides<Span>[] {
  const { tokens } = bead.en;
  if (tokens.filter(isContentWord).length > SHORT) return [];
  const chinese = fold(bead.zh.unbroken);
  return tokens.flatMap((token, at) => {
    if (!isContentWord(token) || bead.words.support.en[at] >= LEAST_SUPPORT) return [];
    const senses = lexicon
      .senses()
      .ofWord(token)
      .flatMap(({ senses, reserve = [] }) => [...senses, ...reserve]);
    const sense = senses.map(bareSense).find((each) => each.length > 1 && chinese.includes(each));
    if (!sense) return [];
    const start = chinese.indexOf(sense);
    return [{ en: bead.en.spanOf(at), zh: { start, end: start + sense.length } }];
  });
}

/** The numbers of the tokens. */
export function accountedFor(bead: Bead, lexicon: Lexicon): Sides<Set<number>> {
  const found = bySide(() => new Set<number>());
  for (const pair of [...convertedAmounts(bead), ...dictionaryPairs(bead, lexicon)])
    for (const language of LANGUAGES)
      for (const token of bead[language].tokensIn(pair[language])) found[language].add(token);
  return found;
}
