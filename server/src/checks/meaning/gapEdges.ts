// A gap ends wherever the links give out, and a stray link can fall in mid-phrase. What the translator is
// shown ends where a clause ends, or failing that a phrase.
import { best } from '../../text/collections';
import { clauseAround, endsClause } from '../../text/marks';
import { indexesOf } from '../../text/spans';
import type { Language, Tag, Token } from '../../text/types';
import type { Gap } from './gaps';

/** What an edge is worth, set by eye: to take in a well linked noun costs `SOUND_WORD`. */
const WORTH = { clause: 2, phrase: 0, midPhrase: -3 };

const SOUND_WORD = 1.4;
/** The cost of a word whose counterpart the reader can see, whatever the model makes of it. */
const RENDERED_WORD = 3;
const LEAST_SUPPORT = 0.4;

/** Tokens, both included. */
type Edges = Record<'first' | 'last', number>;

const NOMINAL: readonly Tag[] = ['noun', 'name', 'number', 'time'];
const LEADING: readonly Tag[] = ['determiner', 'preposition', 'conjunction', 'auxiliary'];
const MODIFYING: readonly Tag[] = [...NOMINAL, 'adjective', 'measure'];
const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')', '“': '”', '《': '》' };

function isMidPhrase(before: Token, after: Token, language: Language): boolean {
  if (LEADING.includes(before.tag) || /^(?:[-/$&]|'s|的|之|得)$/.test(before.norm)) return true;
  if (/^[-/%&]$/.test(after.norm) || /particle|measure|locative/.test(after.tag)) return true;
  if (before.tag === 'pronoun') return language === 'zh' || /verb|auxiliary|noun|adjective/.test(after.tag);
  if (before.tag === 'adverb') return language === 'zh' || /verb|adjective/.test(after.tag);
  return MODIFYING.includes(before.tag) && MODIFYING.includes(after.tag);
}

/** The worth of an edge before token `at`. */
function worthOf(tokens: readonly Token[], at: number, language: Language): number {
  if (at === 0 || at === tokens.length) return WORTH.clause;
  const pair = [tokens[at - 1], tokens[at]];
  if (pair.some(endsClause)) return WORTH.clause;
  return isMidPhrase(pair[0], pair[1], language) ? WORTH.midPhrase : WORTH.phrase;
}

/** Drops the marks at the edges, and keeps a bracket or quote whose partner is inside. */
function trimmed(tokens: readonly Token[], start: number, end: number): Edges {
  const isLoose = (token: Token): boolean => token.tag === 'mark' && !/^[%$£€¥]$/.test(token.norm);
  let [first, last] = [start, end - 1];
  while (first < last && isLoose(tokens[first])) first++;
  while (last > first && isLoose(tokens[last])) last--;
  const count = (sign = ''): number =>
    tokens.slice(first, last + 1).filter(({ norm }) => norm === sign).length;
  const unclosed = (opener: string): number => count(opener) - count(CLOSERS[opener]);
  while (first > 0 && Object.hasOwn(CLOSERS, tokens[first - 1].norm) && unclosed(tokens[first - 1].norm) < 0)
    first--;
  const closesOne = (at: number): boolean =>
    Object.keys(CLOSERS).some((opener) => CLOSERS[opener] === tokens.at(at)?.norm && unclosed(opener) > 0);
  while (closesOne(last + 1)) last++;
  return { first, last };
}

/** The tokens to show for a gap. Each edge may move out to the end of its clause, or in as far as the middle. */
export function shownTokens({ scene, words, level }: Gap): Edges {
  const { language } = scene.own;
  const { tokens } = scene.profile[language];
  const gap = { first: words[0].at, last: words[words.length - 1].at };
  const gains = tokens.map(() => 0);
  scene.own.words.forEach(({ at, weight, support, elsewhere }, index) => {
    const isRendered = support >= LEAST_SUPPORT && elsewhere === 0;
    gains[at] =
      weight * (isRendered ? -RENDERED_WORD : SOUND_WORD * Math.min(1, scene.missing[index] / level - 1));
  });
  const before = [0];
  gains.forEach((gain, at) => before.push(before[at] + gain));
  const middle = Math.floor((gap.first + gap.last) / 2);
  const starts = indexesOf({ start: clauseAround(tokens, gap.first).start, end: middle + 1 });
  const ends = indexesOf({ start: middle + 1, end: clauseAround(tokens, gap.last).end + 1 });
  return trimmed(
    tokens,
    best(starts, (at) => worthOf(tokens, at, language) - before[at]) ?? gap.first,
    best(ends, (at) => worthOf(tokens, at, language) + before[at]) ?? gap.last + 1,
  );
}
