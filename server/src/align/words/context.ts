// What the links round a pair of words say of it, given the last pass's probabilities. This is the papers'
// relative distortion and fan-out, learned: neighbours, rivals, and the clause that the others point to.
import { endsClause } from '../../text/marks';
import type { Token } from '../../text/types';
import type { Grid } from './grid';

/** Kinds of feature and how many each has, in the order that `write` gives them. */
export const CONTEXT_FEATURES = { rivals: 15, neighbours: 35, distortion: 20, clauses: 4 };

const PAD = 2;
/** The weight of a link falls by this for each token of distance. */
const DECAY = 0.62;
const ANCHOR = 0.5;

function sized<Kind extends Float32Array | Int32Array>(array: Kind, length: number): Kind {
  return array.length >= length ? array : new (array.constructor as new (length: number) => Kind)(length * 2);
}

/** The tokens of one side, and the best links of each. */
export class Axis {
  count = 0;
  sums = new Float32Array(0);
  highest = new Float32Array(0);
  second = new Float32Array(0);
  /** The tokens of the other side that those two links go to. */
  partner = new Int32Array(0);
  runnerUp = new Int32Array(0);
  /** The nearest content word and the nearest firmly linked token on each hand; -1 or `count` for none. */
  previousContent = new Int32Array(0);
  nextContent = new Int32Array(0);
  previousAnchor = new Int32Array(0);
  nextAnchor = new Int32Array(0);
  /** The last noun of the run of content words that follows. */
  head = new Int32Array(0);
  clause = new Int32Array(0);
  clauseMass = new Float32Array(0);
  /** Totals that turn a pair's fit into a share of its row or column. */
  fit = new Float32Array(0);
  freeFit = new Float32Array(0);

  begin(tokens: readonly Token[], profiles: readonly { group: number }[]): void {
    const count = (this.count = tokens.length);
    if (this.sums.length <= count) {
      for (const name of ['sums', 'highest', 'second', 'clauseMass', 'fit', 'freeFit'] as const)
        this[name] = sized(this[name], count + 1);
      for (const name of [
        'partner',
        'runnerUp',
        'previousContent',
        'nextContent',
        'previousAnchor',
        'nextAnchor',
        'head',
        'clause',
      ] as const)
        this[name] = sized(this[name], count + 1);
    }
    for (let at = 0, last = -1, clause = 0; at < count; at++) {
      this.previousContent[at] = last;
      this.clause[at] = clause;
      if (endsClause(tokens[at])) clause++;
      if (!profiles[at].group && tokens[at].tag !== 'mark') last = at;
    }
    for (let at = count - 1, next = count, head = count; at >= 0; at--) {
      this.nextContent[at] = next;
      this.head[at] = head;
      const { tag } = tokens[at];
      if (profiles[at].group || tag === 'mark') continue;
      if (next !== at + 1 || tag === 'verb' || !/^(?:noun|name|adjective)$/.test(tokens[next]?.tag ?? ''))
        head = at;
      next = at;
    }
  }

  reset(): void {
    for (let at = 0; at < this.count; at++) {
      this.sums[at] = this.highest[at] = this.second[at] = this.clauseMass[at] = 0;
      this.fit[at] = this.freeFit[at] = 0.02;
      this.partner[at] = this.runnerUp[at] = -1;
    }
  }

  note(at: number, other: number, probability: number): void {
    this.sums[at] += probability;
    this.clauseMass[this.clause[at]] += probability;
    if (probability > this.highest[at]) {
      this.second[at] = this.highest[at];
      this.runnerUp[at] = this.partner[at];
      this.highest[at] = probability;
      this.partner[at] = other;
    } else if (probability > this.second[at]) {
      this.second[at] = probability;
      this.runnerUp[at] = other;
    }
  }

  findAnchors(): void {
    const isAnchor = (at: number): boolean =>
      this.highest[at] > ANCHOR && this.second[at] < 0.8 * this.highest[at] + 0.15;
    for (let at = 0, last = -1; at < this.count; at++) {
      this.previousAnchor[at] = last;
      if (isAnchor(at)) last = at;
    }
    for (let at = this.count - 1, next = this.count; at >= 0; at--) {
      this.nextAnchor[at] = next;
      if (isAnchor(at)) next = at;
    }
  }

  /** The best link of a token to anything but `other`. */
  rival(at: number, other: number): number {
    return this.partner[at] === other ? this.second[at] : this.highest[at];
  }
}

export class Context {
  readonly en = new Axis();
  readonly zh = new Axis();
  private stride = 0;
  /** The probabilities with a border, in which the two corners count as linked. */
  private padded = new Float32Array(0);
  /** Decaying sums of the links above-left, above-right, below-left and below-right, four to a cell. */
  private quadrants = new Float32Array(0);
  private clausePairs = new Float32Array(0);
  private clauseStride = 0;

