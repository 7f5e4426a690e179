// What must be carried over unchanged: addresses, code, placeholders and tags.

/** Each matches folded text. The first that fits is taken. */
const PATTERNS = {
  address:
    /(?:https?:\/\/|ftp:\/\/|www\.)[\w\-./?%&=#~+:@]*[\w/=#]|[a-z\d][\w.+-]{0,63}@[a-z\d-]+(?:\.[a-z\d-]+)+/,
  /** With a role, or in double backticks, it is reStructuredText. */
  code: /``[^`\n]{1,200}``|(?::(?:[a-z]{1,9}:)?[a-z]{2,16}:)?`[^`\n]{1,200}`/,
  /** The opening of an ICU choice, and that of each of its branches. The words within are prose. */
  choice: /\{ ?[^\s{},]{1,40} ?, ?(?:plural|select|selectordinal) ?,(?: ?offset: ?\d)?/,
  branch:
    /(?=[\w=]{1,20} ?\{)(?<=, ?(?:plural|select|selectordinal) ?,(?:.{0,400}\}| ?offset: ?\d)? ?)[\w=]+ ?\{/,
  template:
    /[$%]?\{\{[^{}\n]{1,60}\}\}|[$%]?\{[^\s{}(]{0,40}\}|\{\w{1,40}, ?(?:number|date|time)[^{}]{0,40}\}|(?<![a-z])\$[a-z_]\w{2,40}/,
  printf: /%(?:\d\$|\(\w{1,40}\))?[-+0#]?\d{0,2}(?:\.\d\d?)?(?:ll?|z)?[sdifuxcr@](?![a-z])|%\d(?![\d%]|\.\d)/,
  /** i18next numbers its tags. */
  tag: /<\/?(?:[a-z][\w-]{0,30}(?: [\w-]+=[^<>]{0,200})?|\d\d?) ?\/?>/,
};

export type VerbatimKind = keyof typeof PATTERNS;

export const VERBATIM = Object.values(PATTERNS)
  .map(({ source }) => source)
  .join('|');

const WHOLE = Object.entries(PATTERNS).map(
  ([kind, { source }]) => [kind as VerbatimKind, new RegExp(`^(?:${source})$`)] as const,
);

/** The kind of a token that `VERBATIM` has matched. A branch alone is known by what comes before it. */
export function verbatimKindOf(folded: string): VerbatimKind {
  return WHOLE.find(([, pattern]) => pattern.test(folded))?.[0] ?? 'branch';
}
