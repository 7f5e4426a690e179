// From the reviews of the beads to the findings of a pair: placed in the documents, filtered and ranked.
import { locate, startOfOwnUnit, unitOfBead, type Alignment } from '../align/alignment';
import type { Checker } from '../checks/checker';
import { HAS_REMARKS } from '../checks/flags';
import { movedSentences } from '../checks/moved';
import { hasWords, placeOf } from '../checks/places';
import { isLeftOnPurpose, progressOf, shareLeftOnPurpose } from '../checks/progress';
import { RULE_CODES, ruleOf, RULES } from '../checks/table';
import {
  SEVERITIES,
  type CheckOptions,
  type DocumentContext,
  type Finding,
  type Ledger,
  type PlacedRemark,
  type Remark,
  type Review,
  type Severity,
} from '../checks/types';
import { isSetAside, unitStatesOf } from '../checks/unitStates';
import { groupBy } from '../text/collections';
import { otherLanguage, type Language, type Span } from '../text/types';
import { acceptedIn } from './acceptance';
import type { Acceptance } from './corrections';
import { waitingIn, type Typing } from './typing/waiting';

export interface Entry extends PlacedRemark {
  readonly severity: Severity;
}

export interface AcceptedEntry extends Entry {
  readonly acceptance: Acceptance;
}

export interface Report {
  readonly alignment: Alignment;
  /** The language of the original. */
  readonly source: Language;
  readonly reviews: readonly Review[];
  /** Those about runs of beads first, then the others in the order of the text. */
  readonly entries: readonly Entry[];
  /** Findings that the translator has accepted. */
  readonly accepted: readonly AcceptedEntry[];
  /** The share of the source that is translated. */
  readonly progress: number;
  /** Whether a bead is still to be translated, and not left so on purpose. */
  readonly isToDo: (bead: number) => boolean;
  /** The end of the source is still to be translated. */
  readonly isDraft: boolean;
  /** The last bead of a draft, if it breaks off. Its findings depend on whether the cursor is in it. */
  readonly halfTyped?: number;
}

export interface ReportOptions extends Typing, Pick<DocumentContext, 'spellings'> {
  readonly accepted?: readonly Acceptance[];
}

function severityOf(remark: Remark, { rules }: CheckOptions, isMild: boolean): Severity {
  const chosen = rules[remark.code];
  const severity = chosen && chosen !== 'off' ? chosen : (ruleOf(remark.code)?.severity ?? 'information');
  return isMild && severity !== 'hint' ? 'information' : severity;
}

export function report(
  alignment: Alignment,
  ledger: Ledger,
  checker: Checker,
  options: ReportOptions,
): Report {
  const { beads } = alignment;
  const { reviews, flags } = ledger;
  const { source } = checker.options;
  const acceptanceFor = acceptedIn(alignment, options.accepted ?? []);
  const unitStates = unitStatesOf(alignment, source);
  const whole = {
    ...checker.known,
    alignment,
    source,
    target: otherLanguage(source),
    ledger,
    spellings: options.spellings,
    unitStates,
    ...progressOf({ alignment, ledger, source, unitStates }, options.inHand),
  };
  const context: DocumentContext = { ...whole, moves: movedSentences(whole) };
  const { frontier, halfTyped } = context;
  const waits = waitingIn(context, options);
  const isDraft = frontier < beads.length;
  const isUnsettled = !!options.isEdited && (isDraft || !!options.isSurveyOfDraft);
  const entries: Entry[] = [];
  const accepted: AcceptedEntry[] = [];
  const enter = (remark: Remark, first: number, last: number, atGate?: Severity): void => {
    const rule = ruleOf(remark.code);
    const state = unitStates?.[first];
    if (isSetAside(state) && !remark.isOfAllUnits && first < frontier) return;
    const isMild =
      remark.isMild ??
      (state === 'muted' ||
        (isUnsettled && !!remark.isInDoubt) ||
        !!rule?.isSoftened?.(remark, context, first));
    const entry = { remark, first, last, severity: atGate ?? severityOf(remark, checker.options, isMild) };
    if (waits(entry) || rule?.holds?.(remark, context, first) === false) return;
    const acceptance = acceptanceFor(entry);
    if (acceptance) accepted.push({ ...entry, acceptance });
    else entries.push(entry);
  };
  const { rules } = checker.options;
  for (const code of RULE_CODES) {
    const { atGate, inDocument } = RULES[code];
    const gate = options.isFinal ? atGate : undefined;
    const check = gate ?? (rules[code] === 'off' ? undefined : inDocument);
    const severity = gate && (rules[code] === 'error' ? 'error' : 'warning');
    for (const { remark, first, last } of check?.(context) ?? [])
      enter({ code, ...remark }, first, last, severity);
  }
  // Each side of these answers to another bead, so nothing comes of comparing them.
  const mispaired = new Set([...context.moves.values()].filter((at) => context.moves.has(at)));
  for (let at = 0; at < frontier; at++)
    if (flags[at] & HAS_REMARKS)
      for (const remark of reviews[at].remarks)
        if (!mispaired.has(at) || ruleOf(remark.code)?.kind === 'form') enter(remark, at, at);
  const progress = context.progress + shareLeftOnPurpose(context, accepted);
  return {
    alignment,
    source,
    reviews,
    entries,
    accepted,
    progress: Math.min(1, progress),
    isToDo: (at) =>
      context.isToDo(at) &&
      hasWords(beads[at], source) &&
      !accepted.some((each) => isLeftOnPurpose(context, each) && each.first <= at && at <= each.last),
    isDraft,
    halfTyped,
  };
}

export function toFinding(alignment: Alignment, { remark, first, last, severity }: Entry): Finding {
  const { code, message, place, counterpart, fix } = remark;
  const other = otherLanguage(place.language);
  const across = (language: Language, span?: typeof counterpart): Finding['place'] => {
    const [from, to] = [
      locate(alignment, first, language, first === last ? span : undefined),
      locate(alignment, last, language, span),
    ];
    // Units may stand in another order than their beads.
    return placeOf(language, to.end < from.start ? from : { start: from.start, end: to.end });
  };
  const isNamed = (language: Language): boolean =>
    !alignment.beads[first][language].isEmpty || startOfOwnUnit(alignment, first, language) !== undefined;
  const unitIn = (language: Language, span?: Span): string | undefined =>
    isNamed(language)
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

/** The `count` entries that cost least, in that order. */
function cheapest(entries: readonly Entry[], count: number, cost: (entry: Entry) => number): Entry[] {
  if (count <= 0) return [];
  const costs = new Float64Array(entries.length).map((_, at) => cost(entries[at]));
  // A typed array sorts many times faster than the entries would.
  const bar = costs.toSorted().at(count - 1) ?? Infinity;
  return entries
    .filter((_, at) => costs[at] <= bar)
    .sort((a, b) => cost(a) - cost(b))
    .slice(0, count);
}

/** The entries that matter most, within the limits: by severity, then by weight; hints, by nearness to bead `near`. */
export function mostImportant(
  entries: readonly Entry[],
  most: { all: number; hints: number },
  near: number,
): Entry[] {
  const levels = groupBy(entries, ({ severity }) => severity);
  const chosen: Entry[] = [];
  for (const severity of SEVERITIES) {
    const [level, room] = [levels.get(severity) ?? [], most.all - chosen.length];
    chosen.push(
      ...(severity === 'hint'
        ? cheapest(level, Math.min(room, most.hints), ({ first }) => Math.abs(first - near))
        : cheapest(level, room, ({ remark }) => -remark.weight)),
    );
  }
  return chosen;
}
