// Two words, one of each side, that stand in one place and may mean different things.
import type { Bead } from '../../align/bead';
import { isAntonym } from '../../lexicon/antonyms';
import type { Lexicon } from '../../lexicon/lexicon';
import { cosine } from '../../lexicon/vectors';
import { features, ofEachSide, ofPart } from '../../models/features';
import { hasHan } from '../../text/characters';
import { bySide, type Sides } from '../../text/types';
import { Slots } from '../facts/slots';
import { logOdds, type Weighed } from './chances';
import { FIRM, type Word } from './evidence';
import { logCount } from './scene';
import { OWN, SIDES } from './wordFeatures';

interface Suspect {
  readonly word: Word;
  readonly wrong: number;
  readonly missing: number;
  /** The looseness of the content words on either hand. */
  readonly beside: number;
}

export interface Substitute extends Sides<Suspect> {
  readonly scene: Weighed;
  /** About the number of neighbours that the two share. */
  readonly closeness: number;
  readonly conceptSimilarity: number;
  readonly isOpposite: boolean;
}

const LEAST_CHANCE = 0.02;
const MOST_SUSPECTS = 2;
const MOST_SUPPORT = 0.3;

/** Two nouns for things that only their place has linked. They are much alike, so each alone looks sound. */
export const isThingForThing = ({ topic, partner, support }: Word): boolean =>
  topic !== undefined && partner?.topic !== undefined && Math.max(support, partner.support) < MOST_SUPPORT;

function suspectsIn({ own, wrong, missing }: Weighed): Suspect[] {
  const content = own.words.filter(({ isContent }) => isContent);
  return own.words
    .flatMap((word, at): Suspect[] => {
      const isOwnScript = hasHan(word.token.norm) === (own.language === 'zh') && !/\d/.test(word.token.norm);
      const isSuspect = wrong[at] >= LEAST_CHANCE || isThingForThing(word);
      if (!isSuspect || !word.isContent || word.support >= FIRM || !isOwnScript) return [];
      const place = content.indexOf(word);
      const beside = (content[place - 1]?.looseness ?? 0) + (content[place + 1]?.looseness ?? 0);
      return [{ word, wrong: wrong[at], missing: missing[at], beside }];
    })
    .sort((a, b) => b.wrong - a.wrong)
    .filter(({ word }, rank) => rank < MOST_SUSPECTS || isThingForThing(word));
}

export function substitutesIn(bead: Bead, scenes: Sides<Weighed>, lexicon: Lexicon): Substitute[] {
  const suspects = bySide((language) => suspectsIn(scenes[language]));
  if (suspects.en.length === 0 || suspects.zh.length === 0) return [];
  const slots = Slots.of(bead);
  return suspects.en.flatMap((en) =>
    suspects.zh.map((zh) => ({
      en,
      zh,
      scene: scenes.en,
      closeness: slots.closeness({
        en: { start: en.word.at, end: en.word.at + 1 },
        zh: { start: zh.word.at, end: zh.word.at + 1 },
      }),
      conceptSimilarity: lexicon.classes.conceptSimilarity(en.word.token.lemma, zh.word.token.norm),
      isOpposite: isAntonym(lexicon, en.word.token, zh.word.token.norm),
    })),
  );
}

function nearnessOf({ en, zh }: Substitute): number {
  return en.word.known.vector && zh.word.known.vector
    ? cosine(en.word.known.vector, zh.word.known.vector)
    : 0;
}

export const SUBSTITUTE_FEATURES = features<Substitute>({
  side: ofEachSide<Suspect>({
    wrong: ({ wrong }) => logOdds(wrong),
    missing: ({ missing }) => logOdds(missing),
    beside: ({ beside }) => beside,
    own: ofPart<Suspect, Word>(({ word }) => word, OWN),
  }),
  closeness: ({ closeness }) => logCount(2 * closeness),
  linked: ({ en, zh }) => (en.word.partner === zh.word ? en.word.confidence : 0),
  sameTag: ({ en, zh }) => en.word.token.tag === zh.word.token.tag,
  bothConcrete: ({ en, zh }) => en.word.topic !== undefined && zh.word.topic !== undefined,
  sameTopic: ({ en, zh }) => en.word.topic !== undefined && en.word.topic === zh.word.topic,
  nearness: (pair) => 3 * nearnessOf(pair),
  conceptSimilarity: ({ conceptSimilarity }) => Math.sqrt(conceptSimilarity),
  isOpposite: ({ isOpposite }) => isOpposite,
  bead: ofPart<Substitute, Weighed>(({ scene }) => scene, SIDES),
});
