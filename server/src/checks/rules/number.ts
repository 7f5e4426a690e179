import type { Bead } from '../../align/bead';
import { isTraditional } from '../../lexicon/traditional';
import { best } from '../../text/collections';
import { message } from '../../text/message';
import { quantitiesOf } from '../../text/numbers';
import { agree, isSameValue, type Quantity } from '../../text/numbers/quantity';
import { endingOf, rewrite, type WrittenNumber } from '../../text/numbers/rewrite';
import { shift } from '../../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../../text/types';
import { linkedTo, nearCounterpart } from '../places';
import type { BeadContext, BeadCheck, Place, Observation, Rule } from '../types';

/** How far a value converted to other units may be rounded. */
const ROUNDING = 0.06;

function quantities(bead: Bead, language: Language): Quantity[] {
  const passage = bead[language];
  return passage.sentences.flatMap((sentence, at) =>
    quantitiesOf(sentence).map((each) => ({ ...each, ...shift(each, passage.startOf(at)) })),
  );
}

const converts = (a: Quantity, b: Quantity): boolean =>
  (a.conversions ?? []).some((value) => Math.abs(value - b.values[0]) <= ROUNDING * Math.abs(value));

/** Pairs off equal numbers, the surest kinds of match first, and gives what is left on each side. */
function unanswered(all: Sides<Quantity[]>): Sides<Quantity[]> {
  const left = bySide((language) => new Set(all[language]));
  const pairOff = (matches: (en: Quantity, zh: Quantity) => boolean): void => {
    for (const en of left.en) {
      const zh = [...left.zh].find((each) => matches(en, each));
      if (!zh) continue;
      left.en.delete(en);
      left.zh.delete(zh);
    }
  };
  pairOff((en, zh) => en.firm && zh.firm && en.kind === zh.kind && isSameValue(en.values[0], zh.values[0]));
  pairOff((en, zh) => en.firm && zh.firm && agree(en, zh));
  pairOff(agree);
  for (const language of LANGUAGES)
    for (const whole of left[language]) {
      const others = left[otherLanguage(language)];
      const answers = whole.parts?.map((part) =>
        [...others].find((each) => [...each.values, ...(each.parts ?? [])].includes(part)),
      );
      if (!answers?.every((answer) => answer !== undefined)) continue;
      left[language].delete(whole);
      for (const answer of answers) others.delete(answer);
    }
  // A translation may give both the original measure and the converted one, or only the latter.
  for (const zh of left.zh)
    for (const en of all.en)
      if (converts(en, zh) && zh.firm) {
        left.en.delete(en);
        left.zh.delete(zh);
      }
  return bySide((language) => [...left[language]].filter((each) => each.firm));
}

function asWritten(bead: Bead, language: Language, quantity: Quantity): WrittenNumber {
  const passage = bead[language];
  const after = passage.sentences
    .map(({ text }) => text)
    .join('')
    .slice(quantity.end);
  return { quantity, text: passage.quote(quantity), after };
}

/** A number's place, to the end of its last word. */
function wholeNumber(bead: Bead, language: Language, quantity: Quantity): Place {
  return {
    language,
    start: quantity.start,
    end: quantity.end + endingOf(asWritten(bead, language, quantity)).length,
  };
}

/** The first end of a range, which takes its scale from the second: the 3 of "3 to 5 million". */
const borrowsScale = ({ values: [plain, ...others] }: Quantity): boolean =>
  others.some(
    (value) => value > plain && isSameValue(value / plain, 10 ** Math.round(Math.log10(value / plain))),
  );

/** The translation's number, rewritten so that it has the source's value. */
function corrected(
  { bead, source, target }: BeadContext,
  found: Quantity,
  wanted: Quantity,
): string | undefined {
  const written = asWritten(bead, target, found);
  if (found.kind !== wanted.kind || !/count|share|month/.test(found.kind)) return undefined;
  if (found.kind === 'share' && !/%|％|cent/.test(written.text)) return undefined;
  if (wanted.parts || wanted.values.length > 1 || found.conversions || borrowsScale(found)) return undefined;
  // "80 kg" may have been turned into 斤, unless the translation says 千克.
  if (wanted.conversions && !(endingOf(written) && /^[ -]?k/.test(asWritten(bead, source, wanted).after)))
    return undefined;
  return rewrite(written, asWritten(bead, source, wanted), {
    script: target === 'en' ? 'latin' : isTraditional(bead.zh.text) ? 'traditional' : 'simplified',
    keepsScale: quantities(bead, target).some(borrowsScale),
  });
}

