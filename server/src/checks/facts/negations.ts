// The negations of a bead, and what could answer each.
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
import { cuesIn, isStrong, needsAnswer, type Cue } from './polarity';
import { Slots, type TokenPair } from './slots';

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

const one = (token: number): Span => ({ start: token, end: token + 1 });

/** What the negations of one bead share. */
export class Scene {
  readonly cues: Sides<Cue[]>;

  constructor(
    readonly bead: Bead,
    readonly lexicon: Lexicon,
    readonly rates: NegationRates,
  ) {
    this.cues = bySide((language) => cuesIn(bead, language));
  }

  get slots(): Slots {
    return Slots.of(this.bead);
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
  if (tokens[token].norm === 'free') return Math.max(0, token - 2);
  // The segmenter takes 通过 and 给 for prepositions, though they may be verbs.
  const rendersVerb = (at: number): boolean =>
    language === 'zh' &&
    scene.linksOf('zh', at).some((link) => scene.bead.en.tokens[link.token].tag === 'verb');
  const { end } = clauseAround(tokens, token);
  const following = indexesOf({ start: token + 1, end: Math.min(end, token + 1 + FARTHEST_GOVERNED) });
  // In "nobody in the village knows" the village is not what is negated.
  if (/^no(?:body|ne|thing)$/.test(tokens[token].norm))
    return following.find((at) => tokens[at].tag === 'verb' || tokens[at].tag === 'adjective');
  const isComparative = (at: number): boolean => tokens.at(at + 1)?.norm === 'than';
  return (
    following.find(
      (at) =>
        (isContentWord(tokens[at]) && (tokens[at].tag !== 'adverb' || isComparative(at))) || rendersVerb(at),
    ) ?? following.findLast((at) => isContentWord(tokens[at]))
  );
}

/** Every word that negates. */
export function allNegationsIn(bead: Bead, lexicon: Lexicon, rates: NegationRates): Negation[] {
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
      }),
  );
}

export const ownToken = ({ scene, language }: Negation, at: number): Token => scene.bead[language].tokens[at];
export const otherTokens = ({ scene, language }: Negation): readonly Token[] =>
  scene.bead[otherLanguage(language)].tokens;

export function pairWith({ language, token }: Negation, other: number): TokenPair {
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
