// Units that the program which uses them would refuse, as their format has found.
import { groupOfBead } from '../../align/alignment';
import { wholeSide } from '../places';
import type { DocumentCheck } from '../types';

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
