// Runs the rules on one bead, and leaves one finding for each cause.
import type { Bead } from '../align/bead';
import { isAlignable } from '../align/words/wordAligner';
import { message } from '../text/message';
import { amountsOf } from '../text/numbers/amounts';
import { LONGEST_SENTENCE } from '../text/sentences';
import { overlaps } from '../text/spans';
import { LANGUAGES, otherLanguage, type Language } from '../text/types';
import { eachOf, type Work } from '../text/work';
import { nameUsesIn } from './facts/nameUses';
import { cuesOf } from './facts/polarity';
import { termUsesIn } from './facts/termUses';
import { wholeSide } from './places';
import { wordingOf } from './rules/inconsistent';
import { isStanding } from './standing';
import { RULE_CODES, ruleOf, RULES } from './table';
import type { CheckOptions, Knowledge, Remark, Review } from './types';

export const NOTHING_TO_SAY: Review = {
  literalness: 0,
  risk: 0,
  isStanding: false,
  wording: 0,
  names: [],
  terms: [],
  remarks: [],
};
const STANDING: Review = { ...NOTHING_TO_SAY, isStanding: true };

/** It says exactly what became of what, which helps more than a doubt about a whole stretch. */
const isExact = ({ code, counterpart, covers }: Remark): boolean =>
  ruleOf(code)?.kind === 'exact' && counterpart !== undefined && covers !== undefined;

function explains(earlier: Remark, later: Remark): boolean {
  if (ruleOf(later.code)?.kind === 'form') return false;
  if (isExact(later) && !isExact(earlier) && ruleOf(earlier.code)?.kind !== 'drift') return false;
  return (earlier.covers ?? [earlier.place]).some(
    (cause) => cause.language === later.place.language && overlaps(cause, later.place),
  );
}

/** What is only information takes no warning's place. */
const displaces = (earlier: Remark, later: Remark): boolean =>
  !earlier.isLatent && (!earlier.isMild || later.isMild === true || ruleOf(later.code)?.severity === 'hint');

/** The review of a bead whose words cannot be linked, since a side is blank or too long. */
function skipped(bead: Bead, target: Language): Review {
  const isBlank = LANGUAGES.some(
    (language) => bead[language].tokens.length === 0 && bead[language].length <= LONGEST_SENTENCE,
  );
  if (isBlank) return NOTHING_TO_SAY;
  const words = message('This sentence is too long to check, and was skipped.');
  const place = wholeSide(bead, target);
  return { ...NOTHING_TO_SAY, remarks: [{ code: 'limit', message: words, place, weight: 1, isMild: true }] };
}

export class Checker {
  constructor(
    readonly options: CheckOptions,
    readonly known: Knowledge,
  ) {}

  /**
   * Works out what the reviews of a few beads will start from, one kind at a time. That is quicker than one bead at a
   * time, since all the code and tables of a review do not fit in a processor's cache.
   */
  *prepare(beads: readonly Bead[]): Work<void> {
    const due = beads.filter((bead) => isAlignable(bead) && !isStanding(bead, this.options.source));
    yield* eachOf(due, (bead) => bead.words);
    const sentences = due.flatMap(({ en, zh }) => en.sentences.concat(zh.sentences));
    for (const read of [amountsOf, cuesOf]) yield* eachOf(sentences, read);
  }

  /** `bead` has both sides. */
  review(bead: Bead): Review {
    const { options, known } = this;
    const target = otherLanguage(options.source);
    if (!isAlignable(bead)) return skipped(bead, target);
    if (isStanding(bead, options.source)) return STANDING;
    const context = { bead, target, ...options, ...known };
    const remarks: Remark[] = [];
    const observed: Remark[] = [];
    for (const code of RULE_CODES)
      if (options.rules[code] !== 'off')
        for (const observation of RULES[code].inBead?.(context) ?? [])
          observed.push({ ...observation, code });
    for (const remark of observed.sort((a, b) => Number(a.yields ?? false) - Number(b.yields ?? false))) {
      const causes = remarks.filter((earlier) => explains(earlier, remark));
      if (causes.some((earlier) => displaces(earlier, remark))) continue;
      remarks.push(causes.some(({ isInDoubt }) => isInDoubt) ? { ...remark, isInDoubt: true } : remark);
    }
    const { literalness, risk } = known.scorers.assess(context);
    return {
      literalness,
      risk,
      isStanding: false,
      wording: wordingOf(bead, options.source),
      names: nameUsesIn(context),
      terms: termUsesIn(context),
      remarks: remarks.filter(({ isLatent }) => !isLatent),
    };
  }
}
