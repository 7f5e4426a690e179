import type { Bead } from '../../align/bead';
import { abridge, hashText, mixHashes } from '../../text/characters';
import { message } from '../../text/message';
import type { Language } from '../../text/types';
import { strayRenderings } from '../facts/termUses';
import { wholeSide } from '../places';
import { findRecurring, type Recurring } from '../recurrences';
import type { PlacedObservation, Rule } from '../types';

/** "Yes." and "Really?" are rightly translated in many ways. */
const LEAST_WORDS = 3;

const wordsOf = (bead: Bead, language: Language): string[] =>
  bead[language].tokens.filter(({ tag }) => tag !== 'mark').map(({ norm }) => norm);

/** A hash of one side's words; 0 where it has too few. */
export function wordingOf(bead: Bead, language: Language): number {
  const words = wordsOf(bead, language);
  return words.length < LEAST_WORDS ? 0 : words.reduce((hash, word) => mixHashes(hash, hashText(word)), 1);
}

const SENTENCES: Recurring<PlacedObservation> = {
  keysOf: ({ wording }) => (wording ? [wording] : []),
  judge: ({ alignment: { beads }, source, target }, [first, ...later]) =>
    later.flatMap((at) => {
      const [earlier, bead] = [beads[first], beads[at]];
      const isSame = (language: Language): boolean =>
        wordsOf(earlier, language).join('') === wordsOf(bead, language).join('');
      if (
        earlier[target].sentences[0].hash === bead[target].sentences[0].hash ||
        isSame(target) ||
        !isSame(source)
      )
        return [];
      const words = message(
        'Earlier, this sentence is translated as “{0}”.',
        abridge(earlier[target].text, 72),
      );
      const remark = { message: words, place: wholeSide(bead, target), weight: 0.5, needsWhole: true };
      return { remark, first: at, last: at };
    }),
};

export const inconsistent: Rule = {
  severity: 'information',
  summary: message('The same sentence or term is translated in two ways'),
  isOfStyle: true,
  inDocument: (context) => {
    const sentences = findRecurring(SENTENCES, context);
    const taken = new Set(sentences.map(({ first }) => first));
    return sentences.concat(strayRenderings(context).filter(({ first }) => !taken.has(first)));
  },
};
