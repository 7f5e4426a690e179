// When a negation needs no answer: what is known of that, but is too rare for its scorer to learn.
import type { Bead } from '../../align/bead';
import type { Lexicon } from '../../lexicon/lexicon';
import { renderingsOf } from '../../lexicon/renderings';
import { fold } from '../../text/fold';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { otherLanguage, type Token } from '../../text/types';
import {
  allNegationsIn,
  areOpposites,
  fitOf,
  freeStrongCues,
  othersOf,
  otherTokens,
  ownToken,
  pairWith,
  strongCount,
  type Negation,
  type NegationRates,
} from './negations';
import { areListedOpposites } from './lists';
import { isFalseAffix, renderingsOfStem, stemOf } from './negativeWords';
import { isRhetorical, isStrong, isTurnedByCondition, needsAnswer } from './polarity';
import { holds, isShort } from './slots';

export const LEAST_NEAR_FIT = 0.55;
/** In tokens: how far after an item the "or" of its list may stand. */
const LIST_TAIL = 6;
export const RAISING = /^(?:think|believe|expect|suppose|seem|want)$/;

const asks = (tokens: readonly Token[]): boolean => tokens.some(({ norm }) => norm === '?');

/** A question may be asked with a negation or without, and may stand for one. */
function isOfQuestion(negation: Negation): boolean {
  const { scene, language, token } = negation;
  const { tokens } = scene.bead[language];
  if (asks(tokens) !== asks(otherTokens(negation))) return true;
  return language === 'zh'
    ? isRhetorical(scene.bead)
    : asks(tokens) && token - clauseAround(tokens, token).start <= 1;
}

/** 还没走进 is "before she walked in", and 不工作 is in "keeps them from working". */
function isInPreposition(negation: Negation): boolean {
  const { token, counterpart } = negation;
  const { tokens } = negation.scene.bead[negation.language];
  // In 未…前 the clause may be as long as it likes.
  const reach = tokens[clauseAround(tokens, token).end - 1].norm.endsWith('前') ? Infinity : 5;
  // In 还没…就 the "before" may stand anywhere.
  const isSoon =
    /还没|尚未|还未/.test((tokens[token - 1]?.norm ?? '') + tokens[token].norm) &&
    tokens.slice(token).some(({ norm }) => /^[就便]/.test(norm));
  const before = isSoon
    ? otherTokens(negation)
    : otherTokens(negation).slice(Math.max(0, (counterpart ?? 0) - reach), counterpart);
  const isNotYet = /[没未]/.test(ownToken(negation, token).norm);
  return (
    (isNotYet && before.some(({ norm }) => /^(?:before|until|prior)$/.test(norm))) ||
    (counterpart !== undefined && before.at(-1)?.norm === 'from')
  );
}

/** Turns of English that Chinese puts with one negation: "too small to see" is 太小，看不见. */
const NEGATIVE_TURN =
  /\b(?:protect|safeguard|shield|guard|save|keep|kept)\w* [^,;.]* from \w+ing\b|\btoo [^,;.]{1,40} to \b|\brather [^,;.]{1,40} than\b|\bprefer\w* [^,;.]{1,40} to\b|\bnothing but\b|\bbetter than to\b/;

/** Among several negations, the turn answers those whose counterpart is in its clause. */
function isNegativeTurn({ scene, language, counterpart }: Negation): boolean {
  if (language === 'en') return false;
  const { tokens } = scene.bead.en;
  const hasTurn = (words: readonly Token[]): boolean =>
    NEGATIVE_TURN.test(words.map(({ norm }) => norm).join(' '));
  if (strongCount(scene, 'zh') === 1) return hasTurn(tokens);
  const clause = counterpart === undefined ? undefined : clauseAround(tokens, counterpart);
  return clause !== undefined && hasTurn(tokens.slice(clause.start, clause.end));
}

/** 如果不付款就… is "pay, or …", with no condition. */
function isAlternative({ scene: { bead }, language, token }: Negation): boolean {
  if (language === 'en') return false;
  const before = bead.zh.tokens.slice(clauseAround(bead.zh.tokens, token).start, token);
  const has = (words: RegExp): boolean => bead.en.tokens.some(({ norm }) => words.test(norm));
  return (
    before.some(({ norm }) => /^(?:如果|若|要是)$/.test(norm)) &&
    has(/^(?:or|otherwise)$/) &&
    !has(/^(?:if|when|where|whenever|once|should|case|event|provided|who)$/)
  );
}

/** Chinese may negate after the verb: 绕不过, 走了没多远. */
function isAnsweredAfterVerb(negation: Negation): boolean {
  const { language, counterpart } = negation;
  if (language === 'zh' || counterpart === undefined) return false;
  const [verb, ...after] = otherTokens(negation)
    .slice(counterpart, counterpart + 4)
    .map(({ norm }) => norm);
  return verb.length === 1 && /^(?:不过|了?没多[久远])/.test(after.join(''));
}

