// How each bead stands in a file that tells which of its units belong together.
import { groupOfBead, type Alignment } from '../align/alignment';
import { lineOfUnit } from '../documents/grouping';
import { otherLanguage, type Language } from '../text/types';
import type { DocumentContext, NeighbourTest, UnitState } from './types';

function stateOf(alignment: Alignment, group: number, source: Language): UnitState {
  const [original, own] = [source, otherLanguage(source)].map((language) => {
    const document = alignment.documents[language];
    const { units, groups } = document;
    const unit = groups?.leads[group] ?? -1;
    if (!units || unit < 0) return undefined;
    return {
      document,
      units,
      unit,
      facts: units.facts[unit],
      isBlank: groups?.firsts[group] === groups?.firsts[group + 1],
    };
  });
  if (!original || !own) {
    const { facts, units } = original ?? own ?? {};
    if (facts?.isSpareForm) return 'spare';
    // A cue has no name by which the other file should have it.
    return units?.pairing === 'time' ? 'paired' : original ? 'missing' : 'extra';
  }
  // A program never shows Chinese in a spare form.
  const isMuted = own.facts.isLocked ?? (own.facts.isSpareForm && source === 'en');
  if (isMuted) return own.isBlank ? 'spare' : 'muted';
  if (own.isBlank) return 'blank';
  if (own.facts.draft === undefined) return 'paired';
  const { start, end } = lineOfUnit(own.document, own.units, own.unit);
  return own.document.text.slice(start, end) === own.facts.draft ? 'draft' : 'paired';
}

/** Undefined unless the files tell which units belong together. */
export function unitStateOf(alignment: Alignment, bead: number, source: Language): UnitState | undefined {
  const group = groupOfBead(alignment, bead);
  return group === undefined ? undefined : stateOf(alignment, group, source);
}

export function unitStatesOf(alignment: Alignment, source: Language): UnitState[] | undefined {
  if (!alignment.documents.en.groups) return undefined;
  return alignment.beads.map((_, bead) => unitStateOf(alignment, bead, source) ?? 'paired');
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
