// How far a translation has come.
import type { Bead } from '../align/bead';
import { sum } from '../text/collections';
import { endsSentence } from '../text/marks';
import { otherLanguage, type Language } from '../text/types';
import { LACKS, STANDING } from './flags';
import { hasWords } from './places';
import { isProse } from './standing';
import type { DocumentContext, Ledger, PlacedRemark } from './types';

export function breaksOff(bead: Bead, source: Language): boolean {
  return bead.isMatch && !endsSentence(bead[otherLanguage(source)].text) && endsSentence(bead[source].text);
}

function lengthOfSource({ lengths }: Ledger): number {
  let total = 0;
  for (let at = 0; at < lengths.length; at++) total += lengths[at];
  return total;
}

export function progressOf(
  {
    alignment,
    ledger,
    source,
    unitStates,
  }: Pick<DocumentContext, 'alignment' | 'ledger' | 'source' | 'unitStates'>,
  inHand?: number,
): Pick<DocumentContext, 'frontier' | 'halfTyped' | 'progress' | 'isToDo'> {
  const { beads } = alignment;
  const { flags, lengths } = ledger;
  const target = otherLanguage(source);
  const isPending = (at: number): boolean =>
    (flags[at] & (STANDING | LACKS[target])) !== 0 ||
    beads[at][target].sentences[0].text === beads[at][source].sentences[0]?.text;
  let frontier = beads.length;
  while (frontier > 0 && isPending(frontier - 1)) frontier--;
  // A closing rule or page number that is the same on both sides leaves nothing to translate.
  const needsNone = (at: number): boolean => unitStates?.[at] === 'spare' || !hasWords(beads[at], source);
  while (frontier < beads.length && needsNone(frontier)) frontier++;
  // Nor does a closing name or address that stands as it was.
  const isKept = (bead: Bead): boolean =>
    !hasWords(bead, source) ||
    (bead.isMatch && !endsSentence(bead[source].text) && !isProse(bead[target].tokens, source));
  if (frontier > 0 && beads.slice(frontier).every(isKept)) frontier = beads.length;
  // A unit that is saved is whole, with a full stop or without.
  const halfTyped =
    frontier > 0 && !unitStates && breaksOff(beads[frontier - 1], source) ? frontier - 1 : undefined;

  // Amid translated sentences, a name or a reference that stands as it was is kept on purpose.
  const isToDo = (at: number): boolean =>
    at >= frontier ||
    unitStates?.[at] === 'draft' ||
    (flags[at] & LACKS[target] ? !needsNone(at) : false) ||
    (flags[at] & STANDING ? isProse(beads[at][target].tokens, source) : false) ||
    (at === inHand && breaksOff(beads[at], source)) ||
    (at === halfTyped && frontier < beads.length);
  let left = 0;
  const pending = STANDING | LACKS[target];
  for (let at = 0; at < beads.length; at++) {
    const isPlain =
      !(flags[at] & pending) && at < frontier - 1 && at !== inHand && unitStates?.[at] !== 'draft';
    if (!isPlain && isToDo(at)) left += lengths[at];
  }
  return { frontier, halfTyped, isToDo, progress: left ? 1 - left / lengthOfSource(ledger) : 1 };
}

/** Whether an accepted finding is about the lack of a translation. */
export function isLeftOnPurpose({ ledger, target }: DocumentContext, { first }: PlacedRemark): boolean {
  return (ledger.flags[first] & (STANDING | LACKS[target])) !== 0;
}

/** The share of the source whose lack of a translation the translator has accepted. */
export function shareLeftOnPurpose(context: DocumentContext, accepted: readonly PlacedRemark[]): number {
  const { alignment, source } = context;
  const lengths = accepted
    .filter((each) => isLeftOnPurpose(context, each))
    .flatMap(({ first, last }) => alignment.beads.slice(first, last + 1).map((bead) => bead[source].length));
  // Half a character more, so that rounding cannot leave a finished text at 99%.
  return lengths.length && (sum(lengths) + 0.5) / lengthOfSource(context.ledger);
}
