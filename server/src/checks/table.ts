import { addition } from './rules/addition';
import { freeTranslation } from './rules/freeTranslation';
import { inconsistent } from './rules/inconsistent';
import { length } from './rules/length';
import { mistranslation } from './rules/mistranslation';
import { name } from './rules/name';
import { negation } from './rules/negation';
import { number } from './rules/number';
import { omission } from './rules/omission';
import { opposite } from './rules/opposite';
import { punctuation } from './rules/punctuation';
import { term } from './rules/term';
import { typography } from './rules/typography';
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
  name,
  negation,
  opposite,
  mistranslation,
  punctuation,
  length,
  inconsistent,
  typography,
  'unmatched-word': unmatchedWord,
} satisfies Record<string, Rule>;

export type RuleCode = keyof typeof RULES;

export const RULE_CODES = Object.keys(RULES) as RuleCode[];

/** Undefined for the code of a notice. */
export function ruleOf(code: string): Rule | undefined {
  return RULES[code as RuleCode];
}
