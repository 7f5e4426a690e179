// Which sentences of the other text the one in hand answers to. A fragment says too little for the sentence
// aligner, so this goes by where it is typed and what it replaced, and then by its words as they come.
import { beadOfSentence, type Alignment } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import { shortfall, type BeadProfile } from '../../checks/profile';
import { isStanding } from '../../checks/standing';
import { sentenceSpan } from '../../documents/document';
import { best, clamp, sum } from '../../text/collections';
import { endsClause } from '../../text/marks';
import { contains, indexesOf } from '../../text/spans';
import { otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import { hasOpenMark, type Hand } from './hand';
import type { Placement } from './overlay';

export interface Judge {
  profileOf(bead: Bead): BeadProfile;
  /** The bead that a placement would make. */
  beadFor(placement: Placement): Bead;
  /** The sentence after the last that the translator's previous one was seen to render. */
  readonly expected?: number;
}

interface Candidate extends Placement {
  /** Log odds, before any word is typed. */
  readonly prior: number;
  /** The neighbour that it would join. */
  readonly joined?: Bead;
}

/** Log odds, set by replaying the WMT references that the checks are calibrated on. */
const ODDS = {
  /** For the sentence whose translation, or copy, is typed over, or whose copy is typed in front of. */
  replaced: 5,
  passingOver: -2.5,
  /** For going on with the last source sentence in a new paragraph, or beginning a paragraph on the old line. */
  acrossLines: -4,
  /** For going on with a source sentence that closes a quotation, while its translation has not. */
  inQuote: 4,
  /** For the sentence that the text is typed in front of. */
  inFront: 1,
  /** For a neighbour's sentence of which no word is rendered; half that where others wait. */
  swallowed: 5,
  /** For one that the neighbour had not reached when it was typed. */
  expected: 1,
  /** For each content word that has a sure counterpart. */
  word: 2.5,
  /** A lead that no further word is likely to undo. */
  sure: 4,
};
/** How many of the sentences that wait for a translation are tried. */
const MOST_WAITING = 4;
/** Words gained plus standard deviations of length. Neighbours share a name or two, which alone must not do. */
const OUTGROWN = 3.5;
/** What it adds to that, that the source is rendered as fully as is usual and another clause has begun. */
const EXHAUSTED = { share: 0.65, worth: 2 };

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
  return clamp(
    fitted.bias + fitted.shortfall * shortfall(profile, language) + fitted.missing * missing,
    -6,
    4,
  );
}

/** How much of what is in hand the other side accounts for, in content words. */
function evidence({ language, touched }: Hand, placement: Placement, judge: Judge, joined?: Bead): number {
  const bead = judge.beadFor(placement);
  if (!bead.isMatch) return 0;
  const { weights, support } = judge.profileOf(bead)[language];
  const counts = bead[language].sentences.map(({ tokens }) => tokens.length);
  const start = sum(counts.slice(0, touched.start - placement.own.start));
  const end = sum(counts.slice(0, counts.length - (placement.own.end - touched.end)));
  const found = sum(indexesOf({ start, end }).map((token) => weights[token] * support[token]));
  if (!joined) return found;
  // A word that the neighbour has rendered already says nothing, though the link may move to the new one.
  const rendered = (each: Bead): number => judge.profileOf(each)[otherLanguage(language)].supported;
  return clamp(rendered(bead) - rendered(joined), 0, found);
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
  const isOnOldLine =
    previous !== undefined &&
    !/[\r\n]/.test(text.slice(sentenceSpan(hand.settled, touched.start - 1).end, span.start));
  const opening =
    isOnOldLine && documents[other].sentences.at(waiting.start)?.opensBlock ? ODDS.acrossLines : 0;
  const all = indexesOf({ ...waiting, end: Math.min(waiting.end, waiting.start + MOST_WAITING) }).map(
    (sentence, skipped) => alone(sentence, opening + (skipped && ODDS.passingOver - skipped / 2)),
  );
  if (replaced.end > replaced.start) all.push(alone(replaced.start, ODDS.replaced));
  const isWaiting = all.length > 0;
  /** A neighbour may have swallowed a sentence that it does not translate. */
  const takeFrom = ({ bead, other: sentences }: Placement & { bead: Bead }, index: number): void => {
    if (replaced.end > replaced.start || sentences.end - sentences.start < 2) return;
    const profile = judge.profileOf(bead)[other];
    const tokens = indexesOf({ start: 0, end: profile.weights.length }).filter(
      (token) => bead[other].sentenceOf(token) === index - sentences.start,
    );
    const share = (of: (token: number) => number): number =>
      sum(tokens.map((token) => profile.weights[token] * of(token)));
    const rendered = share((token) => profile.support[token]) / (share(() => 1) + 0.1);
    all.push(alone(index, (isWaiting ? ODDS.swallowed / 2 : ODDS.swallowed) - 10 * rendered));
  };
  if (previous?.bead.isMatch && !isStanding(previous.bead, other)) {
    const isInQuote = hasOpenMark(previous.bead[language].text) && !hasOpenMark(previous.bead[other].text);
    const odds = oddsOfMore(judge.profileOf(previous.bead), language) + (isInQuote ? ODDS.inQuote : 0);
    all.push({
      own: { start: previous.own.start, end: touched.end },
      other: previous.other,
      joined: previous.bead,
      prior: (isWaiting ? odds : Math.max(0, odds)) + (isOnOldLine ? 0 : ODDS.acrossLines),
    });
    const { expected = -1 } = judge;
    if (expected > previous.other.start && expected < previous.other.end)
      all.push(alone(expected, ODDS.expected));
    else takeFrom(previous, previous.other.end - 1);
  }
  if (next?.bead.isMatch) {
    const growth = text.length - hand.settled.text.length;
    const isInFront = !hand.isRunOn && !isWaiting && hand.settled.starts[touched.end] + growth === span.end;
    const inFront = isStanding(next.bead, other) ? ODDS.replaced : ODDS.inFront;
    all.push({
      own: { start: touched.start, end: next.own.end },
      other: next.other,
      joined: next.bead,
      prior: isInFront ? inFront : ODDS.passingOver,
    });
    if (!isWaiting) takeFrom(next, next.other.start);
  }
  return { all, waiting };
}

