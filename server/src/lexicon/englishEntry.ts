// An English word's dictionary entry, arranged round the way that one sentence translates it.
import { best } from '../text/collections';
import { functionWord, isContentWord } from '../text/functionWords';
import type { Token } from '../text/types';
import type { Dictionary } from './dictionary';
import { wordsOf } from './glosses';
import type { Lexicon } from './lexicon';
import { bareSense, partOfSpeech, type FoundPhrase, type PartOfSpeech, type SenseGroup } from './senses';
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

const NEGATION = /^[不没无未非]/;
const GRAMMATICAL: readonly PartOfSpeech[] = ['prep.', 'conj.', 'det.', 'aux.'];

/** Whether a match names a sense that can be marked. */
const isMarked = ({ score, translation }: Similarity): boolean => score >= NEAR && translation !== undefined;

/** A shared character makes 试验 akin to 实验, which shares a meaning too, but not 资金 to 投资 or 老 to 老鼠. */
function isAkin(dictionary: Dictionary, headword: string, sense: string, counterpart: string): boolean {
  if (NEGATION.test(sense) !== NEGATION.test(counterpart)) return false;
  const [shorter, longer] = [sense, counterpart].sort((a, b) => a.length - b.length);
  if (longer.includes(shorter) && (shorter.length > 1 || shorter === counterpart || !dictionary.has(longer)))
    return true;
  const meanings = dictionary.translateBack(counterpart);
  return (
    meanings.some((meaning) =>
      meaning
        .split(' ')
        .some((word) => word === headword || (headword.length > 3 && word.includes(headword))),
    ) || dictionary.translateBack(sense).some((meaning) => meanings.includes(meaning))
  );
}

/** The closest sense that is akin to a counterpart. Failing that, the score alone. */
function closest(
  { dictionary }: Lexicon,
  { headword, senses }: Pick<SenseGroup, 'headword' | 'senses'>,
  counterparts: readonly string[],
): Similarity {
  const weights = dictionary.data.morphemeWeights;
  const forms = counterparts.flatMap((each) => [each, bareSense(each), each.replace(PARTICLES, '')]);
  const matches = senses.flatMap((translation) => {
    const bare = bareSense(translation).replaceAll('…', '');
    return forms.map((form): Similarity => {
      if (bare === form || translation === form) return { score: 1, translation };
      if (form.includes('…')) return NO_MATCH;
      const score = Math.min(MOST_FOR_ANOTHER_WORD, weightedDice(bare, form, weights));
      return score >= NEAR && isAkin(dictionary, headword, bare, form) ? { score, translation } : { score };
    });
  });
  return best([NO_MATCH, ...matches], (match) => Number(isMarked(match)) + match.score) ?? NO_MATCH;
}

/** 格兰特 for "grant": CC-CEDICT knows it as a proper name alone. */
function isProperName(dictionary: Dictionary, sense: string): boolean {
  const definitions = dictionary.define(sense).flatMap(({ senses }) => senses);
  return definitions.length > 0 && definitions.every((each) => /^(?:surname )?[A-Z][a-z]/.test(each));
}

/** For a word in lower case, proper names go into reserve, unless it has no other sense. */
function withoutNames(dictionary: Dictionary, groups: readonly SenseGroup[]): readonly SenseGroup[] {
  const common = groups
    .map((group) => {
      const names = group.senses.filter((sense) => isProperName(dictionary, sense));
      const senses = group.senses.filter((sense) => !names.includes(sense));
      return { ...group, senses, reserve: [...names, ...(group.reserve ?? [])] };
    })
    .filter(({ senses }) => senses.length > 0);
  return common.length ? common : groups;
}

/** The senses of a word, those of its part of speech first. CC-CEDICT, read backwards, answers for rare words. */
export function sensesOf(lexicon: Lexicon, token: Token): SenseGroup[] {
  const all = lexicon.senses().ofWord(token);
  const groups = token.capitalized ? all : withoutNames(lexicon.dictionary, all);
  const isOwn = ({ part, isRare }: SenseGroup): number => Number(part === partOfSpeech(token) && !isRare);
  if (groups.length) return groups.toSorted((a, b) => isOwn(b) - isOwn(a));
  const senses = lexicon.dictionary.translate(token.lemma, token.norm, MOST_REVERSE_SENSES);
  return senses.length ? [{ headword: token.lemma, part: '', senses }] : [];
}

