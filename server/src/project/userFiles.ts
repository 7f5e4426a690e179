// The user's own resources: glossary, thesaurus, reference lexicon, and the notes beside each pair.
import { NO_CORRECTIONS } from '../analysis/corrections';
import type { PairNotes } from '../analysis/input';
import { readCilin, readScoredPairs } from '../exchange/wordLists';
import { NO_GLOSSARY, type Glossary } from '../lexicon/glossary';
import { FieldLexicon } from '../lexicon/refine';
import type { Thesaurus } from '../lexicon/thesaurus';
import { bySide, type Language } from '../text/types';
import type { Disk } from './disk';
import { asInputError, type InputError } from './errors';
import { FileCache, readFile } from './files';
import { readGlossary } from './glossaryFile';
import { readNotes } from './notesFile';
import type { Settings } from './settings';

/** A pair's notes as they are stored, or with another direction. */
type NotesFrom = (source?: Language) => PairNotes;

export interface PairResources {
  readonly glossary: Glossary;
  readonly notesFrom: NotesFrom;
  readonly thesaurus?: Thesaurus;
  readonly field?: FieldLexicon;
  /** Files that could not be read, and are left out. */
  readonly failures: readonly InputError[];
}

function inEitherDirection(stored: PairNotes): NotesFrom {
  const directed = bySide((source) => (source === stored.source ? stored : { ...stored, source }));
  return (source) => (source ? directed[source] : stored);
}

const NO_NOTES = inEitherDirection(NO_CORRECTIONS);

export class UserFiles {
  private readonly glossaries: FileCache<Glossary>;
  private readonly thesauri: FileCache<Thesaurus>;
  private readonly fields: FileCache<FieldLexicon>;
  private readonly notes: FileCache<NotesFrom>;

  constructor(disk: Disk) {
    this.glossaries = new FileCache(disk, (file) => readGlossary(file, disk));
    this.thesauri = new FileCache(disk, (file) => readFile(file, readCilin, disk));
    this.fields = new FileCache(disk, (file) => new FieldLexicon(readFile(file, readScoredPairs, disk)));
    this.notes = new FileCache(disk, (file) => inEitherDirection(readNotes(file, disk)));
  }

  /** The same objects come back for as long as their files are unchanged, so that nothing is analysed again. */
  of(notesFile: string, settings: Settings): PairResources {
    const failures: InputError[] = [];
    const attempt = <Content>(cache: FileCache<Content>, file: string | undefined): Content | undefined => {
      if (file === undefined) return undefined;
      try {
        return cache.get(file);
      } catch (error) {
        failures.push(asInputError(file, error));
        return undefined;
      }
    };
    return {
      glossary: attempt(this.glossaries, settings.glossary) ?? NO_GLOSSARY,
      notesFrom: attempt(this.notes, notesFile) ?? NO_NOTES,
      thesaurus: attempt(this.thesauri, settings.thesaurus),
      field: attempt(this.fields, settings.referenceLexicon),
      failures,
    };
  }
}
