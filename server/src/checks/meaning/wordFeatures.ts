// What the model sees of a word: its own evidence, its neighbours', its clause's, and that of the place where its
// counterpart would stand.
import { DIMENSIONS } from '../../lexicon/vectors';
import { features, Features, ofPart, oneOf, type FeatureTable } from '../../models/features';
import { hasHan } from '../../text/characters';
import { TAGS } from '../../text/types';
import { FIRM, type Stretch, type Word } from './evidence';
import { excessOf, gistNearness, logCount, squash, STRETCH, SURROUNDINGS, type Scene } from './scene';

/** What lies on one hand of a word. */
interface Hand {
  readonly next: Word | undefined;
  /** The two nearest content words. */
  readonly first: Word | undefined;
  readonly second: Word | undefined;
  /** The nearest with a firm link. */
  readonly anchor: Word | undefined;
  /** Sums of surprise that fade quickly and slowly, and the heaviest run that ends here. */
  readonly close: number;
  readonly far: number;
  readonly run: number;
  readonly endsClause: boolean;
}

interface Placed {
  readonly word: Word;
  readonly scene: Scene;
  readonly before: Hand;
  readonly after: Hand;
}

const FADING = { close: 0.55, far: 0.85, atClauseEnd: 0.3 };

function handsAlong(words: readonly Word[]): Hand[] {
  let hand: Hand = {
    next: undefined,
    first: undefined,
    second: undefined,
    anchor: undefined,
    close: 0,
    far: 0,
    run: 0,
    endsClause: true,
  };
  return words.map((word, at) => {
    const own = hand;
    const endsClause = words.at(at + 1)?.clause !== word.clause;
    const kept = endsClause ? FADING.atClauseEnd : 1;
    hand = {
      next: word,
      first: word.isContent ? word : own.first,
      second: word.isContent ? own.first : own.second,
      anchor: word.isContent && word.partner && word.support > FIRM ? word : own.anchor,
      close: kept * (own.close * FADING.close + word.surprise),
      far: kept * (own.far * FADING.far + word.surprise),
      run: Math.max(0, own.run + word.surprise),
      endsClause,
    };
    return own;
  });
}

/** The loose weight of the other side's words between two tokens, less that of the word's own partner. */
function looseBetween({ scene, word }: Placed, from: number, to: number): number {
  let loose = 0;
  for (const other of scene.other.words)
    if (other.at > from && other.at < to)
      loose += other.weight * (other === word.partner ? word.looseness : other.looseness);
  return loose;
}

/** In tokens. */
const BESIDE = 3;

function looseBeside(placed: Placed, hand: Hand, edge: number): number {
  const at = hand.anchor?.partner?.at ?? edge;
  return logCount(looseBetween(placed, at - BESIDE, at + BESIDE));
}

const otherEnd = ({ scene }: Placed): number => (scene.other.words.at(-1)?.at ?? 0) + 1;

function slotOf(placed: Placed): [from: number, to: number] {
  const ends = [
    placed.before.anchor?.partner?.at ?? -1,
    placed.after.anchor?.partner?.at ?? otherEnd(placed),
  ];
  return [Math.min(...ends), Math.max(...ends)];
}

/** How far its link lands from those of its firm neighbours. */
function strayOf({ word: { partner }, before, after }: Placed): number {
  const distances = [before, after].map(({ anchor }) =>
    Math.abs((anchor?.partner?.at ?? Infinity) - (partner?.at ?? 0)),
  );
  return partner ? logCount(Math.min(20, ...distances) - 1) : 0;
}

const NEIGHBOUR: FeatureTable<Word> = {
  looseness: ({ looseness }) => looseness - 0.3,
  coverage: ({ coverage }) => coverage,
  nearest: ({ nearest }) => 2 * (nearest - 0.5),
};

const HAND: FeatureTable<Hand> = {
  nextCoverage: ({ next }) => next?.coverage ?? 1,
  nextIsContent: ({ next }) => next?.isContent ?? false,
  first: ofPart<Hand, Word>(({ first }) => first, NEIGHBOUR),
  second: ofPart<Hand, Word>(({ second }) => second, NEIGHBOUR),
  close: ({ close }) => close / 2,
  far: ({ far }) => squash(far),
  run: ({ run }) => logCount(run),
  endsClause: ({ endsClause }) => endsClause,
};

/** The first of a word's dimensions tell the model what kind of word it is. */
const KIND = new Features<Word>(
  Array.from({ length: DIMENSIONS / 2 }, (_, at) => `${at}`),
  ({ known: { vector } }, out, start) => {
    for (let at = 0; vector && at < DIMENSIONS / 2; at++)
      out[start + at] = 2 * vector.values[at] * vector.scale;
  },
);

/** In uses in the training text. */
const WELL_KNOWN = 20;

