// The one place where bytes become text.
import iconv from 'iconv-lite';
import { fold } from '../text/fold';
import { message } from '../text/message';
import { refuseForeignKind } from './foreignKinds';
import { FormatError } from './formatError';

/** By the names that VS Code's "Reopen with Encoding" shows. */
export const ENCODINGS = {
  utf8: 'UTF-8',
  utf16le: 'UTF-16 LE',
  utf16be: 'UTF-16 BE',
  gb18030: 'GB 18030',
  cp950: 'Big5',
  big5hkscs: 'Big5-HKSCS',
  windows1252: 'Windows 1252',
} as const;

export type Encoding = keyof typeof ENCODINGS;

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasMark: boolean;
}

const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
  ['gb18030', [0x84, 0x31, 0x95, 0x33]],
];

/** About half of any Chinese text is written with these; text decoded wrongly has few. */
const EVERYDAY = new Set(
  '的一是了不在有人我他这中大来上个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可她里后小么心多天而能好都然没日于起还发成事只' +
    '作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长知民样现分将外但身些与高意进把法此实回二理美点月明其种声全工己话儿者向情部' +
    '正名定女问力机给等几很业最间新什打便位因重被走电四第门相次东海口使教西再平真听世气信北少关并内加化由却代军产入先山五太水万市眼体别处总才' +
    '场师书比住员九笑性通目华报立马命张活难神数件安表原车白应路期叫死常提感金何更反合放做系计或司利受光王果亲界及今京务制解各任至清物台象记边' +
    '共风战接它许特觉望直服请吗呢吧雨雪茶饭吃喝买卖钱元店谢早晚语词译存字国',
);

const SAMPLE = 1 << 16;
/** A reading must be this plausible, and this far ahead of any other. */
const LEAST_PLAUSIBILITY = 0.3;
const LEAST_LEAD = 0.1;

function isControl(code: number): boolean {
  return code < 9 || (code > 13 && code < 26) || (code > 27 && code < 32);
}

/** From below 0 to 1: how much like English or Chinese the characters outside ASCII are. */
function plausibility(text: string): number {
  let [total, count] = [0, 0];
  for (const [run] of text.matchAll(/[^\t-\r -~]+/g))
    for (const character of run) {
      count++;
      if (EVERYDAY.has(fold(character)) || /[，。、；：！？《》「」『』（）\u3000“”‘’—–…]/.test(character))
        total += 1;
      else if (/[\u4e00-\u9fff]/.test(character)) total += run.length > 1 ? 0.35 : 0.1;
      // Rare characters, which names in Hong Kong have.
      else if (/\p{Script=Han}/u.test(character)) total -= 0.5;
      else if (/[\u00a0-\u00ff€•™œŠšŽž]/.test(character))
        total += run.length > 2 ? 0 : /[À-ÿ£€°©®\u00a0]/.test(character) ? 0.8 : 0.4;
      else if (!/[\uff01-\uff5e\u2010-\u2030\u3001-\u303f]/.test(character)) total -= 2;
    }
  return count ? total / count : 1;
}

/** Counted from 1. */
export const lineAt = (text: string, at: number): number => text.slice(0, at).split(/\r\n?|\n/).length;

function checked(decoded: Decoded): Decoded {
  const sample = decoded.text.slice(0, SAMPLE);
  let controls = 0;
  for (let at = 0; at < sample.length; at++) controls += Number(isControl(sample.charCodeAt(at)));
  if (controls > 2 + sample.length / 50) throw new FormatError(message('it is a binary file, not text'));
  const at = sample.indexOf('\0');
  if (at >= 0)
    throw new FormatError(
      message('line {0} has a NUL character, which text cannot hold; remove it', lineAt(sample, at)),
    );
  return decoded;
}

/** UTF-16 has a zero byte in every line end and Latin letter; a database's export leaves only the odd one. */
function mayBeUtf16(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE);
  return sample.filter((byte) => byte === 0).length > sample.length / 50;
}

/** Hong Kong's Big5 extends plain Big5, and a file is said to be in it only if it uses the extension. */
function narrowest(encoding: Encoding, bytes: Buffer): Encoding {
  return encoding === 'big5hkscs' && !iconv.decode(bytes, 'cp950').includes('\ufffd') ? 'cp950' : encoding;
}

/** The line of the first bytes that could not be read, if any. A U+FFFD that the file itself spells out is not one. */
function damagedLine(bytes: Buffer, { text, encoding, hasMark }: Decoded): number | undefined {
  const at = text.indexOf('\ufffd');
  if (at < 0 || iconv.encode(text, encoding, { addBOM: hasMark }).equals(bytes)) return undefined;
  return lineAt(text, at);
}

