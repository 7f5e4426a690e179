// ClassAlign: Ker and Chang 1997, "A Class-based Approach to Word Alignment", algorithm 3, equations 6–10.
// Departure: names, numbers and Latin text that stand on both sides count as lexical case 1.
import { LEAST_CLASS_SIMILARITY } from '../../lexicon/classRules';
import type { WordClasses } from '../../lexicon/wordClasses';
import { overlaps, partitionPoint } from '../../text/spans';
import type { Point } from '../sentences/chain';
import { dictAlign, type Candidate, type CandidateBead, type Connection } from './dictAlign';

export interface ClassProbabilities {
  /** t₁ to t₄ and d₁ to d₄. */
  readonly lexical: readonly number[];
  readonly dislocation: readonly number[];
  /** h₃. */
  readonly threshold: number;
}

/** Tables 9 and 10, from which training starts. */
export const PAPER_CLASS_PROBABILITIES: ClassProbabilities = {
  lexical: [0.947, 0.503, 0.193, 0.011],
  dislocation: [0.414, 0.061, 0.011, 0.01],
  threshold: 0.005,
};

/** DictAlign's threshold for the initial connections (section 3.3), and h₂ of table 9. */
const ANCHOR_THRESHOLD = 0.7;
const LEAST_DICTIONARY_SIMILARITY = 0.3;

/** Equation 9, and SenseAlign's relative distortion. `anchors` must hold a dummy at each end. */
export function dislocation(i: number, j: number, anchors: readonly Point[]): number {
  let [left, right] = [anchors[0], anchors[1]];
  for (const anchor of anchors) {
    if (anchor.en === i) return Math.abs(j - anchor.zh);
    if (anchor.en < i && (left.en > i || anchor.en > left.en)) left = anchor;
    if (anchor.en > i && (right.en < i || anchor.en < right.en)) right = anchor;
  }
  return Math.min(Math.abs(j - left.zh - (i - left.en)), Math.abs(j - right.zh - (i - right.en)));
}

export interface ClassCandidate {
  readonly en: number;
  readonly candidate: Candidate;
  /** Cases of equations 8 and 10, from 0. */
  readonly lexical: number;
  readonly dislocation: number;
}

export function classCandidates(bead: CandidateBead, classes: WordClasses): ClassCandidate[] {
  const initial = dictAlign(bead, ANCHOR_THRESHOLD);
  // Footnote 4: Chinese words are numbered by a cut that agrees with the initial connections.
  const cuts = [
    ...new Set(
      [...bead.tokenCandidates, ...initial.map(({ candidate }) => candidate)].flatMap(({ start, end }) => [
        start,
        end,
      ]),
    ),
  ].sort((a, b) => a - b);
  const positionOf = ({ start }: Candidate): number =>
    partitionPoint(cuts.length, (at) => cuts[at] <= start) - 1;
  const anchors = [
    { en: -1, zh: -1 },
    { en: bead.english.length, zh: cuts.length - 1 },
    ...initial.map(({ en, candidate }) => ({ en, zh: positionOf(candidate) })),
  ];
  const literal = bead.literalConnections();
  return bead.english.flatMap(({ tag, lemma }, en) => {
    const own = literal.find((connection) => connection.en === en)?.candidate;
    return [...new Set([...(tag === 'mark' ? [] : bead.candidates), ...(own ? [own] : [])])].map(
      (candidate) => {
        const isConceptual = classes.conceptSimilarity(lemma, candidate.text) >= LEAST_CLASS_SIMILARITY;
        const isLexical = bead.similarity(en, candidate) >= LEAST_DICTIONARY_SIMILARITY;
        const lexical = candidate === own ? 0 : (isConceptual ? 0 : 2) + (isLexical ? 0 : 1);
        return {
          en,
          candidate,
          lexical,
          dislocation: Math.min(3, dislocation(en, positionOf(candidate), anchors)),
        };
      },
    );
  });
}

/** Step 5: the likeliest first, a tie to the longer and then the leftmost Chinese word. */
export function chooseGreedily(
  candidates: readonly ClassCandidate[],
  probabilities: ClassProbabilities,
): Connection[] {
  const { lexical, dislocation: positional, threshold } = probabilities;
  const scored = candidates
    .map((each) => ({ ...each, score: lexical[each.lexical] * positional[each.dislocation] }))
    .filter(({ score }) => score > threshold)
    .sort(
      (a, b) =>
        b.score - a.score ||
        b.candidate.text.length - a.candidate.text.length ||
        a.candidate.start - b.candidate.start,
    );
  const chosen: Connection[] = [];
  for (const { en, candidate, score } of scored)
    if (!chosen.some((taken) => taken.en === en || overlaps(taken.candidate, candidate)))
      chosen.push({ en, candidate, score });
  return chosen;
}

export function classAlign(
  bead: CandidateBead,
  classes: WordClasses,
  probabilities: ClassProbabilities,
): Connection[] {
  return chooseGreedily(classCandidates(bead, classes), probabilities);
}
