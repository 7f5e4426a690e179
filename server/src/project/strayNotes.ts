// The corrections of a pair that has been renamed or moved are known again by what they quote.
import type { PairNotes } from '../analysis/input';
import { best } from '../text/collections';
import { bySide, LANGUAGES, type Sides } from '../text/types';
import type { Disk } from './disk';
import { InputError } from './errors';
import { entriesOf, exists, FileCache } from './files';
import { readNotes } from './notesFile';
import { NOTES_SUFFIX, notesFileOf, type PairFiles } from './pairing';

/** A corrections file whose text is no longer beside it. */
export interface Stray {
  readonly file: string;
  readonly notes: PairNotes;
}

/** Markup is no part of a stored sentence, so only letters and digits are compared. */
const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

function quotesOf({ links, unlinks, pins, accepted, opening }: PairNotes): Sides<string>[] {
  return [
    ...[...links, ...unlinks, ...pins].map((each) => bySide((side) => each[side].sentence)),
    ...accepted,
    ...(opening ? [{ en: opening, zh: opening }] : []),
  ];
}

/** The share of the quotes that a pair's letters hold, on either side. */
function shareFound(quotes: readonly Sides<string>[], letters: Sides<string>): number {
  const isFound = (quote: Sides<string>): boolean =>
    LANGUAGES.some((side) => lettersOf(quote[side]) !== '' && letters[side].includes(lettersOf(quote[side])));
  return quotes.filter(isFound).length / (quotes.length || 1);
}

function straysIn(folder: string, disk: Disk): Stray[] {
  return entriesOf(folder, disk)
    .filter(({ name }) => name.endsWith(NOTES_SUFFIX))
    .map(({ name }) => disk.rules.path.join(folder, name))
    .filter((file) => !exists(file.slice(0, -NOTES_SUFFIX.length), disk))
    .flatMap((file) => {
      try {
        return [{ file, notes: readNotes(file, disk) }];
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    });
}

export class StrayNotes {
  private readonly folders: FileCache<Stray[]>;

  constructor(private readonly disk: Disk) {
    this.folders = new FileCache(disk, (folder) => straysIn(folder, disk));
  }

  /** Where a pair's corrections are: beside it, or else where its former name left them, in its folder or the one above. */
  locate(files: PairFiles, texts: Sides<string>): string {
    const { path } = this.disk.rules;
    const own = notesFileOf(files);
    if (exists(own, this.disk)) return own;
    const folder = path.dirname(own);
    const strays = [folder, path.dirname(folder)].flatMap((each) => this.folders.get(each));
    if (strays.length === 0) return own;
    const letters = bySide((side) => lettersOf(texts[side]));
    const found = strays
      .map(({ file, notes }) => ({ file, share: shareFound(quotesOf(notes), letters) }))
      .filter(({ share }) => share >= 0.5);
    return best(found, ({ share }) => share)?.file ?? own;
  }

  /** Strays beside a pair without notes that hold a direction and nothing to know their pair by. */
  unclaimed(files: PairFiles): Stray[] {
    if (exists(notesFileOf(files), this.disk)) return [];
    return this.folders
      .get(this.disk.rules.path.dirname(files.zh))
      .filter(({ notes }) => notes.source && quotesOf(notes).length === 0);
  }
}
