// From the reviews of the beads to the findings of a pair: placed in the documents, filtered and ranked.
import type { Alignment } from '../align/alignment';
import type { Checker } from '../checks/checker';
import { movedSentences } from '../checks/moved';
import { hasWords } from '../checks/places';
import { isLeftOnPurpose, progressOf, shareLeftOnPurpose } from '../checks/progress';
import { RULE_CODES, ruleOf, RULES } from '../checks/table';
import type {
  CheckOptions,
  DocumentCheck,
  DocumentContext,
  Ledger,
  Observation,
  Remark,
  Review,
  Severity,
} from '../checks/types';
import { isSetAside, unitStatesOf } from '../checks/unitStates';
import { obtain } from '../text/collections';
import { lazy } from '../text/recent';
import { otherLanguage, type Language, type Sides, type Span } from '../text/types';
import { acceptedIn } from './acceptance';
import type { Acceptance } from './corrections';
import { DocumentVerdicts } from './documentVerdicts';
import { entryOf, isAccepted, type AcceptedEntry, type Entry } from './entries';
import { beadsThatMayWait, waitingIn, type Typing } from './typing/waiting';
import { Verdicts, type EntryLists } from './verdicts';

export interface Report {
  readonly alignment: Alignment;
  /** The language of the original. */
  readonly source: Language;
  readonly reviews: readonly Review[];
  /** Those of the reviews, side by side. */
  readonly risks: Float64Array;
  /** Those about runs of beads first, then the others in the order of the text. */
  readonly entries: readonly Entry[];
  /** The same without the hints, and each side's hints in the order of the text. */
  readonly faults: readonly Entry[];
  readonly hints: Sides<readonly Entry[]>;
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

export interface ReportOptions extends Typing, Pick<DocumentContext, 'spellings' | 'hasSlip'> {
  readonly accepted?: readonly Acceptance[];
}

function severityOf(remark: Remark, { rules }: CheckOptions, isMild: boolean): Severity {
  const chosen = rules[remark.code];
  const severity = chosen && chosen !== 'off' ? chosen : (ruleOf(remark.code)?.severity ?? 'information');
  return isMild && severity !== 'hint' ? 'information' : severity;
}

/** A remark on some beads as an entry, unless it waits or does not hold. */
type Enter = (remark: Remark, first: number, last: number, atGate?: Severity) => Entry | undefined;

function entering(
  context: DocumentContext,
  checker: Checker,
  options: ReportOptions,
  isUnsettled: boolean,
): Enter {
  const acceptanceFor = acceptedIn(context.alignment, options.accepted ?? []);
  const waits = waitingIn(context, options);
  return (remark, first, last, atGate): Entry | AcceptedEntry | undefined => {
    const rule = ruleOf(remark.code);
    const state = context.unitStates?.[first];
    if (isSetAside(state) && !remark.isOfAllUnits && first < context.frontier) return undefined;
    const isMild =
      remark.isMild ??
      (state === 'muted' ||
        (isUnsettled && !!remark.isInDoubt) ||
        !!rule?.isSoftened?.(remark, context, first));
    const entry = entryOf(remark, first, last, atGate ?? severityOf(remark, checker.options, isMild));
    if (waits(entry) || rule?.holds?.(remark, context, first) === false) return undefined;
    const acceptance = acceptanceFor(entry);
    return acceptance ? { ...entry, acceptance } : entry;
  };
}

const inOrder = (some: readonly Entry[], sorted: readonly Entry[]): readonly Entry[] =>
  some.length ? some.concat(sorted).sort((a, b) => a.first - b.first) : sorted;

/** V8 puts the getter of an object literal among its old objects, where it would keep the text of every keystroke. */
class ListedOnDemand {
  constructor(private readonly list: () => readonly Entry[]) {}

  get entries(): readonly Entry[] {
    return this.list();
  }
}

/** Makes one pair's reports under one set of options. Each takes over from the last what no edit has touched. */
export class Reporter {
  private readonly verdicts = new Verdicts();
  /** Only of the checks that made the last report, since the others have missed its changes. */
  private byCheck = new Map<DocumentCheck, DocumentVerdicts>();
  private readonly kept: DocumentContext['kept'] = new Map();
  /** The remarks of the rules about whole documents, each with its rule's code. */
  private readonly remarks = new WeakMap<Observation, Remark>();

