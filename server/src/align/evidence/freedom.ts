// How freely a document is translated: what is a fault in a contract is common in a novel.
import { sum } from '../../text/collections';
import type { Passage } from '../../text/passage';
import { bySide, LANGUAGES, type Sides } from '../../text/types';
import type { Work } from '../../text/work';
import type { EvidenceReader } from './evidence';
import { unexplained } from './recurringPairs';

/** That of a close translation, and so of a text too short to tell. */
export const CLOSE = 0.3;
const USUAL_LOOSENESS = 0.22;
/** How many beads those figures count for. */
const PRIOR_BEADS = 6;
/** In beads, taken evenly. */
const SAMPLE = 300;
const STEP = 16;

/** The loosest beads may be faults, and are left out of a side's usual share. */
const KEPT = 0.85;

/** Shares of a bead's content words that neither the dictionary nor the tables explain. */
export interface Freedom {
  /** The mean, of both sides together. */
  readonly freedom: number;
  /** The usual share on each side. */
  readonly looseness: Sides<number>;
}

export const CLOSE_TRANSLATION: Freedom = {
  freedom: CLOSE,
  looseness: { en: USUAL_LOOSENESS, zh: USUAL_LOOSENESS },
};

const shrunk = (shares: readonly number[], prior: number): number =>
  (sum(shares) + prior * PRIOR_BEADS) / (shares.length + PRIOR_BEADS);

export function* freedomOf(beads: readonly Sides<Passage>[], reader: EvidenceReader): Work<Freedom> {
  const shares = { both: [] as number[], en: [] as number[], zh: [] as number[] };
  for (let at = 0; at < beads.length; at += Math.ceil(beads.length / SAMPLE)) {
    const loose = unexplained(beads[at], reader);
    const words = bySide(
      (language) =>
        reader.lexicon.profiles
          .of(beads[at][language].sentences, language)
          .filter(({ bearsMeaning, group }) => bearsMeaning && !group).length,
    );
    if (words.en + words.zh) shares.both.push((loose.en.length + loose.zh.length) / (words.en + words.zh));
    for (const language of LANGUAGES)
      if (words[language]) shares[language].push(loose[language].length / words[language]);
    if (shares.both.length % STEP === 0) yield at / beads.length;
  }
  return {
    freedom: shrunk(shares.both, CLOSE),
    looseness: bySide((language) =>
      shrunk(
        shares[language].sort((a, b) => a - b).slice(0, Math.floor(KEPT * shares[language].length)),
        USUAL_LOOSENESS,
      ),
    ),
  };
}
