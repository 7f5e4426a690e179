// What the process that reads a memory runs.
import { LOCAL_DISK } from '../disk';
import { loadEngine } from '../engine';
import { SIZE_BYTES, type IndexOrder } from './indexProcess';
import { MemoryReader } from './reading';
import { loadIndex, packIndex, stampsOfPartners, stampsWithin, storeIndex } from './store';

const DIST = __dirname;

async function makeIndex({ source, file }: IndexOrder): Promise<void> {
  const former = file === undefined ? undefined : await loadIndex(file);
  // Taken first, so that a change during the reading is seen afterwards.
  const stamps = stampsWithin(source, LOCAL_DISK);
  // It takes less memory than nodejieba, and sentences are paired as well with it.
  const content = new MemoryReader(source, LOCAL_DISK, () => loadEngine(DIST, 'wasm')).read(former?.shelf);
  const bytes = packIndex(content, { ...stamps, ...stampsOfPartners(source, LOCAL_DISK, content) });
  if (file !== undefined && content.shelf.origins.length > 0) storeIndex(file, bytes);
  const size = Buffer.alloc(SIZE_BYTES);
  size.writeUInt32LE(bytes.length);
  process.stdout.write(size);
  process.stdout.write(bytes);
}

// The server may have ended meanwhile.
process.stdout.on('error', () => undefined);
process.once('message', (order: IndexOrder) => void makeIndex(order));
