// Where a reviser should look first.
import { ruleOf } from '../checks/table';
import type { Entry } from './entries';
import { cheapest } from './ranking';
import type { Report } from './report';

/**
 * The least risk of a bead with a warning about its meaning, and of one with a doubt about what became of a word. Set by
 * eye, so that such beads sort first.
 */
const LEAST = { warned: 0.7, doubted: 0.3 };
const RISKY = 0.5;
/** A scroll bar with more marks is all one colour. */
const MOST_MARKED = 100;

function leastRiskOf({ remark: { code }, severity }: Entry): number {
  if (ruleOf(code)?.isOfStyle) return 0;
  if (severity !== 'information') return LEAST.warned;
  return code === 'mistranslation' || code === 'opposite' ? LEAST.doubted : 0;
}

/** For each bead, the chance that a reviser would mark an error of meaning. It is 0 for text that is still to be translated. */
export function risksOf({ risks: own, faults }: Report): Float64Array {
  const risks = own.slice();
  for (const entry of faults) {
    const least = leastRiskOf(entry);
    for (let at = entry.first; least > 0 && at <= entry.last; at++)
      risks[at] = Math.max(risks[at], least + (1 - least) * own[at]);
  }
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