  constructor(private readonly grid: Grid) {}

  begin(): void {
    this.en.begin(this.grid.tokens.en, this.grid.profiles.en);
    this.zh.begin(this.grid.tokens.zh, this.grid.profiles.zh);
  }

  take(probabilities: Float32Array): void {
    const { en, zh } = this;
    const { rows, columns } = this.grid;
    const stride = (this.stride = columns + 2 * PAD);
    const size = (rows + 2 * PAD) * stride;
    const padded = (this.padded = sized(this.padded, size).fill(0, 0, size));
    this.clauseStride = zh.clause[columns - 1] + 1;
    const clauseCount = (en.clause[rows - 1] + 1) * this.clauseStride;
    this.clausePairs = sized(this.clausePairs, clauseCount).fill(0, 0, clauseCount);
    en.reset();
    zh.reset();
    for (let i = 0; i < rows; i++)
      for (let j = 0; j < columns; j++) {
        const probability = probabilities[i * columns + j];
        if (probability === 0) continue;
        padded[(i + PAD) * stride + j + PAD] = probability;
        en.note(i, j, probability);
        zh.note(j, i, probability);
        this.clausePairs[en.clause[i] * this.clauseStride + zh.clause[j]] += probability;
      }
    padded[this.at(-1, -1)] = padded[this.at(rows, columns)] = 1;
    en.findAnchors();
    zh.findAnchors();
    this.spread(size);
    for (let i = 0; i < rows; i++)
      for (let j = 0; j < columns; j++) {
        const at = this.at(i, j);
        const density = this.density(at);
        const fit = padded[at] * (density + 0.05);
        const freeFit = density * density * (1 - en.rival(i, j)) * (1 - zh.rival(j, i));
        en.fit[i] += fit;
        zh.fit[j] += fit;
        en.freeFit[i] += freeFit;
        zh.freeFit[j] += freeFit;
      }
  }

  probability(i: number, j: number): number {
    return this.padded[this.at(i, j)];
  }

  /** Whether a pair that has no evidence of its own stands where a link could still be. */
  isOpen(i: number, j: number): boolean {
    const { padded, stride } = this;
    const rowFree = this.en.highest[i] < 0.6;
    const columnFree = this.zh.highest[j] < 0.6;
    if (!rowFree && !columnFree) return false;
    const at = this.at(i, j);
    if (
      rowFree &&
      padded[at - stride] + padded[at + stride] + 0.4 * (padded[at - 2 * stride] + padded[at + 2 * stride]) >
        0.3
    )
      return true;
    if (columnFree && padded[at - 1] + padded[at + 1] > 0.3) return true;
    const areContent = !this.grid.profiles.en[i].group && !this.grid.profiles.zh[j].group;
    return rowFree && columnFree && this.density(at) > (areContent ? 0.25 : 0.9);
  }

  write(i: number, j: number, out: Float32Array, start: number): void {
    const { en, zh, padded, stride, quadrants } = this;
    const here = this.at(i, j);
    const own = padded[here];
    const rowRival = en.rival(i, j);
    const columnRival = zh.rival(j, i);
    const density = this.density(here);
    let at = start;

    out[at++] = own;
    out[at++] = Math.sqrt(Math.sqrt(own));
    out[at++] = rowRival;
    out[at++] = columnRival;
    out[at++] = Math.min(2, en.sums[i] - own);
    out[at++] = Math.min(2, zh.sums[j] - own);
    out[at++] = own / (en.sums[i] + 0.02);
    out[at++] = own / (zh.sums[j] + 0.02);
    out[at++] = own / (en.highest[i] + 0.02);
    out[at++] = own / (zh.highest[j] + 0.02);
    out[at++] = (1 - rowRival) * (1 - columnRival);
    at = writeRival(en, zh, i, j, out, at);
    at = writeRival(zh, en, j, i, out, at);

    for (let down = -PAD; down <= PAD; down++)
      for (let across = -PAD; across <= PAD; across++)
        if (down || across) out[at++] = padded[here + down * stride + across];
    const [up, below, left, right] = [
      en.previousContent[i],
      en.nextContent[i],
      zh.previousContent[j],
      zh.nextContent[j],
    ];
    out[at++] = padded[this.at(up, left)];
    out[at++] = padded[this.at(up, right)];
    out[at++] = padded[this.at(below, left)];
    out[at++] = padded[this.at(below, right)];
    out[at++] = padded[this.at(up, j)];
    out[at++] = padded[this.at(below, j)];
    out[at++] = padded[this.at(i, left)];
    out[at++] = padded[this.at(i, right)];
    out[at++] = padded[this.at(en.head[i], j)];
    out[at++] = padded[this.at(en.head[i], left)];
    out[at++] = padded[this.at(en.head[i], right)];

    out[at++] = quadrants[(here - stride - 1) * 4] / 2;
    out[at++] = quadrants[(here - stride + 1) * 4 + 1] / 2;
    out[at++] = quadrants[(here + stride - 1) * 4 + 2] / 2;
    out[at++] = quadrants[(here + stride + 1) * 4 + 3] / 2;
    out[at++] = Math.sqrt(Math.sqrt(density));
    out[at++] = (own * (density + 0.05)) / en.fit[i];
    out[at++] = (own * (density + 0.05)) / zh.fit[j];
    const freeFit = density * density * (1 - rowRival) * (1 - columnRival);
    out[at++] = freeFit / en.freeFit[i];
    out[at++] = freeFit / zh.freeFit[j];
    out[at++] = 2 * Math.abs((i + 0.5) / en.count - (j + 0.5) / zh.count);
    at = writeDislocation(en, zh.count, i, j, out, at);
    at = writeDislocation(zh, en.count, j, i, out, at);

    const together = this.clausePairs[en.clause[i] * this.clauseStride + zh.clause[j]] - own;
    out[at++] = together / (en.clauseMass[en.clause[i]] - own + 0.3);
    out[at++] = together / (zh.clauseMass[zh.clause[j]] - own + 0.3);
    out[at++] = Math.min(1, together / 3);
    out[at] = Number(this.grid.clauses.en[i] === this.grid.clauses.zh[j]);
  }