function guess(bytes: Buffer): Encoding {
  const start =
    Math.max(
      0,
      bytes.findIndex((byte) => byte > 127),
    ) & ~1;
  const hasNull = bytes.subarray(0, SAMPLE).includes(0);
  const candidates: Encoding[] = hasNull
    ? ['utf16le', 'utf16be']
    : ['gb18030', 'big5hkscs', 'windows1252', 'utf16le', 'utf16be'];
  const [first, second] = candidates
    .map((encoding) => {
      const text = iconv.decode(bytes.subarray(hasNull ? 0 : start, start + SAMPLE), encoding);
      // The sample may end in the middle of a character.
      return { encoding, score: plausibility(bytes.length > start + SAMPLE ? text.slice(0, -2) : text) };
    })
    .sort((a, b) => b.score - a.score);
  if (first.score < LEAST_PLAUSIBILITY)
    throw new FormatError(
      hasNull
        ? message('it is a binary file, not text')
        : message('it is binary, or text in an unknown encoding; save it as UTF-8'),
    );
  if (first.score - second.score < LEAST_LEAD)
    throw new FormatError(
      message(
        'its encoding could be {0} or {1}; save it as UTF-8',
        ENCODINGS[narrowest(first.encoding, bytes)],
        ENCODINGS[narrowest(second.encoding, bytes)],
      ),
    );
  return first.encoding;
}

/** Text in another encoding seldom happens to be valid UTF-8 three times in four. */
function isMostlySound(utf8: string): boolean {
  return (utf8.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) > 3 * (utf8.split('\ufffd').length - 1);
}

const DECLARED: readonly (readonly [RegExp, Encoding])[] = [
  [/^gb/i, 'gb18030'],
  [/^(?:big-?5|cp950)/i, 'big5hkscs'],
  [/^(?:windows-1252|iso-8859-1)$/i, 'windows1252'],
];

/** The encoding that reads what a file declares, if that is a legacy one. */
export function encodingNamed(name: string): Encoding | undefined {
  return DECLARED.find(([pattern]) => pattern.test(name))?.[1];
}

/** Reads a byte-order mark, else UTF-8, else the encoding that is `declared` or that gives plausible text. */
export function decode(bytes: Buffer, declared?: Encoding): Decoded {
  refuseForeignKind(bytes);
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const read = (encoding: Encoding): Decoded => ({
    text: iconv.decode(bytes, encoding),
    encoding,
    hasMark: marked !== undefined,
  });
  const strictly = (encoding: Encoding): Decoded => {
    const decoded = checked(read(encoding));
    const line = damagedLine(bytes, decoded);
    if (line === undefined) return decoded;
    throw new FormatError(
      message('line {0} is not valid {1}, although the rest is', line, ENCODINGS[encoding]),
    );
  };
  if (marked) return strictly(marked);
  const utf8 = read('utf8');
  if (damagedLine(bytes, utf8) === undefined) {
    if (!mayBeUtf16(bytes)) return checked(utf8);
  } else if (isMostlySound(utf8.text)) return strictly('utf8');
  return strictly(narrowest(declared ?? guess(bytes), bytes));
}

/** `encoding` may be any that a file declares. One that is not known is taken to hold everything. */
export function canHold(text: string, encoding: string): boolean {
  if (!iconv.encodingExists(encoding)) return true;
  // The library takes this name for GBK, which adds the lower bytes.
  if (
    /^gb2312$/i.test(encoding) &&
    iconv.encode(text.replace(/[\0-\x7f]/g, ''), encoding).some((byte) => byte < 0xa1)
  )
    return false;
  return iconv.decode(iconv.encode(text, encoding), encoding, { stripBOM: false }) === text;
}

/** The bytes of `text` in a file's own encoding. Fails rather than lose a character. */
export function encodeLike(text: string, { encoding, hasMark }: Omit<Decoded, 'text'>): Buffer {
  if (!canHold(text, encoding))
    throw new FormatError(
      message('its encoding, {0}, cannot hold the new text; save it as UTF-8', ENCODINGS[encoding]),
    );
  return iconv.encode(text, encoding, { addBOM: hasMark });
}

/** Whether `shown` is what the bytes give under some other encoding than their own. */
export function isMisdecoded(shown: string, bytes: Buffer, right: Decoded): boolean {
  // Editors differ in line ends, and in how they mark bytes that they cannot read.
  const essence = (text: string): string => text.replace(/[\s\0\ufffd\u0080-\u009f]/g, '');
  if (shown === right.text || essence(shown) === essence(right.text)) return false;
  const others = [...Object.keys(ENCODINGS), 'gbk', 'latin1'].filter(
    (encoding) => encoding !== right.encoding,
  );
  return others.some((encoding) => essence(iconv.decode(bytes, encoding)) === essence(shown));
}
