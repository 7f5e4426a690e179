import fs from 'node:fs';
import path from 'node:path';
import { decode } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import { asInputError, withFile, type InputError } from './errors';
import { writeWhole } from './wholeWrite';

const MEGABYTE = 1 << 20;

/** A long novel is about 3 MB. */
export const LARGEST_DOCUMENT = 20 * MEGABYTE;
export const LARGEST_RESOURCE = 200 * MEGABYTE;

export function tooLarge(limit: number): FormatError {
  return new FormatError(
    message('it is larger than the limit of {0} MB; split it into parts', limit / MEGABYTE),
  );
}

/** Reads a file and parses it, naming the file in any failure. */
export function readFile<Result>(
  file: string,
  parse: (bytes: Buffer) => Result,
  limit = LARGEST_RESOURCE,
): Result {
  return withFile(file, () => {
    const stats = fs.statSync(file);
    if (stats.isCharacterDevice()) throw new FormatError(message('it is a device, not a file'));
    if (stats.size > limit) throw tooLarge(limit);
    return parse(fs.readFileSync(file));
  });
}

export function readText(file: string): string {
  return readFile(file, (bytes) => decode(bytes).text, LARGEST_DOCUMENT);
}

/** A reader sees the old content or the new, never a part, even if the process is killed. */
export function writeFile(file: string, content: string | Buffer): void {
  writeWhole([{ file, content }]);
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function exists(file: string): boolean {
  return statOf(file) !== undefined;
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false;
}

/** The files under a folder, in order, without hidden folders, dependencies and links to folders. */
export function* filesUnder(
  folder: string,
  onError: (error: InputError) => void,
): Generator<string, void, undefined> {
  let entries: fs.Dirent[] = [];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    onError(asInputError(folder, error));
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) yield* filesUnder(file, onError);
    else if (!isFolder(file)) yield file;
  }
}

/** The parsed content of files, read again when they change. Failures are remembered too. */
export class FileCache<Content> {
  private readonly known = new Map<string, { stamp: string; content?: Content; error?: InputError }>();

  constructor(private readonly read: (file: string) => Content) {}

  get(file: string): Content {
    const stats = statOf(file);
    const stamp = [stats?.mtimeMs, stats?.ctimeMs, stats?.size, stats?.ino].join();
    let entry = this.known.get(file);
    if (entry?.stamp !== stamp) {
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
}
