// A finding as a report holds it, and as it stands in the documents.
import { locate, startOfOwnUnit, unitOfBead, type Alignment } from '../align/alignment';
import { placeOf } from '../checks/places';
import type { Finding, PlacedRemark, Severity } from '../checks/types';
import { otherLanguage, type Language, type Span } from '../text/types';
import type { Acceptance } from './corrections';

export interface Entry extends PlacedRemark {
  readonly severity: Severity;
}

export interface AcceptedEntry extends Entry {
  readonly acceptance: Acceptance;
}

export const isAccepted = (entry: Entry): entry is AcceptedEntry => 'acceptance' in entry;

export function toFinding(alignment: Alignment, { remark, first, last, severity }: Entry): Finding {
  const { code, message, place, counterpart, fix } = remark;
  const other = otherLanguage(place.language);
  const across = (language: Language, span?: typeof counterpart): Finding['place'] => {
    const to = locate(alignment, last, language, span);
    const from = first === last ? to : locate(alignment, first, language);
    // Units may stand in another order than their beads.
    return placeOf(language, to.end < from.start ? from : { start: from.start, end: to.end });
  };
  const isNamed = (language: Language): boolean =>
    !alignment.beads[first][language].isEmpty || startOfOwnUnit(alignment, first, language) !== undefined;
  const unitIn = (language: Language, span?: Span): string | undefined =>
    alignment.documents[language].units && isNamed(language)
      ? unitOfBead(alignment, first, language, first === last ? span : undefined)?.id
      : undefined;
  return {
    code,
    severity,
    message,
    bead: first,
    unit: unitIn(place.language, place) ?? unitIn(other, counterpart),
    place: across(place.language, place),
    counterpart: across(other, counterpart),
    fix: fix && { ...placeOf(fix.language, locate(alignment, first, fix.language, fix)), text: fix.text },
  };
}
