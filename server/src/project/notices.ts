// What the user should know of a pair's files, although the work goes on.
import { NO_GLOSSARY, type Glossary } from '../lexicon/glossary';
import { message } from '../text/message';
import { LANGUAGES, type Language, type Sides } from '../text/types';
import type { Disk } from './disk';
import { InputNotice } from './errors';
import { exists } from './files';
import type { FileText } from './fileText';
import { notesFileOf, type PairFiles } from './pairing';
import type { PathRules } from './pathRules';
import type { Stray } from './strayNotes';

/** `glossary` is what was read from `file`: `NO_GLOSSARY` if that failed. */
export function glossaryNotices(file: string | undefined, glossary: Glossary, disk: Disk): InputNotice[] {
  if (file === undefined || glossary.entries.length > 0) return [];
  if (glossary !== NO_GLOSSARY)
    return [new InputNotice(file, message('this glossary has no terms yet, so none are checked'))];
  if (exists(file, disk)) return [];
  const reason = message(
    'there is no glossary at {0}, so no terms are checked. “Add to Glossary” creates it; the setting duizhao.glossary names it.',
    file,
  );
  return [new InputNotice(file, reason)];
}

export function damageNotices(sides: Sides<FileText>): InputNotice[] {
  return LANGUAGES.flatMap((language) => {
    const { file, damagedLine: line } = sides[language];
    if (line === undefined) return [];
    const reason = message('line {0} has U+FFFD, the sign of a character lost in a wrong encoding', line);
    return [new InputNotice(file, reason)];
  });
}

/** Strays that would turn this pair round, if they were its own. */
export function strayNotices(
  files: PairFiles,
  strays: readonly Stray[],
  source: Language,
  rules: PathRules,
): InputNotice[] {
  const reason = message(
    'it gives the other direction of translation, for a file that is gone. If this pair was renamed, rename it to {0}; if not, delete it.',
    rules.path.basename(notesFileOf(files)),
  );
  return strays
    .filter(({ notes }) => notes.source !== source)
    .map(({ file }) => new InputNotice(file, reason));
}
