// The negations of a bead that need an answer, and what could answer each.
import type { Bead } from '../../align/bead';
import { isAntonym } from '../../lexicon/antonyms';
import type { Lexicon } from '../../lexicon/lexicon';
import { best } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { indexesOf } from '../../text/spans';
import {
  bySide,
  LANGUAGES,
  otherLanguage,
  type Language,
  type Sides,
  type Span,
  type Token,
} from '../../text/types';
import { areListedOpposites } from './lists';
import { cuesIn, isRhetorical, isStrong, isTurnedByCondition, needsAnswer, type Cue } from './polarity';
import { holds, Slots, type TokenPair } from './slots';

/** A word that negates, seen with its bead. */
export interface Negation extends Cue {
  readonly language: Language;
  /** The word that it negates: itself, for an affix. */
  readonly governed?: number;
  /** The word of the other side that is linked to that one. */
  readonly counterpart?: number;
  readonly scene: Scene;
}

/** In percent, as counted in parallel text. */
export interface NegationRates {
  /** How often the other side negates where a sentence's only negation is this one; by `cueKeys`. */
  readonly answered: Readonly<Partial<Record<string, number>>>;
  /** How often the other side negates where a sentence has this word and no negation. */
  readonly implied: Readonly<Partial<Record<string, number>>>;
}

/** In tokens. */
export const FARTHEST_GOVERNED = 5;
const LEAST_NEAR_FIT = 0.55;
const SURE_SUPPORT = 0.6;
const RAISING = /^(?:think|believe|expect|suppose|seem|want)$/;

const one = (token: number): Span => ({ start: token, end: token + 1 });

/** What the negations of one bead share. */
export class Scene {
  readonly cues: Sides<Cue[]>;
  private places: Slots | undefined;

  constructor(
    readonly bead: Bead,
    readonly lexicon: Lexicon,
    readonly rates: NegationRates,
  ) {
    this.cues = bySide((language) => cuesIn(bead, language));
  }

  get slots(): Slots {
    return (this.places ??= new Slots(this.bead));
  }

  /** Whether a word is linked to a cue of the other side, other than `except`. */
  rendersCue(language: Language, word: number, except: number): boolean {
    const cues = this.cues[otherLanguage(language)];
    return this.linksOf(language, word).some(
      ({ token }) => token !== except && cues.some((cue) => cue.token === token),
    );
  }

  linksOf(language: Language, token: number): { token: number; confidence: number }[] {
    return this.bead.words.links
      .filter((link) => link[language] === token)
      .map((link) => ({ token: link[otherLanguage(language)], confidence: link.confidence }));
  }
}

function governedBy({ token, kind }: Cue, scene: Scene, language: Language): number | undefined {
  // 严禁吸烟 may be cut as one word.
  if (
    kind === 'affix' ||
    (kind === 'lexical' && language === 'zh' && scene.bead.zh.tokens[token].norm.length > 2)
  )
    return token;
  const { tokens } = scene.bead[language];
  // The segmenter takes 通过 and 给 for prepositions, though they may be verbs.
  const rendersVerb = (at: number): boolean =>
    language === 'zh' &&
    scene.linksOf('zh', at).some((link) => scene.bead.en.tokens[link.token].tag === 'verb');
  const { end } = clauseAround(tokens, token);
  const following = indexesOf({ start: token + 1, end: Math.min(end, token + 1 + FARTHEST_GOVERNED) });
  // In "nobody in the village knows" the village is not what is negated.
  if (/^no(?:body|ne|thing)$/.test(tokens[token].norm))
    return following.find((at) => tokens[at].tag === 'verb' || tokens[at].tag === 'adjective');
  return following.find(
    (at) => (isContentWord(tokens[at]) && tokens[at].tag !== 'adverb') || rendersVerb(at),
  );
}

/** All that would need an answer. */
export function negationsIn(bead: Bead, lexicon: Lexicon, rates: NegationRates): Negation[] {
  const scene = new Scene(bead, lexicon, rates);
  return LANGUAGES.flatMap((language) =>
    scene.cues[language]
      .filter(({ kind }) => needsAnswer(kind))
      .map((cue) => {
        const governed = governedBy(cue, scene, language);
        const links = governed === undefined ? [] : scene.linksOf(language, governed);
        const others = bead[otherLanguage(language)].tokens;
        const counterpart = best(
          links,
          (link) => link.confidence + Number(isContentWord(others[link.token])),
        );
        return { ...cue, language, governed, counterpart: counterpart?.token, scene };
      })
      .filter((negation) => !isExcused(negation)),
  );
}

