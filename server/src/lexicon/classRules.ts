// ClassRule: Ker and Chang 1997, "A Class-based Approach to Word Alignment", algorithm 2 and equation 5.
// A word's weight is the logarithm of its frequency: with the frequency itself one word decides its class.
import { increment, keepHighest, obtain } from '../text/collections';
import { bySide, type Language, type Sides } from '../text/types';
import { encodeStrings, StringTable } from './stringTable';
import { Numbering, type Rows } from './tables';
import type { Thesaurus } from './thesaurus';

/** A pair of words that DictAlign linked, and how often. */
export interface Connection extends Sides<string> {
  readonly count: number;
}

/** Two classes by name, and a figure: ClassSim for ClassAlign, applicability for SenseAlign. */
export type NamedRule = readonly [en: string, zh: string, value: number];

/** Rule values are stored as whole numbers up to this. */
export const RULE_UNIT = 65535;

/** h₁ of table 9. */
export const LEAST_CLASS_SIMILARITY = 0.05;

export type WordWeight = (language: Language, word: string) => number;

function classWeights(thesaurus: Thesaurus, weigh: (word: string) => number): Float64Array {
  const weights = new Float64Array(thesaurus.classes.size);
  for (let id = 0; id < thesaurus.words.size; id++) {
    const word = thesaurus.words.at(id);
    for (const category of thesaurus.categoriesOf(word)) weights[category] += weigh(word);
  }
  return weights;
}

export function acquireClassRules(
  connections: readonly Connection[],
  thesauri: Sides<Thesaurus>,
  weigh: WordWeight,
): NamedRule[] {
  const width = thesauri.zh.classes.size;
  const reached: Sides<Map<string, Set<number>>> = { en: new Map(), zh: new Map() };
  for (const { en, zh } of connections)
    for (const x of thesauri.en.categoriesOf(en))
      for (const y of thesauri.zh.categoriesOf(zh)) {
        obtain(reached.en, en, () => new Set()).add(x * width + y);
        obtain(reached.zh, zh, () => new Set()).add(x * width + y);
      }
  const shared = new Map<number, number>();
  for (const language of ['en', 'zh'] as const)
    for (const [word, pairs] of reached[language])
      for (const pair of pairs) increment(shared, pair, weigh(language, word));

  const enWeights = classWeights(thesauri.en, (word) => weigh('en', word));
  const zhWeights = classWeights(thesauri.zh, (word) => weigh('zh', word));
  const highest: Sides<Map<number, number>> = { en: new Map(), zh: new Map() };
  const pairs = Array.from(shared, ([pair, weight]) => {
    const x = Math.floor(pair / width);
    const y = pair % width;
    const similarity = weight / (enWeights[x] + zhWeights[y]);
    keepHighest(highest.en, x, similarity);
    keepHighest(highest.zh, y, similarity);
    return { x, y, similarity };
  });
  return pairs
    .filter(
      ({ x, y, similarity }) =>
        similarity > LEAST_CLASS_SIMILARITY || [highest.en.get(x), highest.zh.get(y)].includes(similarity),
    )
    .map(({ x, y, similarity }) => [thesauri.en.classes.at(x), thesauri.zh.classes.at(y), similarity]);
}

/** Rules or connections in arrays, which load many times faster than as JSON. `en` and `zh` number the names. */
export interface PackedTriples extends Sides<Uint32Array> {
  readonly names: Uint8Array;
  readonly values: Float32Array;
}

export function packTriples(triples: readonly NamedRule[]): PackedTriples {
  const names = new Numbering();
  const [en, zh] = ([0, 1] as const).map((side) =>
    Uint32Array.from(triples, (triple) => names.idOf(triple[side])),
  );
  return {
    names: encodeStrings(names.strings),
    en,
    zh,
    values: Float32Array.from(triples, ([, , value]) => value),
  };
}

/** English class → Chinese class. Rules about classes that the thesauri lack are left out. */
export function indexRules(rules: PackedTriples, thesauri: Sides<Thesaurus>): Rows {
  const names = new StringTable(rules.names);
  const ids = bySide((language) =>
    Int32Array.from({ length: names.size }, (_, name) => thesauri[language].classes.find(names.at(name))),
  );
  const [height, width, steps] = [thesauri.en.classes.size, thesauri.zh.classes.size, RULE_UNIT + 1];
  // Row, column and value in one number, so that one native sort orders them.
  const cells = new Float64Array(rules.values.length);
  const starts = new Uint32Array(height + 1);
  let count = 0;
  rules.values.forEach((value, at) => {
    const x = ids.en[rules.en[at]];
    const y = ids.zh[rules.zh[at]];
    if (x < 0 || y < 0) return;
    cells[count++] = (x * width + y) * steps + Math.ceil(Math.min(1, value) * RULE_UNIT);
    starts[x + 1]++;
  });
  for (let row = 0; row < height; row++) starts[row + 1] += starts[row];
  const sorted = cells.subarray(0, count).sort();
  const rows = { starts, columns: new Uint32Array(count), values: new Uint16Array(count) };
  for (let at = 0; at < count; at++) {
    const cell = Math.floor(sorted[at] / steps);
    rows.columns[at] = cell % width;
    rows.values[at] = sorted[at] - cell * steps;
  }
  return rows;
}
