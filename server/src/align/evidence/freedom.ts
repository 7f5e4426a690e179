// How freely a document is translated: what is a fault in a contract is common in a novel.
import { sum } from '../../text/collections';
import type { Passage } from '../../text/passage';
import { LANGUAGES, type Sides } from '../../text/types';
import type { Work } from '../../text/work';
import type { EvidenceReader } from './evidence';
import { unexplained } from './recurringPairs';

/** That of a close translation, and so of a text too short to tell. */
export const CLOSE = 0.3;
/** How many beads that figure counts for. */
const PRIOR_BEADS = 6;
/** In beads, taken evenly. */
const SAMPLE = 300;
const STEP = 16;

/** The usual share of a bead's content words that neither the dictionary nor the tables explain. */
export function* freedomOf(beads: readonly Sides<Passage>[], reader: EvidenceReader): Work<number> {
  const shares: number[] = [];
  for (let at = 0; at < beads.length; at += Math.ceil(beads.length / SAMPLE)) {
    const loose = unexplained(beads[at], reader);
    const words = LANGUAGES.flatMap((language) =>
      reader.lexicon.profiles
        .of(beads[at][language].sentences, language)
        .filter(({ bearsMeaning, group }) => bearsMeaning && !group),
    );
    if (words.length) shares.push((loose.en.length + loose.zh.length) / words.length);
    if (shares.length % STEP === 0) yield at / beads.length;
  }
  return (sum(shares) + CLOSE * PRIOR_BEADS) / (shares.length + PRIOR_BEADS);
}
