// What an invoice needs: the size of a text as Word counts it, and how much of it is not new.
import type { ProseDocument } from '../documents/document';
import { LINE_BREAK, MARK } from '../documents/marks';
import { BLANK, hasHan } from '../text/characters';
import type { Language } from '../text/types';
import { lineOfSentences, only } from './finished';
import { Query } from './index/query';
import type { Memories } from './recall';

export interface Size {
  readonly sentences: number;
  /** Word's "non-Asian words". */
  readonly words: number;
  /** Word's "Asian characters", among which is Chinese punctuation. */
  readonly characters: number;
}

/** By the least percentage of each. */
const MATCH_BANDS = { '100%': 100, '95-99%': 95, '85-94%': 85, '75-84%': 75, '50-74%': 50 } as const;

export const BANDS = [
  'repetitions',
  ...(Object.keys(MATCH_BANDS) as (keyof typeof MATCH_BANDS)[]),
  'new',
] as const;

export type Band = (typeof BANDS)[number];

export interface Count {
  /** All but what is locked. The bands add up to it. */
  readonly all: Size;
  readonly translated: Size;
  readonly locked: Size;
  readonly bands: Record<Band, Size>;
}

export type SentenceState = 'open' | 'translated' | 'locked';

const NO_SIZE: Size = { sentences: 0, words: 0, characters: 0 };

const WIDE =
  '\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}\\p{Script=Hangul}\\u3001-\\u303f\\ufe30-\\ufe6f\\uff01-\\uffef';
/** Quotes, dashes and dots are set in the Chinese font amid Chinese, and then count as its characters. */
const ASIAN = { alone: new RegExp(`[${WIDE}]`, 'gu'), amidChinese: new RegExp(`[${WIDE}“”‘’—…·]`, 'gu') };

export function sizeOf(line: string): Size {
  const text = line.replace(MARK, '').replaceAll(BLANK, '').replaceAll(LINE_BREAK, ' ');
  const asian = hasHan(text) ? ASIAN.amidChinese : ASIAN.alone;
  return {
    sentences: 1,
    // A hyphen joins two words, but a dash parts them.
    words: text.replace(asian, ' ').match(/[^\s–—]+/g)?.length ?? 0,
    characters: text.match(asian)?.length ?? 0,
  };
}

function plus(a: Size, b: Size): Size {
  return {
    sentences: a.sentences + b.sentences,
    words: a.words + b.words,
    characters: a.characters + b.characters,
  };
}

const byBand = (sizeOfBand: (band: Band) => Size): Count['bands'] =>
  Object.fromEntries(BANDS.map((band) => [band, sizeOfBand(band)])) as Count['bands'];

export function totalOf(counts: readonly Count[]): Count {
  const total = (sizeIn: (count: Count) => Size): Size => counts.map(sizeIn).reduce(plus, NO_SIZE);
  return {
    all: total(({ all }) => all),
    translated: total(({ translated }) => translated),
    locked: total(({ locked }) => locked),
    bands: byBand((band) => total(({ bands }) => bands[band])),
  };
}

function bestPercent(query: Query, { shelves, isLeftOut }: Memories, least: number): number {
  const hits = shelves.flatMap((shelf) => shelf.nearest(query, { least, most: 1 }, isLeftOut));
  return Math.max(0, ...hits.map(({ percent }) => percent));
}

/** Counts the files of one job. A sentence that has come before, in any of them, is a repetition. */
export class Counter {
  private readonly seen = new Set<string>();

  count(
    document: ProseDocument,
    language: Language,
    stateOf: (sentence: number) => SentenceState,
    memories: Memories,
  ): Count {
    const { sentences } = document;
    const sizes = { all: NO_SIZE, translated: NO_SIZE, locked: NO_SIZE };
    const bands = byBand(() => NO_SIZE);
    let ofParagraph = 0;
    sentences.forEach(({ opensBlock }, at) => {
      if (opensBlock) ofParagraph = this.paragraphMatch(document, at, language, memories);
      const line = lineOfSentences(document, only(at), language);
      const [size, state] = [sizeOf(line), stateOf(at)];
      if (state !== 'open') sizes[state] = plus(sizes[state], size);
      if (state === 'locked') return;
      const band = this.bandOf(new Query(language, line), memories, ofParagraph);
      [sizes.all, bands[band]] = [plus(sizes.all, size), plus(bands[band], size)];
    });
    return { ...sizes, bands };
  }

  /** A memory may hold a paragraph as one unit. A loose match of that could be all owing to one of its sentences. */
  private paragraphMatch(
    document: ProseDocument,
    start: number,
    language: Language,
    memories: Memories,
  ): number {
    let end = start + 1;
    while (document.sentences.at(end)?.opensBlock === false) end++;
    if (end === start + 1) return 0;
    return bestPercent(
      new Query(language, lineOfSentences(document, { start, end }, language)),
      memories,
      MATCH_BANDS['95-99%'],
    );
  }

  /** As in other tools, an exact match counts as that, however often it comes. */
  private bandOf(query: Query, memories: Memories, atLeast: number): Band {
    const isRepeated = this.seen.has(query.spelling);
    this.seen.add(query.spelling);
    const percent = Math.max(atLeast, bestPercent(query, memories, isRepeated ? 100 : MATCH_BANDS['50-74%']));
    if (isRepeated && percent < 100) return 'repetitions';
    return (
      BANDS.find((band) => band !== 'repetitions' && band !== 'new' && percent >= MATCH_BANDS[band]) ?? 'new'
    );
  }
}
