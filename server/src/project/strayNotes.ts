// The corrections of a pair that has been renamed or moved are known again by what they quote.
import fs from 'node:fs';
import path from 'node:path';
import type { PairNotes } from '../analysis/input';
import { readCorrections } from '../exchange/correctionsFile';
import { best } from '../text/collections';
import { bySide, LANGUAGES, type Sides } from '../text/types';
import { InputError } from './errors';
import { exists, FileCache, readFile } from './files';
import { NOTES_SUFFIX, notesFileOf, type PairFiles } from './pairing';

/** A corrections file whose text is no longer beside it. */
export interface Stray {
  readonly file: string;
  readonly notes: PairNotes;
}

/** In characters. */
const OPENING = 80;

/** How the original begins. It is stored with the notes, since a direction alone quotes nothing. */
export function openingOf(original: string): string | undefined {
  return (
    Array.from(original.trim().slice(0, 2 * OPENING))
      .slice(0, OPENING)
      .join('') || undefined
  );
}

/** The share of what the notes quote that the texts hold; undefined if they quote nothing. */
function shareFound(notes: PairNotes, texts: Sides<string>): number | undefined {
  const quotes = [
    ...[...notes.links, ...notes.unlinks, ...notes.pins].map((each) => bySide((side) => each[side].sentence)),
    ...notes.accepted,
    ...(notes.opening ? [{ en: notes.opening, zh: notes.opening }] : []),
  ];
  // Markup is no part of a stored sentence, so only letters and digits are compared.
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  const written = bySide((side) => letters(texts[side]));
  const isFound = (quote: Sides<string>): boolean =>
    LANGUAGES.some((side) => letters(quote[side]) !== '' && written[side].includes(letters(quote[side])));
  return quotes.length ? quotes.filter(isFound).length / quotes.length : undefined;
}

function straysIn(folder: string): Stray[] {
  let names: string[];
  try {
    names = fs.readdirSync(folder);
  } catch {
    return [];
  }
  return names
    .filter(
      (name) =>
        name.endsWith(NOTES_SUFFIX) && !exists(path.join(folder, name.slice(0, -NOTES_SUFFIX.length))),
    )
    .flatMap((name) => {
      const file = path.join(folder, name);
      try {
        return [{ file, notes: readFile(file, readCorrections) }];
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    });
}

export class StrayNotes {
  private readonly folders = new FileCache(straysIn);

  /** Where a pair's corrections are: beside it, or else where its former name left them, in its folder or the one above. */
  locate(files: PairFiles, texts: Sides<string>): string {
    const own = notesFileOf(files);
    if (exists(own)) return own;
    const folder = path.dirname(own);
    const found = [folder, path.dirname(folder)]
      .flatMap((each) => this.folders.get(each))
      .map(({ file, notes }) => ({ file, share: shareFound(notes, texts) ?? 0 }))
      .filter(({ share }) => share >= 0.5);
    return best(found, ({ share }) => share)?.file ?? own;
  }

  /** Strays beside a pair without notes that hold a direction and nothing to know their pair by. */
  unclaimed(files: PairFiles): Stray[] {
    if (exists(notesFileOf(files))) return [];
    return this.folders
      .get(path.dirname(files.zh))
      .filter(({ notes }) => notes.source && shareFound(notes, { en: '', zh: '' }) === undefined);
  }
}

/** Never replaces other corrections. False if the file stays where it is. */
export function moveNotes(from: string, to: string): boolean {
  if (!exists(from) || exists(to)) return false;
  try {
    fs.renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}
