import { encodeStrings, StringTable } from './stringTable';
import { columnsOf, encodeRows, Numbering, type Rows } from './tables';

export const WORD_CLASSES = ['noun', 'verb', 'modifier', 'any'] as const;

export type WordClass = (typeof WORD_CLASSES)[number];

/** A set of near-synonyms. */
export interface Category {
  readonly name: string;
  /** The broad topic that it belongs to. */
  readonly topic: string;
  readonly wordClass: WordClass;
}

export interface ThesaurusData {
  readonly words: Uint8Array;
  /** Categories and topics are numbered together. */
  readonly classes: Uint8Array;
  /** Word → category. */
  readonly categories: Rows;
  readonly topics: Uint32Array;
  readonly wordClasses: Uint8Array;
  /** How many words each class holds. */
  readonly sizes: Uint32Array;
}

export function compileThesaurus(entries: ReadonlyMap<string, readonly Category[]>): ThesaurusData {
  const classes = new Numbering();
  const topics: number[] = [];
  const wordClasses: number[] = [];
  const sizes: number[] = [];
  const lists = [...entries.values()];
  const categories = encodeRows(lists.length, (word) =>
    lists[word].map(({ name, topic, wordClass }) => {
      const ids = [classes.idOf(name), classes.idOf(topic)];
      for (const id of ids) {
        topics[id] = ids[1];
        wordClasses[id] = WORD_CLASSES.indexOf(wordClass);
        sizes[id] = (sizes.at(id) ?? 0) + 1;
      }
      return [ids[0], 0];
    }),
  );
  return {
    words: encodeStrings(entries.keys()),
    classes: encodeStrings(classes.strings),
    categories,
    topics: Uint32Array.from(topics),
    wordClasses: Uint8Array.from(wordClasses),
    sizes: Uint32Array.from(sizes),
  };
}

/** The words of one language in classes of two levels: categories within topics. */
export class Thesaurus {
  readonly words: StringTable;
  readonly classes: StringTable;

  constructor(readonly data: ThesaurusData) {
    this.words = new StringTable(data.words);
    this.classes = new StringTable(data.classes);
  }

  categoriesOf(word: string): Uint32Array {
    return columnsOf(this.data.categories, this.words.find(word));
  }
}