  private at(i: number, j: number): number {
    return (i + PAD) * this.stride + j + PAD;
  }

  /** How many links lie near a cell, outside its row and column. Those that keep the order count most. */
  private density(at: number): number {
    const { quadrants, stride } = this;
    const inOrder = quadrants[(at - stride - 1) * 4] + quadrants[(at + stride + 1) * 4 + 3];
    return inOrder + 0.6 * (quadrants[(at - stride + 1) * 4 + 1] + quadrants[(at + stride - 1) * 4 + 2]);
  }

  private spread(size: number): void {
    const { padded, stride } = this;
    const quadrants = (this.quadrants = sized(this.quadrants, size * 4));
    for (let row = 0; row < size; row += stride) {
      // The small term keeps the sums out of the slow denormal range.
      for (let at = row, run = 0; at < row + stride; at++)
        quadrants[at * 4] = quadrants[at * 4 + 2] = run = run * DECAY + padded[at] + 1e-9;
      for (let at = row + stride - 1, run = 0; at >= row; at--)
        quadrants[at * 4 + 1] = quadrants[at * 4 + 3] = run = run * DECAY + padded[at] + 1e-9;
    }
    const step = stride * 4;
    for (let at = step, back = size * 4 - step - 4; at < size * 4; at += 4, back -= 4) {
      quadrants[at] += DECAY * quadrants[at - step];
      quadrants[at + 1] += DECAY * quadrants[at - step + 1];
      quadrants[back + 2] += DECAY * quadrants[back + step + 2];
      quadrants[back + 3] += DECAY * quadrants[back + step + 3];
    }
  }
}

/** How near the token's best other link is, and whether that link's own word has somewhere better to go. */
function writeRival(
  own: Axis,
  other: Axis,
  token: number,
  target: number,
  out: Float32Array,
  at: number,
): number {
  const rival = own.partner[token] === target ? own.runnerUp[token] : own.partner[token];
  const strength = own.rival(token, target);
  out[at] = rival < 0 ? 0 : strength / Math.abs(rival - target);
  out[at + 1] = rival < 0 ? 0 : strength * other.rival(rival, token);
  return at + 2;
}

/** Ker and Chang's equation 9, with the two hands kept apart and the sign kept. */
function writeDislocation(
  own: Axis,
  otherCount: number,
  token: number,
  target: number,
  out: Float32Array,
  at: number,
): number {
  const [before, after] = [own.previousAnchor[token], own.nextAnchor[token]];
  const fromLeft = target - (before < 0 ? -1 : own.partner[before]);
  const fromRight = (after === own.count ? otherCount : own.partner[after]) - target;
  out[at] = 1 / (1 + Math.abs(fromLeft - (token - before)));
  out[at + 1] = 1 / (1 + Math.abs(fromRight - (after - token)));
  out[at + 2] = fromLeft && Math.sign(fromLeft) / Math.sqrt(Math.abs(fromLeft));
  out[at + 3] = fromRight && Math.sign(fromRight) / Math.sqrt(Math.abs(fromRight));
  out[at + 4] = Number(fromLeft > 0 && fromRight > 0);
  return at + 5;
}
