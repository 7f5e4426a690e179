// How well each word of a bead is accounted for: what the scorers of the checks all start from.
import type { Bead } from '../align/bead';
import { GENERAL_STATISTICS, type DocumentStatistics } from '../align/evidence/statistics';
import { lengthDeviation, measure } from '../align/sentences/length';
import type { Lexicon } from '../lexicon/lexicon';
import { hasHan, LETTERS_PER_HAN } from '../text/characters';
import { clamp, sum } from '../text/collections';
import { isContentWord } from '../text/functionWords';
import { bySide, type Language, type Sides, type Token } from '../text/types';
import { accountedFor } from './secondLook';

export interface SideProfile {
  readonly tokens: readonly Token[];
  /** By token: how much its lack of a counterpart would say, from 0 for a particle to 1 for a common noun. */
  readonly weights: readonly number[];
  readonly coverage: readonly number[];
  readonly support: readonly number[];
  /** Totals of the weights, and of the weights times coverage and times support. */
  readonly weight: number;
  readonly covered: number;
  readonly supported: number;
  readonly length: number;
}

export interface BeadProfile extends Sides<SideProfile> {
  /** Positive when the Chinese is long. */
  readonly deviation: number;
  readonly compatibility: number;
}

/** The coverage and the support of a word that is accounted for without a link: those of a plain dictionary match. */
const ACCOUNTED = 0.8;

function sideProfile(
  bead: Bead,
  language: Language,
  { profiles }: Lexicon,
  accounted: ReadonlySet<number>,
): SideProfile {
  const { tokens } = bead[language];
  const known = profiles.of(bead[language].sentences, language);
  const [coverage, support] = [bead.words.coverage[language], bead.words.support[language]].map((values) =>
    accounted.size
      ? values.map((value, at) => (accounted.has(at) ? Math.max(value, ACCOUNTED) : value))
      : values,
  );
  let [weight, covered, supported] = [0, 0, 0];
  let [depth, glossLength] = [0, 0];
  const weights = tokens.map((token, at) => {
    if (token.tag === 'mark') {
      depth = Math.max(0, depth + Number(token.norm === '(') - Number(token.norm === ')'));
      return 0;
    }
    // A Chinese text often repeats a name in brackets, in its own spelling.
    if (language === 'zh' && depth > 0 && !hasHan(token.norm)) {
      glossLength += token.norm.length / LETTERS_PER_HAN + 0.3;
      return 0;
    }
    const isKnown = known[at].inDictionary || known[at].count > 2;
    const full = !isContentWord(token)
      ? 0.15
      : token.tag === 'adverb'
        ? 0.6
        : isKnown && token.tag !== 'name'
          ? 1
          : 0.65;
    // What stands in brackets is often the translator's note, and a lone character is often a stray piece of a word.
    const own =
      language === 'zh' && (depth > 0 || token.norm.length === 1) ? full * (depth > 0 ? 0.3 : 0.6) : full;
    weight += own;
    covered += own * coverage[at];
    supported += own * support[at];
    return own;
  });
  return {
    tokens,
    weights,
    coverage,
    support,
    weight,
    covered,
    supported,
    length: Math.max(1, sum(bead[language].sentences.map(measure)) - glossLength),
  };
}

function deviationOf({ en, zh }: Sides<SideProfile>, own: number): number {
  // Halfway to the general ratio: a translation that is short throughout must not excuse itself.
  const ratio = Math.sqrt(own * GENERAL_STATISTICS.ratio);
  return clamp(lengthDeviation(en.length, zh.length, { ratio, spread: GENERAL_STATISTICS.spread }), -8, 8);
}

export function profileOf(
  bead: Bead,
  lexicon: Lexicon,
  statistics: Pick<DocumentStatistics, 'ratio'>,
): BeadProfile {
  const accounted = accountedFor(bead, lexicon);
  const { en, zh } = bySide((language) => sideProfile(bead, language, lexicon, accounted[language]));
  return {
    en,
    zh,
    deviation: deviationOf({ en, zh }, statistics.ratio),
    compatibility: bead.words.compatibility,
  };
}

/** In standard deviations: how much shorter one side is than the other leads one to expect. */
export function shortfall({ deviation }: BeadProfile, language: Language): number {
  return language === 'zh' ? -deviation : deviation;
}
