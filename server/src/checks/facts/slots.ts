// Whether a word of one side stands in the place of a word of the other, judged by the links of the words round them.
import type { Bead } from '../../align/bead';
import { obtain, sum } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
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
  readonly weight: number;
}

export class Slots {
  /** The width of the text before each token. */
  private readonly offsets = new Map<Scale, Sides<number[]>>();
  private readonly landmarks: Landmark[];

  constructor(readonly bead: Bead) {
    const landmarks = new Map<string, Landmark>();
    for (const link of bead.words.links) {
      const words = bySide((language) => bead[language].tokens[link[language]]);
      const weight =
        link.confidence *
        (isContentWord(words.en) ? 1 : 0.3) *
        Math.min(1, 0.4 + bead.words.support.en[link.en]);
      const key = `${words.en.lemma} ${words.zh.lemma}`;
      if (words.en.tag === 'mark' || weight <= (landmarks.get(key)?.weight ?? 0)) continue;
      const places = bySide((language) =>
        bead[language].tokens.flatMap(({ lemma }, at) => (lemma === words[language].lemma ? [at] : [])),
      );
      landmarks.set(key, { ...places, weight });
    }
    this.landmarks = [...landmarks.values()];
  }

  areLinked(pair: TokenPair): boolean {
    return this.bead.words.links.some((link) => holds(pair.en, link.en) && holds(pair.zh, link.zh));
  }

  /** About the number of neighbours that the two share. */
  closeness(pair: TokenPair): number {
    const nearness = (language: Language, landmark: Landmark): number =>
      this.nearness(
        language,
        pair[language],
        landmark[language].filter((at) => !holds(pair[language], at)),
        USUAL,
      );
    return sum(this.landmarks.map((each) => each.weight * nearness('en', each) * nearness('zh', each)));
  }

  /** A word votes for a swap if it is nearer to one pair in the English, and to the other in the Chinese. */
  votes(one: TokenPair, other: TokenPair, scale = USUAL): Votes {
    const leaning = (language: Language, landmark: Landmark): number => {
      const places = landmark[language].filter(
        (at) => !holds(one[language], at) && !holds(other[language], at),
      );
      return (
        this.nearness(language, one[language], places, scale) -
        this.nearness(language, other[language], places, scale)
      );
    };
    const votes = this.landmarks.map((each) => each.weight * leaning('en', each) * leaning('zh', each));
    return {
      swapped: -sum(votes.filter((vote) => vote < 0)),
      straight: sum(votes.filter((vote) => vote > 0)),
    };
  }

  /** From 0 to 1, for the nearest of some tokens. */
  private nearness(
    language: Language,
    { start, end }: Span,
    places: readonly number[],
    scale: Scale,
  ): number {
    const offsets = obtain(this.offsets, scale, () =>
      bySide((side) => {
        let offset = 0;
        return [0, ...this.bead[side].tokens.map((token) => (offset += widthOf(token, scale)))];
      }),
    )[language];
    const gaps = places.map((at) =>
      at < start ? offsets[start] - offsets[at + 1] : offsets[at] - offsets[end],
    );
    return Math.exp(-Math.min(...gaps) / scale.reach);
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
