// The mends for an amount that differs, where they are certain.
import { isTraditional } from '../../lexicon/traditional';
import { hasHan } from '../../text/characters';
import type { Amount } from '../../text/numbers/amount';
import { isSameValue } from '../../text/numbers/quantity';
import { endingOf, rewrite, type WrittenNumber } from '../../text/numbers/rewrite';
import { namesOf } from '../../text/numbers/units';
import type { Language, Sides } from '../../text/types';
import { placeOf } from '../places';
import type { BeadContext, Observation } from '../types';
import { hasUnit, shareAUnit } from './amountMatch';

export function asWritten({ bead }: BeadContext, language: Language, quantity: Amount): WrittenNumber {
  const passage = bead[language];
  return { quantity, text: passage.quote(quantity), after: passage.unbroken.slice(quantity.end) };
}

/** The first end of a range, which takes its scale from the second: the 3 of "3 to 5 million". */
const borrowsScale = ({ values: [plain, ...others] }: Amount): boolean =>
  others.some(
    (value) => value > plain && isSameValue(value / plain, 10 ** Math.round(Math.log10(value / plain))),
  );

/** The translation's number, rewritten so that it has the source's value. `all` are the translation's amounts. */
export function valueFix(
  context: BeadContext,
  pair: Sides<Amount>,
  all: readonly Amount[],
): Observation['fix'] {
  const { bead, source, target } = context;
  const [wanted, found] = [pair[source], pair[target]];
  const written = asWritten(context, target, found);
  if (found.kind !== wanted.kind || !/count|share|month/.test(found.kind)) return undefined;
  if (found.kind === 'share' && !/%|％|cent/.test(written.text)) return undefined;
  if (wanted.parts || wanted.values.length > 1 || borrowsScale(found)) return undefined;
  // A 民國 year would have to be counted again, and so would a figure in another unit.
  if (found.datePart === 'year' && !isSameValue(Number(written.text), found.values[0])) return undefined;
  if (hasUnit(wanted) && hasUnit(found) && !shareAUnit(wanted, found)) return undefined;
  const text = rewrite(written, asWritten(context, source, wanted), {
    script: target === 'en' ? 'latin' : isTraditional(bead.zh.text) ? 'traditional' : 'simplified',
    keepsScale: all.some(borrowsScale),
  });
  const end = found.end + endingOf(written).length;
  return text ? { language: target, start: found.start, end, text } : undefined;
}

/** The source's unit in the place of the translation's, as a symbol or a word as that is. */
export function unitFix(context: BeadContext, pair: Sides<Amount>): Observation['fix'] {
  const { bead, source, target, lexicon, statistics } = context;
  const [wanted, { unitName, start, end, stated }] = [pair[source], pair[target]];
  const [unit, ...others] = new Set(wanted.readings.map((reading) => reading.unit));
  if (!unit || others.length > 0 || !unitName || unitName.start < end || stated.start < start)
    return undefined;
  // The wording of time and of percentages changes with the unit: 个月, 个百分点.
  if (/time|percent|points|occasions/.test(unit.kind) || wanted.per) return undefined;
  const written = bead[target].quote(unitName);
  const original = wanted.unitName && bead[source].quote(wanted.unitName);
  const name = hasHan(written)
    ? namesOf(unit).find(hasHan)
    : written.length <= 3 && original && !hasHan(original) && original.length <= 3
      ? original
      : written.length <= 3 && !unit.worth
        ? namesOf(unit).find((each) => /^[kmc]?[gml]$/.test(each))
        : undefined;
  if (!name) return undefined;
  const text = statistics.habits.script === 'traditional' ? lexicon.senses().traditional.write(name) : name;
  return { ...placeOf(target, unitName), text };
}
