import { addition } from './rules/addition';
import { freeTranslation } from './rules/freeTranslation';
import { inconsistent } from './rules/inconsistent';
import { negation } from './rules/negation';
import { number } from './rules/number';
import { omission } from './rules/omission';
import { punctuation } from './rules/punctuation';
import { term } from './rules/term';
import { unmatchedWord } from './rules/unmatchedWord';
import { untranslated } from './rules/untranslated';
import { verbatim } from './rules/verbatim';
import type { Rule } from './types';

/** Every rule, by its code. Where one cause could give several findings, the earlier rule speaks. */
export const RULES = {
  untranslated,
  'free-translation': freeTranslation,
  omission,
  addition,
  verbatim,
  term,
  number,
  negation,
  punctuation,
  inconsistent,
  'unmatched-word': unmatchedWord,
} satisfies Record<string, Rule>;

export type RuleCode = keyof typeof RULES;

export const RULE_CODES = Object.keys(RULES) as RuleCode[];

/** Undefined for the code of a notice. */
export function ruleOf(code: string): Rule | undefined {
  return RULES[code as RuleCode];
}
