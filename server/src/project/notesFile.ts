// Reading and changing the corrections that are kept beside a pair.
import { NO_CORRECTIONS } from '../analysis/corrections';
import type { PairNotes } from '../analysis/input';
import { readCorrections, writeCorrections } from '../exchange/correctionsFile';
import type { Language } from '../text/types';
import type { Disk } from './disk';
import { exists, readFile } from './files';
import { notesFileOf, type PairFiles } from './pairing';
import type { FileContent } from './wholeWrite';

export type Change = (notes: PairNotes) => PairNotes;

/** In characters. */
const OPENING = 80;

export function readNotes(file: string, disk: Disk): PairNotes {
  return exists(file, disk) ? readFile(file, readCorrections, disk) : NO_CORRECTIONS;
}

/** Reads the file afresh, so that a damaged one, or another window's change, is never overwritten. */
export function changedNotes(files: PairFiles, change: Change, disk: Disk): FileContent {
  const file = notesFileOf(files);
  return { file, content: writeCorrections(change(readNotes(file, disk))) };
}

export function changeNotes(files: PairFiles, change: Change, disk: Disk): void {
  disk.write([changedNotes(files, change, disk)]);
}

/** Stores which text is the original, and how it begins: a direction alone quotes nothing to know its pair by. */
export function directing(source: Language, original: string): Change {
  const characters = Array.from(original.trim().slice(0, 2 * OPENING));
  return (notes) => ({ ...notes, source, opening: characters.slice(0, OPENING).join('') || undefined });
}

/** Never replaces other corrections. False if the file stays where it is. */
export function moveNotes(from: string, to: string, disk: Disk): boolean {
  if (!exists(from, disk) || exists(to, disk)) return false;
  try {
    disk.rename(from, to);
    return true;
  } catch {
    return false;
  }
}
