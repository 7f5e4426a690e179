import type { Bead } from '../../align/bead';
import { dominantLanguage, hasHan } from '../../text/characters';
import { functionWord } from '../../text/functionWords';
import { message } from '../../text/message';
import { otherLanguage, type Language, type Span, type Token } from '../../text/types';
import { STANDING } from '../flags';
import { excerpt, placeOf, wholeSide } from '../places';
import type { BeadRule, DocumentContext, DocumentRule, PlacedRemark, Remark } from '../types';
import { runsOf } from '../unmatched';

/** A shorter run is taken for a name or a term that is kept on purpose. */
const LEAST_WORDS: Record<Language, number> = { en: 4, zh: 2 };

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

/** Names and titles are rightly left in English; prose has words in lower case. */
export function isProse(words: readonly Token[], language: Language): boolean {
  return (
    language === 'zh' ||
    words.filter(
      (token) =>
        !token.capitalized && token.tag !== 'mark' && token.tag !== 'verbatim' && !/\d/.test(token.norm),
    ).length >= 2
  );
}

/** The runs of a translation that are still the source's words. */
export function wordsLeftIn(bead: Bead, source: Language): Span[] {
  const target = otherLanguage(source);
  const { tokens } = bead[target];
  if (!tokens.some((token) => isIn(source, token))) return [];
  const original = new Set(bead[source].tokens.map((token) => token.norm));
  const spans: Span[] = [];
  let depth = 0;
  // What stands in brackets or quotes is cited, not forgotten.
  const isLeft = tokens.map((token) => {
    if (token.tag === 'mark')
      depth = Math.max(0, depth + Number(/[(“《]/.test(token.norm)) - Number(/[)”》]/.test(token.norm)));
    return depth === 0 && (isIn(source, token) ? original.has(token.norm) : /^[,-]$/.test(token.norm));
  });
  for (const run of runsOf(tokens.length, (at) => isLeft[at])) {
    const indexes = tokens.flatMap((token, at) =>
      at >= run.first && at <= run.last && token.tag !== 'mark' ? [at] : [],
    );
    const words = indexes.map((at) => tokens[at]);
    const isPhrase =
      source === 'zh' || words.some((token) => !token.capitalized && !functionWord(token.norm));
    if (words.length < LEAST_WORDS[source] || !isProse(words, source) || !isPhrase) continue;
    spans.push(bead[target].spanOf(indexes[0], indexes[indexes.length - 1]));
  }
  return spans;
}

export const standingWords: BeadRule = ({ bead, source, target }) =>
  wordsLeftIn(bead, source).map((span): Remark => {
    const place = placeOf(target, span);
    return {
      code: 'untranslated',
      message: message('“{0}” is not translated.', excerpt(bead, place)),
      place,
      weight: 0.9,
      needsWhole: true,
      covers: [place],
    };
  });

/** The runs of source text that stand amid the translation, where any of their sentences `counts`. */
export function standingPassages(
  { alignment: { beads }, target, ledger, frontier }: DocumentContext,
  counts: (tokens: readonly Token[]) => boolean,
): PlacedRemark[] {
  return runsOf(frontier, (bead) => (ledger.flags[bead] & STANDING) !== 0)
    .filter(({ first, last }) => beads.slice(first, last + 1).some((bead) => counts(bead[target].tokens)))
    .map(({ first, last }) => {
      const text = excerpt(beads[first], wholeSide(beads[first], target));
      const words =
        first === last
          ? message('“{0}” is not translated.', text)
          : message('{0} sentences, from “{1}” on, are not translated.', last - first + 1, text);
      return {
        remark: { code: 'untranslated', message: words, place: wholeSide(beads[last], target), weight: 1 },
        first,
        last,
      };
    });
}

export function restToDo({
  alignment: { beads, firsts },
  source,
  frontier,
  progress,
}: DocumentContext): PlacedRemark[] {
  if (frontier === beads.length) return [];
  const remaining = firsts[source][beads.length] - firsts[source][frontier];
  const percent = Math.floor(100 * progress);
  const words =
    remaining === 1
      ? message('This last sentence is not yet translated ({0}% done).', percent)
      : message('Not yet translated from here on: {0} sentences ({1}% done).', remaining, percent);
  const remark: Remark = {
    code: 'untranslated',
    message: words,
    place: wholeSide(beads[frontier], source),
    weight: 1,
    isMild: true,
  };
  return [{ remark, first: frontier, last: frontier }];
}

export const untranslatedPassages: DocumentRule = (context) => [
  ...standingPassages(context, (tokens) => isProse(tokens, context.source)),
  ...restToDo(context),
];
