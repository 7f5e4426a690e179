// A write is whole or does not happen: the content goes to a draft beside the file, which is then renamed over it.
import fs from 'node:fs';
import path from 'node:path';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import { asInputError, InputError } from './errors';
import { localize } from './locale';

export interface FileContent {
  readonly file: string;
  readonly content: string | Buffer;
}

/** A file whose new content is on the disk, and waits to take its place. */
interface Staged {
  readonly file: string;
  /** `file` with its symbolic links followed. */
  readonly target: string;
  readonly draft: string;
  /** A draft of what the file held before, to go back to. */
  readonly former?: string;
}

/** The first number is the writer's process id. */
const DRAFT_NAME = /^\.duizhao-(\d+)-\d+\.tmp$/;
/** How Windows refuses a rename while a virus scanner, an indexer or Excel has the file open. */
const BLOCKED = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** Milliseconds between tries, 2.5 s in all: a scanner has let go by then, and Excel never will. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280];

let draftsMade = 0;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** For steps that improve a write, and whose failure must not undo it. */
function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // Network shares and FAT disks lack owners, modes and the syncing of folders.
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** A process that is killed cannot remove its draft, so the next write in that folder does. */
function removeAbandonedDrafts(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const writer = DRAFT_NAME.exec(name)?.[1];
    if (writer && !isRunning(Number(writer))) fs.rmSync(path.join(folder, name), { force: true });
  }
}

/** Unlike `realpath`, this follows a link to a file that does not exist yet. */
function followLinks(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return followLinks(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

function fillDraft(draft: string, content: string | Buffer, original: fs.Stats | undefined): void {
  // One of this name can only be left from a dead process that had our id.
  fs.rmSync(draft, { force: true });
  const descriptor = fs.openSync(draft, 'wx', original?.mode);
  try {
    if (original) {
      ifPossible(() => fs.fchownSync(descriptor, original.uid, original.gid));
      ifPossible(() => fs.fchmodSync(descriptor, original.mode));
    }
    writeAll(descriptor, Buffer.from(content));
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A disk that is filling up takes a part and reports no error; only the next call gives the cause. */
export function writeAll(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    const count = fs.writeSync(descriptor, bytes, done, bytes.length - done);
    if (count === 0) throw new FormatError(message('the disk is full'));
    done += count;
  }
}

/** Every draft is listed in `drafts` before it is made, so that the caller can remove it whatever happens. */
function stage({ file, content }: FileContent, keepsFormer: boolean, drafts: string[]): Staged {
  const original = fs.statSync(file, { throwIfNoEntry: false });
  if (original?.isDirectory()) throw new FormatError(message('it is a folder, not a file'));
  if (original && !original.isFile()) throw new FormatError(message('it is a device, not a file'));
  // Renaming over a file would ignore its own write protection.
  if (original && (original.mode & 0o222) === 0) throw new FormatError(message('it is read-only'));
  if (original) fs.accessSync(file, fs.constants.W_OK);
  const target = followLinks(file);
  const folder = path.dirname(target);
  fs.mkdirSync(folder, { recursive: true });
  ifPossible(() => removeAbandonedDrafts(folder));
  const draftOf = (held: string | Buffer): string => {
    const draft = path.join(folder, `.duizhao-${process.pid}-${draftsMade++}.tmp`);
    drafts.push(draft);
    fillDraft(draft, held, original);
    return draft;
  };
  const former = original && keepsFormer ? draftOf(fs.readFileSync(target)) : undefined;
  return { file, target, draft: draftOf(content), former };
}

function renameWhenFree(draft: string, target: string): void {
  for (let tries = 0; ; tries++) {
    try {
      fs.renameSync(draft, target);
      return;
    } catch (error) {
      if (!BLOCKED.has(codeOf(error))) throw error;
      if (tries === PAUSES.length) throw new FormatError(message('it is locked, or open in another program'));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSES[tries]);
    }
  }
}

/** Makes a rename outlast a power cut. */
function syncFolder(folder: string): void {
  const descriptor = fs.openSync(folder, 'r');
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Whether the file is again as it was. */
function restore({ target, former }: Staged): boolean {
  try {
    if (former) renameWhenFree(former, target);
    else fs.rmSync(target);
    return true;
  } catch {
    return false;
  }
}

/** Writes all of the files or none. A failure names the file at fault, and says what became of the others. */
export function writeWhole(contents: readonly FileContent[]): void {
  const drafts: string[] = [];
  const replaced: Staged[] = [];
  let fileInHand = '';
  try {
    const staged = contents.map((each, at) => {
      fileInHand = each.file;
      return stage(each, at < contents.length - 1, drafts);
    });
    for (const each of staged) {
      fileInHand = each.file;
      renameWhenFree(each.draft, each.target);
      replaced.push(each);
      ifPossible(() => syncFolder(path.dirname(each.target)));
    }
  } catch (error) {
    const cause = localize(asInputError(fileInHand, error).reason);
    const changed = replaced.filter((each) => !restore(each)).map(({ file }) => path.basename(file));
    throw new InputError(
      fileInHand,
      changed.length > 0
        ? message('{0}; it is unchanged, but {1} was already written', cause, changed.join(', '))
        : contents.length > 1
          ? message('{0}; nothing was written, and every file is unchanged', cause)
          : fs.existsSync(fileInHand)
            ? message('{0}; nothing was written, and the file is unchanged', cause)
            : message('{0}; nothing was written', cause),
    );
  } finally {
    for (const draft of drafts) ifPossible(() => fs.rmSync(draft, { force: true }));
  }
}
