// A rough path through two texts, from sentences that share rare words by the dictionary. The search
// proper then stays in a narrow band round it, however much of either text is missing.
import type { Lexicon } from '../../lexicon/lexicon';
import { MOST_PROFILES, type ChineseProfile, type EnglishProfile } from '../../lexicon/profiles';
import { entriesOf, UNIT } from '../../lexicon/tables';
import { hashText, isHanUnit } from '../../text/characters';
import { obtain } from '../../text/collections';
import { oncePerSentence } from '../../text/sentences';
import { bySide, otherLanguage, type Language, type Sentence, type Sides, type Span } from '../../text/types';
import type { Work } from '../../text/work';
import { heaviestChain, type Point } from './chain';

/** Words that stand as they are on both sides are hashed into this many keys. */
const LITERAL_KEYS = 1 << 15;
const TRANSLATIONS_PER_WORD = 4;
/** Postings read for one sentence, rarest key first: it keeps the search linear. */
const POSTING_BUDGET = 600;
/** Ranges within these sizes are searched whole, and need no guide. */
const SMALL = { shorter: 16, longer: 48 };
const MOST_TIES = 16;
const MOST_DEPTH = 3;
const STEP = 50;

interface Candidate extends Point {
  readonly weight: number;
}

export class Guide {
  private readonly keysOf = bySide((language) =>
    oncePerSentence((sentence) => this.findKeys(sentence, language)),
  );
  /** By the Chinese word. */
  private readonly wordKeys = new Map<string, number[]>();
  private readonly keyCount: number;

  constructor(private readonly lexicon: Lexicon) {
    this.keyCount = lexicon.dictionary.stems.size + LITERAL_KEYS;
  }

  /** Pairs of sentences within `range` that are very likely in one bead, in order. */
  *find(texts: Sides<readonly Sentence[]>, range: Sides<Span>, depth = 0): Work<Point[]> {
    const sizes = bySide((language) => range[language].end - range[language].start);
    const longer = sizes.en >= sizes.zh ? 'en' : 'zh';
    const shorter = sizes[otherLanguage(longer)];
    if (shorter < 2 || depth > MOST_DEPTH || (shorter <= SMALL.shorter && sizes[longer] <= SMALL.longer))
      return [];
    const chain = supported(
      heaviestChain(yield* this.candidates(texts, range, longer), (point) => point.weight),
    );
    if (chain.length === 0) return [];
    const points: Point[] = [];
    let from: Point = { en: range.en.start, zh: range.zh.start };
    for (const point of [...chain, undefined]) {
      // A word that is common in the book can be rare within a gap.
      const gap = bySide((language) => ({
        start: from[language],
        end: point?.[language] ?? range[language].end,
      }));
      for (const inner of yield* this.find(texts, gap, depth + 1)) points.push(inner);
      if (!point) break;
      points.push(point);
      from = { en: point.en + 1, zh: point.zh + 1 };
    }
    return points;
  }

  private findKeys(sentence: Sentence, language: Language): Int32Array {
    const { profiles, dictionary } = this.lexicon;
    const keys = new Set<number>();
    const own = profiles.of([sentence], language);
    for (const [at, token] of sentence.tokens.entries()) {
      if (token.tag === 'mark' || own[at].group) continue;
      const isHan = isHanUnit(token.norm.charCodeAt(0));
      const english = isHan
        ? undefined
        : language === 'en'
          ? (own[at] as EnglishProfile)
          : profiles.english(token);
      const known = english
        ? english.stems.slice(0, 1)
        : this.translationKeys(
            language === 'zh' ? (own[at] as ChineseProfile) : profiles.chinese(token.norm),
          );
      if (english?.group) continue;
      for (const key of known) keys.add(key);
      if (known.length === 0 && !(isHan && language === 'zh'))
        keys.add(dictionary.stems.size + (hashText(token.norm) % LITERAL_KEYS));
    }
    return Int32Array.from(keys);
  }

