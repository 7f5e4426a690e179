import { message, type Message } from '../text/message';
import type { Severity } from './types';

interface RuleDescription {
  readonly severity: Severity;
  readonly summary: Message;
}

/** Every rule, with its default severity. Where one cause could give several findings, the earlier rule speaks. */
export const RULES = {
  untranslated: { severity: 'warning', summary: message('Source text left standing, or not yet translated') },
  'free-translation': { severity: 'warning', summary: message('The meaning seems to have drifted') },
  omission: {
    severity: 'warning',
    summary: message('A clause or sentence of the source has no counterpart'),
  },
  addition: {
    severity: 'warning',
    summary: message('A clause or sentence of the translation has no counterpart'),
  },
  verbatim: { severity: 'warning', summary: message('An address, placeholder or tag has changed') },
  term: { severity: 'warning', summary: message('A term departs from the glossary') },
  number: { severity: 'warning', summary: message('A number, date or time differs') },
  negation: { severity: 'warning', summary: message('A negation is lost or gained') },
  punctuation: {
    severity: 'warning',
    summary: message('A quote or bracket is unclosed, or a question is lost'),
  },
  inconsistent: { severity: 'information', summary: message('The same sentence is translated in two ways') },
  'unmatched-word': { severity: 'hint', summary: message('A content word has no counterpart') },
} as const satisfies Record<string, RuleDescription>;

export type RuleCode = keyof typeof RULES;

export const RULE_CODES = Object.keys(RULES) as RuleCode[];