/** What the word alone says. */
export const OWN: FeatureTable<Word> = {
  tag: oneOf<Word>(TAGS, ({ token }) => TAGS.indexOf(token.tag)),
  isContent: ({ isContent }) => isContent,
  weight: ({ weight }) => weight,
  coverage: ({ coverage }) => coverage,
  uncovered: ({ coverage }) => -Math.log(coverage + 0.01) / 3,
  support: ({ support }) => support,
  unsupported: ({ support }) => -Math.log(support + 0.01) / 3,
  surprise: ({ surprise }) => surprise / 2,
  confidence: ({ confidence }) => confidence,
  rival: ({ rival }) => rival,
  partnerIsSmall: ({ partner, isContent }) => isContent && partner?.isContent === false,
  partnerSupport: ({ partner }) => partner?.support ?? 0,
  nearest: ({ nearest }) => 3 * (nearest - 0.5),
  nearestLoose: ({ nearestLoose }) => 3 * (nearestLoose - 0.5),
  noVector: ({ known }) => !known.vector,
  elsewhere: ({ elsewhere }) => elsewhere,
  looseElsewhere: ({ looseElsewhere }) => 2 * looseElsewhere,
  renderedElsewhere: ({ renderedElsewhere }) => 2 * renderedElsewhere,
  linkRate: ({ known }) => 2 * known.linkRate - 1,
  sureness: ({ known }) => 2 * known.sureness,
  sureAndLoose: ({ known, looseness }) =>
    3 * known.sureness * looseness * Math.min(1, known.count / WELL_KNOWN),
  isConcrete: ({ topic }) => topic !== undefined,
  concreteAndLoose: ({ topic, looseness }) => (topic ? 2 * looseness : 0),
  frequency: ({ known }) => Math.log(1 + known.count) / 5,
  unseen: ({ known }) => known.count === 0,
  inDictionary: ({ known }) => known.inDictionary,
  capitalized: ({ token, at }) => token.capitalized && at > 0,
  inCapitals: ({ token }) => token.inCapitals,
  isHan: ({ token }) => hasHan(token.norm),
  length: ({ token }) => Math.log(token.norm.length),
  isEnclosed: ({ isEnclosed }) => isEnclosed,
};

const OF_WORD = features<Placed>({
  own: ofPart<Placed, Word>(({ word }) => word, { ...OWN, kind: KIND }),
  before: ofPart<Placed, Hand>(({ before }) => before, HAND),
  after: ofPart<Placed, Hand>(({ after }) => after, HAND),
  slot: {
    loose: (placed) => logCount(looseBetween(placed, ...slotOf(placed))),
    width: (placed) => logCount(slotOf(placed).reduce((from, to) => to - from) - 1) / 2,
    ownWidth: ({ before, after, scene }) =>
      logCount((after.anchor?.at ?? scene.own.words.length) - (before.anchor?.at ?? -1) - 2) / 2,
    looseBefore: (placed) => looseBeside(placed, placed.before, -1),
    looseAfter: (placed) => looseBeside(placed, placed.after, otherEnd(placed)),
    stray: strayOf,
  },
});

export interface InScene {
  readonly stretch: Stretch;
  readonly scene: Scene;
}

/** Of a clause, or of a gap. */
export const PART: FeatureTable<InScene> = {
  totals: ofPart<InScene, Stretch>(({ stretch }) => stretch, STRETCH),
  share: ({ stretch, scene }) => stretch.letters / scene.own.whole.letters,
  excessWithout: ({ stretch, scene }) => excessOf(scene, stretch.letters / scene.own.whole.letters) / 2,
  gistNearness: ({ stretch, scene }) => 3 * (gistNearness(stretch, scene.other) - 0.5),
  // What repeats the rest of its own side is often said once on the other.
  echo: ({ stretch, scene }) => 2 * stretch.gist.cosine(scene.own.whole.gist.without(stretch.gist)),
  looseNearness: ({ stretch, scene }) => 2 * stretch.looseGist.cosine(scene.other.whole.looseGist),
};

export const SIDES: FeatureTable<Scene> = {
  ...SURROUNDINGS,
  own: ofPart<Scene, Stretch>(({ own }) => own.whole, STRETCH),
  other: ofPart<Scene, Stretch>(({ other }) => other.whole, STRETCH),
};

const OF_CLAUSE = features<InScene>({
  clause: PART,
  isFirstClause: ({ stretch, scene }) => scene.own.clauses[0] === stretch,
  isLastClause: ({ stretch, scene }) => scene.own.clauses.at(-1) === stretch,
  bead: ofPart<InScene, Scene>(({ scene }) => scene, { ...SIDES, isSource: ({ isSource }) => isSource }),
});

export const WORD_FEATURE_NAMES = [...OF_WORD.names, ...OF_CLAUSE.names];

/** Writes a row for each word of a side. */
export function writeWords(scene: Scene, matrix: Float32Array): void {
  const { words } = scene.own;
  const size = WORD_FEATURE_NAMES.length;
  const [before, after] = [handsAlong(words), handsAlong(words.toReversed()).reverse()];
  matrix.fill(0, 0, words.length * size);
  words.forEach((word, at) => {
    const [start, shared] = [at * size, at * size + OF_WORD.size];
    OF_WORD.write({ word, scene, before: before[at], after: after[at] }, matrix, start);
    if (before[at].endsClause) OF_CLAUSE.write({ stretch: word.clause, scene }, matrix, shared);
    else matrix.copyWithin(shared, shared - size, start);
  });
}
