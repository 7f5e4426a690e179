// What a unit of a client's file must keep besides its words: inline codes, an access key, and valid syntax.
import { groupOfBead } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import { lineOfUnit } from '../../documents/grouping';
import { describeFault, faultsOfMarks, isNeeded, marksIn } from '../../documents/marks';
import { clamp } from '../../text/collections';
import { inEnglish, message } from '../../text/message';
import type { Language, Markup } from '../../text/types';
import { placeOf, wholeSide } from '../places';
import type { BeadCheck, DocumentCheck, NeighbourTest, Observation, Place } from '../types';

interface Marked {
  readonly written: string;
  /** The word beside it. */
  readonly place: Place;
  /** The prose of its sentence before and after it. */
  readonly around: readonly [string, string];
}

function markupOf(bead: Bead, language: Language, wanted: Markup['role']): Marked[] {
  const passage = bead[language];
  return passage.sentences.flatMap(({ text, markup }, sentence) =>
    markup
      .filter(({ role }) => role === wanted)
      .map(({ start, written }) => {
        const at =
          passage.startOf(sentence) + clamp(start - Number(written.startsWith('‹/')), 0, text.length - 1);
        const word = passage.tokensIn({ start: at, end: at + 1 }).at(0);
        const place = placeOf(
          language,
          word === undefined ? { start: at, end: at + 1 } : passage.spanOf(word),
        );
        return { written, place, around: [text.slice(0, start), text.slice(start)] as const };
      }),
  );
}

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

const keyOf = ({ written, around }: Marked): string =>
  (/[A-Za-z\d]/.exec(written)?.[0] ?? around[1].charAt(0)).toUpperCase();

/** `file_name` may be a name, and `Sa_ve` cannot. */
const mayBeName = ({ written, around }: Marked): boolean =>
  written === '_' && /(?:^|[^A-Za-z])[a-z]+$/.test(around[0]);

export const changedAccelerator: BeadCheck = ({ bead, source, target }) => {
  const [original, own] = [source, target].map((language) => markupOf(bead, language, 'accelerator'));
  const [first, found] = [original.at(0), own.at(0)];
  const remark = (words: Observation['message'], { place }: Marked, isMild?: boolean): Observation[] => [
    { message: words, place, weight: 0.8, needsWhole: true, covers: [], isMild: isMild ? true : undefined },
  ];
  if (!found)
    return first && original.length === 1
      ? remark(
          message('The access key {0} is missing from the translation.', keyOf(first)),
          first,
          mayBeName(first),
        )
      : [];
  if (!first) return mayBeName(found) ? [] : remark(message('The source has no access key.'), found, true);
  if (own.length > original.length)
    return remark(message('The translation has more than one access key.'), own[1]);
  const signOf = ({ written }: Marked): string => /&+|_/.exec(written)?.[0] ?? '';
  if (signOf(first) !== signOf(found))
    return remark(
      message('The source marks its access key with {0}, not {1}.', signOf(first), signOf(found)),
      found,
    );
  // English takes the letter from its own words.
  return target === 'zh' && keyOf(first) !== keyOf(found)
    ? remark(
        message('The access key is {0} in the source, and {1} here.', keyOf(first), keyOf(found)),
        found,
        true,
      )
    : [];
};

/** A flaw that the source has too is no doing of the translator's. */
export const flawedUnits: DocumentCheck = ({ alignment, source, target }) => {
  const [original, own] = [source, target].map((language) => alignment.documents[language]);
  if (!own.units?.facts.some(({ flaw }) => flaw)) return [];
  return alignment.beads.flatMap((bead, at) => {
    const group = groupOfBead(alignment, at) ?? -1;
    const [theirs, ours] = [original, own].map(
      ({ units, groups }) => units?.facts[groups?.leads[group] ?? -1],
    );
    const isFirst = bead.isMatch && alignment.firsts[target][at] === own.groups?.firsts[group];
    if (!ours?.flaw || !isFirst || (theirs !== ours && theirs?.flaw)) return [];
    return [
      { remark: { message: ours.flaw, place: wholeSide(bead, target), weight: 1 }, first: at, last: at },
    ];
  });
};