export const ownToken = ({ scene, language }: Negation, at: number): Token => scene.bead[language].tokens[at];
export const otherTokens = ({ scene, language }: Negation): readonly Token[] =>
  scene.bead[otherLanguage(language)].tokens;

function pairWith({ language, token }: Negation, other: number): TokenPair {
  return language === 'en' ? { en: one(token), zh: one(other) } : { en: one(other), zh: one(token) };
}

/** How well a word of the other side could answer: it must be in the right place, and not render something else. */
export function fitOf(negation: Negation, other: number): number {
  const { scene, language, token, governed, counterpart } = negation;
  const otherSide = otherLanguage(language);
  const partners = scene.linksOf(otherSide, other).map((link) => link.token);
  // 免 renders the "free" of "not duty free", and so cannot render the "not".
  const rendersAnotherCue = scene.rendersCue(otherSide, other, token);
  if (partners.includes(token) || (other === counterpart && !rendersAnotherCue)) return 1;
  const isTaken = rendersAnotherCue || (partners.length > 0 && !partners.includes(governed ?? token));
  const freedom = isTaken ? 1 - Math.min(1, 1.3 * scene.bead.words.support[otherSide][other]) : 1;
  return freedom * (0.3 + 0.7 * Math.min(1, scene.slots.closeness(pairWith(negation, other))));
}

export const othersOf = ({ scene, language }: Negation, kind: Cue['kind']): number[] =>
  scene.cues[otherLanguage(language)].filter((cue) => cue.kind === kind).map(({ token }) => token);

export function areOpposites(negation: Negation, own: number, other: number): boolean {
  const { en, zh } =
    negation.language === 'en'
      ? { en: ownToken(negation, own), zh: otherTokens(negation)[other] }
      : { en: otherTokens(negation)[other], zh: ownToken(negation, own) };
  return isAntonym(negation.scene.lexicon, en, zh.norm) || areListedOpposites(en, zh);
}

export const strongCount = ({ cues }: Scene, language: Language): number =>
  cues[language].filter((cue) => isStrong(cue, language)).length;

/** The other side's strong cues that are not another's, by a link. */
export function freeStrongCues({ scene, language, token }: Negation): number {
  const other = otherLanguage(language);
  return scene.cues[other].filter((cue) => isStrong(cue, other) && !scene.rendersCue(other, cue.token, token))
    .length;
}

/** "Hardly" is linked to the 几乎 of 几乎不, and answers the 不 as well. */
function isNearAnswer(negation: Negation, other: number): boolean {
  const { scene, language, token, counterpart } = negation;
  if (fitOf(negation, other) >= LEAST_NEAR_FIT) return true;
  const isInPlace =
    counterpart === undefined
      ? scene.slots.closeness(pairWith(negation, other)) >= LEAST_NEAR_FIT
      : Math.abs(counterpart - other) <= 2;
  return isInPlace && !scene.rendersCue(otherLanguage(language), other, token);
}

/** The scorer doubts a prefix, since most that look like one are none. */
const isPlainlyNegative = ({ norm }: Token): boolean => /^un(?!der|i|til|less)|^non/.test(norm);