/** "Fail to" negates; a thing that merely fails has broken down. */
function isBreakdown(negation: Negation): boolean {
  const { scene, language, token } = negation;
  return (
    ownToken(negation, token).lemma === 'fail' &&
    !scene.bead[language].tokens.slice(token + 1, token + 3).some(({ norm }) => norm === 'to')
  );
}

function isTurnedRound(negation: Negation): boolean {
  return (
    negation.language === 'en' && freeStrongCues(negation) === 0 && isTurnedByCondition(negation.scene.bead)
  );
}

/** "I don't think he will" is 我想他不会. */
function isRaised(negation: Negation): boolean {
  const { governed } = negation;
  return (
    governed !== undefined &&
    RAISING.test(ownToken(negation, governed).lemma) &&
    (freeStrongCues(negation) > 0 || otherTokens(negation).some(({ norm }) => norm === '不如'))
  );
}

/** A capital in mid-sentence makes "No" the name of a setting. */
function isLabel(negation: Negation): boolean {
  const { capitalized, inCapitals } = ownToken(negation, negation.token);
  return (
    capitalized && !inCapitals && negation.token > 0 && ownToken(negation, negation.token - 1).tag !== 'mark'
  );
}

/** The word that it negates translates the stem of `english`: 正确 that of "inaccurate". */
function isNegatedStem(negation: Negation, english: Token): boolean {
  const { scene, token, governed = token } = negation;
  const { norm } = ownToken(negation, governed);
  return [
    ...renderingsOfStem(scene.lexicon, stemOf(english.norm)),
    ...renderingsOf(scene.lexicon, english),
  ].some((each) => each.endsWith(norm));
}

/** The scorer doubts a prefix, since most that look like one are none. */
function isAnsweredByPrefix(negation: Negation): boolean {
  const others = otherTokens(negation);
  const rendersNext = (other: number): boolean =>
    negation.scene.linksOf(negation.language, negation.token + 1).some(({ token }) => token === other);
  return othersOf(negation, 'affix').some((other) =>
    /^un(?!der|i|til|less)|^non/.test(others[other].norm)
      ? fitOf(negation, other) >= LEAST_NEAR_FIT || rendersNext(other)
      : other === negation.counterpart &&
        negation.language === 'zh' &&
        isNegatedStem(negation, others[other]),
  );
}

/** "Hardly" is linked to the 几乎 of 几乎不, and answers the 不 as well. */
function isAnsweredNearly(negation: Negation): boolean {
  const { scene, language, token, counterpart } = negation;
  return othersOf(negation, 'near').some((other) => {
    if (fitOf(negation, other) >= LEAST_NEAR_FIT) return true;
    const isInPlace =
      isShort(scene.bead) ||
      (counterpart === undefined
        ? scene.slots.closeness(pairWith(negation, other)) >= LEAST_NEAR_FIT
        : Math.abs(counterpart - other) <= 2);
    return isInPlace && !scene.rendersCue(otherLanguage(language), other, token);
  });
}

/** "Not loose" is 紧. */
function isAnsweredByOpposite(negation: Negation): boolean {
  const { governed, counterpart } = negation;
  if (governed === undefined || counterpart === undefined) return false;
  return otherTokens(negation)
    .slice(counterpart, counterpart + 4)
    .some((_, offset) => areOpposites(negation, governed, counterpart + offset));
}

/** English negates a list once, where Chinese says the negator again before each item. */
function isRepeatedInList(negation: Negation): boolean {
  const { scene, language, token, counterpart = 0 } = negation;
  if (language === 'en' || strongCount(scene, 'en') === 0) return false;
  if (!scene.cues.zh.some((cue) => cue.token < token && isStrong(cue, 'zh'))) return false;
  if (scene.bead.zh.tokens[token - 1]?.norm === '、') return true;
  const negator = scene.cues.en.findLast((cue) => cue.kind === 'plain' && cue.token < counterpart);
  if (!negator) return false;
  const has = (word: RegExp, end: number): boolean =>
    otherTokens(negation)
      .slice(negator.token, end)
      .some(({ norm }) => word.test(norm));
  return has(/^(?:n?or|etc\.?)$/, counterpart + LIST_TAIL) && !has(/^(?:but|[.;])$/, counterpart);
}

/** English negates the noun in "no file was found", and Chinese the verb. */
function isOnVerb(negation: Negation): boolean {
  const { scene, token, counterpart } = negation;
  const { norm } = ownToken(negation, token);
  if (negation.language === 'zh') {
    const { tokens } = scene.bead.en;
    const isOfNobody = (at: number): boolean =>
      /^no(?:thing|body|ne| one)\b/.test(`${tokens[at].norm} ${tokens.at(at + 1)?.norm ?? ''}`);
    return scene.cues.en.some(
      (cue) =>
        isOfNobody(cue.token) &&
        !scene.rendersCue('en', cue.token, token) &&
        holds(clauseAround(tokens, cue.token), counterpart ?? -1),
    );
  }
  if (norm === 'neither') return freeStrongCues(negation) > 0;
  if (norm !== 'no' || counterpart === undefined) return false;
  const clause = clauseAround(otherTokens(negation), counterpart);
  return scene.cues.zh.some(
    (cue) => isStrong(cue, 'zh') && holds(clause, cue.token) && !scene.rendersCue('zh', cue.token, token),
  );
}

