// A disk as pairing sees it.
import { containerOf, FORMATS, layoutOf } from '../documents/formats';
import { proseOf } from '../documents/wholeProse';
import { detach } from '../text/characters';
import type { Disk } from './disk';
import { FileMap } from './fileMap';
import { FileCache, leadToOneFile, readFile, readText } from './files';
import type { FileText } from './fileText';
import { Listings, type Listing } from './listings';
import type { PairFiles } from './pairing';
import type { PairingView } from './partners';
import type { PathRules } from './pathRules';
import { textOfView } from './views';

/** In characters: enough of a source to hold all that the sample of its half-translated copy has left. */
const HEAD = 30_000;

function savedProse(file: string, disk: Disk): string {
  const container = containerOf(file);
  if (!container) return proseOf(readText(file, disk), layoutOf(file));
  return readFile(file, (bytes) => (container.readWhole ? textOfView(container.readWhole(bytes)) : ''), disk);
}

export class DiskView implements PairingView {
  readonly rules: PathRules;
  private readonly listings: Listings;
  private readonly heads: FileCache<string>;
  private readonly bilinguals: FileCache<boolean>;

  /** Files that are `open` count as present, saved or not. */
  constructor(
    protected readonly disk: Disk,
    protected readonly open = new FileMap<FileText>(disk.rules),
  ) {
    this.rules = disk.rules;
    this.listings = new Listings(disk, () => open.files());
    this.heads = new FileCache(disk, (file) => detach(savedProse(file, disk).slice(0, HEAD)));
    this.bilinguals = new FileCache(
      disk,
      (file) => FORMATS[layoutOf(file)].both?.isIn(readText(file, disk)) ?? false,
    );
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

  hasBothInText(file: string): boolean {
    try {
      return FORMATS[layoutOf(file)].both !== undefined && this.bilinguals.get(file);
    } catch {
      return false;
    }
  }

  isSameFile({ en, zh }: PairFiles): boolean {
    return leadToOneFile(en, zh, this.disk);
  }
}
