// Learns by EM how the syllables of transliterated names are spelled, from the names in the dictionary.
import { glossesOf, type DictionaryEntry } from '../../server/src/lexicon/glosses';
import { LONGEST_SPELLING, ODDS_OFFSET, ODDS_SCALE, type SoundData } from '../../server/src/lexicon/sounds';
import { encodeStrings } from '../../server/src/lexicon/stringTable';
import { byColumn, encodeRows, Numbering, type Entry } from '../../server/src/lexicon/tables';
import { clamp, increment, obtain, sum } from '../../server/src/text/collections';
import { fold } from '../../server/src/text/fold';

interface Name {
  readonly letters: string;
  readonly characters: string;
  readonly syllables: readonly string[];
}

type Counts = Map<string, Map<string, number>>;

const ROUNDS = 8;
const LEAST_COUNT = 0.3;
/** The share of a syllable's spellings that are taken to be its pinyin. */
const PINYIN_SHARE = 0.35;

const syllablesOf = (pinyin: string): string[] => pinyin.toLowerCase().replace(/[\d:]/g, '').split(' ');

function namesOf(entry: DictionaryEntry): Name[] {
  const syllables = syllablesOf(entry.pinyin);
  const words = glossesOf(entry).find((gloss) => gloss.translates && gloss.isName)?.words ?? [];
  if (syllables.length !== entry.headword.length || syllables.length < 2 || words.length === 0) return [];
  const parts = fold(entry.headword).split('·');
  const partSyllables = syllables
    .join(' ')
    .split(' · ')
    .map((part) => part.split(' '));
  // A lone name stands for the surname of a full one.
  const letters =
    parts.length === words.length ? words : parts.length === 1 && words.length <= 3 ? words.slice(-1) : [];
  return letters
    .map((word, at) => ({ letters: word, characters: parts[at], syllables: partSyllables[at] }))
    .filter(
      (name) =>
        /^[a-z]{3,}$/.test(name.letters) &&
        !words.some((word) => syllables.join('').includes(word) && word.length > 3),
    );
}

/** Adds the expected counts of one name, weighted by the chance that it is a transliteration at all. */
function expect(name: Name, odds: (syllable: string, spelling: string) => number, counts: Counts): number {
  const { letters, syllables } = name;
  const table = (): Float64Array[] =>
    Array.from({ length: syllables.length + 1 }, () => new Float64Array(letters.length + 1));
  const [forward, backward] = [table(), table()];
  const steps: [number, number, number, number][] = [];
  syllables.forEach((syllable, k) => {
    for (let from = 0; from < letters.length; from++)
      for (let to = from + 1; to <= Math.min(letters.length, from + LONGEST_SPELLING); to++)
        steps.push([k, from, to, odds(syllable, letters.slice(from, to))]);
  });
  forward[0][0] = backward[syllables.length][letters.length] = 1;
  for (const [k, from, to, weight] of steps) forward[k + 1][to] += forward[k][from] * weight;
  for (const [k, from, to, weight] of steps.toReversed()) backward[k][from] += backward[k + 1][to] * weight;
  const total = backward[0][0];
  for (const [k, from, to, weight] of steps) {
    const count = (forward[k][from] * weight * backward[k + 1][to]) / (total + 1);
    if (count > 1e-4)
      increment(
        obtain(counts, syllables[k], () => new Map()),
        letters.slice(from, to),
        count,
      );
  }
  return total / (total + 1);
}

export function trainSounds(entries: readonly DictionaryEntry[]): SoundData {
  const names = entries.flatMap(namesOf);
  const letterCounts = new Map<string, number>();
  for (const { letters } of names) for (const letter of letters) increment(letterCounts, letter);
  const letterTotal = sum(letterCounts.values());
  const chance = (spelling: string): number =>
    Array.from(spelling).reduce(
      (product, letter) => (product * (letterCounts.get(letter) ?? 1)) / letterTotal,
      1,
    );

  let counts: Counts = new Map();
  let totals = new Map<string, number>();
  const inNames = new Map<number, number>();
  for (let round = 0; round < ROUNDS; round++) {
    const [known, knownTotals] = [counts, totals];
    const odds = (syllable: string, spelling: string): number => {
      if (round === 0) return (spelling.startsWith(syllable[0]) ? 4 : 1) * (spelling.length > 3 ? 0.2 : 1);
      // Less a little, so that a spelling seen in one name alone cannot explain that name.
      const count = Math.max(0, (known.get(syllable)?.get(spelling) ?? 0) - 0.6);
      return (
        (count / chance(spelling) + (spelling.length > 3 ? 0.02 : 0.3)) /
        ((knownTotals.get(syllable) ?? 0) + 2)
      );
    };
    counts = new Map();
    inNames.clear();
    for (const name of names) {
      const belief = expect(name, odds, counts);
      for (const character of name.characters) increment(inNames, character.charCodeAt(0), belief);
    }
    totals = new Map(Array.from(counts, ([syllable, spellings]) => [syllable, sum(spellings.values())]));
  }

  const [spellings, syllables] = [new Numbering(), new Numbering()];
  const rows = new Map<number, Entry[]>();
  for (const syllable of new Set(
    entries.flatMap((entry) => syllablesOf(entry.pinyin)).filter((sound) => /^[a-z]{1,6}$/.test(sound)),
  )) {
    const shares = new Map([[syllable, PINYIN_SHARE]]);
    for (const [spelling, count] of counts.get(syllable) ?? [])
      if (count >= LEAST_COUNT)
        increment(
          shares,
          spelling,
          ((1 - PINYIN_SHARE) * count) / ((totals.get(syllable) ?? 0) + 2) / (count < 1.2 ? 4 : 1),
        );
    for (const [spelling, share] of shares) {
      const value = Math.round(
        (clamp(Math.log(share / chance(spelling)), -ODDS_OFFSET, 9) + ODDS_OFFSET) * ODDS_SCALE,
      );
      obtain(rows, spellings.idOf(spelling), () => []).push([syllables.idOf(syllable), value]);
    }
  }
  const everywhere = new Map<number, number>();
  for (const { headword } of entries)
    for (const character of fold(headword)) increment(everywhere, character.charCodeAt(0));
  const share = sum(inNames.values()) / sum(everywhere.values());
  return {
    spellings: encodeStrings(spellings.strings),
    syllables: encodeStrings(syllables.strings),
    odds: encodeRows(spellings.strings.length, (id) => byColumn(rows.get(id))),
    nameOdds: Int8Array.from({ length: 0x10000 }, (_, code) =>
      Math.round(
        10 * Math.log(((inNames.get(code) ?? 0) + 0.3) / (share * (everywhere.get(code) ?? 0) + 0.3)),
      ),
    ),
  };
}
