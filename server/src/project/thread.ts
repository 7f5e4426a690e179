// The review thread as a Node worker. It shares the dictionary and the models with the main thread, with no copy.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { SharedFiles } from '../analysis/engine';
import type { Channel, Reviewed } from '../analysis/threads/messages';

interface Asker {
  resolve(answers: readonly Reviewed[]): void;
  reject(error: Error): void;
}

export function openThread({ dist, loaded }: SharedFiles): Channel {
  const worker = new Worker(path.join(dist, 'worker.js'), { workerData: { dist, loaded } });
  const askers: Asker[] = [];
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const asker of askers.splice(0)) asker.reject(failure);
  };
  worker.on('message', (answers: readonly Reviewed[]) => askers.shift()?.resolve(answers));
  worker.on('error', fail);
  worker.on('exit', () => fail(new Error('The review thread has ended.')));
  return {
    send: (batch) =>
      new Promise((resolve, reject) => {
        askers.push({ resolve, reject });
        if (failure) fail(failure);
        else worker.postMessage(batch);
      }),
    close: () => void worker.terminate(),
  };
}
