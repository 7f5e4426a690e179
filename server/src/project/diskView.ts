// A disk as pairing sees it.
import { detach } from '../text/characters';
import type { Disk } from './disk';
import { FileMap } from './fileMap';
import { FileCache, leadToOneFile, readText } from './files';
import type { FileText } from './fileText';
import { Listings, type Listing } from './listings';
import type { PairFiles } from './pairing';
import type { PairingView } from './partners';
import type { PathRules } from './pathRules';

/** In characters: enough of a source to hold all that the sample of its half-translated copy has left. */
const HEAD = 30_000;

export class DiskView implements PairingView {
  readonly rules: PathRules;
  private readonly listings: Listings;
  private readonly heads: FileCache<string>;

  /** Files that are `open` count as present, saved or not. */
  constructor(
    protected readonly disk: Disk,
    protected readonly open = new FileMap<FileText>(disk.rules),
  ) {
    this.rules = disk.rules;
    this.listings = new Listings(disk, () => open.files());
    this.heads = new FileCache(disk, (file) => detach(readText(file, disk).slice(0, HEAD)));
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
      return this.open.get(file)?.document.getText().slice(0, HEAD) ?? '';
    }
  }

  isSameFile({ en, zh }: PairFiles): boolean {
    return leadToOneFile(en, zh, this.disk);
  }
}
