// An English word's dictionary entry, arranged round the way that one sentence translates it.
import { best } from '../text/collections';
import { functionWord, isContentWord } from '../text/functionWords';
import type { Token } from '../text/types';
import { wordsOf } from './glosses';
import type { Lexicon } from './lexicon';
import { bareSense, partOfSpeech, type FoundPhrase, type SenseGroup } from './senses';
import { weightedDice, type Similarity } from './similarity';

/** An English word in its sentence. */
export interface Usage {
  readonly tokens: readonly Token[];
  readonly at: number;
  /** The folded Chinese that some of the tokens are linked to: each stretch of it, and each word. */
  readonly counterpartsOf: (tokens: readonly number[]) => readonly string[];
  /** The tokens that share the word's counterpart, itself among them. */
  readonly companions: readonly number[];
}

/** Senses, and the one that comes closest to the counterpart. */
export interface MatchedGroup extends SenseGroup {
  readonly match: Similarity;
}

export interface EnglishEntry {
  /** The one that is used here first. At most one has a match. */
  readonly groups: readonly MatchedGroup[];
  readonly similarity: Similarity;
}

/** From here up, a sense is plainly akin to the counterpart: 微笑 to 笑. */
export const NEAR = 0.5;
const NO_MATCH: Similarity = { score: 0 };
const MOST_GROUPS = 4;
const MOST_REVERSE_SENSES = 4;
/** 家居 and 居家 have the same characters, and are not the same word. */
const MOST_FOR_ANOTHER_WORD = 0.9;
const PARTICLES = /(?<=.)[了着过们]$/;

function closest(lexicon: Lexicon, senses: readonly string[], counterparts: readonly string[]): Similarity {
  const weights = lexicon.dictionary.data.morphemeWeights;
  const forms = counterparts.flatMap((each) => [each, bareSense(each), each.replace(PARTICLES, '')]);
  const matches = senses.flatMap((translation) => {
    const bare = bareSense(translation).replaceAll('…', '');
    return forms.map((form) => ({
      translation,
      score: bare === form ? 1 : Math.min(MOST_FOR_ANOTHER_WORD, weightedDice(bare, form, weights)),
    }));
  });
  return best([NO_MATCH, ...matches], ({ score }) => score) ?? NO_MATCH;
}

/** The senses of a word, those of its part of speech first. CC-CEDICT, read backwards, answers for rare words. */
export function sensesOf(lexicon: Lexicon, token: Token): SenseGroup[] {
  const groups = lexicon.senses().ofWord(token);
  const isOwn = ({ part, isRare }: SenseGroup): number => Number(part === partOfSpeech(token) && !isRare);
  if (groups.length) return groups.sort((a, b) => isOwn(b) - isOwn(a));
  const senses = lexicon.dictionary.translate(token.lemma, token.norm, MOST_REVERSE_SENSES);
  return senses.length ? [{ headword: token.lemma, part: '', senses }] : [];
}

/** The word's senses, with the counterpart among them if only CC-CEDICT has it. */
function wordGroups(lexicon: Lexicon, token: Token, counterparts: readonly string[]): MatchedGroup[] {
  const groups = sensesOf(lexicon, token).map((group) => ({
    ...group,
    match: closest(lexicon, group.senses, counterparts),
  }));
  const { score, translation } = closest(
    lexicon,
    lexicon.dictionary.translate(token.lemma, token.norm),
    counterparts,
  );
  if (!translation || score < 1 || groups.some(({ match }) => match.score === 1)) return groups;
  // 卫 is a piece of 卫生, not one more sense of "health".
  if (translation.length === 1 && groups.some(({ match }) => match.score >= NEAR)) return groups;
  const added = { senses: [translation], match: { score, translation } };
  const home = best(groups, ({ match }) => Number(match.score >= NEAR));
  // The president is no trump card.
  const isName = lexicon.dictionary
    .define(translation)
    .some(({ senses }) => senses.some((sense) => /^(?:surname )?[A-Z]/.test(sense)));
  if (!home || (token.tag === 'name' && isName && home.match.score < NEAR))
    return [{ headword: token.norm, part: '', ...added }, ...groups];
  return groups.map((group) =>
    group === home ? { ...group, match: added.match, senses: [...group.senses, translation] } : group,
  );
}

