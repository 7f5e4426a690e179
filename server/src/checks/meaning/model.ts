// The model of meaning. Its first layer gives each word its chances of being missing and of being wrong; its second
// reads those for a gap on each side, for a word in another's place, and for the bead as a whole.
import type { Bead } from '../../align/bead';
import { MOST_TOKENS } from '../../align/words/types';
import type { Lexicon } from '../../lexicon/lexicon';
import { Network, sigmoid, type NetworkWeights } from '../../models/network';
import { best } from '../../text/collections';
import { bySide, otherLanguage, type Language, type Sides } from '../../text/types';
import type { Weighed, WordFault } from './chances';
import { GAP_FEATURES, gapIn, type Gap } from './gaps';
import type { Scene } from './scene';
import { SUBSTITUTE_FEATURES, substitutesIn, type Substitute } from './substitutes';
import { DRIFT_FEATURES, RISK_FEATURES } from './wholeFeatures';
import { writeWords } from './wordFeatures';

export type WordWeights = Sides<Record<WordFault, NetworkWeights>>;

export type Reader = 'gap' | 'substitute' | 'drift';

export interface MeaningModel {
  readonly words: WordWeights;
  readonly readers: Record<Reader, NetworkWeights>;
  /** By the source's language, since each direction has its own usual errors. */
  readonly risk: Sides<NetworkWeights>;
}

export type Scored<Item> = Item & { readonly logit: number };

export interface Meaning {
  readonly scenes: Sides<Weighed>;
  readonly gaps: Sides<Scored<Gap> | undefined>;
  readonly substitute: Scored<Substitute> | undefined;
  /** The logit that the two sides do not say the same thing. */
  readonly drift: number;
  /** The chance that a reviser would mark an error of meaning. */
  readonly risk: number;
}

export class WordJudge {
  private readonly networks: Sides<Record<WordFault, Network>>;

  constructor(weights: WordWeights, kernel: WebAssembly.Module) {
    const open = (own: NetworkWeights): Network =>
      new Network(kernel, own, { items: MOST_TOKENS, members: 0 });
    this.networks = bySide((language) => ({
      missing: open(weights[language].missing),
      wrong: open(weights[language].wrong),
    }));
  }

  weigh(scenes: Sides<Scene>): Sides<Weighed> {
    const chances = bySide((language) => {
      const { missing, wrong } = this.networks[language];
      const { words } = scenes[language].own;
      const { length } = words;
      writeWords(scenes[language], missing.items);
      wrong.items.set(missing.items.subarray(0, length * missing.itemSize));
      const by = (network: Network): number[] => {
        const logits = network.score(length);
        return words.map((_, at) => sigmoid(logits[at]));
      };
      return { missing: by(missing), wrong: by(wrong) };
    });
    return bySide((language) => ({
      ...scenes[language],
      ...chances[language],
      opposite: chances[otherLanguage(language)],
    }));
  }
}

export class MeaningJudge {
  private readonly words: WordJudge;
  private readonly readers: Record<Reader, Network>;
  private readonly risk: Sides<Network>;

  constructor(
    { words, readers, risk }: MeaningModel,
    private readonly lexicon: Lexicon,
    kernel: WebAssembly.Module,
  ) {
    const open = (weights: NetworkWeights): Network => new Network(kernel, weights, { items: 1, members: 0 });
    this.words = new WordJudge(words, kernel);
    this.readers = {
      gap: open(readers.gap),
      substitute: open(readers.substitute),
      drift: open(readers.drift),
    };
    this.risk = bySide((source) => open(risk[source]));
  }

  judge(bead: Bead, unweighed: Sides<Scene>, source: Language): Meaning {
    const { readers } = this;
    const scenes = this.words.weigh(unweighed);
    // Those of drift come first among them.
    const whole = RISK_FEATURES.of(scenes[source]);
    const substitutes = substitutesIn(bead, scenes, this.lexicon).map((pair) => ({
      ...pair,
      logit: readers.substitute.scoreOne(SUBSTITUTE_FEATURES.of(pair)),
    }));
    return {
      scenes,
      gaps: bySide((language) => {
        const gap = gapIn(scenes[language]);
        return gap && { ...gap, logit: readers.gap.scoreOne(GAP_FEATURES.of(gap)) };
      }),
      substitute: best(substitutes, ({ logit }) => logit),
      drift: readers.drift.scoreOne(whole.slice(0, DRIFT_FEATURES.size)),
      risk: sigmoid(this.risk[source].scoreOne(whole)),
    };
  }
}
