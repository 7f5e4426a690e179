import type { BeadRule, DocumentRule } from '../types';
import { unmatchedClause, unmatchedSentences } from '../unmatched';

export const omittedClause: BeadRule = (context) => unmatchedClause(context, context.source, 'omission');

export const omittedSentences: DocumentRule = (context) =>
  unmatchedSentences(context, context.source, 'omission');
