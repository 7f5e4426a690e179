// The disk as pairing sees it.
import fs from 'node:fs';
import { detach } from '../text/characters';
import { FileCache, readText } from './files';
import { Listings, type Listing } from './listings';
import type { PairFiles } from './pairing';
import type { Disk } from './partners';
import { THIS_SYSTEM } from './pathRules';

/** In characters: enough of a source to hold all that the sample of its half-translated copy has left. */
const HEAD = 30_000;

export class LocalDisk implements Disk {
  readonly rules = THIS_SYSTEM;
  private readonly listings: Listings;
  private readonly heads = new FileCache((file) => detach(readText(file).slice(0, HEAD)));

  constructor(private readonly open: ReadonlyMap<string, { getText(): string }> = new Map()) {
    this.listings = new Listings(() => open.keys());
  }

  /** Takes notice of files that have come or gone. */
  lookAgain(): void {
    this.listings.lookAgain();
  }

  listingOf(folder: string): Listing {
    return this.listings.of(folder);
  }

  /** What is saved comes first, since the editor may have decoded it wrongly. */
  headOf(file: string): string {
    try {
      return this.heads.get(file);
    } catch {
      return this.open.get(file)?.getText().slice(0, HEAD) ?? '';
    }
  }

  isSameFile({ en, zh }: PairFiles): boolean {
    try {
      return fs.realpathSync.native(en) === fs.realpathSync.native(zh);
    } catch {
      return false;
    }
  }
}
