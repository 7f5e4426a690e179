// What the network sees of a likely bead: where in it the shared words stand, whether each of its
// sentences and outer clauses earns its place, and how its punctuation agrees.
import { clamp, obtain, sum } from '../../text/collections';
import { endsClause } from '../../text/marks';
import { Passage } from '../../text/passage';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides, type Token } from '../../text/types';
import {
  binomialScore,
  compatibility,
  marksOf,
  matchMarks,
  type Marks,
  type PunctuationModel,
} from '../punctuation/softMatch';
import type { Edge } from './lattice';
import { lengthDeviation, type RoughScorer, type WindowEvidence } from './roughScorer';
import { FIRST_MATCH, LONGEST, SHAPES } from './shapes';
import { takeLogOdds } from './sharedWords';

const SIDE_SIZES = { words: 11, punctuation: 14 };

/** Kinds of evidence and how many features each has, in order. */
export const BEAD_FEATURES = {
  shape: SHAPES.length + 4,
  length: 8,
  words: 2 * SIDE_SIZES.words + 1,
  punctuation: 2 * SIDE_SIZES.punctuation + 8,
};

export const BEAD_FEATURE_COUNT = sum(Object.values(BEAD_FEATURES));

/** Keeps a sum of log odds within the range that a network learns well. */
const squash = (value: number): number => Math.sign(value) * Math.log(1 + Math.abs(value) / 3);

/** Openings that tie a sentence to the one before. */
const CONNECTIVES = new Set(
  'but and so then yet however or 但 但是 而 而且 因此 所以 因为 可是 不过'.split(' '),
);
const PRONOUNS = new Set('it this that these they he she its their 这 这些 它 他 她 他们'.split(' '));

interface Stretch {
  readonly tokens: readonly Token[];
  readonly marks: Marks;
  /** Opening quotes less closing ones. */
  readonly openQuotes: number;
  readonly quotes: number;
  readonly clauseEnds: readonly number[];
  readonly ending: string;
}

function describe(tokens: readonly Token[]): Stretch {
  const clauseEnds: number[] = [];
  let [opening, closing] = [0, 0];
  let ending = '';
  tokens.forEach((token, at) => {
    if (token.tag !== 'mark') ending = '';
    else if (token.norm === '“') opening++;
    else if (token.norm === '”') closing++;
    else if (endsClause(token)) {
      ending = token.norm;
      if (at > 1) clauseEnds.push(at + 1);
    }
  });
  return {
    tokens,
    marks: marksOf(tokens),
    openQuotes: opening - closing,
    quotes: opening + closing,
    clauseEnds,
    ending,
  };
}

export class BeadFeatures {
  private readonly stretches = bySide(() => new Map<number, Stretch>());
  private readonly best: Sides<Float32Array>;
  private readonly nearBest: Sides<Float32Array>;
  private readonly soleBest: Sides<Float32Array>;
  private out: Float32Array = new Float32Array(0);
  private at = 0;

  constructor(
    private readonly evidence: WindowEvidence,
    private readonly rough: RoughScorer,
    private readonly punctuation: PunctuationModel,
  ) {
    this.best = bySide((language) => new Float32Array(evidence.texts[language].frequencies.length));
    this.soleBest = bySide((language) => new Float32Array(this.best[language].length));
    this.nearBest = bySide((language) => new Float32Array(this.best[language].length));
  }

