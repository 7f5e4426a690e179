// Where a command's result goes: standard output, or the file of `--out`.
import fs from 'node:fs';
import path from 'node:path';
import { asInputError, InputError } from '../project/errors';
import { leadToOneFile, writeFile } from '../project/files';
import { localize } from '../project/locale';
import { writeAll } from '../project/wholeWrite';
import { message } from '../text/message';
import { complain } from './terminal';

const STANDARD_OUTPUT = 'standard output';

/** Ends the command with `failureStatus` if standard output does not take all that is written to it. */
export function watchStandardOutput(failureStatus: number): void {
  const { stdout } = process;
  // Node's own stream for a file ignores how much of each chunk the disk took.
  if (fs.fstatSync(stdout.fd).isFile())
    stdout._write = (chunk: Buffer, _encoding, done): void => {
      try {
        writeAll(stdout.fd, chunk);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    };
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early.
    if (error.code === 'EPIPE') process.exit(process.exitCode);
    const cause = localize(asInputError(STANDARD_OUTPUT, error).reason);
    complain(new InputError(STANDARD_OUTPUT, message('{0}; the output is incomplete', cause)));
    process.exit(failureStatus);
  });
}

/** A slip of the hand must not replace a text with the result. Links and the case of a name make no difference. */
export function refuseInputAsOutput(out: string | undefined, inputs: readonly (string | undefined)[]): void {
  if (out !== undefined && inputs.some((file) => file !== undefined && leadToOneFile(file, out)))
    throw new InputError(out, message('it is an input of this command, so it was not replaced'));
}

export function refuseBinaryAtTerminal(format: string, out: string | undefined): void {
  if (out === undefined && process.stdout.isTTY)
    throw new InputError(STANDARD_OUTPUT, message('a terminal cannot show {0}; add --out FILE.{0}', format));
}

/** The one that is asked for, or else the one that the extension of `--out` names. */
export function formatFor<Format extends string>(
  { format, out = '' }: { readonly format?: Format; readonly out?: string },
  formats: readonly Format[],
): Format | undefined {
  return format ?? formats.find((each) => each === path.extname(out).slice(1).toLowerCase());
}

export function deliver(content: string | Buffer, out: string | undefined): void {
  if (out === undefined) process.stdout.write(content);
  else writeFile(out, content);
}
