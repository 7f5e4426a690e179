// Source text that stands where its translation should.
import type { Bead } from '../align/bead';
import { dominantLanguage, hasHan } from '../text/characters';
import { message } from '../text/message';
import { otherLanguage, type Language, type Token } from '../text/types';
import { linksOf } from './facts/keptItems';
import { STANDING } from './flags';
import { excerpt, wholeSide } from './places';
import type { DocumentContext, PlacedObservation } from './types';
import { runsOfBeads } from './unitStates';

export const isIn = (language: Language, { tag, norm }: Token): boolean =>
  tag !== 'mark' && tag !== 'verbatim' && (language === 'zh' ? hasHan(norm) : /^[a-z']/.test(norm));

/** Whether a bead's translation is still the source text. */
export function isStanding(bead: Bead, source: Language): boolean {
  const translation = bead[otherLanguage(source)];
  if (
    !bead.isMatch ||
    translation.sentences.some(({ text }) => dominantLanguage(text) === otherLanguage(source))
  )
    return false;
  if (source === 'en' && translation.sentences.some(({ text }) => hasHan(text))) return false;
  const original = new Set(bead[source].tokens.map((token) => token.norm));
  const words = translation.tokens.filter((token) => isIn(source, token));
  return words.length > 0 && words.filter((token) => original.has(token.norm)).length >= 0.8 * words.length;
}

/** Whether a word is joined to others as in dd.mm.yyyy, an address or a path. */
function isInPattern(tokens: readonly Token[], at: number): boolean {
  const touch = (first: number): boolean => tokens[first + 1]?.start === tokens[first]?.end;
  let [start, end] = [at, at];
  while (start > 0 && touch(start - 1)) start--;
  while (end + 1 < tokens.length && touch(end)) end++;
  return /\w[.:/_]\w/.test(
    tokens
      .slice(start, end + 1)
      .map(({ norm }) => norm)
      .join(''),
  );
}

/** Names and titles are rightly left in English; prose has words in lower case. */
export function isProse(words: readonly Token[], language: Language): boolean {
  return (
    language === 'zh' ||
    words.filter(
      (token, at) =>
        !token.capitalized &&
        token.tag !== 'mark' &&
        token.tag !== 'verbatim' &&
        !/\d/.test(token.norm) &&
        !isInPattern(words, at),
    ).length >= 2
  );
}

/** A badge, or the title of a page in the source's language. */
function isLinkAlone(bead: Bead, language: Language): boolean {
  return linksOf(bead, language).some(({ place }) => place.start === 0 && place.end >= bead[language].length);
}

/** The runs of source text that stand amid the translation, where any of their sentences `counts`. */
export function standingPassages(
  context: DocumentContext,
  counts: (tokens: readonly Token[]) => boolean,
): PlacedObservation[] {
  const { target } = context;
  const { beads } = context.alignment;
  return runsOfBeads(context, STANDING)
    .filter(({ first, last }) =>
      beads.slice(first, last + 1).some((bead) => counts(bead[target].tokens) && !isLinkAlone(bead, target)),
    )
    .map(({ first, last }) => {
      const text = excerpt(beads[first], wholeSide(beads[first], target));
      const words =
        first === last
          ? message('“{0}” is not translated.', text)
          : message('{0} sentences, from “{1}” on, are not translated.', last - first + 1, text);
      return {
        remark: { message: words, place: wholeSide(beads[last], target), weight: 1 },
        first,
        last,
      };
    });
}
