// Readers of the public sets that training and evaluation take. docs/accuracy.md describes the folder.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import type { Sides } from '../../server/src/text/types';

export type TextPair = Sides<string>;
export type IndexPair = readonly [en: number, zh: number];

export interface GoldPair extends Sides<readonly string[]> {
  readonly sure: readonly IndexPair[];
  readonly possible: readonly IndexPair[];
  /** Only where content words alone are labelled. */
  readonly enUnaligned?: readonly number[];
  readonly zhUnaligned?: readonly number[];
  readonly enText?: string;
  readonly zhText?: string;
}

export interface GoldDocument extends Sides<readonly string[]> {
  readonly id: string;
  readonly beads: readonly (readonly [en: readonly number[], zh: readonly number[]])[];
}

export interface RatedError extends Partial<Sides<readonly [start: number, end: number]>> {
  readonly category: string;
  readonly severity: string;
  readonly rater?: number | string;
}

export interface RatedPair extends TextPair {
  readonly human?: boolean;
  readonly source?: 'en' | 'zh';
  readonly split?: 'fit' | 'measure';
  readonly errors: readonly RatedError[];
  readonly system?: string;
  readonly raters?: readonly (number | string)[];
}

/** A good and a bad translation of one Chinese sentence. */
export interface Challenge {
  readonly kind: string;
  readonly zh: string;
  readonly good: string;
  readonly bad: string;
}

/** The names of the two files of a published translation. */
export interface ListedDocument extends Sides<string> {
  readonly genre: string;
  readonly source: 'en' | 'zh';
}

/** Everyday text, whose words stand for the language at large. */
export const GENERAL_SETS = ['tatoeba', 'captions', 'wikipedia', 'medical'];
/** The sets that a table of words may be learned from and shipped. */
export const TRAINING_SETS = [
  ...GENERAL_SETS,
  'law',
  'python-docs',
  'interface',
  'courses',
  'xquad',
  'storybooks',
];
export const CALIBRATION_SETS = ['news-2017', 'news-2018', 'general-2022'];
/** Never fitted on. */
export const MEASURING_SETS = ['flores-hans', 'flores-hant', 'news-2021'];

/** One run of pairs in so many is kept from the tables: a scorer must meet text that they have not seen. */
const KEPT = { run: 100, oneIn: 25 };

const isKept = (pair: number): boolean => Math.floor(pair / KEPT.run) % KEPT.oneIn === 2;

export class DataFolder {
  constructor(readonly root: string) {
    if (!fs.existsSync(path.join(root, 'train')))
      throw new Error(`${root}: not the data folder, since it has no train/ in it`);
  }

  text(file: string): string {
    const bytes = fs.readFileSync(path.join(this.root, file));
    return (file.endsWith('.gz') ? zlib.gunzipSync(bytes) : bytes).toString();
  }

  pairs(folder: 'train' | 'clean', name: string): TextPair[] {
    return this.lines(`${folder}/${name}.tsv`).map((line) => {
      const [en, zh] = line.split('\t');
      return { en, zh };
    });
  }

  /** A training set in two parts, with no English sentence in both. */
  divided(name: string): Record<'forTables' | 'forScorers', TextPair[]> {
    const pairs = this.pairs('train', name);
    const forScorers = pairs.filter((_, at) => isKept(at));
    const kept = new Set(forScorers.map(({ en }) => en));
    return { forTables: pairs.filter(({ en }) => !kept.has(en)), forScorers };
  }

  words(name: string): GoldPair[] {
    return this.records(`words/${name}.jsonl`);
  }

  sentences(name: string): GoldDocument[] {
    return this.records<GoldDocument>(`sentences/${name}.jsonl`).map((document) => ({
      ...document,
      id: `${name}/${document.id}`,
    }));
  }

  /** The gold beads of a set of documents that have both sides. */
  matchedBeads(name: string): TextPair[] {
    return this.sentences(name).flatMap(({ en, zh, beads }) =>
      beads
        .filter((bead) => bead[0].length && bead[1].length)
        .map((bead) => ({
          en: bead[0].map((at) => en[at]).join(' '),
          zh: bead[1].map((at) => zh[at]).join(''),
        })),
    );
  }

  rated(name: string): RatedPair[] {
    return this.records(`errors/${name}.jsonl`);
  }

  challenges(): Challenge[] {
    return this.records('errors/challenge.jsonl');
  }

  negationPairs(): TextPair[] {
    return this.records('clean/negpar.jsonl');
  }

  documents(): ListedDocument[] {
    return JSON.parse(this.text('documents/index.json')) as ListedDocument[];
  }

  private lines(file: string): string[] {
    return this.text(file).split('\n').filter(Boolean);
  }

  private records<Item>(file: string): Item[] {
    return this.lines(file).map((line) => JSON.parse(line) as Item);
  }
}
