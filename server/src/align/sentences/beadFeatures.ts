// What the network sees of a likely bead: its shape, its lengths, its shared words and its punctuation.
// Scales are set by eye, to keep each feature near 1.
import { features, ofEachSide, ofPart, oneOf, type FeatureTable } from '../../models/features';
import { clamp, sum } from '../../text/collections';
import { oncePerSentence } from '../../text/sentences';
import { bySide, type Sentence, type Sides } from '../../text/types';
import {
  compatibility,
  logOddsOfMatch,
  matchMarks,
  type MarkMatch,
  type PunctuationModel,
} from '../punctuation/softMatch';
import { BeadWordReader, type BeadWords, type SideWords } from './beadWords';
import type { Edge } from './lattice';
import { lengthDeviation } from './length';
import { FIRST_MATCH, SHAPE_NAMES, SHAPES } from './shapes';
import { Stretches, type Stretch } from './stretches';
import { isTail, type WindowEvidence } from './windowEvidence';

interface Agreement extends Sides<Stretch> {
  readonly match: MarkMatch;
  readonly logOdds: number;
}

/** A side with no sentences is missing, and so then is all that compares the two sides. */
interface Candidate extends Partial<Sides<Stretch>> {
  readonly edge: Edge;
  readonly shapeOdds: number;
  readonly isTail: boolean;
  readonly deviation: number;
  readonly words?: BeadWords;
  readonly agreement?: Agreement;
}

/** Keeps a sum of log odds within the range that a network learns well. */
const squash = (value: number): number => Math.sign(value) * Math.log(1 + Math.abs(value) / 3);

/** Openings that tie a sentence to the one before. */
const CONNECTIVES = new Set(
  'but and so then yet however or 但 但是 而 而且 因此 所以 因为 可是 不过'.split(' '),
);
const PRONOUNS = new Set('it this that these they he she its their 这 这些 它 他 她 他们'.split(' '));
const LEAD_INS = new Set([':', ';', ',']);
const isInCapitals = oncePerSentence(({ text }) => !/\p{Ll}/u.test(text) && /\p{Lu}{4}/u.test(text));

type Tokens = Pick<Sentence, 'tokens'>;

const opening = ({ tokens }: Tokens): string => tokens.at(0)?.norm ?? '';
const closing = ({ tokens }: Tokens): string => tokens.at(-1)?.norm ?? '';
const leadsIn = (sentence: Tokens): boolean => LEAD_INS.has(closing(sentence));
const isQuote = (sign: string): boolean => sign === '“' || sign === '”';
const quoteCount = ({ quotes }: Stretch): number => quotes.opening + quotes.closing;
const openQuotes = ({ quotes }: Stretch): number => quotes.opening - quotes.closing;

/** How many of the joins between a stretch's sentences pass a test. */
function countJoins(
  { text, first, count }: Stretch,
  test: (before: Sentence, after: Sentence, isFinished: boolean) => boolean,
): number {
  let joins = 0;
  for (let at = first + 1; at < first + count; at++)
    if (test(text.sentences[at - 1], text.sentences[at], text.finished[at - 1])) joins++;
  return joins;
}

function shortestSentence({ text, first, count, length }: Stretch): number {
  let shortest = length;
  for (let at = first; at < first + count; at++) shortest = Math.min(shortest, text.length(at, 1));
  return shortest;
}

/** Of the log odds of a side's sentences; 0 where it has only one. */
const ofSeveral = (each: readonly number[], logOdds: number): number =>
  each.length > 1 ? squash(logOdds) : 0;

const LENGTH: FeatureTable<Stretch> = {
  total: ({ length }) => Math.log(1 + length) / 3,
  shortSentence: (side) => (side.count > 1 ? 4 / (shortestSentence(side) + 2) : 0),
  halfTyped: ({ text, first, count }) => text.endsHalfTyped(first, count),
};

const WORDS: FeatureTable<SideWords> = {
  anywhere: ({ anywhere }) => squash(anywhere),
  near: ({ near }) => near / 20,
  nearGain: ({ near, anywhere }) => (near - anywhere) / 5,
  nearPerWord: ({ near, wordCount }) => near / (wordCount + 2),
  firstClause: ({ firstClause }) => squash(firstClause),
  lastClause: ({ lastClause }) => squash(lastClause),
  firstSentence: ({ nearBySentence: each }) => ofSeveral(each, each[0]),
  lastSentence: ({ nearBySentence: each }) => ofSeveral(each, each[each.length - 1]),
  worstSentence: ({ nearBySentence: each }) => ofSeveral(each, Math.min(...each)),
  spillBefore: ({ spill }) => squash(spill.before),
  spillAfter: ({ spill }) => squash(spill.after),
  soleLoss: ({ soleBySentence, near }) => (sum(soleBySentence) - near) / 4,
  worstSoleSentence: ({ soleBySentence: each }) => ofSeveral(each, Math.min(...each)),
};

