// Units that the program which uses them would refuse, as their format has found.
import { beadToWorkOn, groupOfBead } from '../../align/alignment';
import { wholeSide } from '../places';
import type { DocumentCheck } from '../types';

/** A flaw that the source has too is no doing of the translator's. */
export const flawedUnits: DocumentCheck = ({ alignment, source, target }) => {
  const [original, { units, sentences }] = [source, target].map((language) => alignment.documents[language]);
  if (!units?.facts.some(({ flaw }) => flaw) || sentences.length === 0) return [];
  return units.facts.flatMap((facts, unit) => {
    const at = facts.flaw && beadToWorkOn(alignment, target, units.starts[unit]);
    if (!facts.flaw || at === undefined || alignment.beads[at][target].isEmpty) return [];
    const theirs = original.units?.facts[original.groups?.leads[groupOfBead(alignment, at) ?? -1] ?? -1];
    if (theirs !== facts && theirs?.flaw) return [];
    return [
      {
        remark: { message: facts.flaw, place: wholeSide(alignment.beads[at], target), weight: 1 },
        first: at,
        last: at,
      },
    ];
  });
};
