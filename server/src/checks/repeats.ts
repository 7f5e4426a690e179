// What the text has just said need not be said again: a noun may become "it" or 它们, and a phrase may be left out.
import type { Bead } from '../align/bead';
import { isContentWord } from '../text/functionWords';
import { bySide, otherLanguage, type Language, type Token } from '../text/types';
import { REACH_BACK, whileTextBeforeStays } from './neighbourhood';
import { wholeSide } from './places';
import type { NeighbourTest, Place } from './types';

const PRONOUN: Record<Language, RegExp> = {
  en: /^(?:it|its|they|them|their|he|him|his|she|her|these|those|ones?)$/,
  zh: /^(?:[它他她]们?|其|[这那]些|[前后]者|两者|二者)$/,
};
/** A pronoun with more lexical evidence than this renders a pronoun. */
const MOST_SUPPORT = 0.4;
/** In content words. */
const LONGEST = 6;

const isNominal = ({ tag }: Token): boolean => /^(?:noun|name|adjective|verbatim)$/.test(tag);

const tokensAt = (bead: Bead, place: Place): Token[] =>
  bead[place.language].tokensIn(place).map((at) => bead[place.language].tokens[at]);

/** Whether the words at a place are mostly of a noun phrase, and the other side has a pronoun that nothing accounts for. */
export function facesPronoun(bead: Bead, place: Place): boolean {
  const other = otherLanguage(place.language);
  const words = tokensAt(bead, place).filter(isContentWord);
  return (
    words.length <= LONGEST &&
    2 * words.filter(isNominal).length > words.length &&
    bead[other].tokens.some(
      ({ norm }, at) => PRONOUN[other].test(norm) && bead.words.support[other][at] < MOST_SUPPORT,
    )
  );
}

function tokensBefore(beads: readonly Bead[], at: number, { language }: Place, reach: number): Token[] {
  return beads.slice(Math.max(0, at - reach), at).flatMap((bead) => bead[language].tokens);
}

/** Whether each such word of a finding has come shortly before it. */
export const hasAntecedent: NeighbourTest = whileTextBeforeStays(
  ({ place }, { alignment: { beads } }, at) => {
    const passage = beads[at][place.language];
    const before = [
      ...tokensBefore(beads, at, place, REACH_BACK),
      ...passage.tokens.slice(0, passage.tokensIn(place)[0]),
    ];
    return tokensAt(beads[at], place)
      .filter(isNominal)
      .every(({ lemma }) => before.some((earlier) => earlier.lemma === lemma));
  },
);

/** Whether half the content words at a place stand elsewhere in its bead, or in the one before. */
function repeatsAround(beads: readonly Bead[], at: number, place: Place): boolean {
  const passage = beads[at][place.language];
  const inside = passage.tokensIn(place);
  const around = [
    ...tokensBefore(beads, at, place, 1),
    ...passage.tokens.filter((_, token) => !inside.includes(token)),
  ];
  const words = tokensAt(beads[at], place).filter(isContentWord);
  const repeated = words.filter(({ lemma }) => around.some((other) => other.lemma === lemma));
  return 2 * repeated.length >= words.length;
}

export const isRestatement: NeighbourTest = whileTextBeforeStays(({ place }, { alignment }, at) =>
  repeatsAround(alignment.beads, at, place),
);

/** Whether the longer side of a bead mostly repeats the bead before, as an item of a list may repeat its lead-in. */
export const restatesLeadIn: NeighbourTest = whileTextBeforeStays((_, { alignment: { beads } }, at) => {
  const { en, zh } = bySide((language) => beads[at][language].tokens.filter(isContentWord).length);
  return en !== zh && repeatsAround(beads, at, wholeSide(beads[at], en > zh ? 'en' : 'zh'));
});
