// The text of a file that may be too large to hold, in whatever encoding it has.
import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { decode } from '../documents/encoding';

/** In bytes: how much of a file, from its first byte outside ASCII, tells its encoding. */
const SAMPLE = 1 << 18;
const LONGEST_CHARACTER = 4;

type Decoder = ReturnType<typeof iconv.getDecoder>;

/** UTF-16 has zero bytes. */
const isTelling = (byte: number): boolean => byte === 0 || byte > 0x7f;

/** Unless a sample is all that is left of its file, it may end inside a character, and is tried without that. */
function decoderFor(sample: Buffer, isAll: boolean): Decoder {
  for (let cut = 0; ; cut++) {
    try {
      const { encoding } = decode(sample.subarray(0, sample.length - cut));
      // Hong Kong's characters may come later in the file.
      return iconv.getDecoder(encoding === 'cp950' ? 'big5hkscs' : encoding);
    } catch (error) {
      if (isAll || cut === LONGEST_CHARACTER - 1) throw error;
    }
  }
}

/** Bytes beyond the sample that cannot be read become U+FFFD. */
export async function* decodeChunks(chunks: AsyncIterable<Buffer>): AsyncGenerator<string, void, undefined> {
  let decoder: Decoder | undefined;
  let held = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) yield decoder.write(chunk);
    else if (held.length === 0 && isAscii(chunk) && !chunk.includes(0)) yield chunk.toString('ascii');
    else {
      held = Buffer.concat([held, chunk]);
      const end = held.findIndex(isTelling) + SAMPLE;
      if (held.length < end) continue;
      decoder = decoderFor(held.subarray(0, end), false);
      yield decoder.write(held);
    }
  }
  if (!decoder) {
    decoder = decoderFor(held, true);
    yield decoder.write(held);
  }
  yield decoder.end() ?? '';
}
