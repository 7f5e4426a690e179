// The lists of words that exclude each other.
import knownNames from '../../../lists/knownNames.json';
import list from '../../../lists/opposites.json';
import parties from '../../../lists/parties.json';
import periods from '../../../lists/periods.json';
import places from '../../../lists/places.json';
import type { Bead } from '../../align/bead';
import { overlaps } from '../../text/spans';
import { otherLanguage, type Language, type Span, type Token } from '../../text/types';
import { ContrastList } from './contrastList';

export const NAMES = new ContrastList([...places.sets, ...parties.sets]);

export const KNOWN_NAMES = new ContrastList(knownNames.sets);

export const PERIODS = new ContrastList(periods.sets);

export const OPPOSITES = {
  plain: new ContrastList(list.sets),
  sides: new ContrastList(list.sides),
  converseVerbs: new ContrastList(list.converseVerbs),
  comparatives: new ContrastList(list.comparatives),
  order: new ContrastList(list.order),
  modals: new ContrastList(list.modals),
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
