// The inputs of the scorer that says whether a negation has gone unanswered.
import { features, ofPart, oneOf } from '../../models/features';
import { mean, sum } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { indexesOf } from '../../text/spans';
import { LANGUAGES, otherLanguage, type Language, type Span, type Token } from '../../text/types';
import {
  areOpposites,
  FARTHEST_GOVERNED,
  fitOf,
  freeStrongCues,
  othersOf,
  otherTokens,
  ownToken,
  pairWith,
  strongCount,
  type Negation,
  type NegationRates,
  type Scene,
} from './negations';
import { hasBareStem, isListedSense, negativityOf, setPhraseLength } from './negationSenses';
import { cueKeys, hasCondition, type Cue } from './polarity';
import { holds } from './slots';

const ownClause = ({ scene, language, token }: Negation): Span =>
  clauseAround(scene.bead[language].tokens, token);

/** How loose the content words of the other side are, within so many tokens before and after the counterpart. */
const looseRound = (before: number, after: number) => (negation: Negation & { at: number }) => {
  const { scene, language, at } = negation;
  const clause = clauseAround(otherTokens(negation), at);
  const run = { start: Math.max(clause.start, at - before), end: Math.min(clause.end, at + 1 + after) };
  return Math.log(1 + sum(looseIn(scene, otherLanguage(language), run)));
};

const supportRound =
  (from: number, to: number) =>
  ({ scene, language, token }: Negation) => {
    const { length } = scene.bead[language].tokens;
    const run = { start: Math.max(0, token + from), end: Math.min(length, token + to) };
    return 1 - mean(looseIn(scene, language, run));
  };

const answerBy = (kind: Cue['kind']) => (negation: Negation) =>
  Math.max(0, ...othersOf(negation, kind).map((other) => fitOf(negation, other)));

/** Whether a cue stands in the clause of the governed word's counterpart, and before that. */
const governsCounterpart = (kind: Cue['kind']) => (negation: Negation) => {
  const { counterpart } = negation;
  if (counterpart === undefined) return false;
  const { start } = clauseAround(otherTokens(negation), counterpart);
  return othersOf(negation, kind).some((other) => other >= start && other <= counterpart);
};

/** The weight of the content words in a run that have no evidence for a counterpart. */
function looseIn({ bead }: Scene, language: Language, run: Span): number[] {
  const { tokens } = bead[language];
  return indexesOf(run)
    .filter((at) => isContentWord(tokens[at]))
    .map((at) => 1 - Math.min(1, 2 * bead.words.support[language][at]));
}

/** From 0 to 1, or undefined for a word that was seldom seen. */
function rateIn(table: NegationRates['answered'], key = ''): number | undefined {
  return Object.hasOwn(table, key) ? (table[key] ?? 0) / 100 : undefined;
}

function answeredRates(negation: Negation): (number | undefined)[] {
  const { scene, language } = negation;
  return cueKeys(scene.bead[language].tokens, negation).map((key) => rateIn(scene.rates.answered, key));
}

/** The most that any word of the other side has of a quality, as far as that word could answer. */
function bestAnswer(negation: Negation, qualityOf: (token: Token, at: number) => number): number {
  return Math.max(
    0,
    ...otherTokens(negation).map((token, at) => {
      const quality = qualityOf(token, at);
      return quality && quality * fitOf(negation, at);
    }),
  );
}

const KINDS = ['plain', 'lexical', 'affix'] as const;
const WORDS = {
  no: /^no/,
  never: /^never$/,
  without: /^without$/,
  mei: /[没未]/,
  wu: /无/,
  fei: /非/,
  alone: /^不$/,
};
const TAGS = ['verb', 'adjective', 'noun'] as const;
const tagIndex = ({ tag }: Token): number => TAGS.findIndex((each) => each === tag);

