// Puts a new number in the place of an old one, in an old translation.
import type { Bead } from '../../align/bead';
import { AmountPairs } from '../../checks/facts/amountPairs';
import type { Replacement } from '../../documents/replacements';
import type { Amount } from '../../text/numbers/amount';
import { isSameValue } from '../../text/numbers/quantity';
import { figureOf, respell } from '../../text/numbers/respell';
import { endingOf, type WrittenNumber } from '../../text/numbers/rewrite';
import type { Passage } from '../../text/passage';
import { isSameSpan } from '../../text/spans';
import { otherLanguage, type Language } from '../../text/types';
import { scriptOfText } from '../script';
import { isSameAmount, textAt } from './slots';

const FIRST_OF_REPUBLIC = 1912;

const amountPairsOf = (bead: Bead): AmountPairs =>
  new AmountPairs(bead, scriptOfText(bead.zh.unbroken) !== 'simplified');

/** What the check of numbers would have against a pair. */
export function faultsOfAmounts(bead: Bead): number {
  const { left, pairs } = amountPairsOf(bead);
  return (
    [...left.en, ...left.zh].filter(({ firm }) => firm).length +
    pairs.filter(({ match }) => match === 'clash').length
  );
}

function asWritten(passage: Passage, quantity: Amount): WrittenNumber & { quantity: Amount } {
  return { quantity, text: textAt(passage, quantity), after: passage.unbroken.slice(quantity.end) };
}

/** The number of the translation that says just what one of the source does, and is the only one to. */
function counterpartOf(bead: Bead, source: Language, before: Amount): Amount | undefined {
  const target = otherLanguage(source);
  const { all, pairs, restated } = amountPairsOf(bead);
  const pair = pairs.find((each) => isSameSpan(each[source], before));
  if (!pair || pair.match === 'converted' || pair.match === 'clash' || restated.length > 0) return undefined;
  // "Seven (7) years" has it twice, and the number of an item may chance to be the same.
  const isGivenOftener =
    all[target].filter((each) => isSameAmount(each, pair[target])).length >
    all[source].filter((each) => isSameAmount(each, before)).length;
  return isGivenOftener || pair[target].isRounded !== before.isRounded ? undefined : pair[target];
}

/** The new amount as the translation counts: a year of the Republic is 1911 less than one of the common era. */
function asCountedBy(found: WrittenNumber, before: Amount, now: Amount): Amount | undefined {
  const written = figureOf(found);
  const [former, value] = [before, now].map(({ values }) => Math.max(...values));
  if (written !== undefined && former - written === FIRST_OF_REPUBLIC - 1)
    return value >= FIRST_OF_REPUBLIC ? { ...now, values: [value - former + written] } : undefined;
  if (before.datePart === 'year') return { ...now, values: [value] };
  return isSameValue(found.quantity.values[0], before.values[0]) ? now : undefined;
}

/** Whether words round the number say something of its value: the half of the day, "an", or the 多 of 二十多. */
function isBoundToWords(
  { quantity, after }: WrittenNumber & { quantity: Amount },
  old: Passage,
  now: Amount,
): boolean {
  const isAfternoon = ({ values }: Amount): boolean => values[0] >= 12 * (values[0] > 24 ? 60 : 1);
  if (quantity.kind === 'time' && (quantity.lead ?? /^ ?[ap]\.?m/i.test(after)))
    return isAfternoon(quantity) !== isAfternoon(now) || isAfternoon(now);
  return /^[多余餘来來几幾折成]/.test(after) || /\ban? $/i.test(old.unbroken.slice(0, quantity.start));
}

/** An English unit of measure follows its number. Of any other noun, more might have to change than its ending. */
function agreement(old: Passage, found: Amount, now: Amount): Replacement[] | undefined {
  const [wasOne, isOne] = [found, now].map(({ values }) => values[0] === 1);
  const isLabel = found.datePart !== undefined || found.isOrdinal || found.stated.start < found.start;
  const isCounting = found.kind === 'count' && /^ [a-z]/.test(old.unbroken.slice(found.end));
  if (wasOne === isOne || isLabel || !isCounting) return [];
  const unit = found.unitName && textAt(old, found.unitName);
  if (!found.unitName || !unit || unit.endsWith('s') === wasOne) return undefined;
  return [{ ...found.unitName, text: isOne ? unit.slice(0, -1) : `${unit}s` }];
}

/** `now` is an amount of `wanted`, and `before` one of the bead's source. Undefined where anything is not sure. */
export function mendAmount(
  bead: Bead,
  source: Language,
  before: Amount,
  wanted: Passage,
  now: Amount,
): Replacement[] | undefined {
  if (isSameAmount(now, before) && now.kind !== 'version' && now.edition === before.edition) return [];
  const target = otherLanguage(source);
  const old = bead[target];
  const counterpart = counterpartOf(bead, source, before);
  if (
    !counterpart ||
    before.kind === 'multiple' ||
    before.kind !== now.kind ||
    before.datePart !== now.datePart
  )
    return undefined;
  const [found, written] = [asWritten(old, counterpart), asWritten(wanted, now)];
  const ending = endingOf(found);
  const isCopied =
    !ending &&
    found.text === textAt(bead[source], before) &&
    /^[^\p{Script=Han} ]*\d[\d%]*$/u.test(written.text);
  const counted = asCountedBy(found, before, now);
  const script = target === 'en' ? 'latin' : (scriptOfText(old.unbroken) ?? 'simplified');
  const text = isCopied
    ? written.text
    : counted && respell(found, { ...written, quantity: counted }, { script, keepsScale: false });
  const more = target === 'en' ? agreement(old, counterpart, now) : [];
  if (!text || !more || isBoundToWords(found, old, now)) return undefined;
  return [{ start: counterpart.start, end: counterpart.end + ending.length, text }, ...more];
}
