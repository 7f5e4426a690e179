import { expect, test } from 'vitest';
import { withEmptySpreads } from '../../scripts/build/spreads';

test.each([
  ['const a = { ...b, c };', 'const a = { ...null, ...b, c };'],
  ['f({ ...b, c: { /* d */ ...d, ...e } });', 'f({ ...null, ...b, c: { /* d */ ...null, ...d, ...e } });'],
])('the build turns %s into %s', (source, built) => expect(withEmptySpreads(source)).toBe(built));

test.each([
  'const a = { ...b };',
  'const a = { c, ...b };',
  '({ c, ...b } = a);',
  'const a = "{ ...b, c }";',
])('the build leaves %s as it is', (source) => expect(withEmptySpreads(source)).toBe(source));
