// Edits a file's bytes in place. Big5 and GBK have two codes for some characters, so encoding all of it anew could change them.
import iconv from 'iconv-lite';
import { message } from '../../text/message';
import { ENCODINGS, type Decoded } from '../encoding';
import { FormatError } from '../formatError';
import { inOrder, replaced, type Replacement } from '../replacements';

export function spliceBytes(bytes: Buffer, decoded: Decoded, edits: readonly Replacement[]): Buffer {
  const { text, encoding, hasMark } = decoded;
  const encode = (piece: string): Buffer => iconv.encode(piece, encoding);
  const parts: Buffer[] = [];
  let [offset, byte, copied] = [0, hasMark ? encode('\ufeff').length : 0, 0];
  const byteAt = (next: number): number => (byte += encode(text.slice(offset, (offset = next))).length);
  for (const edit of inOrder(edits)) {
    parts.push(bytes.subarray(copied, byteAt(edit.start)), encode(edit.text));
    copied = byteAt(edit.end);
  }
  const result = Buffer.concat([...parts, bytes.subarray(copied)]);
  if (iconv.decode(result, encoding) !== replaced(text, edits))
    throw new FormatError(
      message('its encoding, {0}, cannot hold the new text; save it as UTF-8', ENCODINGS[encoding]),
    );
  return result;
}
