// What speaks for and against each word of a bead having its counterpart: the ground of all the features of meaning.
import type { Bead } from '../../align/bead';
import type { Freedom } from '../../align/evidence/freedom';
import { concreteTopicOf } from '../../lexicon/concrete';
import type { Cosines } from '../../lexicon/cosines';
import type { Lexicon } from '../../lexicon/lexicon';
import type { Profile } from '../../lexicon/profiles';
import { VectorSum } from '../../lexicon/vectors';
import { clamp } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import { bySide, type Language, type Sides, type Token } from '../../text/types';
import type { BeadProfile, SideProfile } from '../profile';

export interface Word {
  readonly at: number;
  readonly token: Token;
  readonly known: Profile;
  readonly isContent: boolean;
  /** Of a noun for a concrete thing. */
  readonly topic: string | undefined;
  /** As `SideProfile` has them. */
  readonly weight: number;
  readonly coverage: number;
  readonly support: number;
  /** From 0 for a firm link to 1 for none. */
  readonly looseness: number;
  /** The log odds that it has lost its counterpart, by its link and by how often that word has one. */
  readonly surprise: number;
  /** From 0 to 1: how far the rest of the document shows that it goes without a counterpart, and that it has one. */
  readonly looseElsewhere: number;
  readonly renderedElsewhere: number;
  readonly clause: Stretch;
  readonly isEnclosed: boolean;
  /** The other side's word at the end of its surest link. */
  partner: Word | undefined;
  confidence: number;
  /** The support of the best other word that is linked to that partner. */
  rival: number;
  /** Its highest cosine with a content word of the other side, and with a loose one. */
  nearest: number;
  nearestLoose: number;
  /** The support of its best other use on this side. */
  elsewhere: number;
}

/** The totals of some words. Those from `covered` on are weighted. */
export class Stretch {
  count = 0;
  letters = 0;
  surprise = 0;
  weight = 0;
  covered = 0;
  supported = 0;
  firm = 0;
  loose = 0;
  near = 0;
  repeated = 0;
  /** Of its loose words. */
  looseElsewhere = 0;
  renderedElsewhere = 0;
  /** The meaning of its content words, and of its loose ones. */
  readonly gist = new VectorSum();
  readonly looseGist = new VectorSum();

  add({
    token,
    known,
    weight,
    coverage,
    support,
    looseness,
    surprise,
    nearest,
    elsewhere,
    looseElsewhere,
    renderedElsewhere,
    isContent,
  }: Word): this {
    this.count++;
    this.letters += token.norm.length;
    this.surprise += surprise;
    this.weight += weight;
    this.covered += weight * coverage;
    this.supported += weight * support;
    this.firm += support > FIRM ? weight : 0;
    this.loose += weight * looseness;
    this.near += weight * nearest;
    this.repeated += weight * elsewhere;
    this.looseElsewhere += weight * looseness * looseElsewhere;
    this.renderedElsewhere += weight * looseness * renderedElsewhere;
    if (!isContent || !known.vector) return this;
    this.gist.add(known.vector, weight);
    if (looseness > 0.2) this.looseGist.add(known.vector, weight * looseness);
    return this;
  }
}

export interface Side {
  readonly language: Language;
  /** Marks are left out. */
  readonly words: readonly Word[];
  readonly clauses: readonly Stretch[];
  readonly whole: Stretch;
}

export type Evidence = Sides<Side>;

/** A link with this much lexical evidence needs no help from its neighbours. */
export const FIRM = 0.5;
/** How often a word that has lost its counterpart is linked all the same. */
const STRAY_LINKS = 0.15;
const SMALL_WORD = 0.4;
/** In beads: with so many others a word's record counts half. */
const TELLING_RECORD = 1.5;

