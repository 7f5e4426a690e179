// How freely a document is translated: what is a fault in a contract is common in a novel.
import type { Lexicon } from '../../lexicon/lexicon';
import { obtain, sum } from '../../text/collections';
import type { Passage } from '../../text/passage';
import { bySide, LANGUAGES, otherLanguage, type Sides } from '../../text/types';
import type { Work } from '../../text/work';

/** That of a close translation, and so of a text too short to tell. */
export const CLOSE = 0.3;
const USUAL = { looseness: 0.22, lapses: 0.18, surplus: 0.02 };
/** How many beads those figures count for. */
const PRIOR_BEADS = 6;
const STEP = 64;

/** The loosest beads may be faults, and are left out of a side's usual share. */
const KEPT = 0.85;
/** A word that the training text has so often, and so often linked, is expected to have a counterpart. */
const DEPENDABLE = { count: 20, linkRate: 0.75 };

/** How many beads have a word, and how many leave it unexplained. */
export interface WordRecord {
  seen: number;
  loose: number;
}

/** Shares of a bead's content words that neither the dictionary nor the tables explain. */
export interface Freedom {
  /** The mean, of both sides together. */
  readonly freedom: number;
  /** The usual share on each side. */
  readonly looseness: Sides<number>;
  /** The same among dependable words, which an unfamiliar subject does not raise. */
  readonly lapses: Sides<number>;
  /** The usual share beyond what the other side has, and could answer with. */
  readonly surplus: Sides<number>;
  /** By key, for the words of more than one bead. */
  readonly records: Sides<ReadonlyMap<string, Readonly<WordRecord>>>;
}

export const CLOSE_TRANSLATION: Freedom = {
  freedom: CLOSE,
  looseness: bySide(() => USUAL.looseness),
  lapses: bySide(() => USUAL.lapses),
  surplus: bySide(() => USUAL.surplus),
  records: bySide(() => new Map()),
};

const shrunk = (shares: readonly number[], prior: number): number =>
  (sum(shares) + prior * PRIOR_BEADS) / (shares.length + PRIOR_BEADS);

/** `unexplained` holds the keys of each bead's loose words. */
export function* freedomOf(
  beads: readonly Sides<Passage>[],
  unexplained: readonly Sides<readonly string[]>[],
  { profiles }: Lexicon,
): Work<Freedom> {
  const both: number[] = [];
  const shares = bySide((): Record<keyof typeof USUAL, number[]> => ({
    looseness: [],
    lapses: [],
    surplus: [],
  }));
  const records = bySide(() => new Map<string, WordRecord>());
  for (const [at, loose] of unexplained.entries()) {
    let count = 0;
    for (const language of LANGUAGES) {
      const own = loose[language];
      const words = profiles
        .of(beads[at][language].sentences, language)
        .filter(({ bearsMeaning, group }) => bearsMeaning && !group);
      if (words.length === 0) continue;
      count += words.length;
      const dependable = words.filter(
        (word) => word.count >= DEPENDABLE.count && word.linkRate >= DEPENDABLE.linkRate,
      );
      shares[language].looseness.push(own.length / words.length);
      shares[language].surplus.push(
        Math.max(0, own.length - loose[otherLanguage(language)].length) / (words.length + 2),
      );
      if (dependable.length)
        shares[language].lapses.push(
          dependable.filter(({ key }) => own.includes(key)).length / dependable.length,
        );
      for (const key of new Set(words.map((word) => word.key))) {
        const record = obtain(records[language], key, () => ({ seen: 0, loose: 0 }));
        record.seen++;
        record.loose += Number(own.includes(key));
      }
    }
    if (count) both.push((loose.en.length + loose.zh.length) / count);
    if (at % STEP === STEP - 1) yield at / beads.length;
  }
  const usual = (kind: keyof typeof USUAL): Sides<number> =>
    bySide((language) => {
      const sorted = shares[language][kind].sort((a, b) => a - b);
      return shrunk(sorted.slice(0, Math.floor(KEPT * sorted.length)), USUAL[kind]);
    });
  return {
    freedom: shrunk(both, CLOSE),
    looseness: usual('looseness'),
    lapses: usual('lapses'),
    surplus: usual('surplus'),
    records: bySide((language) => new Map([...records[language]].filter(([, { seen }]) => seen > 1))),
  };
}
