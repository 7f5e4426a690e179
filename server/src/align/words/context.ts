// What one pass of the word scorer leaves for the next: its links, by place, by token and by clause.
import { Axis } from './axis';
import type { Grid } from './grid';
import { LinkMap } from './linkMap';

/** When a pair with no evidence of its own is still scored. Set by eye: they trade time for recall. */
const OPEN = {
  /** A token whose best link is weaker than this is free. */
  free: 0.6,
  /** The links of its neighbours to the other token, of which those two places off count for less. */
  neighbours: 0.3,
  twoOff: 0.4,
  /** The density round two free tokens. */
  contentWords: 0.25,
  functionWords: 0.9,
};

/** How well a link sits among those round it. */
export function fitOf(probability: number, density: number): number {
  return probability * (density + 0.05);
}

/** How well a link would sit there, given the other links that its two tokens have. */
export function freeFitOf(density: number, englishRival: number, chineseRival: number): number {
  return density * density * (1 - englishRival) * (1 - chineseRival);
}

export class Context {
  readonly en = new Axis();
  readonly zh = new Axis();
  readonly links = new LinkMap();
  private byClauses = new Float32Array(0);

  constructor(readonly grid: Grid) {}

  /** Starts on the bead that the grid now holds. */
  begin(): void {
    this.en.begin(this.grid.tokens.en, this.grid.profiles.en);
    this.zh.begin(this.grid.tokens.zh, this.grid.profiles.zh);
  }

  take(probabilities: Float32Array): void {
    this.addLinks(probabilities);
    this.links.spread();
    this.en.findAnchors();
    this.zh.findAnchors();
    this.addFits();
  }

  /** The sum of the links between the clauses of two tokens. */
  betweenClauses(i: number, j: number): number {
    return this.byClauses[this.clausePair(i, j)];
  }

  /** Whether a pair that has no evidence of its own stands where a link could still be. */
  isOpen(i: number, j: number): boolean {
    const { links } = this;
    const isEnglishFree = this.en.best[i] < OPEN.free;
    const isChineseFree = this.zh.best[j] < OPEN.free;
    if (isEnglishFree) {
      const oneOff = links.probability(i - 1, j) + links.probability(i + 1, j);
      const twoOff = links.probability(i - 2, j) + links.probability(i + 2, j);
      if (oneOff + OPEN.twoOff * twoOff > OPEN.neighbours) return true;
    }
    if (!isChineseFree) return false;
    if (links.probability(i, j - 1) + links.probability(i, j + 1) > OPEN.neighbours) return true;
    if (!isEnglishFree) return false;
    const areContent = !this.grid.profiles.en[i].group && !this.grid.profiles.zh[j].group;
    return links.density(i, j) > (areContent ? OPEN.contentWords : OPEN.functionWords);
  }

  private clausePair(i: number, j: number): number {
    return this.en.clause[i] * this.zh.clauseCount + this.zh.clause[j];
  }

  private addLinks(probabilities: Float32Array): void {
    const { en, zh } = this;
    const clausePairs = en.clauseCount * zh.clauseCount;
    if (this.byClauses.length < clausePairs) this.byClauses = new Float32Array(clausePairs);
    this.byClauses.fill(0, 0, clausePairs);
    this.links.begin(en.count, zh.count);
    en.forgetLinks();
    zh.forgetLinks();
    for (let i = 0; i < en.count; i++)
      for (let j = 0; j < zh.count; j++) {
        const probability = probabilities[i * zh.count + j];
        if (probability === 0) continue;
        this.links.add(i, j, probability);
        en.addLink(i, j, probability);
        zh.addLink(j, i, probability);
        this.byClauses[this.clausePair(i, j)] += probability;
      }
  }

  private addFits(): void {
    const { en, zh, links } = this;
    for (let i = 0; i < en.count; i++)
      for (let j = 0; j < zh.count; j++) {
        const density = links.density(i, j);
        const freeFit = freeFitOf(density, en.rival(i, j), zh.rival(j, i));
        en.freeFit[i] += freeFit;
        zh.freeFit[j] += freeFit;
        const fit = fitOf(links.probability(i, j), density);
        if (fit === 0) continue;
        en.fit[i] += fit;
        zh.fit[j] += fit;
      }
  }
}