/** A number that is said once on one side and twice on the other is not lost. */
function standsAlone(bead: Bead, quantity: Quantity, language: Language): boolean {
  const other = otherLanguage(language);
  const written = new RegExp(
    `(?<!\\d)${bead[language].quote(quantity).replace(/[^\p{L}\p{N} ]/gu, '.')}(?!\\d)`,
  );
  return !quantities(bead, other).some((each) => agree(quantity, each)) && !written.test(bead[other].text);
}

const isYear = ({ values: [value], start, end }: Quantity): boolean =>
  end - start === 4 && value >= 1500 && value < 2100;

/** How likely two unequal numbers are to be meant as the same one. Below 1 they are taken for strangers. */
function kinship({ bead, source, target }: BeadContext, wanted: Quantity, found: Quantity): number {
  const [own, theirs] = [bead[source].tokensIn(wanted), bead[target].tokensIn(found)];
  const near = linkedTo(bead, source, own[0] - 1, own[own.length - 1] + 2).some(
    (at) => at >= theirs[0] - 1 && at <= theirs[theirs.length - 1] + 2,
  );
  const figures = (quantity: Quantity): string =>
    quantity.values[0]
      .toPrecision(10)
      .replace(/\.|e.*/g, '')
      .replace(/^0+|0+$/g, '');
  const isSameKind = wanted.kind === found.kind;
  if (!isSameKind && (wanted.kind === 'label' || found.kind === 'label')) return 0;
  return (
    (wanted.inDigits && found.inDigits
      ? (Math.abs(figures(wanted).length - figures(found).length) <= 1 || standsAlone(bead, found, target)
          ? 0.6
          : 0) + (isYear(wanted) === isYear(found) ? 0.4 : 0.1)
      : 0) +
    (near ? 0.6 : 0) +
    (isSameKind ? 0.4 : 0) +
    (isSameKind && wanted.kind !== 'count' ? 0.6 : 0) +
    (figures(wanted) === figures(found) ? 0.6 : 0)
  );
}

const differingNumbers: BeadCheck = (context) => {
  const { bead, source, target } = context;
  const all = bySide((language) => quantities(bead, language));
  if (all.en.length + all.zh.length === 0) return [];
  const left = unanswered(all);
  const spare = new Set(left[target]);
  const remarks: Observation[] = [];
  // English datelines give the year, and Chinese ones leave it to be understood.
  const isDateYear = (quantity: Quantity, language: Language): boolean =>
    isYear(quantity) &&
    all[language].some(
      (each) =>
        each.kind === 'month' && Math.abs(each.start - quantity.start) < 20 && !left[language].includes(each),
    );
  for (const wanted of left[source]) {
    const original = wholeNumber(bead, source, wanted);
    const name = bead[source].quote(original);
    const found = best(spare, (each) => kinship(context, wanted, each));
    if (
      found &&
      kinship(context, wanted, found) >= 1 &&
      (standsAlone(bead, wanted, source) ||
        standsAlone(bead, found, target) ||
        (wanted.inDigits && found.inDigits))
    ) {
      spare.delete(found);
      const place = wholeNumber(bead, target, found);
      const written = bead[target].quote(place);
      const text =
        left.en.length === 1 && left.zh.length === 1 ? corrected(context, found, wanted) : undefined;
      const words = message('“{0}” does not match “{1}” in the source.', written, name);
      remarks.push({
        message: words,
        place,
        core: found,
        counterpart: original,
        weight: 1,
        covers: [place, original],
        fix: text ? { ...place, text } : undefined,
      });
    } else if (
      wanted.inDigits &&
      wanted.kind !== 'label' &&
      wanted.values[0] > 2 &&
      !isDateYear(wanted, source) &&
      standsAlone(bead, wanted, source)
    ) {
      const counterpart = nearCounterpart(bead, source, bead[source].tokensIn(wanted)[0]);
      remarks.push({
        message: message('The number “{0}” is not in the translation.', name),
        place: original,
        core: wanted,
        counterpart,
        weight: 0.6,
        needsWhole: true,
      });
    }
  }
  for (const found of spare) {
    // Chinese counts things that English only lists, and spells out years and dates that English implies.
    if (
      !found.inDigits ||
      found.kind === 'label' ||
      found.values[0] <= 31 ||
      isDateYear(found, target) ||
      !standsAlone(bead, found, target)
    )
      continue;
    const place = wholeNumber(bead, target, found);
    remarks.push({
      message: message('The number “{0}” is not in the source.', bead[target].quote(place)),
      place,
      core: found,
      weight: 0.5,
    });
  }
  return remarks;
};

export const number: Rule = {
  severity: 'warning',
  summary: message('A number, date or time differs'),
  kind: 'exact',
  inBead: differingNumbers,
};