  write(edge: Edge, out: Float32Array, at: number): void {
    const { texts, statistics } = this.evidence;
    const counts = { en: SHAPES[edge.shape][0], zh: SHAPES[edge.shape][1] };
    const isMatch = edge.shape >= FIRST_MATCH;
    this.out = out.fill(0, at, at + BEAD_FEATURE_COUNT);
    out[at + edge.shape] = 1;
    this.at = at + SHAPES.length;
    this.put(1);
    this.put(Number(edge.opensRun));
    this.put(Number(!isMatch && this.rough.isTail(edge.en, edge.zh, edge.shape)));
    this.put(statistics.shapeOdds[edge.shape] / 2);

    const lengths = bySide((language) => texts[language].length(edge[language], counts[language]));
    const deviation = isMatch ? lengthDeviation(lengths.en, lengths.zh, statistics) : 0;
    this.put(clamp(deviation, -6, 6) / 2);
    this.put(Math.log(1 + deviation * deviation) / 2);
    for (const language of LANGUAGES) {
      let shortest = lengths[language];
      for (let sentence = edge[language]; sentence < edge[language] + counts[language]; sentence++)
        shortest = Math.min(shortest, texts[language].length(sentence, 1));
      this.put(Math.log(1 + lengths[language]) / 3);
      this.put(counts[language] > 1 ? 4 / (shortest + 2) : 0);
      this.put(
        Number(counts[language] > 0 && texts[language].endsHalfTyped(edge[language], counts[language])),
      );
    }

    const sides = bySide((language) => this.stretch(language, edge[language], counts[language]));
    if (isMatch) this.putWords(edge, counts, sides);
    else this.at += BEAD_FEATURES.words;
    for (const language of LANGUAGES)
      this.putMarks(language, edge[language], counts[language], sides[language]);
    if (isMatch) this.putAgreement(sides);
  }

  private put(value: number): void {
    this.out[this.at++] = value;
  }

  private stretch(language: Language, first: number, count: number): Stretch {
    return obtain(this.stretches[language], first * (LONGEST.en + 1) + count, () =>
      describe(new Passage(this.evidence.texts[language].sentences.slice(first, first + count)).tokens),
    );
  }

  private putWords(edge: Edge, counts: Sides<number>, sides: Sides<Stretch>): void {
    const { texts, shared } = this.evidence;
    const { best, nearBest, soleBest } = this;
    const starts = bySide((language) => texts[language].tokenStarts[edge[language]]);
    const sizes = bySide((language) => sides[language].tokens.length);
    // Word order differs freely within a clause, so a short bead's positions say little.
    const sharpness = Math.min(5, (sizes.en + sizes.zh) / 14);
    let [drift, mass] = [0, 2];
    const rivals: { en: number; zh: number; near: number }[] = [];
    for (let i = edge.en; i < edge.en + counts.en; i++)
      for (let j = edge.zh; j < edge.zh + counts.zh; j++) {
        const matches = shared.between(i, j);
        for (let at = 0; at < matches.length; at += 3) {
          const en = matches[at];
          const zh = matches[at + 1];
          const odds = matches[at + 2];
          const offset = (en - starts.en + 0.5) / sizes.en - (zh - starts.zh + 0.5) / sizes.zh;
          const near = (odds * (1 + sharpness * 0.6)) / (1 + (2 * sharpness * offset) ** 2);
          best.en[en] = Math.max(best.en[en], odds);
          best.zh[zh] = Math.max(best.zh[zh], odds);
          nearBest.en[en] = Math.max(nearBest.en[en], near);
          nearBest.zh[zh] = Math.max(nearBest.zh[zh], near);
          rivals.push({ en, zh, near });
          const weight = Math.min(1, odds / 200);
          drift += weight * offset;
          mass += weight;
        }
      }
    this.put((4 * drift) / mass);
    // A word that is taken by a better match explains little else.
    for (const { en, zh, near } of rivals) {
      soleBest.en[en] = Math.max(soleBest.en[en], near * Math.min(1, near / nearBest.zh[zh]));
      soleBest.zh[zh] = Math.max(soleBest.zh[zh], near * Math.min(1, near / nearBest.en[en]));
    }
    for (const language of LANGUAGES) {
      const { tokenStarts, expectations } = texts[language];
      const other = otherLanguage(language);
      const words = texts[other].wordCount(edge[other], counts[other]);
      const [start, size, first] = [starts[language], sizes[language], edge[language]];
      const take = (from: number, to: number, source = nearBest[language]): number =>
        takeLogOdds(source, expectations, from, to, words);
      const inner = sides[language].clauseEnds.filter((end) => end < size - 2);
      const [headEnd, tailStart] = [inner.at(0) ?? 0, inner.at(-1) ?? size];
      const head = take(start, start + headEnd, best[language]);
      const tail = take(start + tailStart, start + size, best[language]);
      const plain = head + tail + take(start + headEnd, start + tailStart, best[language]);
      const each = Array.from({ length: counts[language] }, (_, at) =>
        take(tokenStarts[first + at], tokenStarts[first + at + 1]),
      );
      const near = sum(each);
      const sole = each.map((_, at) =>
        take(tokenStarts[first + at], tokenStarts[first + at + 1], soleBest[language]),
      );
      const isSeveral = Number(each.length > 1);
      this.put(squash(plain));
      this.put(near / 20);
      this.put((near - plain) / 5);
      this.put(near / (texts[language].wordCount(first, counts[language]) + 2));
      this.put(squash(head));
      this.put(squash(tail));
      this.put(isSeveral * squash(each[0]));
      this.put(isSeveral * squash(each[each.length - 1]));
      this.put(isSeveral * squash(Math.min(...each)));
      this.put((sum(sole) - near) / 4);
      this.put(isSeveral * squash(Math.min(...sole)));
    }
  }

