// All that keeps a translation from delivery: the rule `untranslated` as `check --final` applies it.
import { hasHan } from '../text/characters';
import { functionWord } from '../text/functionWords';
import { message } from '../text/message';
import type { Span, Token } from '../text/types';
import { STANDING } from './flags';
import { excerpt, placeOf, wholeSide } from './places';
import { profileOf, shortfall } from './profile';
import { breaksOff } from './progress';
import { isIn, isProse, standingPassages } from './standing';
import type { DocumentContext, Knowledge, Observation, PlacedObservation } from './types';
import { blankUnits, draftUnits } from './unitGaps';

/** In standard deviations of length. */
const CUT_SHORT = 1.5;
/** A translator's note to self, or the characters that a wrong encoding has lost. */
const REMINDER = /\b(?:TODO|TBD|FIXME|X{3,})\b|\?{4,}|[[【(（]待(?:翻?[译譯]|查|定|[补補])[\]】)）]/g;
const PINYIN = /^(?:(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])[aeiouv]{1,3}(?:ng?)?'?){2,}$/;

/** Translations that stop in mid-sentence. Lists and captions often drop their full stops, and are whole. */
function brokenOff(context: DocumentContext): PlacedObservation[] {
  const { alignment, source, target, ledger, frontier, halfTyped, lexicon, statistics } = context;
  return alignment.beads.slice(0, frontier).flatMap((bead, at) => {
    if (!breaksOff(bead, source) || ledger.flags[at] & STANDING || /[:：;；]$/.test(bead[target].text))
      return [];
    const isHabit =
      bead[target].sentences[0].block !== 'paragraph' ||
      (at > 0 && breaksOff(alignment.beads[at - 1], source));
    const isShort = shortfall(profileOf(bead, lexicon, statistics), target) > CUT_SHORT;
    if (!isShort && (at !== halfTyped || isHabit)) return [];
    const place = wholeSide(bead, target);
    const words = message('“{0}” breaks off before the end of its sentence.', excerpt(bead, place));
    return [{ remark: { message: words, place, weight: 1 }, first: at, last: at }];
  });
}

const isKnownWord = ({ lemma, norm }: Token, { lexicon }: Knowledge): boolean =>
  Boolean(functionWord(norm)) || lexicon.dictionary.translate(lemma, norm, 1).length > 0;

/** Reminders, and pinyin that was never turned into characters, unless the source has them too. */
function leftovers(context: DocumentContext): PlacedObservation[] {
  const { alignment, source, target, frontier } = context;
  return alignment.beads.slice(0, frontier).flatMap((bead, at) => {
    const text = bead[target].unbroken;
    const reminders = [...text.matchAll(REMINDER)].map(({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    }));
    const pinyin = bead[target].tokens.flatMap((token, index): Span[] => {
      if (target !== 'zh' || !PINYIN.test(token.norm) || token.capitalized || isKnownWord(token, context))
        return [];
      const span = bead[target].spanOf(index);
      // A reading that is given on purpose stands in brackets or between spaces.
      return hasHan(text.charAt(span.start - 1)) ? [span] : [];
    });
    return [...reminders, ...pinyin].flatMap((span) => {
      const found = bead[target].quote(span);
      if (bead[source].text.toLowerCase().includes(found.toLowerCase())) return [];
      const words = message('“{0}” seems to be left over from the draft.', found);
      return [
        {
          remark: { message: words, place: placeOf(target, span), weight: 1 },
          first: at,
          last: at,
        },
      ];
    });
  });
}

export function restToDo({
  alignment: { beads, firsts },
  source,
  frontier,
  progress,
}: DocumentContext): PlacedObservation[] {
  if (frontier === beads.length) return [];
  const remaining = firsts[source][beads.length] - firsts[source][frontier];
  const percent = Math.floor(100 * progress);
  const words =
    remaining === 1
      ? message('This last sentence is not yet translated ({0}% done).', percent)
      : message('Not yet translated from here on: {0} sentences ({1}% done).', remaining, percent);
  const remark: Observation = {
    message: words,
    place: wholeSide(beads[frontier], source),
    weight: 1,
    isMild: true,
  };
  return [{ remark, first: frontier, last: frontier }];
}

export function unfinished(context: DocumentContext): PlacedObservation[] {
  const { source } = context;
  // Here a heading of ordinary words counts as prose too.
  const counts = (tokens: readonly Token[]): boolean =>
    isProse(tokens, source) || tokens.every((token) => !isIn(source, token) || isKnownWord(token, context));
  return [
    ...standingPassages(context, counts),
    ...brokenOff(context),
    ...leftovers(context),
    ...blankUnits(context, true),
    ...draftUnits(context),
    ...restToDo(context),
  ];
}
