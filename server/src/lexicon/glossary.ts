import { groupBy } from '../text/collections';
import { fold } from '../text/fold';
import type { TermFinder } from '../text/tokenizer';
import {
  bySide,
  LANGUAGES,
  type Language,
  type Sentence,
  type Sides,
  type Span,
  type Token,
} from '../text/types';
import { formsOf } from './termForms';

/** One concept. The first term of each language is the preferred one. */
export interface TermEntry extends Sides<readonly string[]> {
  readonly forbidden: Sides<readonly string[]>;
  readonly note?: string;
}

/** A term in a text. The span is of tokens. */
export interface Mention extends Span {
  /** One term can name several concepts. */
  readonly approvedIn: readonly TermEntry[];
  readonly forbiddenIn: readonly TermEntry[];
}

interface Use {
  readonly key: string;
  readonly entry: TermEntry;
  readonly isForbidden: boolean;
  /** What the word must have in a text, so that "it" is not IT, nor "a company" the Company. */
  readonly needs?: 'inCapitals' | 'capitalized';
}

const MOST_TERM_TOKENS = 12;

/** Spaces and hyphens vary between writers: "log-in", "log in", "login". */
function keyOf(term: string): string {
  return fold(term).replace(/[^\p{L}\p{N}+#]/gu, '');
}

/** The tagger takes a word with a capital for a name and leaves its plural, and knows few Latin ones. */
const PLURALS = [
  [/(?<=..)s$/, ''],
  [/(?<=[sxzh])es$/, ''],
  [/ies$/, 'y'],
  [/ices$/, 'ex'],
  [/ices$/, 'ix'],
  [/(?<=s)es$/, 'is'],
] as const;

function singularsOf(word: string): string[] {
  return word.endsWith('s') ? PLURALS.map(([ending, singular]) => word.replace(ending, singular)) : [];
}

export class Glossary {
  private readonly uses: Sides<Map<string, Use[]>>;
  /** Every beginning of a key, so that a search stops early. */
  private readonly beginnings: Sides<Set<string>>;

  constructor(readonly entries: readonly TermEntry[]) {
    // Where every term has a capital, that says nothing of any one.
    const mindsCapitals = entries.some(({ en }) => en.some((term) => /^[a-z]/.test(term)));
    const usesOf = (entry: TermEntry, terms: readonly string[], isForbidden: boolean): Use[] =>
      terms.flatMap(formsOf).map((form) => {
        const isTitle = mindsCapitals && /^[A-Z][a-z]+$/.test(form);
        const needs = /^(?:[A-Z]\.?){2,5}$/.test(form) ? 'inCapitals' : isTitle ? 'capitalized' : undefined;
        return { key: keyOf(form), entry, isForbidden, needs };
      });
    this.uses = bySide((language) => {
      const uses = entries.flatMap((entry) => [
        ...usesOf(entry, entry[language], false),
        ...usesOf(entry, entry.forbidden[language], true),
      ]);
      return groupBy(
        uses.filter(({ key }) => key),
        ({ key }) => key,
      );
    });
    this.beginnings = bySide(
      (language) =>
        new Set(
          [...this.uses[language].keys()].flatMap((key) =>
            Array.from({ length: key.length }, (_, at) => key.slice(0, at + 1)),
          ),
        ),
    );
  }

  /** The terms in a run of tokens, the longest first where they overlap. English terms may be inflected. */
  mentions(tokens: readonly Token[], language: Language): Mention[] {
    const found: Mention[] = [];
    for (let start = 0; start < tokens.length;) {
      const mention =
        tokens[start].tag === 'mark' ? undefined : this.longestAt(tokens, language, start, start, '');
      if (mention) found.push(mention);
      start = mention?.end ?? start + 1;
    }
    return found;
  }

  /** Keeps Chinese terms whole when a sentence is cut. A single character is left to the segmenter. */
  readonly findTerms: TermFinder = (run) => {
    const spans: Span[] = [];
    for (let start = 0; start < run.length; start++) {
      let longest = 0;
      for (let end = start + 1; end <= run.length && this.beginnings.zh.has(run.slice(start, end)); end++)
        if (end > start + 1 && this.uses.zh.has(run.slice(start, end))) longest = end;
      if (longest) spans.push({ start, end: longest });
      start = Math.max(start, longest - 1);
    }
    return spans;
  };

  private longestAt(
    tokens: readonly Token[],
    language: Language,
    start: number,
    at: number,
    key: string,
  ): Mention | undefined {
    if (at >= tokens.length || at - start >= MOST_TERM_TOKENS) return undefined;
    const { norm, lemma, tag } = tokens[at];
    if (tag === 'mark' && !/^[+#]$/.test(norm))
      return /^[-/·&']$/.test(norm) ? this.longestAt(tokens, language, start, at + 1, key) : undefined;
    let longest: Mention | undefined;
    for (const form of new Set([norm, lemma, ...singularsOf(norm)])) {
      const longer = key + form.replace(/['.,/-]/g, '');
      if (!this.beginnings[language].has(longer)) continue;
      const uses = (this.uses[language].get(longer) ?? []).filter(
        ({ needs }) => !needs || tokens[start][needs],
      );
      const entries = (isForbidden: boolean): TermEntry[] => [
        ...new Set(uses.filter((use) => use.isForbidden === isForbidden).map((use) => use.entry)),
      ];
      const mention =
        this.longestAt(tokens, language, start, at + 1, longer) ??
        (uses.length
          ? { start, end: at + 1, approvedIn: entries(false), forbiddenIn: entries(true) }
          : undefined);
      if (mention && mention.end > (longest?.end ?? 0)) longest = mention;
    }
    return longest;
  }
}

export const NO_GLOSSARY = new Glossary([]);

/** Tells the sentences whose analysis a change of glossary can affect. It may say yes too often. */
export function affectedByChange(before: Glossary, after: Glossary): (sentence: Sentence) => boolean {
  const describe = (glossary: Glossary): Set<string> =>
    new Set(glossary.entries.map((entry) => JSON.stringify(entry)));
  const [old, current] = [describe(before), describe(after)];
  const changed = new Glossary([
    ...before.entries.filter((entry) => !current.has(JSON.stringify(entry))),
    ...after.entries.filter((entry) => !old.has(JSON.stringify(entry))),
  ]);
  return ({ tokens }) =>
    LANGUAGES.some((language) => changed.mentions(tokens, language).length > 0) ||
    changed.findTerms(tokens.map(({ norm }) => norm).join('')).length > 0;
}
