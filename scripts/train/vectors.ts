// Short vectors for the words of both languages: an encoder's, turned to the directions in which the two sides of
// the dictionary agree (canonical correlation, with one map for both languages).
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Dictionary } from '../../server/src/lexicon/dictionary';
import { encodeStrings } from '../../server/src/lexicon/stringTable';
import { DIMENSIONS, type VectorData } from '../../server/src/lexicon/vectors';
import { sum } from '../../server/src/text/collections';
import { bySide, type Sides } from '../../server/src/text/types';
import { encodeWords, WIDTH } from './encoder';

const MOST_CHINESE = 48_000;
/** How many times its frequency counts for a word that a dictionary has. The segmenter's list is full of names. */
const DICTIONARY_BONUS = 12;
const SENSES_PAIRED = 2;
/** As a share of the mean variance: it keeps the whitening from blowing up noise. */
const RIDGE = 0.3;
/** A vector's length as stored. Rounding then moves a cosine by about 0.01, and the file packs to half its size. */
const LENGTH = 40;

export function vocabularyFor(
  listed: ReadonlyMap<string, readonly string[]>,
  dictionary: Dictionary,
  frequencies: ReadonlyMap<string, number>,
): Sides<string[]> {
  const senses = new Set([...listed.values()].flatMap((own) => own.slice(0, 4)));
  const worth = (word: string): number =>
    (frequencies.get(word) ?? 0) * (dictionary.has(word) ? DICTIONARY_BONUS : 1) * (senses.has(word) ? 2 : 1);
  const chinese = [...frequencies.keys()].filter((word) => /^\p{Script=Han}{1,4}$/u.test(word));
  const worths = new Map(chinese.map((word) => [word, worth(word)]));
  const lemmas = Array.from({ length: dictionary.lemmas.size }, (_, id) => dictionary.lemmas.at(id));
  const isUsual = (word: string): boolean =>
    dictionary.stems.find(word) >= 0 || dictionary.lemmas.find(word) >= 0;
  return {
    en: [...new Set([...listed.keys(), ...lemmas.filter((word) => dictionary.relatedWords.find(word) >= 0)])]
      .filter((word) => /^[a-z]{2,20}$/.test(word) && isUsual(word))
      .sort(),
    zh: chinese
      .sort((a, b) => (worths.get(b) ?? 0) - (worths.get(a) ?? 0))
      .slice(0, MOST_CHINESE)
      .sort(),
  };
}

function scaled(vector: Float32Array, length: number): Float32Array {
  const own = Math.hypot(...vector);
  return vector.map((value) => (value * length) / own);
}

function centred(vectors: readonly Float32Array[]): Float32Array[] {
  const units = vectors.map((vector) => scaled(vector, 1));
  const mean = new Float64Array(WIDTH);
  for (const unit of units) for (let at = 0; at < WIDTH; at++) mean[at] += unit[at] / units.length;
  return units.map((unit) => unit.map((value, at) => value - mean[at]));
}

/** The sum of each vector's products with itself. */
function scatterOf(vectors: readonly Float32Array[]): Matrix {
  const cells = new Float64Array(WIDTH * WIDTH);
  for (const vector of vectors)
    for (let row = 0; row < WIDTH; row++)
      for (let column = 0; column <= row; column++)
        cells[row * WIDTH + column] += vector[row] * vector[column];
  return Matrix.from1DArray(
    WIDTH,
    WIDTH,
    cells.map((_, cell) => {
      const [row, column] = [Math.floor(cell / WIDTH), cell % WIDTH];
      return cells[Math.max(row, column) * WIDTH + Math.min(row, column)];
    }),
  );
}

/** The directions along which pairs differ least, for how much words differ in general; the best first. */
function sharedDirections(pairs: readonly Sides<Float32Array>[]): number[][] {
  const [sums, differences] = [1, -1].map((sign) =>
    scatterOf(pairs.map(({ en, zh }) => en.map((value, at) => value + sign * zh[at]))),
  );
  const spread = new EigenvalueDecomposition(Matrix.add(sums, differences), { assumeSymmetric: true });
  const ridge = (RIDGE * sum(spread.realEigenvalues)) / WIDTH;
  const whitening = spread.eigenvectorMatrix.mulRowVector(
    spread.realEigenvalues.map((value) => 1 / Math.sqrt(value + ridge)),
  );
  const agreement = whitening.transpose().mmul(Matrix.sub(sums, differences)).mmul(whitening);
  const { eigenvectorMatrix } = new EigenvalueDecomposition(agreement, { assumeSymmetric: true });
  return whitening.mmul(eigenvectorMatrix).transpose().to2DArray().reverse().slice(0, DIMENSIONS);
}

export async function trainVectors(
  words: Sides<readonly string[]>,
  listed: ReadonlyMap<string, readonly string[]>,
  kernel: WebAssembly.Module,
): Promise<VectorData> {
  const encoded = await encodeWords([...words.en, ...words.zh], kernel);
  const vectors = {
    en: centred(encoded.slice(0, words.en.length)),
    zh: centred(encoded.slice(words.en.length)),
  };
  const chinese = new Map(words.zh.map((word, at) => [word, vectors.zh[at]]));
  const directions = sharedDirections(
    words.en.flatMap((word, at) =>
      (listed.get(word) ?? [])
        .flatMap((sense) => chinese.get(sense) ?? [])
        .slice(0, SENSES_PAIRED)
        .map((zh) => ({ en: vectors.en[at], zh })),
    ),
  );
  return bySide((language) => {
    const values = new Int8Array(words[language].length * DIMENSIONS);
    vectors[language].forEach((vector, word) => {
      const turned = Float32Array.from(directions, (direction) => {
        let product = 0;
        for (let at = 0; at < WIDTH; at++) product += direction[at] * vector[at];
        return product;
      });
      values.set(scaled(turned, LENGTH).map(Math.round), word * DIMENSIONS);
    });
    return { words: encodeStrings(words[language]), values };
  });
}
