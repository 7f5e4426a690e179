import type { Bead } from '../../align/bead';
import { abridge, hashText, mixHashes } from '../../text/characters';
import { obtain } from '../../text/collections';
import { message } from '../../text/message';
import type { Language } from '../../text/types';
import { wholeSide } from '../places';
import type { DocumentRule, PlacedRemark } from '../types';

/** "Yes." and "Really?" are rightly translated in many ways. */
const LEAST_WORDS = 3;

const wordings: Record<Language, WeakMap<Bead, number>> = { en: new WeakMap(), zh: new WeakMap() };

const wordsOf = (bead: Bead, language: Language): string[] => bead[language].tokens.filter(({ tag }) => tag !== 'mark').map(({ norm }) => norm);

/** A hash of one side's words; 0 where it has too few. */
function wording(bead: Bead, language: Language): number {
  return obtain(wordings[language], bead, () => {
    const words = wordsOf(bead, language);
    return words.length < LEAST_WORDS ? 0 : words.reduce((hash, word) => mixHashes(hash, hashText(word)), 1);
  });
}

export const inconsistent: DocumentRule = ({ alignment: { beads }, source, target, standing, frontier }) => {
  const firstUses = new Map<number, Bead>();
  const remarks: PlacedRemark[] = [];
  for (let at = 0; at < frontier; at++) {
    const bead = beads[at];
    const key = bead.isMatch && !standing[at] ? wording(bead, source) : 0;
    if (key === 0) continue;
    const earlier = firstUses.get(key);
    if (!earlier) firstUses.set(key, bead);
    else if (wording(earlier, target) !== wording(bead, target) && wordsOf(earlier, source).join() === wordsOf(bead, source).join()) {
      const words = message('Earlier, this sentence is translated as “{0}”.', abridge(earlier[target].text, 72));
      remarks.push({ remark: { code: 'inconsistent', message: words, place: wholeSide(bead, target), weight: 0.5, needsWhole: true }, first: at, last: at });
    }
  }
  return remarks;
};
