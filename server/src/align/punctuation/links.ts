import { endsClause } from '../../text/marks';
import { bySide, type Sides, type Token } from '../../text/types';
import { compatibility, marksOf, matchMarks, type Affinity, type PunctuationModel } from './softMatch';

export interface PunctuationAlignment {
  /** Pairs of tokens. */
  readonly links: readonly Sides<number>[];
  readonly compatibility: number;
}

export function alignPunctuation(
  tokens: Sides<readonly Token[]>,
  model: PunctuationModel,
  affinity?: Affinity,
): PunctuationAlignment {
  const marks = bySide((language) => marksOf(tokens[language]));
  const match = matchMarks(marks.en, marks.zh, model, affinity);
  const links: Sides<number>[] = [];
  for (const pair of match.pairs) {
    const { en, zh } = bySide((language) =>
      marks[language].tokens.slice(pair[language].start, pair[language].end),
    );
    // In ," against ”， the two marks change places.
    const isQuote = (token: Token): boolean => token.norm === '”' || token.norm === '“' || token.norm === ')';
    if (isQuote(tokens.en[en[0]]) !== isQuote(tokens.zh[zh[0]])) (zh.length > 1 ? zh : en).reverse();
    for (let at = 0; at < Math.min(en.length, zh.length); at++) links.push({ en: en[at], zh: zh[at] });
  }
  return { links, compatibility: compatibility(match) };
}

/** Clause links (Chuang and Yeh 2005, section 5): each token's number among the stretches between matched marks. */
export function linkedClauses(
  tokens: Sides<readonly Token[]>,
  links: readonly Sides<number>[],
): Sides<Int32Array> {
  const cuts = links.filter(({ en, zh }) => endsClause(tokens.en[en]) && endsClause(tokens.zh[zh]));
  return bySide((language) => {
    const clauses = new Int32Array(tokens[language].length);
    cuts.forEach((cut, index) => clauses.fill(index + 1, cut[language] + 1));
    return clauses;
  });
}
