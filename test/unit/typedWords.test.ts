import { expect, test } from 'vitest';
import { wordsNamed } from '../../client/src/typedWords';

test.each([
  ['Bring back', 'back then they bring back boats', [3, 4]],
  ['turn off', 'turn the lamp off', [0, 3]],
  ['boat', 'they bring back boats', [3]],
  ['夜航渡轮', '恢复 夜航 渡轮', [1, 2]],
  ['bring up', 'they bring back boats', []],
  ['', 'they bring back boats', []],
])('“%s” in “%s” names the words %j', (typed, sentence, places) => {
  const words = sentence.split(' ').map((text, at) => ({ text, at }));
  expect(wordsNamed(typed, words).map(({ at }) => at)).toEqual(places);
});