export const NEGATION_FEATURES = features<Negation>({
  bias: () => 1,
  isChinese: ({ language }) => language === 'zh',
  kind: oneOf(KINDS, ({ kind }) => KINDS.findIndex((each) => each === kind)),
  word: oneOf(Object.keys(WORDS), (negation) => {
    const { norm } = ownToken(negation, negation.token);
    return norm === 'not' ? -1 : Object.values(WORDS).findIndex((word) => word.test(norm));
  }),
  support: ({ scene, language, token }) => scene.bead.words.support[language][token],
  coverage: ({ scene, language, token }) => scene.bead.words.coverage[language][token],
  hasBareStem,
  isListedSense,
  setPhrase: (negation) => Math.max(0, setPhraseLength(negation) - 2) / 2,
  supportBefore: supportRound(-4, 0),
  supportAfter: supportRound(1, 6),
  governed: ofPart(
    (negation: Negation) =>
      negation.governed === undefined ? undefined : { ...negation, at: negation.governed },
    {
      exists: () => 1,
      distance: ({ at, token }) => (at - token) / FARTHEST_GOVERNED,
      tag: oneOf(TAGS, (negation) => tagIndex(ownToken(negation, negation.at))),
      support: ({ scene, language, at }) => scene.bead.words.support[language][at],
      coverage: ({ scene, language, at }) => scene.bead.words.coverage[language][at],
      isCue: ({ scene, language, at, token }) =>
        at !== token && scene.cues[language].some((cue) => cue.token === at),
      hasOpposite: (negation) =>
        negation.kind !== 'affix' &&
        otherTokens(negation).some((_, other) => areOpposites(negation, negation.at, other)),
    },
  ),
  counterpart: ofPart(
    (negation: Negation) =>
      negation.counterpart === undefined ? undefined : { ...negation, at: negation.counterpart },
    {
      exists: () => 1,
      tag: oneOf(TAGS, (negation) => tagIndex(otherTokens(negation)[negation.at])),
      negativity: (negation) => negativityOf(negation, otherTokens(negation)[negation.at]),
      isLinkedToCue: ({ scene, language, token, at, kind }) =>
        kind !== 'affix' && scene.linksOf(language, token).some((link) => link.token === at),
      looseClause: (negation) =>
        mean(
          looseIn(
            negation.scene,
            otherLanguage(negation.language),
            clauseAround(otherTokens(negation), negation.at),
          ),
        ),
      looseBefore: looseRound(3, 0),
      looseAfter: looseRound(0, 3),
      support: ({ scene, language, at }) => scene.bead.words.support[otherLanguage(language)][at],
      governedBy: {
        plain: governsCounterpart('plain'),
        lexical: governsCounterpart('lexical'),
        affix: governsCounterpart('affix'),
        faint: governsCounterpart('faint'),
      },
    },
  ),
  answer: {
    plain: answerBy('plain'),
    lexical: answerBy('lexical'),
    affix: answerBy('affix'),
    faint: answerBy('faint'),
    near: answerBy('near'),
    double: answerBy('double'),
    byMeaning: (negation) =>
      bestAnswer(negation, (token) =>
        isContentWord(token) ? Math.min(1, 2 * negativityOf(negation, token)) : 0,
      ),
    byUse: (negation) =>
      Math.sqrt(bestAnswer(negation, ({ norm }) => rateIn(negation.scene.rates.implied, norm) ?? 0)),
    /** An unlinked word in the right place may say the same in other terms. */
    byLooseWord: (negation) =>
      bestAnswer(negation, (token, at) =>
        Number(
          isContentWord(token) &&
            negation.scene.bead.words.support[otherLanguage(negation.language)][at] < 0.15,
        ),
      ),
    anywhere: (negation) =>
      Math.sqrt(
        Math.max(
          0,
          ...otherTokens(negation).map(({ norm }) => rateIn(negation.scene.rates.implied, norm) ?? 0),
        ),
      ),
    /** One of the other side may stand for several of its own: "not A, B or C". */
    isShared: (negation) =>
      Math.max(
        0,
        ...othersOf(negation, 'plain').map((other) =>
          Math.sqrt(negation.scene.slots.closeness(pairWith(negation, other))),
        ),
      ),
    isFree: (negation) => freeStrongCues(negation) > 0,
  },
  usuallyAnswered: {
    withNext: (negation) => answeredRates(negation).find((rate) => rate !== undefined) ?? 0.5,
    alone: (negation) => answeredRates(negation).at(-1) ?? 0.5,
  },
  surplus: ({ scene, language }) =>
    Math.max(-1, Math.min(1, strongCount(scene, language) - strongCount(scene, otherLanguage(language)))),
  otherHasNone: ({ scene, language }) => strongCount(scene, otherLanguage(language)) === 0,
  clause: {
    loose: (negation) => mean(looseIn(negation.scene, negation.language, ownClause(negation))),
    isShort: (negation) => 1 / (1 + looseIn(negation.scene, negation.language, ownClause(negation)).length),
    repeatsCue: (negation) =>
      negation.scene.cues[negation.language].some(
        ({ token }) =>
          token < negation.token &&
          ownToken(negation, token).norm === ownToken(negation, negation.token).norm,
      ),
    hasAnotherCue: (negation) =>
      negation.scene.cues[negation.language].some(
        ({ token, kind }) =>
          token !== negation.token &&
          kind !== 'faint' &&
          kind !== 'near' &&
          holds(ownClause(negation), token),
      ),
    asks: (negation) =>
      negation.scene.bead[negation.language].tokens.at(ownClause(negation).end)?.norm === '?',
  },
  bead: {
    loose: ({ scene }) =>
      mean(
        LANGUAGES.flatMap((language) =>
          looseIn(scene, language, { start: 0, end: scene.bead[language].tokens.length }),
        ),
      ),
    length: ({ scene }) => Math.log(scene.bead.en.tokens.length) / 4,
    ownCondition: ({ scene, language }) => hasCondition(scene.bead, language),
    otherCondition: ({ scene, language }) => hasCondition(scene.bead, otherLanguage(language)),
    otherAsks: (negation) => otherTokens(negation).some(({ norm }) => norm === '?'),
  },
});