/** The words that share the counterpart, where CC-CEDICT gives them as its meaning: "fur coat" for 皮衣. */
function glossedPhrase({ dictionary }: Lexicon, usage: Usage): FoundPhrase[] {
  const words = usage.companions.map((at) => usage.tokens[at]);
  while (words.length > 1 && /^(?:the|an?|to|be)$/.test(words[0].lemma)) words.shift();
  if (words.length < 2 || !words.includes(usage.tokens[usage.at])) return [];
  const forms = (['norm', 'lemma'] as const).map((form) =>
    wordsOf(words.map((word) => word[form]).join(' ')).join(' '),
  );
  const counterparts = usage.counterpartsOf(usage.companions);
  return forms.flatMap((headword) => {
    const senses = counterparts
      .filter((each) => dictionary.translateBack(each).includes(headword))
      .slice(0, 1);
    return senses.length
      ? [{ tokens: usage.companions, groups: [{ headword, part: '' as const, senses }] }]
      : [];
  });
}

/** The phrase that the word is part of, if the translation bears it out or the word alone explains nothing. */
function phraseGroup(lexicon: Lexicon, usage: Usage, ownScore: number): MatchedGroup | undefined {
  const { tokens, at } = usage;
  const phrases = [...lexicon.senses().phrasesAt(tokens, at), ...glossedPhrase(lexicon, usage)];
  const shown = phrases.flatMap(({ tokens: run, groups: [group] }) => {
    const match = closest(lexicon, group.senses, usage.counterpartsOf(run));
    const others = run.filter((token) => token !== at).map((token) => tokens[token]);
    // "of" gains nothing from "of course" in "of course materials", but "give" does from "give up".
    const isLikely = isContentWord(tokens[at]) && tokens[run[0]].tag === 'verb' && ownScore < NEAR;
    const isBorneOut = others.every(({ norm }) => /^(?:the|an?|to|be|is|are|of|in)$/.test(norm))
      ? match.score > Math.max(ownScore, NEAR)
      : match.score >= Math.max(ownScore, NEAR);
    return isBorneOut || isLikely ? [{ ...group, match }] : [];
  });
  return best(shown, ({ match }) => match.score);
}

export function englishEntry(lexicon: Lexicon, usage: Usage): EnglishEntry {
  const token = usage.tokens[usage.at];
  const counterparts = usage.counterpartsOf([usage.at]);
  const own = wordGroups(lexicon, token, counterparts);
  const ownScore = Math.max(0, ...own.map(({ match }) => match.score));
  const phrase = phraseGroup(lexicon, usage, ownScore);
  // An exact sense of another part of speech outweighs the tagger; a near one does not.
  const ownUsed = own.find(({ match }) => match.score === 1) ?? own.find(({ match }) => match.score >= NEAR);
  const used = phrase && phrase.match.score >= NEAR && ownScore < 1 ? phrase : ownUsed;
  const groups = [...new Set([used, phrase, ...own])]
    .filter((group) => group !== undefined)
    .filter(
      (group) =>
        !group.isRare ||
        group === used ||
        (!used && group.part === partOfSpeech(token)) ||
        own.every(({ isRare }) => isRare),
    )
    .slice(0, functionWord(token.norm) ? MOST_GROUPS - 1 : MOST_GROUPS);
  return {
    groups: groups.map((group) => (group === used ? group : { ...group, match: NO_MATCH })),
    similarity: used?.match ?? best(groups, ({ match }) => match.score)?.match ?? NO_MATCH,
  };
}
