// The amounts that nothing on the other side answers: each has become another, or is lost, or is added.
import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { message } from '../../text/message';
import type { Amount } from '../../text/numbers/amount';
import { misspeltMonth } from '../../text/numbers/englishNamed';
import { endingOf } from '../../text/numbers/rewrite';
import { hull } from '../../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import { linkedTo, nearCounterpart, placeOf } from '../places';
import type { BeadContext, Observation, Place } from '../types';
import { asWritten, valueFix } from './amountFixes';
import { hasUnit, isAll, isYear, matchOf, shareAKind } from './amountMatch';
import type { AmountPairs } from './amountPairs';
import { difference } from './difference';
import { pointerTo } from './references';
import { tokensOf } from './slots';

const OTHER_DATE =
  /年内|[今去明本同当上该]年|全年|[昨今明当次]日|[周期][一二三四五六日]|\b(?:this|last|next|that|the|same) year|day\b/;
const MOST_LISTED = 12;

const figuresOf = ({ values: [value] }: Amount): string =>
  value
    .toPrecision(10)
    .replace(/\.|e.*/g, '')
    .replace(/^0+|0+$/g, '');

/** "One", "a" and 一 mostly count nothing, and so are loose; before a unit or a noun they are a number after all. */
const isOne = ({ values, kind }: Amount): boolean =>
  kind === 'count' && (values[0] === 1 || values[0] === 0.5);

/** A day and a month that have changed places are one fault. */
function asOneDate(context: BeadContext, remarks: readonly Observation[]): readonly Observation[] {
  if (remarks.length !== 2) return remarks;
  const { bead } = context;
  const sides = remarks.map(({ covers = [] }) =>
    bySide((language) => covers.find((each) => each.language === language)),
  );
  if (!sides.every((side): side is Sides<Place> => side.en !== undefined && side.zh !== undefined))
    return remarks;
  const spans = bySide((language) => hull(sides.map((side) => side[language])));
  const isDate =
    /^.{1,2} ?月 ?.{1,3} ?[日号號]$/.test(bead.zh.quote(spans.zh)) && bead.en.quote(spans.en).length < 20;
  return isDate ? [difference(context, spans)] : remarks;
}

export class StrayAmounts {
  constructor(
    private readonly context: BeadContext,
    private readonly amounts: AmountPairs,
  ) {}

  observe(): Observation[] {
    const { source, target } = this.context;
    const { left, all, pairs } = this.amounts;
    const spare = new Set(left[target]);
    // The 五 of 五一 may have been taken to answer a 5 that is a slip.
    const unsure = new Set(
      pairs.filter((pair) => !pair[source].firm && pair[target].inDigits).map((pair) => pair[target]),
    );
    const firm = (language: Language): Amount[] => [...left[language]].filter((each) => each.firm);
    const isAlone = firm('en').length <= 1 && firm('zh').length <= 1;
    const remarks = [...firm(source), ...[...left[source]].filter((each) => !each.firm)].flatMap((wanted) => {
      const pairWith = (found: Amount): Sides<Amount> =>
        source === 'en' ? { en: wanted, zh: found } : { en: found, zh: wanted };
      const found = best([...spare, ...(wanted.firm ? unsure : [])], (each) => this.kinship(pairWith(each)));
      if (!found || this.kinship(pairWith(found)) < 1) return this.lost(wanted);
      spare.delete(found);
      unsure.delete(found);
      const pair = pairWith(found);
      const fix = isAlone && wanted.firm ? valueFix(this.context, pair, all[target]) : undefined;
      const stated = difference(
        this.context,
        bySide((language) => this.wholeSpan(language, pair[language])),
      );
      // The message gives the units, but only the figures are underlined.
      const { place, counterpart } = difference(
        this.context,
        bySide((language) => this.figureSpan(language, pair[language])),
      );
      const needsWhole = !found.inDigits || !wanted.firm || undefined;
      return [
        { ...stated, place, counterpart, core: { start: found.start, end: found.end }, fix, needsWhole },
      ];
    });
    return [...asOneDate(this.context, remarks), ...[...spare].flatMap((found) => this.added(found))];
  }

  /** To the end of its last word. */
  private figureSpan(language: Language, amount: Amount): Span {
    return {
      start: amount.start - (amount.kind === 'time' ? (amount.lead ?? 0) : 0),
      end: amount.end + endingOf(asWritten(this.context, language, amount)).length,
    };
  }