/** "Sugar-free" is 不含糖. */
function isAnsweredBySuffix(negation: Negation): boolean {
  const { counterpart } = negation;
  return othersOf(negation, 'lexical').some(
    (other) => otherTokens(negation)[other].norm === 'free' && other - 2 === counterpart,
  );
}

/** Two negations cancel: "cannot … without" is 离不开 or 一…就, and "never … unattended" is 必须有人看管. */
function isCancelled(negation: Negation): boolean {
  const { scene, language } = negation;
  const { tokens } = scene.bead.en;
  const cues = scene.cues.en.filter(({ kind }) => needsAnswer(kind));
  if (language === 'zh' || cues.length !== 2) return false;
  const [first, second] = cues;
  if (
    first.kind !== 'plain' ||
    !holds(clauseAround(tokens, first.token), second.token) ||
    strongCount(scene, 'zh') > 0
  )
    return false;
  return (
    tokens[second.token].norm === 'without' ||
    scene.bead.zh.tokens.some(({ norm }) => /^(?:必须|务必|一定)$/.test(norm))
  );
}

/** 不同, 不止 and "or not" need no answer, but are one where they are linked to a negation. */
function isAnsweredByIdle(negation: Negation): boolean {
  const { scene, language, token, counterpart } = negation;
  const linked = scene.linksOf(language, token).map((link) => link.token);
  return othersOf(negation, 'faint').some(
    (other) =>
      (other === counterpart || linked.includes(other)) &&
      /^[不没未无禁].|^not$/.test(otherTokens(negation)[other].norm),
  );
}

/** "Disabled" against 开启 is for the rule on opposites. */
function isListedOpposite(negation: Negation): boolean {
  const own = ownToken(negation, negation.token);
  return negation.language === 'en' && otherTokens(negation).some((other) => areListedOpposites(own, other));
}

/** 非经许可不得 is "requires permission". */
function isRequirement({ scene: { bead, cues }, language }: Negation): boolean {
  return (
    language === 'zh' &&
    cues.en.every(({ kind }) => kind !== 'plain') &&
    /[非未]经.*不[得能可]/.test(fold(bead.zh.text)) &&
    bead.en.tokens.some(({ lemma }) => /^(?:require|need|must|only|subject)$/.test(lemma))
  );
}

/** The dictionary gives the one word for the other, negation and all: 无辜 for "innocent". */
function isRenderedWhole(negation: Negation): boolean {
  const { scene, language, token } = negation;
  const own = ownToken(negation, token);
  const others = otherTokens(negation);
  return language === 'en'
    ? isFalseAffix(scene.lexicon, own) ||
        others.some(
          ({ norm }) =>
            norm.length > 1 &&
            renderingsOf(scene.lexicon, own).includes(norm) &&
            !renderingsOfStem(scene.lexicon, stemOf(own.norm)).includes(norm),
        )
    : others.some((other) => isContentWord(other) && renderingsOf(scene.lexicon, other).includes(own.norm));
}

/** "The least useful" is 最无用. */
function isAnsweredByLess(negation: Negation): boolean {
  return /^le(?:ss|ast)$/.test(otherTokens(negation)[(negation.counterpart ?? 0) - 1]?.norm ?? '');
}

const EXCUSES = [
  isRepeatedInList,
  isOnVerb,
  isRequirement,
  isOfQuestion,
  isInPreposition,
  isNegativeTurn,
  isAlternative,
  isAnsweredAfterVerb,
  isBreakdown,
  isTurnedRound,
  isRaised,
  isLabel,
  isCancelled,
  isAnsweredByIdle,
  isAnsweredByPrefix,
  isAnsweredBySuffix,
  isAnsweredNearly,
  isAnsweredByOpposite,
];
const EXCUSES_OF_AFFIX = [
  isAnsweredByLess,
  isAlternative,
  isAnsweredByIdle,
  isNegativeTurn,
  isRenderedWhole,
  isListedOpposite,
  isInPreposition,
  isCancelled,
  isAnsweredNearly,
];

/** Those that need an answer. */
export function negationsIn(bead: Bead, lexicon: Lexicon, rates: NegationRates): Negation[] {
  return allNegationsIn(bead, lexicon, rates).filter(
    (negation) =>
      !(negation.kind === 'affix' ? EXCUSES_OF_AFFIX : EXCUSES).some((excuse) => excuse(negation)),
  );
}
