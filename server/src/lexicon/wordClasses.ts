import { increment } from '../text/collections';
import { bySide, type Sides } from '../text/types';
import {
  acquireClassRules,
  indexRules,
  packTriples,
  RULE_UNIT,
  type PackedTriples,
  type Connection,
  type NamedRule,
  type WordWeight,
} from './classRules';
import { learnSenseRules } from './senseRules';
import { StringTable } from './stringTable';
import { findEntry, type Rows } from './tables';
import type { Thesaurus } from './thesaurus';

/** What is learned about classes from parallel text. */
export interface ClassData {
  readonly classRules: PackedTriples;
  readonly senseRules: PackedTriples;
  /** Kept so that rules can be acquired anew for a user's own thesaurus. */
  readonly connections: PackedTriples;
}

export function packClassData(
  classRules: readonly NamedRule[],
  senseRules: readonly NamedRule[],
  connections: readonly Connection[],
): ClassData {
  return {
    classRules: packTriples(classRules),
    senseRules: packTriples(senseRules),
    connections: packTriples(connections.map(({ en, zh, count }) => [en, zh, count])),
  };
}

export function weighByFrequency(connections: readonly Connection[]): WordWeight {
  const counts = bySide(() => new Map<string, number>());
  for (const { en, zh, count } of connections) {
    increment(counts.en, en, count);
    increment(counts.zh, zh, count);
  }
  return (language, word) => Math.log(1.1 + (counts[language].get(word) ?? 0));
}

/** The two thesauri and the rules that pair their classes. */
export class WordClasses {
  readonly classRules: Rows;
  readonly senseRules: Rows;

  constructor(
    readonly thesauri: Sides<Thesaurus>,
    private readonly data: ClassData,
  ) {
    this.classRules = indexRules(data.classRules, thesauri);
    this.senseRules = indexRules(data.senseRules, thesauri);
  }

  /** ConceptSim, equation 7 of Ker and Chang's class-based paper. */
  conceptSimilarity(english: string, chinese: string): number {
    const targets = this.thesauri.zh.categoriesOf(chinese);
    let highest = 0;
    for (const x of this.thesauri.en.categoriesOf(english))
      for (const y of targets) {
        const entry = findEntry(this.classRules, x, y);
        if (entry >= 0) highest = Math.max(highest, this.classRules.values[entry] / RULE_UNIT);
      }
    return highest;
  }

  /** The same with another Chinese thesaurus. There is no corpus at hand, so each connection is an example. */
  withChinese(thesaurus: Thesaurus): WordClasses {
    const thesauri = { ...this.thesauri, zh: thesaurus };
    const { names, en, zh, values } = this.data.connections;
    const words = new StringTable(names);
    const connections = Array.from(values, (count, at) => ({
      en: words.at(en[at]),
      zh: words.at(zh[at]),
      count,
    }));
    const examples = connections.map((connection) => ({
      ...bySide((language) => [[...thesauri[language].categoriesOf(connection[language])]]),
      weight: connection.count,
    }));
    const classRules = acquireClassRules(connections, thesauri, weighByFrequency(connections));
    const senseRules = learnSenseRules(examples, thesauri, { leastInstances: 2, leastLift: 0 });
    return new WordClasses(thesauri, packClassData(classRules, senseRules, connections));
  }
}
