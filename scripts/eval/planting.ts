// Sound documents with a few faults in them, as docs/accuracy.md defines these. Training plants faults of its own.
import { countLetters } from '../../server/src/text/characters';
import { groupBy } from '../../server/src/text/collections';
import { otherLanguage } from '../../server/src/text/types';
import type { Challenge, TextPair } from '../data/sets';
import type { PairedText } from './jobs';

export interface PlantedPair extends TextPair {
  readonly kind?: string;
}

const SPARSENESS = 8;
/** How far on the pair is that lends a clause or a sentence. */
const DONOR = 11;
const COMMA = { en: ', ', zh: '，' };
const FAULTS_IN_DOCUMENT = 30;

/** A translation cut at its commas. */
class Clauses {
  readonly parts: string[];
  /** The numbers of the parts that count as clauses. */
  readonly long: number[];
  private readonly ending: string;

  constructor(
    text: string,
    private readonly language: 'en' | 'zh',
  ) {
    this.ending = /[。！？.!?”」"’']*$/.exec(text)?.[0] ?? '';
    this.parts = text.slice(0, text.length - this.ending.length).split(COMMA[language]);
    const isClause = (part: string): boolean =>
      !/[。！？!?]|\. /.test(part) &&
      (language === 'zh' ? countLetters(part).han >= 8 : part.split(' ').length >= 5);
    this.long = this.parts.flatMap((part, at) => (this.parts.length > 1 && isClause(part) ? [at] : []));
  }

  spliced(at: number, removed: number, ...added: string[]): string {
    return this.parts.toSpliced(at, removed, ...added).join(COMMA[this.language]) + this.ending;
  }
}

interface Host {
  readonly pair: TextPair;
  readonly donor: TextPair;
  readonly target: 'en' | 'zh';
  readonly at: number;
}

/** Each gives the spoilt translation, or undefined where it cannot apply. */
const FAULTS: Record<string, (host: Host) => string | undefined> = {
  'dropped clause'({ pair, target, at }) {
    const own = new Clauses(pair[target], target);
    return own.long.length ? own.spliced(own.long[at % own.long.length], 1) : undefined;
  },
  'added clause'({ pair, donor, target, at }) {
    const [own, lent] = [pair, donor].map((each) => new Clauses(each[target], target));
    const last = lent.long.at(-1);
    return last === undefined ? undefined : own.spliced(1 + (at % own.parts.length), 0, lent.parts[last]);
  },
  'swapped sentence': ({ donor, target }) => donor[target],
  'changed number'({ pair, target }) {
    const english = new Set(pair.en.match(/\d+/g));
    const shared = pair.zh.match(/\d+/g)?.find((digits) => english.has(digits));
    if (!shared) return undefined;
    const changed = `${shared.slice(0, -1)}${(Number(shared.at(-1)) + 3) % 10}`;
    return pair[target].replace(new RegExp(`(?<!\\d)${shared}(?!\\d)`), changed);
  },
};

/** Spoils the pairs at one place in every eight, unless they were `flagged` as they stood. */
export function withFaults(
  { pairs, source }: PairedText,
  flagged: readonly boolean[],
  place: number,
): PairedText<PlantedPair> {
  const target = otherLanguage(source);
  const kinds = Object.keys(FAULTS);
  const spoil = (pair: TextPair, at: number): PlantedPair => {
    // A fault at the very end would pass for a draft.
    if (at % SPARSENESS !== place || flagged[at] || at >= pairs.length - 2) return pair;
    const kind = kinds[(Math.floor(at / SPARSENESS) + place) % kinds.length];
    const text = FAULTS[kind]({ pair, donor: pairs[(at + DONOR) % pairs.length], target, at });
    return text === undefined || text === pair[target] ? pair : { ...pair, [target]: text, kind };
  };
  return { source, pairs: pairs.map(spoil) };
}

export function goodTranslations(items: readonly Challenge[]): TextPair[] {
  return Array.from(groupBy(items, ({ zh }) => zh).values(), ([{ zh, good }]) => ({ zh, en: good }));
}

/** Documents in which each bad translation stands among three good ones, and no source comes twice. */
export function challengeTexts(items: readonly Challenge[]): PairedText<PlantedPair>[] {
  const good = goodTranslations(items);
  const texts: PairedText<PlantedPair>[] = [];
  const waiting = new Set(items);
  while (waiting.size) {
    const turn = Array.from(groupBy(waiting, ({ zh }) => zh).values(), ([first]) => first).slice(
      0,
      FAULTS_IN_DOCUMENT,
    );
    for (const item of turn) waiting.delete(item);
    const fillers = good.filter((pair) => turn.every(({ zh }) => zh !== pair.zh));
    let next = 3 * FAULTS_IN_DOCUMENT * texts.length;
    const filler = (): TextPair => fillers[next++ % fillers.length];
    texts.push({
      source: 'zh',
      pairs: turn.flatMap(({ kind, zh, bad }) => [filler(), { kind, zh, en: bad }, filler(), filler()]),
    });
  }
  return texts;
}
