// The partners of open files. A keystroke in a pair costs one look at the partner; the poll does the search.
import { pairKey } from '../project/closedPair';
import { exists } from '../project/files';
import { LocalDisk } from '../project/localDisk';
import type { PairFiles } from '../project/pairing';
import { findPartners, type Found } from '../project/partners';
import type { Settings } from '../project/settings';
import type { PairSource } from './pairSource';

export class OpenPartners extends LocalDisk {
  private readonly known = new Map<string, { settings: Settings; found: Found | undefined }>();

  constructor(
    private readonly source: PairSource,
    private readonly hasSession: (key: string) => boolean,
  ) {
    super(source.open);
  }

  isInUse(files: PairFiles): boolean {
    return this.hasSession(pairKey(files));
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
    const isThere = (partner: string): boolean => this.source.open.has(partner) || exists(partner);
    if (known?.settings === settings) {
      if (!known.found || known.found.isAlone || known.found.partners.every(isThere)) return known.found;
      this.lookAgain();
    }
    const found = findPartners(file, settings.pairs, this);
    this.known.set(file, { settings, found });
    return found;
  }
}
