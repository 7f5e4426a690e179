import { expect, test } from 'vitest';
import { beadToWorkOn } from '../../server/src/align/alignment';
import { placeOfBead } from '../../server/src/analysis/typing/placeToType';
import { analyse } from '../helpers';

const EN = 'It rained all night. The roof leaked.\n\nWe sold 20 horses.\n\nThe teacher bought 3 books.\n';

test.each([
  ['in the same paragraph', 'The roof', '下了一夜的雨。|\n\n'],
  ['in a new paragraph', 'We sold', '下了一夜的雨。屋顶漏了。\n\n|'],
  ['with Windows line ends', 'We sold', '下了一夜的雨。屋顶漏了。\r\n\r\n|\r\n'],
  ['with no free line', 'We sold', '下了一夜的雨。屋顶漏了。|'],
  ['in a gap', 'We sold', '下了一夜的雨。屋顶漏了。\n\n|\n\n老师买了3本书。\n'],
  ['in a narrow gap', 'We sold', '下了一夜的雨。屋顶漏了。\n|\n老师买了3本书。\n'],
  ['in an empty file', 'The roof', '|'],
])('where an untranslated sentence would be typed: %s', (_, sentence, marked) => {
  const { alignment } = analyse(EN, marked.replace('|', ''));
  const place = placeOfBead(alignment, beadToWorkOn(alignment, 'en', EN.indexOf(sentence)), 'zh');
  expect(place).toEqual({ start: marked.indexOf('|'), end: marked.indexOf('|') });
});
