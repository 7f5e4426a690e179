// The beads that the model of meaning learns from: good ones, ones with a planted fault, and ones that raters marked.
import type { Bead } from '../../server/src/align/bead';
import { isAlignable } from '../../server/src/align/words/wordAligner';
import type { Aligner } from '../../server/src/analysis/aligner';
import type { Baseline } from '../../server/src/checks/meaning/scene';
import { readDocument } from '../../server/src/documents/document';
import { groupBy } from '../../server/src/text/collections';
import { SentenceStore } from '../../server/src/text/sentences';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import {
  bySide,
  LANGUAGES,
  otherLanguage,
  type Language,
  type Sides,
  type Token,
} from '../../server/src/text/types';
import { MeaningFaults, type MeaningFault } from '../data/meaningFaults';
import { Random } from '../data/random';
import {
  CALIBRATION_SETS,
  GENERAL_SETS,
  TRAINING_SETS,
  type DataFolder,
  type RatedPair,
  type TextPair,
} from '../data/sets';
import { alignPairs, asLines } from '../data/text';
import { isFaultless } from '../data/verdicts';

export interface Example {
  readonly bead: Bead;
  readonly baseline: Baseline;
  readonly source: Language;
  /** The set that it comes from. */
  readonly origin: string;
  /** The same for a pair and all its spoilt copies, and for all the translations of one source. */
  readonly group: string;
  readonly fault?: MeaningFault;
  readonly rated?: RatedPair;
}

/** `ted-mqm` has no rows set aside for fitting, and the tables have seen the sources of `hjqe`. */
const RATED_SETS = ['mqm-2020', 'esa-2024', 'medical-enzh', 'medical-zhen', 'critical-2021'];
/** In pairs. A short document has little baseline of its own, and the model must know those too. */
const DOCUMENT_SIZES = [8, 8, 16, 40, 100, 200];
const RATED_DOCUMENT = 400;
/** At most one pair in so many is spoilt in each round. */
const SPARSENESS = 8;
const ROUNDS = { general: 24, other: 12 };
/** How often it is the source that is changed, so that awkward wording gives nothing away. */
const SOURCE_SPOILT = 0.15;
/** No set of fiction may be fitted on, so this share of the documents comes again with looser wording. */
const LOOSENED = 0.15;
const LOOSENESS = { least: 0.2, most: 0.45 };
/** In characters: longer texts are paragraphs, and a bead is not. */
const LONGEST_ENGLISH = 600;

function inDocuments<Item>(items: readonly Item[], sizeOf: () => number): Item[][] {
  const documents: Item[][] = [];
  for (let at = 0; at < items.length; at += documents[documents.length - 1].length)
    documents.push(items.slice(at, at + sizeOf()));
  return documents;
}

const isUsable = ({ en, zh }: TextPair): boolean =>
  en.length <= LONGEST_ENGLISH && /\p{L}/u.test(en) && /\p{Script=Han}/u.test(zh);
const trimmed = (pair: TextPair): TextPair => bySide((language) => pair[language].trim());

export class MeaningExamples {
  private readonly random = new Random(1);

  constructor(
    private readonly data: DataFolder,
    private readonly aligner: Aligner,
    private readonly tokenizer: Tokenizer,
  ) {}

