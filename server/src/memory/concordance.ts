// Finds a word or phrase in a bead, and what answers to it there.
import type { Bead } from '../align/bead';
import type { SpanLink } from '../align/words/spans';
import { BLANK } from '../text/characters';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import type { Passage } from '../text/passage';
import { overlaps } from '../text/spans';
import { otherLanguage, type Language, type Span, type Token } from '../text/types';

/** What is looked up. English is found by its words, in any inflection; Chinese by its text, however it is cut. */
export interface Phrase {
  readonly language: Language;
  /** As it is written. */
  readonly text: string;
  readonly words: readonly Token[];
}

/** The phrase at a span, without the marks at its ends. */
export function phraseAt(passage: Passage, language: Language, span: Span): Phrase | undefined {
  const isWord = (token: number): boolean => passage.tokens[token].tag !== 'mark';
  const tokens = passage.tokensIn(span);
  const [first, last] = [tokens.find(isWord), tokens.findLast(isWord)];
  if (first === undefined || last === undefined) return undefined;
  const whole = passage.spanOf(first, last);
  const part = { start: Math.max(span.start, whole.start), end: Math.min(span.end, whole.end) };
  return {
    language,
    text: passage.quote(language === 'zh' ? part : whole),
    words: passage.tokens.slice(first, last + 1),
  };
}

/** "tea-house" is a use of "tea house". */
const isSpelled = ({ norm }: Token): boolean => norm !== '-';

/** For the words that the tagger does not know, and so leaves in the plural: "coronaviruses". */
export function isPluralOf(plural: string, singular: string): boolean {
  return (
    plural.startsWith(singular) && plural.slice(singular.length) === (singular.endsWith('s') ? 'es' : 's')
  );
}

function findEnglish(passage: Passage, words: readonly Token[]): Span[] {
  const { tokens } = passage;
  const places = tokens.flatMap((token, at) => (isSpelled(token) ? [at] : []));
  const isSame = (word: Token, { lemma, norm }: Token): boolean =>
    lemma === word.lemma ||
    norm === word.lemma ||
    norm === word.norm ||
    ((word.tag === 'noun' || word.tag === 'name') && isPluralOf(norm, word.lemma));
  const spans: Span[] = [];
  for (let at = 0; at + words.length <= places.length; at++)
    if (words.every((word, step) => isSame(word, tokens[places[at + step]])))
      spans.push(passage.spanOf(places[at], places[at + words.length - 1]));
  return spans;
}

/** Whether a span is words of its own, and not letters or characters that chance to stand there. */
function isUse(passage: Passage, span: Span): boolean {
  const tokens = passage.tokensIn(span);
  if (tokens.length === 0) return false;
  const whole = passage.spanOf(tokens[0], tokens.at(-1));
  if (whole.start === span.start && whole.end === span.end) return true;
  // 合同 is used in 合同法, but not in 符合同事; one character would be found in too many compounds.
  const text = passage.quote(span);
  return /^\p{Script=Han}+$/u.test(text) && text.length > (tokens.length === 1 ? 1 : 2);
}

function findChinese(passage: Passage, pattern: RegExp): Span[] {
  const text = fold(passage.sentences.map((sentence) => sentence.text).join(''));
  return Array.from(text.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
  })).filter((span) => isUse(passage, span));
}

/** Gives the uses of a phrase in any passage of its language. */
export function finderOf({ language, text, words }: Phrase): (passage: Passage) => Span[] {
  if (language === 'en') {
    const spelled = words.filter(isSpelled);
    return (passage) => findEnglish(passage, spelled);
  }
  const characters = Array.from(fold(text).replace(/\s/g, ''), (character) =>
    character.replace(/[.*+?^${}()|[\]\\]/, '\\$&'),
  );
  // A line break or markup may fall between any two.
  const pattern = new RegExp(characters.join(`[\\s${BLANK}]*`), 'g');
  return (passage) => findChinese(passage, pattern);
}

const SURE = 0.8;
/** They come and go with the sentence, and would make one rendering count as several. */
const GRAMMAR = /^(?:an?|the|'s|to|be|is|are|was|were|been|being|ha(?:s|ve|d)|will|[的地得之了着过们所个])$/;

/** The stretches of the other side that render a span. "The" and 的 count between other words, or on their own. */
export function renderingOf(bead: Bead, links: readonly SpanLink[], language: Language, span: Span): Span[] {
  const other = otherLanguage(language);
  const passage = bead[other];
  const isSlight = (token: number): boolean =>
    functionWord(passage.tokens[token].norm) !== undefined || !isSpelled(passage.tokens[token]);
  const all = links.filter((link) => overlaps(link[language], span));
  const weighty = all.filter((link) => !isSlight(link.tokens[other]));
  // The "up" of "set up", and the 不 of 不可靠.
  const belongs = ({ tokens }: SpanLink): boolean =>
    tokens.confidence >= SURE &&
    !GRAMMAR.test(passage.tokens[tokens[other]].norm) &&
    weighty.some((link) => Math.abs(link.tokens[other] - tokens[other]) === 1);
  const pieces = (weighty.length ? all.filter((link) => weighty.includes(link) || belongs(link)) : all)
    .map((link) => link[other])
    .sort((a, b) => a.start - b.start);
  const spans: Span[] = [];
  for (const { start, end } of pieces) {
    const last = spans.at(-1);
    if (last && (start <= last.end || passage.tokensIn({ start: last.end, end: start }).every(isSlight)))
      spans[spans.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else spans.push({ start, end });
  }
  return spans;
}

/** The same for "contract" and "Contracts", and for 合同 in either script. */
export function renderingKey(passage: Passage, language: Language, spans: readonly Span[]): string {
  const keyOf = (span: Span): string =>
    language === 'zh'
      ? fold(passage.quote(span))
      : passage
          .tokensIn(span)
          .map((token) => passage.tokens[token])
          .filter(isSpelled)
          .map(({ lemma }) => lemma)
          .join(' ');
  return [...new Set(spans.map(keyOf))].join(' ');
}
