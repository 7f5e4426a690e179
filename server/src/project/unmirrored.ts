// In a layout such as docs/ with docs/zh/, an original's name does not ask for a translation. Its neighbours' do.
import { commonEnds } from '../text/collections';
import { bySide, otherLanguage, type Language } from '../text/types';
import { isThirdLanguage, languageOf } from './contents';
import type { PairFiles } from './pairing';
import type { PairingView } from './partners';
import { fileKey, isWithin, nameKey, type PathRules } from './pathRules';

/** A folder of originals, and the one that mirrors it. */
interface Mirror {
  readonly language: Language;
  readonly originals: string;
  readonly translations: string;
  readonly extension: string;
}

const extensionOf = (file: string, rules: PathRules): string => nameKey(rules.path.extname(file), rules);

function mirrorOf(files: PairFiles, rules: PathRules): Mirror[] {
  const { sep } = rules.path;
  const steps = bySide((side) => nameKey(files[side], rules).split(sep));
  const { tail } = commonEnds(steps.en, steps.zh);
  if (tail === 0) return [];
  const roots = bySide((side) => steps[side].slice(0, -tail).join(sep) + sep);
  // The folder with no mark has the shorter path.
  const language = roots.en.length <= roots.zh.length ? 'en' : 'zh';
  const translations = roots[otherLanguage(language)];
  return [{ language, originals: roots[language], translations, extension: extensionOf(files.en, rules) }];
}

/** Those of `files` that have no partner, although others of their place and kind are in `pairs`. */
export function unmirrored(
  files: readonly string[],
  pairs: readonly PairFiles[],
  view: PairingView,
): string[] {
  const { rules } = view;
  const all = pairs.flatMap((pair) => mirrorOf(pair, rules));
  const mirrors = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
  const paired = new Set(pairs.flatMap(({ en, zh }) => [fileKey(en, rules), fileKey(zh, rules)]));
  const isOriginal = (file: string, { language, originals, translations, extension }: Mirror): boolean =>
    isWithin(file, originals, rules) &&
    !isWithin(file, translations, rules) &&
    extensionOf(file, rules) === extension &&
    languageOf(view.headOf(file)) === language &&
    !isThirdLanguage(view.headOf(file));
  return files.filter(
    (file) => !paired.has(fileKey(file, rules)) && mirrors.some((mirror) => isOriginal(file, mirror)),
  );
}
