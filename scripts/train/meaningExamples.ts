// The beads that the model of meaning learns from: good ones, ones with a planted fault, and ones that raters marked.
import type { Bead } from '../../server/src/align/bead';
import type { WordRecord } from '../../server/src/align/evidence/freedom';
import { GENERAL_STATISTICS } from '../../server/src/align/evidence/statistics';
import { isAlignable } from '../../server/src/align/words/wordAligner';
import type { Aligner } from '../../server/src/analysis/aligner';
import { FIRM } from '../../server/src/checks/meaning/evidence';
import type { Baseline } from '../../server/src/checks/meaning/scene';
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
import { alignPairs, asSentences } from '../data/text';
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

/** `ted-mqm` has no rows set aside for fitting. */
const RATED_SETS = ['mqm-2020', 'esa-2024', 'medical-enzh', 'medical-zhen', 'critical-2021'];
/** Mostly by machines, which keep closer to the source than the published references do. */
const CLOSE_SETS = ['mqm-2020', 'esa-2024', 'medical-enzh', 'medical-zhen'];
const MOST_OF_ONE_SOURCE = 3;
/** In pairs. A short document has little baseline of its own, and the model must know those too. */
const DOCUMENT_SIZES = [8, 8, 16, 40, 100, 200];
/** The share of the pairs that are shown with no document round them, as the first sentence of a draft is. */
const ALONE = 0.1;
const RATED_DOCUMENT = 400;
/** At most one pair in so many is spoilt in each round. */
const SPARSENESS = 8;
const ROUNDS = { general: 24, other: 12 };
/** How often it is the source that is changed, so that awkward wording gives nothing away. */
const SOURCE_SPOILT = 0.15;
/** No set of fiction may be fitted on, so this share of the documents comes again with looser wording. */
const LOOSENED = 0.2;
const LOOSENESS = { least: 0.2, most: 0.45 };
/** The share of those in which the translation says more than its source, as a literary one often does. */
const WORDY = 0.5;
/** In characters: longer texts are paragraphs, and a bead is not. */
const LONGEST_ENGLISH = 600;

export type Manner = 'close' | 'published' | 'loosened';

export function mannerOf({ origin }: Example): Manner {
  return origin === 'loosened' ? origin : CLOSE_SETS.includes(origin) ? 'close' : 'published';
}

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
      ...CLOSE_SETS.map((name) => [name, this.faithful(name), ROUNDS.other] as const),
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
          const source = random.next() < WORDY ? random.pick(LANGUAGES) : undefined;
          const loosened = examples
            .filter(({ fault }) => !fault)
            .map(({ bead }) => trimmed(faults.loosened(bead, share, source)));
          return [
            ...examples,
            ...this.withFaults(loosened.filter(isUsable), faults, ROUNDS.other, {
              origin: 'loosened',
              name,
            }).map((example) => ({ ...example, source: source ?? example.source })),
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

  /** The translations that the raters passed, system by system, and no more than a few of one source. */
  private faithful(name: string): TextPair[] {
    const rows = this.data.rated(name).filter((row) => row.split === 'fit' && isFaultless(row));
    const bySource = groupBy(rows, (row) => row[row.source ?? 'zh']);
    const kept = new Set(
      [...bySource.values()].flatMap((own) => this.random.shuffled(own).slice(0, MOST_OF_ONE_SOURCE)),
    );
    return [...groupBy(rows, ({ system }) => system).values()].flat().filter((row) => kept.has(row));
  }

  /**
   * Only what one bead needs, since each spoilt copy of a document has statistics of its own. The pair that lent its
   * words is not counted, or their coming twice would give the fault away.
   */
  private baselineOf({ bead, baseline }: Example, { donor }: MeaningFault): Baseline {
    const { ratio, spread, looseness, lapses, surplus } = baseline;
    const keysOf = (each: Bead, language: Language): string[] =>
      this.aligner.lexicon.profiles.of(each[language].sentences, language).map(({ key }) => key);
    const records = bySide((language) => {
      const lent = donor ? keysOf(donor, language) : [];
      const own = keysOf(bead, language).flatMap((key): [string, WordRecord][] => {
        const record = baseline.records[language].get(key);
        const at = lent.indexOf(key);
        if (!record || !donor || at < 0) return record ? [[key, record]] : [];
        return [
          [
            key,
            { seen: record.seen - 1, loose: record.loose - Number(donor.words.support[language][at] < FIRM) },
          ],
        ];
      });
      return new Map(own);
    });
    return { ratio, spread, looseness, lapses, surplus, records };
  }

  private sourceFor({ language }: MeaningFault): Language {
    return this.random.next() < SOURCE_SPOILT ? language : otherLanguage(language);
  }

  private stockFrom(pairs: readonly TextPair[]): Sides<Token[]> {
    return bySide((language) =>
      asSentences(
        pairs.map((pair) => pair[language]),
        this.tokenizer,
      ).flatMap(({ tokens }) => tokens),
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
      return beads.map((bead) => ({
        bead,
        baseline: survey.statistics,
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
        planted[at]
          ? [
              {
                ...example,
                baseline: this.baselineOf(example, planted[at]),
                fault: planted[at],
                source: this.sourceFor(planted[at]),
              },
            ]
          : [],
      );
    });
    // The links are made now, while the survey that they rest on is the only one that need be held.
    return [...good, ...spoilt.flat()]
      .filter(({ bead }) => isAlignable(bead) && bead.words.coverage.en.length > 0)
      .map((example) =>
        this.random.next() < ALONE ? { ...example, baseline: GENERAL_STATISTICS } : example,
      );
  }
}
