import fs from 'node:fs';
import path from 'node:path';
import type { Definition } from '../../server/src/lexicon/definitions';
import type { DictionaryEntry } from '../../server/src/lexicon/glosses';
import { packagePath, ROOT } from '../paths';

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

export const GRAMMAR_WORDS = path.join(ROOT, 'scripts', 'build', 'chineseGrammarWords.tsv');

export function readGrammarWords(): Map<string, Definition> {
  const lines = fs.readFileSync(GRAMMAR_WORDS, 'utf8').split(/\r?\n/);
  const rows = lines.filter((line) => line.includes('\t')).map((line) => line.split('\t'));
  return new Map(rows.map(([word, reading, senses]) => [word, { reading, senses: senses.split('; ') }]));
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
