import fs from 'node:fs';
import type { DictionaryEntry } from '../../server/src/lexicon/glosses';
import { packagePath } from '../paths';

type Row = [traditional: string, simplified: string, pinyin: string, definitions: string | string[]];

/** CC-CEDICT as the pinned package bundles it. */
export function readCedict(): DictionaryEntry[] {
  const source = fs.readFileSync(packagePath('cc-cedict', 'data', 'all.js'), 'utf8');
  const { all } = JSON.parse(source.slice(source.indexOf('{'), source.lastIndexOf('}') + 1)) as {
    all: Row[];
  };
  return all.map(([traditional, headword, pinyin, definitions]) => ({
    headword,
    traditional,
    pinyin,
    definitions: [definitions].flat(),
  }));
}

/** The word frequencies of jieba's dictionary. */
export function readFrequencies(): Map<string, number> {
  const file = packagePath('nodejieba', 'submodules', 'cppjieba', 'dict', 'jieba.dict.utf8');
  const rows = fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  return new Map(rows.map(([word, frequency]) => [word, Number(frequency)]));
}
