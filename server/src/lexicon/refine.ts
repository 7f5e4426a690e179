// Ranks candidate translations by the company that they keep in two unrelated bodies of text.
import { hasHan } from '../text/characters';
import { groupBy, obtain } from '../text/collections';
import { possibleLemmas, stem } from '../text/englishTagger';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import type { Language, Segmenter, Sides, Token } from '../text/types';
import type { Dictionary } from './dictionary';
import type { WordPairs } from './lexicon';
import { Corpus, LEAST_USES, signatureCosine, type Bridge } from './signatures';
import { entriesOf, UNIT } from './tables';

export interface ScoredPair extends Sides<string> {
  /** The cosine of the two words' signatures. */
  readonly score: number;
}

/** Content words in each language. With fewer, nearly every signature is empty. */
export const LEAST_WORDS = 2000;

const LEAST_BRIDGE_QUALITY = 0.4 * UNIT;
const MOST_CANDIDATES = 12;
const MOST_REMEMBERED = 500_000;

export class ReferenceTexts {
  readonly corpora: Sides<Corpus> = { en: new Corpus(), zh: new Corpus() };
  private readonly keys = new Map<string, string>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly segmenter: Segmenter,
  ) {}

  /** The content words of a text: English as stems, Chinese as folded words. */
  wordsOf(text: string, language: Language): string[] {
    const folded = fold(text);
    if (language === 'zh')
      return this.segmenter(folded).flatMap(({ word }) =>
        hasHan(word) && !functionWord(word) ? [word] : [],
      );
    if (this.keys.size > MOST_REMEMBERED) this.keys.clear();
    return (folded.match(/[a-z]{2,40}/g) ?? [])
      .filter((word) => !functionWord(word))
      .map(
        (word) =>
          this.keys.get(word) ??
          obtain(this.keys, ` ${word}`.slice(1), (own) => stem(possibleLemmas(own, () => false)[0])),
      );
  }

  add(paragraph: string, language: Language): void {
    this.corpora[language].add(this.wordsOf(paragraph, language));
  }

  /** The built-in dictionary and the candidates together. */
  bridge(candidates: readonly Sides<string>[]): Bridge {
    const { dictionary } = this;
    const proposed = groupBy(candidates, ({ zh }) => fold(zh));
    const known = new Map<string, string[]>();
    return (chinese) =>
      obtain(known, chinese, () => [
        ...entriesOf(dictionary.data.glosses, dictionary.headwords.find(chinese))
          .filter(([key, quality]) => key < dictionary.stems.size && quality >= LEAST_BRIDGE_QUALITY)
          .map(([key]) => dictionary.stems.at(key)),
        ...(proposed.get(chinese) ?? [])
          .map(({ en }) => this.wordsOf(en, 'en'))
          .flatMap((words) => (words.length === 1 ? words : [])),
      ]);
  }

  /** The dictionary's translations of the English words in the texts, where the Chinese texts use them. */
  dictionaryCandidates(): Sides<string>[] {
    const { dictionary, corpora } = this;
    return Array.from({ length: dictionary.lemmas.size }, (_, id) => dictionary.lemmas.at(id))
      .filter((en) => /^[a-z]+$/.test(en) && corpora.en.count(this.wordsOf(en, 'en').join()) >= LEAST_USES)
      .flatMap((en) =>
        dictionary
          .translate(en)
          .filter((zh) => corpora.zh.count(zh) >= LEAST_USES)
          .slice(0, MOST_CANDIDATES)
          .map((zh) => ({ en, zh })),
      );
  }

  /** Each English word's candidates, best first. A pair that the texts say too little of scores 0. */
  *refine(candidates: readonly Sides<string>[]): Generator<number, ScoredPair[], undefined> {
    const bridge = this.bridge(candidates);
    const groups = groupBy(candidates, ({ en }) => en);
    const scored: ScoredPair[] = [];
    for (const [en, group] of groups) {
      const english = this.corpora.en.signature(this.wordsOf(en, 'en'));
      const scoreOf = (zh: string): number => {
        const words = this.corpora.zh.count(fold(zh)) ? [fold(zh)] : this.wordsOf(zh, 'zh');
        return english.size && signatureCosine(english, this.corpora.zh.signature(words), bridge);
      };
      scored.push(
        ...Array.from(new Set(group.map(({ zh }) => zh)), (zh) => ({ en, zh, score: scoreOf(zh) })).sort(
          (a, b) => b.score - a.score,
        ),
      );
      yield scored.length / candidates.length;
    }
    return scored;
  }
}

/** Candidates through a third language: every English and Chinese word that share a translation in it. */
export function pivot(
  english: readonly (readonly [string, string])[],
  chinese: readonly (readonly [string, string])[],
): Sides<string>[] {
  const key = (word: string): string => word.normalize('NFC').toLowerCase();
  const targets = groupBy(chinese, ([via]) => key(via));
  const pairs = english.flatMap(([en, via]) => (targets.get(key(via)) ?? []).map(([, zh]) => ({ en, zh })));
  return [...new Map(pairs.map((pair) => [`${pair.en}\t${pair.zh}`, pair])).values()];
}

/** Below this score a pair is not offered to the aligner; above it, the best of a word's pairs counts as a weak recurrence. */
const LEAST_SCORE = 0.05;
const BEST_PAIR_WORTH = 0.4;

/** A refined lexicon in use. */
export class FieldLexicon {
  readonly pairs: WordPairs;
  private readonly byEnglish: Map<string, ScoredPair[]>;

  constructor(scored: readonly ScoredPair[]) {
    this.byEnglish = groupBy(
      scored.filter(({ score }) => score > 0).toSorted((a, b) => b.score - a.score),
      ({ en }) => fold(en),
    );
    const pairs = new Map<string, Map<string, number>>();
    for (const [en, list] of this.byEnglish)
      for (const { zh, score } of list)
        if (score >= Math.max(LEAST_SCORE, 0.8 * list[0].score))
          obtain(pairs, fold(zh), () => new Map()).set(stem(en), (BEST_PAIR_WORTH * score) / list[0].score);
    this.pairs = pairs;
  }

  /** An English word's translations in this field, best first. It may be listed under an inflected form. */
  translate({ lemma, norm }: Token): readonly ScoredPair[] {
    return this.byEnglish.get(lemma) ?? this.byEnglish.get(norm) ?? [];
  }
}
