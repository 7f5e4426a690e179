// In a layout such as docs/ with docs/zh/, an original's name does not ask for a translation. Its neighbours' do.
import path from 'node:path';
import { commonEnds } from '../text/collections';
import { bySide, otherLanguage, type Language } from '../text/types';
import { isThirdLanguage, languageOf } from './contents';
import { filesUnder } from './files';
import { LocalDisk } from './localDisk';
import type { PairFiles } from './pairing';

/** A folder of originals, and the one that mirrors it. */
interface Mirror {
  readonly language: Language;
  readonly originals: string;
  readonly translations: string;
  readonly extension: string;
}

const isUnder = (file: string, folder: string): boolean => file.startsWith(folder + path.sep);

function mirrorOf(files: PairFiles): Mirror[] {
  const steps = bySide((side) => files[side].split(path.sep));
  const { tail } = commonEnds(steps.en, steps.zh);
  if (tail === 0) return [];
  const roots = bySide((side) => steps[side].slice(0, -tail).join(path.sep));
  // The folder with no mark has the shorter path.
  const language = roots.en.length <= roots.zh.length ? 'en' : 'zh';
  const translations = roots[otherLanguage(language)];
  return [{ language, originals: roots[language], translations, extension: path.extname(files.en) }];
}

/** The files under `folder` that have no partner, although others of their place and kind are in `pairs`. */
export function unmirrored(folder: string, pairs: readonly PairFiles[]): string[] {
  const mirrors = [...new Map(pairs.flatMap(mirrorOf).map((each) => [JSON.stringify(each), each])).values()];
  const paired = new Set(pairs.flatMap(({ en, zh }) => [en, zh]));
  const disk = new LocalDisk();
  const isOriginal = (file: string, { language, originals, translations, extension }: Mirror): boolean =>
    isUnder(file, originals) &&
    !isUnder(file, translations) &&
    path.extname(file) === extension &&
    languageOf(disk.headOf(file)) === language &&
    !isThirdLanguage(disk.headOf(file));
  return [...filesUnder(folder, () => undefined)].filter(
    (file) => !paired.has(file) && mirrors.some((mirror) => isOriginal(file, mirror)),
  );
}