function wordsOf(
  { tokens, weights, coverage, support }: SideProfile,
  bead: Bead,
  language: Language,
  lexicon: Lexicon,
  records: Freedom['records'][Language],
): Word[] {
  const profiles = lexicon.profiles.of(bead[language].sentences, language);
  const words: Word[] = [];
  let [clause, depth] = [new Stretch(), 0];
  tokens.forEach((token, at) => {
    if (token.tag === 'mark') {
      if (endsClause(token) && words.at(-1)?.clause === clause) clause = new Stretch();
      depth = Math.max(0, depth + Number(token.norm === '(') - Number(token.norm === ')'));
      return;
    }
    const isContent = isContentWord(token);
    const looseness = 1 - 0.4 * coverage[at] - 0.6 * Math.min(1, support[at] / FIRM);
    const rate = clamp(profiles[at].linkRate, 0.2, 0.95);
    const odds =
      looseness * Math.log((1 - STRAY_LINKS) / (1 - rate)) + (1 - looseness) * Math.log(STRAY_LINKS / rate);
    // A record counts the word's own bead too.
    const record = records.get(profiles[at].key);
    const others = record ? record.seen - 1 : 0;
    const loose = clamp((record?.loose ?? 0) - Number(support[at] < FIRM), 0, others);
    words.push({
      at,
      token,
      known: profiles[at],
      isContent,
      topic: concreteTopicOf(lexicon, token, language),
      weight: weights[at],
      coverage: coverage[at],
      support: support[at],
      looseness,
      surprise: odds * (isContent ? 1 : SMALL_WORD),
      looseElsewhere: loose / (others + TELLING_RECORD),
      renderedElsewhere: (others - loose) / (others + TELLING_RECORD),
      clause,
      isEnclosed: depth > 0,
      partner: undefined,
      confidence: 0,
      rival: 0,
      nearest: 0,
      nearestLoose: 0,
      elsewhere: 0,
    });
  });
  return words;
}

function readLinks(bead: Bead, words: Sides<readonly Word[]>): void {
  const byToken = bySide((language) => {
    const found = new Array<Word | undefined>(bead[language].tokens.length).fill(undefined);
    for (const word of words[language]) found[word.at] = word;
    return found;
  });
  const offer = (word: Word, partner: Word, confidence: number): void => {
    if (confidence <= word.confidence) return;
    word.partner = partner;
    word.confidence = confidence;
  };
  for (const { en, zh, confidence } of bead.words.links) {
    const [english, chinese] = [byToken.en[en], byToken.zh[zh]];
    if (!english || !chinese) continue;
    offer(english, chinese, confidence);
    offer(chinese, english, confidence);
  }
  for (const side of [words.en, words.zh])
    for (const word of side)
      for (const other of side) {
        if (other === word) continue;
        if (word.partner && other.partner === word.partner) word.rival = Math.max(word.rival, other.support);
        if (other.known.key === word.known.key) word.elsewhere = Math.max(word.elsewhere, other.support);
      }
}

function readNearness({ en, zh }: Sides<readonly Word[]>, cosines: Cosines): void {
  const meet = (word: Word, other: Word, nearness: number): void => {
    if (nearness > word.nearest) word.nearest = nearness;
    const isFree = other.partner === word || other.support < FIRM;
    if (isFree && nearness > word.nearestLoose) word.nearestLoose = nearness;
  };
  cosines.compare(
    en.map(({ known }) => known),
    zh.map(({ known }) => known),
  );
  for (let i = 0; i < en.length; i++)
    for (let j = 0; j < zh.length; j++) {
      if (en[i].isContent !== zh[j].isContent) continue;
      const nearness = cosines.between(i, j);
      meet(en[i], zh[j], nearness);
      meet(zh[j], en[i], nearness);
    }
}

export function evidenceOf(
  bead: Bead,
  profile: BeadProfile,
  lexicon: Lexicon,
  { records }: Pick<Freedom, 'records'>,
): Evidence {
  const words = bySide((language) => wordsOf(profile[language], bead, language, lexicon, records[language]));
  readLinks(bead, words);
  readNearness(words, lexicon.cosines);
  return bySide((language) => {
    const whole = new Stretch();
    for (const word of words[language]) {
      word.clause.add(word);
      whole.add(word);
    }
    return {
      language,
      words: words[language],
      clauses: [...new Set(words[language].map(({ clause }) => clause))],
      whole,
    };
  });
}
