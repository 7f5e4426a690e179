// The rest of a translation teaches its terms, its usual length and its freedom, which can lift a finding, or raise one.
import { bySide, type Language } from '../text/types';
import type { Meaning } from './meaning/model';
import type { Baseline } from './meaning/scene';
import type { BeadContext } from './types';

/** In logits: how far the model may move between an empty draft and the finished text. Set by eye, and held by the typing replay. */
const MOVES = { always: 0.3, byTerm: 1.2, byBaseline: 6 };
const MOST_TERMS = 3;
/** How much longer or shorter than a draft its rest may run, and how much looser or closer. Set likewise. */
const REST_DIFFERS = { ratio: 0.2, looseness: 0.12, spread: 0.3 };

/** Whether the document has a word more often than this bead does. */
export function comesAgain(
  { bead, lexicon, statistics }: BeadContext,
  language: Language,
  token: number,
): boolean {
  const words = lexicon.profiles.of(bead[language].sentences, language);
  const { key } = words[token];
  const count = statistics.vocabulary[language].counts.get(key) ?? 0;
  return count > 1 && count > words.filter((word) => word.key === key).length;
}

/** How many of a bead's loose words the rest of the text could teach as terms. */
export function learnableTerms(context: BeadContext): number {
  const { source, target, scorers } = context;
  const { profile } = scorers.assess(context);
  const loose = (language: Language): number[] =>
    profile[language].weights.flatMap((weight, at) =>
      weight > 0.3 && profile[language].support[at] < 0.3 ? [at] : [],
    );
  // A term is learned from a source word that comes again, and a word here that could be its rendering.
  return Math.min(loose(source).filter((at) => comesAgain(context, source, at)).length, loose(target).length);
}

/** The baselines at the corners of what the finished text may have. */
function possibleBaselines({ statistics }: BeadContext): Baseline[] {
  const { ratio, spread, looseness, lapses, unmeasured } = statistics;
  const steps = [unmeasured, -unmeasured];
  return steps.flatMap((looser) =>
    steps.flatMap((longer) =>
      steps.map((wider) => ({
        ...statistics,
        ratio: ratio * Math.exp(REST_DIFFERS.ratio * longer),
        spread: spread + REST_DIFFERS.spread * wider,
        looseness: bySide((language) => looseness[language] + REST_DIFFERS.looseness * looser),
        lapses: bySide((language) => lapses[language] + REST_DIFFERS.looseness * looser),
      })),
    ),
  );
}

/** Whether a logit that `logitIn` reads from the bead's meaning may yet cross `threshold`, either way. */
export function isInDoubt(
  context: BeadContext,
  threshold: number,
  logitIn: (meaning: Meaning) => number,
): boolean {
  const { scorers, statistics } = context;
  const lead = logitIn(scorers.assess(context)) - threshold;
  if (lead === -Infinity) return false;
  if (Math.abs(lead) < MOVES.always + MOVES.byTerm * Math.min(MOST_TERMS, learnableTerms(context)))
    return true;
  if (Math.abs(lead) > MOVES.always + MOVES.byBaseline * statistics.unmeasured) return false;
  return possibleBaselines(context).some(
    (baseline) => Math.sign(lead) * (logitIn(scorers.under(baseline, context)) - threshold) < MOVES.always,
  );
}
