// The partners of open files. A keystroke in a pair costs one look at the partner; the poll does the search.
import type { Disk } from './disk';
import { DiskView } from './diskView';
import { FileMap } from './fileMap';
import { exists } from './files';
import type { FileText } from './fileText';
import type { PairFiles } from './pairing';
import { findPartners, type Found } from './partners';
import type { Settings } from './settings';
import { realFile } from './sides';

export class OpenPartners extends DiskView {
  private readonly known = new FileMap<{ settings: Settings; found: Found | undefined }>(this.rules);

  constructor(
    disk: Disk,
    open: FileMap<FileText>,
    readonly isInUse: (files: PairFiles) => boolean,
  ) {
    super(disk, open);
  }

  /** Makes the next look at each file a search. */
  forget(): void {
    this.known.clear();
    this.lookAgain();
  }

  /** Makes the next look at one file a search, unless it has a partner. */
  forgetIfUnpaired(file: string): void {
    if (this.known.get(file)?.found?.isAlone === false) return;
    this.known.delete(file);
    this.lookAgain();
  }

  of(file: string, settings: Settings): Found | undefined {
    const known = this.known.get(file);
    const isThere = (partner: string): boolean =>
      this.open.has(partner) || exists(realFile(partner), this.disk);
    if (known?.settings === settings) {
      if (!known.found || known.found.isAlone || known.found.partners.every(isThere)) return known.found;
      this.lookAgain();
    }
    const found = findPartners(file, settings.pairs, this);
    this.known.set(file, { settings, found });
    return found;
  }
}
