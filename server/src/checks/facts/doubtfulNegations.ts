// When a negation that seems unanswered may be answered after all, in ways that the links do not show.
import { fold } from '../../text/fold';
import { clauseAround } from '../../text/marks';
import { LANGUAGES, otherLanguage } from '../../text/types';
import type { BeadContext } from '../types';
import { hasBareStem } from './negationSenses';
import { freeStrongCues, otherTokens, ownToken, strongCount, type Negation } from './negations';
import { isStrong } from './polarity';
import { isShort } from './slots';

const LEAST_SUPPORT = 0.25;
/** In uses in the training text. */
const RARE = 3;
/** In English tokens. */
const LONG = 25;
const SLOGAN = 4;

/** Whether the word that it negates has a sure counterpart, with nothing negative before or beside it. */
export function isPinned(negation: Negation): boolean {
  const { scene, language, kind, token, governed = 0, counterpart } = negation;
  if (kind === 'affix') return hasBareStem(negation);
  if (counterpart === undefined || scene.bead.words.support[language][governed] < LEAST_SUPPORT) return false;
  const others = otherTokens(negation);
  const { start } = clauseAround(others, counterpart);
  const isNegated = scene.cues[otherLanguage(language)].some(
    (cue) => cue.token >= start && cue.token <= counterpart + 1 && /^(?:plain|lexical|near)$/.test(cue.kind),
  );
  // 不 and 未 negate no noun, so the verb is one that the links have missed. But 稳定 may be "stability".
  const isOfNoun =
    ownToken(negation, governed).tag !== 'adjective' &&
    /^(?:noun|name)$/.test(others[counterpart].tag) &&
    /^(?:不|未|非|免)$/.test(ownToken(negation, token).norm);
  return !isNegated && !isOfNoun;
}

/** 不大 may be "small" and 未清 "open"; the "not" of "but the code does not" stands for a whole predicate. */
function mayBeReworded(negation: Negation): boolean {
  const { scene, language, kind, governed, counterpart } = negation;
  if (governed === undefined) return true;
  // An idiom such as 一穷二白 can hold a negation with no negator in it.
  if (
    language === 'en' &&
    counterpart !== undefined &&
    scene.lexicon.dictionary.isIdiom(otherTokens(negation)[counterpart].norm)
  )
    return true;
  const isOfQuality = language === 'zh' && ownToken(negation, governed).tag === 'adjective';
  return (kind === 'affix' || isOfQuality) && !isPinned(negation);
}

/** In a long sentence the links can miss an answer: 不受…的限制 has its verb at the far end. The other side negates as often. */
function mayBeAnsweredAfar({ scene, language }: Negation): boolean {
  const { tokens } = scene.bead.en;
  const prefixed = scene.cues.en.filter(
    ({ kind, token }) => kind === 'affix' && /^(?:un|non)/.test(tokens[token].norm),
  ).length;
  const own = strongCount(scene, language) + (language === 'en' ? prefixed : 0);
  return tokens.length > LONG && strongCount(scene, otherLanguage(language)) >= own;
}

/** Each side negates once, and the links have not joined the two: "doesn't speak it well" is 说得不太好. */
function mayBeAnsweredBeside(negation: Negation): boolean {
  const { scene, language } = negation;
  return (
    LANGUAGES.every((side) => strongCount(scene, side) === 1) &&
    isStrong(negation, language) &&
    (freeStrongCues(negation) === 1 ||
      scene.bead.en.tokens.some(({ norm }) => norm === 'yet' || norm === 'nor')) &&
    !scene.cues.en.some(({ kind }) => kind === 'affix' || kind === 'double')
  );
}

