import { locate, unitOfBead } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import { isSamePage } from '../../text/addresses';
import { twosOf } from '../../text/collections';
import { message } from '../../text/message';
import { bySide, type Language, type Sides } from '../../text/types';
import { changedAccelerator } from '../facts/accessKeys';
import { flawedUnits } from '../facts/flawedUnits';
import { changedCodes, holdsInWholeUnit } from '../facts/inlineCodes';
import { inlineTagsOf, itemsOf, linksOf, misplacedTag, type Item } from '../facts/keptItems';
import { Slots, tokensOf } from '../facts/slots';
import { excerpt } from '../places';
import type { BeadCheck, NeighbourTest, Observation, Rule } from '../types';

/** The branches of a plural, of which each language has its own. */
const PLURAL_BRANCH = /^(?:zero|one|two|few|many|=\d+)\{$/;

const isWebAddress = ({ kind, text }: Item): boolean => kind === 'link' || /^https?:/.test(text);

/** A bare www address often stands for the site's name, which is translated. */
const isSiteName = ({ text }: Item): boolean => /^www\.[^/]+$/.test(text);

const KEY_NAME = /^<(?:Enter|Return|Space|Tab|Esc|Del|Backspace)>$/i;

/** A word in angle brackets that nothing closes may be a label, and no tag: <file> for <文件>, or a key. */
function isLabel({ kind, text }: Item, ownSide: string, otherSide: string): boolean {
  if (kind !== 'tag' || ownSide.includes(text.replace('<', '</'))) return false;
  return KEY_NAME.test(text) || (/^<[\w-]{4,}>$/.test(text) && /<\p{Script=Han}[^<>]*>/u.test(otherSide));
}

const familyOf = ({ kind }: Item): string => (kind === 'choice' ? 'template' : kind);

/** Pairs the equal ones, and then the addresses of a page and its translation. */
function pairOff(
  originals: readonly Item[],
  translated: readonly Item[],
): { pairs: [Item, Item][]; missing: Item[]; spare: Item[] } {
  const [missing, spare] = [new Set(originals), new Set(translated)];
  const pairs: [Item, Item][] = [];
  const tests = [
    (a: Item, b: Item): boolean => a.key === b.key,
    (a: Item, b: Item): boolean => isWebAddress(a) && isWebAddress(b) && isSamePage(a.key, b.key),
  ];
  for (const isSame of tests)
    for (const original of missing) {
      const match = [...spare].find((item) => isSame(original, item));
      if (match && missing.delete(original) && spare.delete(match)) pairs.push([original, match]);
    }
  return { pairs, missing: [...missing], spare: [...spare] };
}

function changed(original: Item, { text, place }: Item): Observation {
  const words = message('{0} should stay as in the source: {1}', text, original.text);
  return { weight: 1, message: words, place, counterpart: original.place };
}

/** Whether a side has the item's words, though not as such an item: beside a letter, or without the marks of code. */
function isSpeltOut(bead: Bead, language: Language, { kind, text, key }: Item, times = 1): boolean {
  if (kind === 'code')
    return bead[language].text.toLowerCase().includes(key.toLowerCase().replace(/\(\)$/, ''));
  return bead[language].text.split(text).length > times;
}

/** Placeholders that take their arguments in turn, and have been moved without being numbered. */
function reordered(missing: readonly Item[], spare: readonly Item[]): Observation[] {
  const written = (items: readonly Item[]): string =>
    items
      .map(({ text }) => text)
      .sort()
      .join();
  if (
    missing.length < 2 ||
    ![...missing, ...spare].every((item) => item.isPositional) ||
    written(missing) !== written(spare)
  )
    return [];
  const order = (items: readonly Item[]): string => items.map(({ text }) => text).join(' ');
  const words = message(
    'The source has {0} in that order; the translation has {1}. Number them, as in %2$s.',
    order(missing),
    order(spare),
  );
  return [
    { weight: 1, message: words, place: spare[0].place, counterpart: missing[0].place, needsWhole: true },
  ];
}

const changedItems: BeadCheck = ({ bead, source, target }) => {
  const items = bySide((language) => itemsOf(bead, language).filter(({ key }) => !PLURAL_BRANCH.test(key)));
  const left = pairOff(items[source], items[target]);
  const hasChoice = (language: Language): boolean => items[language].some(({ kind }) => kind === 'choice');
  // A name may be said once and then as "it", or the other way round; but tags and arguments in turn are counted.
  const isRepeat = (item: Item, language: Language): boolean =>
    item.kind === 'branch'
      ? !hasChoice(language)
      : item.kind !== 'tag' && items[language].some(({ key }) => key === item.key);
  const missing = left.missing.filter((item) => !isRepeat(item, target));
  const spare = left.spare.filter((item) => missing.length > 0 || !isRepeat(item, source));
  const moved = reordered(missing, spare);
  if (moved.length) return moved;
  const timesIn = (item: Item): number => items[source].filter(({ text }) => text === item.text).length;
  const lost = missing.filter((item) => !isSpeltOut(bead, target, item, timesIn(item)));
  const added = spare.filter((item) => (item.kind === 'code' ? !isSpeltOut(bead, source, item) : true));
  const remarks = lost.flatMap((item): Observation[] => {
    const isAlike = (other: Item): boolean => familyOf(other) === familyOf(item);
    const index = added.findIndex(isAlike);
    if (index < 0) {
      const words = message('{0} is missing from the translation.', item.text);
      return isSiteName(item) || isLabel(item, bead[source].text, bead[target].text)
        ? []
        : [{ weight: 1, message: words, place: item.place, needsWhole: true }];
    }
    const isCertain =
      added.filter(isAlike).length === 1 && lost.filter(isAlike).length === 1 && !/<.*>`$/.test(item.text);
    const [found] = added.splice(index, 1);
    const fix = isCertain ? { ...found.place, text: item.text } : undefined;
    return [{ ...changed(item, found), covers: [found.place, item.place], fix }];
  });
  for (const item of added)
    if (
      !isRepeat(item, source) &&
      !isSpeltOut(bead, source, item) &&
      !isSiteName(item) &&
      !isLabel(item, bead[target].text, bead[source].text)
    )
      remarks.push({
        weight: 1,
        message: message('{0} is not in the source.', item.text),
        place: item.place,
        // A translator names the code again where the source says "it", or nothing.
        isMild: item.kind === 'code' || undefined,
      });
  const misplaced = remarks.length === 0 && !misplacedTag(items[source]) && misplacedTag(items[target]);
  if (!misplaced) return remarks;
  return [
    {
      weight: 1,
      message: message('{0} is out of order.', misplaced.text),
      place: misplaced.place,
      needsWhole: true,
    },
  ];
};

/** Two links whose addresses are each on the other's words. */
function swappedLinks(bead: Bead, source: Language, pairs: readonly [Item, Item][]): Observation[] {
  const areLinked = (original: Item, found: Item): boolean => {
    const places: Sides<Item> = source === 'en' ? { en: original, zh: found } : { en: found, zh: original };
    return Slots.of(bead).areLinked(bySide((language) => tokensOf(bead, language, places[language].place)));
  };
  return twosOf(pairs.slice(0, MOST_LINKS)).flatMap(([[a, foundA], [b, foundB]]) => {
    if (
      a.key === b.key ||
      !areLinked(a, foundB) ||
      !areLinked(b, foundA) ||
      areLinked(a, foundA) ||
      areLinked(b, foundB)
    )
      return [];
    const [original, found] = foundA.place.start < foundB.place.start ? [b, foundA] : [a, foundB];
    return [{ ...changed(original, found), covers: [] }];
  });
}

/** More make a list of links, which is not worth comparing two by two. */
const MOST_LINKS = 8;

/** Translators add links on purpose, so an added one passes. A wrong address explains nothing about a link's words. */
const changedLinks: BeadCheck = ({ bead, source, target }) => {
  const links = linksOf(bead, target);
  const { pairs, missing, spare } = pairOff(linksOf(bead, source), links);
  const remarks = missing.flatMap((link, at): Observation[] => {
    if (at < spare.length) return [{ ...changed(link, spare[at]), covers: [] }];
    if (links.some(({ key }) => key === link.key)) return [];
    const words = message(
      'The link from “{0}” to {1} is missing from the translation.',
      excerpt(bead, link.place),
      link.text,
    );
    return [{ weight: 0.8, message: words, place: link.place, needsWhole: true, covers: [] }];
  });
  return [...remarks, ...swappedLinks(bead, source, pairs)];
};

/** Emphasis, breaks and the "st" of 1st are each language's own, and may go as long as both their ends do. */
const MEANINGFUL_TAG = /^(?:kbd|code|samp|var|mark|del|ins)$/;

const lostInlineTags: BeadCheck = ({ bead, source, target }) => {
  const originals = inlineTagsOf(bead, source);
  const translated = originals.length ? inlineTagsOf(bead, target) : [];
  const count = (tags: readonly Item[], key: string): number => tags.filter((tag) => tag.key === key).length;
  const lost = originals.findLast(({ key }) => {
    const mate = key.startsWith('/') ? key.slice(1) : `/${key}`;
    const isHalved =
      count(originals, key) === count(originals, mate) && count(translated, key) < count(translated, mate);
    return isHalved || (MEANINGFUL_TAG.test(key) && count(translated, key) === 0);
  });
  return lost
    ? [
        {
          weight: 1,
          message: message('{0} is missing from the translation.', lost.text),
          place: lost.place,
          needsWhole: true,
          lostTag: lost.key,
        },
      ]
    : [];
};

/** In UTF-16 units. */
const LONGEST_TAGS = 500;

/** A tag before the first word is no part of its sentence. */
const isNotOpenedBefore: NeighbourTest = ({ lostTag }, { alignment, target }, bead) => {
  if (!lostTag) return true;
  const { start } = locate(alignment, bead, target);
  const before = alignment.documents[target].text.slice(Math.max(0, start - LONGEST_TAGS), start);
  return !new RegExp(`<${lostTag}\\b[^<>]*>(?:<[^<>]*>|\\s)*$`).test(before);
};

export const verbatim: Rule = {
  severity: 'warning',
  summary: message('An address, placeholder or tag has changed'),
  kind: 'exact',
  inBead: (context) =>
    [changedItems, changedLinks, lostInlineTags, changedCodes, changedAccelerator].flatMap((check) =>
      check(context),
    ),
  inDocument: flawedUnits,
  // “One file” may stand for “%d file”.
  isSoftened: ({ place }, { alignment, source, target }, bead) =>
    place.language === source && unitOfBead(alignment, bead, target)?.isOfOne === true,
  holds: (...asked) => holdsInWholeUnit(...asked) && isNotOpenedBefore(...asked),
  readsFile: true,
};
