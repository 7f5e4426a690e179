// Proposes the recurring term pairs of a document, and the ways in which each is rendered.
import type { Lexicon } from '../lexicon/lexicon';
import { increment, obtain, ranked, sum } from '../text/collections';
import { functionWord } from '../text/functionWords';
import type { Sides, Span, Token } from '../text/types';
import type { Bead } from './bead';
import type { Work } from './work';

export interface Rendering {
  readonly zh: string;
  readonly uses: readonly (Sides<Span> & { readonly bead: number })[];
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

const isNoun = ({ tag, norm }: Token): boolean =>
  (tag === 'noun' || tag === 'name') && /\p{L}/u.test(norm) && !functionWord(norm);
const isModifier = (token: Token): boolean =>
  isNoun(token) ||
  ((token.tag === 'adjective' || /(?:ing|ed)$/.test(token.norm)) && !functionWord(token.norm));

/** The run of Chinese tokens that answers to exactly the English ones, if there is one. */
function counterpart({ words, en, zh }: Bead, english: Span): Span | undefined {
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
    : chinese;
}

interface Tally {
  readonly words: readonly Token[];
  readonly spellings: Map<string, number>;
  readonly renderings: Map<string, Rendering['uses'][number][]>;
}

export function* proposeTerms(beads: readonly Bead[], { profiles, table }: Lexicon): Work<ProposedTerm[]> {
  const tallies = new Map<string, Tally>();
  let total = 0;
  for (const [index, bead] of beads.entries()) {
    const tokens = bead.isMatch ? bead.en.tokens : [];
    total += tokens.length;
    tokens.forEach((last, end) => {
      for (let start = end; isNoun(last) && start >= 0 && end - start < LONGEST_TERM; start--) {
        if (/^(?:of|-)$/.test(tokens[start].norm)) continue;
        if (!isModifier(tokens[start])) break;
        const chinese = counterpart(bead, { start, end: end + 1 });
        if (!chinese) continue;
        const use = {
          bead: index,
          en: bead.en.spanOf(start, end),
          zh: bead.zh.spanOf(chinese.start, chinese.end - 1),
        };
        const words = tokens.slice(start, end + 1);
        const key = [...words.slice(0, -1).map(({ norm }) => norm), last.lemma].join(' ');
        const tally = obtain(tallies, key, () => ({ words, spellings: new Map(), renderings: new Map() }));
        // The singular, and the spelling inside a sentence, make the better headword.
        increment(
          tally.spellings,
          bead.en.quote(use.en),
          (last.norm === last.lemma ? 100 : 1) * (start === 0 ? 0.01 : 1),
        );
        obtain(tally.renderings, bead.zh.quote(use.zh), () => []).push(use);
      }
    });
    if (index % 8 === 7) yield index / beads.length;
  }
  const usesOf = (tally: Tally): number => sum(Array.from(tally.renderings.values(), (uses) => uses.length));
  const recurring = [...tallies].filter(([, tally]) => usesOf(tally) >= LEAST_USES);
  // A part of a longer term that never stands alone is no term.
  const longest = new Map<string, number>();
  for (const [key, tally] of recurring) {
    const words = key.split(' ');
    for (let start = 0; start < words.length; start++)
      for (let end = start + 1; end <= words.length - Number(start === 0); end++) {
        const part = words.slice(start, end).join(' ');
        longest.set(part, Math.max(longest.get(part) ?? 0, usesOf(tally)));
      }
  }
  const isProminent = (tally: Tally): boolean =>
    tally.words.length > 1 ||
    usesOf(tally) / total > (LEAST_PROMINENCE * profiles.english(tally.words[0]).count) / table.totals.en;
  return recurring
    .filter(([key, tally]) => usesOf(tally) > (longest.get(key) ?? 0) && isProminent(tally))
    .sort(([, a], [, b]) => usesOf(b) - usesOf(a))
    .map(([, { spellings, renderings }]) => ({
      en: ranked(spellings)[0][0],
      renderings: Array.from(renderings, ([zh, uses]) => ({ zh, uses })).sort(
        (a, b) => b.uses.length - a.uses.length,
      ),
    }));
}
