// Words that have no counterpart in their own bead because the translator has put them in another.
import type { Bead } from '../align/bead';
import { translationsOf, type Lexicon } from '../lexicon/lexicon';
import { cosine } from '../lexicon/vectors';
import { obtain, sum } from '../text/collections';
import { isContentWord } from '../text/functionWords';
import { oncePerSentence } from '../text/sentences';
import { overlaps } from '../text/spans';
import { otherLanguage, type Language, type Span, type Token } from '../text/types';
import { DRIFTS, LACKS } from './flags';
import { wholeSide } from './places';
import type { DocumentContext, Place } from './types';

/** The cosine of two words that may translate each other. */
const ALIKE = 0.55;
/** A word with less lexical evidence than this is free to answer to another bead's. */
const MOST_SUPPORT = 0.4;
/** The share of some words that must be found again, and the least number. */
const FOUND = { share: 0.55, count: 2 };
/** The same share for two sentences that have changed places, where each bears the other out. */
const EXCHANGED_SHARE = 0.45;
/** A gap with a lower chance is too common to excuse its neighbour. */
const LIKELY = 0.5;
/** In beads. */
const REACH = 30;
/** With more unmatched sentences the two files are not each other's translation, and the search is not worth making. */
const MOST_UNMATCHED = 200;
/** Typing makes new neighbours without end. */
const MOST_REMEMBERED = 64;

type Found = Record<'count' | 'sought', number>;

function looseWords(bead: Bead, language: Language, within?: Span): Token[] {
  return bead[language].tokens.filter(
    (token, at) =>
      isContentWord(token) &&
      (!bead.isMatch || bead.words.support[language][at] < MOST_SUPPORT) &&
      (!within || overlaps(bead[language].spanOf(at), within)),
  );
}

function areAlike(lexicon: Lexicon, english: Token, chinese: Token): boolean {
  const [a, b] = [lexicon.profiles.english(english).vector, lexicon.profiles.chinese(chinese.norm).vector];
  if (english.norm === chinese.norm || (a && b && cosine(a, b) >= ALIKE)) return true;
  return translationsOf(lexicon, english).some((translation) => chinese.norm.includes(translation));
}

/** It is asked at every keystroke. */
const answers = oncePerSentence(() => new Map<string, Found>());

/** How many of the loose words at a place are among those that are loose on the other side of `host`, or `within` it. */
function foundIn(host: Bead, bead: Bead, place: Place, lexicon: Lexicon, within?: Span): Found {
  const other = otherLanguage(place.language);
  const known = answers(bead[place.language].sentences[0]);
  if (known.size > MOST_REMEMBERED) known.clear();
  return obtain(known, `${bead.key} ${place.start} ${place.end} ${host.key} ${within?.start}`, () => {
    const [sought, spare] = [looseWords(bead, place.language, place), looseWords(host, other, within)];
    const found = sought.filter((word) =>
      spare.some((each) => (other === 'zh' ? areAlike(lexicon, word, each) : areAlike(lexicon, each, word))),
    );
    return { count: found.length, sought: sought.length };
  });
}

const isEnough = ({ count, sought }: Found): boolean => count >= Math.max(FOUND.count, FOUND.share * sought);

function standsIn(host: Bead | undefined, bead: Bead, place: Place, lexicon: Lexicon): boolean {
  if (!host || host[otherLanguage(place.language)].isEmpty) return false;
  return isEnough(foundIn(host, bead, place, lexicon));
}

/** Whether a neighbour has a likely gap on its other side with a word of the same sense. Two such faults seldom come together. */
export function facesGapNextDoor(
  { alignment: { beads }, ledger: { reviews }, lexicon }: DocumentContext,
  at: number,
  place: Place,
): boolean {
  return [at - 1, at + 1].some(
    (next) =>
      next >= 0 &&
      reviews
        .at(next)
        ?.remarks.some(
          (gap) =>
            gap.hasSoftEdges &&
            gap.weight >= LIKELY &&
            gap.place.language !== place.language &&
            foundIn(beads[next], beads[at], place, lexicon, gap.place).count > 0,
        ),
  );
}

/** Whether the words at a place are translated in the bead before or after their own. */
export function isNextDoor(
  { alignment: { beads }, lexicon }: DocumentContext,
  at: number,
  place: Place,
): boolean {
  return [at - 1, at + 1].some((next) => next >= 0 && standsIn(beads.at(next), beads[at], place, lexicon));
}

/**
 * The sentences of the source whose translations stand elsewhere: from the one bead to the other. Each is unmatched, or
 * is paired with a stranger, as two that have changed places are.
 */
export function movedSentences({
  alignment: { beads, documents },
  ledger,
  frontier,
  source,
  target,
  lexicon,
  unitStates,
}: Omit<DocumentContext, 'moves'>): Map<number, number> {
  // A translation in another unit is a fault, but subtitles follow the order of their own language.
  if (unitStates && documents[source].units?.pairing !== 'time') return new Map();
  const flagged = (flag: number): number[] => {
    const found: number[] = [];
    for (let at = 0; at < frontier && found.length <= MOST_UNMATCHED; at++)
      if (ledger.flags[at] & flag) found.push(at);
    return found.length > MOST_UNMATCHED ? [] : found;
  };
  // Where line answers to line, a translation on another line is a fault.
  const drifting = documents[source].outline.layout === 'paired' ? [] : flagged(DRIFTS);
  const lacking = (language: Language): number[] => [...flagged(LACKS[language]), ...drifting];
  /** The words of one bead's source in another's translation, and the other way round. */
  const shared = (from: number, to: number): Found[] => [
    foundIn(beads[to], beads[from], wholeSide(beads[from], source), lexicon),
    foundIn(beads[from], beads[to], wholeSide(beads[to], target), lexicon),
  ];
  const haveChangedPlaces = (a: number, b: number): boolean => {
    if (!(ledger.flags[a] & ledger.flags[b] & DRIFTS)) return false;
    const all = [...shared(a, b), ...shared(b, a)];
    const total = (part: keyof Found): number => sum(all.map((found) => found[part]));
    return all.every(({ count }) => count > 0) && total('count') >= EXCHANGED_SHARE * total('sought');
  };
  const moves = new Map<number, number>();
  let strays = lacking(source);
  for (const from of strays.length ? lacking(target) : []) {
    const to = strays.find(
      (at) =>
        at !== from &&
        Math.abs(at - from) <= REACH &&
        (shared(from, at).every(isEnough) || haveChangedPlaces(from, at)),
    );
    if (to === undefined) continue;
    moves.set(from, to);
    strays = strays.filter((at) => at !== to);
  }
  return moves;
}
