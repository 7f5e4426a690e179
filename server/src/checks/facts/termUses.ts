// The terms of a bead, and those that a document renders in more than one way.
import { hashText, hasHan } from '../../text/characters';
import { best, groupBy } from '../../text/collections';
import { fold } from '../../text/fold';
import { message } from '../../text/message';
import { contains, overlaps } from '../../text/spans';
import { bySide, type Language, type Token } from '../../text/types';
import { placeOf } from '../places';
import { findRecurring, type Recurring } from '../recurrences';
import type { BeadContext, DocumentCheck, PlacedObservation, TermUse } from '../types';
import { keyOfTerm, leastShareOf, possibleTermsIn, type PossibleTerm } from './possibleTerms';

const LEAST_CONFIDENCE = 0.8;
/** In characters: about what an English word takes, with its space and marks. */
const WORD_LENGTH = 5.5;
/** The usual rendering has so many uses at least: a single word is rightly varied more than a phrase is. */
const LEAST_USUAL = { word: 3, phrase: 2 };
/** And so many times as many as the other. */
const LEAST_LEAD = 2;

/** The glossary's terms have a rule of their own, and literature varies its words on purpose. */
export function termUsesIn({ bead, lexicon, glossary, source, target, sensitivity }: BeadContext): TermUse[] {
  if (sensitivity === 'literary') return [];
  const all = possibleTermsIn(bead);
  const listed = glossary.entries.length ? glossary.mentions(bead.en.tokens, 'en') : [];
  const isOwn = (term: PossibleTerm): boolean =>
    term.confidence >= LEAST_CONFIDENCE &&
    !all.some((other) => other !== term && contains(other.en, term.en)) &&
    !listed.some((mention) => overlaps(mention, term.en));
  return all.filter(isOwn).flatMap((term) => {
    const words = bySide((language) => bead[language].tokens.slice(term[language].start, term[language].end));
    const keys = { en: keyOfTerm(words.en), zh: words.zh.map(({ norm }) => norm).join('') };
    // A lone name is for the rule on names, and a lone character is part of a longer word.
    if (keys.zh.length < 2 || !hasHan(keys.zh) || (words.en.length === 1 && words.en[0].tag === 'name'))
      return [];
    // Or else the rendering may be that of a verb, a neighbour or a paraphrase.
    const [{ lemma, norm }]: Token[] = words.en;
    if (words.en.length === 1 && !lexicon.dictionary.translate(lemma, norm).includes(keys.zh)) return [];
    const spans = bySide((language) => bead[language].spanOf(term[language].start, term[language].end - 1));
    return {
      term: hashText(keys[source]),
      rendering: hashText(keys[target].replaceAll('的', '').replaceAll('之', '').replaceAll(' - ', ' ')),
      original: spans[source],
      span: spans[target],
      leastShare: leastShareOf(words.en, lexicon),
    };
  });
}

interface PlacedUse {
  readonly use: TermUse;
  readonly at: number;
}

/** One is the other cut short, as "the Act" is of "the Copyright Act". */
function isShortFor(one: string, other: string, language: Language): boolean {
  const [short, long] = [one, other].map(fold).sort((a, b) => a.length - b.length);
  const partsOf = (text: string): string[] =>
    language === 'zh' ? Array.from(text) : text.split(/s?(?:[ -]|$)/).filter(Boolean);
  return partsOf(short).every((part) => long.includes(part));
}

interface StrayRendering extends PlacedObservation {
  /** In words: in a longer text the term has too few uses to be one. */
  readonly longestText: number;
}

const TERMS: Recurring<StrayRendering> = {
  keysOf: ({ terms }) => terms.map(({ term }) => term),
  judge({ alignment: { beads }, ledger: { reviews }, source, target }, places, term) {
    const uses: PlacedUse[] = [];
    for (const at of places)
      for (const use of reviews[at].terms) if (use.term === term) uses.push({ use, at });
    const { leastShare } = uses[0].use;
    const leastUsual = LEAST_USUAL[leastShare ? 'word' : 'phrase'];
    if (uses.length <= leastUsual) return [];
    const renderings = [...groupBy(uses, ({ use }) => use.rendering).values()];
    const usual = best(renderings, ({ length }) => length) ?? [];
    if (usual.length < leastUsual) return [];
    const quote = ({ use, at }: PlacedUse): string => beads[at][target].quote(use.span);
    return renderings
      .filter(
        (other) =>
          usual.length >= LEAST_LEAD * other.length && !isShortFor(quote(other[0]), quote(usual[0]), target),
      )
      .map(([first]) => {
        const { use, at } = first;
        const said = message(
          '“{0}” is “{1}” here, but “{2}” in {3} of its {4} uses.',
          beads[at][source].quote(use.original),
          quote(first),
          quote(usual[0]),
          usual.length,
          uses.length,
        );
        const place = placeOf(target, use.span);
        return {
          remark: { message: said, place, counterpart: use.original, weight: 0.4, needsWhole: true },
          first: at,
          last: at,
          longestText: uses.length / leastShare,
        };
      });
  },
};

/** The first use of each rendering that is not the usual one. */
export const strayRenderings: DocumentCheck = (context) => {
  const words = (context.progress * context.alignment.documents.en.text.length) / WORD_LENGTH;
  return findRecurring(TERMS, context).filter(({ longestText }) => words < longestText);
};
