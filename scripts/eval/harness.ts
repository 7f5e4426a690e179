import type { Alignment } from '../../server/src/align/alignment';
import { NO_CORRECTIONS } from '../../server/src/analysis/corrections';
import { Engine, type Models } from '../../server/src/analysis/engine';
import { LivePair } from '../../server/src/analysis/livePair';
import type { Layout } from '../../server/src/documents/document';
import { NO_GLOSSARY } from '../../server/src/lexicon/glossary';
import { DEFAULT_SETTINGS, type Settings } from '../../server/src/project/settings';
import { bySide, type Sides } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import type { DataFolder, TextPair } from '../data/sets';
import { asLines } from '../data/text';
import { Fitting } from '../train/fitting';

export interface Analysed {
  readonly pair: LivePair;
  readonly alignment: Alignment;
}

export interface Reading extends Partial<Settings> {
  readonly layout?: Layout;
  readonly tokenized?: boolean;
}

/** Runs lines of text through the same steps as the editor and the command line. */
export function analyse(
  engine: Engine,
  lines: Sides<readonly string[]>,
  { layout = 'paired', tokenized, ...settings }: Reading = {},
): Analysed {
  const pair = new LivePair(engine, {
    texts: bySide((language) => asLines(lines[language])),
    layouts: { en: layout, zh: layout },
    tokenized,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    glossary: NO_GLOSSARY,
    notes: NO_CORRECTIONS,
  });
  return { pair, alignment: finish(pair.align()) };
}

export function columns(pairs: readonly TextPair[]): Sides<string[]> {
  return bySide((language) => pairs.map((pair) => pair[language]));
}

/** The engine that ships, the data, and the figures so far. */
export class Harness {
  readonly figures = new Map<string, number>();
  readonly fitting: Fitting;

  constructor(
    readonly engine: Engine,
    readonly data: DataFolder,
    readonly quick: boolean,
  ) {
    const { lexicon, models, kernel } = engine.parts;
    this.fitting = new Fitting(data, engine.tokenizer, { lexicon, punctuation: models.punctuation, kernel });
  }

  /** The engine with some models fitted anew, without the pairs that they will be measured on. */
  engineWith(models: Partial<Models>): Engine {
    return new Engine({ ...this.engine.parts, models: { ...this.engine.parts.models, ...models } });
  }

  /** Prints a Markdown table, and keeps its figures as `title: row: column`. */
  table(title: string, digits: number, rows: Record<string, Record<string, number>>): void {
    const headings = [...new Set(Object.values(rows).flatMap((row) => Object.keys(row)))];
    console.log(`\n| ${title} | ${headings.join(' | ')} |\n|${' --- |'.repeat(headings.length + 1)}`);
    for (const [name, row] of Object.entries(rows)) {
      console.log(
        `| ${name} | ${headings.map((heading) => (heading in row ? row[heading].toFixed(digits) : '')).join(' | ')} |`,
      );
      for (const [heading, value] of Object.entries(row))
        this.figures.set(`${title}: ${name}: ${heading}`, value);
    }
  }
}

export function mapTo<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}
