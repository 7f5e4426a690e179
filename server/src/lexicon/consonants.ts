// A rough likeness of sound, by consonants alone. It passes many names that the trained model of sounds misses.
import type { Dictionary } from './dictionary';
import { columnsOf } from './tables';

/** Dice's measure of the consonants that stand in the same order. */
const LEAST_LIKENESS = 0.6;

/** Those that spell each other in transliteration become one. Pinyin's j and q spell both k and s. */
function consonantsOf(word: string, isPinyin: boolean): string {
  const spoken = isPinyin
    ? word.replace(/[jq]/g, '?').replace(/c/g, 's')
    : word
        .replace(/^k(?=n)|gh/g, '')
        .replace(/ph/g, 'f')
        .replace(/c(?=[eihy])|th|j/g, 's')
        .replace(/ck?|q/g, 'k');
  return spoken
    .replace(/ng|m/g, 'n')
    .replace(/[zx]/g, 's')
    .replace(/[bdgr]/g, (letter) => 'ptkl'['bdgr'.indexOf(letter)])
    .replace(/[^fklnpst?]/g, '')
    .replace(/(.)\1+/g, '$1');
}

function commonLength(english: string, chinese: string): number {
  let above = new Array<number>(chinese.length + 1).fill(0);
  for (const letter of english) {
    const row = [0];
    Array.from(chinese).forEach((other, at) => {
      const isAlike = letter === other || (other === '?' && /[ks]/.test(letter));
      row.push(isAlike ? above[at] + 1 : Math.max(above[at + 1], row[at]));
    });
    above = row;
  }
  return above[chinese.length];
}

export function soundsAlike(dictionary: Dictionary, english: string, chinese: string): boolean {
  const pinyin = Array.from(chinese, (character) => {
    const reading = columnsOf(dictionary.data.readings, character.charCodeAt(0)).at(0);
    return reading === undefined ? '' : dictionary.syllables.at(reading);
  });
  const [own, other] = [consonantsOf(english, false), consonantsOf(pinyin.join(''), true)];
  return 2 * commonLength(own, other) >= LEAST_LIKENESS * (own.length + other.length);
}
