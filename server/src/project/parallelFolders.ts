// The folders that mirror one another in two languages: docs/en and docs/zh, docs and docs/zh, docs and docs-zh.
import type { Listing } from './listings';
import { readFolderName, type Mark } from './nameMarks';
import { nameKey, type PathRules } from './pathRules';

export interface Folders {
  readonly rules: PathRules;
  listingOf(folder: string): Listing;
}

export interface ParallelFolder {
  /** It need not exist. */
  readonly folder: string;
  /** The marks where the two paths part; at least one of them has one. */
  readonly own?: Mark;
  readonly other?: Mark;
}

const WHOLE_NAME = { stem: '', extension: '' };
/** Folders that hold one folder for each translation of what is beside them. */
const HOLDERS = ['translations', 'i18n', 'locales'];
/** The folders in these are named after people, who may be called En or CN. */
const HOMES = /^(?:[a-z]:)?[\\/](?:home|users)$/i;

/** The folders that stand for `folder` itself in another language. */
function alternativesTo(folder: string, disk: Folders): ParallelFolder[] {
  const { path } = disk.rules;
  const parent = path.dirname(folder);
  const holders = HOLDERS.flatMap((name) => disk.listingOf(folder).folders.spellingOf(name) ?? []);
  const inside = [folder, ...holders.map((name) => path.join(folder, name))].flatMap((holder) =>
    disk
      .listingOf(holder)
      .folders.like(WHOLE_NAME)
      .map(({ name, mark }) => ({ folder: path.join(holder, name), other: mark })),
  );
  if (parent === folder || HOMES.test(parent)) return inside;
  const outside = readFolderName(path.basename(folder)).flatMap((reading): ParallelFolder[] => {
    const own = reading.mark;
    const beside = disk
      .listingOf(parent)
      .folders.like(reading)
      .filter(({ mark }) => mark?.language !== own?.language)
      .map(({ name, mark }) => ({ folder: path.join(parent, name), own, other: mark }));
    if (reading.stem !== '') return beside;
    const isHeld = HOLDERS.includes(nameKey(path.basename(parent), disk.rules));
    const above = isHeld ? [parent, path.dirname(parent)] : [parent];
    return [...beside, ...above.map((each) => ({ folder: each, own }))];
  });
  return [...outside, ...inside];
}

/** The nearest come first. The search goes no higher than a repository or a home folder. */
export function parallelFolders(folder: string, disk: Folders): ParallelFolder[] {
  const { path } = disk.rules;
  const found: ParallelFolder[] = [];
  for (let top = folder, rest = '.'; ;) {
    for (const each of alternativesTo(top, disk))
      found.push({ ...each, folder: path.join(each.folder, rest) });
    const parent = path.dirname(top);
    const { files, folders } = disk.listingOf(top);
    const isRepository = folders.spellingOf('.git') ?? files.spellingOf('.git');
    if (parent === top || HOMES.test(parent) || isRepository) return found;
    [top, rest] = [parent, path.join(path.basename(top), rest)];
  }
}
