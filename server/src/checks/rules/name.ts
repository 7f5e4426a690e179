import type { Bead } from '../../align/bead';
import { best, twosOf } from '../../text/collections';
import { message } from '../../text/message';
import { bySide, LANGUAGES, type Language, type Span } from '../../text/types';
import { comesAgain } from '../doubt';
import { misspeltAcronymsIn } from '../facts/acronyms';
import { certaintyOf } from '../facts/certainty';
import { contrast, inOneSlot, rivalsIn, sharedIn, spansOf } from '../facts/contrasts';
import { swap } from '../facts/difference';
import { secondSpellings } from '../facts/nameUses';
import { KNOWN_NAMES, NAMES, OPPOSITES } from '../facts/lists';
import { strayCodesIn } from '../facts/codes';
import { isOrdinary } from '../facts/properNames';
import { haveSwappedRoles } from '../facts/roles';
import { holds, type TokenPair } from '../facts/slots';
import { strayPairsIn, type StrayPair } from '../facts/strayNames';
import { isSurelyAnother, sharesSurname } from '../facts/sureNames';
import type { BeadCheck, BeadContext, Rule } from '../types';

/** A sentence with more is a list, whose order says little. */
const MOST_NAMES = 6;
/** In shared neighbours. Two names that are both unanswered need little else to be taken for one. */
const LEAST_CLOSENESS = 0.4;
const LEAST_SUPPORT = 0.4;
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

/** Two words that each come again in the document are its way of putting the name. Countries come again in any news. */
function isHabit(context: BeadContext, pair: TokenPair): boolean {
  return LANGUAGES.every(
    (language) =>
      comesAgain(context, language, pair[language].start) &&
      !NAMES.mentionsIn(context.bead, language).some((each) => holds(each, pair[language].start)),
  );
}

/** Before a noun a country says where that is from, which may go unsaid: "the Chinese people", 人民. */
function isOrigin(bead: Bead, { en }: TokenPair): boolean {
  return (
    bead.en.tokens.at(en.end)?.tag === 'noun' &&
    NAMES.mentionsIn(bead, 'en').some(({ start, end }) => start === en.start && end === en.end)
  );
}

/** The Chinese may add it to a body whose name is in ordinary words: "the Crown Office", 苏格兰皇家检察院. */
function isAddedOrigin({ bead, lexicon }: BeadContext, { en, zh }: TokenPair): boolean {
  return (
    en.end - en.start > 1 &&
    bead.en.tokens.slice(en.start, en.end).every((token) => isOrdinary(lexicon, token)) &&
    bead.zh.tokens.at(zh.end)?.tag === 'noun' &&
    NAMES.mentionsIn(bead, 'zh').some(({ start }) => start === zh.start)
  );
}

/** Listed names and codes, which need no scorer. */
const otherListedNames: BeadCheck = (context) => {
  const { bead, lexicon } = context;
  const codes = strayCodesIn(bead);
  const placed = inOneSlot<TokenPair>(
    bead,
    [...rivalsIn(bead, NAMES), ...rivalsIn(bead, KNOWN_NAMES), ...codes],
    LEAST_CLOSENESS,
  );
  const misspelt = [...codes.filter(({ isMisspelt }) => isMisspelt), ...misspeltAcronymsIn(bead, lexicon)];
  return [...placed, ...misspelt]
    .filter((pair, at, all) => all.findIndex(({ en }) => en.start === pair.en.start) === at)
    .map((pair) => contrast(context, pair));
};

/** In logits. The sounds of names were learned from the mainland's spellings, and Taiwan and Hong Kong have their own. */
const OTHER_ACCENT = 1.5;

const accentCost = ({ statistics }: BeadContext, { zh }: StrayPair): number =>
  statistics.habits.script === 'traditional' && zh.name?.kind === 'foreign' ? OTHER_ACCENT : 0;

/** The likeliest pair alone: one wrong name leaves the others looking loose. */
const otherName: BeadCheck = (context) => {
  const { bead, lexicon, scorers } = context;
  const scored = strayPairsIn(bead, lexicon)
    .filter(
      (pair) =>
        !isHabit(context, pair) &&
        !isOrigin(bead, pair) &&
        !isAddedOrigin(context, pair) &&
        !sharesSurname(pair),
    )
    .map((pair) => ({
      pair,
      logit: isSurelyAnother(pair) ? Infinity : scorers.doubtOfName(pair) - accentCost(context, pair),
    }));
  const likeliest = best(scored, ({ logit }) => logit);
  const standing = likeliest && certaintyOf(context, likeliest.logit, scorers.facts.name);
  if (!standing) return [];
  // The rest of a draft may show it to be a habit.
  const isInDoubt =
    standing.isInDoubt === true || comesAgain(context, context.source, likeliest.pair[context.source].start);
  return [{ ...contrast(context, likeliest.pair), ...standing, isInDoubt }];
};

export const name: Rule = {
  severity: 'warning',
  summary: message('A place, person or party has become another, or is spelt in two ways'),
  kind: 'exact',
  inBead: (context) => [...otherListedNames(context), ...otherName(context), ...swappedNames(context)],
  inDocument: secondSpellings,
};
