import type { Span, Token } from './types';

/** The canonical signs that the punctuation model knows. Hyphens, slashes and symbols are not among them. */
export const MARKS = [',', '.', '、', '?', '!', ':', ';', '“', '”', '(', ')', '《', '》', '—', '…'] as const;

const VARIANTS: Record<string, string> = {
  '.': '。｡',
  '“': '‘「『﹁﹃«„〝',
  '”': '’」』﹂﹄»〞',
  '(': '[【〔〖',
  ')': ']】〕〗',
  '《': '〈',
  '》': '〉',
  '—': '–―─',
  '…': '⋯',
  '·': '•‧・',
};

const CANONICAL = new Map(
  Object.entries(VARIANTS).flatMap(([sign, variants]) => Array.from(variants, (variant) => [variant, sign])),
);

/** Penn Treebank spellings, which pre-tokenised text often has. */
const ESCAPES = new Map([
  ['-lrb-', '('],
  ['-rrb-', ')'],
  ['-lsb-', '('],
  ['-rsb-', ')'],
  ['``', '“'],
  ["''", '”'],
]);

const INDEXES = new Map<string, number>(MARKS.map((mark, index) => [mark, index]));

export function isEscapedMark(folded: string): boolean {
  return ESCAPES.has(folded);
}

/** The canonical sign of a folded mark. Straight quotes come back unchanged: they need their context. */
export function canonicalMark(folded: string): string {
  if (folded.length > 1) {
    if (/^[.。…⋯]+$/.test(folded)) return '…';
    if (/^[-—–―─]+$/.test(folded)) return '—';
  }
  return ESCAPES.get(folded) ?? CANONICAL.get(folded) ?? folded;
}

/** The token's place in `MARKS`, or -1. */
export function markIndex(token: Token): number {
  return token.tag === 'mark' ? (INDEXES.get(token.norm) ?? -1) : -1;
}

const CLAUSE_ENDS = new Set([',', '.', '?', '!', ':', ';', '—', '…']);

export function endsClause(token: Token): boolean {
  return token.tag === 'mark' && CLAUSE_ENDS.has(token.norm);
}

/** The run of tokens between the clause marks on each hand of one. */
export function clauseAround(tokens: readonly Token[], at: number): Span {
  let [start, end] = [at, at];
  while (start > 0 && !endsClause(tokens[start - 1])) start--;
  while (end < tokens.length && !endsClause(tokens[end])) end++;
  return { start, end };
}

/** Whether text ends as a finished sentence does. */
export function endsSentence(text: string): boolean {
  return /[.!?。！？．…][\s\u2063"'”’」』)）\]】]*$/.test(text.slice(-12));
}
