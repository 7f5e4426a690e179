// The next place in a job that needs the translator. Past the end, the search goes on from the start.
import type { Location, Position } from 'vscode-languageserver';
import { inTextOrder, toFinding } from '../analysis/entries';
import type { Report } from '../analysis/report';
import { placeOfBead } from '../analysis/typing/placeToType';
import type { Place } from '../checks/types';
import { placeOf } from '../checks/places';
import { otherLanguage, type Language } from '../text/types';
import type { NextPlace } from './protocol';
import type { Snapshot } from './snapshot';

function locationOf(snapshot: Snapshot, place: Place): Location {
  return { uri: snapshot.documents[place.language].uri, range: snapshot.rangeOf(place.language, place) };
}

/** The cursor stays on its own side. */
export function nextUntranslated(
  snapshot: Snapshot,
  report: Report,
  language: Language,
  position: Position,
): NextPlace | null {
  const { alignment } = snapshot;
  const count = alignment.beads.length;
  const [current, offset] = [
    snapshot.beadToWorkOn(language, position) ?? 0,
    snapshot.documents[language].offsetAt(position),
  ];
  const placeIn = (bead: number, side: Language): Place => placeOf(side, placeOfBead(alignment, bead, side));
  // Sentences that would all be typed at one place are one stop.
  const isFirstAtItsPlace = (bead: number): boolean =>
    bead === 0 ||
    !report.isToDo(bead - 1) ||
    placeIn(bead - 1, language).start !== placeIn(bead, language).start;
  const isAhead = placeIn(current, language).start > offset;
  for (let step = isAhead ? 0 : 1; step <= count; step++) {
    const bead = (current + step) % count;
    if (report.isToDo(bead) && isFirstAtItsPlace(bead))
      return {
        place: locationOf(snapshot, placeIn(bead, language)),
        other: locationOf(snapshot, placeIn(bead, otherLanguage(language))),
      };
  }
  return null;
}

/** Of both sides, in the order of the sentences. Hints are passed over, and so is the notice of what is left to do. */
export function nextFinding(
  snapshot: Snapshot,
  report: Report,
  language: Language,
  position: Position,
): NextPlace | null {
  const offset = snapshot.documents[language].offsetAt(position);
  const findings = report.entries
    .filter(
      ({ severity, first }) => severity !== 'hint' && !(severity === 'information' && report.isToDo(first)),
    )
    .map((entry) => toFinding(snapshot.alignment, entry))
    .sort(inTextOrder);
  const cursor = {
    bead: snapshot.beadToWorkOn(language, position) ?? 0,
    place: { language, start: offset, end: offset },
  };
  const here = findings.findLastIndex(({ place }) => place.language === language && place.start === offset);
  const isAhead = (each: (typeof findings)[number]): boolean =>
    each.bead === cursor.bead
      ? each.place.language !== language || each.place.start > offset
      : each.bead > cursor.bead;
  const next = (here >= 0 ? findings.at(here + 1) : findings.find(isAhead)) ?? findings.at(0);
  return next
    ? { place: locationOf(snapshot, next.place), other: locationOf(snapshot, next.counterpart) }
    : null;
}
