// Words that the links leave loose, but that are accounted for all the same.
import type { Bead } from '../align/bead';
import type { Lexicon } from '../lexicon/lexicon';
import { readersSensesOf } from '../lexicon/renderings';
import { fold } from '../text/fold';
import { isContentWord } from '../text/functionWords';
import { bySide, LANGUAGES, type Sides, type Span } from '../text/types';
import { abbreviatedIn } from './abbreviations';
import { isAll } from './facts/amountMatch';
import { AmountPairs } from './facts/amountPairs';
import { pointerTo } from './facts/references';

/** In content words. A longer sentence has enough links to be judged by them. */
const SHORT = 7;
const LEAST_SUPPORT = 0.3;
const ALL = /[纯全]|所有/;

/** Amounts that are the same in other terms: 48 hours and 两天, 6 p.m. and 下午6时, 2010 and 民國99年. */
function rewordedAmounts(bead: Bead): Sides<Span>[] {
  const { pairs, restated, left } = new AmountPairs(bead, true);
  const inWords = [...left.en].flatMap((en) => {
    const all = isAll(en) ? ALL.exec(fold(bead.zh.unbroken)) : null;
    const zh = all ? { start: all.index, end: all.index + 1 } : pointerTo(bead, 'en', en);
    return zh ? [{ en: en.stated, zh }] : [];
  });
  const reworded = [
    ...pairs.filter(
      ({ match, en, zh }) =>
        match === 'converted' ||
        !!zh.lead ||
        (en.firm && zh.firm && /^(?:time|weekday|month)$/.test(en.kind)),
    ),
    ...restated,
  ].map(({ en, zh }) => ({
    en: en.stated,
    zh: zh.stated,
  }));
  return [...reworded, ...inWords];
}

/** The reader's dictionary has senses that the aligner's lacks. */
function dictionaryPairs(bead: Bead, lexicon: Lexicon): Sides<Span>[] {
  const { tokens } = bead.en;
  if (tokens.filter(isContentWord).length > SHORT) return [];
  const chinese = fold(bead.zh.unbroken);
  return tokens.flatMap((token, at) => {
    if (!isContentWord(token) || bead.words.support.en[at] >= LEAST_SUPPORT) return [];
    const sense = readersSensesOf(lexicon, token).find((each) => each.length > 1 && chinese.includes(each));
    if (!sense) return [];
    const start = chinese.indexOf(sense);
    return [{ en: bead.en.spanOf(at), zh: { start, end: start + sense.length } }];
  });
}

/** The numbers of the tokens. */
export function accountedFor(bead: Bead, lexicon: Lexicon): Sides<Set<number>> {
  const abbreviated = abbreviatedIn(bead);
  const found = bySide((language) => new Set(abbreviated[language]));
  for (const pair of [...rewordedAmounts(bead), ...dictionaryPairs(bead, lexicon)])
    for (const language of LANGUAGES)
      for (const token of bead[language].tokensIn(pair[language])) found[language].add(token);
  return found;
}
