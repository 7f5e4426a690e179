// Words of the source's language that stand amid a translation, and are not meant to.
import list from '../../../lists/keptWords.json';
import type { Bead } from '../../align/bead';
import { fold } from '../../text/fold';
import { functionWord } from '../../text/functionWords';
import { anyWordOf, listed } from '../../text/lists';
import { contains, runsOf } from '../../text/spans';
import { otherLanguage, type Language, type Span, type Token } from '../../text/types';
import { isIn, isProse } from '../standing';
import type { BeadContext } from '../types';
import { linksOf } from './keptItems';

export interface LeftWords extends Span {
  /** The document keeps many such words, so this may be one more. */
  readonly mayBeMeant: boolean;
}

const LOANS = new Set(listed(list.loans));
const NAMES_CODE = {
  before: new RegExp(`${anyWordOf(listed(list.beforeCode))} ?$`),
  after: new RegExp(`^ ?${anyWordOf(listed(list.afterCode))}`),
};
const CITES_CHINESE = new Set(listed(list.citing));
/** So many words in a row are left over, whatever else the document keeps. */
const PHRASE: Record<Language, number> = { en: 4, zh: 2 };

/** The tokens within brackets, and within quotes that hold nothing of the translation's own language. */
function citedTokens(bead: Bead, target: Language): Set<number> {
  const { tokens } = bead[target];
  const cited = new Set<number>();
  const openers: number[] = [];
  const cite = (first: number, last: number): void => {
    const inside = tokens.slice(first, last);
    if (tokens[first].norm !== '“' || !inside.some((token) => isIn(target, token)))
      inside.forEach((_, at) => cited.add(first + at));
  };
  tokens.forEach(({ tag, norm }, at) => {
    if (tag === 'mark' && /[(“《]/.test(norm)) openers.push(at);
    else if (tag === 'mark' && /[)”》]/.test(norm) && openers.length) cite(openers.pop() ?? 0, at);
  });
  for (const opener of openers) cite(opener, tokens.length);
  return cited;
}

function isLeftChinese({ bead, lexicon }: BeadContext, first: number, last: number): boolean {
  const { tokens } = bead.en;
  const near = [...tokens.slice(Math.max(0, first - 3), first), ...tokens.slice(last + 1, last + 2)];
  const before = tokens[first - 1] as Token | undefined;
  const chinese = tokens
    .slice(first, last + 1)
    .map(({ norm }) => norm)
    .join('');
  // Scholars write a name and then its characters.
  const followsItsSound =
    before && lexicon.sounds.find(lexicon.sounds.spell(before.norm), chinese).length > 0;
  return (
    !followsItsSound && tokens.at(last + 1)?.norm !== '(' && !near.some(({ norm }) => CITES_CHINESE.has(norm))
  );
}

/** A contract gives its parties capitals: "the Buyer shall". */
const isDefinedTerm = (tokens: readonly Token[], at: number): boolean =>
  tokens[at - 1]?.norm === 'the' &&
  /^(?:shall|hereby|agrees|undertakes|warrants)$/.test(tokens.at(at + 1)?.norm ?? '');

/** Whether the words are those of ordinary prose, and if so whether they are beyond doubt. */
function leftEnglish(
  { bead, lexicon, statistics }: BeadContext,
  words: readonly Token[],
  span: Span,
): 'sure' | 'unsure' | undefined {
  const original = bead.en.tokens;
  const isOrdinary = (token: Token): boolean => {
    const own = original.find(({ norm }) => norm === token.norm);
    const isPlain =
      own &&
      !own.inCapitals &&
      (isDefinedTerm(original, original.indexOf(own)) ||
        (own.tag !== 'name' && (!token.capitalized || (own === original[0] && own.tag === 'adverb'))));
    return (
      !!isPlain &&
      token.norm.length > 2 &&
      !LOANS.has(own.norm) &&
      !LOANS.has(own.lemma) &&
      lexicon.dictionary.translate(own.lemma, own.norm, 1).length > 0
    );
  };
  const ordinary = words.filter(isOrdinary);
  const text = fold(bead.zh.unbroken);
  const [before, after] = [
    text.slice(Math.max(0, span.start - 8), span.start),
    text.slice(span.end, span.end + 8),
  ];
  const usual = statistics.habits.keepsEnglish ? 'unsure' : 'sure';
  if (words.length >= PHRASE.en && /\w \w/.test(text.slice(span.start, span.end))) {
    if (ordinary.length < 2 || ordinary.every(({ norm }) => functionWord(norm))) return undefined;
    // A line of code reads as words do: "for x in range(10)".
    if (/^[([]\S/.test(after) || words.some(({ norm }) => /^[b-hj-rt-z]$/.test(norm))) return 'unsure';
    // A command or a list of names has no small words.
    return words.some(({ norm }) => /^(?:the|a|an|of|to|is|are|for|with|in)$/.test(norm)) ? 'sure' : usual;
  }
  const isCode =
    words.length >= PHRASE.en ||
    /[\w./\\@#$<=:*&-]$/.test(before) ||
    /^(?:[./\\_=>*-]\w| ?[(=\d])/.test(after) ||
    NAMES_CODE.before.test(before) ||
    NAMES_CODE.after.test(after);
  // A word that the translation has again is its term.
  const isRepeated = words.every(({ norm }) => (statistics.vocabulary.zh.counts.get(norm) ?? 0) > 1);
  const content = ordinary.filter(({ norm, capitalized }) => capitalized || !functionWord(norm));
  if (ordinary.length < words.length || content.length === 0 || isCode || isRepeated) return undefined;
  return usual;
}

/** The words of each run that is in the source's language, and is neither cited nor the title of a linked page. */
function runsLeftIn(bead: Bead, source: Language): { first: number; last: number; words: Token[] }[] {
  const target = otherLanguage(source);
  const { tokens } = bead[target];
  if (!tokens.some((token) => isIn(source, token))) return [];
  const cited = citedTokens(bead, target);
  const isLeft = (at: number): boolean =>
    !cited.has(at) && (isIn(source, tokens[at]) || /^[,-]$/.test(tokens[at].norm));
  const titles = linksOf(bead, target).map(({ place }) => place);
  return runsOf(tokens.length, isLeft).flatMap((run) => {
    const indexes = tokens.flatMap(({ tag }, at) =>
      at >= run.first && at <= run.last && tag !== 'mark' ? [at] : [],
    );
    if (indexes.length === 0) return [];
    const [first, last] = [indexes[0], indexes[indexes.length - 1]];
    const isTitle = titles.some((title) => contains(title, bead[target].spanOf(first, last)));
    return isTitle ? [] : [{ first, last, words: indexes.map((at) => tokens[at]) }];
  });
}

export function hasPhraseLeft(bead: Bead, source: Language): boolean {
  return runsLeftIn(bead, source).some(
    ({ words }) => words.length >= PHRASE[source] && isProse(words, source),
  );
}

export function wordsLeftIn(context: BeadContext): LeftWords[] {
  const { bead, source, target } = context;
  return runsLeftIn(bead, source).flatMap(({ first, last, words }) => {
    const span = bead[target].spanOf(first, last);
    const verdict =
      source === 'zh' ? isLeftChinese(context, first, last) && 'sure' : leftEnglish(context, words, span);
    return verdict ? [{ ...span, mayBeMeant: verdict === 'unsure' }] : [];
  });
}
