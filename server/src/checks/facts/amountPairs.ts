// Pairs the amounts of a bead's two sides, by value and by place.
import type { Bead } from '../../align/bead';
import type { Amount } from '../../text/numbers/amount';
import { amountsOf } from '../../text/numbers/amounts';
import { unitsNamed } from '../../text/numbers/units';
import { shift } from '../../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import { hasUnit, MATCHES, matchOf, shareAUnit, type Match } from './amountMatch';
import { Slots, tokensOf, type TokenPair } from './slots';

export interface AmountPair extends Sides<Amount> {
  readonly match: Match;
}

/** A table of figures has no words to tell their places by, and comparing them all would be slow. */
export const MOST_PLACED = 12;

/** Spans count in the passage. In Taiwan and Hong Kong a bare 元 is the dollar of the place, or of the context. */
function amountsIn(bead: Bead, language: Language, isYuanADollar: boolean): Amount[] {
  const passage = bead[language];
  return passage.sentences.flatMap((sentence, at) => {
    if (at === 0 && !(isYuanADollar && /[元圓]/.test(sentence.text))) return amountsOf(sentence);
    const moved = <Part extends Span | undefined>(part: Part): Part =>
      part && { ...part, ...shift(part, passage.startOf(at)) };
    return amountsOf(sentence).map((amount) => {
      const { stated, unitName, bound, change, start, values, readings } = amount;
      const isDollar =
        isYuanADollar &&
        stated.start === start &&
        unitName &&
        /^[元圓]$/.test(sentence.text.slice(unitName.start, unitName.end));
      const dollars = isDollar
        ? unitsNamed('$').flatMap((unit) => values.map((value) => ({ value, unit })))
        : [];
      return {
        ...moved(amount),
        stated: moved(stated),
        unitName: moved(unitName),
        bound: moved(bound),
        change: moved(change),
        readings: [...readings, ...dollars],
      };
    });
  });
}

export class AmountPairs {
  readonly all: Sides<Amount[]>;
  readonly pairs: AmountPair[] = [];
  /** Each has a figure that its side gives a second time, in another unit. */
  readonly restated: AmountPair[] = [];
  /** Those that nothing answers. */
  readonly left: Sides<Set<Amount>>;

  constructor(
    private readonly bead: Bead,
    isYuanADollar: boolean,
  ) {
    this.all = bySide((language) => amountsIn(bead, language, isYuanADollar));
    this.left = bySide((language) => new Set(this.all[language]));
    const candidates = this.candidates();
    this.pairOff(candidates.filter(({ match }) => match !== 'clash'));
    this.dropParts();
    this.pairOff(candidates.filter((pair) => !this.hasBetterRival(pair)));
    this.dropRestated(candidates);
  }

  get slots(): Slots {
    return Slots.of(this.bead);
  }

  tokensOf(pair: Sides<Amount>): TokenPair {
    return bySide((language) => tokensOf(this.bead, language, pair[language]));
  }

  /** The surest first; among equals, those that stand in each other's place. */
  private candidates(): AmountPair[] {
    const { en: english, zh: chinese } = this.all;
    const found = english.flatMap((en) =>
      chinese.flatMap((zh) => {
        const match = matchOf(en, zh);
        return match ? [{ en, zh, match }] : [];
      }),
    );
    const isContested = (pair: AmountPair): boolean =>
      found.length <= MOST_PLACED ** 2 &&
      found.some((other) => other !== pair && (other.en === pair.en || other.zh === pair.zh));
    const cost = (pair: AmountPair): number =>
      100 * MATCHES.indexOf(pair.match) +
      20 * (Number(!pair.en.firm) + Number(!pair.zh.firm)) +
      5 * Number(pair.en.isNegative !== pair.zh.isNegative) -
      (isContested(pair) ? this.slots.closeness(this.tokensOf(pair)) : 0);
    return found
      .map((pair) => ({ pair, cost: cost(pair) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ pair }) => pair);
  }

  private pairOff(candidates: readonly AmountPair[]): void {
    for (const pair of candidates) {
      if (!LANGUAGES.every((language) => this.left[language].has(pair[language]))) continue;
      for (const language of LANGUAGES) this.left[language].delete(pair[language]);
      this.pairs.push(pair);
    }
  }

  /** 1% is a slip for the 千分之一 of its sentence, and not for the 一日. */
  private hasBetterRival(pair: AmountPair): boolean {
    return LANGUAGES.some(
      (language) =>
        !pair[language].firm &&
        [...this.left[language]].some((each) => each.firm && shareAUnit(each, pair[otherLanguage(language)])),
    );
  }

  /** 21:15 and 3/4 may be given as their numbers, singly. */
  private dropParts(): void {
    for (const language of LANGUAGES)
      for (const whole of this.left[language]) {
        // The 1/2 of "1/2 cup" is one measure.
        if (whole.kind === 'share' && !whole.isPercent && hasUnit(whole)) continue;
        const others = this.left[otherLanguage(language)];
        const isRival = ({ kind, isOn24Hours }: Amount): boolean =>
          kind === whole.kind && (kind === 'version' || (!!isOn24Hours && !!whole.isOn24Hours));
        const answers = whole.parts?.map((part) =>
          [...others].find(
            (each) => !isRival(each) && [...each.values, ...(each.parts ?? [])].includes(part),
          ),
        );
        if (!answers?.every((answer) => answer !== undefined)) continue;
        this.left[language].delete(whole);
        for (const answer of answers) others.delete(answer);
      }
  }

  /** One side may give a figure twice, in two units, where the other gives it once. */
  private dropRestated(candidates: readonly AmountPair[]): void {
    for (const language of LANGUAGES)
      for (const amount of this.left[language]) {
        const pair =
          candidates.find((each) => each[language] === amount && each.match === 'converted') ??
          this.pairs.find((each) => matchOf(each[language], amount) === 'converted');
        // Where both sides give it twice, the second figures must agree too.
        const rivals = [...this.left[otherLanguage(language)]];
        if (!pair || rivals.some((rival) => shareAUnit(rival, amount))) continue;
        this.left[language].delete(amount);
        this.restated.push({ ...pair, [language]: amount });
      }
  }
}
