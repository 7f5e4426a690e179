// What the thread that reads a memory runs.
import { parentPort, workerData } from 'node:worker_threads';
import { LOCAL_DISK } from '../disk';
import { loadEngine } from '../engine';
import type { IndexOrder } from './indexThread';
import { MemoryReader } from './reading';
import { loadIndex, packIndex, stampsOfPartners, stampsWithin, storeIndex } from './store';

export async function makeIndex(): Promise<void> {
  const { dist, source, file } = workerData as IndexOrder;
  const former = file === undefined ? undefined : await loadIndex(file);
  // Taken first, so that a change during the reading is seen afterwards.
  const stamps = stampsWithin(source, LOCAL_DISK);
  // nodejieba has one dictionary for the whole process, and would never give a second back.
  const content = new MemoryReader(source, LOCAL_DISK, () => loadEngine(dist, 'wasm')).read(former?.shelf);
  const bytes = packIndex(content, { ...stamps, ...stampsOfPartners(source, LOCAL_DISK, content) });
  if (file !== undefined && content.shelf.origins.length > 0) storeIndex(file, bytes);
  parentPort?.postMessage(bytes, [bytes.buffer as ArrayBuffer]);
}
