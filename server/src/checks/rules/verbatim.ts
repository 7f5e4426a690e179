import type { Bead } from '../../align/bead';
import { isSamePage } from '../../text/addresses';
import { clamp } from '../../text/collections';
import { message } from '../../text/message';
import { shift } from '../../text/spans';
import type { Language } from '../../text/types';
import { placeOf } from '../places';
import type { BeadRule, Place, Remark } from '../types';

interface Item {
  readonly place: Place;
  readonly text: string;
}

function itemsOf(bead: Bead, language: Language): Item[] {
  return bead[language].tokens.flatMap(({ tag }, at) => {
    if (tag !== 'verbatim') return [];
    const place = placeOf(language, bead[language].spanOf(at));
    return [{ place, text: bead[language].quote(place) }];
  });
}

/** The addresses of the links, each at the words that it is linked from. */
function linksOf(bead: Bead, language: Language): Item[] {
  const passage = bead[language];
  return passage.sentences.flatMap(({ text, markup }, sentence) =>
    markup.flatMap(({ start, link }) => {
      if (!link?.length) return [];
      const words = { start: clamp(start - link.length, 0, text.length), end: Math.min(start, text.length) };
      return [{ place: placeOf(language, shift(words, passage.startOf(sentence))), text: link.target }];
    }),
  );
}

/** Those of each list that nothing in the other answers to. */
function unanswered(
  originals: readonly Item[],
  translated: readonly Item[],
  isSame: (one: string, other: string) => boolean,
): { missing: Item[]; spare: Item[] } {
  const spare = [...translated];
  const missing = originals.filter(({ text }) => {
    const match = spare.findIndex((item) => isSame(text, item.text));
    if (match >= 0) spare.splice(match, 1);
    return match < 0;
  });
  return { missing, spare };
}

const isEqual = (one: string, other: string): boolean => one === other;

/** A bare www address often stands for the site's name, which is translated. */
const isSiteName = ({ text }: Item): boolean => /^www\.[^/]+$/.test(text);

function kindOf({ text }: Item): string {
  return /^[<`%]/.exec(text)?.[0] ?? (/^\$?[{｛]/.test(text) ? '{' : 'address');
}

const BASE = { code: 'verbatim', weight: 1 } as const;

function changed(original: Item, { text, place }: Item): Remark {
  const words = message('{0} should stay as in the source: {1}', text, original.text);
  return { ...BASE, message: words, place, counterpart: original.place };
}

function changedItems(bead: Bead, source: Language, target: Language): Remark[] {
  const { missing, spare } = unanswered(itemsOf(bead, source), itemsOf(bead, target), isEqual);
  const timesIn = (language: Language, { text }: Item): number => bead[language].text.split(text).length - 1;
  const remarks: Remark[] = [];
  for (const item of missing) {
    const isAlike = (other: Item): boolean => kindOf(other) === kindOf(item);
    const index = spare.findIndex(isAlike);
    if (index >= 0) {
      const isCertain = spare.filter(isAlike).length === 1 && missing.filter(isAlike).length === 1;
      const [found] = spare.splice(index, 1);
      const fix = isCertain ? { ...found.place, text: item.text } : undefined;
      remarks.push({ ...changed(item, found), covers: [found.place, item.place], fix });
      // The translation may have it unbroken, where the source has it beside a letter or a digit.
    } else if (timesIn(target, item) < timesIn(source, item) && !isSiteName(item)) {
      const words = message('{0} is missing from the translation.', item.text);
      remarks.push({ ...BASE, message: words, place: item.place, needsWhole: true });
    }
  }
  for (const item of spare)
    if (timesIn(source, item) === 0 && !isSiteName(item))
      remarks.push({ ...BASE, message: message('{0} is not in the source.', item.text), place: item.place });
  return remarks;
}

/** Translators add links and leave them out on purpose, so only one that takes another's place is reported. */
function changedLinks(bead: Bead, source: Language, target: Language): Remark[] {
  const unequal = unanswered(linksOf(bead, source), linksOf(bead, target), isEqual);
  const { missing, spare } = unanswered(unequal.missing, unequal.spare, isSamePage);
  // A wrong address explains nothing that is wrong with the words of the link.
  return spare.slice(0, missing.length).map((link, at) => ({ ...changed(missing[at], link), covers: [] }));
}

export const verbatim: BeadRule = ({ bead, source, target }) => [
  ...changedItems(bead, source, target),
  ...changedLinks(bead, source, target),
];
