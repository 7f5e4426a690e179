import type { Bead } from '../align/bead';
import type { DocumentStatistics } from '../align/evidence/statistics';
import { isAlignable } from '../align/words/wordAligner';
import type { Lexicon } from '../lexicon/lexicon';
import { message } from '../text/message';
import { LONGEST_SENTENCE } from '../text/sentences';
import { overlaps } from '../text/spans';
import { LANGUAGES, otherLanguage } from '../text/types';
import { wholeSide } from './places';
import { addedClause } from './rules/addition';
import { freeTranslation } from './rules/freeTranslation';
import { wordingOf } from './rules/inconsistent';
import { negation } from './rules/negation';
import { number } from './rules/number';
import { omittedClause } from './rules/omission';
import { punctuation } from './rules/punctuation';
import { term } from './rules/term';
import { unmatchedWord } from './rules/unmatchedWord';
import { isStanding, standingWords } from './rules/untranslated';
import { verbatim } from './rules/verbatim';
import type { Scorers } from './scorers';
import { RULE_CODES, type RuleCode } from './table';
import type { BeadRule, CheckOptions, Remark } from './types';

const BEAD_RULES: Partial<Record<RuleCode, BeadRule>> = {
  untranslated: standingWords,
  'free-translation': freeTranslation,
  omission: omittedClause,
  addition: addedClause,
  verbatim,
  term,
  number,
  negation,
  punctuation,
  'unmatched-word': unmatchedWord,
};

/** What the checks make of one bead, whatever its position. */
export interface Review {
  /** From 0 to 1; 0 for a bead with an empty side. */
  readonly literalness: number;
  /** Source text stands where the translation should. */
  readonly isStanding: boolean;
  /** A hash of the source's words, by which repeats are found; 0 for none. */
  readonly wording: number;
  readonly remarks: readonly Remark[];
}

const NO_REMARKS: readonly Remark[] = [];
export const UNMATCHED: Review = { literalness: 0, isStanding: false, wording: 0, remarks: NO_REMARKS };
const STANDING: Review = { ...UNMATCHED, isStanding: true };

/** These say exactly what changed, which helps more than a doubt about a whole stretch. */
const isExact = (remark: Remark): boolean =>
  remark.counterpart !== undefined && /verbatim|term|number/.test(remark.code) && remark.covers !== undefined;

/** One cause, one finding: drops each remark that falls within what an earlier one covers. */
function distinct(remarks: readonly Remark[]): readonly Remark[] {
  const kept: Remark[] = [];
  for (const remark of remarks) {
    const { place, counterpart } = remark;
    const explains = (earlier: Remark): boolean =>
      (earlier.covers ?? [earlier.place]).some(
        (cause) => cause.language === place.language && overlaps(cause, place),
      ) &&
      (earlier.isMild
        ? remark.code === 'unmatched-word' || remark.code === 'omission' || remark.code === 'addition'
        : true) &&
      (earlier.code === 'free-translation' || !counterpart || !isExact(remark) || isExact(earlier));
    if (!kept.some(explains)) kept.push(remark);
  }
  return kept.length ? kept : NO_REMARKS;
}

/** Reviews beads under one set of options, and remembers each. Given an `earlier` checker, it keeps that one's reviews. */
export class Checker {
  private readonly reviews: WeakMap<Bead, Review>;
  private readonly rules: BeadRule[];

  constructor(
    readonly options: CheckOptions,
    readonly known: {
      readonly lexicon: Lexicon;
      readonly scorers: Scorers;
      readonly statistics: DocumentStatistics;
    },
    earlier?: Checker,
  ) {
    this.reviews = earlier?.reviews ?? new WeakMap();
    this.rules = RULE_CODES.flatMap((code) =>
      options.rules[code] === 'off' ? [] : (BEAD_RULES[code] ?? []),
    );
  }

  /** The review, if it has been made. */
  peek(bead: Bead): Review | undefined {
    return bead.isMatch ? this.reviews.get(bead) : UNMATCHED;
  }

  review(bead: Bead): Review {
    let review = this.peek(bead);
    if (!review) this.reviews.set(bead, (review = this.examine(bead)));
    return review;
  }

  private examine(bead: Bead): Review {
    const { options, known } = this;
    const target = otherLanguage(options.source);
    if (!isAlignable(bead)) {
      const isBlank = LANGUAGES.some(
        (language) => bead[language].tokens.length === 0 && bead[language].length <= LONGEST_SENTENCE,
      );
      const words = message('This sentence is too long to check, and was skipped.');
      return isBlank
        ? UNMATCHED
        : {
            ...UNMATCHED,
            remarks: [
              { code: 'limit', message: words, place: wholeSide(bead, target), weight: 1, isMild: true },
            ],
          };
    }
    if (isStanding(bead, options.source)) return STANDING;
    const context = { bead, target, ...options, ...known };
    const remarks = distinct(this.rules.flatMap((rule) => rule(context)));
    return {
      literalness: known.scorers.assess(bead, known.statistics).literalness,
      isStanding: false,
      wording: wordingOf(bead, options.source),
      remarks,
    };
  }
}
