// The line of a hover that gives the phrase round a word. Half a phrase is worse than none.
import { phrasesAround } from '../../align/phrases/phrases';
import { functionWord, isContentWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import { message, type Message } from '../../text/message';
import { indexesOf } from '../../text/spans';
import { bySide, LANGUAGES, type Language, type Sides, type Span, type Token } from '../../text/types';
import type { HoverContext, HoveredWord } from './types';

/** In words. A longer one repeats the sentence, and widens the hover over the other editor. */
const LONGEST_SHOWN_PHRASE = 8;

const is = (token: Token | undefined, tags: RegExp): boolean => tags.test(token?.tag ?? '');
const NOMINAL = /^(?:noun|name)$/;
const MODIFIER = /^(?:noun|name|adjective|number)$/;
const VERBAL = /^(?:verb|auxiliary)$/;
const isJoint = (token: Token | undefined): boolean => /^(?:-|'s|·)$/.test(token?.norm ?? '');

/** Not "Security Advisor" out of "National Security Advisor", nor "and clubs". */
function startsWhole(tokens: readonly Token[], { start }: Span): boolean {
  const [before, first] = [tokens[start - 1], tokens[start]];
  if (isJoint(before) || isJoint(first) || /^(?:and|or|but|of|than|that)$/.test(first.norm)) return false;
  return !(is(before, /^(?:noun|name|number)$/) && is(first, MODIFIER));
}

/** Not "for a long", "John F", "he built" or "places to hide from". */
function endsWhole(tokens: readonly Token[], { start, end }: Span): boolean {
  const [last, next] = [tokens[end - 1], tokens.at(end)];
  if (is(last, /preposition|conjunction|determiner|auxiliary/) || isJoint(last) || isJoint(next))
    return false;
  if (/^(?:to|not|its|their|his|our|my|your|which|who|whose|very|most)$/.test(last.norm)) return false;
  const isInitial = last.capitalized && last.norm.length === 1;
  if (isInitial && next?.norm === '.' && end + 1 < tokens.length) return false;
  if (!next || next.tag === 'mark') return true;
  if (is(last, /^verb$/) || (is(next, MODIFIER) && !is(last, /pronoun|particle/))) return false;
  if (is(last, /adjective/) && is(tokens[end - 2], /determiner/)) return false;
  // The subject of the next verb: "confirms that some dinosaurs" had feathers.
  const hasVerb = tokens.slice(start, end).some((token) => is(token, VERBAL));
  return !(hasVerb && is(next, VERBAL) && (is(last, NOMINAL) || is(last, /pronoun/)));
}

/** No 的 or 把 left hanging, and no opening 为 or 但 that the English has nothing for. */
function isWholeChinese(tokens: readonly Token[], { start, end }: Span, english: Token): boolean {
  const [first, last] = [tokens[start], tokens[end - 1]];
  const opening = functionWord(first.norm)?.tag ?? '';
  const closing = functionWord(last.norm)?.tag ?? (last.norm.length === 1 ? last.tag : '');
  if (isJoint(tokens[start - 1]) || isJoint(tokens.at(end))) return false;
  if (/^[的地得之所]$/.test(last.norm) || /preposition|conjunction|determiner|auxiliary|adverb/.test(closing))
    return false;
  if (/^(?:[的地得之了着过们]|以来)$/.test(first.norm) || /locative|measure|conjunction/.test(opening))
    return false;
  return opening !== 'preposition' || !is(english, MODIFIER);
}

export function phraseLine(
  { engine }: HoverContext,
  { bead, language, other, token, links }: HoveredWord,
): Message | undefined {
  if (!bead.isMatch || bead.words.links.length === 0) return undefined;
  // With a word that nothing answers, the two halves do not say the same.
  const isAnswered = (span: Span, side: Language): boolean =>
    indexesOf(span).every(
      (at) => !isContentWord(bead[side].tokens[at]) || bead.words.links.some((link) => link[side] === at),
    );
  if (!isAnswered({ start: token, end: token + 1 }, language)) return undefined;
  const isHeadline = ({ en, zh }: Sides<Span>): boolean =>
    indexesOf(en).every((at) => links.some(({ tokens }) => tokens.en === at)) &&
    indexesOf(zh).every((at) => links.some(({ tokens }) => tokens.zh === at));
  const isWorthShowing = (pair: Sides<Span>): boolean => {
    const words = bySide((side) => bead[side].tokens.slice(pair[side].start, pair[side].end));
    const counted = words.en.filter(
      ({ norm, tag }) => tag !== 'mark' && functionWord(norm)?.tag !== 'determiner',
    );
    return (
      counted.length > 1 &&
      words.en.length <= LONGEST_SHOWN_PHRASE &&
      words.en.some(isContentWord) &&
      startsWhole(bead.en.tokens, pair.en) &&
      endsWhole(bead.en.tokens, pair.en) &&
      isWholeChinese(bead.zh.tokens, pair.zh, words.en[0]) &&
      !isHeadline(pair) &&
      LANGUAGES.every(
        (side) =>
          isAnswered(pair[side], side) &&
          !words[side].some(endsClause) &&
          words[side].length < bead[side].tokens.length - 1,
      )
    );
  };
  const phrase = phrasesAround(engine.structureOf(bead).phrases, language, token).find(isWorthShowing);
  const texts =
    phrase && bySide((side) => bead[side].quote(bead[side].spanOf(phrase[side].start, phrase[side].end - 1)));
  return texts && message('Phrase: {0} → {1}', texts[language], texts[other]);
}
