// The scorers of facts: for a negation that nothing answers, a name in another's place, and numbers that have changed places.
import type { Bead } from '../../server/src/align/bead';
import type { Aligner } from '../../server/src/analysis/aligner';
import { AmountPairs } from '../../server/src/checks/facts/amountPairs';
import { spansOf } from '../../server/src/checks/facts/contrasts';
import { NAME_FEATURES } from '../../server/src/checks/facts/nameFeatures';
import { NEGATION_FEATURES } from '../../server/src/checks/facts/negationFeatures';
import type { NegationRates } from '../../server/src/checks/facts/negations';
import { strayPairsIn } from '../../server/src/checks/facts/strayNames';
import { possibleSwaps, SWAP_FEATURES, type Swap } from '../../server/src/checks/facts/swappedAmounts';
import { negationsIn } from '../../server/src/checks/facts/turnsOfSpeech';
import type { FactModel } from '../../server/src/checks/scorers';
import type { Lexicon } from '../../server/src/lexicon/lexicon';
import { twosOf } from '../../server/src/text/collections';
import { overlaps } from '../../server/src/text/spans';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import { bySide, LANGUAGES, type Span } from '../../server/src/text/types';
import { NameFaults } from '../data/nameFaults';
import { withNegationGained, withNegationLost } from '../data/negationFaults';
import { Random } from '../data/random';
import { CALIBRATION_SETS, type DataFolder, type RatedPair, type TextPair } from '../data/sets';
import { sentencePairs } from '../data/text';
import { negationRates } from './negationRates';
import { PlantedFaults, type FaultKind } from './plantedFaults';

/** How many pairs of each set the scorer of negation is fitted on, besides the calibration sets. */
const SAMPLES = {
  tatoeba: 10_000,
  law: 4000,
  'python-docs': 2000,
  interface: 2000,
  wikipedia: 3000,
  medical: 1000,
  courses: 1000,
  storybooks: 500,
  xquad: 1000,
};
/** Of each set's other pairs, for the rates. */
const MOST_COUNTED = 30_000;
/** Of each set's pairs with a name. The tables have seen those names, so the news teaches more. */
const MOST_WITH_NAMES = 400;
const RATED_SETS = ['mqm-2020', 'esa-2024'];
/** Of each set's pairs with several numbers, for the scorer of swaps. */
const MOST_WITH_NUMBERS = 1500;

function negations(lexicon: Lexicon, rates: NegationRates, random: Random): FaultKind {
  const isWord = (word: string): boolean => lexicon.dictionary.lemmas.find(word) >= 0;
  return {
    featuresIn: (bead) => negationsIn(bead, lexicon, rates).map((each) => NEGATION_FEATURES.of(each)),
    plantIn(bead) {
      const fault =
        withNegationLost(bead, negationsIn(bead, lexicon, rates), random) ??
        withNegationGained(bead, isWord, random);
      if (!fault) return undefined;
      const featuresIn = (spoilt: Bead): number[][] =>
        negationsIn(spoilt, lexicon, rates)
          .filter(({ language, token }) => {
            const { start, end } = spoilt[language].tokens[token];
            return language === fault.language && start <= fault.offset && fault.offset < end;
          })
          .map((each) => NEGATION_FEATURES.of(each));
      return { pair: fault.pair, featuresIn };
    },
    // Before a document's freedom is counted against the findings, which takes most of these away.
    alarmRates: {
      literary: { warning: 0.004, information: 0.008 },
      normal: { warning: 0.011, information: 0.016 },
      strict: { warning: 0.02, information: 0.03 },
    },
  };
}

function names(lexicon: Lexicon, random: Random): FaultKind {
  const faults = new NameFaults(lexicon, random);
  return {
    featuresIn: (bead) => strayPairsIn(bead, lexicon).map((each) => NAME_FEATURES.of(each)),
    plantIn(bead) {
      const fault = faults.plantIn(bead);
      if (!fault) return undefined;
      const featuresIn = (spoilt: Bead): number[][] =>
        strayPairsIn(spoilt, lexicon)
          .filter((each) =>
            LANGUAGES.every((side) => overlaps(spansOf(spoilt, each)[side], fault.spans[side])),
          )
          .map((each) => NAME_FEATURES.of(each));
      return { pair: fault.pair, featuresIn };
    },
    // Of pairs that have a name. Some of those that it flags in the references are wrong indeed.
    alarmRates: {
      literary: { warning: 0.0015, information: 0.004 },
      normal: { warning: 0.004, information: 0.007 },
      strict: { warning: 0.008, information: 0.015 },
    },
  };
}

