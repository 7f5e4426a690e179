import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { LoadedSegmenter } from '../analysis/engine';
import type { Segmenter } from '../text/types';
import { withFile } from './errors';

export const SEGMENTERS = ['auto', 'native', 'wasm'] as const;

export type SegmenterChoice = (typeof SEGMENTERS)[number];

/** In the order that nodejieba's `load` takes them. */
const NATIVE_DICTIONARIES = [
  'jieba.dict.utf8',
  'hmm_model.utf8',
  'user.dict.utf8',
  'idf.utf8',
  'stop_words.utf8',
];

/** Each load of nodejieba takes over 100 MB that is never given back. */
const loaded = new Map<string, Segmenter>();

function loadNative(folder: string, platform: NodeJS.Platform): Segmenter {
  // nodejieba hands Windows the UTF-8 bytes of a path, which it reads in the local code page; the process then aborts.
  if (platform === 'win32' && /[^ -~]/.test(folder))
    throw new Error('on Windows it cannot open a path with characters outside ASCII');
  const known = loaded.get(folder);
  if (known) return known;
  const [binary, ...dictionaries] = ['nodejieba.node', ...NATIVE_DICTIONARIES].map((file) =>
    path.join(folder, file),
  );
  // A missing or empty dictionary aborts the process, which no catch can stop.
  const missing = [binary, ...dictionaries].find(
    (file) => !fs.statSync(file, { throwIfNoEntry: false })?.size,
  );
  if (missing) throw new Error(`${path.basename(missing)} is not in this package`);
  const jieba = createRequire(binary)(binary) as { load(...files: string[]): void; tag: Segmenter };
  jieba.load(...dictionaries);
  loaded.set(folder, jieba.tag);
  return jieba.tag;
}

function loadWasm(folder: string): Segmenter {
  const file = path.join(folder, 'jieba_rs_wasm.js');
  const jieba = withFile(file, () => {
    fs.accessSync(file);
    return createRequire(file)(file) as { tag(text: string, hmm: boolean): ReturnType<Segmenter> };
  });
  return (text) => jieba.tag(text, true);
}

export function loadSegmenter(
  dist: string,
  choice: SegmenterChoice,
  platform: NodeJS.Platform = process.platform,
): LoadedSegmenter {
  let fallbackReason: string | undefined;
  try {
    if (choice !== 'wasm')
      return { segment: loadNative(path.join(dist, 'nodejieba'), platform), name: 'nodejieba' };
  } catch (error) {
    fallbackReason = (error as Error).message.split('\n')[0];
  }
  return { segment: loadWasm(path.join(dist, 'jieba-wasm')), name: 'jieba-wasm', fallbackReason };
}
