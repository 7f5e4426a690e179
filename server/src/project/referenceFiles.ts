import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import iconv from 'iconv-lite';
import { decode } from '../documents/encoding';
import { LEAST_WORDS, type ReferenceTexts } from '../lexicon/refine';
import { message, type Message } from '../text/message';
import { LANGUAGES, type Language, type Sides } from '../text/types';
import { LOCAL_DISK } from './disk';
import { asInputError, InputError, withFile } from './errors';
import { filesUnder, isFolder } from './files';
import { memberOf } from './pairing';

const CHUNK = 1 << 18;
const TEXT_FILE = /\.(?:txt|md|markdown|text)$/i;

/** A folder stands for its text files, less those whose names say that they are in the other language. */
function expand(paths: readonly string[], language: Language): string[] {
  const fail = (error: InputError): never => {
    throw error;
  };
  const belongs = (file: string): boolean =>
    (memberOf(file)?.language ?? (TEXT_FILE.test(file) ? language : undefined)) === language;
  return paths.flatMap((each) =>
    isFolder(each) ? [...filesUnder(each, LOCAL_DISK, fail)].filter(belongs) : [each],
  );
}

/** The encoding of a file, from its first chunk that is not plain ASCII, less any character that the chunk cuts. */
function encodingOf(head: Buffer): string {
  const lineEnd = head.lastIndexOf(0x0a);
  const isWide = head.includes(0) || head[0] >= 0xfe;
  const end =
    head.length < CHUNK || isWide
      ? head.length
      : lineEnd > 0
        ? lineEnd
        : head.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  const { encoding } = decode(head.subarray(0, end));
  // Hong Kong's characters may come later in the file.
  return encoding === 'cp950' ? 'big5hkscs' : encoding;
}

/** Gives the number of characters that could not be read. */
async function streamFile(
  file: string,
  add: (paragraph: string) => void,
  onBytes: (count: number) => void,
): Promise<number> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  let rest = '';
  let unread = 0;
  for await (const chunk of fs.createReadStream(file, { highWaterMark: CHUNK }) as AsyncIterable<Buffer>) {
    if (!decoder && (!isAscii(chunk) || chunk.includes(0))) decoder = iconv.getDecoder(encodingOf(chunk));
    const text = decoder?.write(chunk) ?? chunk.toString('ascii');
    unread += text.split('\ufffd').length - 1;
    const pieces = (rest + text).split(/[\r\n。！？]+/);
    rest = pieces[pieces.length - 1].length > CHUNK ? '' : (pieces.pop() ?? '');
    pieces.forEach(add);
    onBytes(chunk.length);
  }
  add(rest);
  return unread + (decoder?.end() ? 1 : 0);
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
  for (const { file, language } of files) {
    const add = (paragraph: string): void => {
      texts.add(paragraph, language);
    };
    const unread = await streamFile(file, add, (count) => {
      onProgress((done += count) / total);
    }).catch((error: unknown) => {
      throw asInputError(file, error);
    });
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
