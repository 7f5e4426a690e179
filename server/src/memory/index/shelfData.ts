// The index of one memory as plain data, which is stored and used as it lies.
import { hashText } from '../../text/characters';
import { possibleLemmas } from '../../text/englishTagger';
import { bySide, type Language, type Sides } from '../../text/types';
import type { MemoryUnit } from '../unit';
import { PostingsWriter, type PostingsData } from './postings';
import { sketchOf } from './query';
import { joinBytes, packTexts, type TextsData } from './texts';
import { spellingOf, wordsOfLine } from './wording';

/** A pair, or a file with both languages. */
export interface Origin {
  readonly files: Sides<string>;
  /** Differs whenever its units may. */
  readonly stamp: string;
}

export interface OriginWithUnits extends Origin {
  readonly units: readonly MemoryUnit[];
}

interface SideData {
  readonly postings: PostingsData;
  readonly sketches: Uint8Array;
  /** Where each unit's sketch starts, and last where all end. */
  readonly starts: Uint32Array;
  /** The hash of each unit's `spellingOf`. */
  readonly spellings: Uint32Array;
}

export interface ShelfData extends Sides<SideData> {
  readonly origins: readonly Origin[];
  /** The first unit of each origin, and last the number of units. */
  readonly firsts: Uint32Array;
  readonly texts: TextsData;
  /** The keys of English words, each beside that of a lemma that it may have. They are in the order of the latter. */
  readonly inflections: { readonly lemmas: Uint32Array; readonly forms: Uint32Array };
}

function indexSide(units: readonly MemoryUnit[], language: Language, vocabulary: Set<string>): SideData {
  const writer = new PostingsWriter();
  const sketches = units.map((unit, at) => {
    const words = wordsOfLine(unit[language]);
    const keys = words.map(({ key }) => key);
    writer.add(at, keys);
    if (language === 'en') for (const { text } of words) vocabulary.add(text);
    return sketchOf(keys);
  });
  const { bytes, starts } = joinBytes(sketches);
  const spellings = Uint32Array.from(units, (unit) => hashText(spellingOf(unit[language])));
  return { postings: writer.finish(), sketches: bytes, starts, spellings };
}

function inflectionsOf(vocabulary: ReadonlySet<string>): ShelfData['inflections'] {
  const pairs: [lemma: number, form: number][] = [];
  for (const form of vocabulary) {
    if (!/^[a-z]+$/.test(form)) continue;
    const tried = new Set<string>();
    // Refusing each guess has the lemmatiser make them all.
    const irregular = possibleLemmas(form, (guess) => !tried.add(guess));
    for (const lemma of new Set([...tried, ...irregular]))
      if (lemma !== form) pairs.push([hashText(lemma), hashText(form)]);
  }
  pairs.sort(([a], [b]) => a - b);
  return {
    lemmas: Uint32Array.from(pairs, ([lemma]) => lemma),
    forms: Uint32Array.from(pairs, ([, form]) => form),
  };
}

export function buildShelf(origins: readonly OriginWithUnits[]): ShelfData {
  const units = origins.flatMap((origin) => origin.units);
  const firsts = new Uint32Array(origins.length + 1);
  origins.forEach((origin, at) => (firsts[at + 1] = firsts[at] + origin.units.length));
  const vocabulary = new Set<string>();
  return {
    origins: origins.map(({ files, stamp }) => ({ files, stamp })),
    firsts,
    texts: packTexts(units),
    ...bySide((language) => indexSide(units, language, vocabulary)),
    inflections: inflectionsOf(vocabulary),
  };
}
