// A name of the English and one of the Chinese that both lack a sure counterpart, and so may be in each other's place.
import type { Bead } from '../../align/bead';
import type { Lexicon } from '../../lexicon/lexicon';
import { renderingsOf } from '../../lexicon/renderings';
import type { SoundMatch } from '../../lexicon/sounds';
import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { indexesOf, runsOf } from '../../text/spans';
import type { Span } from '../../text/types';
import { abbreviatedIn } from '../abbreviations';
import { KNOWN_NAMES, NAMES } from './lists';
import {
  chineseNameAt,
  englishNames,
  isOrdinary,
  isPinyin,
  isTitle,
  wholeChineseName,
  type ChineseName,
} from './properNames';
import { holds, Slots, type TokenPair } from './slots';

/** A character in common gives two names some evidence, so only this much shows that one renders the other. */
const MOST_SUPPORT = 0.8;
/** A list of names, or a title in capitals, has too many to try each with each. */
const MOST_PAIRS = 60;

/** The span is of the words that lack a counterpart. */
export interface EnglishStray extends Span {
  readonly whole: Span;
  /** For each word, the stretches of the Chinese that sound like it. */
  readonly heard: readonly (readonly SoundMatch[])[];
}

export interface ChineseStray extends Span {
  readonly name?: ChineseName;
}

/** What the stray names of one bead share. */
export interface Strays {
  readonly bead: Bead;
  readonly lexicon: Lexicon;
  readonly slots: Slots;
  /** The Chinese, folded. */
  readonly text: string;
  readonly en: readonly EnglishStray[];
  readonly zh: readonly ChineseStray[];
}

export interface StrayPair extends TokenPair {
  readonly en: EnglishStray;
  readonly zh: ChineseStray;
  readonly all: Strays;
}

function englishStrays(bead: Bead, lexicon: Lexicon, text: string): EnglishStray[] {
  const { tokens } = bead.en;
  const abbreviated = /[a-z]{2}/.test(text) ? abbreviatedIn(bead).en : [];
  const isRendered = (at: number): boolean =>
    tokens[at].capitalized &&
    (bead.words.support.en[at] >= MOST_SUPPORT ||
      abbreviated.includes(at) ||
      text.includes(tokens[at].norm) ||
      renderingsOf(lexicon, tokens[at]).some((each) => each.length > 1 && text.includes(each)));
  // An ordinary word may be rendered in many ways, and an acronym may stand for any name.
  const isTelling = (at: number, _: number, words: readonly number[]): boolean =>
    [NAMES, KNOWN_NAMES].some((list) => list.mentionsIn(bead, 'en').some((each) => holds(each, at))) ||
    (!tokens[at].inCapitals &&
      ((tokens[at].tag === 'name' &&
        (words.length > 1 || isTitle(tokens[at - 1]) || isPinyin(lexicon, tokens[at].norm))) ||
        !isOrdinary(lexicon, tokens[at])));
  return englishNames(bead, lexicon).flatMap((whole) => {
    const runs = runsOf(whole.end, (at) => at >= whole.start && !isRendered(at)).map(({ first, last }) =>
      indexesOf({ start: first, end: last + 1 }).filter((at) => tokens[at].capitalized),
    );
    const words = best(runs, ({ length }) => length) ?? [];
    if (!words.some(isTelling)) return [];
    const heard = words.map((at) => lexicon.sounds.find(lexicon.sounds.spell(tokens[at].norm), text));
    return [{ start: words[0], end: Math.max(...words) + 1, whole, heard }];
  });
}

function chineseStrays(bead: Bead, lexicon: Lexicon, english: readonly EnglishStray[]): ChineseStray[] {
  // The given name in "Zhang Jianguo" lends its evidence to all of 王建国.
  const isHalfRendered = (at: number): boolean =>
    bead.zh.tokens[at].norm.length === 3 &&
    english.some(
      ({ whole, start }) =>
        whole.end - whole.start === 2 &&
        isPinyin(lexicon, bead.en.tokens[start].norm, 1) &&
        bead.words.links.some((link) => link.zh === at && holds(whole, link.en)),
    );
  const abbreviated = abbreviatedIn(bead).zh;
  const isLoose = (at: number): boolean =>
    (bead.words.support.zh[at] < MOST_SUPPORT && !abbreviated.includes(at)) || isHalfRendered(at);
  const letters = fold(bead.en.text).replaceAll(' ', '');
  const strays: ChineseStray[] = [];
  bead.zh.tokens.forEach(({ tag, norm }, at) => {
    if (!isLoose(at) || tag === 'mark' || tag === 'verbatim' || at < (strays.at(-1)?.end ?? 0)) return;
    if (/\p{Script=Greek}/u.test(norm) || (/^[a-z]{3,}$/.test(norm) && letters.includes(norm))) return;
    const name = chineseNameAt(bead, lexicon, at);
    if (name || tag === 'name') strays.push({ ...wholeChineseName(bead, lexicon, at, isLoose), name });
  });
  return strays;
}

export function strayPairsIn(bead: Bead, lexicon: Lexicon): StrayPair[] {
  const text = fold(bead.zh.unbroken);
  const english = englishStrays(bead, lexicon, text);
  const strays = { en: english, zh: english.length ? chineseStrays(bead, lexicon, english) : [] };
  const count = strays.en.length * strays.zh.length;
  if (count === 0 || count > MOST_PAIRS) return [];
  const all: Strays = { bead, lexicon, text, slots: Slots.of(bead), ...strays };
  return all.en.flatMap((en) => all.zh.map((zh) => ({ en, zh, all })));
}
