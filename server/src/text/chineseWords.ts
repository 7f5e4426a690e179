import { functionWord } from './functionWords';
import type { Segmenter, Tag } from './types';

/** jieba's tags (the Peking University set), by their first two letters or their first. */
const TAG_OF: Record<string, Tag | undefined> = {
  nr: 'name',
  ns: 'name',
  nt: 'name',
  nz: 'name',
  n: 'noun',
  s: 'noun',
  j: 'noun',
  x: 'noun',
  v: 'verb',
  a: 'adjective',
  b: 'adjective',
  z: 'adjective',
  d: 'adverb',
  r: 'pronoun',
  p: 'preposition',
  c: 'conjunction',
  u: 'particle',
  y: 'particle',
  e: 'particle',
  k: 'particle',
  m: 'number',
  q: 'measure',
  f: 'locative',
  t: 'time',
  i: 'idiom',
  l: 'idiom',
};

export interface ChineseWord {
  readonly word: string;
  readonly tag: Tag;
}

function tagged(word: string, jiebaTag: string): ChineseWord {
  return {
    word,
    tag: functionWord(word)?.tag ?? TAG_OF[jiebaTag.slice(0, 2)] ?? TAG_OF[jiebaTag[0]] ?? 'other',
  };
}

/** The words of several runs of folded Han characters, in order, from one call of the segmenter. */
export function cutRuns(runs: readonly string[], segmenter: Segmenter): ChineseWord[] {
  const words: ChineseWord[] = [];
  for (const { word, tag } of segmenter(runs.join('，'))) if (word !== '，') words.push(tagged(word, tag));
  return words;
}

/** The tag of a word that must stay whole. The head of a Chinese compound comes last. */
export function tagWhole(word: string, segmenter: Segmenter): Tag {
  return tagged(word, segmenter(word).at(-1)?.tag ?? 'x').tag;
}
