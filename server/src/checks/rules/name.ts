import type { Bead } from '../../align/bead';
import { twosOf } from '../../text/collections';
import { message } from '../../text/message';
import { overlaps } from '../../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Span } from '../../text/types';
import type { Mention } from '../facts/contrastList';
import { contrast, inOneSlot, rivalsIn, sharedIn, spansOf } from '../facts/contrasts';
import { swap } from '../facts/difference';
import { secondSpellings } from '../facts/nameUses';
import { NAMES, OPPOSITES } from '../facts/lists';
import { strayCodesIn } from '../facts/codes';
import { isOrdinary, strayNamesIn } from '../facts/properNames';
import { doerOf } from '../facts/roles';
import { holds, isShort, Slots, type TokenPair } from '../facts/slots';
import type { BeadCheck, BeadContext, Rule } from '../types';

/** A sentence with more is a list, whose order says little. */
const MOST_NAMES = 6;
/** In shared neighbours. Two names that are both unanswered need little else to be taken for one. */
const LEAST_CLOSENESS = 0.4;
const NOWHERE: Span = { start: 0, end: 0 };
const LEAST_SUPPORT = 0.4;
const MUTUAL = /^(?:meet|marry|join|face|play|fight|border|resemble|tie|draw|be|have|include|become)$/;
const STARTING_POINT: Record<Language, RegExp> = { en: /^from$/, zh: /^[从自由]$/ };

/** The names that both sides have, once each. */
function sharedNames({ bead, lexicon }: BeadContext): TokenPair[] {
  const listed = [...sharedIn(bead, NAMES), ...sharedIn(bead, OPPOSITES.sides)];
  const { tokens } = bead.en;
  const linked = bead.words.links
    .filter(({ en, zh }) => {
      const { tag, capitalized, norm } = tokens[en];
      const isLastWord = tokens.at(en + 1)?.tag !== 'name';
      const isOnce = tokens.filter((token) => token.norm === norm).length === 1;
      return (
        tag === 'name' &&
        capitalized &&
        isLastWord &&
        isOnce &&
        bead.zh.tokens[zh].tag === 'name' &&
        bead.words.support.en[en] >= LEAST_SUPPORT &&
        !tokens[en].inCapitals &&
        !isOrdinary(lexicon, tokens[en])
      );
    })
    .filter((link, at, all) => all.findLastIndex(({ en }) => en === link.en) === at)
    .map((link) => bySide((language) => ({ start: link[language], end: link[language] + 1 })));
  return [...listed, ...linked.filter((pair) => !listed.some(({ en }) => holds(en, pair.en.start)))];
}

/** One does the verb in the English, and the other in the Chinese. */
function haveSwappedRoles(bead: Bead, one: TokenPair, other: TokenPair): boolean {
  const [first, second] = one.en.start < other.en.start ? [one, other] : [other, one];
  return bead.words.links.some(({ en, zh }) => {
    const { tag, lemma } = bead.en.tokens[en];
    // The English tagger often takes a verb for a noun.
    const isVerb = tag === 'verb' || (tag !== 'auxiliary' && bead.zh.tokens[zh].tag === 'verb');
    if (!isVerb || en < first.en.end || en >= second.en.start || MUTUAL.test(lemma)) return false;
    // In "occurs in Asia" the name is no object.
    if (
      bead.en.tokens
        .slice(en, second.en.start)
        .some((token) => token.tag === 'preposition' && token.norm !== 'to')
    )
      return false;
    const doers = { en: doerOf(bead, 'en', en), zh: doerOf(bead, 'zh', zh) };
    const isJoined = /^[和与及跟同、]$/.test(bead.zh.tokens.at(second.zh.end)?.norm ?? '');
    return (
      bead.words.support.en[en] >= LEAST_SUPPORT &&
      holds(first.en, doers.en ?? -1) &&
      holds(second.zh, doers.zh ?? -1) &&
      first.zh.start > second.zh.start &&
      !isJoined
    );
  });
}

function haveSwappedEnds(bead: Bead, one: TokenPair, other: TokenPair): boolean {
  const isStart = (language: Language, { start }: Span): boolean =>
    STARTING_POINT[language].test(bead[language].tokens[start - 1]?.norm ?? '');
  return [
    [one, other],
    [other, one],
  ].some(
    ([a, b]) =>
      isStart('en', a.en) &&
      bead.en.tokens[b.en.start - 1]?.norm === 'to' &&
      isStart('zh', b.zh) &&
      !isStart('zh', a.zh),
  );
}

const swappedNames: BeadCheck = (context) => {
  const { bead } = context;
  const names = sharedNames(context);
  if (names.length < 2 || names.length > MOST_NAMES) return [];
  return twosOf(names)
    .filter(([one, other]) => haveSwappedRoles(bead, one, other) || haveSwappedEnds(bead, one, other))
    .slice(0, 1)
    .map((two) =>
      swap(
        context,
        two.map((pair) => spansOf(bead, pair)),
      ),
    );
};

/** Two words that each come again in the document are its way of putting the name, and no slip. */
function isHabit({ bead, lexicon, statistics }: BeadContext, pair: TokenPair): boolean {
  return LANGUAGES.every((language) => {
    const { key } = lexicon.profiles.of(bead[language].sentences, language)[pair[language].start];
    return (statistics.vocabulary[language].counts.get(key) ?? 0) > 1;
  });
}

const otherNames: BeadCheck = (context) => {
  const { bead, lexicon } = context;
  const listedAt = (language: Language, pair: TokenPair): Mention[] =>
    NAMES.mentionsIn(bead, language).filter((each) => overlaps(each, pair[language]));
  // A country may be there as its capital or its people. Before a noun it says where that is from, which may go unsaid.
  const isAnswered = (pair: TokenPair): boolean =>
    LANGUAGES.some((language) =>
      listedAt(language, pair).some(
        (each) =>
          NAMES.isHinted(each, bead, otherLanguage(language), NOWHERE) ||
          /^(?:noun|name)$/.test(bead[language].tokens.at(Math.max(each.end, pair[language].end))?.tag ?? ''),
      ),
    );
  const codes = strayCodesIn(bead);
  const strays = strayNamesIn(bead, lexicon).filter((pair) => !isAnswered(pair) && !isHabit(context, pair));
  const placed = inOneSlot<TokenPair>(bead, [...rivalsIn(bead, NAMES), ...codes, ...strays], LEAST_CLOSENESS);
  const unsure = strays.filter((pair) => !pair.isSure || !(isShort(bead) || new Slots(bead).areLinked(pair)));
  return [...new Set([...placed, ...codes.filter(({ isMisspelt }) => isMisspelt)])].map((pair) => ({
    ...contrast(context, pair),
    isMild: unsure.some((each) => each === pair) || undefined,
  }));
};

export const name: Rule = {
  severity: 'warning',
  summary: message('A place, person or party has become another, or is spelt in two ways'),
  kind: 'exact',
  inBead: (context) => [...otherNames(context), ...swappedNames(context)],
  inDocument: secondSpellings,
};
