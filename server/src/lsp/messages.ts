import path from 'node:path';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { InputError } from '../project/errors';
import { localize } from '../project/locale';
import { realFile } from '../project/sides';
import type { Message } from '../text/message';

export function describeError({ file, reason }: InputError): string {
  return `${path.basename(realFile(file))}: ${localize(reason)}`;
}

export function refusal(words: Message): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, localize(words));
}

/** Runs a request's work, and turns a fault in the user's files into an answer that says so. */
export async function explaining<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError
      ? new ResponseError(LSPErrorCodes.RequestFailed, describeError(error))
      : error;
  }
}
