// The memories that the open pairs use, each kept up to date with its files.
import { Shelf } from '../../memory/index/shelf';
import { buildShelf } from '../../memory/index/shelfData';
import { keepOnly, obtain } from '../../text/collections';
import type { Disk } from '../disk';
import { asInputError, type InputError } from '../errors';
import type { Settings } from '../settings';
import { indexInProcess } from './indexProcess';
import { asMemoryError, type MemorySource } from './reading';
import {
  changesSince,
  indexFileOf,
  loadIndex,
  packIndex,
  stampsWithin,
  unpackIndex,
  type Index,
} from './store';

export interface MemoryHost {
  readonly disk: Disk;
  readonly dist: string;
  /** Without one, a memory is read anew at each start. */
  readonly storageFolder?: string;
  readonly onChange: () => void;
}

/** Looking through a large folder takes a while, so the next look waits this many times as long. */
const REST_AFTER_LOOK = 100;

export class Memory {
  shelf: Shelf | undefined;
  problems: readonly InputError[] = [];
  /** While it is being read. What it had before is served meanwhile. */
  loading: Promise<void> | undefined;
  readonly openedAt = performance.now();
  private index: Index | undefined;
  private nextLook = 0;
  private readonly closing = new AbortController();

  /** `inTurn` runs one reading at a time. */
  constructor(
    private readonly source: MemorySource,
    private readonly host: MemoryHost,
    private readonly inTurn: (read: () => Promise<Index>) => Promise<Index>,
  ) {
    this.load(() => this.stored());
  }

  /** Has it read again if any of its files has changed, but for those that `canWait`. */
  look(canWait: (file: string) => boolean): void {
    const started = performance.now();
    if (this.loading || !this.index || started < this.nextLook) return;
    const changes = changesSince(this.index, this.source, this.host.disk);
    this.nextLook = started + REST_AFTER_LOOK * (performance.now() - started);
    if (!changes.every(canWait)) this.load(() => this.made());
  }

  close(): void {
    this.closing.abort();
  }

  private get file(): string | undefined {
    const { storageFolder } = this.host;
    return storageFolder === undefined ? undefined : indexFileOf(this.source, storageFolder);
  }

  private async stored(): Promise<Index> {
    const index = this.file === undefined ? undefined : await loadIndex(this.file);
    return index && changesSince(index, this.source, this.host.disk).length === 0 ? index : this.made();
  }

  private async made(): Promise<Index> {
    const { source, host, file } = this;
    const stamps = stampsWithin(source, host.disk);
    try {
      return await this.inTurn(() => indexInProcess(host.dist, { source, file }, this.closing.signal));
    } catch (error) {
      // It would fail again, so it is left until it changes.
      const { reason } = asInputError(source.path, error);
      return unpackIndex(
        packIndex({ shelf: buildShelf([]), problems: [{ file: source.path, reason }] }, stamps),
      );
    }
  }

  private load(read: () => Promise<Index>): void {
    this.loading = read().then((index) => {
      if (this.closing.signal.aborted) return;
      [this.index, this.shelf, this.problems] = [
        index,
        new Shelf(index.shelf),
        index.problems.map(asMemoryError),
      ];
      this.loading = undefined;
      this.host.onChange();
    });
  }
}

const keysOf = ({ memories, pairs }: Settings): string[] =>
  memories.map((path) => JSON.stringify({ path, pairs }));

export class Memories {
  private readonly open = new Map<string, Memory>();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: MemoryHost) {}

  /** Those that the settings name, in their order. The first call begins to read them. */
  of(settings: Settings): Memory[] {
    return keysOf(settings).map((key, at) =>
      obtain(
        this.open,
        key,
        () =>
          new Memory({ path: settings.memories[at], pairs: settings.pairs }, this.host, (read) =>
            this.inTurn(read),
          ),
      ),
    );
  }

  /** Gives back the memories that none of the settings name. */
  keepFor(inUse: readonly Settings[]): void {
    const keys = inUse.flatMap(keysOf);
    for (const [key, memory] of this.open) if (!keys.includes(key)) memory.close();
    keepOnly(this.open, keys);
  }

  look(canWait: (file: string) => boolean): void {
    for (const memory of this.open.values()) memory.look(canWait);
  }

  private inTurn(read: () => Promise<Index>): Promise<Index> {
    const result = this.queue.then(read);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
