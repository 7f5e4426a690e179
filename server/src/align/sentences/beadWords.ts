// Where in a bead the shared words stand, and whether each of its sentences and outer clauses earns its place.
import { sum } from '../../text/collections';
import { bySide, type Language, type Sides } from '../../text/types';
import { Match, oddsOfWord, raise, takeLogOdds, type SharedWords } from './sharedWords';
import type { Stretch } from './stretches';
import type { WindowText } from './windowText';

/** The log odds that one side's words are rendered in the other. */
export interface SideWords {
  readonly wordCount: number;
  /** By each word's best match anywhere in the bead: for all of them, the first clause and the last. */
  readonly anywhere: number;
  readonly firstClause: number;
  readonly lastClause: number;
  /** By matches that count for more near the bead's diagonal: for all the words, and for each sentence. */
  readonly near: number;
  readonly nearBySentence: readonly number[];
  /** The same, where a word that a better match has taken explains little else. */
  readonly soleBySentence: readonly number[];
  /** How much better its first words are matched in the other side's sentence before the bead, and its last in the one after. */
  readonly spill: Record<'before' | 'after', number>;
}

export interface BeadWords extends Sides<SideWords> {
  /** How far the matches lie off the diagonal on the whole; positive when the English words come later. */
  readonly drift: number;
}

/** By token: the odds of its best match, in the three senses of `SideWords` and in a sentence outside the bead. All are 0 between beads. */
type BestOdds = Record<'anywhere' | 'near' | 'sole' | 'outside', Float32Array>;

// These four are set by eye. Word order differs freely within a clause, so a short bead's positions say little.
const TOKENS_PER_SHARPNESS = 14;
const MOST_SHARPNESS = 5;
/** A match with these odds counts fully towards the drift, which starts from this many matches on the diagonal. */
const SURE_ODDS = 200;
const PRIOR_MATCHES = 2;
/** In log odds. The product over a very long sentence can overflow. */
const MOST_SPILL = 100;

/** From 0 at the stretch's start to 1 at its end. */
function placeIn({ text, first, tokens }: Stretch, token: number): number {
  return (token - text.tokenStarts[first] + 0.5) / tokens.length;
}

export class BeadWordReader {
  private readonly best: Sides<BestOdds>;

  constructor(
    texts: Sides<WindowText>,
    private readonly shared: SharedWords,
  ) {
    this.best = bySide((language) => {
      const { length } = texts[language].frequencies;
      return {
        anywhere: new Float32Array(length),
        near: new Float32Array(length),
        sole: new Float32Array(length),
        outside: new Float32Array(length),
      };
    });
  }

  read(bead: Sides<Stretch>): BeadWords {
    const drift = this.findBestMatches(bead);
    return {
      drift,
      en: takeSide(this.best.en, bead.en, bead.zh, this.spillOf('en', bead.en, bead.zh)),
      zh: takeSide(this.best.zh, bead.zh, bead.en, this.spillOf('zh', bead.zh, bead.en)),
    };
  }

  /** Needs `best` to be filled. */
  private spillOf(language: Language, own: Stretch, other: Stretch): SideWords['spill'] {
    return {
      before: this.gainIn(language, own.first, other.first - 1, own, other),
      after: this.gainIn(language, own.first + own.count - 1, other.first + other.count, own, other),
    };
  }

