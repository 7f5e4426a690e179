// From the reviews of the beads to the findings of a pair: placed in the documents, filtered and ranked.
import { locate, type Alignment } from '../align/alignment';
import type { Acceptance } from '../align/corrections';
import type { Work } from '../align/work';
import { endsSentence } from '../text/marks';
import { otherLanguage, type Language, type Span } from '../text/types';
import { UNMATCHED, type Checker, type Review } from './checker';
import { placeOf } from './places';
import { addedSentences } from './rules/addition';
import { inconsistent } from './rules/inconsistent';
import { omittedSentences } from './rules/omission';
import { untranslatedPassages } from './rules/untranslated';
import { RULES, type RuleCode } from './table';
import { SEVERITIES, type CheckOptions, type DocumentContext, type DocumentRule, type Finding, type PlacedRemark, type Severity } from './types';

const DOCUMENT_RULES: readonly (readonly [RuleCode, DocumentRule])[] = [
  ['untranslated', untranslatedPassages],
  ['omission', omittedSentences],
  ['addition', addedSentences],
  ['inconsistent', inconsistent],
];

export interface Entry extends PlacedRemark {
  readonly severity: Severity;
}

export interface Report {
  readonly alignment: Alignment;
  readonly reviews: readonly Review[];
  /** Those about runs of beads first, then the others in the order of the text. */
  readonly entries: readonly Entry[];
  /** Findings that the translator has accepted. */
  readonly accepted: readonly Entry[];
  /** The share of the source that is translated. */
  readonly progress: number;
}

export interface ReportOptions {
  readonly accepted?: readonly Acceptance[];
  /** The bead in which the translator is typing. */
  readonly typingIn?: number;
  /** Review only these beads now: an early report on the part that is in view. */
  readonly within?: Span;
}

/** Beads reviewed between two pauses. */
const STEP = 8;

/** What an acceptance of this finding is known by: it lapses when either side's text changes. */
export function acceptanceOf({ beads }: Alignment, { remark, first, last }: PlacedRemark): Acceptance {
  const bead = beads[first];
  const text = first === last ? bead[remark.place.language].quote(remark.place) : beads[last][remark.place.language].text;
  return { code: remark.code, text, en: bead.en.text, zh: bead.zh.text };
}

export const acceptanceKey = ({ code, text, en, zh }: Acceptance): string => [code, text, en, zh].join('\n');

function severityOf({ remark }: PlacedRemark, { rules }: CheckOptions): Severity {
  if (remark.code === 'limit' || remark.code === 'file') return 'information';
  const chosen = rules[remark.code];
  const severity = chosen && chosen !== 'off' ? chosen : RULES[remark.code].severity;
  return remark.isMild && severity !== 'hint' ? 'information' : severity;
}

function describeProgress(alignment: Alignment, reviews: readonly Review[], source: Language): DocumentContext {
  const { beads, firsts, documents } = alignment;
  const target = otherLanguage(source);
  const standing = reviews.map((review) => review.isStanding);
  const isPending = (at: number): boolean => standing[at] || beads[at][target].isEmpty || beads[at][target].sentences[0].text === beads[at][source].sentences[0]?.text;
  let frontier = beads.length;
  while (frontier > 0 && isPending(frontier - 1)) frontier--;
  // A closing rule or page number that is the same on both sides leaves nothing to translate.
  while (frontier < beads.length && !/\p{L}/u.test(beads[frontier][source].text)) frontier++;
  const { starts, text } = documents[source];
  const progress = frontier === beads.length ? 1 : starts[firsts[source][frontier]] / text.length;
  return { alignment, source, target, standing, frontier, progress };
}

export function* report(alignment: Alignment, checker: Checker, options: ReportOptions = {}): Work<Report> {
  const { beads } = alignment;
  const { within } = options;
  const reviews = new Array<Review>(beads.length);
  for (let at = 0, fresh = 0; at < beads.length; at++) {
    const isPutOff = within !== undefined && (at < within.start || at >= within.end);
    const known = checker.peek(beads[at]) ?? (isPutOff ? UNMATCHED : undefined);
    reviews[at] = known ?? checker.review(beads[at]);
    if (!known && ++fresh % STEP === 0) yield at / beads.length;
  }
  const context = describeProgress(alignment, reviews, checker.options.source);
  const { source, target, frontier } = context;
  const placed = DOCUMENT_RULES.flatMap(([code, rule]) => (checker.options.rules[code] === 'off' ? [] : rule(context)));
  for (let at = 0; at < frontier; at++) for (const remark of reviews[at].remarks) placed.push({ remark, first: at, last: at });

  const latest = frontier - 1;
  const isHalfTyped = latest >= 0 && !endsSentence(beads[latest][target].text) && endsSentence(beads[latest][source].text);
  const isUnfinished = (bead: number): boolean => bead === options.typingIn || (isHalfTyped && bead === latest);
  const acceptances = options.accepted ?? [];
  const keys = new Set(acceptances.map(acceptanceKey));
  // Quoting every finding would cost more than the rest of a keystroke.
  const beginnings = new Set(acceptances.map(({ code, en, zh }) => code + (en || zh).slice(0, 1)));
  const mayBeAccepted = ({ remark, first }: PlacedRemark): boolean =>
    beginnings.has(remark.code + (beads[first].en.sentences.at(0) ?? beads[first].zh.sentences[0]).text.slice(0, 1));
  const entries: Entry[] = [];
  const accepted: Entry[] = [];
  for (const each of placed) {
    const { remark, first, last } = each;
    if (((remark.needsWhole || remark.code === 'addition') && isUnfinished(last)) || remark.holds?.(alignment, first) === false) continue;
    const isAccepted = keys.size > 0 && mayBeAccepted(each) && keys.has(acceptanceKey(acceptanceOf(alignment, each)));
    (isAccepted ? accepted : entries).push({ remark, first, last, severity: severityOf(each, checker.options) });
  }
  return { alignment, reviews, entries, accepted, progress: context.progress };
}

export function toFinding(alignment: Alignment, { remark, first, last, severity }: Entry): Finding {
  const { code, message, place, counterpart, fix } = remark;
  const other = otherLanguage(place.language);
  const across = (language: Language, span?: typeof counterpart): Finding['place'] => ({
    language,
    start: locate(alignment, first, language, first === last ? span : undefined).start,
    end: locate(alignment, last, language, span).end,
  });
  return {
    code,
    severity,
    message,
    bead: first,
    place: across(place.language, place),
    counterpart: across(other, counterpart),
    fix: fix && { ...placeOf(fix.language, locate(alignment, first, fix.language, fix)), text: fix.text },
  };
}

/** The `limit` entries that matter most: by severity, then by weight; hints, by nearness to bead `near`. */
export function mostImportant(entries: readonly Entry[], limit: number, near = 0): Entry[] {
  let chosen: Entry[] = [];
  for (const severity of SEVERITIES) {
    const room = limit - chosen.length;
    if (room === 0) break;
    const level = entries.filter((entry) => entry.severity === severity);
    const cost = (entry: Entry): number => (severity === 'hint' ? Math.abs(entry.first - near) : -entry.remark.weight);
    // A typed array sorts many times faster than the entries would.
    const cut = level.length > room ? Float64Array.from(level.map(cost)).sort()[room - 1] : Infinity;
    chosen = chosen.concat(level.filter((entry) => cost(entry) <= cut).sort((a, b) => cost(a) - cost(b)).slice(0, room));
  }
  return chosen;
}
