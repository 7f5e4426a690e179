// Which sentences of the other text the one in hand answers to. A fragment says too little for the sentence
// aligner, so this goes by where it is typed and what it replaced, and then by its words as they come.
import { beadOfSentence, type Alignment } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import { shortfall, type BeadProfile } from '../../checks/profile';
import { isStanding } from '../../checks/rules/untranslated';
import { best, clamp, sum } from '../../text/collections';
import { sentenceSpan } from '../../text/document';
import { contains, indexesOf } from '../../text/spans';
import { otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import type { Hand } from './hand';
import type { Placement } from './overlay';

export interface Judge {
  profileOf(bead: Bead): BeadProfile;
  /** The bead that a placement would make. */
  beadFor(placement: Placement): Bead;
}

interface Candidate extends Placement {
  /** Log odds, before any word is typed. */
  readonly prior: number;
}

/** Log odds, set by replaying the WMT references that the checks are calibrated on. */
const ODDS = {
  /** For the sentence whose translation, or copy, was typed over. */
  replaced: 5,
  passingOver: -2.5,
  /** For going on with the last source sentence in a new paragraph. */
  acrossLines: -4,
  /** For the sentence that the text is typed in front of. */
  inFront: 1,
  /** For each content word that has a sure counterpart. */
  word: 2.5,
  /** A lead that no further word is likely to undo. */
  sure: 4,
};
/** How many of the sentences that wait for a translation are tried. */
const MOST_WAITING = 4;

/** A logistic regression on the sentence breaks of the same references, by the language that is typed. */
const MORE_TO_COME: Sides<{ bias: number; shortfall: number; missing: number }> = {
  en: { bias: -5.9, shortfall: 0.62, missing: 12.2 },
  zh: { bias: -6.9, shortfall: 0.43, missing: 12.3 },
};

/** The log odds that `language`'s side of a bead goes on in another sentence. */
export function oddsOfMore(profile: BeadProfile, language: Language): number {
  const { weight, covered } = profile[otherLanguage(language)];
  const missing = (weight - covered) / (weight + 1);
  const fitted = MORE_TO_COME[language];
  return clamp(fitted.bias + fitted.shortfall * shortfall(profile, language) + fitted.missing * missing, -6, 4);
}

/** How much of what is in hand the other side accounts for, in content words. */
function evidence({ language, touched }: Hand, placement: Placement, judge: Judge): number {
  const bead = judge.beadFor(placement);
  if (!bead.isMatch) return 0;
  const { weights, support } = judge.profileOf(bead)[language];
  const counts = bead[language].sentences.map(({ tokens }) => tokens.length);
  const start = sum(counts.slice(0, touched.start - placement.own.start));
  const end = sum(counts.slice(0, counts.length - (placement.own.end - touched.end)));
  return sum(indexesOf({ start, end }).map((token) => weights[token] * support[token]));
}

function placementOf({ firsts }: Alignment, language: Language, first: number, last = first): Placement {
  const other = otherLanguage(language);
  return {
    own: { start: firsts[language][first], end: firsts[language][last + 1] },
    other: { start: firsts[other][first], end: firsts[other][last + 1] },
  };
}

/** A sentence that is revised stays with its counterpart. One that is wholly replaced is placed like a new one. */
function revised(settled: Alignment, hand: Hand): Placement | undefined {
  const { language, touched, span, typed } = hand;
  const first = beadOfSentence(settled, language, touched.start);
  const placement = placementOf(
    settled,
    language,
    first,
    Math.max(first, beadOfSentence(settled, language, touched.end - 1)),
  );
  if (touched.end === touched.start) return placement.own.start < touched.start ? placement : undefined;
  const isReplaced = contains(typed, span) && contains(touched, placement.own);
  return isReplaced || placement.other.end === placement.other.start ? undefined : placement;
}

/** The ways to place a new sentence between the bead before it and the bead after it. */
function candidates(settled: Alignment, hand: Hand, judge: Judge): { all: Candidate[]; waiting: Span } {
  const { language, touched, span, text } = hand;
  const other = otherLanguage(language);
  const { beads, documents } = settled;
  const neighbour = (sentence: number): (Placement & { bead: Bead }) | undefined => {
    if (sentence < 0 || sentence >= hand.settled.sentences.length) return undefined;
    const at = beadOfSentence(settled, language, sentence);
    return { ...placementOf(settled, language, at), bead: beads[at] };
  };
  const [previous, next] = [neighbour(touched.start - 1), neighbour(touched.end)];
  const waiting = {
    start: previous?.other.end ?? 0,
    end: next?.other.start ?? documents[other].sentences.length,
  };
  const alone = (sentence: number, prior: number): Candidate => ({
    own: touched,
    other: { start: sentence, end: sentence + 1 },
    prior,
  });
  const replaced =
    touched.end > touched.start
      ? placementOf(settled, language, beadOfSentence(settled, language, touched.start)).other
      : { start: 0, end: 0 };
  const all = indexesOf({ ...waiting, end: Math.min(waiting.end, waiting.start + MOST_WAITING) }).map(
    (sentence, skipped) => alone(sentence, skipped && ODDS.passingOver - skipped / 2),
  );
  if (replaced.end > replaced.start) all.push(alone(replaced.start, ODDS.replaced));
  const isWaiting = all.length > 0;
  /** A neighbour may have swallowed a sentence that it does not translate. */
  const takeFrom = ({ bead, other: sentences }: Placement & { bead: Bead }, index: number): void => {
    if (isWaiting || sentences.end - sentences.start < 2) return;
    const profile = judge.profileOf(bead)[other];
    const tokens = indexesOf({ start: 0, end: profile.weights.length }).filter(
      (token) => bead[other].sentenceOf(token) === index - sentences.start,
    );
    const share = (of: (token: number) => number): number =>
      sum(tokens.map((token) => profile.weights[token] * of(token)));
    all.push(alone(index, 5 - (10 * share((token) => profile.coverage[token])) / (share(() => 1) + 0.1)));
  };
  if (previous?.bead.isMatch && !isStanding(previous.bead, other)) {
    const between = text.slice(sentenceSpan(hand.settled, touched.start - 1).end, span.start);
    const odds = oddsOfMore(judge.profileOf(previous.bead), language);
    all.push({
      own: { start: previous.own.start, end: touched.end },
      other: previous.other,
      prior: (isWaiting ? odds : Math.max(0, odds)) + (/[\r\n]/.test(between) ? ODDS.acrossLines : 0),
    });
    takeFrom(previous, previous.other.end - 1);
  }
  if (next?.bead.isMatch) {
    const growth = text.length - hand.settled.text.length;
    const isInFront = !hand.isRunOn && hand.settled.starts[touched.end] + growth === span.end;
    all.push({
      own: { start: touched.start, end: next.own.end },
      other: next.other,
      prior: isInFront && !isWaiting ? ODDS.inFront : ODDS.passingOver,
    });
    takeFrom(next, next.other.start);
  }
  return { all, waiting };
}

export interface Choice {
  readonly placement: Placement;
  /** It may yet turn out to go on with the bead before it. */
  readonly mayContinue: boolean;
}

export function place(settled: Alignment, hand: Hand, judge: Judge): Choice {
  const kept = revised(settled, hand);
  if (kept) return { placement: kept, mayContinue: false };
  const { all, waiting } = candidates(settled, hand, judge);
  const scored = all.map((each) => ({
    ...each,
    score: each.prior + ODDS.word * evidence(hand, each, judge),
  }));
  const chosen = best(scored, ({ score }) => score);
  if (!chosen) return { placement: { own: hand.touched, other: waiting }, mayContinue: false };
  let placement: Placement = chosen;
  // One sentence may render several: once it has outgrown its source, it takes in the next if its words are there.
  while (placement.other.end < waiting.end && placement.own.end === hand.touched.end) {
    const wider = { ...placement, other: { ...placement.other, end: placement.other.end + 1 } };
    const bead = judge.beadFor(placement);
    if (!bead.isMatch || shortfall(judge.profileOf(bead), hand.language) > 0) break;
    if (evidence(hand, wider, judge) < evidence(hand, placement, judge) + 1) break;
    placement = wider;
  }
  const continuation = scored.find(({ own }) => own.start < hand.touched.start);
  return { placement, mayContinue: (continuation?.score ?? -Infinity) > chosen.score - ODDS.sure };
}
