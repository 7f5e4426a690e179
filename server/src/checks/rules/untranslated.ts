import { message } from '../../text/message';
import { excerpt, placeOf } from '../places';
import { isProse, standingPassages, wordsLeftIn } from '../standing';
import type { BeadCheck, Rule } from '../types';
import { restToDo, unfinished } from '../unfinished';

const standingWords: BeadCheck = ({ bead, source, target }) =>
  wordsLeftIn(bead, source).map((span) => {
    const place = placeOf(target, span);
    const words = message('“{0}” is not translated.', excerpt(bead, place));
    return { message: words, place, weight: 0.9, needsWhole: true, covers: [place] };
  });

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
