// Fits a scorer that tells planted faults from what good translations have.
import type { Bead } from '../../server/src/align/bead';
import { isAlignable } from '../../server/src/align/words/wordAligner';
import type { Aligner } from '../../server/src/analysis/aligner';
import type { FactScorer, FactThresholds, Sensitivity } from '../../server/src/checks/scorers';
import { Network, type NetworkWeights } from '../../server/src/models/network';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import type { TextPair } from '../data/sets';
import { alignPairs } from '../data/text';
import { quantile } from '../eval/measures';
import { fit, type Row } from './rows';

/** A fault in one pair, with the way to the features of what it spoilt. */
export interface Planted {
  readonly pair: TextPair;
  readonly featuresIn: (spoilt: Bead) => number[][];
}

export interface FaultKind {
  /** One row for each thing in a bead that could be such a fault. */
  readonly featuresIn: (bead: Bead) => number[][];
  readonly plantIn: (bead: Bead) => Planted | undefined;
  /** The share of good pairs that may draw a finding. */
  readonly alarmRates: Record<Sensitivity, FactThresholds>;
}

interface Examples {
  /** By pair. */
  readonly good: number[][][];
  readonly spoilt: number[][];
}

/** In pairs. */
const DOCUMENT = 1000;
/** At most one pair in so many is spoilt in each round. */
const SPARSENESS = 8;
/** The thresholds come from each document's scores under a network that was fitted without its fold. */
const FOLDS = 3;

export class PlantedFaults {
  constructor(
    private readonly aligner: Aligner,
    private readonly tokenizer: Tokenizer,
  ) {}

  fit(name: string, kind: FaultKind, sets: readonly (readonly TextPair[])[], rounds: number): FactScorer {
    const documents = sets.flatMap((pairs) =>
      Array.from({ length: Math.ceil(pairs.length / DOCUMENT) }, (_, at) =>
        this.examplesIn(pairs.slice(at * DOCUMENT, (at + 1) * DOCUMENT), kind, rounds),
      ),
    );
    const [worst, faults]: number[][] = [[], []];
    for (let fold = 0; fold < FOLDS; fold++) {
      const weights = this.weightsFor(documents.filter((_, at) => at % FOLDS !== fold));
      const network = new Network(this.aligner.kernel, weights, { items: 1, members: 0 });
      for (const { good, spoilt } of documents.filter((_, at) => at % FOLDS === fold)) {
        worst.push(...good.map((own) => Math.max(-99, ...own.map((each) => network.scoreOne(each)))));
        faults.push(...spoilt.map((each) => network.scoreOne(each)));
      }
    }
    const thresholdsAt = (sensitivity: Sensitivity): FactThresholds => {
      const rates = kind.alarmRates[sensitivity];
      const [warning, information] = [rates.warning, rates.information].map((rate) =>
        quantile(worst, 1 - rate),
      );
      const found = (100 * faults.filter((logit) => logit >= warning).length) / faults.length;
      console.log(
        `${name}, ${sensitivity}: from ${warning.toFixed(2)}, ${found.toFixed(1)}% of ${faults.length} held faults`,
      );
      return { warning, information };
    };
    return {
      weights: this.weightsFor(documents),
      thresholds: {
        literary: thresholdsAt('literary'),
        normal: thresholdsAt('normal'),
        strict: thresholdsAt('strict'),
      },
    };
  }

  private weightsFor(documents: readonly Examples[]): NetworkWeights {
    const rows = documents.flatMap(({ good, spoilt }): Row[] => [
      ...good.flat().map((features) => ({ features, label: 0 })),
      ...spoilt.map((features) => ({ features, label: 1 })),
    ]);
    return fit(rows, this.aligner.kernel);
  }

  private beadsOf(pairs: readonly TextPair[]): readonly Bead[] {
    return alignPairs(pairs, this.aligner, this.tokenizer).beads;
  }

  private examplesIn(pairs: readonly TextPair[], kind: FaultKind, rounds: number): Examples {
    const beads = this.beadsOf(pairs);
    const spoilt = Array.from({ length: rounds }, (_, round) => {
      const faults = beads.map((bead, at) =>
        at % SPARSENESS === round && isAlignable(bead) ? kind.plantIn(bead) : undefined,
      );
      const changed = this.beadsOf(pairs.map((pair, at) => faults[at]?.pair ?? pair));
      return faults.flatMap((fault, at) =>
        fault && isAlignable(changed[at]) ? fault.featuresIn(changed[at]) : [],
      );
    });
    return {
      good: beads.map((bead) => (isAlignable(bead) ? kind.featuresIn(bead) : [])),
      spoilt: spoilt.flat(),
    };
  }
}
