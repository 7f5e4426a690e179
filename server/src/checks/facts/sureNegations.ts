// When a negation is surely wrong, in ways that are too rare for its scorer to learn.
import type { Bead } from '../../align/bead';
import type { Lexicon } from '../../lexicon/lexicon';
import { renderingsOf } from '../../lexicon/renderings';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { indexesOf } from '../../text/spans';
import { otherLanguage, type Language, type Span } from '../../text/types';
import { hasBareStem } from './negationSenses';
import {
  FARTHEST_GOVERNED,
  fitOf,
  othersOf,
  otherTokens,
  ownToken,
  strongCount,
  type Negation,
} from './negations';
import { isGlossedAsNot, renderingsOfStem, stemOf } from './negativeWords';
import { cuesIn, isStrong, needsAnswer } from './polarity';
import { holds, isShort, type TokenPair } from './slots';
import { LEAST_NEAR_FIT, RAISING } from './turnsOfSpeech';

const SURE_SUPPORT = 0.6;

/** Whether all that could answer it is two negators that cancel, as in 不得不. The links take those for one. */
function isMetByDouble(negation: Negation): boolean {
  const { scene, language, kind, governed } = negation;
  const isHedged = scene.bead[language].tokens.some(({ norm }) =>
    /^(?:but|without|except|than|who|that|help)$|[才只除]/.test(norm),
  );
  // 未违法 is a double too, of which one half is no negator.
  const negatesWhole = governed !== undefined && /^[违失缺]/.test(ownToken(negation, governed).norm);
  return (
    kind !== 'lexical' &&
    !isHedged &&
    !negatesWhole &&
    strongCount(scene, language) === 1 &&
    scene.cues[language].every(
      (cue) => cue.token === negation.token || (cue.kind === 'faint' && cue.token !== negation.governed),
    ) &&
    strongCount(scene, otherLanguage(language)) === 0 &&
    othersOf(negation, 'double').some((other) => fitOf(negation, other) >= LEAST_NEAR_FIT)
  );
}

/** A ban that is linked to "allowed", or as the one word 严禁吸烟 to "smoking". The scorer takes the link for an answer. */
function isBanUndone(negation: Negation): boolean {
  const { scene, token, governed, counterpart } = negation;
  if (negation.language === 'en')
    return (
      ownToken(negation, token).lemma === 'avoid' &&
      scene.cues.zh.length === 0 &&
      scene
        .linksOf('en', token)
        .some((link) => /^(?:可以?|允许)$/.test(scene.bead.zh.tokens[link.token].norm))
    );
  if (!/^(?:禁止|严禁)/.test(ownToken(negation, token).norm) || scene.cues.en.length > 0) return false;
  return (
    (governed === token && counterpart !== undefined) ||
    scene
      .linksOf('zh', token)
      .some((link) => /^(?:allow|permit)$/.test(scene.bead.en.tokens[link.token].lemma))
  );
}

/** Where no dictionary has the stem's counterpart: "unavailable" is linked to a 可, or 恕不退还 by its 退还 alone. */
function isLinkedByStem(negation: Negation): boolean {
  const { scene, language, token } = negation;
  const { norm } = ownToken(negation, token);
  const support = scene.bead.words.support[language][token];
  return language === 'zh'
    ? support >= SURE_SUPPORT &&
        !scene.lexicon.dictionary.has(norm) &&
        scene.lexicon.profiles.chinese(norm).count === 0
    : /^(?:un|i[nmr]).*[ai]ble$/.test(norm) &&
        support < SURE_SUPPORT / 2 &&
        scene.linksOf('en', token).some((link) => scene.bead.zh.tokens[link.token].norm.startsWith('可'));
}

/** "Unaudited" for 审计, in a short sentence whose other side has nothing negative at all. */
function isBareOfItsAffix(negation: Negation): boolean {
  const { scene, language, kind } = negation;
  return (
    kind === 'affix' &&
    isShort(scene.bead) &&
    scene.cues[language].every((cue) => cue.token === negation.token || cue.kind === 'faint') &&
    scene.cues[otherLanguage(language)].length === 0 &&
    (hasBareStem(negation) || isLinkedByStem(negation))
  );
}

/** "Irresponsible" is linked to 负责, and neither clause has anything else that is negative. */
function isLinkedToItsStem(negation: Negation): boolean {
  const { scene, language, kind, token, counterpart } = negation;
  if (kind !== 'affix' || counterpart === undefined) return false;
  const [own, other] = [ownToken(negation, token).norm, otherTokens(negation)[counterpart].norm];
  const isStem =
    language === 'en'
      ? other.length > 1 && renderingsOfStem(scene.lexicon, stemOf(own)).includes(other)
      : isGlossedAsNot(scene.lexicon, own, other);
  const isAlone = (side: Language, word: number): boolean => {
    const clause = clauseAround(scene.bead[side].tokens, word);
    return scene.cues[side].every(
      (cue) =>
        (side === language && cue.token === token) ||
        !holds(clause, cue.token) ||
        (!needsAnswer(cue.kind) &&
          (cue.token > word ||
            cue.token < word - (cue.kind === 'faint' && side === 'zh' ? 1 : FARTHEST_GOVERNED))),
    );
  };
  // A loose word beside the stem may hold the negation: "driverless" is 自动驾驶.
  const hasLooseNeighbour = otherTokens(negation).some(
    (each, at) =>
      at !== counterpart &&
      Math.abs(at - counterpart) <= 2 &&
      isContentWord(each) &&
      scene.bead.words.support[otherLanguage(language)][at] < SURE_SUPPORT / 2,
  );
  return (
    isStem && !hasLooseNeighbour && isAlone(language, token) && isAlone(otherLanguage(language), counterpart)
  );
}

