// Whole units that a translation lacks, has too many of, or has not yet made its own.
import { unitOfBead } from '../align/alignment';
import { message, type Message } from '../text/message';
import { runsOf } from '../text/spans';
import type { Language } from '../text/types';
import { excerpt, hasWords, wholeSide } from './places';
import type { DocumentContext, PlacedObservation, UnitState } from './types';

/** With more gaps than this the job has only begun, and one notice tells of them all. */
const MOST_NOTICES = 50;

function beadsIn(
  { alignment, frontier, unitStates = [], source, target }: DocumentContext,
  state: UnitState,
): number[] {
  const side = state === 'extra' ? target : source;
  const beads: number[] = [];
  for (let at = unitStates.indexOf(state); at >= 0 && at < frontier; at = unitStates.indexOf(state, at + 1))
    if (hasWords(alignment.beads[at], side)) beads.push(at);
  return beads;
}

function remarkAt(
  { alignment }: DocumentContext,
  at: number,
  language: Language,
  words: Message,
  isMild?: true,
): PlacedObservation {
  return {
    remark: { message: words, place: wholeSide(alignment.beads[at], language), weight: 1, isMild },
    first: at,
    last: at,
  };
}

export function missingUnits(context: DocumentContext): PlacedObservation[] {
  const { alignment, source, hasSlip } = context;
  if (hasSlip) return [];
  return beadsIn(context, 'missing').map((at) =>
    remarkAt(
      context,
      at,
      source,
      message('The translation has no “{0}”.', unitOfBead(alignment, at, source)?.id ?? ''),
    ),
  );
}

export function extraUnits(context: DocumentContext): PlacedObservation[] {
  const { alignment, source, target, hasSlip } = context;
  if (hasSlip) return [];
  const extra = beadsIn(context, 'extra');
  const known = new Set(extra.length ? alignment.documents[source].units?.facts.map(({ id }) => id) : []);
  return extra.map((at) => {
    const id = unitOfBead(alignment, at, target)?.id ?? '';
    const words = known.has(id)
      ? message('The translation has “{0}” twice.', id)
      : message('The source has no “{0}”.', id);
    return remarkAt(context, at, target, words);
  });
}

/** A run of them is one notice, but at the gate for delivery each must be seen to. */
export function blankUnits(context: DocumentContext, isAtGate = false): PlacedObservation[] {
  const { alignment, source, frontier } = context;
  const blank = beadsIn(context, 'blank');
  const notice = (at: number, words: (text: string) => Message): PlacedObservation =>
    remarkAt(
      context,
      at,
      source,
      words(excerpt(alignment.beads[at], wholeSide(alignment.beads[at], source))),
      true,
    );
  const single = (text: string): Message => message('“{0}” is not translated.', text);
  if (isAtGate || blank.length === 0) return blank.map((at) => notice(at, single));
  const set = new Set(blank);
  const runs = runsOf(frontier, (at) => set.has(at));
  const counted =
    runs.length > MOST_NOTICES
      ? [[blank[0], blank.length]]
      : runs.map(({ first, last }) => [first, last - first + 1]);
  return counted.map(([first, count]) =>
    notice(
      first,
      count === 1 ? single : (text) => message('{0} units, from “{1}” on, are not translated.', count, text),
    ),
  );
}

/** A third of a catalogue may be a tool's guesses, which are wrong as a rule. They are one notice. */
export function draftUnits(context: DocumentContext): PlacedObservation[] {
  const drafts = beadsIn(context, 'draft');
  if (drafts.length === 0) return [];
  const words = message(
    'Units marked fuzzy or not yet translated, which are not checked until they are edited: {0}',
    drafts.length,
  );
  const placed = remarkAt(context, drafts[0], context.target, words, true);
  return [{ ...placed, remark: { ...placed.remark, isOfAllUnits: true } }];
}
