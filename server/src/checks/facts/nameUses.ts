// Names that are rendered by their sound, for which a document must choose one spelling.
import { hashText, hasHan } from '../../text/characters';
import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { message } from '../../text/message';
import { hull, shift } from '../../text/spans';
import type { Token } from '../../text/types';
import { linkedTo, placeOf } from '../places';
import { findRecurring, type Recurring } from '../recurrences';
import { NAMES } from './lists';
import { isOrdinary } from './properNames';
import { holds } from './slots';
import type { BeadContext, DocumentCheck, NameUse, PlacedObservation } from '../types';

/** In log odds against chance. */
const LEAST_SOUND = 5;
const LEAST_LETTERS = 5;
/** In the training text. The dictionary's sounds were also learned from the likes of "China" and "University". */
const MOST_USES = 60;
const TITLE = /^(?:mrs?|ms|dr|prof)\.?$/;

export function nameUsesIn({ bead, lexicon, source, target }: BeadContext): NameUse[] {
  return bead.en.tokens.flatMap(({ norm, tag, capitalized }, at) => {
    if (tag !== 'name' || !capitalized || norm.length < LEAST_LETTERS) return [];
    // A smith is a trade, but Mr Smith is a name.
    if (!TITLE.test(bead.en.tokens[at - 1]?.norm ?? '') && isOrdinary(lexicon, bead.en.tokens[at])) return [];
    // Two people may share a first name, and each has a spelling of their own.
    const next = bead.en.tokens.at(at + 1);
    if (next?.tag === 'name' || next?.norm === '-') return [];
    // A country has a name for itself and another for its people.
    if (NAMES.mentionsIn(bead, 'en').some((each) => holds(each, at))) return [];
    const linked = linkedTo(bead, 'en', at).filter((token) => hasHan(bead.zh.tokens[token].norm));
    if (linked.length === 0) return [];
    // The segmenter may cut a name into pieces, of which the links can miss the first.
    const before = bead.zh.tokens[linked[0] - 1] as Token | undefined;
    const pieces = before?.norm.length === 1 && hasHan(before.norm) ? [linked[0] - 1, ...linked] : linked;
    const whole = hull(pieces.map((token) => bead.zh.spanOf(token)));
    const chinese = fold(bead.zh.unbroken.slice(whole.start, whole.end));
    const heard = best(lexicon.sounds.find(lexicon.sounds.spell(norm), chinese), ({ score }) => score);
    if (!heard || heard.score < LEAST_SOUND || heard.end - heard.start < 2) return [];
    const words = { en: norm, zh: chinese.slice(heard.start, heard.end) };
    if (
      !lexicon.sounds.isTransliteration(words.zh) ||
      lexicon.profiles.english(bead.en.tokens[at]).count > MOST_USES
    )
      return [];
    const spans = { en: bead.en.spanOf(at), zh: shift(heard, whole.start) };
    return [{ name: words[source], rendering: words[target], original: spans[source], span: spans[target] }];
  });
}

/** One holds the other, as 特朗普 does 特朗; or they are a place and its people, as Italy and Italian. */
function isSameSpelling(a: string, b: string): boolean {
  const stem = (word: string): string => word.replace(/(?:[aeiy]?(?:ans?|ese|is[mt]|s)|[aeiy])$/, '');
  return stem(a).includes(stem(b)) || stem(b).includes(stem(a));
}

interface SecondSpelling extends PlacedObservation {
  readonly rendering: string;
}

const SPELLINGS: Recurring<SecondSpelling> = {
  keysOf: ({ names }) => names.map(({ name }) => hashText(name)),
  judge({ alignment: { beads }, ledger: { reviews }, source, target, spellings }, places, key) {
    const firstUses = new Map<string, { use: NameUse; at: number }>();
    const found: SecondSpelling[] = [];
    for (const at of places)
      for (const use of reviews[at].names) {
        if (hashText(use.name) !== key) continue;
        const first = firstUses.get(use.name);
        if (!first) firstUses.set(use.name, { use, at });
        const elsewhere = spellings?.get(use.name);
        const { rendering } = first?.use ?? elsewhere ?? use;
        if (rendering === use.rendering || isSameSpelling(rendering, use.rendering)) continue;
        if (found.some((earlier) => earlier.rendering === use.rendering)) continue;
        const place = placeOf(target, use.span);
        const here = [beads[at][source].quote(use.original), beads[at][target].quote(place)];
        const words = first
          ? message(
              '“{0}” is “{1}” here, but “{2}” earlier.',
              ...here,
              beads[first.at][target].quote(first.use.span),
            )
          : message(
              '“{0}” is “{1}” here, but “{2}” in {3}.',
              ...here,
              elsewhere?.written ?? '',
              elsewhere?.file ?? '',
            );
        // The files of one folder may be about different people of one name.
        const isMild = !first || undefined;
        found.push({
          remark: { message: words, place, counterpart: use.original, weight: 0.8, needsWhole: true, isMild },
          first: at,
          last: at,
          rendering: use.rendering,
        });
      }
    return found;
  },
};

/** Each spelling once: where the first was the slip, every later use would be flagged. */
export const secondSpellings: DocumentCheck = (context) => {
  const reported = new Set<string>();
  return findRecurring(SPELLINGS, context).filter(
    ({ rendering }) => !reported.has(rendering) && reported.add(rendering),
  );
};
