// Finds one word of a set in another's place.
import type { Bead } from '../../align/bead';
import { best } from '../../text/collections';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import type { BeadContext, Observation } from '../types';
import { isSameMember, type ContrastList, type Mention } from './contrastList';
import { difference } from './difference';
import { holds, isRendered, isShort, Slots, type TokenPair } from './slots';

/** In shared neighbours. */
const LEAST_CLOSENESS = 0.6;
const NO_SUPPORT = 0.05;

export function spansOf(bead: Bead, pair: TokenPair): Sides<Span> {
  return bySide((language) => bead[language].spanOf(pair[language].start, pair[language].end - 1));
}

/** In a short sentence, two words with no evidence for any counterpart can only be meant for each other. */
function isLeftOver(bead: Bead, pair: TokenPair): boolean {
  return (
    isShort(bead) &&
    LANGUAGES.every((language) => bead.words.support[language][pair[language].start] < NO_SUPPORT)
  );
}

/** The pairs that stand in each other's place, the closest first, and no word in two. */
export function inOneSlot<Pair extends TokenPair>(
  bead: Bead,
  candidates: readonly Pair[],
  least = LEAST_CLOSENESS,
): Pair[] {
  if (candidates.length === 0) return [];
  const slots = Slots.of(bead);
  // 饭后 is linked to the "meals" of "before meals".
  const reach = ({ en, zh }: Pair): TokenPair =>
    'isAffix' in zh ? { en: { start: en.start - 1, end: en.end + 1 }, zh } : { en, zh };
  const fits = new Map(
    candidates.map((pair) => [
      pair,
      slots.closeness(pair) + (slots.areLinked(reach(pair)) || isLeftOver(bead, pair) ? least : 0),
    ]),
  );
  const chosen: Pair[] = [];
  for (let open = candidates; ;) {
    const pair = best(open, (each) => fits.get(each) ?? 0);
    if (!pair || (fits.get(pair) ?? 0) < least) return chosen;
    chosen.push(pair);
    open = open.filter((each) =>
      LANGUAGES.every((language) => each[language].start !== pair[language].start),
    );
  }
}

/** Members of one set, of which each is on one side alone. */
export function rivalsIn(bead: Bead, list: ContrastList): Sides<Mention>[] {
  const english = list.mentionsIn(bead, 'en');
  const mentions = { en: english, zh: english.length ? list.mentionsIn(bead, 'zh') : [] };
  const isStray = (language: Language, pair: Sides<Mention>): boolean => {
    const other = otherLanguage(language);
    const [own, rival] = [pair[language], pair[other]];
    const readings = mentions[language].filter(({ start }) => start === own.start);
    return (
      !mentions[other].some((each) => readings.some((reading) => isSameMember(reading, each))) &&
      !list.isHinted(own, bead, other, rival) &&
      (own.isAffix ? !isRendered(bead, other, rival, own) : !isRendered(bead, language, own, rival))
    );
  };
  // The sentence may have the word rightly elsewhere, but less often.
  const isSpare = (language: Language, pair: Sides<Mention>): boolean => {
    if (!bead.words.links.some((link) => holds(pair.en, link.en) && holds(pair.zh, link.zh))) return false;
    const uses = bySide((side) => mentions[side].filter((each) => isSameMember(each, pair[language])).length);
    const answered = uses[otherLanguage(language)];
    return answered > 0 && uses[language] > answered;
  };
  return mentions.en
    .flatMap((en) =>
      mentions.zh.filter((zh) => zh.set === en.set && zh.member !== en.member).map((zh) => ({ en, zh })),
    )
    .filter((pair) =>
      isStray('en', pair)
        ? isStray('zh', pair) || isSpare('zh', pair)
        : isSpare('en', pair) && isStray('zh', pair),
    );
}

/** The members that each side names just once. */
export function sharedIn(bead: Bead, list: ContrastList): Sides<Mention>[] {
  const english = list.mentionsIn(bead, 'en');
  if (english.length < 2) return [];
  const chinese = list.mentionsIn(bead, 'zh');
  return english.flatMap((en) => {
    const [own, others] = [english, chinese].map((side) => side.filter((each) => isSameMember(each, en)));
    return own.length === 1 && others.length === 1 ? [{ en, zh: others[0] }] : [];
  });
}

export function contrast(context: BeadContext, pair: TokenPair): Observation {
  return { ...difference(context, spansOf(context.bead, pair)), needsWhole: true };
}

export function contrastsIn(context: BeadContext, list: ContrastList): Observation[] {
  return inOneSlot(context.bead, rivalsIn(context.bead, list)).map((pair) => contrast(context, pair));
}
