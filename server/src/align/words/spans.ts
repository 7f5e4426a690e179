// Word links as stretches of text. The scorer links whole tokens; where several English words share one
// Chinese compound, each is narrowed here to the piece that the dictionary gives it.
import { similarityOf, type Lexicon } from '../../lexicon/lexicon';
import { best, groupBy } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { markIndex } from '../../text/marks';
import { overlaps, shift } from '../../text/spans';
import type { Sides, Span, Token } from '../../text/types';
import type { Bead } from '../bead';
import { alignPunctuation } from '../punctuation/links';
import type { PunctuationModel } from '../punctuation/softMatch';
import type { WordLink } from './types';

export interface SpanLink extends Sides<Span> {
  readonly tokens: WordLink;
  /** The folded Chinese that is linked. */
  readonly chinese: string;
}

const LEAST_SIMILARITY = 0.45;
/** A piece must fit its English word at least nearly as well as the whole does. */
const LEAST_GAIN = -0.1;

function pieceFor(english: Token, word: string, lexicon: Lexicon): Span | undefined {
  const pieces = lexicon.dictionary.wordsIn(word).filter(({ start, end }) => end - start < word.length);
  const fit = ({ start, end }: Span): number => similarityOf(lexicon, english, word.slice(start, end)).score;
  const piece = best(pieces, (each) => fit(each) + 0.12 * (each.end - each.start));
  return piece &&
    fit(piece) >= Math.max(LEAST_SIMILARITY, similarityOf(lexicon, english, word).score + LEAST_GAIN)
    ? piece
    : undefined;
}

/** The pieces of a compound, for the links to it in turn; undefined where it is best left whole. */
function divide(links: readonly WordLink[], bead: Bead, lexicon: Lexicon): (Span | undefined)[] | undefined {
  const word = bead.zh.tokens[links[0].zh].norm;
  const english = links.map(({ en }) => bead.en.tokens[en]);
  const content = english.filter(isContentWord);
  // A short word that the dictionary has is one word to a reader: theatre company, 剧团.
  if (
    content.length < 2 ||
    links.some((link) => link.origin) ||
    (word.length < 3 && lexicon.dictionary.has(word))
  )
    return undefined;
  const pieces = english.map((token) => (isContentWord(token) ? pieceFor(token, word, lexicon) : undefined));
  const taken = pieces.filter((piece) => piece !== undefined);
  if (
    taken.length === 0 ||
    taken.some((piece, at) => taken.slice(0, at).some((other) => overlaps(piece, other)))
  )
    return undefined;
  const free = Array.from(word, (_, at) => at).filter(
    (at) => !taken.some(({ start, end }) => at >= start && at < end),
  );
  const rest =
    free.length && free[free.length - 1] - free[0] === free.length - 1
      ? { start: free[0], end: free[0] + free.length }
      : undefined;
  if (content.length - taken.length === 1 && rest)
    return pieces.map((piece, at) => piece ?? (isContentWord(english[at]) ? rest : undefined));
  // A character that no word claims goes with the piece beside it that does not already stand for a whole word.
  const heir =
    rest && taken.length === content.length
      ? taken.findLast(({ start, end }) => start === rest.end || end === rest.start)
      : undefined;
  if (taken.length < content.length) return undefined;
  return pieces.map((piece) =>
    piece && rest && piece === heir
      ? { start: Math.min(piece.start, rest.start), end: Math.max(piece.end, rest.end) }
      : piece,
  );
}

/** Two pieces that leave a non-word meet instead where both are words: 外交 and 大臣, not 外 and 交大臣. */
function atJointOfWords(
  pieces: (Span | undefined)[],
  word: string,
  { dictionary }: Lexicon,
): (Span | undefined)[] {
  const taken = pieces.filter((piece) => piece !== undefined).sort((a, b) => a.start - b.start);
  if (taken.length !== 2 || taken[0].end !== taken[1].start) return pieces;
  const [{ start, end: joint }, { end }] = taken;
  const joinsWords = (at: number): boolean =>
    at > start && at < end && dictionary.has(word.slice(start, at)) && dictionary.has(word.slice(at, end));
  const found = [joint, joint + 1, joint - 1].find(joinsWords) ?? joint;
  return pieces.map((piece) => piece && (piece === taken[0] ? { start, end: found } : { start: found, end }));
}

function isMarkLink(bead: Bead, { en, zh }: WordLink): boolean {
  return markIndex(bead.en.tokens[en]) >= 0 && markIndex(bead.zh.tokens[zh]) >= 0;
}

/** The links of a bead other than those between two marks, in spans of its passages. */
export function wordSpans(bead: Bead, lexicon: Lexicon): SpanLink[] {
  const links = bead.words.links.filter((link) => !isMarkLink(bead, link));
  const parts = new Map<WordLink, Span | undefined>();
  for (const [zh, group] of groupBy(links, (link) => link.zh)) {
    const pieces = group.some((link) => link.part) ? undefined : divide(group, bead, lexicon);
    atJointOfWords(pieces ?? [], bead.zh.tokens[zh].norm, lexicon).forEach((piece, at) =>
      parts.set(group[at], piece),
    );
  }
  return links.map((link) => {
    const whole = bead.zh.spanOf(link.zh);
    const { norm } = bead.zh.tokens[link.zh];
    // A word that runs across a line break, or has a surrogate pair, is not cut.
    const part =
      whole.end - whole.start === norm.length && !/[\ud800-\udfff]/.test(norm)
        ? (link.part ?? parts.get(link))
        : undefined;
    return {
      tokens: link,
      en: bead.en.spanOf(link.en),
      zh: part ? shift(part, whole.start) : whole,
      chinese: part ? norm.slice(part.start, part.end) : norm,
    };
  });
}

/** The links between marks: Chuang and Yeh's ordered match, with ties settled by the words round each mark. */
export function markSpans(bead: Bead, model: PunctuationModel): SpanLink[] {
  const linked = (en: number, zh: number): WordLink | undefined =>
    bead.words.links.find((link) => link.en === en && link.zh === zh);
  const { links } = alignPunctuation(
    { en: bead.en.tokens, zh: bead.zh.tokens },
    model,
    (en, zh) => 8 * (linked(en, zh)?.confidence ?? 0) - 2,
  );
  return links.map(({ en, zh }) => ({
    tokens: linked(en, zh) ?? { en, zh, confidence: bead.words.compatibility },
    en: bead.en.spanOf(en),
    zh: bead.zh.spanOf(zh),
    chinese: bead.zh.tokens[zh].norm,
  }));
}
