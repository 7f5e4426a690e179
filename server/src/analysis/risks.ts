// Where a reviser should look first.
import { ruleOf } from '../checks/table';
import type { Report } from './report';

/** The least risk of a bead with a warning about its meaning. Set by eye, so that such beads sort first. */
const WARNED = 0.7;
const RISKY = 0.5;
/** A scroll bar with more marks is all one colour. */
const MOST_MARKED = 100;

/** For each bead, the chance that a reviser would mark an error of meaning. It is 0 for text that is still to be translated. */
export function risksOf({ reviews, entries }: Report): number[] {
  const risks = reviews.map(({ risk }) => risk);
  for (const { remark, severity, first, last } of entries) {
    if ((severity !== 'warning' && severity !== 'error') || ruleOf(remark.code)?.isOfStyle) continue;
    for (let at = first; at <= last; at++) risks[at] = WARNED + (1 - WARNED) * reviews[at].risk;
  }
  return risks;
}

/** The beads with at least even odds of an error, the riskiest first. One that is being typed is not yet judged. */
export function riskiestBeads(report: Report, inHand?: number): number[] {
  const risks = risksOf(report);
  const beads: number[] = [];
  for (let at = 0; at < risks.length; at++)
    if (risks[at] >= RISKY && at !== inHand && at !== report.halfTyped) beads.push(at);
  return beads.sort((a, b) => risks[b] - risks[a]).slice(0, MOST_MARKED);
}
