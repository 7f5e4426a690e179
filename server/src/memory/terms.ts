// Proposes the recurring term pairs of a document, and the ways in which each is rendered.
import type { Bead } from '../align/bead';
import { keyOfTerm, leastShareOf, possibleTermsIn } from '../checks/facts/possibleTerms';
import type { Lexicon } from '../lexicon/lexicon';
import { groupBy, increment, obtain, ranked, sum } from '../text/collections';
import { fold } from '../text/fold';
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

const LEAST_USES = 2;
/** A rendering that is seen once, on a link less sure than this, is dropped unless the dictionary has it. */
const LEAST_LONE_CONFIDENCE = 0.7;

interface Tally {
  readonly words: readonly Token[];
  readonly spellings: Map<string, number>;
  readonly uses: Use[];
}

/** Adds each run of English words that could be a term, and has a counterpart, to its tally. */
function tallyTerms(bead: Bead, index: number, tallies: Map<string, Tally>): void {
  for (const { en, zh, confidence } of possibleTermsIn(bead)) {
    const use = {
      bead: index,
      en: bead.en.spanOf(en.start, en.end - 1),
      zh: bead.zh.spanOf(zh.start, zh.end - 1),
      confidence,
    };
    const words = bead.en.tokens.slice(en.start, en.end);
    const last = words[words.length - 1];
    const tally = obtain(tallies, keyOfTerm(words), () => ({ words, spellings: new Map(), uses: [] }));
    // The singular, and the spelling inside a sentence, make the better headword.
    increment(
      tally.spellings,
      bead.en.quote(use.en),
      (last.norm === last.lemma ? 100 : 1) * (en.start === 0 ? 0.01 : 1),
    );
    tally.uses.push(use);
  }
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
  const isProminent = ({ words, uses }: Tally): boolean => uses.length / total > leastShareOf(words, lexicon);
  const countOf = ({ renderings }: ProposedTerm): number => sum(renderings.map(({ uses }) => uses.length));
  return recurring
    .filter((tally) => tally.uses.some(standsAlone) && isProminent(tally))
    .map((tally) => ({ en: ranked(tally.spellings)[0][0], renderings: renderingsOf(tally, beads, lexicon) }))
    .filter((term) => countOf(term) >= LEAST_USES)
    .sort((a, b) => countOf(b) - countOf(a));
}
