// The runs of English words that could be terms, each with the Chinese that answers to it.
import type { Bead } from '../../align/bead';
import type { Lexicon } from '../../lexicon/lexicon';
import { functionWord } from '../../text/functionWords';
import type { Sides, Span, Token } from '../../text/types';

/** The spans are of tokens. */
export interface PossibleTerm extends Sides<Span> {
  /** That of its surest link. */
  readonly confidence: number;
}

const LONGEST_TERM = 5;
/** A single word is a term when it is this many times commoner here than in general text. */
const LEAST_PROMINENCE = 8;

/** Tagged as adjectives, but they count or point, and name no kind of thing. */
const QUANTIFIERS = new Set('few fewer many much several other same own various certain'.split(' '));

const isNoun = ({ tag, norm }: Token): boolean =>
  (tag === 'noun' || tag === 'name') && /\p{L}/u.test(norm) && !functionWord(norm);
const isName = (token: Token | undefined): boolean => token?.tag === 'name' && token.capitalized;

function modifies(token: Token, next: Token): boolean {
  if (functionWord(token.norm) || QUANTIFIERS.has(token.norm)) return false;
  // What stands before a name is seldom part of it: "followed Lin Mei", "that night Lin Mei".
  if (isName(next) && !token.capitalized) return token.tag === 'adjective';
  return isNoun(token) || token.tag === 'adjective' || /(?:ing|ed)$/.test(token.norm);
}

const isHyphen = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.norm === '-' &&
  tokens[at - 1]?.end === tokens[at].start &&
  tokens[at].end === tokens[at + 1]?.start;

/** The last syllable of a name may be tagged as anything: "Gou-er". */
const canEndTerm = (tokens: readonly Token[], at: number): boolean =>
  isNoun(tokens[at]) ||
  (isHyphen(tokens, at - 1) && isName(tokens[at - 2]) && /^[a-z]{1,3}$/.test(tokens[at].norm));

/** Whether the tokens are cut out of a hyphenated word, or are one word of a longer name. */
function isFragment(tokens: readonly Token[], first: number, last: number): boolean {
  const isInName =
    first === last && isName(tokens[first]) && (isName(tokens[first - 1]) || isName(tokens[last + 1]));
  return isHyphen(tokens, first - 1) || isHyphen(tokens, last + 1) || isInName;
}

/** The run of Chinese tokens that answers to exactly the English ones, if there is one. */
function counterpart({ words, en, zh }: Bead, english: Span): (Span & { confidence: number }) | undefined {
  const inside = words.links.filter(
    (link) => link.en >= english.start && link.en < english.end && !functionWord(zh.tokens[link.zh].norm),
  );
  const isLinked = (token: number): boolean => inside.some((link) => link.en === token);
  if (!isLinked(english.start) || !isLinked(english.end - 1)) return undefined;
  const chinese = {
    start: Math.min(...inside.map((link) => link.zh)),
    end: Math.max(...inside.map((link) => link.zh)) + 1,
  };
  const leaves = words.links.some(
    (link) =>
      link.zh >= chinese.start &&
      link.zh < chinese.end &&
      (link.en < english.start || link.en >= english.end) &&
      !functionWord(en.tokens[link.en].norm),
  );
  const isBroken = zh.tokens
    .slice(chinese.start, chinese.end)
    .some(({ tag, norm }) => tag === 'mark' && !/^[·-]$/.test(norm));
  return leaves || isBroken || chinese.end - chinese.start > english.end - english.start + 2
    ? undefined
    : { ...chinese, confidence: Math.max(...inside.map((link) => link.confidence)) };
}

/** A longer one comes after those that it ends with. */
export function possibleTermsIn(bead: Bead): PossibleTerm[] {
  const { tokens } = bead.en;
  const found: PossibleTerm[] = [];
  for (let last = 0; last < tokens.length; last++)
    for (let start = last; canEndTerm(tokens, last) && start >= 0 && last - start < LONGEST_TERM; start--) {
      if (/^(?:of|-)$/.test(tokens[start].norm)) continue;
      if (start < last && !modifies(tokens[start], tokens[start + 1])) break;
      const en = { start, end: last + 1 };
      const zh = counterpart(bead, en);
      if (zh && !isFragment(tokens, start, last))
        found.push({ en, zh: { start: zh.start, end: zh.end }, confidence: zh.confidence });
    }
  return found;
}

export function keyOfTerm(words: readonly Token[]): string {
  return words.map(({ norm, lemma }, at) => (at === words.length - 1 ? lemma : norm)).join(' ');
}

/** The share of a text's English words that the uses of some must make up, for them to be a term of it. */
export function leastShareOf(words: readonly Token[], { profiles, table }: Lexicon): number {
  return words.length > 1 ? 0 : (LEAST_PROMINENCE * profiles.english(words[0]).count) / table.totals.en;
}
