// DictAlign: Ker and Chang 1997, "A Class-based Approach to Word Alignment", algorithm 1.
// Departures: a tie goes to the candidate at the nearer relative position; English phrases of up to three
// words are looked up too; and names, numbers and Latin text that stand on both sides are linked.
import type { Dictionary } from '../../lexicon/dictionary';
import { weightedDice } from '../../lexicon/similarity';
import type { SoundModel } from '../../lexicon/sounds';
import { best } from '../../text/collections';
import { functionWord } from '../../text/functionWords';
import { numberTokens } from '../../text/numbers';
import { agree, type Quantity } from '../../text/numbers/quantity';
import type { Passage } from '../../text/passage';
import { indexesOf, overlaps, shift } from '../../text/spans';
import type { Sides, Span, Token } from '../../text/types';
import type { WordLink } from './types';

/** A possible Chinese word, as a span of the bead's words run together. It need not be a token. */
export interface Candidate extends Span {
  readonly text: string;
  /** The token that it starts in: its position for distortion. */
  readonly position: number;
}

export interface Connection {
  readonly en: number;
  readonly candidate: Candidate;
  readonly score: number;
}

const LONGEST_PHRASE = 3;
/** Log odds; lower scores are met by chance. */
const LEAST_SOUND_SCORE = 6;

/** A bead as the papers see it: English words, and every word that the Chinese might hold. */
export class CandidateBead {
  readonly english: readonly Token[];
  readonly chinese: readonly Token[];
  readonly candidates: readonly Candidate[];
  /** The candidates that are tokens, by token. */
  readonly tokenCandidates: readonly Candidate[];
  private readonly text: string;
  private readonly translations: string[][];

  constructor(
    private readonly passages: Sides<Passage>,
    private readonly dictionary: Dictionary,
    private readonly sounds?: SoundModel,
  ) {
    this.english = passages.en.tokens;
    this.chinese = passages.zh.tokens;
    this.text = this.chinese.map((token) => token.norm).join('');
    let end = 0;
    this.tokenCandidates = this.chinese.map(({ norm }, position) => ({
      text: norm,
      position,
      start: end,
      end: (end += norm.length),
    }));
    const isToken = (span: Span): boolean =>
      this.tokenCandidates.some(({ start, end }) => start === span.start && end === span.end);
    this.candidates = [
      ...this.tokenCandidates.filter(({ position }) => this.chinese[position].tag !== 'mark'),
      ...dictionary
        .wordsIn(this.text)
        .filter((span) => !isToken(span))
        .map((span) => this.candidateAt(span))
        .filter(({ text }) => /^\p{Script=Han}+$/u.test(text)),
    ];
    this.translations = this.english.map(({ lemma, norm }) => dictionary.translate(lemma, norm));
    for (let start = 0; start < this.english.length; start++)
      for (let stop = start + 2; stop <= Math.min(this.english.length, start + LONGEST_PHRASE); stop++) {
        const phrase = [
          this.english[start].lemma,
          ...this.english.slice(start + 1, stop).map((token) => token.norm),
        ].join(' ');
        if (dictionary.lemmas.find(phrase) < 0) continue;
        // Only a phrase's whole translation counts for its words, not a shared morpheme.
        const present = dictionary.translate(phrase).filter((translation) => this.text.includes(translation));
        for (let word = start; word < stop; word++) this.translations[word].push(...present);
      }
  }

  /** DTSim, equation 2. */
  similarity(en: number, { text }: Candidate): number {
    const { morphemeWeights } = this.dictionary.data;
    return this.translations[en].reduce(
      (highest, translation) => Math.max(highest, weightedDice(translation, text, morphemeWeights)),
      0,
    );
  }

  /** Of equally good connections, the one that moves least. */
  nearest(connections: readonly Connection[]): Connection | undefined {
    return best(connections, ({ en, candidate, score }) => {
      const distance = Math.abs(en / this.english.length - candidate.position / this.chinese.length);
      return score - 1e-3 * distance + 2e-3 * Number(this.tokenCandidates[candidate.position] === candidate);
    });
  }

  /** What stands the same on both sides: by its letters, its value or its sound. */
  literalConnections(): Connection[] {
    const [english, chinese] = [quantitiesByToken(this.passages.en), quantitiesByToken(this.passages.zh)];
    return this.english.flatMap((token, en) => {
      if (token.tag === 'mark') return [];
      const value = english[en];
      const same = this.tokenCandidates.filter(({ text, position }) => {
        const other = chinese[position];
        return text === token.norm || (value && other && (value.firm || other.firm) && agree(value, other));
      });
      const isName =
        !functionWord(token.norm) && (token.tag === 'name' || this.translations[en].length === 0);
      const heard = isName && this.sounds ? this.sounds.find(this.sounds.spell(token.norm), this.text) : [];
      return (
        this.nearest(same.map((candidate) => ({ en, candidate, score: 1 }))) ??
        this.nearest(
          heard
            .filter(({ score }) => score >= LEAST_SOUND_SCORE)
            .map((match) => ({ en, candidate: this.candidateAt(match), score: 1 - 1 / match.score })),
        ) ??
        []
      );
    });
  }

  /** A link for each token that a connection's candidate touches. */
  toLinks(connections: readonly Connection[]): WordLink[] {
    return connections.flatMap(({ en, candidate, score }) =>
      this.tokenCandidates
        .filter((token) => overlaps(token, candidate))
        .map((token) => {
          const part = shift(
            { start: Math.max(token.start, candidate.start), end: Math.min(token.end, candidate.end) },
            -token.start,
          );
          return {
            en,
            zh: token.position,
            confidence: score,
            part: part.end - part.start < token.text.length ? part : undefined,
          };
        }),
    );
  }

  private candidateAt({ start, end }: Span): Candidate {
    return {
      start,
      end,
      text: this.text.slice(start, end),
      position: this.tokenCandidates.findIndex((token) => token.end > start),
    };
  }
}

function quantitiesByToken({ sentences }: Passage): (Quantity | undefined)[] {
  return sentences.flatMap((sentence) => sentence.tokens.map((_, at) => numberTokens(sentence).get(at)));
}

/** Connects each word that is no stop word to its most similar candidate, if that passes `threshold` (h₁). */
export function dictAlign(bead: CandidateBead, threshold: number): Connection[] {
  const literal = bead.literalConnections();
  return indexesOf({ start: 0, end: bead.english.length }).flatMap((en) => {
    const { tag, norm } = bead.english[en];
    const isKeyword = tag !== 'mark' && !functionWord(norm);
    const scored = isKeyword
      ? bead.candidates.map((candidate) => ({ en, candidate, score: bead.similarity(en, candidate) }))
      : [];
    return (
      bead.nearest([
        ...literal.filter((each) => each.en === en),
        ...scored.filter(({ score }) => score > threshold),
      ]) ?? []
    );
  });
}
