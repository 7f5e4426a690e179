// The pairs that files and folders stand for, as the disk is at one moment.
import { containerOf } from '../documents/formats';
import type { Language } from '../text/types';
import { languageOf } from './contents';
import { DiskView } from './diskView';
import { InputError, NoJob } from './errors';
import { filesUnder, isFolder, leadToOneFile } from './files';
import { distinctPairs, memberOf, pairOf, type PairFiles } from './pairing';
import { findPartners, type Found } from './partners';
import type { Settings } from './settings';
import { sidesOf } from './sides';
import { unmirrored } from './unmirrored';
import type { Workspace } from './workspace';

/** One English text may have several translations. */
export function pairsWith(file: string, found: Found | undefined): PairFiles[] {
  if (!found || found.isAlone) return [];
  return found.partners.map((partner) => pairOf(file, found.language, partner));
}

export interface FolderContents {
  readonly pairs: PairFiles[];
  /** Files that ask for a partner, but have none. */
  readonly single: string[];
  /** Tables and memories, which are as likely a glossary or an export as a job. They have not been read. */
  readonly references: string[];
}

export class PairFinder {
  private readonly view: DiskView;

  constructor(private readonly workspace: Workspace) {
    this.view = new DiskView(workspace.disk);
  }

  partnersOf(file: string, settings = this.settingsOf(file)): Found | undefined {
    return findPartners(file, settings.pairs, this.view);
  }

  /** The pairs that a file is in. A container with no partner is tried as its own, and tells why not when it is read. */
  pairsOf(file: string, found = this.partnersOf(file)): PairFiles[] {
    const pairs = pairsWith(file, found);
    return pairs.length === 0 && containerOf(file) ? [sidesOf(file)] : pairs;
  }

  /** Every pair with a file under a folder. */
  under(folder: string, onError?: (error: InputError) => void): FolderContents {
    const { disk } = this.workspace;
    const [pairs, single, references]: [PairFiles[], string[], string[]] = [[], [], []];
    for (const file of filesUnder(folder, disk, onError)) {
      const found = this.partnersOf(file);
      const container = containerOf(file);
      if (found?.isAlone) single.push(file);
      else if (found || !container) pairs.push(...pairsWith(file, found));
      else if (this.isUserResource(file)) continue;
      else if (container.isOftenReference) references.push(file);
      else if (this.isJob(file, container.readWhole ? undefined : onError)) pairs.push(sidesOf(file));
    }
    return { pairs: distinctPairs(pairs, disk.rules), single, references };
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
    const isOwnPair = both.map(
      (file, at) => found[at]?.partners[0] === file || (!found[at] && this.isJob(file)),
    );
    const isNoHalf = (file: string): boolean =>
      containerOf(file) !== undefined && !containerOf(file)?.readWhole;
    if (
      both.some(isNoHalf) ||
      (isOwnPair.includes(true) && both.every((_, at) => isOwnPair[at] || found[at]?.isAlone === false))
    )
      return undefined;
    if (found.every((each) => each?.isAlone === false) && found[0]?.language === found[1]?.language)
      return undefined;
    let languages: (Language | undefined)[] = both.map(
      (file, at) => (found[at] ?? memberOf(file, settings.pairs, this.view.rules))?.language,
    );
    if (languages[0] === languages[1]) languages = both.map((file) => this.languageOf(file));
    const isReversed = languages[0] !== languages[1] && (languages[0] === 'zh' || languages[1] === 'en');
    return pairOf(first, isReversed ? 'zh' : 'en', second);
  }

  /** That of its text, whatever its name says. */
  languageOf(file: string): Language | undefined {
    return languageOf(this.view.headOf(file));
  }

  /** Whether a container holds both languages. `onError` is told of one that cannot be read at all. */
  isJob(file: string, onError?: (error: InputError) => void): boolean {
    if (!containerOf(file)) return false;
    try {
      return this.workspace.views.of(sidesOf(file).en).lines.length > 0;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof NoJob)) onError?.(error);
      return false;
    }
  }

  private isUserResource(file: string): boolean {
    const { glossary, thesaurus, referenceLexicon } = this.settingsOf(file);
    return [glossary, thesaurus, referenceLexicon].some(
      (each) => each && leadToOneFile(each, file, this.workspace.disk),
    );
  }

  private settingsOf(file: string): Settings {
    return this.workspace.settingsIn(this.view.rules.path.dirname(file));
  }
}
