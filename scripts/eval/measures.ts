// The measures, as docs/accuracy.md defines them.
import type { GoldPair, IndexPair } from '../data/sets';

export interface ScoredLink {
  readonly en: number;
  readonly zh: number;
  readonly confidence: number;
}

/** Whether a pair of tokens was labelled at all: `pud` labels content words only. */
export function labelledCells(gold: GoldPair): (en: number, zh: number) => boolean {
  if (!gold.enUnaligned) return () => true;
  const links = [...gold.sure, ...gold.possible];
  const english = new Set([...links.map(([en]) => en), ...gold.enUnaligned]);
  const chinese = new Set([...links.map(([, zh]) => zh), ...(gold.zhUnaligned ?? [])]);
  return (en, zh) => english.has(en) && chinese.has(zh);
}

export function hasLink(links: readonly IndexPair[], en: number, zh: number): boolean {
  return links.some((link) => link[0] === en && link[1] === zh);
}

export interface Judged extends ScoredLink {
  readonly pair: number;
  readonly isSure: boolean;
  readonly isRight: boolean;
}

export function judge(gold: readonly GoldPair[], proposed: readonly (readonly ScoredLink[])[]): Judged[] {
  return gold.flatMap((pair, at) => {
    const isLabelled = labelledCells(pair);
    const distinct = new Map(proposed[at].map((link) => [`${link.en}-${link.zh}`, link]));
    return [...distinct.values()]
      .filter(({ en, zh }) => isLabelled(en, zh))
      .map(({ en, zh, confidence }) => {
        const isSure = hasLink(pair.sure, en, zh);
        return { en, zh, confidence, pair: at, isSure, isRight: isSure || hasLink(pair.possible, en, zh) };
      });
  });
}

export function wordScores(
  gold: readonly GoldPair[],
  links: readonly Judged[],
): { aer: number; precision: number; recall: number } {
  const sure = gold.reduce((total, pair) => total + pair.sure.length, 0);
  const foundSure = links.filter((link) => link.isSure).length;
  const right = links.filter((link) => link.isRight).length;
  return {
    aer: 100 * (1 - (foundSure + right) / (links.length + sure)),
    precision: (100 * right) / links.length,
    recall: (100 * foundSure) / sure,
  };
}

/** The share of English words with a sure link that get a link, at the lowest confidence that keeps `precision`. */
export function coverageAtPrecision(
  gold: readonly GoldPair[],
  links: readonly Judged[],
  precision: number,
): number {
  const wanted = new Set(gold.flatMap((pair, at) => pair.sure.map(([en]) => `${at}-${en}`)));
  const linked = new Set<string>();
  let [right, coverage] = [0, 0];
  links
    .toSorted((a, b) => b.confidence - a.confidence)
    .forEach((link, at) => {
      right += Number(link.isRight);
      if (wanted.has(`${link.pair}-${link.en}`)) linked.add(`${link.pair}-${link.en}`);
      if (right >= precision * (at + 1)) coverage = linked.size / wanted.size;
    });
  return 100 * coverage;
}

/** The mean gap between confidence and accuracy, over ten bins of confidence. */
export function calibrationError(items: readonly { confidence: number; isRight: boolean }[]): number {
  const gaps = new Float64Array(10);
  for (const { confidence, isRight } of items)
    gaps[Math.min(9, Math.floor(confidence * 10))] += confidence - Number(isRight);
  return gaps.reduce((total, gap) => total + Math.abs(gap), 0) / items.length;
}

/** The chance that a positive scores above a negative; a tie counts half. */
export function areaUnderCurve(positives: readonly number[], negatives: readonly number[]): number {
  let wins = 0;
  for (const positive of positives)
    for (const negative of negatives) wins += positive > negative ? 1 : positive === negative ? 0.5 : 0;
  return wins / (positives.length * negatives.length);
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}
