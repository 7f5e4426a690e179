import { withoutLigatures, withWordsMended, type IsWord } from './brokenWords';
import { BLANK, detach, hasHan, isHanUnit } from './characters';
import { cutRuns, tagWhole } from './chineseWords';
import { EnglishTagger } from './englishTagger';
import { fold } from './fold';
import { canonicalMark, isEscapedMark } from './marks';
import type { Segmenter, Span, Tag, Token } from './types';
import { VERBATIM } from './verbatim';

const LETTER = '(?:(?!\\p{Script=Han})[\\p{L}\\p{M}])';
const PIECE = new RegExp(
  [
    // The common case first: a plain word that cannot begin anything longer.
    '([a-z]+(?=,| (?!\\{)))',
    `(\\p{Script=Han}+(?:[\\s${BLANK}]+\\p{Script=Han}+)*)`,
    `((?<![\\d%])(?:${VERBATIM}))`,
    '(\\d+(?:,\\d{3}(?!\\d))*(?:\\.\\d+)*(?:(?:st|nd|rd|th|s)(?![a-z]))?)',
    `((?:[a-z]\\.){2,}|(?:mr|mrs|ms|dr|prof|st|jr|sr|vs)\\.|[a-z]+?(?=n['’]t\\b)|n['’]t\\b|` +
      `(?<=[a-z.\\d])['’](?:s|re|ve|ll|d|m)\\b|${LETTER}(?:${LETTER}|\\d|['’](?!(?:s|re|ve|ll|d|m)\\b)(?=[a-z]))*)`,
    `\\.{2,}|。{2,}|[…⋯]+|[—―─]+|--+|[^\\s\\u200b${BLANK}]`,
  ].join('|'),
  'gu',
);
const WHOLE_VERBATIM = new RegExp(`^(?:${VERBATIM})$`);
const MOST_INTERNED = 200_000;
const GAP = new RegExp(`[\\s${BLANK}]`, 'g');

type Draft = { -readonly [Key in keyof Token]: Token[Key] };

/** Finds the stretches of a run of Han characters that must each be one word. */
export type TermFinder = (run: string) => readonly Span[];

function draft(text: string, start: number, end: number, norm: string, tag: Tag): Draft {
  const isCapital = (at: number): boolean => {
    const code = at < end ? text.charCodeAt(at) : 0;
    // The second range holds the Latin letters with accents.
    return (code >= 65 && code <= 90) || (code >= 0xc0 && code < 0x250 && /\p{Lu}/u.test(text[at]));
  };
  const capitalized = isCapital(start);
  const inCapitals =
    capitalized && (isCapital(start + 1) || (text[start + 1] === '.' && isCapital(start + 2)));
  return { start, end, norm, lemma: norm, tag, capitalized, inCapitals };
}

/** Folding keeps the length, so it leaves an accent that is stored apart from its letter, as macOS may store it. */
const normOf = (word: string): string =>
  withoutLigatures(word)
    .replaceAll('’', "'")
    .replace(/(?<=[a-z])[\u0300-\u036f]+/g, '');

/** Turns straight quotes into opening and closing ones, by their spacing or else by turns. */
function orientQuotes(folded: string, tokens: readonly Draft[]): void {
  let open = false;
  for (const token of tokens) {
    if (token.tag !== 'mark' || (token.norm !== '"' && token.norm !== "'")) continue;
    const spaceBefore = /^[\s(]?$/.test(folded.charAt(token.start - 1));
    const spaceAfter = /^[\s.,;:!?)。]?$/.test(folded.charAt(token.end));
    const opens: boolean = spaceBefore === spaceAfter ? !open && token.end < folded.length : spaceBefore;
    // A lone apostrophe after a word is a possessive; after a mark it closes what an earlier sentence opened.
    if (token.norm === "'" && !opens && !open && !/[.,;!?…—]/.test(folded.charAt(token.start - 1))) continue;
    token.norm = token.lemma = opens ? '“' : '”';
    open = opens;
  }
}

/** Where a Chinese word next stands. It can run across a line break or a stray space. */
function findWord(folded: string, word: string, from: number, limit: number): Span {
  let start = from;
  while (start < limit && folded[start] !== word[0]) start++;
  let end = start;
  for (let found = 0; found < word.length && end < limit; end++) if (folded[end] === word[found]) found++;
  return { start, end };
}

/** The word that the English tagger sees in a token's place. */
function standIn(text: string, token: Draft): string {
  if (token.tag === 'mark') return /^[,.?!:;()-]$/.test(token.norm) ? token.norm : '"';
  if (token.tag === 'number') return '2';
  if (/^(?:n't|'(?:s|re|ve|ll|d|m))$/.test(token.norm)) return token.norm;
  const word = text.slice(token.start, token.end);
  if (/^[A-Za-z]{1,30}$/.test(word)) return word;
  const last = /[a-z]{3,30}$/.exec(token.norm)?.[0];
  return token.capitalized || !last ? 'Smith' : last;
}

/** Cuts a sentence of either language: a translation in progress holds both. */
export class Tokenizer {
  private readonly tagger = new EnglishTagger();
  private readonly interned = new Map<string, string>();

