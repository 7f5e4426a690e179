// A rough likeness of sound, by consonants alone. It passes many names that the trained model of sounds misses.
import type { Dictionary } from './dictionary';
import { columnsOf } from './tables';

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
    chinese.split('').forEach((other, at) => {
      const isAlike = letter === other || (other === '?' && /[ks]/.test(letter));
      row.push(isAlike ? above[at] + 1 : Math.max(above[at + 1], row[at]));
    });
    above = row;
  }
  return above[chinese.length];
}

/** The commonest reading of each character, run together. */
export function pinyinOf(dictionary: Dictionary, chinese: string): string {
  return Array.from(chinese, (character) => {
    const reading = columnsOf(dictionary.data.readings, character.charCodeAt(0)).at(0);
    return reading === undefined ? character : dictionary.syllables.at(reading);
  }).join('');
}

/** Dice's measure of the letters that stand in the same order. */
export function likenessOfLetters(one: string, other: string): number {
  return (2 * commonLength(one, other)) / (one.length + other.length || 1);
}

export function likenessOfSound(english: string, pinyin: string): number {
  return likenessOfLetters(consonantsOf(english, false), consonantsOf(pinyin, true));
}
