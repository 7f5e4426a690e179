import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { message } from '../../text/message';
import { isLimit, speaksOfLimit, speaksOfLoss } from '../../text/numbers/qualifiers';
import { bySide, LANGUAGES, otherLanguage, type Language } from '../../text/types';
import { certaintyOf } from '../facts/certainty';
import { unitFix } from '../facts/amountFixes';
import { AmountPairs, type AmountPair } from '../facts/amountPairs';
import { contrastsIn } from '../facts/contrasts';
import { difference, swap } from '../facts/difference';
import { PERIODS } from '../facts/lists';
import { isConditional, negatorsRound } from '../facts/polarity';
import { tokensOf } from '../facts/slots';
import { StrayAmounts } from '../facts/strayAmounts';
import { possibleSwaps } from '../facts/swappedAmounts';
import type { BeadCheck, BeadContext, Observation, Rule } from '../types';

function hasLostSign({ bead }: BeadContext, pair: AmountPair): boolean {
  const signed = LANGUAGES.filter((language) => pair[language].isNegative);
  if (signed.length !== 1 || pair.match === 'converted') return false;
  const other = otherLanguage(signed[0]);
  const { stated } = pair[other];
  const text = fold(bead[other].unbroken);
  // Accounts put a loss in brackets, and a dash may have been read as a sign on one side alone.
  if (/[(\-−–—] ?$/.test(text.slice(Math.max(0, stated.start - 2), stated.start))) return false;
  const isLevel =
    pair[other].change?.sense === 'to' || pair[other].readings.some(({ unit }) => unit?.kind === 'celsius');
  return isLevel ? !/零下|below|minus/.test(text) : !speaksOfLoss(text);
}

/** "Nobody under 18 may" is rightly 年满18岁方可. */
function hasTurnedBound({ bead }: BeadContext, pair: AmountPair): boolean {
  const { en, zh } = bySide((language) => pair[language].bound);
  if (!en || !zh || en.sense === zh.sense) return false;
  const negators = (language: Language): number =>
    negatorsRound(bead, language, tokensOf(bead, language, language === 'en' ? en : zh), 'sentence');
  return negators('en') === negators('zh') && !isConditional(bead);
}

/** A limit on one side, where the other states the bare figure. "Over 200" is too often rounded to count. */
function hasLostLimit({ bead }: BeadContext, pair: AmountPair): boolean {
  const language = pair.en.bound ? 'en' : 'zh';
  const other = pair[otherLanguage(language)];
  const bound = !other.bound && pair[language].bound;
  const text = fold(bead[otherLanguage(language)].unbroken);
  // Each end of a range is a limit.
  const isInRange =
    /^.{0,2}[至到~] ?[\d一二三四五六七八九十]|^\)? (?:to|and) \d/.test(text.slice(other.stated.end)) ||
    /(?:[\d一二三四五六七八九十].{0,2}[至到~]|\d\)? to(?: [a-z]+)?) ?\(?$/.test(
      text.slice(0, other.stated.start),
    );
  return !!bound && !isInRange && isLimit(fold(bead[language].quote(bound))) && !speaksOfLimit(text);
}

function unitClash(context: BeadContext, pair: AmountPair): Observation[] {
  const { bead } = context;
  const stated = bySide((language) => pair[language].stated);
  // The first end of a range borrows its unit from the second, where the clash is shown.
  if (bead.en.quote(stated.en) === bead.zh.quote(stated.zh)) return [];
  // The ² or ³ was lost to an encoding, so the unit may be the right one.
  const isGarbled =
    /^m[?\uFFFD]/.test(bead.en.unbroken.slice(stated.en.end - 1)) &&
    /[平立]方/.test(bead.zh.quote(stated.zh));
  const clash = { ...difference(context, stated), needsWhole: true };
  return [isGarbled ? { ...clash, isMild: true } : { ...clash, fix: unitFix(context, pair) }];
}

/** What differs between two amounts that have the same value. */
function differenceIn(context: BeadContext, pair: AmountPair): Observation[] {
  const { en, zh, match } = pair;
  // 千里 is a figure of speech, but 一克 is a weight.
  if (
    [en, zh].some(({ firm, values }) => !firm && values[0] > 1) ||
    (!en.firm && !en.unitName) ||
    (!en.firm && !zh.firm && match !== 'clash')
  )
    return [];
  const stated = { en: en.stated, zh: zh.stated };
  if (match === 'clash') return unitClash(context, pair);
  if (hasLostSign(context, pair)) return [difference(context, stated)];
  if (en.bound && zh.bound && hasTurnedBound(context, pair))
    return [{ ...difference(context, { en: en.bound, zh: zh.bound }), needsWhole: true }];
  if (hasLostLimit(context, pair))
    return [
      {
        ...difference(
          context,
          bySide((language) => pair[language].bound ?? stated[language]),
        ),
        needsWhole: true,
      },
    ];
  if (en.change && zh.change && en.change.sense !== zh.change.sense && en.kind !== 'multiple')
    return [difference(context, { en: en.change, zh: zh.change })];
  return [];
}

function swappedAmounts(context: BeadContext, amounts: AmountPairs): Observation[] {
  const { scorers } = context;
  const likeliest = best(
    possibleSwaps(amounts).map((each) => ({ ...each, logit: scorers.doubtOfSwap(each) })),
    ({ logit }) => logit,
  );
  const standing = likeliest && certaintyOf(context, likeliest.logit, scorers.facts.swap);
  if (!standing) return [];
  return [
    {
      ...swap(
        context,
        likeliest.pairs.map(({ en, zh }) => ({ en: en.stated, zh: zh.stated })),
      ),
      ...standing,
    },
  ];
}

const differingAmounts: BeadCheck = (context) => {
  const amounts = new AmountPairs(context.bead, context.statistics.habits.script !== 'simplified');
  const found = [
    ...amounts.pairs.flatMap((pair) => differenceIn(context, pair)),
    ...new StrayAmounts(context, amounts).observe(),
  ];
  return found.length ? found : swappedAmounts(context, amounts);
};

export const number: Rule = {
  severity: 'warning',
  summary: message('A number, unit, currency, date or time differs'),
  kind: 'exact',
  inBead: (context) => [...differingAmounts(context), ...contrastsIn(context, PERIODS)],
};
