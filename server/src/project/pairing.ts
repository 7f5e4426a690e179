// What a pair is, and what paths alone say about it. partners.ts looks at the disk.
import { FORMATS, layoutOf } from '../documents/formats';
import { groupBy } from '../text/collections';
import type { Language, Sides } from '../text/types';
import { partnerName, readFileName, readFolderName } from './nameMarks';
import { fileKey, isSamePath, nameKey, THIS_SYSTEM, type PathRules } from './pathRules';
import { matchPatterns } from './patterns';
import { realFile } from './sides';

/** Absolute paths. */
export type PairFiles = Sides<string>;

export interface Member {
  readonly language: Language;
  /** Where its partner is or would be, the usual place first. */
  readonly partners: readonly string[];
}

/** What a file is in a pair, by the user's patterns first and then by a language code that ends its name. */
export function memberOf(
  file: string,
  patterns: readonly PairFiles[] = [],
  rules: PathRules = THIS_SYSTEM,
): Member | undefined {
  const byPattern = matchPatterns(file, patterns, rules);
  if (byPattern) return byPattern;
  const name = rules.path.basename(file);
  const { mark, extension = '' } = readFileName(name).at(0) ?? {};
  if (!mark?.isSure || !(extension ? mark.before : mark.before.endsWith('.'))) return undefined;
  return { language: mark.language, partners: [file.slice(0, -name.length) + partnerName(mark, extension)] };
}

/** Whether just one of two paths says its language, as with README.md and README.en.md, or docs and docs/zh. */
export function isHalfMarked(files: PairFiles, rules: PathRules): boolean {
  const [en, zh] = [files.en, files.zh].map((file) => file.split(/[\\/]/));
  const shared = en.findIndex((name, at) => nameKey(name, rules) !== nameKey(zh[at] ?? '', rules));
  const says = (language: Language, names: string[]): boolean =>
    names
      .flatMap((name, at) => (at === names.length - 1 ? readFileName(name) : readFolderName(name)))
      .some(({ mark }) => mark?.language === language);
  return says('en', en.slice(shared)) !== says('zh', zh.slice(shared));
}

export function pairOf(file: string, language: Language, partner: string): PairFiles {
  return language === 'en' ? { en: file, zh: partner } : { en: partner, zh: file };
}

/** Whether both languages are in the one text, as in bilingual subtitles. */
export function isOneText({ en, zh }: PairFiles, rules: PathRules): boolean {
  return isSamePath(en, zh, rules) && FORMATS[layoutOf(en)].both !== undefined;
}

/** The same for all spellings of one pair. */
export function pairKey({ en, zh }: PairFiles, rules: PathRules): string {
  return `${fileKey(en, rules)}\0${fileKey(zh, rules)}`;
}

/** Each pair once, as it is first spelled. */
export function distinctPairs(pairs: readonly PairFiles[], rules: PathRules): PairFiles[] {
  return Array.from(groupBy(pairs, (files) => pairKey(files, rules)).values(), ([first]) => first);
}

/** Named after the Chinese file, since one English text may have a translation in each script. */
export const NOTES_SUFFIX = '.duizhao.json';

export function notesFileOf(files: PairFiles): string {
  return realFile(files.zh) + NOTES_SUFFIX;
}
