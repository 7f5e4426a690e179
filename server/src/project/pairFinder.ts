// The pairs that files and folders stand for, as the disk is at one moment.
import type { Language } from '../text/types';
import { languageOf } from './contents';
import { DiskView } from './diskView';
import type { InputError } from './errors';
import { filesUnder, isFolder } from './files';
import { distinctPairs, memberOf, pairOf, type PairFiles } from './pairing';
import { findPartners, type Found } from './partners';
import type { Settings } from './settings';
import { unmirrored } from './unmirrored';
import type { Workspace } from './workspace';

/** One English text may have several translations. */
export function pairsWith(file: string, found: Found | undefined): PairFiles[] {
  if (!found || found.isAlone) return [];
  return found.partners.map((partner) => pairOf(file, found.language, partner));
}

export class PairFinder {
  private readonly view: DiskView;

  constructor(private readonly workspace: Workspace) {
    this.view = new DiskView(workspace.disk);
  }

  partnersOf(file: string, settings = this.settingsOf(file)): Found | undefined {
    return findPartners(file, settings.pairs, this.view);
  }

  /** Every pair with a file under a folder, and the files that ask for a partner but have none. */
  under(folder: string, onError?: (error: InputError) => void): { pairs: PairFiles[]; single: string[] } {
    const pairs: PairFiles[] = [];
    const single: string[] = [];
    for (const file of filesUnder(folder, this.workspace.disk, onError)) {
      const found = this.partnersOf(file);
      pairs.push(...pairsWith(file, found));
      if (found?.isAlone) single.push(file);
    }
    return { pairs: distinctPairs(pairs, this.view.rules), single };
  }

  /** The files under a folder that have no partner, although others of their place and kind are in `pairs`. */
  unmirrored(folder: string, pairs: readonly PairFiles[]): string[] {
    return unmirrored([...filesUnder(folder, this.workspace.disk)], pairs, this.view);
  }

  /**
   * Two files are one pair, unless each is the same side of some other. The English is the first, unless their
   * names or else their texts say otherwise.
   */
  asPair(first: string, second: string): PairFiles | undefined {
    const both = [first, second];
    if (both.some((file) => isFolder(file, this.workspace.disk))) return undefined;
    const settings = this.settingsOf(first);
    const found = both.map((file) => this.partnersOf(file, settings));
    if (found.every((each) => each?.isAlone === false) && found[0]?.language === found[1]?.language)
      return undefined;
    let languages: (Language | undefined)[] = both.map(
      (file, at) => (found[at] ?? memberOf(file, settings.pairs, this.view.rules))?.language,
    );
    if (languages[0] === languages[1]) languages = both.map((file) => languageOf(this.view.headOf(file)));
    const isReversed = languages[0] !== languages[1] && (languages[0] === 'zh' || languages[1] === 'en');
    return pairOf(first, isReversed ? 'zh' : 'en', second);
  }

  private settingsOf(file: string): Settings {
    return this.workspace.settingsIn(this.view.rules.path.dirname(file));
  }
}