  private wholeSpan(language: Language, amount: Amount): Span {
    return hull([amount.stated, this.figureSpan(language, amount)]);
  }

  /** A number that is said once on one side and twice on the other is not lost. */
  private standsAlone(amount: Amount, language: Language): boolean {
    const { bead } = this.context;
    const other = otherLanguage(language);
    const written = new RegExp(
      `(?<!\\d)${bead[language].quote(amount).replace(/[^\p{L}\p{N} ]/gu, '.')}(?!\\d)`,
    );
    const isSaid = this.amounts.all[other].some(
      (each) =>
        matchOf(amount, each) &&
        !(each.datePart === 'day' && amount.kind === 'month') &&
        (each.firm || !hasUnit(each)),
    );
    return !isSaid && ((amount.datePart !== undefined && amount.inDigits) || !written.test(bead[other].text));
  }

  /** Whether the words that follow the two are linked to each other, so that they count the same thing. */
  private countTheSame(pair: Sides<Amount>): boolean {
    const { bead } = this.context;
    if (hasUnit(pair.en) || hasUnit(pair.zh)) return shareAKind(pair.en, pair.zh);
    const tokens = this.amounts.tokensOf(pair);
    const { en, zh } = tokens;
    const isCounting = /^(?:noun|determiner)$/.test(bead.en.tokens.at(en.end)?.tag ?? '');
    if (isCounting && this.amounts.slots.areLinked(tokens)) return true;
    return bead.words.links.some(
      (link) =>
        link.en >= en.end &&
        link.en <= en.end + Number(bead.en.tokens.at(en.end)?.tag === 'determiner') &&
        link.zh >= zh.end - 1 &&
        link.zh <= zh.end + Number(bead.zh.tokens.at(zh.end)?.tag === 'measure') &&
        bead.en.tokens[link.en].tag === 'noun' &&
        link.confidence > 0.5,
    );
  }

  /** How likely two unequal numbers are to be meant as the same one. Below 1 they are taken for strangers. */
  private kinship(pair: Sides<Amount>): number {
    const { bead, source, target } = this.context;
    const [wanted, found] = [pair[source], pair[target]];
    const isSameKind = wanted.kind === found.kind;
    if (!isSameKind && (wanted.kind === 'label' || found.kind === 'label')) return 0;
    if (bead.zh.unbroken[pair.zh.start - 1] === '前' && pointerTo(bead, 'en', pair.en)) return 0;
    const isFoundAlone = this.standsAlone(found, target);
    const inDigits = wanted.inDigits && found.inDigits;
    const isSamePart = wanted.datePart !== undefined && wanted.datePart === found.datePart;
    if (wanted.edition && found.edition) return 1;
    // 七点 may be seven points, but not where the English tells the time.
    if (
      isSameKind &&
      wanted.kind === 'time' &&
      pair.en.firm &&
      !pair.zh.firm &&
      pair.zh.values[0] > 1 &&
      isFoundAlone
    )
      return 1;
    if (!isFoundAlone && !this.standsAlone(wanted, source) && !inDigits && !isSamePart) return 0;
    // An article's number has not become a sum of money.
    if (!inDigits && hasUnit(wanted) && hasUnit(found) && !shareAKind(wanted, found)) return 0;
    if (!wanted.firm || !found.firm) {
      const tokens = this.amounts.tokensOf(pair);
      const isFarOff = Math.abs(Math.log(wanted.values[0] / found.values[0])) > 1;
      const isCounted = LANGUAGES.every((language) => {
        const each = pair[language];
        const startsWord = bead[language].spanOf(tokens[language].start).start === each.start;
        return each.firm || (each.isRough ? isFarOff : isOne(each) && startsWord);
      });
      return Number(
        isCounted &&
          isSameKind &&
          isFoundAlone &&
          this.standsAlone(wanted, source) &&
          this.countTheSame(pair),
      );
    }
    const [own, theirs] = [tokensOf(bead, source, wanted), tokensOf(bead, target, found)];
    const near = linkedTo(bead, source, own.start - 1, own.end + 1).some(
      (at) => at >= theirs.start - 1 && at <= theirs.end + 1,
    );
    const isOfOneSize = Math.abs(figuresOf(wanted).length - figuresOf(found).length) <= 1;
    return (
      (inDigits
        ? (isOfOneSize || isFoundAlone ? 0.6 : 0) + (isYear(wanted) === isYear(found) ? 0.4 : 0.1)
        : 0) +
      (near ? 0.6 : 0) +
      (isSameKind ? 0.4 : 0) +
      ((isSameKind && wanted.kind !== 'count') ||
      isSamePart ||
      (wanted.isOrdinal && found.isOrdinal) ||
      shareAKind(wanted, found)
        ? 0.6
        : 0) +
      (figuresOf(wanted) === figuresOf(found) ? 0.6 : 0)
    );
  }

