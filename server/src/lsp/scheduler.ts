import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { inSlices } from '../analysis/slices';
import type { Work } from '../text/work';

/** A request whose work is dropped answers that it was cancelled. */
export class Overtaken extends ResponseError {
  constructor() {
    super(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
    // ResponseError's constructor puts its own prototype in place of a subclass's.
    Object.setPrototypeOf(this, Overtaken.prototype);
  }
}

/** Runs a request's work in slices. Rejects with `Overtaken` when it is dropped. */
export function runForRequest<Result>(work: Work<Result>, isOvertaken: () => boolean): Promise<Result> {
  return inSlices(work, {
    throwIfAborted() {
      if (isOvertaken()) throw new Overtaken();
    },
  });
}
