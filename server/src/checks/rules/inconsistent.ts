import type { Bead } from '../../align/bead';
import { abridge, hashText, mixHashes } from '../../text/characters';
import { NumberIndex } from '../../text/collections';
import { message } from '../../text/message';
import type { Language } from '../../text/types';
import { strayRenderings } from '../facts/termUses';
import { wholeSide } from '../places';
import type { DocumentCheck, PlacedObservation, Rule } from '../types';

/** "Yes." and "Really?" are rightly translated in many ways. */
const LEAST_WORDS = 3;

const wordsOf = (bead: Bead, language: Language): string[] =>
  bead[language].tokens.filter(({ tag }) => tag !== 'mark').map(({ norm }) => norm);

/** A hash of one side's words; 0 where it has too few. */
export function wordingOf(bead: Bead, language: Language): number {
  const words = wordsOf(bead, language);
  return words.length < LEAST_WORDS ? 0 : words.reduce((hash, word) => mixHashes(hash, hashText(word)), 1);
}

const secondRenderings: DocumentCheck = ({
  alignment: { beads },
  source,
  target,
  ledger: { wordings },
  frontier,
}) => {
  const firstUses = new NumberIndex(frontier);
  const remarks: PlacedObservation[] = [];
  for (let at = 0; at < frontier; at++) {
    const first = wordings[at] === 0 ? at : firstUses.add(wordings[at], at);
    if (first === at) continue;
    const [earlier, bead] = [beads[first], beads[at]];
    const isSame = (language: Language): boolean =>
      wordsOf(earlier, language).join('') === wordsOf(bead, language).join('');
    if (
      earlier[target].sentences[0].hash === bead[target].sentences[0].hash ||
      isSame(target) ||
      !isSame(source)
    )
      continue;
    const words = message(
      'Earlier, this sentence is translated as “{0}”.',
      abridge(earlier[target].text, 72),
    );
    remarks.push({
      remark: {
        message: words,
        place: wholeSide(bead, target),
        weight: 0.5,
        needsWhole: true,
      },
      first: at,
      last: at,
    });
  }
  return remarks;
};

export const inconsistent: Rule = {
  severity: 'information',
  summary: message('The same sentence or term is translated in two ways'),
  isOfStyle: true,
  inDocument: (context) => {
    const sentences = secondRenderings(context);
    const isApart = ({ first }: PlacedObservation): boolean =>
      !sentences.some((each) => each.first === first);
    return [...sentences, ...strayRenderings(context).filter(isApart)];
  },
};
