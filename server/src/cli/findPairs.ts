// The pairs that the paths on a command line stand for.
import { InputError } from '../project/errors';
import { exists, isFolder } from '../project/files';
import { PairFinder, pairsWith } from '../project/pairFinder';
import { distinctPairs, type PairFiles } from '../project/pairing';
import type { Workspace } from '../project/workspace';
import { message } from '../text/message';
import { displayPath } from './terminal';

interface Options {
  /** Originals that a mirrored folder lacks count as single too. */
  readonly isFinal?: boolean;
  readonly onError: (error: InputError) => void;
  /** A file in a folder that should have a partner, but has none. */
  readonly onSingle: (file: string) => void;
}

function pairsInFolder(
  folder: string,
  finder: PairFinder,
  { isFinal, onError, onSingle }: Options,
): PairFiles[] {
  const { pairs, single } = finder.under(folder, onError);
  if (pairs.length === 0)
    onError(new InputError(folder, message('it holds no pair such as report.en with report.zh')));
  else
    for (const file of new Set([...single, ...(isFinal ? finder.unmirrored(folder, pairs) : [])]))
      onSingle(file);
  return pairs;
}

function pairsOfFile(file: string, finder: PairFinder, { onError }: Options): PairFiles[] {
  const found = finder.partnersOf(file);
  if (!found)
    onError(new InputError(file, message('no partner was found by its name or folder; give both files')));
  else if (found.isAlone)
    onError(new InputError(file, message('it has no partner; expected {0}', displayPath(found.partners[0]))));
  return pairsWith(file, found);
}

/** The paths are absolute. */
export function findPairs(paths: readonly string[], workspace: Workspace, options: Options): PairFiles[] {
  const { disk } = workspace;
  const finder = new PairFinder(workspace);
  const named = paths.length === 2 ? finder.asPair(paths[0], paths[1]) : undefined;
  if (named) return [named];
  const pairs = paths.flatMap((each) => {
    if (isFolder(each, disk)) return pairsInFolder(each, finder, options);
    if (exists(each, disk)) return pairsOfFile(each, finder, options);
    options.onError(new InputError(each, message('no such file or folder')));
    return [];
  });
  return distinctPairs(pairs, disk.rules);
}
