import { message } from '../../text/message';
import type { Rule } from '../types';
import { missingUnits } from '../unitGaps';
import {
  isStillUnmatched,
  isExcused,
  movedSentenceRemarks,
  unmatchedClause,
  unmatchedSentences,
} from '../unmatched';

export const omission: Rule = {
  severity: 'warning',
  summary: message('A clause or sentence of the source has no counterpart'),
  inBead: (context) => unmatchedClause(context, context.source),
  inDocument: (context) => [
    ...unmatchedSentences(context, context.source),
    ...movedSentenceRemarks(context),
    ...missingUnits(context),
  ],
  holds: isStillUnmatched,
  isSoftened: isExcused,
};
