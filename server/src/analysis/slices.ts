import type { Work } from '../text/work';

/** In milliseconds. */
const SLICE = 3;
/** Of the event loop, between two slices: enough for a request to be read, answered and written. Idle ones cost nothing. */
const TURNS = 5;

/** Runs work in short slices, so that requests are answered meanwhile. It is dropped when `signal` throws. */
export async function inSlices<Result>(
  work: Work<Result>,
  signal: Pick<AbortSignal, 'throwIfAborted'>,
  onProgress?: (share: number) => void,
): Promise<Result> {
  for (let deadline = performance.now() + SLICE; ;) {
    signal.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    onProgress?.(step.value);
    for (let turn = 0; turn < TURNS; turn++) await new Promise((resolve) => setImmediate(resolve));
    deadline = performance.now() + SLICE;
  }
}
