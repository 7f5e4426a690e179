// The labelled pairs are all good translations, and a scorer fitted on them alone finds a partner for every
// word. These copies have the faults of a draft, so that it also learns to leave a word unlinked.
import { functionWord } from '../../server/src/text/functionWords';
import type { Language } from '../../server/src/text/types';
import type { Random } from '../data/random';
import type { GoldPair, IndexPair } from '../data/sets';

const isContent = (word: string): boolean => /\p{L}/u.test(word) && !functionWord(word.toLowerCase());

/** The pair with some content words taken from one side; their counterparts are left with none. */
function withoutWords(pair: GoldPair, language: Language, random: Random): GoldPair {
  const side = language === 'en' ? 0 : 1;
  const isAlone = (link: IndexPair): boolean =>
    pair.sure.every((other) => other === link || (other[0] !== link[0] && other[1] !== link[1]));
  const candidates = pair.sure.filter(
    (link) => isAlone(link) && isContent(pair.en[link[0]]) && isContent(pair.zh[link[1]]),
  );
  const cut = random.shuffled(candidates).slice(0, Math.ceil(candidates.length / 6));
  const isKept = (at: number): boolean => cut.every((link) => link[side] !== at);
  const renumber = (at: number): number => at - cut.filter((link) => link[side] < at).length;
  const links = (list: readonly IndexPair[]): IndexPair[] =>
    list
      .filter((link) => isKept(link[side]))
      .map(([en, zh]) => (language === 'en' ? [renumber(en), zh] : [en, renumber(zh)]));
  const unaligned = (own: readonly number[] | undefined, index: number): number[] | undefined =>
    own && (index === side ? own.map(renumber) : [...own, ...cut.map((link) => link[index])]);
  return {
    ...pair,
    [language]: pair[language].filter((_, at) => isKept(at)),
    sure: links(pair.sure),
    possible: links(pair.possible),
    enUnaligned: unaligned(pair.enUnaligned, 0),
    zhUnaligned: unaligned(pair.zhUnaligned, 1),
  };
}

/** The beginnings of two unrelated sentences. Only their content words are labelled, all as unlinked. */
function unrelated(english: GoldPair, chinese: GoldPair, random: Random): GoldPair {
  const length = 4 + random.below(16);
  const [en, zh] = [
    [...english.en.slice(0, length + 1), '.'],
    [...chinese.zh.slice(0, length), '。'],
  ];
  const content = (words: string[]): number[] => words.flatMap((word, at) => (isContent(word) ? [at] : []));
  return { en, zh, sure: [], possible: [], enUnaligned: content(en), zhUnaligned: content(zh) };
}

/** One faulty copy for each pair, made from it and at most its neighbour in the same fold. */
export function withFaults(pairs: readonly GoldPair[], random: Random): GoldPair[] {
  return pairs.map((pair, at) =>
    at % 5 === 0 && at + 4 < pairs.length
      ? unrelated(pair, pairs[at + 4], random)
      : withoutWords(pair, at % 2 ? 'zh' : 'en', random),
  );
}
