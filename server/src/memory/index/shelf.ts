// The index of one memory, for matches and for the concordance.
import { hashText, mixHashes } from '../../text/characters';
import { increment, sum } from '../../text/collections';
import { indexesOf, partitionPoint } from '../../text/spans';
import type { Language } from '../../text/types';
import type { MemoryUnit, PlacedUnit } from '../unit';
import { nearestAmong, type Candidate, type Wanted } from './nearest';
import { listOf, readList } from './postings';
import { NEARLY_EXACT, type Hit, type Query } from './query';
import type { Origin, ShelfData } from './shelfData';
import { Texts } from './texts';

export type OriginTest = (origin: Origin) => boolean;

/**
 * Once the rarest words have named the candidates, further lists only thin them out. Reading one costs about this much
 * less for each unit than looking at a word of a candidate does, when the share that it rules out is allowed for.
 */
const WORTH_OF_THINNING = 0.1;

export class Shelf {
  readonly size: number;
  private readonly texts: Texts;
  /** For one search at a time: a count for each unit, the units whose count is not 0, and one list of units. */
  private readonly counts: Uint16Array;
  private readonly touched: Uint32Array;
  private readonly listed: Uint32Array;

  constructor(private readonly data: ShelfData) {
    this.size = data.firsts[data.origins.length];
    this.texts = new Texts(data.texts);
    this.counts = new Uint16Array(this.size);
    this.touched = new Uint32Array(this.size);
    this.listed = new Uint32Array(this.size);
  }

  get origins(): readonly Origin[] {
    return this.data.origins;
  }

  unitsOf(origin: number): MemoryUnit[] {
    const { firsts } = this.data;
    return indexesOf({ start: firsts[origin], end: firsts[origin + 1] }).map((at) => this.texts.read(at));
  }

  /** Undefined if it is from an origin that is left out. */
  read(index: number, isLeftOut?: OriginTest): PlacedUnit | undefined {
    const { origins, firsts } = this.data;
    const origin = origins[partitionPoint(origins.length, (at) => firsts[at + 1] <= index)];
    return isLeftOut?.(origin) ? undefined : { ...this.texts.read(index), file: origin.files.zh };
  }

  wordCount(language: Language, index: number): number {
    const { starts } = this.data[language];
    return starts[index + 1] - starts[index];
  }

  nearest(query: Query, wanted: Wanted, isLeftOut?: OriginTest): Hit[] {
    const { en, zh } = this.data;
    const { sketches, starts } = this.data[query.language];
    const seen = new Set<number>();
    return nearestAmong(this.candidatesFor(query, wanted.least), query, wanted, {
      sketchOf: (index) => sketches.subarray(starts[index], starts[index + 1]),
      read: (index) => {
        // A memory may have one unit a thousand times.
        const content = mixHashes(en.spellings[index], zh.spellings[index]);
        const unit = seen.has(content) ? undefined : this.read(index, isLeftOut);
        if (unit) seen.add(content);
        return unit;
      },
    });
  }

  /** The units that have all of some words, in order. A word is given by the keys of its forms. */
  holding(language: Language, words: readonly (readonly number[])[]): Uint32Array {
    const { counts, listed } = this;
    const found: number[] = [];
    words.forEach((forms, passed) => {
      for (const key of forms) {
        const length = readList(listOf(this.data[language].postings, key), listed);
        for (let at = 0; at < length; at++)
          if (counts[listed[at]] === passed && ++counts[listed[at]] === words.length) found.push(listed[at]);
      }
    });
    counts.fill(0);
    return Uint32Array.from(found).sort();
  }

  /** The keys of an English lemma, and of the words that may be its inflections. */
  formsOf(lemma: string): number[] {
    const { lemmas, forms } = this.data.inflections;
    const key = hashText(lemma);
    const [start, end] = [key, key + 1].map((bar) => partitionPoint(lemmas.length, (at) => lemmas[at] < bar));
    return [key, ...forms.subarray(start, end)];
  }

  /** No unit that reaches `least` is missed: it may lack only so many words, and so has one of the rarest. */
  private candidatesFor(query: Query, least: number): Candidate[] {
    const { counts, touched, listed } = this;
    const { postings, sketches, starts, spellings } = this.data[query.language];
    const uses = new Map<number, number>();
    for (const key of query.keys) increment(uses, key);
    const lists = Array.from(uses, ([key, times]) => ({ list: listOf(postings, key), times }));
    lists.sort((a, b) => a.list.length - b.list.length);
    const needed = Math.ceil((least * query.keys.length) / 100);
    let [unread, found, spent] = [sum(uses.values()), 0, 0];
    for (const { list, times } of lists) {
      const isNaming = unread >= needed;
      if (!isNaming && (spent += list.length) > WORTH_OF_THINNING * found * query.keys.length) break;
      const length = readList(list, listed);
      for (let at = 0; at < length; at++) {
        const unit = listed[at];
        if (counts[unit] > 0) counts[unit] += times;
        else if (isNaming) counts[(touched[found++] = unit)] = times;
      }
      unread -= times;
    }
    const candidates: Candidate[] = [];
    for (let at = 0; at < found; at++) {
      const index = touched[at];
      const shared = counts[index] + unread;
      counts[index] = 0;
      if (shared < needed || query.ceilingByCount(starts[index + 1] - starts[index], shared) < least)
        continue;
      const ceiling = Math.min(
        query.ceilingByWords(sketches, starts[index], starts[index + 1]),
        spellings[index] === query.spellingHash ? 100 : NEARLY_EXACT,
      );
      if (ceiling >= least) candidates.push({ index, ceiling });
    }
    return candidates;
  }
}
