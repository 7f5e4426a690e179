import type { BeadRule, DocumentRule } from '../types';
import { unmatchedClause, unmatchedSentences } from '../unmatched';

export const addedClause: BeadRule = (context) => unmatchedClause(context, context.target, 'addition');

export const addedSentences: DocumentRule = (context) =>
  unmatchedSentences(context, context.target, 'addition');
