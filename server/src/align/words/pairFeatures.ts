// What the word scorer sees of a pair of tokens: its lexical evidence, and what the last pass's links round it
// say. The latter is Ker and Chang's fan-out and relative distortion, learned. Scales are set by eye, to keep
// each feature near 1.
import { features, Features, ofEachSide } from '../../models/features';
import { Channel, CHANNEL_NAMES } from '../evidence/channels';
import { SMOOTHING, type Axis } from './axis';
import { fitOf, freeFitOf, type Context } from './context';
import type { Grid } from './grid';
import { SQUARE_NAMES, type LinkMap } from './linkMap';

/** A pair as one of its two tokens sees it. */
class End {
  token = 0;
  target = 0;
  /** The content words round the token, as `Axis` has them. */
  previous = 0;
  next = 0;
  head = 0;
  /** The probability of the token's best other link, and where that goes. */
  rival = 0;
  rivalTarget = 0;
  /** How far the token is from the anchor on each hand, and how far the target is from that anchor's partner. */
  readonly left = { own: 0, other: 0 };
  readonly right = { own: 0, other: 0 };

  constructor(
    readonly axis: Axis,
    readonly otherAxis: Axis,
  ) {}

  moveTo(token: number, target: number): void {
    const { axis, left, right } = this;
    this.token = token;
    this.target = target;
    this.previous = axis.previousContent[token];
    this.next = axis.nextContent[token];
    this.head = axis.head[token];
    this.rival = axis.rival(token, target);
    this.rivalTarget = axis.rivalTarget(token, target);
    const before = axis.previousAnchor[token];
    const after = axis.nextAnchor[token];
    left.own = token - before;
    left.other = target - (before < 0 ? -1 : axis.partner[before]);
    right.own = after - token;
    right.other = (after === axis.count ? this.otherAxis.count : axis.partner[after]) - target;
  }
}

/** The English token `i` and the Chinese token `j`. One object moves over the grid, so that scoring allocates nothing. */
export class Pair {
  i = 0;
  j = 0;
  cell = 0;
  /** How many of the two are function words. */
  functionWords = 0;
  /** By the last pass. */
  probability = 0;
  density = 0;
  fit = 0;
  freeFit = 0;
  /** The other links between the clauses of the two tokens. */
  clauseLinks = 0;
  readonly en: End;
  readonly zh: End;
  readonly grid: Grid;
  readonly links: LinkMap;

  constructor(private readonly context: Context) {
    this.en = new End(context.en, context.zh);
    this.zh = new End(context.zh, context.en);
    this.grid = context.grid;
    this.links = context.links;
  }

  moveTo(cell: number): this {
    const i = (this.i = Math.floor(cell / this.grid.columns));
    const j = (this.j = cell % this.grid.columns);
    const { profiles } = this.grid;
    this.cell = cell;
    this.functionWords = Number(profiles.en[i].group > 0) + Number(profiles.zh[j].group > 0);
    this.en.moveTo(i, j);
    this.zh.moveTo(j, i);
    this.probability = this.links.probability(i, j);
    this.density = this.links.density(i, j);
    this.fit = fitOf(this.probability, this.density);
    this.freeFit = freeFitOf(this.density, this.en.rival, this.zh.rival);
    this.clauseLinks = this.context.betweenClauses(i, j) - this.probability;
    return this;
  }
}

const CHANNELS = new Features<Pair>(CHANNEL_NAMES, ({ grid: { channels }, cell }, out, start) => {
  const count = CHANNEL_NAMES.length;
  for (let channel = 0; channel < count; channel++) out[start + channel] = channels[cell * count + channel];
});

const SQUARE = new Features<Pair>(SQUARE_NAMES, ({ links, i, j }, out, start) =>
  links.copySquare(i, j, out, start),
);

const fourthRoot = (value: number): number => Math.sqrt(Math.sqrt(value));
const signedNearness = (distance: number): number =>
  distance && Math.sign(distance) / Math.sqrt(Math.abs(distance));

const joinsPrevious = ({ grid, i }: Pair): boolean => i > 0 && grid.joinsNext[i - 1];

const nearnessOf = ({ grid, i, j }: Pair): number => grid.channels[grid.startOf(i, j) + Channel.nearness];

const place = ({ axis, token }: End): number => (token + 0.5) / axis.count;
const clauseTotal = ({ axis, token }: End): number => axis.clauseTotal[axis.clause[token]];

