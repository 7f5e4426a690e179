import { message } from '../../text/message';
import { wordsLeftIn } from '../facts/leftWords';
import { excerpt, placeOf } from '../places';
import { isProse, standingPassages } from '../standing';
import type { BeadCheck, Rule } from '../types';
import { restToDo, unfinished } from '../unfinished';
import { blankUnits, draftUnits } from '../unitGaps';

const standingWords: BeadCheck = (context) =>
  wordsLeftIn(context).map((span) => {
    const { bead, target } = context;
    const place = placeOf(target, span);
    const words = message('“{0}” is not translated.', excerpt(bead, place));
    return {
      message: words,
      place,
      weight: 0.9,
      needsWhole: true,
      covers: [place],
      isMild: span.mayBeMeant || undefined,
    };
  });

export const untranslated: Rule = {
  severity: 'warning',
  summary: message('Source text left standing, or not yet translated'),
  inBead: standingWords,
  inDocument: (context) => [
    ...standingPassages(context, (tokens) => isProse(tokens, context.source)),
    ...blankUnits(context),
    ...draftUnits(context),
    ...restToDo(context),
  ],
  atGate: unfinished,
};
