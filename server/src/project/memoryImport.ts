import { readTmx, type Memory } from '../exchange/tmx';
import { message, type Message } from '../text/message';
import type { Script } from '../text/script';
import { bySide, LANGUAGES } from '../text/types';
import { LOCAL_DISK } from './disk';
import { InputError } from './errors';
import { exists, readFile } from './files';
import { changedNotes, directing } from './notesFile';
import { notesFileOf, type PairFiles } from './pairing';
import { writeWhole } from './wholeWrite';

function noticesOf({ units, skipped, codes, reversed, script, inOtherScript }: Memory): Message[] {
  const damaged = units.filter(({ en, zh }) => (en + zh).includes('\ufffd')).length;
  const otherScript =
    script === 'simplified'
      ? message(
          'Only Simplified Chinese was imported. Units in Traditional, which “duizhao import --script traditional” takes: {0}',
          inOtherScript,
        )
      : message(
          'Only Traditional Chinese was imported. Units in Simplified, which “duizhao import --script simplified” takes: {0}',
          inOtherScript,
        );
  const counts = [
    message('Units imported: {0}', units.length),
    message('Units without both English and Chinese were skipped: {0}', skipped),
    otherScript,
    message('Units that were translated in the other direction from the rest: {0}', reversed),
    message('Units with U+FFFD, the sign of a character lost in a wrong encoding: {0}', damaged),
    message('Formatting codes were left out: {0}', codes),
  ];
  return counts.filter(({ args: [count] }) => count !== 0);
}

/** Writes `STEM.en` and `STEM.zh`, a unit a line: both, or neither. */
export function importTmx(
  file: string,
  stem: string,
  overwrite: boolean,
  script?: Script,
): { files: PairFiles; notices: Message[] } {
  const memory = readFile(file, (bytes) => readTmx(bytes, script));
  const { units, source } = memory;
  const files = bySide((language) => `${stem}.${language}`);
  const taken = LANGUAGES.find((language) => exists(files[language]));
  if (taken && !overwrite)
    throw new InputError(files[taken], message('the file already exists; --force replaces it'));
  const texts = LANGUAGES.map((language) => ({
    file: files[language],
    content: units.map((unit) => unit[language] + '\n').join(''),
  }));
  // Notes left by the pair that is replaced may give the other direction.
  const needsNotes = source === 'zh' || exists(notesFileOf(files));
  const direction = directing(source, texts[LANGUAGES.indexOf(source)].content);
  writeWhole(needsNotes ? [...texts, changedNotes(files, direction, LOCAL_DISK)] : texts);
  return { files, notices: noticesOf(memory) };
}