function swaps(random: Random): FaultKind {
  const swapsIn = (bead: Bead): Swap[] => possibleSwaps(new AmountPairs(bead, true));
  return {
    featuresIn: (bead) => swapsIn(bead).map((each) => SWAP_FEATURES.of(each)),
    plantIn(bead) {
      const language = random.pick(LANGUAGES);
      const kept = language === 'en' ? 'zh' : 'en';
      // The figures change places, and a percent sign stays where it is.
      const figuresOf = ({ start, end }: Span): Span => ({
        start,
        end:
          end - (/ ?(?:[%％]|per ?cent)$/.exec(bead[language].unbroken.slice(start, end))?.[0].length ?? 0),
      });
      const amounts = new AmountPairs(bead, true).pairs.filter(
        (each) => each[language].firm && /count|share/.test(each[language].kind),
      );
      const twos = twosOf(amounts).filter(
        ([one, other]) => one.en.datePart === other.en.datePart && one[language].end !== other[language].end,
      );
      if (twos.length === 0) return undefined;
      const pairs = random.pick(twos);
      const [first, second] = pairs
        .map((pair) => figuresOf(pair[language]))
        .sort((a, b) => a.start - b.start);
      const pair = bySide((side) => bead[side].unbroken);
      const cuts = [
        [0, first.start],
        [second.start, second.end],
        [first.end, second.start],
        [first.start, first.end],
        [second.end],
      ];
      pair[language] = cuts.map((cut) => pair[language].slice(...cut)).join('');
      const isPlanted = (swap: Swap): boolean =>
        swap.pairs.every((each) => pairs.some((planted) => planted[kept].start === each[kept].start));
      return {
        pair,
        featuresIn: (spoilt) =>
          swapsIn(spoilt)
            .filter(isPlanted)
            .map((each) => SWAP_FEATURES.of(each)),
      };
    },
    // Of pairs that have several numbers, which are about one in eight of news.
    alarmRates: {
      literary: { warning: 0.001, information: 0.004 },
      normal: { warning: 0.005, information: 0.008 },
      strict: { warning: 0.01, information: 0.02 },
    },
  };
}

const hasSeveralNumbers = ({ en }: TextPair): boolean =>
  en.length < 400 &&
  (en.match(/\d[\d,.]*|\b(?:two|three|four|five|six|ten|first|second)\b/g) ?? []).length > 1;

const hasName = ({ en }: TextPair): boolean => en.length < 400 && /[a-z,] [A-Z][a-zA-Z]/.test(en);

/** For each source of the rows that may be fitted on, one translation in which no rater marked an error of meaning. */
function faithfulIn(rows: readonly RatedPair[]): TextPair[] {
  const faithful = rows.filter(
    ({ split, errors }) =>
      split === 'fit' && errors.every(({ category }) => /^(?:Fluency|Style)/.test(category)),
  );
  const humanLast = faithful.toSorted((a, b) => Number(a.human) - Number(b.human));
  return [...new Map(humanLast.map((row) => [row[row.source ?? 'en'], row])).values()];
}

export function trainFacts(data: DataFolder, aligner: Aligner, tokenizer: Tokenizer): FactModel {
  const random = new Random(1);
  const news = CALIBRATION_SETS.map((name) => data.pairs('clean', name));
  const sets = Object.entries(SAMPLES).map(([name, count]) => ({
    count,
    pairs: random.shuffled(data.pairs('train', name)),
  }));
  // The scorer must see the rates as they are on new text, so they are not counted in its own pairs.
  const rates = negationRates(
    sets.flatMap(({ count, pairs }) => sentencePairs(pairs.slice(count, count + MOST_COUNTED), tokenizer)),
  );
  const faults = new PlantedFaults(aligner, tokenizer);
  const rated = RATED_SETS.map((name) => faithfulIn(data.rated(name)));
  const sampled = [...news, ...rated, ...sets.map(({ count, pairs }) => pairs.slice(0, count))];
  const withNumbers = [...news, ...sets.map(({ pairs }) => pairs)].flatMap((pairs) =>
    pairs.filter(hasSeveralNumbers).slice(0, MOST_WITH_NUMBERS),
  );
  const withNames = [
    ...news,
    ...rated,
    ...sets.map(({ pairs }) => pairs.filter(hasName).slice(0, MOST_WITH_NAMES)),
  ].map((pairs) => pairs.filter(hasName));
  return {
    rates,
    name: faults.fit('name', names(aligner.lexicon, new Random(2)), withNames, 8),
    negation: faults.fit('negation', negations(aligner.lexicon, rates, random), sampled, 4),
    swap: faults.fit('swap', swaps(random), [random.shuffled(withNumbers)], 8),
  };
}