const MARKS: FeatureTable<Stretch> = {
  joins: {
    afterHeading: (side) => countJoins(side, (before, _, isFinished) => !isFinished && !leadsIn(before)),
    beforeConnective: (side) => countJoins(side, (_, after) => CONNECTIVES.has(opening(after))) / 2,
    atQuote: (side) => countJoins(side, (before, after) => closing(before) === '”' || opening(after) === '“'),
    afterLeadIn: (side) => countJoins(side, leadsIn),
    beforePronoun: (side) => countJoins(side, (_, after) => PRONOUNS.has(opening(after))) / 2,
  },
  followsLeadIn: ({ text, first }) => first > 0 && leadsIn(text.sentences[first - 1]),
  opensWithConnective: (side) => CONNECTIVES.has(opening(side)),
  opensWithPronoun: (side) => PRONOUNS.has(opening(side)),
  endsInCapitals: ({ text, first, count }) => isInCapitals(text.sentences[first + count - 1]),
  finished: ({ text, first, count }) => text.finished[first + count - 1],
  asksOrExclaims: ({ ending }) => ending === '?' || ending === '!',
  leadsIn: ({ ending }) => LEAD_INS.has(ending),
  clauses: ({ clauseEnds }) => Math.log(1 + clauseEnds.length) / 2,
  hasQuotes: (side) => quoteCount(side) > 0,
};

const AGREEMENT: FeatureTable<Agreement> = {
  compatibility: ({ match }) => compatibility(match),
  logOdds: ({ logOdds }) => squash(logOdds),
  sameEnding: ({ en, zh }) => en.ending === zh.ending,
  oneQuestion: ({ en, zh }) => (en.ending === '?') !== (zh.ending === '?'),
  oneQuoteOpen: ({ en, zh }) => openQuotes(en) !== openQuotes(zh),
  quoteDifference: ({ en, zh }) => Math.min(2, Math.abs(quoteCount(en) - quoteCount(zh))) / 2,
  oneEndsInQuote: ({ en, zh }) => isQuote(closing(en)) !== isQuote(closing(zh)),
  oneOpensWithQuote: ({ en, zh }) => isQuote(opening(en)) !== isQuote(opening(zh)),
};

export const BEAD_FEATURES = features<Candidate>({
  shape: oneOf(SHAPE_NAMES, ({ edge }) => edge.shape),
  bias: () => 1,
  opensRun: ({ edge }) => edge.opensRun,
  tail: (bead) => bead.isTail,
  shapeOdds: ({ shapeOdds }) => shapeOdds / 2,
  length: {
    deviation: ({ deviation }) => clamp(deviation, -6, 6) / 2,
    mismatch: ({ deviation }) => Math.log(1 + deviation * deviation) / 2,
    side: ofEachSide(LENGTH),
  },
  words: ofPart<Candidate, BeadWords>(({ words }) => words, {
    drift: ({ drift }) => 4 * drift,
    side: ofEachSide(WORDS),
  }),
  punctuation: {
    side: ofEachSide(MARKS),
    agreement: ofPart<Candidate, Agreement>(({ agreement }) => agreement, AGREEMENT),
  },
});

/** Describes the beads of one window. */
export class BeadFeatures {
  private readonly stretches: Sides<Stretches>;
  private readonly words: BeadWordReader;

  constructor(
    private readonly evidence: WindowEvidence,
    private readonly punctuation: PunctuationModel,
  ) {
    this.stretches = bySide((language) => new Stretches(evidence.texts[language]));
    this.words = new BeadWordReader(evidence.texts, evidence.shared);
  }

  /** Writes a row of `BEAD_FEATURES` for each edge. */
  write(edges: readonly Edge[], matrix: Float32Array): void {
    BEAD_FEATURES.clearRows(matrix, edges.length);
    edges.forEach((edge, row) => BEAD_FEATURES.writeRow(this.describe(edge), matrix, row));
  }

  private describe(edge: Edge): Candidate {
    const { texts, statistics } = this.evidence;
    const [englishCount, chineseCount] = SHAPES[edge.shape];
    const en = englishCount ? this.stretches.en.at(edge.en, englishCount) : undefined;
    const zh = chineseCount ? this.stretches.zh.at(edge.zh, chineseCount) : undefined;
    return {
      edge,
      en,
      zh,
      shapeOdds: statistics.shapeOdds[edge.shape],
      isTail: edge.shape < FIRST_MATCH && isTail(texts, edge.en, edge.zh, edge.shape),
      deviation: en && zh ? lengthDeviation(en.length, zh.length, statistics) : 0,
      words: en && zh && this.words.read({ en, zh }),
      agreement: en && zh && this.agreementOf(en, zh),
    };
  }

  private agreementOf(en: Stretch, zh: Stretch): Agreement {
    const match = matchMarks(en.marks, zh.marks, this.punctuation);
    return { en, zh, match, logOdds: logOddsOfMatch(match, this.punctuation) };
  }
}
