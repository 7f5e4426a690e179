import fs from 'node:fs';
import path from 'node:path';
import { EXTENSIONS, PROSE_EXTENSIONS } from '../documents/formats';
import { LEAST_WORDS, type ReferenceTexts } from '../lexicon/refine';
import { message, type Message } from '../text/message';
import { LANGUAGES, type Language, type Sides } from '../text/types';
import { LOCAL_DISK } from './disk';
import { asInputError, InputError, withFile } from './errors';
import { filesUnder, isFolder } from './files';
import { memberOf } from './pairing';
import { decodeChunks } from './textStream';

const CHUNK = 1 << 18;

const isAmong = (extensions: readonly string[], file: string): boolean =>
  extensions.includes(path.extname(file).toLowerCase());
const isText = (file: string): boolean => isAmong([...PROSE_EXTENSIONS, '.text'], file);

/** A folder stands for its text files, less those whose names say that they are in the other language. */
function expand(paths: readonly string[], language: Language): string[] {
  const fail = (error: InputError): never => {
    throw error;
  };
  const belongs = (file: string): boolean =>
    isText(file)
      ? (memberOf(file)?.language ?? language) === language
      : !isAmong(EXTENSIONS, file) && memberOf(file)?.language === language;
  return paths.flatMap((each) =>
    isFolder(each) ? [...filesUnder(each, LOCAL_DISK, fail)].filter(belongs) : [each],
  );
}

/** Gives the number of characters that could not be read. `onRead` is told how many bytes are done. */
async function streamFile(
  file: string,
  add: (paragraph: string) => void,
  onRead: (bytes: number) => void,
): Promise<number> {
  const stream = fs.createReadStream(file, { highWaterMark: CHUNK });
  let unfinished = '';
  let unread = 0;
  for await (const text of decodeChunks(stream)) {
    unread += text.split('\ufffd').length - 1;
    const pieces = (unfinished + text).split(/[\r\n。！？]+/);
    unfinished = pieces[pieces.length - 1].length > CHUNK ? '' : (pieces.pop() ?? '');
    pieces.forEach(add);
    onRead(stream.bytesRead);
  }
  add(unfinished);
  return unread;
}

/** Streams files and folders into `texts`, and refuses a language with too little to learn from. Gives notices. */
export async function readReferenceFiles(
  texts: ReferenceTexts,
  paths: Sides<readonly string[]>,
  onProgress: (share: number) => void,
): Promise<Message[]> {
  const files = LANGUAGES.flatMap((language) =>
    expand(paths[language], language).map((file) => ({
      file,
      language,
      size: withFile(file, () => fs.statSync(file).size),
    })),
  );
  const total = files.reduce((all, { size }) => all + size, 1);
  let done = 0;
  const notices: Message[] = [];
  for (const { file, language, size } of files) {
    const unread = await streamFile(
      file,
      (paragraph) => texts.add(paragraph, language),
      (bytes) => onProgress((done + bytes) / total),
    ).catch((error: unknown) => {
      throw asInputError(file, error);
    });
    done += size;
    if (unread)
      notices.push(message('Characters of {0} that could not be read, and were skipped: {1}', file, unread));
  }
  for (const language of LANGUAGES) {
    const { size } = texts.corpora[language];
    if (size >= LEAST_WORDS) continue;
    throw new InputError(
      paths[language].join(', '),
      language === 'en'
        ? message(
            'too little English to learn from: {0} content words, where at least {1} are needed',
            size,
            LEAST_WORDS,
          )
        : message(
            'too little Chinese to learn from: {0} content words, where at least {1} are needed',
            size,
            LEAST_WORDS,
          ),
    );
  }
  return notices;
}
