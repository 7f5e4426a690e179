// The segmenter glues neighbours to a word that it does not know (当汪淼, 汪淼能), and keeps common phrases whole
// (推进改革). A link then takes in too much. The other renderings of the same English show where the word ends.
import type { Lexicon } from '../lexicon/lexicon';
import { best, increment, ranked } from '../text/collections';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import type { Span, Token } from '../text/types';

/** Whether the name can be heard in the characters round the core: 埃琳娜 is not 埃琳 and a neighbour. */
function soundsBeyond(name: readonly Token[], chinese: string, core: Span, { sounds }: Lexicon): boolean {
  return name.some(({ norm }) => {
    const match = best(sounds.find(sounds.spell(norm), chinese), ({ score }) => score);
    return match !== undefined && (match.start < core.start || match.end > core.end);
  });
}

/** Whether all of `chinese` outside `core` is neighbours, and no part of what renders the English. */
function isGlued(english: readonly Token[], chinese: string, core: Span, lexicon: Lexicon): boolean {
  const isName = english[0].tag === 'name';
  const isNeighbour = (rest: string): boolean => {
    if (functionWord(rest)) return true;
    // One more character makes another word of a common noun (译 and 译者), and a full name of a surname.
    if (rest.length === 1) return isName && core.end - core.start > 1;
    // In a longer term, it may answer to one of the other English words.
    return english.length === 1 && !isName && lexicon.dictionary.has(rest);
  };
  return (
    [chinese.slice(0, core.start), chinese.slice(core.end)].filter(Boolean).every(isNeighbour) &&
    !(isName && soundsBeyond(english, chinese, core, lexicon))
  );
}

/** A name may never stand free: what three spellings share is tried too. Two may be two names, or a slip. */
function sharedCores(spellings: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const spelling of spellings)
    for (const core of new Set([spelling.slice(1), spelling.slice(0, -1)])) increment(counts, core);
  return ranked(counts).filter(([core, count]) => core.length > 1 && count > 2);
}

/** Given the Chinese of every use of some English: the spellings that are glued, with the part of each to keep. */
export function gluedSpellings(
  english: readonly Token[],
  spellings: readonly string[],
  lexicon: Lexicon,
): Map<string, Span> {
  const glued = new Map<string, Span>();
  const counts = new Map<string, number>();
  for (const spelling of spellings) increment(counts, spelling);
  const commonestFirst = ranked(counts);
  const cores = [...commonestFirst, ...(english[0].tag === 'name' ? sharedCores([...counts.keys()]) : [])];
  for (const [spelling, count] of commonestFirst) {
    const chinese = fold(spelling);
    if (!/^\p{Script=Han}+$/u.test(chinese) || lexicon.dictionary.has(chinese)) continue;
    const core = cores
      .filter(([other]) => other !== spelling && spelling.includes(other))
      .filter(([other, uses]) => uses >= count || functionWord(fold(spelling.replace(other, ''))))
      .map(([other]) => ({ start: spelling.indexOf(other), end: spelling.indexOf(other) + other.length }))
      .find((span) => isGlued(english, chinese, span, lexicon));
    if (core) glued.set(spelling, core);
  }
  return glued;
}