/** A verb such as "fail" or 拒绝 may be left to the sense: "over a bribe" is 因拒绝行贿, and "slow to" is 未能及时. */
function mayBeImplied(negation: Negation): boolean {
  const { scene, language, kind, token } = negation;
  if (scene.bead[language].tokens.at(token + 1)?.norm === '及时') return !isShort(scene.bead);
  const isBan = /^(?:禁止|严禁|prohibit|forbid)/.test(ownToken(negation, token).lemma);
  return kind === 'lexical' && !isBan && !isShort(scene.bead) && !isPinned(negation);
}

/** Chinese puts the name of a scheme in quotes, and its English name may be worded quite otherwise. */
function isInName({ scene: { bead }, language, token }: Negation): boolean {
  const mark = bead.zh.tokens.slice(0, token).findLast(({ norm }) => /^[“”]$/.test(norm));
  return (
    language === 'zh' &&
    mark?.norm === '“' &&
    bead.en.tokens.every(({ norm }) => !/^[“”]$/.test(norm)) &&
    bead.en.tokens.some(
      (each, at, all) => at > 0 && each.capitalized && all[at + 1]?.capitalized && all[at + 2]?.capitalized,
    )
  );
}

const FAILURE = /^(?:errors?|invalid|illegal|malformed|broken|bad|mismatch\w*|disallow\w*)$/;

/** "Write error" is 无法写入, and "malformed" 格式不正确, unless the Chinese has its own word for the failure. */
function mayBeFailure({ scene: { bead }, language }: Negation): boolean {
  return (
    language === 'zh' &&
    bead.en.tokens.some(({ norm }) => FAILURE.test(norm)) &&
    !bead.zh.tokens.some(({ norm }) => /错|失败|无效|非法|损坏/.test(norm))
  );
}

/** "Not enough" is 太少, and "cannot go beyond the last" is 已到最后. */
function mayBeLimit({ scene: { bead }, language }: Negation): boolean {
  const [en, zh] = [bead.en.text.toLowerCase(), fold(bead.zh.text)];
  return (
    language === 'en' &&
    ((/\bnot enough\b/.test(en) && /[太过][少小短低]/.test(zh)) ||
      (/\b(?:before|beyond|past) (?:the )?(?:first|last)\b/.test(en) && /已.{0,3}(?:第一|最)/.test(zh)))
  );
}

/** A slogan such as "No distractions" or "Fuss-free" is turned into what there is instead. */
function isSlogan(negation: Negation): boolean {
  const { scene, language, token } = negation;
  const { tokens } = scene.bead[language];
  const { start, end } = clauseAround(tokens, token);
  const isBare = tokens.slice(start, end).every(({ tag }) => tag !== 'verb' && tag !== 'auxiliary');
  return /^(?:no|free)$/.test(tokens[token].norm) && isBare && end - start <= SLOGAN && !isPinned(negation);
}

const DOUBTS = [
  mayBeReworded,
  mayBeAnsweredAfar,
  mayBeAnsweredBeside,
  mayBeImplied,
  isInName,
  mayBeFailure,
  mayBeLimit,
  isSlogan,
];

export const mayBeAnswered = (negation: Negation): boolean => DOUBTS.some((doubt) => doubt(negation));

/** What a document could use as a term: a negative word, as 未结 for "open", or a negator with a rare word, as 毫无章法. */
export function mayBeTerm(negation: Negation): boolean {
  const { language, kind, governed, scene } = negation;
  return (
    language === 'zh' &&
    governed !== undefined &&
    (kind === 'affix' || scene.lexicon.profiles.chinese(ownToken(negation, governed).norm).count < RARE)
  );
}

/** The negator and what it negates both come again and again with one word of the English. */
export function isTermOfDocument({ lexicon, statistics }: BeadContext, negation: Negation): boolean {
  const { token, governed = token } = negation;
  const partners = [token, governed].map((at) => statistics.recurring.get(ownToken(negation, at).norm));
  return (
    mayBeTerm(negation) &&
    otherTokens(negation).some((other) =>
      partners.every((each) => each?.has(lexicon.profiles.english(other).key)),
    )
  );
}
