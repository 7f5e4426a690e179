import type { Slip } from '../documents/format';
import { FormatError, LanguageError } from '../documents/formatError';
import { inEnglish, message, type Message } from '../text/message';
import { realFile } from './sides';

/** A fault in what the user gave, as opposed to one in Duizhao. It is shown as one line. */
export class InputError extends Error {
  constructor(
    readonly file: string,
    readonly reason: Message,
  ) {
    super(`${realFile(file)}: ${inEnglish(reason)}`);
  }
}

/** Worth telling, but no failure: the work goes on. */
export class InputNotice extends InputError {}

/** A fault in the syntax of one side of a pair. */
export class SlipError extends InputError {
  readonly line: number | undefined;

  constructor(file: string, { reason, line }: Slip) {
    super(file, reason);
    this.line = line;
  }
}

/** The file is sound, but no English–Chinese job. */
export class NoJob extends InputError {}

const CAUSES: Record<string, Message | undefined> = {
  ENOENT: message('no such file or folder'),
  ENOTDIR: message('no such file or folder'),
  EISDIR: message('it is a folder, not a file'),
  EACCES: message('permission denied'),
  EPERM: message('permission denied'),
  EROFS: message('the folder is read-only'),
  ENOSPC: message('the disk is full'),
  EDQUOT: message('your share of the disk is full'),
  EFBIG: message('it would be larger than this system allows'),
  EBUSY: message('it is locked, or open in another program'),
  EEXIST: message('the file already exists'),
};

/** Any failure of an operation on `file`, as an error that names the file and the cause. */
export function asInputError(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof LanguageError) return new NoJob(file, error.reason);
  if (error instanceof FormatError) return new InputError(file, error.reason);
  const { code, message: text } = error as NodeJS.ErrnoException;
  return new InputError(file, CAUSES[code ?? ''] ?? message('{0}', text));
}

/** Runs an operation on `file`, and names the file in any failure. */
export function withFile<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    throw asInputError(file, error);
  }
}
