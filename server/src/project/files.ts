import { decode } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import { LOCAL_DISK, type Disk, type FolderEntry } from './disk';
import { asInputError, withFile, type InputError } from './errors';
import { FileMap } from './fileMap';
import { realFile } from './sides';

const MEGABYTE = 1 << 20;

/** A long novel is about 3 MB. */
export const LARGEST_DOCUMENT = 20 * MEGABYTE;
const LARGEST_RESOURCE = 200 * MEGABYTE;

export function tooLarge(limit: number): FormatError {
  return new FormatError(
    message('it is larger than the limit of {0} MB; split it into parts', limit / MEGABYTE),
  );
}

/** Reads a file and parses it, naming the file in any failure. */
export function readFile<Result>(
  file: string,
  parse: (bytes: Buffer) => Result,
  disk = LOCAL_DISK,
  limit = LARGEST_RESOURCE,
): Result {
  return withFile(file, () => {
    if ((disk.statusOf(file)?.size ?? 0) > limit) throw tooLarge(limit);
    return parse(disk.read(file));
  });
}

export function readText(file: string, disk = LOCAL_DISK): string {
  return readFile(file, (bytes) => decode(bytes).text, disk, LARGEST_DOCUMENT);
}

/** A reader sees the old content or the new, never a part, even if the process is killed. */
export function writeFile(file: string, content: string | Buffer, disk = LOCAL_DISK): void {
  disk.write([{ file, content }]);
}

export function exists(file: string, disk = LOCAL_DISK): boolean {
  return disk.statusOf(file) !== undefined;
}

export function isFolder(file: string, disk = LOCAL_DISK): boolean {
  return disk.statusOf(file)?.isFolder ?? false;
}

/** Whether two paths lead to one file that exists, through links or by their spelling. */
export function leadToOneFile(one: string, other: string, disk = LOCAL_DISK): boolean {
  try {
    return disk.realPath(one) === disk.realPath(other);
  } catch {
    return false;
  }
}

/** A folder that cannot be read has no entries. */
export function entriesOf(folder: string, disk: Disk, onError?: (error: InputError) => void): FolderEntry[] {
  try {
    return disk.list(folder);
  } catch (error) {
    onError?.(asInputError(folder, error));
    return [];
  }
}

/** The files under a folder, in order, without hidden folders, dependencies and links to folders. */
export function* filesUnder(
  folder: string,
  disk: Disk,
  onError?: (error: InputError) => void,
): Generator<string, void, undefined> {
  for (const { name, kind } of entriesOf(folder, disk, onError).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (name.startsWith('.') || name === 'node_modules') continue;
    const file = disk.rules.path.join(folder, name);
    if (kind === 'folder') yield* filesUnder(file, disk, onError);
    else if (kind === 'file' || !isFolder(file, disk)) yield file;
  }
}

/** The parsed content of files, read again when they change. Failures are remembered too. */
export class FileCache<Content> {
  private readonly known: FileMap<{ stamp?: string; content?: Content; error?: InputError }>;

  constructor(
    private readonly disk: Disk,
    private readonly read: (file: string) => Content,
  ) {
    this.known = new FileMap(disk.rules);
  }

  get(file: string): Content {
    const stamp = this.disk.statusOf(realFile(file))?.stamp;
    let entry = this.known.get(file);
    if (!entry || entry.stamp !== stamp) {
      try {
        entry = { stamp, content: this.read(file) };
      } catch (error) {
        entry = { stamp, error: asInputError(file, error) };
      }
      this.known.set(file, entry);
    }
    if (entry.error) throw entry.error;
    return entry.content as Content;
  }

  forget(file: string): void {
    this.known.delete(file);
  }

  clear(): void {
    this.known.clear();
  }
}
