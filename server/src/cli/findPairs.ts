// The pairs that the paths on a command line stand for.
import path from 'node:path';
import { pairKey, pairsOfFile, pairsUnder, partnersOf } from '../project/closedPair';
import { languageOf } from '../project/contents';
import { InputError } from '../project/errors';
import { exists, isFolder } from '../project/files';
import { LocalDisk } from '../project/localDisk';
import { memberOf, type PairFiles } from '../project/pairing';
import { unmirrored } from '../project/unmirrored';
import { message } from '../text/message';
import type { Language } from '../text/types';
import { displayPath, type Context } from './context';

/** Two files that are not each part of some other pair are one pair: English first, unless their names or else their texts say otherwise. */
function explicitPair(paths: readonly string[], context: Context): PairFiles | undefined {
  if (paths.length !== 2 || paths.some(isFolder)) return undefined;
  const settings = context.settingsFor(path.dirname(paths[0]));
  const found = paths.map((file) => partnersOf(file, settings));
  if (found.every((each) => each?.isAlone === false) && found[0]?.language === found[1]?.language)
    return undefined;
  const disk = new LocalDisk();
  const clues: (Language | undefined)[][] = [
    paths.map((file, at) => (found[at] ?? memberOf(file, settings.pairs))?.language),
    paths.map((file) => languageOf(disk.headOf(file))),
  ];
  const [first, second] = clues.find(([one, other]) => one !== other) ?? [];
  return first === 'zh' || second === 'en' ? { en: paths[1], zh: paths[0] } : { en: paths[0], zh: paths[1] };
}

export function findPairs(
  paths: readonly string[],
  context: Context,
  fail: (error: InputError) => void,
  onSingle: (file: string) => void,
  isFinal = false,
): PairFiles[] {
  const explicit = explicitPair(paths, context);
  if (explicit) return [explicit];
  const pairs = paths.flatMap((each) => {
    if (isFolder(each)) {
      const { pairs: found, single } = pairsUnder(each, context.settingsFor, fail);
      if (found.length === 0)
        fail(new InputError(each, message('it holds no pair such as report.en with report.zh')));
      else
        for (const file of new Set([...single, ...(isFinal ? unmirrored(each, found) : [])])) onSingle(file);
      return found;
    }
    const settings = context.settingsFor(path.dirname(each));
    const found = exists(each) ? pairsOfFile(each, settings) : [];
    const partner = partnersOf(each, settings)?.partners[0];
    if (!exists(each)) fail(new InputError(each, message('no such file or folder')));
    else if (!partner)
      fail(new InputError(each, message('no partner was found by its name or folder; give both files')));
    else if (found.length === 0)
      fail(new InputError(each, message('it has no partner; expected {0}', displayPath(partner))));
    return found;
  });
  return [...new Map(pairs.map((files) => [pairKey(files), files])).values()];
}
