// The part of ECDICT that helps to link words: most of its 720,000 entries are terms that translate word for word.
import type { Dictionary } from '../../server/src/lexicon/dictionary';
import { LONGEST_LISTED_PHRASE, type ListedData } from '../../server/src/lexicon/listed';
import { bareSense } from '../../server/src/lexicon/senses';
import { encodeStrings } from '../../server/src/lexicon/stringTable';
import { stem } from '../../server/src/text/englishTagger';
import { functionWord } from '../../server/src/text/functionWords';
import type { ListedSense } from './ecdict';

const MOST_SENSES = { word: 20, phrase: 6 };

/** `frequencies` holds the words that the segmenter knows. */
export function chooseListed(
  entries: ReadonlyMap<string, readonly ListedSense[]>,
  dictionary: Dictionary,
  frequencies: ReadonlyMap<string, number>,
): Map<string, string[]> {
  const isEnglish = (word: string): boolean =>
    Boolean(functionWord(word)) ||
    dictionary.relatedWords.find(word) >= 0 ||
    dictionary.stems.find(stem(word)) >= 0;
  const isChinese = (word: string): boolean => dictionary.has(word) || frequencies.has(word);
  const chosen = new Map<string, string[]>();
  for (const [headword, listed] of entries) {
    const words = headword.split(/[ -]/);
    if (words.length > LONGEST_LISTED_PHRASE || headword.includes('.')) continue;
    const isPlainWord = words.length === 1 && isEnglish(headword);
    if (words.length > 1 && !words.every(isEnglish)) continue;
    const senses = listed
      .toSorted((a, b) => Number(a.isTechnical) - Number(b.isTechnical))
      .flatMap(({ sense, isTechnical }) => {
        const bare = bareSense(sense.replace(/^使(?=..)/, '').replace(/^.*…/, ''));
        return isChinese(bare) || (isPlainWord && !isTechnical && /^.{2,5}$/.test(bare)) ? [bare] : [];
      });
    const key = words.join(' ');
    const all = [...new Set([...(chosen.get(key) ?? []), ...senses])];
    if (all.length) chosen.set(key, all.slice(0, MOST_SENSES[words.length > 1 ? 'phrase' : 'word']));
  }
  return chosen;
}

export function packListed(listed: ReadonlyMap<string, readonly string[]>): ListedData {
  // A phrase is found word by word, so each of its beginnings has an entry, if only an empty one.
  const entries = new Map(listed);
  for (const headword of listed.keys())
    for (const { index } of [...headword.matchAll(/ /g)].slice(1))
      if (!entries.has(headword.slice(0, index))) entries.set(headword.slice(0, index), []);
  const headwords = [...entries.keys()].sort();
  return {
    headwords: encodeStrings(headwords),
    senses: encodeStrings(headwords.map((headword) => entries.get(headword)?.join(',') ?? '')),
  };
}
