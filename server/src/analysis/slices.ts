import type { Work } from '../text/work';

/** In milliseconds. A request takes a few turns of the event loop, and waits one slice for each. */
const SLICE = 3;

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
    await new Promise((resolve) => setImmediate(resolve));
    deadline = performance.now() + SLICE;
  }
}