  /** The most log odds that the words at one end of a sentence gain by answering to the sentence `beside` the bead. */
  private gainIn(language: Language, sentence: number, beside: number, own: Stretch, other: Stretch): number {
    if (beside < 0 || beside >= other.text.count) return 0;
    const { anywhere, outside } = this.best[language];
    const [matches, side] =
      language === 'en'
        ? [this.shared.between(sentence, beside), Match.en]
        : [this.shared.between(beside, sentence), Match.zh];
    for (let at = 0; at < matches.length; at += Match.size)
      raise(outside, matches[at + side], matches[at + Match.odds]);
    const { tokenStarts, expectations } = own.text;
    const [outer, inner] = [other.text.wordCount(beside, 1), other.text.wordCount(other.first, other.count)];
    const [start, end] = [tokenStarts[sentence], tokenStarts[sentence + 1]];
    let [gain, most] = [1, 1];
    for (let step = 0; step < end - start; step++) {
      const token = beside < other.first ? start + step : end - 1 - step;
      gain *=
        oddsOfWord(outside[token], expectations[token], outer) /
        oddsOfWord(anywhere[token], expectations[token], inner);
      outside[token] = 0;
      if (gain > most) most = gain;
    }
    return Math.min(MOST_SPILL, Math.log(most));
  }

  /** Fills `best`, and gives the drift. */
  private findBestMatches({ en, zh }: Sides<Stretch>): number {
    const { best } = this;
    const sharpness = Math.min(MOST_SHARPNESS, (en.tokens.length + zh.tokens.length) / TOKENS_PER_SHARPNESS);
    const nearMatches: (Sides<number> & { readonly near: number })[] = [];
    let offsets = 0;
    let weights = PRIOR_MATCHES;
    for (let i = en.first; i < en.first + en.count; i++)
      for (let j = zh.first; j < zh.first + zh.count; j++) {
        const matches = this.shared.between(i, j);
        for (let at = 0; at < matches.length; at += Match.size) {
          const english = matches[at + Match.en];
          const chinese = matches[at + Match.zh];
          const odds = matches[at + Match.odds];
          const offset = placeIn(en, english) - placeIn(zh, chinese);
          const near = (odds * (1 + sharpness * 0.6)) / (1 + (2 * sharpness * offset) ** 2);
          raise(best.en.anywhere, english, odds);
          raise(best.zh.anywhere, chinese, odds);
          raise(best.en.near, english, near);
          raise(best.zh.near, chinese, near);
          nearMatches.push({ en: english, zh: chinese, near });
          const weight = Math.min(1, odds / SURE_ODDS);
          offsets += weight * offset;
          weights += weight;
        }
      }
    for (const { en: english, zh: chinese, near } of nearMatches) {
      raise(best.en.sole, english, near * Math.min(1, near / best.zh.near[chinese]));
      raise(best.zh.sole, chinese, near * Math.min(1, near / best.en.near[english]));
    }
    return offsets / weights;
  }
}

/** Sums one side's best matches, and clears them. */
function takeSide(best: BestOdds, own: Stretch, other: Stretch, spill: SideWords['spill']): SideWords {
  const { tokenStarts, expectations } = own.text;
  const otherWords = other.text.wordCount(other.first, other.count);
  const start = tokenStarts[own.first];
  const size = own.tokens.length;
  const anywhere = (from: number, to: number): number =>
    takeLogOdds(best.anywhere, expectations, start + from, start + to, otherWords);
  const bySentence = (odds: Float32Array): number[] => {
    const each: number[] = [];
    for (let at = own.first; at < own.first + own.count; at++)
      each.push(takeLogOdds(odds, expectations, tokenStarts[at], tokenStarts[at + 1], otherWords));
    return each;
  };

  const innerEnds = own.clauseEnds.filter((end) => end < size - 2);
  const firstClauseEnd = innerEnds.at(0) ?? 0;
  const lastClauseStart = innerEnds.at(-1) ?? size;
  const firstClause = anywhere(0, firstClauseEnd);
  const lastClause = anywhere(lastClauseStart, size);
  const nearBySentence = bySentence(best.near);
  return {
    wordCount: own.text.wordCount(own.first, own.count),
    anywhere: firstClause + lastClause + anywhere(firstClauseEnd, lastClauseStart),
    firstClause,
    lastClause,
    near: sum(nearBySentence),
    nearBySentence,
    soleBySentence: bySentence(best.sole),
    spill,
  };
}
