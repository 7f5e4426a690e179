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
    if (isEnglishFree && links.inColumn(i, j, 1) + OPEN.twoOff * links.inColumn(i, j, 2) > OPEN.neighbours)
      return true;
    if (!isChineseFree) return false;
    if (links.inRow(i, j) > OPEN.neighbours) return true;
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
    const { best, second, partner, fit: columnFit, freeFit: columnFreeFit, count } = zh;
    for (let i = 0; i < en.count; i++) {
      // This loop visits every cell, so it reads a row's rivals once, and keeps its total out of memory.
      const rowBest = en.best[i];
      const rowPartner = en.partner[i];
      let rowFreeFit = en.freeFit[i];
      for (let j = 0; j < count; j++) {
        const density = links.density(i, j);
        const freeFit = freeFitOf(
          density,
          j === rowPartner ? en.second[i] : rowBest,
          partner[j] === i ? second[j] : best[j],
        );
        rowFreeFit = Math.fround(rowFreeFit + freeFit);
        columnFreeFit[j] += freeFit;
        const probability = links.probability(i, j);
        if (probability === 0) continue;
        en.fit[i] += fitOf(probability, density);
        columnFit[j] += fitOf(probability, density);
      }
      en.freeFit[i] = rowFreeFit;
    }
  }
}
