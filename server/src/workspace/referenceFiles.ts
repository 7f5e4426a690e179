import fs from 'node:fs';
import iconv from 'iconv-lite';
import { decode } from '../formats/encoding';
import { LEAST_WORDS, type ReferenceTexts } from '../lexicon/refine';
import { message } from '../text/message';
import { LANGUAGES, type Language, type Sides } from '../text/types';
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
  return paths.flatMap((each) => (isFolder(each) ? [...filesUnder(each, fail)].filter(belongs) : [each]));
}

/** The encoding of a file, from its first chunk less any character that the chunk cuts. */
function encodingOf(head: Buffer): string {
  const lineEnd = head.lastIndexOf(0x0a);
  const isWide = head.includes(0) || head[0] >= 0xfe;
  const end =
    head.length < CHUNK || isWide
      ? head.length
      : lineEnd > 0
        ? lineEnd
        : head.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  return decode(head.subarray(0, end)).encoding;
}

async function streamFile(
  file: string,
  add: (paragraph: string) => void,
  onBytes: (count: number) => void,
): Promise<void> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  let rest = '';
  for await (const chunk of fs.createReadStream(file, { highWaterMark: CHUNK }) as AsyncIterable<Buffer>) {
    decoder ??= iconv.getDecoder(encodingOf(chunk));
    const pieces = (rest + decoder.write(chunk)).split(/[\r\n。！？]+/);
    rest = pieces[pieces.length - 1].length > CHUNK ? '' : (pieces.pop() ?? '');
    pieces.forEach(add);
    onBytes(chunk.length);
  }
  add(rest);
}

/** Streams files and folders into `texts`, and refuses a language with too little text to learn from. */
export async function readReferenceFiles(
  texts: ReferenceTexts,
  paths: Sides<readonly string[]>,
  onProgress: (share: number) => void,
): Promise<void> {
  const files = LANGUAGES.flatMap((language) =>
    expand(paths[language], language).map((file) => ({
      file,
      language,
      size: withFile(file, () => fs.statSync(file).size),
    })),
  );
  const total = files.reduce((all, { size }) => all + size, 1);
  let done = 0;
  for (const { file, language } of files) {
    const add = (paragraph: string): void => {
      texts.add(paragraph, language);
    };
    await streamFile(file, add, (count) => {
      onProgress((done += count) / total);
    }).catch((error: unknown) => {
      throw asInputError(file, error);
    });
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
}
