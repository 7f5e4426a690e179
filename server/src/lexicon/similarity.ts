// Dictionary similarity: Ker and Chang 1997, "A Class-based Approach to Word Alignment", equations 1–3.
// A morpheme is a character, weighted by its inverse frequency among the dictionary's headwords.

/** A weight for each UTF-16 unit. */
export type MorphemeWeights = ArrayLike<number>;

export function weightOf(word: string, weights: MorphemeWeights): number {
  let total = 0;
  for (let at = 0; at < word.length; at++) total += weights[word.charCodeAt(at)];
  return total;
}

/** Equation 3; with all weights equal, equation 1. */
export function weightedDice(a: string, b: string, weights: MorphemeWeights): number {
  let shared = 0;
  for (let at = 0; at < a.length; at++) {
    // The nth use of a morpheme in one word matches only an nth use in the other.
    let match = b.indexOf(a[at]);
    for (let earlier = 0; earlier < at && match >= 0; earlier++)
      if (a[earlier] === a[at]) match = b.indexOf(a[at], match + 1);
    if (match >= 0) shared += weights[a.charCodeAt(at)];
  }
  return shared && (2 * shared) / (weightOf(a, weights) + weightOf(b, weights));
}

export interface Similarity {
  readonly score: number;
  /** The dictionary translation that comes closest. */
  readonly translation?: string;
}

/** DTSim, equation 2. */
export function dictionarySimilarity(
  translations: readonly string[],
  word: string,
  weights: MorphemeWeights,
): Similarity {
  let closest: Similarity = { score: 0 };
  for (const translation of translations) {
    const score = weightedDice(translation, word, weights);
    if (score > closest.score) closest = { score, translation };
  }
  return closest;
}
