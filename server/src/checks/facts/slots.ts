// Whether a word of one side stands in the place of a word of the other, judged by the links of the words round them.
import type { Bead } from '../../align/bead';
import { obtain, sum } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import { whileSame } from '../../text/recent';
import { bySide, otherLanguage, type Language, type Sides, type Span, type Token } from '../../text/types';

/** A span of tokens on each side. */
export type TokenPair = Sides<Span>;

/** How far a word's say reaches. A content word is 1 wide. */
export interface Scale {
  /** The width over which the say falls to 1/e. */
  readonly reach: number;
  readonly clauseEnd: number;
  readonly joint: number;
}

/** How strongly the words round two matched pairs say that these have changed places, and that they have not. */
export interface Votes {
  readonly swapped: number;
  readonly straight: number;
}

const USUAL: Scale = { reach: 2.5, clauseEnd: 3, joint: 2 };
const SMALL_WORD = 0.4;
/** A word with this much lexical evidence, and a link to a third word, has its counterpart. */
const LEAST_SUPPORT = 0.3;

export const isJoint = ({ norm }: Token): boolean =>
  /^(?:and|or|but|while|whereas|[、和及与或而]|以及)$/.test(norm);

function widthOf(token: Token, scale: Scale): number {
  if (endsClause(token)) return scale.clauseEnd;
  return isJoint(token) ? scale.joint : isContentWord(token) ? 1 : SMALL_WORD;
}

/** In so few words, two that are left over need no link to be meant for each other. */
export const isShort = ({ en }: Bead): boolean => en.tokens.length <= 12;

export const holds = ({ start, end }: Span, token: number): boolean => token >= start && token < end;

/** The tokens that a span of a passage touches. */
export function tokensOf(bead: Bead, language: Language, span: Span): Span {
  const tokens = bead[language].tokensIn(span);
  return { start: tokens.at(0) ?? 0, end: (tokens.at(-1) ?? -1) + 1 };
}

/** Two words that are linked, with every place where each stands: links between repeated words follow their neighbours. */
interface Landmark extends Sides<readonly number[]> {
  weight: number;
}

function placesOfLemmas(tokens: readonly Token[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  tokens.forEach(({ lemma }, at) => obtain(places, lemma, () => []).push(at));
  return places;
}

function landmarksOf({ en: { tokens: english }, zh: { tokens: chinese }, words }: Bead): Landmark[] {
  const [inEnglish, inChinese] = [placesOfLemmas(english), placesOfLemmas(chinese)];
  const landmarks: Landmark[] = [];
  for (const link of words.links) {
    const word = english[link.en];
    const weight =
      link.confidence * (isContentWord(word) ? 1 : 0.3) * Math.min(1, 0.4 + words.support.en[link.en]);
    if (word.tag === 'mark' || weight <= 0) continue;
    const [en = [], zh = []] = [inEnglish.get(word.lemma), inChinese.get(chinese[link.zh].lemma)];
    const known = landmarks.find((each) => each.en === en && each.zh === zh);
    if (known) known.weight = Math.max(known.weight, weight);
    else landmarks.push({ en, zh, weight });
  }
  return landmarks;
}

/** The width of the text before each token. */
function offsetsOf(tokens: readonly Token[], scale: Scale): number[] {
  const offsets = [0];
  for (let at = 0; at < tokens.length; at++) offsets.push(offsets[at] + widthOf(tokens[at], scale));
  return offsets;
}

/** From 0 to 1, for the nearest of some tokens that lie outside `span` and `except`. */
function nearness(
  offsets: number[],
  reach: number,
  span: Span,
  places: readonly number[],
  except = span,
): number {
  let gap = Infinity;
  for (const at of places)
    if (!holds(span, at) && !holds(except, at))
      gap = Math.min(
        gap,
        at < span.start ? offsets[span.start] - offsets[at + 1] : offsets[at] - offsets[span.end],
      );
  return Math.exp(-gap / reach);
}

export class Slots {
  static readonly of = whileSame((bead: Bead) => new Slots(bead));

  private readonly offsets = new Map<Scale, Sides<number[]>>();
  private readonly landmarks: readonly Landmark[];

  private constructor(readonly bead: Bead) {
    this.landmarks = landmarksOf(bead);
  }

  areLinked(pair: TokenPair): boolean {
    return this.bead.words.links.some((link) => holds(pair.en, link.en) && holds(pair.zh, link.zh));
  }

  /** About the number of neighbours that the two share. */
  closeness(pair: TokenPair): number {
    const { en, zh } = this.offsetsAt(USUAL);
    let total = 0;
    for (const each of this.landmarks)
      total +=
        each.weight *
        nearness(en, USUAL.reach, pair.en, each.en) *
        nearness(zh, USUAL.reach, pair.zh, each.zh);
    return total;
  }

  /** A word votes for a swap if it is nearer to one pair in the English, and to the other in the Chinese. */
  votes(one: TokenPair, other: TokenPair, scale = USUAL): Votes {
    const offsets = this.offsetsAt(scale);
    const leaning = (language: Language, { [language]: places }: Landmark): number =>
      nearness(offsets[language], scale.reach, one[language], places, other[language]) -
      nearness(offsets[language], scale.reach, other[language], places, one[language]);
    const votes = this.landmarks.map((each) => each.weight * leaning('en', each) * leaning('zh', each));
    return {
      swapped: -sum(votes.filter((vote) => vote < 0)),
      straight: sum(votes.filter((vote) => vote > 0)),
    };
  }

  private offsetsAt(scale: Scale): Sides<number[]> {
    return obtain(this.offsets, scale, () => bySide((side) => offsetsOf(this.bead[side].tokens, scale)));
  }
}

/** Whether a word has a counterpart of its own, and is not linked to its `rival`. */
export function isRendered(bead: Bead, language: Language, word: Span, rival: Span): boolean {
  const other = otherLanguage(language);
  const links = bead.words.links.filter((link) => holds(word, link[language]));
  if (links.some((link) => holds(rival, link[other]))) return false;
  return links.some(
    (link) =>
      isContentWord(bead[other].tokens[link[other]]) ===
        isContentWord(bead[language].tokens[link[language]]) &&
      bead.words.support[language][link[language]] >= LEAST_SUPPORT,
  );
}
