// The pairs that the paths on a command line stand for.
import { refuseUnreadable } from '../documents/foreignKinds';
import type { Disk } from '../project/disk';
import { InputError } from '../project/errors';
import { exists, isFolder, readFile } from '../project/files';
import { PairFinder } from '../project/pairFinder';
import { distinctPairs, type PairFiles } from '../project/pairing';
import { sidesOf } from '../project/sides';
import type { Workspace } from '../project/workspace';
import { message } from '../text/message';
import { displayPath, tell } from './terminal';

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
  const { pairs, single, references } = finder.under(folder, onError);
  const bilingual = references.filter((file) => finder.isJob(file));
  if (pairs.length === 0) pairs.push(...bilingual.splice(0).map(sidesOf));
  for (const file of bilingual)
    tell(
      message(
        '{0} may be a glossary or a memory, and was skipped. Name it to have it checked.',
        displayPath(file),
      ),
    );
  if (pairs.length === 0)
    onError(new InputError(folder, message('it holds no pair such as report.en with report.zh')));
  else
    for (const file of new Set([...single, ...(isFinal ? finder.unmirrored(folder, pairs) : [])]))
      onSingle(file);
  return pairs;
}

/** Throws an `InputError` if it is in none. */
function pairsOfFile(file: string, finder: PairFinder, disk: Disk): PairFiles[] {
  if (!exists(file, disk)) throw new InputError(file, message('no such file or folder'));
  const found = finder.partnersOf(file);
  const pairs = finder.pairsOf(file, found);
  if (pairs.length > 0) return pairs;
  // That it is a PDF says more than that it has no partner.
  readFile(file, refuseUnreadable, disk);
  throw new InputError(
    file,
    found
      ? message('it has no partner; expected {0}', displayPath(found.partners[0]))
      : message('no partner was found by its name or folder; give both files'),
  );
}

/** The pair of a command that takes one: two files, or a bilingual one, or one that has a single partner. */
export function findPair(first: string, second: string | undefined, workspace: Workspace): PairFiles {
  if (second !== undefined) return { en: first, zh: second };
  const file = workspace.disk.rules.path.resolve(first);
  const pairs = pairsOfFile(file, new PairFinder(workspace), workspace.disk);
  if (pairs.length === 1) return pairs[0];
  const names = pairs.map(({ zh }) => displayPath(zh)).join(', ');
  throw new InputError(file, message('it has several translations; give one of them too: {0}', names));
}

/** The paths are absolute. */
export function findPairs(paths: readonly string[], workspace: Workspace, options: Options): PairFiles[] {
  const { disk } = workspace;
  const finder = new PairFinder(workspace);
  const named = paths.length === 2 ? finder.asPair(paths[0], paths[1]) : undefined;
  if (named) return [named];
  const pairs = paths.flatMap((each) => {
    if (isFolder(each, disk)) return pairsInFolder(each, finder, options);
    try {
      return pairsOfFile(each, finder, disk);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      options.onError(error);
      return [];
    }
  });
  return distinctPairs(pairs, disk.rules);
}
