// The names in folders, indexed for pairing and read again only when a folder changes.
import { obtain } from '../text/collections';
import type { Disk } from './disk';
import { FileMap } from './fileMap';
import { entriesOf } from './files';
import { readFileName, readFolderName, type Reading } from './nameMarks';
import { isSamePath, nameKey, type PathRules } from './pathRules';

export interface Entry extends Reading {
  readonly name: string;
}

/** The files of one folder, or the folders in it. */
class Names {
  private readonly spellings = new Map<string, string>();
  private readonly byStem = new Map<string, Entry[]>();

  constructor(
    names: readonly string[],
    read: (name: string) => Reading[],
    private readonly rules: PathRules,
  ) {
    for (const name of names) {
      this.spellings.set(nameKey(name, rules), name);
      for (const reading of read(name))
        obtain(this.byStem, this.keyOf(reading), () => []).push({ ...reading, name });
    }
  }

  /** A name as the disk spells it, if it is there. */
  spellingOf(name: string): string | undefined {
    return this.spellings.get(nameKey(name, this.rules));
  }

  /** The names that differ from a reading in nothing but their mark. */
  like(reading: Reading): readonly Entry[] {
    return this.byStem.get(this.keyOf(reading)) ?? [];
  }

  private keyOf({ stem, extension }: Reading): string {
    return nameKey(`${stem}/${extension}`, this.rules);
  }
}

export class Listing {
  readonly files: Names;
  readonly folders: Names;

  constructor(files: readonly string[], folders: readonly string[], rules: PathRules) {
    this.files = new Names(files, readFileName, rules);
    this.folders = new Names(folders, readFolderName, rules);
  }
}

/** In milliseconds. Some file systems count time in steps this long, and may change twice within one. */
const CLOCK_STEP = 2000;
/** In milliseconds. Some network drives never tell that a folder has changed. */
const LONGEST_TRUST = 10_000;

/** A link counts as what it leads to. */
function readFolder(folder: string, disk: Disk): { files: string[]; folders: string[] } {
  const found = { files: [] as string[], folders: [] as string[] };
  for (const { name, kind } of entriesOf(folder, disk)) {
    const isFolder =
      kind === 'link' ? disk.statusOf(disk.rules.path.join(folder, name))?.isFolder : kind === 'folder';
    if (isFolder !== undefined) (isFolder ? found.folders : found.files).push(name);
  }
  return found;
}

interface Known {
  readonly stamp: string;
  readonly trustedUntil: number;
  readonly names: string;
  readonly listing: Listing;
}

export class Listings {
  private readonly known: FileMap<Known>;
  private readonly current: FileMap<Listing>;

  /** `openFiles` count as present, saved or not. */
  constructor(
    private readonly disk: Disk,
    private readonly openFiles: () => string[] = () => [],
  ) {
    this.known = new FileMap(disk.rules);
    this.current = new FileMap(disk.rules);
  }

  /** Each folder is looked at once, until this is called. */
  lookAgain(): void {
    this.current.clear();
  }

  of(folder: string): Listing {
    return obtain(this.current, folder, () => this.read(folder));
  }

  private read(folder: string): Listing {
    const { disk } = this;
    const { rules } = disk;
    const now = Date.now();
    const changedAt = disk.statusOf(folder)?.changedAt ?? 0;
    const open = this.openFiles()
      .filter((file) => isSamePath(rules.path.dirname(file), folder, rules))
      .map((file) => rules.path.basename(file));
    const stamp = [changedAt, ...open].join('/');
    const known = this.known.get(folder);
    if (known?.stamp === stamp && now < known.trustedUntil) return known.listing;

    const onDisk = readFolder(folder, disk);
    // The editor's spelling of a name comes last, and wins.
    const files = [
      ...new Map([...onDisk.files, ...open].map((name) => [nameKey(name, rules), name])).values(),
    ];
    const names = [...files, '', ...onDisk.folders].join('/');
    const listing = known?.names === names ? known.listing : new Listing(files, onDisk.folders, rules);
    const trustedUntil = Math.abs(now - changedAt) < CLOCK_STEP ? now : now + LONGEST_TRUST;
    this.known.set(folder, { stamp, trustedUntil, names, listing });
    return listing;
  }
}
