// Sound match for names. Each character spells a few letters, with odds learned by EM from the names in
// the dictionary; a name's own pinyin always counts as one such spelling.
import type { Span } from '../text/types';
import type { Dictionary } from './dictionary';
import { StringTable } from './stringTable';
import { findEntry, type Rows } from './tables';

export const LONGEST_SPELLING = 6;
/** Log odds are stored as `(odds + ODDS_OFFSET) * ODDS_SCALE`. */
export const ODDS_OFFSET = 16;
export const ODDS_SCALE = 100;

export interface SoundData {
  readonly spellings: Uint8Array;
  readonly syllables: Uint8Array;
  /** Spelling → syllable, with the log odds of the spelling given the syllable against chance. */
  readonly odds: Rows;
  /** By UTF-16 unit: the log odds, in tenths, of a character in names against in other words. */
  readonly nameOdds: Int8Array;
}

export interface SoundMatch extends Span {
  /** Log odds against chance. */
  readonly score: number;
}

const LEAST_SCORE = 2;
/** A letter or character that the other side does not render. */
const SKIP_COST = 3.5;
const CHARACTER_WEIGHT = 0.05;

export class SoundModel {
  private readonly spellings: StringTable;
  private readonly syllableIds: Int32Array;
  private scores = new Float32Array(0);

  constructor(
    private readonly data: SoundData,
    private readonly dictionary: Dictionary,
  ) {
    this.spellings = new StringTable(data.spellings);
    const own = new StringTable(data.syllables);
    const known = dictionary.syllables;
    this.syllableIds = Int32Array.from({ length: known.size }, (_, id) => own.find(known.at(id)));
  }

  /** Whether at least two characters in three are ones that foreign names are spelt with. */
  isTransliteration(chinese: string): boolean {
    let usual = 0;
    for (const character of chinese) if (this.data.nameOdds[character.charCodeAt(0)] > 0) usual++;
    return 3 * usual >= 2 * chinese.length;
  }

  /** For each letter of a word, the numbers of the spellings of every length that start there. */
  spell(word: string): Int32Array {
    const spelled = new Int32Array(word.length * LONGEST_SPELLING).fill(-1);
    for (let start = 0; start < word.length; start++)
      for (let length = 1; length <= LONGEST_SPELLING && start + length <= word.length; length++)
        spelled[start * LONGEST_SPELLING + length - 1] = this.spellings.find(
          word.slice(start, start + length),
        );
    return spelled;
  }

  /** The stretches of folded Chinese that sound like the spelled word: the best one from each character. */
  find(spelled: Int32Array, chinese: string): SoundMatch[] {
    const letters = spelled.length / LONGEST_SPELLING;
    const width = letters + 1;
    if (this.scores.length < width * 2) this.scores = new Float32Array(width * 2);
    const { scores } = this;
    const matches: SoundMatch[] = [];
    for (let start = 0; start < chinese.length; start++) {
      let match: SoundMatch | undefined;
      scores.fill(-Infinity, 0, width)[0] = 0;
      for (
        let end = start, from = 0;
        end < chinese.length && end - start <= letters;
        end++, from = width - from
      ) {
        if (!this.advance(spelled, chinese.charCodeAt(end), from, width)) break;
        const score = scores[width - from + letters];
        if (score > (match?.score ?? LEAST_SCORE)) match = { start, end: end + 1, score };
      }
      if (match) matches.push(match);
    }
    return matches;
  }

  /** Reads one more character. Returns whether any way of spelling so far is worth going on with. */
  private advance(spelled: Int32Array, code: number, from: number, width: number): boolean {
    const { scores, data } = this;
    const { starts, columns } = this.dictionary.data.readings;
    const to = width - from;
    const bonus = data.nameOdds[code] * CHARACTER_WEIGHT - ODDS_OFFSET;
    let alive = false;
    for (let letter = 0; letter < width; letter++) scores[to + letter] = -Infinity;
    for (let letter = 0; letter < width - 1; letter++) {
      const score = scores[from + letter];
      if (score < -SKIP_COST) continue;
      for (let length = 1; length <= LONGEST_SPELLING; length++) {
        const spelling = spelled[letter * LONGEST_SPELLING + length - 1];
        if (spelling < 0) continue;
        for (let reading = starts[code]; reading < starts[code + 1]; reading++) {
          const entry = findEntry(data.odds, spelling, this.syllableIds[columns[reading]]);
          if (entry < 0) continue;
          const next = to + letter + length;
          scores[next] = Math.max(scores[next], score + bonus + data.odds.values[entry] / ODDS_SCALE);
          alive = true;
        }
      }
    }
    if (alive)
      for (let letter = 1; letter < width; letter++)
        scores[to + letter] = Math.max(scores[to + letter], scores[to + letter - 1] - SKIP_COST);
    return alive;
  }
}
