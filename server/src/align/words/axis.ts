// One side of a bead: how its tokens are grouped, and the best links that each has so far.
import type { Profile } from '../../lexicon/profiles';
import { endsClause } from '../../text/marks';
import type { Tag, Token } from '../../text/types';
import { MOST_TOKENS } from './types';

/** An anchor's link is likelier than not, and clear of its second best. Set by eye. */
const isAnchor = (best: number, second: number): boolean => best > 0.5 && second < 0.8 * best + 0.15;

const CONTINUES_NOUN_PHRASE = new Set<Tag>(['noun', 'name', 'adjective']);

/** Added to a total before a share of it is taken, so that a share of almost nothing is small. */
export const SMOOTHING = 0.02;

/** Every array is by token. Where a token has no such neighbour, it is -1 on the left and `count` on the right. */
export class Axis {
  count = 0;
  readonly clause = new Int32Array(MOST_TOKENS);
  readonly previousContent = new Int32Array(MOST_TOKENS);
  readonly nextContent = new Int32Array(MOST_TOKENS);
  /** The last noun of the run of content words that follows. */
  readonly head = new Int32Array(MOST_TOKENS);

  /** The probabilities of its links: their sum, the best, and the second best. */
  readonly total = new Float32Array(MOST_TOKENS);
  readonly best = new Float32Array(MOST_TOKENS);
  readonly second = new Float32Array(MOST_TOKENS);
  /** The tokens of the other side that those two links go to, or -1. */
  readonly partner = new Int32Array(MOST_TOKENS);
  readonly runnerUp = new Int32Array(MOST_TOKENS);
  readonly previousAnchor = new Int32Array(MOST_TOKENS);
  readonly nextAnchor = new Int32Array(MOST_TOKENS);
  /** The sums of `fitOf` and `freeFitOf` over its pairs. */
  readonly fit = new Float32Array(MOST_TOKENS);
  readonly freeFit = new Float32Array(MOST_TOKENS);
  /** By clause: the sum of the probabilities of its links. */
  readonly clauseTotal = new Float32Array(MOST_TOKENS);

  get clauseCount(): number {
    return this.clause[this.count - 1] + 1;
  }

  begin(tokens: readonly Token[], profiles: readonly Profile[]): void {
    const count = (this.count = tokens.length);
    const isContent = (at: number): boolean => !profiles[at].group && tokens[at].tag !== 'mark';
    this.findNearest(isContent, this.previousContent, this.nextContent);
    for (let at = 0, clause = 0; at < count; at++) {
      this.clause[at] = clause;
      if (endsClause(tokens[at])) clause++;
    }
    for (let at = count - 1, head = count; at >= 0; at--) {
      this.head[at] = head;
      const modifiesNext =
        at + 1 < count &&
        isContent(at + 1) &&
        tokens[at].tag !== 'verb' &&
        CONTINUES_NOUN_PHRASE.has(tokens[at + 1].tag);
      if (isContent(at) && !modifiesNext) head = at;
    }
  }

  forgetLinks(): void {
    for (let at = 0; at < this.count; at++) {
      this.total[at] = this.best[at] = this.second[at] = this.clauseTotal[at] = 0;
      this.fit[at] = this.freeFit[at] = SMOOTHING;
      this.partner[at] = this.runnerUp[at] = -1;
    }
  }

  addLink(token: number, target: number, probability: number): void {
    this.total[token] += probability;
    this.clauseTotal[this.clause[token]] += probability;
    if (probability > this.best[token]) {
      this.second[token] = this.best[token];
      this.runnerUp[token] = this.partner[token];
      this.best[token] = probability;
      this.partner[token] = target;
    } else if (probability > this.second[token]) {
      this.second[token] = probability;
      this.runnerUp[token] = target;
    }
  }

  findAnchors(): void {
    this.findNearest((at) => isAnchor(this.best[at], this.second[at]), this.previousAnchor, this.nextAnchor);
  }

  /** Where the best link of a token goes, leaving out that to `target`; -1 if it has no other. */
  rivalTarget(token: number, target: number): number {
    return this.partner[token] === target ? this.runnerUp[token] : this.partner[token];
  }

  /** The probability of that link. */
  rival(token: number, target: number): number {
    return this.partner[token] === target ? this.second[token] : this.best[token];
  }

  private findNearest(isWanted: (at: number) => boolean, previous: Int32Array, next: Int32Array): void {
    const { count } = this;
    previous[0] = -1;
    for (let at = 1; at < count; at++) previous[at] = isWanted(at - 1) ? at - 1 : previous[at - 1];
    next[count - 1] = count;
    for (let at = count - 2; at >= 0; at--) next[at] = isWanted(at + 1) ? at + 1 : next[at + 1];
  }
}
