import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Work } from '../text/work';

/** In milliseconds. A request takes a few turns of the event loop, and waits one slice for each. */
const SLICE = 3;

/** A request whose work is dropped answers that it was cancelled. */
export class Overtaken extends ResponseError {
  constructor() {
    super(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
    // ResponseError's constructor puts its own prototype in place of a subclass's.
    Object.setPrototypeOf(this, Overtaken.prototype);
  }
}

export interface Pacing {
  isOvertaken(): boolean;
  onProgress?(share: number): void;
}

/** Runs work in short slices, so that requests are answered meanwhile. Rejects with `Overtaken` when it is dropped. */
export async function inSlices<Result>(work: Work<Result>, pacing: Pacing): Promise<Result> {
  for (let deadline = performance.now() + SLICE; ;) {
    if (pacing.isOvertaken()) throw new Overtaken();
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    pacing.onProgress?.(step.value);
    await new Promise((resolve) => setImmediate(resolve));
    deadline = performance.now() + SLICE;
  }
}
