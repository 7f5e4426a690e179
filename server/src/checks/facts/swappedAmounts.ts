// Two numbers that have changed places: which could have, and the inputs of the scorer that decides.
import { features, ofEachSide, ofPart, type FeatureTable } from '../../models/features';
import { twosOf } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import type { Amount } from '../../text/numbers/amount';
import { bySide, LANGUAGES, type Sides, type Token } from '../../text/types';
import { hasUnit, isYear, matchOf, shareAKind } from './amountMatch';
import { MOST_PLACED, type AmountPair, type AmountPairs } from './amountPairs';
import { isJoint, type Scale, type Slots, type TokenPair, type Votes } from './slots';

export interface Swap {
  readonly pairs: readonly [AmountPair, AmountPair];
  readonly tokens: readonly [TokenPair, TokenPair];
  readonly slots: Slots;
}

/** What an amount is a number of, as far as its own words say. */
function typeOf(amount: Amount): string {
  const {
    kind,
    datePart,
    isOrdinal,
    readings: [{ unit }],
  } = amount;
  if (isYear(amount) && !unit) return 'year';
  if (isOrdinal && !datePart && !unit) return 'ordinal';
  return datePart ?? (unit ? (unit.worth ? 'money' : `in ${unit.kind}`) : kind);
}

/** "The 23rd" and 23日, with no month to say so. */
const isDay = ({ en, zh }: AmountPair): boolean => en.isOrdinal && typeOf(zh) === 'in time';

/** A unit goes with its number, and so tells where that belongs. */
function isTied(one: AmountPair, other: AmountPair): boolean {
  const isTyped = (pair: AmountPair, rival: AmountPair): boolean =>
    typeOf(pair.zh) !== 'count' &&
    (typeOf(pair.en) === typeOf(pair.zh) || isDay(pair)) &&
    LANGUAGES.every((language) => typeOf(rival[language]) !== typeOf(pair.en));
  const isInOtherUnit =
    one.match === 'same' &&
    other.match === 'same' &&
    (one.en.readings[0].unit?.size !== other.en.readings[0].unit?.size ||
      (hasUnit(one.zh) && hasUnit(other.zh) && !shareAKind(one.zh, other.zh)));
  // Each language gives a score from its own side, and the two ends of 七八十 share their characters.
  const isOne =
    LANGUAGES.some((language) => one[language].start === other[language].start) ||
    Math.max(one.en.start - other.en.end, other.en.start - one.en.end) <= 1;
  // Chinese says 7×24 for "24 hours a day, seven days a week".
  const isRoundTheClock = [24, 7].every((value) =>
    [one, other].some(({ en }) => en.values[0] === value && typeOf(en) === 'in time'),
  );
  return isOne || isRoundTheClock || isInOtherUnit || isTyped(one, other) || isTyped(other, one);
}

export function possibleSwaps(amounts: AmountPairs): Swap[] {
  // Of two equal figures, the wrong one may have been paired.
  const isOnlyOne = (en: Amount, zh: Amount): boolean =>
    amounts.all.en.every((each) => each === en || !matchOf(each, zh)) &&
    amounts.all.zh.every((each) => each === zh || !matchOf(en, each));
  const pairs = amounts.pairs.filter(
    ({ en, zh, match }) => (en.firm || zh.firm) && match !== 'clash' && isOnlyOne(en, zh),
  );
  // "To 2% in 2020 from 3% in 2019" is turned round in Chinese, with its dates.
  const keptEnds = new Set(
    pairs.filter(({ en, zh }) => en.changeEnd === zh.changeEnd).map(({ en }) => en.changeEnd),
  );
  if (pairs.length > MOST_PLACED || (keptEnds.has('from') && keptEnds.has('to'))) return [];
  // "45 of the 117" is 117名中的45名.
  const isPartOf = (part: Amount, whole: Amount): boolean =>
    part.values[0] < whole.values[0] &&
    /^ (?:out )?of (?:the |a )?(?:total (?:of )?)?$/.test(
      amounts.slots.bead.en.unbroken.slice(part.end, whole.start),
    );
  return twosOf(pairs)
    .filter(([one, other]) => !isPartOf(one.en, other.en) && !isPartOf(other.en, one.en))
    .filter(([one, other]) => one.en.values[0] !== other.en.values[0] && !isTied(one, other))
    .map((two) => ({
      pairs: two,
      tokens: [amounts.tokensOf(two[0]), amounts.tokensOf(two[1])],
      slots: amounts.slots,
    }));
}

const votesAt = (scale: Scale): FeatureTable<Swap>[string] =>
  ofPart(({ slots, tokens }: Swap): Votes => slots.votes(...tokens, scale), {
    swapped: ({ swapped }) => Math.sqrt(swapped),
    straight: ({ straight }) => Math.sqrt(straight),
  });

function between({ slots: { bead }, tokens }: Swap): Sides<readonly Token[]> {
  return bySide((language) => {
    const [first, second] = tokens.map((each) => each[language]).sort((a, b) => a.start - b.start);
    return bead[language].tokens.slice(first.end, second.start);
  });
}

const count = ({ pairs }: Swap, test: (pair: AmountPair) => boolean): number => pairs.filter(test).length / 2;
const GAP = ofEachSide<readonly Token[]>({
  length: (tokens) => Math.log(1 + tokens.length) / 3,
  clauseEnd: (tokens) => tokens.some(endsClause),
  joint: (tokens) => tokens.some(isJoint),
  bracket: (tokens) => tokens.some(({ norm }) => /[()]/.test(norm)),
  noWord: (tokens) => !tokens.some(isContentWord),
});

export const SWAP_FEATURES = features<Swap>({
  bias: () => 1,
  crossed: ({ pairs: [one, other] }) => one.en.start < other.en.start !== one.zh.start < other.zh.start,
  phrase: votesAt({ reach: 1.2, clauseEnd: 3, joint: 2 }),
  clause: votesAt({ reach: 5, clauseEnd: 5, joint: 6 }),
  sentence: votesAt({ reach: 20, clauseEnd: 30, joint: 15 }),
  between: ofPart(between, { side: GAP }),
  sameUnit: (swap) => count(swap, ({ match }) => match === 'same' || match === 'converted'),
  loose: (swap) => count(swap, ({ en, zh }) => !en.firm || !zh.firm),
  otherKind: (swap) => count(swap, ({ en, zh }) => en.kind !== zh.kind || en.datePart !== zh.datePart),
  crossedType: ({ pairs: [one, other] }) =>
    typeOf(one.en) !== typeOf(other.en) &&
    typeOf(one.en) === typeOf(other.zh) &&
    typeOf(other.en) === typeOf(one.zh),
  keptEnd: (swap) => count(swap, ({ en, zh }) => !!en.changeEnd && en.changeEnd === zh.changeEnd),
  otherEnd: (swap) =>
    count(swap, ({ en, zh }) => !!en.changeEnd && !!zh.changeEnd && en.changeEnd !== zh.changeEnd),
  crossedEnd: ({ pairs: [one, other] }) =>
    one.en.changeEnd !== other.en.changeEnd &&
    one.en.changeEnd === other.zh.changeEnd &&
    other.en.changeEnd === one.zh.changeEnd,
  years: (swap) => count(swap, ({ en }) => isYear(en)),
  oneYear: ({ pairs: [one, other] }) => isYear(one.en) !== isYear(other.en),
  crossedBound: ({ pairs: [one, other] }) =>
    !one.en.bound !== !one.zh.bound && !one.en.bound === !other.zh.bound,
  keptBound: (swap) => count(swap, ({ en, zh }) => !!en.bound && !!zh.bound),
});
