// The index of a memory against a comparison with every unit.
import {
  editDistance,
  LEAST_MATCH,
  NEARLY_EXACT,
  percentOf,
  Query,
} from '../../server/src/memory/index/query';
import { Shelf } from '../../server/src/memory/index/shelf';
import { buildShelf } from '../../server/src/memory/index/shelfData';
import { keysOfLine, spellingOf } from '../../server/src/memory/index/wording';
import { bySide, type Language, type Sides } from '../../server/src/text/types';
import type { TextPair } from '../data/sets';

export interface Searched {
  /** Of the best match; 0 for none. */
  readonly percent: number;
  readonly milliseconds: number;
}

/** As many as the editor lists. */
const LISTED = 5;

function timed(search: () => number): Searched {
  const started = performance.now();
  return { percent: search(), milliseconds: performance.now() - started };
}

export class MatchSearch {
  private readonly shelf: Shelf;
  /** Cut beforehand, so that the exhaustive search is timed for comparing alone. */
  private readonly keys: Sides<Int32Array[]>;
  private readonly spellings: Sides<Set<string>>;

  constructor(memory: readonly TextPair[]) {
    const units = memory.map((pair) => ({ ...pair, place: '' }));
    this.shelf = new Shelf(buildShelf([{ files: { en: '', zh: '' }, stamp: '', units }]));
    this.keys = bySide((language) => memory.map((pair) => Int32Array.from(keysOfLine(pair[language]))));
    this.spellings = bySide((language) => new Set(memory.map((pair) => spellingOf(pair[language]))));
  }

  indexed(language: Language, line: string): Searched {
    return timed(
      () =>
        this.shelf.nearest(new Query(language, line), { least: LEAST_MATCH, most: LISTED }).at(0)?.percent ??
        0,
    );
  }

  exhaustive(language: Language, line: string): Searched {
    return timed(() => {
      const wanted = Int32Array.from(keysOfLine(line));
      let best = 0;
      for (const keys of this.keys[language]) {
        const longer = Math.max(1, keys.length, wanted.length);
        best = Math.max(best, percentOf(longer - editDistance(wanted, keys), longer));
      }
      if (this.spellings[language].has(spellingOf(line))) return 100;
      return best < LEAST_MATCH ? 0 : Math.min(NEARLY_EXACT, best);
    });
  }
}
