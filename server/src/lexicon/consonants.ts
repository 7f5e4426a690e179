// A rough likeness of sound, by consonants alone. It passes many names that the trained model of sounds misses.
import { remembering } from '../text/recent';
import type { Dictionary } from './dictionary';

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

const consonantsOfEnglish = remembering((word) => consonantsOf(word, false));
const consonantsOfPinyin = remembering((word) => consonantsOf(word, true));

function commonLength(english: string, chinese: string): number {
  const row = new Array<number>(chinese.length + 1).fill(0);
  for (const letter of english)
    for (let at = 0, diagonal = 0; at < chinese.length; at++) {
      const isAlike = letter === chinese[at] || (chinese[at] === '?' && (letter === 'k' || letter === 's'));
      const above = row[at + 1];
      row[at + 1] = isAlike ? diagonal + 1 : Math.max(above, row[at]);
      diagonal = above;
    }
  return row[chinese.length];
}

/** The commonest reading of each character, run together. */
export function pinyinOf(dictionary: Dictionary, chinese: string): string {
  const { starts, columns } = dictionary.data.readings;
  let pinyin = '';
  for (const character of chinese) {
    const code = character.charCodeAt(0);
    pinyin += starts[code] < starts[code + 1] ? dictionary.syllables.at(columns[starts[code]]) : character;
  }
  return pinyin;
}

/** Dice's measure of the letters that stand in the same order. */
export function likenessOfLetters(one: string, other: string): number {
  return (2 * commonLength(one, other)) / (one.length + other.length || 1);
}

export function likenessOfSound(english: string, pinyin: string): number {
  return likenessOfLetters(consonantsOfEnglish(english), consonantsOfPinyin(pinyin));
}