/** The placement with the next waiting sentence of the paragraph too, and how many more words that accounts for. */
function wider(
  settled: Alignment,
  hand: Hand,
  judge: Judge,
  placement: Placement,
  waiting: Span,
): (Placement & { gain: number }) | undefined {
  const { own, other } = placement;
  const next = settled.documents[otherLanguage(hand.language)].sentences.at(other.end);
  if (other.end >= waiting.end || own.end > hand.touched.end || next?.opensBlock) return undefined;
  const both = { own, other: { start: other.start, end: other.end + 1 } };
  return { ...both, gain: evidence(hand, both, judge) - evidence(hand, placement, judge) };
}

/** Whether the clauses before the one that is being typed have left nothing of their source. */
function isExhausted(bead: Bead, { language }: Hand, judge: Judge): boolean {
  const { supported, weight } = judge.profileOf(bead)[otherLanguage(language)];
  return supported >= EXHAUSTED.share * weight && bead[language].tokens.slice(0, -1).some(endsClause);
}

export interface Choice {
  readonly placement: Placement;
  /** It may yet turn out to go on with the bead before it. */
  readonly mayContinue: boolean;
  /** It may yet turn out to render the next sentence too. */
  readonly mayWiden?: boolean;
}

export function place(settled: Alignment, hand: Hand, judge: Judge): Choice {
  const kept = revised(settled, hand);
  if (kept) return { placement: kept, mayContinue: false };
  const { all, waiting } = candidates(settled, hand, judge);
  const scored = all.map((each) => ({
    ...each,
    score: each.prior + ODDS.word * evidence(hand, each, judge, each.joined),
  }));
  const chosen = best(scored, ({ score }) => score);
  if (!chosen) return { placement: { own: hand.touched, other: waiting }, mayContinue: false };
  const continuation = scored.find(({ own }) => own.start < hand.touched.start);
  const mayContinue =
    !!continuation &&
    (continuation.score > chosen.score - ODDS.sure || continuation.prior > ODDS.passingOver);
  // One sentence may render several: once it has outgrown its source, it takes in the next if its words are there.
  for (let placement: Placement = chosen; ;) {
    const bead = judge.beadFor(placement);
    const excess = bead.isMatch ? -shortfall(judge.profileOf(bead), hand.language) : -Infinity;
    const next = excess > -1 ? wider(settled, hand, judge, placement, waiting) : undefined;
    if (
      !next ||
      next.gain < 1 ||
      next.gain + excess + (isExhausted(bead, hand, judge) ? EXHAUSTED.worth : 0) < OUTGROWN
    )
      return { placement, mayContinue, mayWiden: (next?.gain ?? 0) > 0.5 };
    placement = next;
  }
}
