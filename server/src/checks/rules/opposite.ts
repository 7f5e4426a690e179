import type { Bead } from '../../align/bead';
import { isAntonym } from '../../lexicon/antonyms';
import { twosOf } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { message } from '../../text/message';
import { indexesOf } from '../../text/spans';
import type { Language, Span } from '../../text/types';
import { isFree } from '../facts/certainty';
import type { ContrastList } from '../facts/contrastList';
import { OPPOSITES } from '../facts/lists';
import { contrast, inOneSlot, rivalsIn, sharedIn, spansOf } from '../facts/contrasts';
import { swap } from '../facts/difference';
import { cuesIn, isConditional, negatorsRound, type Cue } from '../facts/polarity';
import {
  haveSameDoer,
  haveSameEvent,
  haveSameStandard,
  haveSameVerb,
  haveSwappedRoles,
} from '../facts/roles';
import { holds, isRendered, isShort, Slots, type TokenPair } from '../facts/slots';
import { linkedTo } from '../places';
import type { BeadCheck, BeadContext, Rule } from '../types';

/** Each list, with what must hold for two of its words to contradict each other. */
const LISTS: readonly (readonly [ContrastList, (bead: Bead, pair: TokenPair) => boolean])[] = [
  [OPPOSITES.plain, () => true],
  [OPPOSITES.sides, () => true],
  [OPPOSITES.converseVerbs, haveSameDoer],
  [OPPOSITES.comparatives, haveSameStandard],
  [OPPOSITES.order, (bead, pair) => haveSameEvent(bead, pair) && !isConditional(bead)],
  [OPPOSITES.modals, (bead, pair) => haveSameVerb(bead, pair) && !isConditional(bead)],
];
/** A word with less evidence than this has found no counterpart. */
const MOST_SUPPORT = 0.35;
/** About one sure neighbour of each word must speak for a swap. */
const LEAST_VOTES = 0.7;
/** In shared neighbours. */
const SURE_CLOSENESS = 0.8;

/** Their opposites depend on where the speaker stands, or on the words round them. */
const MANY_SIDED =
  /^(?:come|go|take|give|get|bring|make|keep|remain|stay|leave|follow|precede|sit|stand|lie|many|few|last|end|right|victory|defeat|triumph|advance)$/;

/** The negators of a Chinese word's clause, with and without those that are about something else. */
function negatorsOfChinese(bead: Bead, word: Span): number[] {
  const all = negatorsRound(bead, 'zh', word, 'clause');
  const clause = clauseAround(bead.zh.tokens, word.start);
  const prefixes = cuesIn(bead, 'en').flatMap(({ kind, token }) =>
    kind === 'affix' ? linkedTo(bead, 'en', token) : [],
  );
  const isOfOther = ({ kind, token }: Cue): boolean =>
    // A later 不足, the 不 that renders the prefix of "unfriendly", and a 违反 that the English has too.
    (kind === 'affix' && token > word.end) ||
    (kind === 'plain' && prefixes.includes(token) && (token < word.start - 1 || token > word.end)) ||
    (kind === 'near' && token < word.start - 1 && bead.words.support.zh[token] > MOST_SUPPORT);
  return [all, all - cuesIn(bead, 'zh').filter((cue) => holds(clause, cue.token) && isOfOther(cue)).length];
}

/** "Not easy" is 难. */
const isEquallyNegated = (bead: Bead, pair: TokenPair): boolean =>
  negatorsOfChinese(bead, pair.zh).includes(negatorsRound(bead, 'en', pair.en, 'clause')) &&
  // The 不 of 不包括 is that word's own, whatever else the English clause negates.
  (!/^[不未没无非]$/.test(bead.zh.tokens[pair.zh.start - 1]?.norm ?? '') ||
    cuesIn(bead, 'en').some(
      ({ token, kind }) => kind === 'plain' && token < pair.en.start && token >= pair.en.start - 3,
    ));

/** The opposites that WordNet knows, among words that no list has. */
function antonymsIn({ bead, lexicon }: BeadContext): TokenPair[] {
  const loose = (language: Language): Span[] => {
    const { tokens } = bead[language];
    // "Unsafe" against 安全 is for the rule on negation.
    const negative = cuesIn(bead, language)
      .filter(({ kind }) => kind !== 'faint' && kind !== 'near')
      .map(({ token }) => token);
    return indexesOf({ start: 0, end: tokens.length })
      .filter((at) => !negative.includes(at) && !MANY_SIDED.test(tokens[at].lemma))
      .filter(
        (at) =>
          isContentWord(tokens[at]) &&
          tokens[at].tag !== 'name' &&
          bead.words.support[language][at] < MOST_SUPPORT,
      )
      .map((at) => ({ start: at, end: at + 1 }));
  };
  const chinese = loose('zh');
  return loose('en')
    .flatMap((en) =>
      chinese
        .filter((zh) => isAntonym(lexicon, bead.en.tokens[en.start], bead.zh.tokens[zh.start].norm))
        .map((zh) => ({ en, zh })),
    )
    .filter((pair) => !isRendered(bead, 'en', pair.en, pair.zh) && !isRendered(bead, 'zh', pair.zh, pair.en))
    .filter(
      (pair) =>
        !LISTS.slice(1).some(([words]) =>
          words.mentionsIn(bead, 'en').some(({ start }) => start === pair.en.start),
        ),
    );
}

const swappedOpposites: BeadCheck = (context) => {
  const { bead } = context;
  return twosOf(sharedIn(bead, OPPOSITES.plain))
    .filter(([one, other]) => {
      const votes = one.en.set === other.en.set && Slots.of(bead).votes(one, other);
      return (
        votes && (votes.swapped - 3 * votes.straight > LEAST_VOTES || haveSwappedRoles(bead, one, other))
      );
    })
    .map((two) =>
      swap(
        context,
        two.map((pair) => spansOf(bead, pair)),
      ),
    );
};

const oppositeWords: BeadCheck = (context) => {
  const { bead } = context;
  const listed = LISTS.flatMap(([words, contradict]) =>
    rivalsIn(bead, words).filter((pair) => contradict(bead, pair)),
  );
  // The dollar weakens against the yuan as that strengthens.
  const isRelative = bead.en.tokens.some(({ norm }) => norm === 'against');
  const candidates = [...listed, ...antonymsIn(context)].filter(
    (pair) =>
      isEquallyNegated(bead, pair) &&
      (!isRelative || bead.en.tokens[pair.en.end - 1].norm === 'against' || haveSameDoer(bead, pair)),
  );
  return inOneSlot(bead, candidates).map((pair) => {
    const slots = Slots.of(bead);
    const isListed = listed.some((each) => each === pair);
    const isSure =
      !isFree(context) &&
      (slots.areLinked(pair) || (isListed && (slots.closeness(pair) >= SURE_CLOSENESS || isShort(bead))));
    return { ...contrast(context, pair), isMild: !isSure || undefined };
  });
};

export const opposite: Rule = {
  severity: 'warning',
  summary: message('A word has become its opposite, or “must” has become “may”'),
  kind: 'exact',
  inBead: (context) => [...oppositeWords(context), ...swappedOpposites(context)],
};