  private translationKeys(profile: ChineseProfile): number[] {
    if (this.wordKeys.size > MOST_PROFILES) this.wordKeys.clear();
    return obtain(this.wordKeys, profile.key, () => {
      const { dictionary } = this.lexicon;
      const headwords = profile.group
        ? []
        : profile.headword >= 0
          ? [profile.headword]
          : profile.partHeadwords.slice(0, 2);
      return headwords.flatMap((headword) =>
        entriesOf(dictionary.data.glosses, headword)
          .filter(([key, quality]) => key < dictionary.stems.size && quality > 0.4 * UNIT)
          .sort((a, b) => b[1] - a[1])
          .slice(0, TRANSLATIONS_PER_WORD)
          .map(([key]) => key),
      );
    });
  }

  private *candidates(
    texts: Sides<readonly Sentence[]>,
    range: Sides<Span>,
    indexed: Language,
  ): Work<Candidate[]> {
    const { start, end } = range[indexed];
    const count = end - start;
    const lists: Int32Array[] = [];
    const starts = new Int32Array(this.keyCount + 2);
    for (let sentence = 0; sentence < count; sentence++) {
      const keys = this.keysOf[indexed](texts[indexed][start + sentence]);
      lists.push(keys);
      for (let at = 0; at < keys.length; at++) starts[keys[at] + 2]++;
      if (sentence % STEP === STEP - 1) yield (0.5 * sentence) / count;
    }
    for (let key = 2; key < starts.length; key++) starts[key] += starts[key - 1];
    const postings = new Int32Array(starts[starts.length - 1]);
    lists.forEach((keys, sentence) => {
      for (let at = 0; at < keys.length; at++) postings[starts[keys[at] + 1]++] = sentence;
    });

    const asking = otherLanguage(indexed);
    const frequency = (key: number): number => starts[key + 1] - starts[key];
    const scores = new Float32Array(count);
    const candidates: Candidate[] = [];
    for (let sentence = range[asking].start; sentence < range[asking].end; sentence++) {
      const seen: number[] = [];
      let budget = POSTING_BUDGET;
      let highest = 0;
      for (const key of this.keysOf[asking](texts[asking][sentence]).toSorted(
        (a, b) => frequency(a) - frequency(b),
      )) {
        if ((budget -= frequency(key)) < 0) break;
        const rarity = Math.log((count + 20) / (frequency(key) + 1));
        for (let at = starts[key]; at < starts[key + 1]; at++) {
          if (scores[postings[at]] === 0) seen.push(postings[at]);
          highest = Math.max(highest, (scores[postings[at]] += rarity));
        }
      }
      // More than one rare word's worth, since any sentence shares one with some other.
      const ties =
        highest < 1.6 * Math.log(count + 20) ? [] : seen.filter((other) => scores[other] > 0.8 * highest);
      if (ties.length <= MOST_TIES)
        for (const other of ties) {
          const weight = scores[other] / Math.sqrt(ties.length);
          candidates.push(
            indexed === 'en'
              ? { en: start + other, zh: sentence, weight }
              : { en: sentence, zh: start + other, weight },
          );
        }
      for (const other of seen) scores[other] = 0;
      if (sentence % STEP === STEP - 1) yield 0.5 + (0.5 * (sentence - range[asking].start)) / count;
    }
    return candidates;
  }
}

/** Chance matches stand alone; true ones come in runs. */
function supported(chain: readonly Point[]): Point[] {
  const follows = (index: number): boolean => {
    if (index < 1 || index >= chain.length) return false;
    const steps = [chain[index].en - chain[index - 1].en, chain[index].zh - chain[index - 1].zh];
    return Math.max(...steps) <= Math.min(12, 2 * Math.min(...steps) + 1);
  };
  const inRunOfThree = (index: number): boolean =>
    [-1, 0, 1].some((by) => follows(index + by) && follows(index + by + 1));
  return chain.filter((_, index) => inRunOfThree(index) || (chain.length === 2 && follows(1)));
}
