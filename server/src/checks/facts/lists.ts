// The lists of words that exclude each other.
import knownNames from '../../../lists/knownNames.json';
import list from '../../../lists/opposites.json';
import parties from '../../../lists/parties.json';
import periods from '../../../lists/periods.json';
import places from '../../../lists/places.json';
import type { Bead } from '../../align/bead';
import { overlaps } from '../../text/spans';
import { otherLanguage, type Language, type Span, type Token } from '../../text/types';
import { ContrastList, type Sets } from './contrastList';
import { ListSieve } from './listSieve';

const SIEVE = new ListSieve();

const listOf = (sets: Sets): ContrastList => new ContrastList(sets, SIEVE);

export const NAMES = listOf([...places.sets, ...parties.sets]);

export const KNOWN_NAMES = listOf(knownNames.sets);

export const PERIODS = listOf(periods.sets);

export const OPPOSITES = {
  plain: listOf(list.sets),
  sides: listOf(list.sides),
  converseVerbs: listOf(list.converseVerbs),
  comparatives: listOf(list.comparatives),
  order: listOf(list.order),
  modals: listOf(list.modals),
};

/** Whether some tokens are a listed name that the other side has in any form: a country may be there as its capital. */
export function isHintedName(bead: Bead, language: Language, tokens: Span): boolean {
  return [NAMES, KNOWN_NAMES].some((names) =>
    names
      .mentionsIn(bead, language)
      .some((each) => overlaps(each, tokens) && names.isHinted(each, bead, otherLanguage(language))),
  );
}

export function areListedOpposites(en: Token, zh: Token): boolean {
  return [OPPOSITES.plain, OPPOSITES.comparatives].some((words) => words.setsApart(en.lemma, zh.norm));
}