/** Each with the Chinese that is its very opposite, and that the links take for its counterpart. */
const CONTRARIES = [
  { en: /^free$/, zh: /^[含有]/ },
  { en: /^(?:neither|none|nobody)$/, zh: /^(?:任何|所有|每)/ },
];

/** "Sugar-free" is linked to 含糖, or "neither" to 任何, and the Chinese negates nothing. */
function isLinkedToContrary(negation: Negation): boolean {
  const { scene, language, token } = negation;
  const contrary = CONTRARIES.find(({ en }) => en.test(ownToken(negation, token).norm));
  return (
    contrary !== undefined &&
    isShort(scene.bead) &&
    strongCount(scene, language) === 1 &&
    scene.cues.zh.every(({ kind }) => kind === 'faint') &&
    scene.linksOf(language, token).some((link) => contrary.zh.test(scene.bead.zh.tokens[link.token].norm))
  );
}

/** The part of a sentence on one hand of its "but". */
function contrastedPart({ scene, language, token }: Negation): Span | undefined {
  const { tokens } = scene.bead[language];
  const joint = tokens.findIndex(({ norm }) => /^(?:but|但是?|却|可是|不过)$/.test(norm));
  return joint < 0
    ? undefined
    : token < joint
      ? { start: 0, end: joint }
      : { start: joint, end: tokens.length };
}

/** Each side has one negation, and each is on the hand of "but" that the other side leaves positive. */
export function isMoved(negation: Negation, all: readonly Negation[]): boolean {
  const { bead } = negation.scene;
  const plain = all.filter(({ kind }) => kind === 'plain');
  const [en, zh] = plain;
  if (plain.length !== 2 || negation !== zh || en.language !== 'en' || zh.language !== 'zh') return false;
  const isInOtherPart = (own: Negation, other: Negation): boolean => {
    const { language, token, governed } = own;
    const [part, otherPart] = [contrastedPart(own), contrastedPart(other)];
    if (!part || !otherPart || governed === undefined || RAISING.test(ownToken(own, governed).lemma))
      return false;
    const { tokens } = bead[language];
    // A word that both parts have says nothing of which is which.
    const telling = indexesOf({
      start: token + 1,
      end: Math.min(part.end, clauseAround(tokens, token).end),
    }).filter(
      (at) =>
        isContentWord(tokens[at]) &&
        bead.words.support[language][at] >= SURE_SUPPORT &&
        tokens.filter(({ lemma }) => lemma === tokens[at].lemma).length === 1,
    );
    const partners = telling.flatMap((at) => own.scene.linksOf(language, at));
    return partners.length > 0 && partners.every((partner) => !holds(otherPart, partner.token));
  };
  return isInOtherPart(en, zh) && isInOtherPart(zh, en);
}

export function isSurelyUnanswered(negation: Negation, all: readonly Negation[]): boolean {
  return (
    isMetByDouble(negation) ||
    isBanUndone(negation) ||
    isBareOfItsAffix(negation) ||
    isLinkedToItsStem(negation) ||
    isLinkedToContrary(negation) ||
    isMoved(negation, all)
  );
}

/** The negative word that a "not" negates: the last of "not quite unhurt", "not ill-prepared", "not duty free". */
function negatedNegative(bead: Bead, not: number): { word: number; stem: string } | undefined {
  const { tokens } = bead.en;
  const first = not + 1 + Number(tokens.at(not + 1)?.tag === 'adverb');
  const [word, ...after] = tokens.slice(first, first + 3).map(({ norm }) => norm);
  const isJoined = after[0] === '-';
  if (after[Number(isJoined)] === 'free') return { word: first + 1 + Number(isJoined), stem: word };
  if (isJoined && /^(?:ill|non)$/.test(word)) return { word: first + 2, stem: after[1] };
  const isNegative = cuesIn(bead, 'en').some(
    ({ token, kind }) => token === first && /affix|double/.test(kind),
  );
  return isNegative ? { word: first, stem: stemOf(word) } : undefined;
}

/** "Not impossible" for 不可能: the Chinese has the negative word, and nothing for the "not". */
export function halvedDoubles(bead: Bead, lexicon: Lexicon): TokenPair[] {
  const { tokens } = bead.zh;
  return bead.en.tokens.flatMap(({ norm }, not) => {
    const negative = /^(?:not|n't)$/.test(norm) && negatedNegative(bead, not);
    if (!negative) return [];
    const cues = cuesIn(bead, 'zh').filter(({ kind }) => kind !== 'faint');
    const [stems, wholes] = [
      renderingsOfStem(lexicon, negative.stem),
      renderingsOf(lexicon, bead.en.tokens[negative.word]),
    ];
    return cuesIn(bead, 'zh').flatMap((cue) => {
      const clause = clauseAround(tokens, cue.token);
      const [own, next = ''] = tokens.slice(cue.token, cue.token + 2).map((token) => token.norm);
      const isItself =
        /[不没未无非免]/.test(own) &&
        (wholes.includes(own) ||
          stems.includes(own.slice(1)) ||
          stems.includes(tokens[cue.token - 1]?.norm ?? ''));
      const isAlone = cues.every(({ token }) => token === cue.token || !holds(clause, token));
      if (cue.kind === 'double' || !isAlone || !(isItself || (isStrong(cue, 'zh') && stems.includes(next))))
        return [];
      return [
        {
          en: { start: not, end: negative.word + 1 },
          zh: { start: cue.token, end: cue.token + (isItself ? 1 : 2) },
        },
      ];
    });
  });
}
