// All past work that bears on a job: its own finished sentences, and the memories.
import { locate, unitOfBead, type Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import type { Engine } from '../analysis/engine';
import type { Glossary } from '../lexicon/glossary';
import { groupBy } from '../text/collections';
import type { Passage } from '../text/passage';
import { oncePerSentence } from '../text/sentences';
import { bySide, otherLanguage, type Language, type Sides, type Span } from '../text/types';
import type { Phrase } from './concordance';
import { isTranslated, isWorthKeeping, lineOf, only } from './finished';
import { nearestAmong, type Candidate, type Wanted } from './index/nearest';
import { sketchOf, type Hit, type Query } from './index/query';
import type { OriginTest, Shelf } from './index/shelf';
import { joinBytes } from './index/texts';
import { keysOfLine } from './index/wording';
import type { JobWords } from './jobWords';
import { beadOfUnit, type PlacedUnit } from './unit';

export interface Job {
  readonly engine: Engine;
  readonly alignment: Alignment;
  readonly source: Language;
  readonly glossary: Glossary;
  readonly words: Sides<JobWords>;
  /** The number of the line at an offset of the translation, from 1. */
  readonly lineAt: (offset: number) => number;
  /** The bead that is being typed. */
  readonly inHand?: number;
}

export interface Memories {
  readonly shelves: readonly Shelf[];
  /** The job itself may be among them, as it was last saved. */
  readonly isLeftOut?: OriginTest;
  /** Some are still being read. */
  readonly isLoading?: boolean;
}

const sketchOfSentence = oncePerSentence(({ text }) => sketchOf(keysOfLine(text)));

function sketchOfPassage({ sentences }: Passage): Uint8Array {
  return sentences.length === 1
    ? sketchOfSentence(sentences[0])
    : joinBytes(sentences.map(sketchOfSentence)).bytes;
}

export function unitOfJob(
  { alignment, source, lineAt }: Pick<Job, 'alignment' | 'source' | 'lineAt'>,
  at: number,
): PlacedUnit {
  const target = otherLanguage(source);
  const place = unitOfBead(alignment, at, source)?.id ?? String(lineAt(locate(alignment, at, target).start));
  return { ...bySide((language) => lineOf(alignment, only(at), language)), place };
}

/** Each number below `count` once, in an order of which any beginning is spread over them all. */
function* spreadOver(count: number): Generator<number> {
  if (count > 0) yield 0;
  for (let step = 2 ** Math.ceil(Math.log2(count)); step > 1; step /= 2)
    for (let at = step / 2; at < count; at += step) yield at;
}

function keysToLookUp(shelf: Shelf, { language, text, words }: Phrase): number[][] {
  if (language === 'zh') return keysOfLine(text).map((key) => [key]);
  return words.flatMap(({ norm, lemma }) =>
    /^[a-z]+$/.test(norm) ? [[...new Set([...shelf.formsOf(lemma), ...shelf.formsOf(norm)])]] : [],
  );
}

/** It holds until the job's next edit. */
export class Recall {
  /** The job's beads that have both sides, by the number of words in their source. */
  private byLength: Map<number, { index: number; sketch: Uint8Array }[]> | undefined;

  constructor(
    readonly job: Job,
    readonly memories: Memories,
  ) {}

  /** The job's own come first among equals, but never the beads of `own`. */
  nearest(query: Query, wanted: Wanted, own: Span): Hit[] {
    const { shelves, isLeftOut } = this.memories;
    const hits = [
      ...this.nearestInJob(query, wanted, own),
      ...shelves.flatMap((shelf) => shelf.nearest(query, wanted, isLeftOut)),
    ];
    return hits.sort((a, b) => b.percent - a.percent);
  }

  /** The units of the memories that may hold a phrase, taken evenly from all of each, and from each memory in turn. */
  *holding(phrase: Phrase, mostWords = Infinity): Generator<{ unit: PlacedUnit; bead: Bead }> {
    const { shelves, isLeftOut } = this.memories;
    const lists = shelves.map((shelf) => {
      const words = keysToLookUp(shelf, phrase);
      const all = shelf.holding(
        phrase.language,
        words.length ? words : [keysOfLine(phrase.text).slice(0, 1)],
      );
      return { shelf, all, order: spreadOver(all.length) };
    });
    for (let turn = 0; lists.some(({ all }) => turn < all.length); turn++)
      for (const { shelf, all, order } of lists) {
        const index = turn < all.length ? all[order.next().value as number] : undefined;
        const unit =
          index !== undefined && shelf.wordCount('en', index) <= mostWords && shelf.read(index, isLeftOut);
        if (unit) yield { unit, bead: beadOfUnit(unit, this.job.engine) };
      }
  }

  /** The translated beads of the job that have a phrase's first word, the nearest to `near` first. */
  *holdingInJob({ language, words: [word] }: Phrase, near: number): Generator<Bead> {
    const { alignment, source, inHand, words } = this.job;
    const { beads } = alignment;
    const mayHave = words[language].testFor(beads, word);
    const hasWord = ({ tokens }: Passage): boolean =>
      tokens.some(({ lemma, norm }) => (language === 'en' ? lemma === word.lemma : norm.includes(word.norm)));
    // By turns before it and after.
    for (let turn = 2; turn < 2 * beads.length; turn++) {
      const at = turn % 2 ? near + (turn >> 1) : near - (turn >> 1);
      if (at < 0 || at >= beads.length || at === inHand || !mayHave(at)) continue;
      const bead = beads[at];
      if (bead.isMatch && hasWord(bead[language]) && isTranslated(bead, source)) yield bead;
    }
  }

  private nearestInJob(query: Query, wanted: Wanted, own: Span): Hit[] {
    const { alignment, source, inHand } = this.job;
    const { beads } = alignment;
    this.byLength ??= groupBy(
      beads.flatMap((bead, index) => (bead.isMatch ? { index, sketch: sketchOfPassage(bead[source]) } : [])),
      ({ sketch }) => sketch.length,
    );
    const candidates: Candidate[] = [];
    for (const [length, group] of this.byLength) {
      if (query.keys.length === 0 || query.ceilingByCount(length) < wanted.least) continue;
      for (const { index, sketch } of group) {
        const ceiling = query.ceilingByWords(sketch);
        const isOwn = index === inHand || (index >= own.start && index < own.end);
        if (ceiling >= wanted.least && !isOwn) candidates.push({ index, ceiling });
      }
    }
    return nearestAmong(candidates, query, wanted, {
      sketchOf: (index) => sketchOfPassage(beads[index][source]),
      read: (index) => (isWorthKeeping(alignment, index, source) ? unitOfJob(this.job, index) : undefined),
    });
  }
}
