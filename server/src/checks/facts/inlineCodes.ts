// A translation must keep the inline codes of its unit.
import { groupOfBead } from '../../align/alignment';
import { lineOfUnit } from '../../documents/grouping';
import { describeFault, faultsOfMarks, isNeeded, marksIn } from '../../documents/marks';
import { inEnglish, message } from '../../text/message';
import { wholeSide } from '../places';
import type { BeadCheck, NeighbourTest, Observation } from '../types';
import { markupOf, type Marked } from './unitMarkup';

function faultsIn(
  source: readonly string[],
  target: readonly string[],
): { mark: string; words: Observation['message']; isMissing: boolean }[] {
  const faults = faultsOfMarks(source, target);
  const missing = new Set(faults.filter(({ kind }) => kind === 'missing').map(({ mark }) => mark));
  const added = target.filter((mark) => isNeeded(mark) && !source.includes(mark) && !mark.startsWith('‹/'));
  return [
    // A pair that is lost is one finding, and so is a pair that has lost one half.
    ...faults
      .filter(({ mark, kind }) =>
        kind === 'missing'
          ? !(mark.startsWith('‹/') && missing.has(mark.replace('/', '')))
          : missing.size === 0,
      )
      .map((fault) => ({
        mark: fault.mark,
        words: describeFault(fault),
        isMissing: fault.kind === 'missing',
      })),
    ...added.map((mark) => ({ mark, words: message('{0} is not in the source.', mark), isMissing: false })),
  ];
}

export const changedCodes: BeadCheck = ({ bead, source, target }) => {
  const [original, own] = [source, target].map((language) => markupOf(bead, language, 'code'));
  const marks = (codes: readonly Marked[]): string[] => codes.map(({ written }) => written);
  return faultsIn(marks(original), marks(own)).map(({ mark, words, isMissing }) => ({
    message: words,
    place:
      (isMissing ? original : own).findLast(({ written }) => written === mark)?.place ??
      wholeSide(bead, target),
    weight: 1,
    needsWhole: true,
    covers: [],
    isOfWholeUnit: true,
  }));
};

/** In a long unit, a code may have gone to another of its sentences. */
export const holdsInWholeUnit: NeighbourTest = (remark, { alignment, source, target }, bead) => {
  const group = groupOfBead(alignment, bead);
  if (!remark.isOfWholeUnit || group === undefined) return true;
  const [original, own] = [source, target].map((language) => {
    const document = alignment.documents[language];
    const { start, end } = document.units
      ? lineOfUnit(document, document.units, document.groups?.leads[group] ?? 0)
      : { start: 0, end: 0 };
    return marksIn(document.text.slice(start, end));
  });
  return faultsIn(original, own).some(({ words }) => inEnglish(words) === inEnglish(remark.message));
};