  private putMarks(language: Language, first: number, count: number, stretch: Stretch): void {
    if (count === 0) {
      this.at += SIDE_SIZES.punctuation;
      return;
    }
    const { sentences, finished } = this.evidence.texts[language];
    let [headings, leadIns, continuers, references, speakers] = [0, 0, 0, 0, 0];
    const leadsIn = (at: number): boolean =>
      at >= 0 && /^[:;,]$/.test(sentences[at].tokens.at(-1)?.norm ?? '');
    for (let at = first + 1; at < first + count; at++) {
      const opening = sentences[at].tokens.at(0)?.norm ?? '';
      if (leadsIn(at - 1)) leadIns++;
      else if (!finished[at - 1]) headings++;
      if (CONNECTIVES.has(opening)) continuers++;
      if (PRONOUNS.has(opening)) references++;
      if (opening === '“' || sentences[at - 1].tokens.at(-1)?.norm === '”') speakers++;
    }
    this.put(headings);
    this.put(continuers / 2);
    this.put(speakers);
    this.put(leadIns);
    this.put(references / 2);
    this.put(Number(leadsIn(first - 1)));
    this.put(Number(CONNECTIVES.has(stretch.tokens.at(0)?.norm ?? '')));
    this.put(Number(PRONOUNS.has(stretch.tokens.at(0)?.norm ?? '')));
    this.put(Number(/^\P{Ll}*\p{Lu}{4}\P{Ll}*$/u.test(sentences[first + count - 1].text)));
    this.put(Number(finished[first + count - 1]));
    this.put(Number(stretch.ending === '?' || stretch.ending === '!'));
    this.put(Number(stretch.ending === ':' || stretch.ending === ';' || stretch.ending === ','));
    this.put(Math.log(1 + stretch.clauseEnds.length) / 2);
    this.put(Number(stretch.quotes > 0));
  }

  private putAgreement({ en, zh }: Sides<Stretch>): void {
    const match = matchMarks(en.marks, zh.marks, this.punctuation);
    const { translation, random } = this.punctuation.compatibility;
    const edgeQuote = (stretch: Stretch, at: number): boolean =>
      /^[“”]$/.test(stretch.tokens.at(at)?.norm ?? '');
    this.put(compatibility(match));
    this.put(squash(binomialScore(match, translation) - binomialScore(match, random)));
    this.put(Number(en.ending === zh.ending));
    this.put(Number((en.ending === '?') !== (zh.ending === '?')));
    this.put(Number(en.openQuotes !== zh.openQuotes));
    this.put(Math.min(2, Math.abs(en.quotes - zh.quotes)) / 2);
    this.put(Number(edgeQuote(en, -1) !== edgeQuote(zh, -1)));
    this.put(Number(edgeQuote(en, 0) !== edgeQuote(zh, 0)));
  }
}
