// All that finding and loading a pair asks of a file system.
import fs from 'node:fs';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import { THIS_SYSTEM, type PathRules } from './pathRules';
import { writeWhole, type FileContent } from './wholeWrite';

export interface FileStatus {
  readonly isFolder: boolean;
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly changedAt: number;
  /** Differs whenever the content may. */
  readonly stamp: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder' | 'link';
}

/** All but `statusOf` throw as `node:fs` does. */
export interface Disk {
  readonly rules: PathRules;
  /** Follows links. Undefined where there is nothing, or nothing that may be seen. */
  statusOf(file: string): FileStatus | undefined;
  list(folder: string): FolderEntry[];
  read(file: string): Buffer;
  /** With all links followed. */
  realPath(file: string): string;
  /** All of the files, whole, or none. */
  write(contents: readonly FileContent[]): void;
  rename(from: string, to: string): void;
}

export const LOCAL_DISK: Disk = {
  rules: THIS_SYSTEM,
  statusOf(file) {
    try {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      if (!stats) return undefined;
      const { size, mtimeMs, ctimeMs, ino } = stats;
      const stamp = [mtimeMs, ctimeMs, size, ino].join();
      return { isFolder: stats.isDirectory(), size, changedAt: mtimeMs, stamp };
    } catch {
      return undefined;
    }
  },
  list: (folder) =>
    fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? 'link' : entry.isDirectory() ? 'folder' : 'file',
    })),
  read(file) {
    if (fs.statSync(file).isCharacterDevice()) throw new FormatError(message('it is a device, not a file'));
    return fs.readFileSync(file);
  },
  realPath: (file) => fs.realpathSync.native(file),
  write: writeWhole,
  rename: (from, to) => fs.renameSync(from, to),
};
