// The index of a memory on disk. It is only a cache: whatever is wrong with one, it is made again.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pack, unpack } from '../../lexicon/packed';
import type { Disk } from '../disk';
import { filesUnder, isFolder } from '../files';
import { isWithin } from '../pathRules';
import { realFile } from '../sides';
import { VERSION } from '../version';
import { writeWhole } from '../wholeWrite';
import { filesOfPair, type MemoryContent, type MemorySource } from './reading';

/** To be raised with any change to what an index holds, or to how its words are keyed. */
const LAYOUT = 1;
const EDITION = `${VERSION} ${LAYOUT}`;
const EXTENSION = '.index';
const DIGEST_SIZE = 20;
/** In milliseconds. An index holds a client's text, so it does not outlast its use by long. */
const LONGEST_UNUSED = 90 * 24 * 3600 * 1000;

export type Stamps = Readonly<Record<string, string>>;

export interface Index extends MemoryContent {
  readonly edition: string;
  /** Of all the files that it rests on, as they were. */
  readonly stamps: Stamps;
}

const digestOf = (content: Uint8Array | string): Buffer => createHash('sha1').update(content).digest();

export function indexFileOf(source: MemorySource, folder: string): string {
  return path.join(folder, digestOf(JSON.stringify([source.path, source.pairs])).toString('hex') + EXTENSION);
}

function stampsOf(files: Iterable<string>, disk: Disk): Stamps {
  return Object.fromEntries(Array.from(files, (file) => [file, disk.statusOf(file)?.stamp ?? '']));
}

export function stampsWithin({ path: root }: MemorySource, disk: Disk): Stamps {
  return stampsOf(isFolder(root, disk) ? filesUnder(root, disk) : [root], disk);
}

/** The other half of a pair may lie outside the file or folder that is named. */
export function stampsOfPartners(
  { path: root }: MemorySource,
  disk: Disk,
  { shelf, problems }: MemoryContent,
): Stamps {
  const files = [
    ...shelf.origins.flatMap(({ files: pair }) => filesOfPair(pair)),
    ...problems.map(({ file }) => realFile(file)),
  ];
  return stampsOf(
    files.filter((file) => file !== root && !isWithin(file, root, disk.rules)),
    disk,
  );
}

/** The files that have come, gone or changed since an index was made. */
export function changesSince(index: Index, source: MemorySource, disk: Disk): string[] {
  const now = { ...stampsWithin(source, disk), ...stampsOfPartners(source, disk, index) };
  return Object.keys({ ...index.stamps, ...now }).filter((file) => index.stamps[file] !== now[file]);
}

export function packIndex(content: MemoryContent, stamps: Stamps): Uint8Array {
  return pack({ ...content, edition: EDITION, stamps } satisfies Index);
}

export const unpackIndex = (bytes: Uint8Array): Index => unpack(bytes) as Index;

/** Undefined if it is missing, damaged or from another release. */
export async function loadIndex(file: string): Promise<Index | undefined> {
  try {
    const stored = await fs.promises.readFile(file);
    const bytes = stored.subarray(DIGEST_SIZE);
    const index = digestOf(bytes).equals(stored.subarray(0, DIGEST_SIZE)) ? unpackIndex(bytes) : undefined;
    await fs.promises.utimes(file, new Date(), new Date()).catch(() => undefined);
    return index?.edition === EDITION ? index : undefined;
  } catch {
    return undefined;
  }
}

export function storeIndex(file: string, bytes: Uint8Array): void {
  const folder = path.dirname(file);
  try {
    fs.mkdirSync(folder, { recursive: true });
    writeWhole([{ file, content: Buffer.concat([digestOf(bytes), bytes]) }]);
    for (const other of fs.readdirSync(folder).map((name) => path.join(folder, name)))
      if (other.endsWith(EXTENSION) && Date.now() - fs.statSync(other).mtimeMs > LONGEST_UNUSED)
        fs.rmSync(other);
  } catch {
    // The memory works all the same, and is read again next time.
  }
}
