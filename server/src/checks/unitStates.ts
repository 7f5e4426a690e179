// How each bead stands in a file that tells which of its units belong together.
import { groupOfBead, groupsOfBeads, type Alignment } from '../align/alignment';
import type { ProseDocument } from '../documents/document';
import type { UnitFacts } from '../documents/format';
import { lineOfUnit } from '../documents/grouping';
import { otherLanguage, type Language } from '../text/types';
import type { DocumentContext, NeighbourTest, UnitState } from './types';

function leadingFacts({ units, groups }: ProseDocument, group: number): UnitFacts | undefined {
  const unit = groups?.leads[group] ?? -1;
  return unit < 0 ? undefined : units?.facts[unit];
}

/** It is asked of every group at each keystroke, so it makes no objects. */
function stateOf({ documents }: Alignment, group: number, source: Language): UnitState {
  const own = documents[otherLanguage(source)];
  const theirs = leadingFacts(documents[source], group);
  const facts = leadingFacts(own, group);
  if (!theirs || !facts || !own.units || !own.groups) {
    if ((theirs ?? facts)?.isSpareForm) return 'spare';
    // A cue has no name by which the other file should have it.
    return own.units?.pairing === 'time' ? 'paired' : theirs ? 'missing' : 'extra';
  }
  const { firsts, leads } = own.groups;
  const isBlank = firsts[group] === firsts[group + 1];
  // A program never shows Chinese in a spare form.
  const isMuted = facts.isLocked ?? (facts.isSpareForm && source === 'en');
  if (isMuted) return isBlank ? 'spare' : 'muted';
  if (isBlank) return 'blank';
  if (facts.draft === undefined) return 'paired';
  const { start, end } = lineOfUnit(own, own.units, leads[group]);
  return own.text.slice(start, end) === facts.draft ? 'draft' : 'paired';
}

/** Undefined unless the files tell which units belong together. */
export function unitStateOf(alignment: Alignment, bead: number, source: Language): UnitState | undefined {
  const group = groupOfBead(alignment, bead);
  return group === undefined ? undefined : stateOf(alignment, group, source);
}

export function unitStatesOf(alignment: Alignment, source: Language): UnitState[] | undefined {
  return groupsOfBeads(alignment)?.map((group) => stateOf(alignment, group, source));
}

/** Whether a bead has nothing to be said of it as a translation. */
export const isSetAside = (state: UnitState | undefined): boolean => state === 'draft' || state === 'spare';

/** The runs of beads before the frontier that have a flag and pass a test. Where units have names, each is told of apart. */
export function runsOfBeads(
  { alignment, ledger: { flags }, frontier, unitStates }: DocumentContext,
  flag: number,
  test: (bead: number) => boolean = () => true,
): { first: number; last: number }[] {
  const runs: { first: number; last: number }[] = [];
  // It runs at each keystroke, and few beads have the flag: no call is made for the others.
  for (let at = 0; at < frontier; at++) {
    if (!(flags[at] & flag) || !test(at)) continue;
    const run = runs.at(-1);
    if (run?.last === at - 1) run.last = at;
    else runs.push({ first: at, last: at });
  }
  if (!unitStates || alignment.documents.en.units?.pairing === 'time') return runs;
  return runs.flatMap(({ first, last }) =>
    Array.from({ length: last - first + 1 }, (_, at) => ({ first: first + at, last: first + at })),
  );
}

/** A label is terse and full of jargon, and its translator has seen the screen. */
export const isSlightInLabel: NeighbourTest = ({ isSlight }, { alignment, unitStates, source }, bead) =>
  isSlight === true &&
  unitStates !== undefined &&
  !/[.?!。？！]$/.test(alignment.beads[bead][source].sentences.at(-1)?.text.replace(/\.{3}$/, '') ?? '');
