// Where a reviser should look first.
import { cheapest } from './ranking';
import type { Report } from './report';

const RISKY = 0.5;
/** A scroll bar with more marks is all one colour. */
const MOST_MARKED = 100;

/** For each bead, the chance that a reviser would mark an error of meaning. It is 0 for text that is still to be translated. */
export function risksOf({ risks: own, faults }: Report): Float64Array {
  const risks = own.slice();
  for (const { first, last, leastRisk } of faults)
    for (let at = first; leastRisk > 0 && at <= last; at++)
      risks[at] = Math.max(risks[at], leastRisk + (1 - leastRisk) * own[at]);
  return risks;
}

/** The beads with at least even odds of an error, the riskiest first. One that is being typed is not yet judged. */
export function riskiestBeads(report: Report, inHand?: number): number[] {
  const risks = risksOf(report);
  const beads: number[] = [];
  for (let at = 0; at < risks.length; at++)
    if (risks[at] >= RISKY && at !== inHand && at !== report.halfTyped) beads.push(at);
  return cheapest(beads, MOST_MARKED, (at) => -risks[at]);
}
