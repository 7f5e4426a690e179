/** How many English and Chinese sentences a bead holds. */
export type Shape = readonly [en: number, zh: number];

export const SHAPES: readonly Shape[] = [
  [1, 0],
  [0, 1],
  [1, 1],
  [2, 1],
  [1, 2],
  [2, 2],
  [3, 1],
  [1, 3],
  [4, 1],
  [1, 4],
  [3, 2],
  [2, 3],
  [5, 1],
  [4, 2],
  [3, 3],
  [6, 1],
  [7, 1],
  [8, 1],
  [9, 1],
];

export const SHAPE_NAMES = SHAPES.map((shape) => shape.join('-'));

/** Shapes before this one leave a sentence without a counterpart. */
export const FIRST_MATCH = 2;

export const LONGEST = {
  en: Math.max(...SHAPES.map(([en]) => en)),
  zh: Math.max(...SHAPES.map(([, zh]) => zh)),
};

export function shapeIndex(en: number, zh: number): number {
  return SHAPES.findIndex((shape) => shape[0] === en && shape[1] === zh);
}