function withSense(group: SenseGroup, translation: string): MatchedGroup {
  return { ...group, senses: [...group.senses, translation], match: { score: 1, translation } };
}

/** The group that a sense from CC-CEDICT belongs in, if any. CC-CEDICT writes its verbs with "to". */
function homeOf(
  dictionary: Dictionary,
  groups: readonly MatchedGroup[],
  token: Token,
  sense: string,
): MatchedGroup | undefined {
  const definitions = dictionary.define(sense).flatMap(({ senses }) => senses);
  const own = definitions.filter((each) =>
    wordsOf(each).some((word) => [token.lemma, token.norm].includes(word)),
  );
  const areVerbs = (own.length ? own : definitions).map((each) => /^(?:\([^)]*\) )?to /.test(each));
  const fitting = groups.filter(({ part, match }) => {
    if (GRAMMATICAL.includes(part)) return match.score >= NEAR || functionWord(sense) !== undefined;
    // A Chinese verb serves as a noun too.
    return areVerbs.includes(part === 'v.') || (part === 'n.' && part === partOfSpeech(token));
  });
  return (
    fitting.find(({ match }) => match.score >= NEAR) ??
    fitting.find(({ part }) => part === partOfSpeech(token)) ??
    fitting.find(({ part, match }) => part === 'v.' || match.score > 0 || groups.length === 1)
  );
}

/** The word's senses, with the counterpart among them if it is in reserve or only CC-CEDICT has it. */
function wordGroups(lexicon: Lexicon, token: Token, counterparts: readonly string[]): MatchedGroup[] {
  const { dictionary } = lexicon;
  const groups = sensesOf(lexicon, token).map((group) => ({
    ...group,
    match: closest(lexicon, group, counterparts),
  }));
  const exactOf = (senses: readonly string[] = []): string | undefined => {
    const { score, translation } = closest(lexicon, { headword: token.lemma, senses }, counterparts);
    // 卫 is a piece of 卫生, not one more sense of "health".
    const isPiece = translation?.length === 1 && groups.some(({ match }) => isMarked(match));
    return score === 1 && !isPiece ? translation : undefined;
  };
  const own = groups.find(({ part, isRare }) => part === partOfSpeech(token) && !isRare);
  const isGiven = groups.some(({ match }) => match.score === 1);
  for (const group of isGiven ? groups.filter((each) => each === own && each.match.score < 1) : groups) {
    const sense = exactOf(group.reserve);
    if (sense) return groups.map((each) => (each === group ? withSense(group, sense) : each));
  }
  const sense = isGiven ? undefined : exactOf(dictionary.translate(token.lemma, token.norm));
  if (!sense) return groups;
  const home = homeOf(dictionary, groups, token, sense);
  // The president is no trump card.
  if (!home || (isProperName(dictionary, sense) && !isMarked(home.match)))
    return [withSense({ headword: token.norm, part: '', senses: [] }, sense), ...groups];
  return groups.map((group) => (group === home ? withSense(group, sense) : group));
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
    const match = closest(lexicon, group, usage.counterpartsOf(run));
    const others = run.filter((token) => token !== at).map((token) => tokens[token]);
    // "of" gains nothing from "of course" in "of course materials", but "give" does from "give up".
    const isLikely = isContentWord(tokens[at]) && tokens[run[0]].tag === 'verb' && ownScore < NEAR;
    const isBorneOut = others.every(({ norm }) => /^(?:the|an?|to|be|is|are|of|in)$/.test(norm))
      ? match.score > Math.max(ownScore, NEAR)
      : match.score >= Math.max(ownScore, NEAR);
    return (isBorneOut && isMarked(match)) || isLikely ? [{ ...group, match }] : [];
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
  const ownUsed =
    own.find(({ match }) => match.score === 1) ??
    own.find(({ match, isRare, part }) => isMarked(match) && (!isRare || part === partOfSpeech(token)));
  const used = phrase && isMarked(phrase.match) && ownScore < 1 ? phrase : ownUsed;
  // Once "said" is known to be a form of "say", the adjective of the same spelling is beside the point.
  const isInflected = ownUsed?.match.score === 1 && ownUsed.headword !== token.norm && token.tag === 'verb';
  const groups = [...new Set([used, phrase, ...own])]
    .filter((group) => group !== undefined)
    .filter(({ headword }) => !isInflected || headword !== token.norm)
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
    similarity: used?.match ?? { score: Math.max(0, ...groups.map(({ match }) => match.score)) },
  };
}
