// The lists of words that exclude each other.
import list from '../../../lists/opposites.json';
import parties from '../../../lists/parties.json';
import periods from '../../../lists/periods.json';
import places from '../../../lists/places.json';
import type { Token } from '../../text/types';
import { ContrastList } from './contrastList';

export const NAMES = new ContrastList([...places.sets, ...parties.sets]);

export const PERIODS = new ContrastList(periods.sets);

export const OPPOSITES = {
  plain: new ContrastList(list.sets),
  sides: new ContrastList(list.sides),
  converseVerbs: new ContrastList(list.converseVerbs),
  comparatives: new ContrastList(list.comparatives),
  order: new ContrastList(list.order),
  modals: new ContrastList(list.modals),
};

export function areListedOpposites(en: Token, zh: Token): boolean {
  return [OPPOSITES.plain, OPPOSITES.comparatives].some((words) => words.setsApart(en.lemma, zh.norm));
}
