// An index is made in a process of its own. A thread would leave the server with much of what the reading took.
import { fork } from 'node:child_process';
import path from 'node:path';
import { FormatError } from '../../documents/formatError';
import { message } from '../../text/message';
import type { MemorySource } from './reading';
import { unpackIndex, type Index } from './store';

export interface IndexOrder {
  readonly source: MemorySource;
  /** Where the index is kept, if anywhere. */
  readonly file?: string;
}

/** The child writes the size of the index in so many bytes, and then the index. */
export const SIZE_BYTES = 4;

export function indexInProcess(dist: string, order: IndexOrder, signal: AbortSignal): Promise<Index> {
  return new Promise((resolve, reject) => {
    const child = fork(path.join(dist, 'indexer.js'), {
      execArgv: [],
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
      signal,
    });
    let [bytes, filled] = [undefined as Buffer | undefined, 0];
    child.stdout?.on('readable', () => {
      const size = bytes ? null : (child.stdout?.read(SIZE_BYTES) as Buffer | null);
      if (size?.length === SIZE_BYTES) bytes = Buffer.alloc(size.readUInt32LE());
      for (let chunk; bytes && (chunk = child.stdout?.read() as Buffer | null);)
        filled += chunk.copy(bytes, filled);
    });
    child.on('error', reject);
    child.on('close', () => {
      if (bytes?.length === filled) resolve(unpackIndex(bytes));
      else reject(new FormatError(message('Duizhao failed on it; its log has the details')));
    });
    child.send(order);
  });
}
