import path from 'node:path';
import type { Layout } from '../text/document';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Language, type Sides } from '../text/types';
import { InputError } from './errors';
import { exists, filesUnder, readText } from './files';
import { verifyPair } from './languages';
import { sourceOf, type PairInput } from './livePair';
import { layoutOf, memberOf, pairOf, type PairFiles } from './pairing';
import type { PairResources, Project } from './project';
import type { Settings } from './settings';

export interface ReadingOptions {
  readonly layout?: Layout;
  readonly tokenized?: boolean;
  /** Overrides both the settings and the pair's own note. */
  readonly source?: Language;
  readonly allowsDraft: boolean;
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
  const empty = LANGUAGES.find((language) => texts[language].trim() === '');
  if (empty) throw new InputError(files[empty], message('it is empty'));
  const resources = project.resourcesFor(files, settings);
  if (resources.problems.length) throw resources.problems[0];
  const notes = options.source ? { ...resources.notes, source: options.source } : resources.notes;
  verifyPair(files, texts, { source: sourceOf({ notes, settings }), allowsDraft });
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

/** The pairs that a file is in: one English text may have several translations. */
export function pairsOfFile(file: string, settings: Settings): PairFiles[] {
  const member = memberOf(file, settings.pairs);
  if (!member) return [];
  // On a file system that ignores case, zh-CN and zh-cn are one file.
  const partners = new Map(
    member.partners
      .filter(exists)
      .reverse()
      .map((partner) => [partner.toLowerCase(), partner]),
  );
  return [...partners.values()].reverse().map((partner) => pairOf(file, member.language, partner));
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
  for (const file of filesUnder(folder, onError)) {
    const settings = settingsFor(path.dirname(file));
    const own = pairsOfFile(file, settings);
    for (const files of own) pairs.set(pairKey(files), files);
    if (own.length === 0 && memberOf(file, settings.pairs)) single.push(file);
  }
  return { pairs: [...pairs.values()], single };
}