  /** English datelines give the year and the month, and Chinese ones leave them to be understood. */
  private isUnderstood(amount: Amount, language: Language): boolean {
    const { all, left } = this.amounts;
    const isSmallerPart = (each: Amount): boolean =>
      isYear(amount) ? each.kind === 'month' : amount.kind === 'month' && each.datePart === 'day';
    return all[language].some(
      (each) => isSmallerPart(each) && Math.abs(each.start - amount.start) < 20 && !left[language].has(each),
    );
  }

  /** A count in words is missed where the thing that it counts is rendered, and the translation has no number left. */
  private isLostCount(wanted: Amount): boolean {
    const { bead, source, target } = this.context;
    if (source !== 'en' || wanted.kind !== 'count' || this.amounts.left[target].size > 0) return false;
    const { start, end } = tokensOf(bead, 'en', wanted);
    const isDefinite = /^(?:the|these|those|all|his|her|their|its|our)$/.test(
      bead.en.tokens[start - 1]?.norm ?? '',
    );
    return !isDefinite && bead.en.tokens.at(end)?.tag === 'noun' && bead.words.support.en[end] >= 0.5;
  }

  /** A date may be given as "this year" or "Tuesday", 100% as "all", and Chinese counts the things that it has just listed. */
  private mayGoUnsaid(amount: Amount, language: Language): boolean {
    const { bead, target } = this.context;
    const isDay =
      amount.datePart === 'day' ||
      (amount.unitName !== undefined && bead[language].quote(amount.unitName) === '日');
    if (isAll(amount) || pointerTo(bead, language, amount)) return true;
    if (isYear(amount) || isDay) return OTHER_DATE.test(fold(bead[target].text));
    return (
      language === 'zh' && amount.kind === 'count' && amount.values[0] <= MOST_LISTED && !hasUnit(amount)
    );
  }

  private lost(wanted: Amount): Observation[] {
    const { bead, source } = this.context;
    const misspelt =
      source === 'zh' &&
      wanted.kind === 'month' &&
      wanted.firm &&
      misspeltMonth(bead.en.unbroken, wanted.values[0]);
    if (misspelt) return [difference(this.context, { en: misspelt, zh: wanted.stated })];
    const isMissed =
      wanted.firm &&
      (wanted.inDigits || wanted.datePart !== undefined || this.isLostCount(wanted)) &&
      wanted.kind !== 'label' &&
      (wanted.values[0] > 2 || wanted.datePart !== undefined) &&
      !this.isUnderstood(wanted, source) &&
      this.standsAlone(wanted, source);
    if (!isMissed) return [];
    const place = placeOf(source, this.figureSpan(source, wanted));
    return [
      {
        message: message('The number “{0}” is not in the translation.', bead[source].quote(place)),
        place,
        core: { start: wanted.start, end: wanted.end },
        counterpart: nearCounterpart(bead, source, bead[source].tokensIn(wanted)[0]),
        weight: 0.6,
        isMild: this.mayGoUnsaid(wanted, source) || undefined,
        needsWhole: true,
      },
    ];
  }

  /** Chinese counts things that English only lists. A year, or a figure in brackets, is a translator's note. */
  private added(found: Amount): Observation[] {
    const { bead, target } = this.context;
    const isNew =
      found.firm &&
      found.inDigits &&
      found.kind !== 'label' &&
      found.values[0] > 31 &&
      !this.isUnderstood(found, target) &&
      this.standsAlone(found, target);
    if (!isNew) return [];
    const place = placeOf(target, this.figureSpan(target, found));
    const words = message('The number “{0}” is not in the source.', bead[target].quote(place));
    return [
      {
        message: words,
        place,
        core: { start: found.start, end: found.end },
        weight: 0.5,
        isMild:
          isYear(found) ||
          found.kind === 'decade' ||
          isAll(found) ||
          pointerTo(bead, target, found) !== undefined ||
          /\([^)]*$/.test(bead[target].unbroken.slice(0, found.start)) ||
          undefined,
      },
    ];
  }
}
