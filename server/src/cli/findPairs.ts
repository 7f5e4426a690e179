// The pairs that the paths on a command line stand for.
import { refuseUnreadable } from '../documents/foreignKinds';
import { containerOf, EXTENSIONS } from '../documents/formats';
import type { Disk } from '../project/disk';
import { InputError } from '../project/errors';
import { exists, filesUnder, isFolder, readFile } from '../project/files';
import { PairFinder, pairsWith } from '../project/pairFinder';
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

/** As `findPairs`, but a file that has no partner yet stands for itself: a job is counted before it is translated. */
export function findOriginals(
  paths: readonly string[],
  workspace: Workspace,
  onError: Options['onError'],
): (PairFiles | string)[] {
  const { disk } = workspace;
  const finder = new PairFinder(workspace);
  const ofFile = (file: string): (PairFiles | string)[] => {
    const pairs = pairsWith(file, finder.partnersOf(file));
    return pairs.length
      ? pairs
      : [finder.isJob(file) || (containerOf(file) && !containerOf(file)?.readWhole) ? sidesOf(file) : file];
  };
  const ofFolder = (folder: string): (PairFiles | string)[] => {
    const { pairs, single, references } = finder.under(folder, onError);
    const found = [...pairs, ...single, ...finder.unmirrored(folder, pairs)];
    if (found.length === 0) found.push(...references.filter((file) => finder.isJob(file)).map(sidesOf));
    // Files that nothing marks as originals are counted only where the folder has no other kind.
    if (found.length === 0)
      found.push(
        ...[...filesUnder(folder, disk)].filter((file) =>
          EXTENSIONS.some((each) => file.toLowerCase().endsWith(each)),
        ),
      );
    if (found.length === 0) onError(new InputError(folder, message('it holds nothing to count')));
    return found;
  };
  const named = paths.length === 2 ? finder.asPair(paths[0], paths[1]) : undefined;
  const languages = paths.map((file) => named && finder.languageOf(file));
  if (named && !languages.every((language) => language !== undefined && language === languages[0]))
    return [named];
  const found = paths.flatMap((each) => (isFolder(each, disk) ? ofFolder(each) : ofFile(each)));
  const alone = found.filter((each) => typeof each === 'string');
  return [
    ...distinctPairs(
      found.filter((each) => typeof each !== 'string'),
      disk.rules,
    ),
    ...new Set(alone),
  ];
}