  /** Good pairs in documents of all sizes, and copies of those documents with a few faults each. */
  planted(): Example[] {
    const { data, random } = this;
    const sets: (readonly [string, TextPair[], number])[] = [
      ...CALIBRATION_SETS.map((name) => [name, data.pairs('clean', name), ROUNDS.general] as const),
      ...TRAINING_SETS.map(
        (name) =>
          [
            name,
            data.divided(name).forScorers,
            ROUNDS[GENERAL_SETS.includes(name) ? 'general' : 'other'],
          ] as const,
      ),
      ['ted-mqm', data.rated('ted-mqm').filter((pair) => pair.human && isFaultless(pair)), ROUNDS.general],
    ];
    const stock = this.stockFrom(sets.flatMap(([, pairs]) => pairs.filter((_, at) => at % 4 === 0)));
    const faults = new MeaningFaults(this.aligner.lexicon, stock, random);
    return sets.flatMap(([origin, pairs, rounds]) =>
      inDocuments(pairs.filter(isUsable).map(trimmed), () => random.pick(DOCUMENT_SIZES)).flatMap(
        (document, number) => {
          const name = `${origin} ${number}`;
          const examples = this.withFaults(document, faults, rounds, { origin, name });
          if (random.next() > LOOSENED) return examples;
          const share = LOOSENESS.least + random.next() * (LOOSENESS.most - LOOSENESS.least);
          const loosened = examples
            .filter(({ fault }) => !fault)
            .map(({ bead }) => trimmed(faults.loosened(bead, share)));
          return [
            ...examples,
            ...this.withFaults(loosened.filter(isUsable), faults, ROUNDS.other, { origin: 'loosened', name }),
          ];
        },
      ),
    );
  }

  /** Each system's translations are documents of their own. */
  rated(): Example[] {
    return RATED_SETS.flatMap((origin) => {
      const rows = this.data.rated(origin).filter((row) => row.split === 'fit' && isUsable(row));
      const documents = [...groupBy(rows, ({ system }) => system).values()].flatMap((own) =>
        inDocuments(own, () => RATED_DOCUMENT),
      );
      return documents.flatMap((document) => {
        const { beads, survey } = alignPairs(document, this.aligner, this.tokenizer);
        return document.flatMap((rated, at): Example[] => {
          const source = rated.source ?? 'zh';
          return isAlignable(beads[at])
            ? [{ bead: beads[at], baseline: survey.statistics, source, origin, group: rated[source], rated }]
            : [];
        });
      });
    });
  }

  private sourceFor({ language }: MeaningFault): Language {
    return this.random.next() < SOURCE_SPOILT ? language : otherLanguage(language);
  }

  private stockFrom(pairs: readonly TextPair[]): Sides<Token[]> {
    const store = new SentenceStore({ tokenizer: this.tokenizer });
    return bySide((language) =>
      readDocument(asLines(pairs.map((pair) => pair[language])), {
        store,
        layout: 'paired',
      }).sentences.flatMap(({ tokens }) => tokens),
    );
  }

  private withFaults(
    pairs: readonly TextPair[],
    faults: MeaningFaults,
    rounds: number,
    { origin, name }: Record<'origin' | 'name', string>,
  ): Example[] {
    const store = new SentenceStore({ tokenizer: this.tokenizer });
    const read = (texts: readonly TextPair[]): Example[] => {
      const { beads, survey } = alignPairs(texts, this.aligner, this.tokenizer, store);
      const { ratio, spread, looseness } = survey.statistics;
      const baseline = { ratio, spread, looseness };
      return beads.map((bead) => ({
        bead,
        baseline,
        source: this.random.pick(LANGUAGES),
        origin,
        group: name,
      }));
    };
    const good = read(pairs);
    const beads = good.map(({ bead }) => bead);
    const spoilt = Array.from({ length: pairs.length > 1 ? rounds : 0 }, (_, round) => {
      const planted = pairs.map((__, at) =>
        at % SPARSENESS === round % SPARSENESS && isAlignable(beads[at])
          ? faults.plant(beads, at)
          : undefined,
      );
      if (!planted.some(Boolean)) return [];
      return read(pairs.map((pair, at) => planted[at]?.pair ?? pair)).flatMap((example, at) =>
        planted[at] ? [{ ...example, fault: planted[at], source: this.sourceFor(planted[at]) }] : [],
      );
    });
    // The links are made now, while the survey that they rest on is the only one that need be held.
    return [...good, ...spoilt.flat()].filter(
      ({ bead }) => isAlignable(bead) && bead.words.coverage.en.length > 0,
    );
  }
}