/** Turns of speech that need no negation on the other side. They are too rare for the scorer to learn. */
function isExcused(negation: Negation): boolean {
  const { scene, language, kind, governed, counterpart } = negation;
  if (kind === 'affix') return false;
  const [asks, otherAsks] = [language, otherLanguage(language)].map((side) =>
    scene.bead[side].tokens.some(({ norm }) => norm === '?'),
  );
  // A question may be asked with a negation or without, and may stand for one.
  if (asks !== otherAsks || (language === 'zh' && isRhetorical(scene.bead))) return true;
  // 还没走进 is "before she walked in".
  if (
    /[没未]/.test(ownToken(negation, negation.token).norm) &&
    otherTokens(negation)
      .slice(Math.max(0, (counterpart ?? 0) - 5), counterpart)
      .some(({ norm }) => /^(?:before|until)$/.test(norm))
  )
    return true;
  if (language === 'en' && freeStrongCues(negation) === 0 && isTurnedByCondition(scene.bead)) return true;
  // "I don't think he will" is 我想他不会.
  if (
    governed !== undefined &&
    RAISING.test(ownToken(negation, governed).lemma) &&
    freeStrongCues(negation) > 0
  )
    return true;
  // "Keeps them from working".
  if (counterpart !== undefined && otherTokens(negation)[counterpart - 1]?.norm === 'from') return true;
  // A capital in mid-sentence makes "No" the name of a setting.
  if (
    negation.token > 0 &&
    ownToken(negation, negation.token).capitalized &&
    ownToken(negation, negation.token - 1).tag !== 'mark' &&
    !ownToken(negation, negation.token).inCapitals
  )
    return true;
  // "Don't you feel better?"
  if (
    asks &&
    language === 'en' &&
    negation.token - clauseAround(scene.bead.en.tokens, negation.token).start <= 1
  )
    return true;
  if (
    othersOf(negation, 'affix').some(
      (other) => isPlainlyNegative(otherTokens(negation)[other]) && fitOf(negation, other) >= LEAST_NEAR_FIT,
    )
  )
    return true;
  if (othersOf(negation, 'near').some((other) => isNearAnswer(negation, other))) return true;
  // "Not loose" is 紧.
  const opposed =
    counterpart === undefined ? [] : [counterpart, counterpart + 1, counterpart + 2, counterpart + 3];
  return (
    governed !== undefined &&
    opposed.some((other) => other < otherTokens(negation).length && areOpposites(negation, governed, other))
  );
}

/** Whether all that could answer it is two negators that cancel, as in 不得不. The links take those for one. */
function isMetByDouble(negation: Negation): boolean {
  const { scene, language, kind } = negation;
  const isHedged = scene.bead[language].tokens.some(({ norm }) =>
    /^(?:but|without|except|than|who|that|help)$|[才只除]/.test(norm),
  );
  return (
    kind !== 'lexical' &&
    !isHedged &&
    strongCount(scene, language) === 1 &&
    scene.cues[language].every(
      (cue) => cue.token === negation.token || (cue.kind === 'faint' && cue.token !== negation.governed),
    ) &&
    strongCount(scene, otherLanguage(language)) === 0 &&
    othersOf(negation, 'double').some((other) => fitOf(negation, other) >= LEAST_NEAR_FIT)
  );
}

/** 严禁吸烟 as one word, whose link to "smoking" the scorer takes for an answer. */
function isBanInOneWord(negation: Negation): boolean {
  const { scene, language, kind, token, governed, counterpart } = negation;
  return (
    language === 'zh' &&
    kind === 'lexical' &&
    governed === token &&
    counterpart !== undefined &&
    scene.cues.en.length === 0
  );
}

/** Each side has one negation, and each is in the clause that the other side leaves positive. */
function isMoved(negation: Negation, all: readonly Negation[]): boolean {
  const { bead } = negation.scene;
  const plain = all.filter(({ kind }) => kind === 'plain');
  const isInOtherClause = (own: Negation, other: Negation): boolean =>
    own.governed !== undefined &&
    own.counterpart !== undefined &&
    bead.words.support[own.language][own.governed] >= SURE_SUPPORT &&
    !RAISING.test(ownToken(own, own.governed).lemma) &&
    !holds(clauseAround(otherTokens(own), own.counterpart), other.token);
  const [en, zh] = plain;
  const isContrast = bead.en.tokens.some(({ norm }) => norm === 'but');
  return (
    isContrast &&
    plain.length === 2 &&
    negation === zh &&
    en.language === 'en' &&
    zh.language === 'zh' &&
    isInOtherClause(en, zh) &&
    isInOtherClause(zh, en)
  );
}

/** Faults that are too rare for the scorer to learn. */
export function isSurelyUnanswered(negation: Negation, all: readonly Negation[]): boolean {
  return isMetByDouble(negation) || isBanInOneWord(negation) || isMoved(negation, all);
}
