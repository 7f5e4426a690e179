import path from 'node:path';
import { sourceOf, type PairInput } from '../analysis/input';
import type { Layout } from '../documents/document';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Language, type Sides } from '../text/types';
import { InputError } from './errors';
import { filesUnder, readText } from './files';
import { isEnglishDraft, verifyPair } from './languages';
import { LocalDisk } from './localDisk';
import { layoutOf, pairOf, type PairFiles } from './pairing';
import { findPartners, type Found } from './partners';
import type { PairResources, Project } from './project';
import type { Settings } from './settings';

export interface ReadingOptions {
  readonly layout?: Layout;
  readonly tokenized?: boolean;
  /** Overrides both the settings and the pair's own note. */
  readonly source?: Language;
  readonly allowsDraft: boolean;
  /** The translation may be empty. */
  readonly allowsEmpty?: boolean;
  readonly read?: (file: string) => string;
}

function withoutTrailingBlanks(texts: Sides<string>, files: PairFiles): Sides<string> {
  const lines = bySide((language) =>
    texts[language].replace(/(?:\r\n?|\n)$/, '').split(/\r\n?|[\n\u2028\u2029]/),
  );
  const filled = bySide((language) => lines[language].findLastIndex((line) => line.trim() !== '') + 1);
  const count = Math.max(filled.en, filled.zh);
  if (Math.min(lines.en.length, lines.zh.length) < count)
    throw new InputError(
      files.zh,
      message(
        'it has {0} lines and its partner has {1}, so they cannot be paired line by line',
        filled.zh,
        filled.en,
      ),
    );
  return bySide((language) => {
    const breaks = [...texts[language].matchAll(/\r\n?|[\n\u2028\u2029]/g)];
    return texts[language].slice(0, (breaks.at(count - 1)?.index ?? texts[language].length) + 1);
  });
}

/** Reads and verifies a pair, with the resources that go with it. Any fault in any of them is thrown. */
export function readPair(
  files: PairFiles,
  settings: Settings,
  project: Project,
  options: ReadingOptions,
): PairInput & PairResources {
  const { layout, tokenized, allowsDraft, read = readText } = options;
  const texts = bySide((language) => read(files[language]));
  const resources = project.resourcesFor(project.strays.locate(files, texts), settings);
  if (resources.problems.length) throw resources.problems[0];
  const source =
    options.source ?? resources.notes.source ?? (isEnglishDraft(files, texts) ? 'zh' : undefined);
  const notes = source === resources.notes.source ? resources.notes : { ...resources.notes, source };
  const original = sourceOf({ notes, settings });
  const empty = (options.allowsEmpty ? [original] : LANGUAGES).find(
    (language) => texts[language].trim() === '',
  );
  if (empty) throw new InputError(files[empty], message('it is empty'));
  verifyPair(files, texts, { source: original, allowsDraft });
  const layouts = bySide((language) => layout ?? layoutOf(files[language]));
  return {
    ...resources,
    notes,
    settings,
    layouts,
    tokenized,
    texts: layout === 'paired' ? withoutTrailingBlanks(texts, files) : texts,
  };
}

const sharedDisk = new LocalDisk();

/** A file's partners as the disk is now. */
export function partnersOf(file: string, settings: Settings): Found | undefined {
  sharedDisk.lookAgain();
  return findPartners(file, settings.pairs, sharedDisk);
}

function pairsWith(file: string, found: Found | undefined): PairFiles[] {
  return found?.isAlone === false
    ? found.partners.map((partner) => pairOf(file, found.language, partner))
    : [];
}

/** The pairs that a file is in, or would be in if it existed: one English text may have several translations. */
export function pairsOfFile(file: string, settings: Settings): PairFiles[] {
  return pairsWith(file, partnersOf(file, settings));
}

export function pairKey(files: PairFiles): string {
  return `${files.en}\n${files.zh}`;
}

/** Every pair with a file under a folder, and the files that should have a partner but have none. */
export function pairsUnder(
  folder: string,
  settingsFor: (folder: string) => Settings,
  onError: (error: InputError) => void,
): { pairs: PairFiles[]; single: string[] } {
  const pairs = new Map<string, PairFiles>();
  const single: string[] = [];
  const disk = new LocalDisk();
  for (const file of filesUnder(folder, onError)) {
    const found = findPartners(file, settingsFor(path.dirname(file)).pairs, disk);
    for (const files of pairsWith(file, found)) pairs.set(pairKey(files), files);
    if (found?.isAlone) single.push(file);
  }
  return { pairs: [...pairs.values()], single };
}
