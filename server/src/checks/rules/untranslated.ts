import { functionWord } from '../../text/functionWords';
import { message } from '../../text/message';
import type { Language } from '../../text/types';
import { excerpt, placeOf } from '../places';
import { isIn, isProse, standingPassages } from '../standing';
import type { BeadCheck, Observation, Rule } from '../types';
import { restToDo, unfinished } from '../unfinished';
import { runsOf } from '../unmatched';

/** A shorter run is taken for a name or a term that is kept on purpose. */
const LEAST_WORDS: Record<Language, number> = { en: 4, zh: 2 };

const standingWords: BeadCheck = ({ bead, source, target }) => {
  const { tokens } = bead[target];
  if (!tokens.some((token) => isIn(source, token))) return [];
  const original = new Set(bead[source].tokens.map((token) => token.norm));
  const remarks: Observation[] = [];
  let depth = 0;
  // What stands in brackets or quotes is cited, not forgotten.
  const isLeft = tokens.map((token) => {
    if (token.tag === 'mark')
      depth = Math.max(0, depth + Number(/[(“《]/.test(token.norm)) - Number(/[)”》]/.test(token.norm)));
    return depth === 0 && (isIn(source, token) ? original.has(token.norm) : /^[,-]$/.test(token.norm));
  });
  for (const run of runsOf(tokens.length, (at) => isLeft[at])) {
    const indexes = tokens.flatMap((token, at) =>
      at >= run.first && at <= run.last && token.tag !== 'mark' ? [at] : [],
    );
    const words = indexes.map((at) => tokens[at]);
    const isPhrase =
      source === 'zh' || words.some((token) => !token.capitalized && !functionWord(token.norm));
    if (words.length < LEAST_WORDS[source] || !isProse(words, source) || !isPhrase) continue;
    const place = placeOf(target, bead[target].spanOf(indexes[0], indexes[indexes.length - 1]));
    remarks.push({
      message: message('“{0}” is not translated.', excerpt(bead, place)),
      place,
      weight: 0.9,
      needsWhole: true,
      covers: [place],
    });
  }
  return remarks;
};

export const untranslated: Rule = {
  severity: 'warning',
  summary: message('Source text left standing, or not yet translated'),
  inBead: standingWords,
  inDocument: (context) => [
    ...standingPassages(context, (tokens) => isProse(tokens, context.source)),
    ...restToDo(context),
  ],
  atGate: unfinished,
};
