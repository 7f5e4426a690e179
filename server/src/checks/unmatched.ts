// What omission and addition share: they are one finding seen from the two sides.
import { sigmoid } from '../models/network';
import { collapse } from '../text/characters';
import { message, type Message } from '../text/message';
import { oncePerSentence } from '../text/sentences';
import { runsOf } from '../text/spans';
import { bySide, otherLanguage, type Language } from '../text/types';
import { isInDoubt } from './doubt';
import { LACKS } from './flags';
import { shownTokens } from './gapEdges';
import { excerpt, hasWords, nearCounterpart, placeOf, shortened, wholeSide } from './places';
import type { BeadContext, DocumentContext, PlacedObservation, Observation } from './types';

function noCounterpart(text: string, language: Language): Message {
  return language === 'en'
    ? message('“{0}” has no counterpart in the Chinese.', text)
    : message('“{0}” has no counterpart in the English.', text);
}

export function unmatchedClause(context: BeadContext, language: Language): Observation[] {
  const { bead, scorers, statistics, sensitivity, source } = context;
  const { gaps, profile } = scorers.assess(bead, statistics);
  const gap = gaps[language];
  const threshold =
    scorers.model.thresholds[sensitivity][source][language === source ? 'omission' : 'addition'];
  if (!gap) return [];
  const isLatent = gap.logit < threshold;
  const mayCross = isInDoubt(
    context,
    { logit: gap.logit, threshold },
    (other) => (scorers.gapOf(other, language) ?? gap).logit,
  );
  if (isLatent && !mayCross) return [];
  const core = placeOf(language, bead[language].spanOf(gap.first, gap.last));
  const { first, last } = shownTokens(profile[language], gap, language);
  const place = placeOf(language, bead[language].spanOf(first, last));
  const counterpart = nearCounterpart(bead, language, gap.first);
  const weight = sigmoid(gap.logit / 2);
  return [
    {
      message: noCounterpart(excerpt(bead, place), language),
      place,
      core,
      counterpart,
      weight,
      isInDoubt: mayCross,
      isLatent,
      needsWhole: true,
      covers: [core, place],
    },
  ];
}

/** Unrelated texts have thousands of runs, and each is quoted at every keystroke. */
const quoted = bySide((language) => oncePerSentence(({ text }) => shortened(collapse(text), language)));

/** Sentences of one language that stand alone, a run of them as one finding. */
export function unmatchedSentences(
  { alignment: { beads }, ledger, frontier }: DocumentContext,
  language: Language,
): PlacedObservation[] {
  const lack = LACKS[otherLanguage(language)];
  return runsOf(frontier, (bead) => (ledger.flags[bead] & lack) !== 0).flatMap(({ first, last }) => {
    // Rules, page numbers and the like are nothing to translate.
    if (!beads.slice(first, last + 1).some((bead) => hasWords(bead, language))) return [];
    const text = quoted[language](beads[first][language].sentences[0]);
    const count = last - first + 1;
    const several =
      language === 'en'
        ? message('{0} sentences, from “{1}” on, have no counterpart in the Chinese.', count, text)
        : message('{0} sentences, from “{1}” on, have no counterpart in the English.', count, text);
    const remark = {
      message: count > 1 ? several : noCounterpart(text, language),
      place: wholeSide(beads[last], language),
      weight: 1,
    };
    return [{ remark, first, last }];
  });
}
