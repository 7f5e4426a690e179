import { message } from '../../text/message';
import type { Rule } from '../types';
import { extraUnits } from '../unitGaps';
import { isStillUnmatched, isExcused, unmatchedClause, unmatchedSentences } from '../unmatched';

export const addition: Rule = {
  severity: 'warning',
  summary: message('A clause or sentence of the translation has no counterpart'),
  inBead: (context) => unmatchedClause(context, context.target),
  inDocument: (context) => [...unmatchedSentences(context, context.target), ...extraUnits(context)],
  holds: isStillUnmatched,
  isSoftened: isExcused,
};
