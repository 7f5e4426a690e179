// Learning from the document in hand. Words that the resources leave unexplained in a bead are counted
// against each other; a pair that keeps recurring is a name or a term.
import type { WordPairs } from '../../lexicon/lexicon';
import { obtain } from '../../text/collections';
import type { Passage } from '../../text/passage';
import type { Sides } from '../../text/types';
import type { Work } from '../../text/work';
import type { EvidenceReader } from './evidence';

const EXPLAINED = 0.5;
const LEAST_SCORE = 0.12;
const MOST_PARTNERS = 4;
/** Past this a bead says nothing of any one pair. */
const MOST_WORDS = 60;
const NO_PAIRS: WordPairs = new Map();
const STEP = 16;

/** The keys of a bead's words that the resources do not explain. */
function unexplained(bead: Sides<Passage>, reader: EvidenceReader): Sides<string[]> {
  reader.index(bead.en, true);
  const explained = new Uint8Array(reader.tokens.length);
  const chinese = new Set<string>();
  for (const sentence of bead.zh.sentences)
    reader.lexicon.profiles.ofChinese(sentence).forEach((profile, position) => {
      if (!profile.bearsMeaning || profile.group) return;
      reader.read(sentence, position, profile, NO_PAIRS, true);
      let isExplained = false;
      for (let at = 0; at < reader.touchedCount; at++) {
        if (reader.strength(reader.touched[at]) < EXPLAINED) continue;
        explained[reader.touched[at]] = 1;
        isExplained = true;
      }
      if (!isExplained) chinese.add(profile.key);
    });
  const english = new Set<string>();
  reader.profiles.forEach(({ key, group }, word) => {
    if (!explained[word] && !group && reader.tokens[word].tag !== 'mark') english.add(key);
  });
  return { en: [...english], zh: [...chinese] };
}

export function* unexplainedIn(
  beads: readonly Sides<Passage>[],
  reader: EvidenceReader,
): Work<Sides<string[]>[]> {
  const words: Sides<string[]>[] = [];
  for (const bead of beads) {
    words.push(unexplained(bead, reader));
    if (words.length % STEP === 0) yield words.length / beads.length;
  }
  return words;
}

/** `beads` holds the unexplained words of each. */
export function* learnRecurringPairs(beads: readonly Sides<readonly string[]>[]): Work<WordPairs> {
  const keys = new Map<string, { readonly key: string; beads: number; together: number }>();
  const places = new Map<string, { readonly key: string; beads: number; together: number }[][]>();
  for (const [at, { en, zh }] of beads.entries()) {
    if (at % (STEP * 20) === 0) yield (0.5 * at) / beads.length;
    if (en.length > MOST_WORDS || zh.length > MOST_WORDS) continue;
    const english = en.map((key) => obtain(keys, key, () => ({ key, beads: 0, together: 0 })));
    for (const word of english) word.beads++;
    for (const word of zh) obtain(places, word, () => []).push(english);
  }
  const pairs = new Map<string, Map<string, number>>();
  let done = 0;
  for (const [chinese, lists] of places) {
    if (++done % (STEP * 20) === 0) yield 0.5 + (0.5 * done) / places.size;
    if (lists.length < 2) continue;
    for (const list of lists) for (const word of list) word.together++;
    const partners: [string, number][] = [];
    for (const list of lists)
      for (const word of list) {
        // Dice, less the one meeting that any two words of a bead have, and less what chance gives.
        const beyondChance = word.together - 1 - (word.beads * lists.length) / Math.max(beads.length, 50);
        const score = (2 * beyondChance) / (word.beads + lists.length - 1);
        if (score >= LEAST_SCORE) partners.push([word.key, score]);
        word.together = 0;
      }
    if (partners.length)
      pairs.set(chinese, new Map(partners.sort((a, b) => b[1] - a[1]).slice(0, MOST_PARTNERS)));
  }
  return pairs;
}
