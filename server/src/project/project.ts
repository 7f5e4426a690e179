// The user's own resources: glossary, thesaurus, reference lexicon, and the notes beside each pair.
import path from 'node:path';
import { NO_CORRECTIONS } from '../analysis/corrections';
import type { PairNotes } from '../analysis/input';
import { readCorrections, writeCorrections } from '../exchange/correctionsFile';
import { addToTbx, readTbx } from '../exchange/tbx';
import { addToTermTable, readTermTable } from '../exchange/termTable';
import { readCilin, readScoredPairs } from '../exchange/wordLists';
import { Glossary, NO_GLOSSARY } from '../lexicon/glossary';
import { FieldLexicon } from '../lexicon/refine';
import type { Thesaurus } from '../lexicon/thesaurus';
import type { Language, Sides } from '../text/types';
import { asInputError, withFile, type InputError } from './errors';
import { exists, FileCache, readFile, writeFile } from './files';
import { notesFileOf, type PairFiles } from './pairing';
import type { Settings } from './settings';
import { openingOf, StrayNotes } from './strayNotes';
import { writeWhole, type FileContent } from './wholeWrite';

export interface PairResources {
  readonly glossary: Glossary;
  readonly notes: PairNotes;
  readonly thesaurus?: Thesaurus;
  readonly field?: FieldLexicon;
  /** Files that could not be read. The pair is analysed without them. */
  readonly problems: readonly InputError[];
}

const isTbx = (file: string): boolean => /\.(?:tbx|xml)$/i.test(file);

const readNotes = (file: string): PairNotes =>
  exists(file) ? readFile(file, readCorrections) : NO_CORRECTIONS;

export class Project {
  readonly glossaries = new FileCache(
    (file) => new Glossary(readFile(file, isTbx(file) ? readTbx : readTermTable)),
  );
  readonly strays = new StrayNotes();
  private readonly thesauri = new FileCache((file) => readFile(file, readCilin));
  private readonly fields = new FileCache((file) => new FieldLexicon(readFile(file, readScoredPairs)));
  private readonly notes = new FileCache(readNotes);

  /** The same objects come back for as long as their files are unchanged. */
  resourcesFor(notesFile: string, settings: Settings): PairResources {
    const problems: InputError[] = [];
    const attempt = <Content>(cache: FileCache<Content>, file: string | undefined): Content | undefined => {
      try {
        return file === undefined ? undefined : cache.get(file);
      } catch (error) {
        problems.push(asInputError(file ?? '', error));
        return undefined;
      }
    };
    return {
      glossary: attempt(this.glossaries, settings.glossary) ?? NO_GLOSSARY,
      notes: attempt(this.notes, notesFile) ?? NO_CORRECTIONS,
      thesaurus: attempt(this.thesauri, settings.thesaurus),
      field: attempt(this.fields, settings.referenceLexicon),
      problems,
    };
  }
}

/** Reads the file afresh, so that a damaged one, or another window's change, is never overwritten. */
export function changedNotes(files: PairFiles, change: (notes: PairNotes) => PairNotes): FileContent {
  const file = notesFileOf(files);
  return { file, content: writeCorrections(change(readNotes(file))) };
}

/** The change that stores which of a pair's texts is the original. */
export function directing(source: Language, original: string): (notes: PairNotes) => PairNotes {
  return (notes) => ({ ...notes, source, opening: openingOf(original) });
}

export function changeNotes(files: PairFiles, change: (notes: PairNotes) => PairNotes): void {
  writeWhole([changedNotes(files, change)]);
}

export function addToGlossary(file: string, pair: Sides<string>): void {
  const before = exists(file) ? readFile(file, (bytes) => bytes) : Buffer.alloc(0);
  const delimiter = path.extname(file).toLowerCase() === '.csv' ? ',' : '\t';
  writeFile(
    file,
    withFile(file, () => (isTbx(file) ? addToTbx(before, pair) : addToTermTable(before, pair, delimiter))),
  );
}