  /** Without `isWord`, only a soft hyphen is known for a break in a word. */
  constructor(
    private readonly segmenter: Segmenter,
    private readonly isWord: IsWord = () => false,
  ) {}

  /** Whether a dictionary word runs across the joint of two stretches of Chinese. */
  joinsWord(before: string, after: string): boolean {
    let end = 0;
    for (const { word, tag } of this.segmenter(fold(before + after))) {
      end += word.length;
      if (end >= before.length) return end > before.length && tag !== 'x' && !tag.startsWith('nr');
    }
    return false;
  }

  tokenize(text: string, findTerms?: TermFinder): Token[] {
    const folded = fold(text);
    const pieces: (Draft | Span)[] = [];
    const runs: string[] = [];
    PIECE.lastIndex = 0;
    for (let match = PIECE.exec(folded); match; match = PIECE.exec(folded)) {
      const [piece, plain, han, verbatim, number, word] = match;
      const start = match.index;
      const end = start + piece.length;
      if (han) {
        pieces.push({ start, end });
        runs.push(piece.replace(GAP, ''));
      } else if (plain || word) pieces.push(draft(text, start, end, plain ? piece : normOf(piece), 'other'));
      else if (verbatim || number)
        pieces.push(draft(text, start, end, piece, number ? 'number' : 'verbatim'));
      else pieces.push(draft(text, start, end, canonicalMark(piece), 'mark'));
    }
    const tokens = runs.length
      ? this.cutChinese(folded, pieces, runs, findTerms)
      : withWordsMended(pieces as Draft[], this.isWord);
    return this.finish(text, folded, tokens);
  }

  /** Keeps the words that spaces already separate. */
  tokenizeSpaced(text: string): Token[] {
    const folded = fold(text);
    const tokens = Array.from(folded.matchAll(/\S+/g), ({ 0: word, index }) => {
      const as = (norm: string, tag: Tag): Draft => draft(text, index, index + word.length, norm, tag);
      if (isEscapedMark(word) || !/[\p{L}\p{N}]/u.test(word)) return as(canonicalMark(word), 'mark');
      if (/^\d/.test(word)) return as(word, 'number');
      if (hasHan(word)) return as(word, tagWhole(word, this.segmenter));
      return as(normOf(word), WHOLE_VERBATIM.test(word) ? 'verbatim' : 'other');
    });
    return this.finish(text, folded, tokens);
  }

  private cutChinese(
    folded: string,
    pieces: (Draft | Span)[],
    runs: string[],
    findTerms?: TermFinder,
  ): Draft[] {
    const terms = new Set<string>();
    const parts = findTerms ? runs.flatMap((run) => splitAtTerms(run, findTerms(run), terms)) : runs;
    const words = terms.size
      ? parts.flatMap((part) =>
          terms.has(part) ? [{ word: part, tag: 'noun' as const }] : cutRuns([part], this.segmenter),
        )
      : cutRuns(parts, this.segmenter);
    const tokens: Draft[] = [];
    let next = 0;
    for (const piece of pieces) {
      if ('norm' in piece) {
        tokens.push(piece);
        continue;
      }
      for (let at = piece.start; at < piece.end && next < words.length; next++) {
        const { word, tag } = words[next];
        const { start, end } = findWord(folded, word, at, piece.end);
        tokens.push(draft(folded, start, end, word, tag));
        at = end;
      }
    }
    return tokens;
  }

  private finish(text: string, folded: string, tokens: Draft[]): Token[] {
    orientQuotes(folded, tokens);
    const isLatin = (token: Draft): boolean => token.tag === 'other' && !isHanUnit(token.norm.charCodeAt(0));
    const latin = tokens.filter(isLatin);
    if (latin.length * 2 < tokens.length && hasHan(text)) for (const token of latin) token.tag = 'name';
    else if (latin.length) {
      const words = tokens.map((token) => standIn(text, token));
      this.tagger.tag(words).forEach(({ tag, lemma }, index) => {
        const token = tokens[index];
        if (!isLatin(token)) return;
        token.tag = tag;
        if (words[index].length === token.norm.length && words[index] !== 'Smith') token.lemma = lemma;
      });
    }
    for (const token of tokens) {
      const isOwnLemma = token.lemma === token.norm;
      token.norm = this.intern(token.norm);
      token.lemma = isOwnLemma ? token.norm : this.intern(token.lemma);
    }
    return tokens;
  }

  private intern(word: string): string {
    let known = this.interned.get(word);
    if (known === undefined) {
      if (this.interned.size > MOST_INTERNED) this.interned.clear();
      known = detach(word);
      this.interned.set(known, known);
    }
    return known;
  }
}

function splitAtTerms(run: string, spans: readonly Span[], terms: Set<string>): string[] {
  const parts: string[] = [];
  let at = 0;
  for (const { start, end } of spans) {
    terms.add(run.slice(start, end));
    parts.push(run.slice(at, start), run.slice(start, end));
    at = end;
  }
  return [...parts, run.slice(at)].filter(Boolean);
}