export const PAIR_FEATURES = features<Pair>({
  evidence: CHANNELS,
  bias: () => 1,
  strength: {
    own: ({ grid, cell }) => grid.strengths[cell],
    above: ({ grid, cell, i }) => (i > 0 ? grid.strengths[cell - grid.columns] : 0),
    below: ({ grid, cell, i }) => (i + 1 < grid.rows ? grid.strengths[cell + grid.columns] : 0),
    left: ({ grid, cell, j }) => (j > 0 ? grid.strengths[cell - 1] : 0),
    right: ({ grid, cell, j }) => (j + 1 < grid.columns ? grid.strengths[cell + 1] : 0),
  },
  nearness: {
    enShortOfBest: (pair) => 2 * (pair.grid.nearest.en[pair.i] - nearnessOf(pair)),
    zhShortOfBest: (pair) => 2 * (pair.grid.nearest.zh[pair.j] - nearnessOf(pair)),
    high: (pair) => 2 * Math.max(0, nearnessOf(pair) - 0.4),
    unknown: ({ grid: { profiles }, i, j }) => !profiles.en[i].vector || !profiles.zh[j].vector,
  },
  pairTags: {
    same: ({ grid: { tokens }, i, j }) => tokens.en[i].tag === tokens.zh[j].tag,
    oneMark: ({ grid: { tokens }, i, j }) => (tokens.en[i].tag === 'mark') !== (tokens.zh[j].tag === 'mark'),
    oneFunctionWord: ({ functionWords }) => functionWords === 1,
    twoFunctionWords: ({ functionWords }) => functionWords === 2,
  },
  phraseMates: {
    previous: (pair) => (joinsPrevious(pair) ? pair.links.probability(pair.i - 1, pair.j) : 0),
    next: ({ grid, links, i, j }) => (grid.joinsNext[i] ? links.probability(i + 1, j) : 0),
    any: (pair) => joinsPrevious(pair) || pair.grid.joinsNext[pair.i],
  },
  rivals: {
    own: ({ probability }) => probability,
    ownRoot: ({ probability }) => fourthRoot(probability),
    enBest: ({ en }) => en.rival,
    zhBest: ({ zh }) => zh.rival,
    enTotal: ({ en, i, probability }) => Math.min(2, en.axis.total[i] - probability),
    zhTotal: ({ zh, j, probability }) => Math.min(2, zh.axis.total[j] - probability),
    enShare: ({ en, i, probability }) => probability / (en.axis.total[i] + SMOOTHING),
    zhShare: ({ zh, j, probability }) => probability / (zh.axis.total[j] + SMOOTHING),
    enShareOfBest: ({ en, i, probability }) => probability / (en.axis.best[i] + SMOOTHING),
    zhShareOfBest: ({ zh, j, probability }) => probability / (zh.axis.best[j] + SMOOTHING),
    none: ({ en, zh }) => (1 - en.rival) * (1 - zh.rival),
    best: ofEachSide<End>({
      nearness: ({ rival, rivalTarget, target }) =>
        rivalTarget < 0 ? 0 : rival / Math.abs(rivalTarget - target),
      hasOtherUse: ({ rival, rivalTarget, otherAxis, token }) =>
        rivalTarget < 0 ? 0 : rival * otherAxis.rival(rivalTarget, token),
    }),
  },
  neighbours: {
    square: SQUARE,
    // The links of the nearest content words, the English one named first.
    previousToPrevious: ({ links, en, zh }) => links.probability(en.previous, zh.previous),
    previousToNext: ({ links, en, zh }) => links.probability(en.previous, zh.next),
    nextToPrevious: ({ links, en, zh }) => links.probability(en.next, zh.previous),
    nextToNext: ({ links, en, zh }) => links.probability(en.next, zh.next),
    previousToOwn: ({ links, en, j }) => links.probability(en.previous, j),
    nextToOwn: ({ links, en, j }) => links.probability(en.next, j),
    ownToPrevious: ({ links, i, zh }) => links.probability(i, zh.previous),
    ownToNext: ({ links, i, zh }) => links.probability(i, zh.next),
    headToOwn: ({ links, en, j }) => links.probability(en.head, j),
    headToPrevious: ({ links, en, zh }) => links.probability(en.head, zh.previous),
    headToNext: ({ links, en, zh }) => links.probability(en.head, zh.next),
  },
  distortion: {
    aboveLeft: ({ links, i, j }) => links.aboveLeft(i, j) / 2,
    aboveRight: ({ links, i, j }) => links.aboveRight(i, j) / 2,
    belowLeft: ({ links, i, j }) => links.belowLeft(i, j) / 2,
    belowRight: ({ links, i, j }) => links.belowRight(i, j) / 2,
    density: ({ density }) => fourthRoot(density),
    enFitShare: ({ fit, en, i }) => fit / en.axis.fit[i],
    zhFitShare: ({ fit, zh, j }) => fit / zh.axis.fit[j],
    enFreeFitShare: ({ freeFit, en, i }) => freeFit / en.axis.freeFit[i],
    zhFreeFitShare: ({ freeFit, zh, j }) => freeFit / zh.axis.freeFit[j],
    offDiagonal: ({ en, zh }) => 2 * Math.abs(place(en) - place(zh)),
    // Ker and Chang's equation 9, with the two hands kept apart and the sign kept.
    anchors: ofEachSide<End>({
      inStepWithLeft: ({ left }) => 1 / (1 + Math.abs(left.other - left.own)),
      inStepWithRight: ({ right }) => 1 / (1 + Math.abs(right.other - right.own)),
      nearLeft: ({ left }) => signedNearness(left.other),
      nearRight: ({ right }) => signedNearness(right.other),
      between: ({ left, right }) => left.other > 0 && right.other > 0,
    }),
  },
  clauses: {
    enShare: ({ clauseLinks, en, probability }) => clauseLinks / (clauseTotal(en) - probability + 0.3),
    zhShare: ({ clauseLinks, zh, probability }) => clauseLinks / (clauseTotal(zh) - probability + 0.3),
    links: ({ clauseLinks }) => Math.min(1, clauseLinks / 3),
    linkedByMarks: ({ grid: { clauses }, i, j }) => clauses.en[i] === clauses.zh[j],
  },
});
