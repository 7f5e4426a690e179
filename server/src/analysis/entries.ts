// A finding as a report holds it, and as it stands in the documents.
import { locate, startOfOwnUnit, unitOfBead, type Alignment } from '../align/alignment';
import { placeOf } from '../checks/places';
import { ruleOf } from '../checks/table';
import type { Finding, PlacedRemark, Remark, Severity } from '../checks/types';
import { otherLanguage, type Language, type Span } from '../text/types';
import type { Acceptance } from './corrections';

export interface Entry extends PlacedRemark {
  readonly severity: Severity;
  // These follow from the remark. Each keystroke ranks all of a book's entries, and cannot afford to read their remarks.
  readonly language: Language;
  readonly weight: number;
  /** That of its beads. */
  readonly leastRisk: number;
}

/**
 * The least risk of a bead with a warning about its meaning, and of one with a doubt about what became of a word. Set by
 * eye, so that such beads sort first.
 */
const LEAST_RISK = { warned: 0.7, doubted: 0.3 };

function leastRiskOf({ code }: Remark, severity: Severity): number {
  if (ruleOf(code)?.isOfStyle) return 0;
  if (severity !== 'information') return LEAST_RISK.warned;
  return code === 'mistranslation' || code === 'opposite' ? LEAST_RISK.doubted : 0;
}

export function entryOf(remark: Remark, first: number, last: number, severity: Severity): Entry {
  const { place, weight } = remark;
  return {
    remark,
    first,
    last,
    severity,
    language: place.language,
    weight,
    leastRisk: leastRiskOf(remark, severity),
  };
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

/** By bead, the English first. */
export function inTextOrder(a: Pick<Finding, 'bead' | 'place'>, b: Pick<Finding, 'bead' | 'place'>): number {
  return a.bead - b.bead || a.place.language.localeCompare(b.place.language) || a.place.start - b.place.start;
}