  report(alignment: Alignment, ledger: Ledger, checker: Checker, options: ReportOptions): Report {
    const { beads } = alignment;
    const context = this.contextOf(alignment, ledger, checker, options);
    const { frontier, halfTyped, source, moves, unitStates } = context;
    const isDraft = frontier < beads.length;
    const isUnsettled = !!options.isEdited && (isDraft || !!options.isSurveyOfDraft);
    const enter = entering(context, checker, options, isUnsettled);
    // Each side of these answers to another bead, so nothing comes of comparing them.
    const mispaired = new Set([...moves.values()].filter((at) => moves.has(at)));
    const { lists: ofBeads, stale } = this.verdicts.update(context, {
      conditions: [isUnsettled, options.accepted, unitStates !== undefined],
      exceptions: [
        ...beadsThatMayWait(context, options),
        ...Array.from(mispaired, (at): Span => ({ start: at, end: at + 1 })),
      ],
      entriesOf: (at) =>
        ledger.reviews[at].remarks
          .filter(({ code }) => !mispaired.has(at) || ruleOf(code)?.kind === 'form')
          .map((remark) => enter(remark, at, at))
          .filter((entry) => entry !== undefined),
    });
    const ofRules = this.documentEntries(context, checker, options, stale, enter);
    const ofDocument = (kind: keyof EntryLists): Entry[] =>
      ([] as Entry[]).concat(...ofRules.map((lists) => lists[kind]));
    const accepted = ofDocument('accepted').concat(ofBeads.accepted).filter(isAccepted);
    const listed = new ListedOnDemand(lazy(() => ofDocument('open').concat(ofBeads.open)));
    return Object.assign(listed, {
      alignment,
      source,
      reviews: ledger.reviews,
      risks: ledger.risks,
      faults: ofDocument('faults').concat(ofBeads.faults),
      hints: {
        en: inOrder(ofDocument('enHints'), ofBeads.enHints),
        zh: inOrder(ofDocument('zhHints'), ofBeads.zhHints),
      },
      accepted,
      progress: Math.min(1, context.progress + shareLeftOnPurpose(context, accepted)),
      isToDo: (at: number) =>
        context.isToDo(at) &&
        hasWords(beads[at], source) &&
        !accepted.some((each) => isLeftOnPurpose(context, each) && each.first <= at && at <= each.last),
      isDraft,
      halfTyped,
    });
  }

  private contextOf(
    alignment: Alignment,
    ledger: Ledger,
    checker: Checker,
    options: ReportOptions,
  ): DocumentContext {
    const { source } = checker.options;
    const unitStates = unitStatesOf(alignment, source);
    const whole = {
      ...checker.known,
      alignment,
      source,
      target: otherLanguage(source),
      ledger,
      spellings: options.spellings,
      hasSlip: options.hasSlip,
      // What was kept rests on no other file's spellings.
      kept: options.spellings ? new Map() : this.kept,
      unitStates,
      ...progressOf({ alignment, ledger, source, unitStates }, options.inHand),
    };
    return { ...whole, moves: movedSentences(whole) };
  }

  private documentEntries(
    context: DocumentContext,
    checker: Checker,
    options: ReportOptions,
    stale: readonly Span[],
    enter: Enter,
  ): EntryLists[] {
    const { rules } = checker.options;
    const former = this.byCheck;
    this.byCheck = new Map();
    return RULE_CODES.flatMap((code) => {
      const { atGate, inDocument } = RULES[code];
      const gate = options.isFinal ? atGate : undefined;
      const check = gate ?? (rules[code] === 'off' ? undefined : inDocument);
      if (!check) return [];
      const severity = gate && (rules[code] === 'error' ? 'error' : 'warning');
      const verdicts = former.get(check) ?? new DocumentVerdicts();
      this.byCheck.set(check, verdicts);
      return verdicts.update(check(context), stale, ({ remark, first, last }) =>
        enter(
          obtain(this.remarks, remark, () => ({ code, ...remark })),
          first,
          last,
          severity,
        ),
      );
    });
  }
}
