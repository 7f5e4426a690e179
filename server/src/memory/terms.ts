// Proposes the recurring term pairs of a document, and the ways in which each is rendered.
import type { Bead } from '../align/bead';
import type { Lexicon } from '../lexicon/lexicon';
import { groupBy, increment, obtain, ranked, sum } from '../text/collections';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import { contains, shift } from '../text/spans';
import type { Sides, Span, Token } from '../text/types';
import type { Work } from '../text/work';
import { gluedSpellings } from './gluedWords';

interface Use extends Sides<Span> {
  readonly bead: number;
  /** That of its surest link. */
  readonly confidence: number;
}

export interface Rendering {
  readonly zh: string;
  readonly uses: readonly Use[];
}

export interface ProposedTerm {
  readonly en: string;
  /** The commonest first. */
  readonly renderings: readonly Rendering[];
}

const LONGEST_TERM = 5;
const LEAST_USES = 2;
/** A single word is a term when it is this many times commoner here than in general text. */
const LEAST_PROMINENCE = 8;
/** A rendering that is seen once, on a link less sure than this, is dropped unless the dictionary has it. */
const LEAST_LONE_CONFIDENCE = 0.7;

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

interface Tally {
  readonly words: readonly Token[];
  readonly spellings: Map<string, number>;
  readonly uses: Use[];
}

/** Adds each run of English words that could be a term, and has a counterpart, to its tally. */
function tallyTerms(bead: Bead, index: number, tallies: Map<string, Tally>): void {
  const { tokens } = bead.en;
  tokens.forEach((last, end) => {
    for (let start = end; canEndTerm(tokens, end) && start >= 0 && end - start < LONGEST_TERM; start--) {
      if (/^(?:of|-)$/.test(tokens[start].norm)) continue;
      if (start < end && !modifies(tokens[start], tokens[start + 1])) break;
      const chinese = counterpart(bead, { start, end: end + 1 });
      if (!chinese || isFragment(tokens, start, end)) continue;
      const use = {
        bead: index,
        en: bead.en.spanOf(start, end),
        zh: bead.zh.spanOf(chinese.start, chinese.end - 1),
        confidence: chinese.confidence,
      };
      const words = tokens.slice(start, end + 1);
      const key = [...words.slice(0, -1).map(({ norm }) => norm), last.lemma].join(' ');
      const tally = obtain(tallies, key, () => ({ words, spellings: new Map(), uses: [] }));
      // The singular, and the spelling inside a sentence, make the better headword.
      increment(
        tally.spellings,
        bead.en.quote(use.en),
        (last.norm === last.lemma ? 100 : 1) * (start === 0 ? 0.01 : 1),
      );
      tally.uses.push(use);
    }
  });
}

function renderingsOf({ words, uses }: Tally, beads: readonly Bead[], lexicon: Lexicon): Rendering[] {
  const spellingOf = (use: Use): string => beads[use.bead].zh.quote(use.zh);
  const glued = gluedSpellings(words, uses.map(spellingOf), lexicon);
  const trimmed = uses.map((use) => {
    const core = glued.get(spellingOf(use));
    // Offsets into the spelling do not hold for a word that runs across a line break.
    const isUnbroken = spellingOf(use).length === use.zh.end - use.zh.start;
    return core && isUnbroken ? { ...use, zh: shift(core, use.zh.start) } : use;
  });
  const known = lexicon.dictionary.translate(words.map(({ lemma }) => lemma).join(' '));
  const isCredible = ({ zh, uses: own }: Rendering): boolean =>
    own.length > 1 || own[0].confidence >= LEAST_LONE_CONFIDENCE || known.includes(fold(zh));
  return Array.from(groupBy(trimmed, spellingOf), ([zh, own]) => ({ zh, uses: own }))
    .filter(isCredible)
    .sort((a, b) => b.uses.length - a.uses.length);
}

export function* proposeTerms(beads: readonly Bead[], lexicon: Lexicon): Work<ProposedTerm[]> {
  const tallies = new Map<string, Tally>();
  let total = 0;
  for (const [index, bead] of beads.entries()) {
    if (bead.isMatch) {
      total += bead.en.tokens.length;
      tallyTerms(bead, index, tallies);
    }
    if (index % 8 === 7) yield index / beads.length;
  }
  const recurring = [...tallies.values()].filter(({ uses }) => uses.length >= LEAST_USES);
  // A part of longer terms that never stands alone is no term.
  const usesByBead = groupBy(
    recurring.flatMap(({ uses }) => uses),
    (use) => use.bead,
  );
  const standsAlone = (use: Use): boolean =>
    !usesByBead.get(use.bead)?.some((other) => other !== use && contains(other.en, use.en));
  const isProminent = ({ words, uses }: Tally): boolean =>
    words.length > 1 ||
    uses.length / total >
      (LEAST_PROMINENCE * lexicon.profiles.english(words[0]).count) / lexicon.table.totals.en;
  const countOf = ({ renderings }: ProposedTerm): number => sum(renderings.map(({ uses }) => uses.length));
  return recurring
    .filter((tally) => tally.uses.some(standsAlone) && isProminent(tally))
    .map((tally) => ({ en: ranked(tally.spellings)[0][0], renderings: renderingsOf(tally, beads, lexicon) }))
    .filter((term) => countOf(term) >= LEAST_USES)
    .sort((a, b) => countOf(b) - countOf(a));
}
