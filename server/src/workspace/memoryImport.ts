import { readTmx } from '../formats/tmx';
import { message, type Message } from '../text/message';
import { bySide, LANGUAGES } from '../text/types';
import { InputError } from './errors';
import { exists, readFile, writeFile } from './files';
import type { PairFiles } from './pairing';
import { changeNotes } from './project';

/** Writes `STEM.en` and `STEM.zh`, a unit a line. */
export function importTmx(
  file: string,
  stem: string,
  overwrite: boolean,
): { files: PairFiles; notices: Message[] } {
  const { units, skipped, codes, source } = readFile(file, readTmx);
  const files = bySide((language) => `${stem}.${language}`);
  const taken = LANGUAGES.find((language) => exists(files[language]));
  if (taken && !overwrite)
    throw new InputError(files[taken], message('the file already exists; --force replaces it'));
  for (const language of LANGUAGES)
    writeFile(files[language], units.map((unit) => unit[language] + '\n').join(''));
  if (source === 'zh') changeNotes(files, (notes) => ({ ...notes, source }));
  const notices = [
    message('Units imported: {0}', units.length),
    ...(skipped ? [message('Units without both English and Chinese were skipped: {0}', skipped)] : []),
    ...(codes ? [message('Formatting codes were left out: {0}', codes)] : []),
  ];
  return { files, notices };
}
