// An index is made in a thread of its own: the editor goes on, and all that the reading took is given back.
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { MemorySource } from './reading';
import { unpackIndex, type Index } from './store';

export interface IndexOrder {
  readonly dist: string;
  readonly source: MemorySource;
  /** Where the index is kept, if anywhere. */
  readonly file?: string;
}

export function indexInThread(order: IndexOrder, signal: AbortSignal): Promise<Index> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const worker = new Worker(path.join(order.dist, 'indexer.js'), { workerData: order });
    const stop = (): void => void worker.terminate();
    signal.addEventListener('abort', stop);
    worker.on('message', (bytes: Uint8Array) => resolve(unpackIndex(bytes)));
    worker.on('error', reject);
    worker.on('exit', () => {
      signal.removeEventListener('abort', stop);
      reject(new Error('The thread that reads memories has ended.'));
    });
  });
}
