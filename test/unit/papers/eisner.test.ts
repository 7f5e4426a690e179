// Eisner 1996: projective dependency trees.
import { expect, test } from 'vitest';
import { bestTree } from '../../../server/src/align/phrases/eisner';

test("Eisner's algorithm finds the best projective tree", () => {
  const right = [1, -1, 3, 1];
  expect(bestTree(4, (head, dependent) => Number(right[dependent] === head))).toEqual(right);
});
