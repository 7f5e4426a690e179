// Numbered strings, searched where they lie in a file's bytes. Decoding them would take longer, and as much memory again.
import { partitionPoint } from '../text/spans';

const [LINE_FEEDS, LOW_BITS] = [0x0a0a0a0a, 0x7f7f7f7f];
const FNV = { start: 0x811c9dc5 | 0, prime: 0x01000193 };
/** How many arguments one call is given. */
const CHUNK = 4096;

/** Strings as UTF-8, each followed by a line feed. */
export function encodeStrings(strings: Iterable<string>): Uint8Array {
  return new TextEncoder().encode(Array.from(strings, (string) => string + '\n').join(''));
}

/** The string that is being searched for, as UTF-8. */
let sought = new Uint8Array(256);

/** Gives the number of bytes. For a word, calling a `TextEncoder` costs more than the search. */
function seek(string: string): number {
  if (sought.length < 3 * string.length) sought = new Uint8Array(3 * string.length);
  const bytes = sought;
  let length = 0;
  for (let at = 0; at < string.length; at++) {
    let code = string.charCodeAt(at);
    if (code < 0x80) {
      bytes[length++] = code;
      continue;
    }
    if (code >= 0xd800 && (code = string.codePointAt(at) ?? code) > 0xffff) at++;
    const trailing = code < 0x800 ? 1 : code <= 0xffff ? 2 : 3;
    bytes[length++] = (0xff80 >> trailing) | (code >> (6 * trailing));
    for (let shift = 6 * trailing - 6; shift >= 0; shift -= 6)
      bytes[length++] = 0x80 | ((code >> shift) & 63);
  }
  return length;
}

function decode(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end;) {
    const codes: number[] = [];
    while (at < end && codes.length < CHUNK) {
      const lead = bytes[at++];
      const trailing = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
      let code = trailing ? lead & (63 >> trailing) : lead;
      for (let byte = 0; byte < trailing; byte++) code = (code << 6) | (bytes[at++] & 63);
      if (code > 0xffff) codes.push(0xd7c0 + (code >> 10), 0xdc00 | (code & 0x3ff));
      else codes.push(code);
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = FNV.start;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], FNV.prime);
  return hash ^ (hash >>> 15);
}

const lastFour = (bytes: Uint8Array, at: number): number =>
  bytes.subarray(at).reduce((four, byte, place) => four | (byte << (8 * place)), 0);

/** It reads four bytes at a time, since the tables have 30 MB. */
function startsIn(bytes: Uint8Array): Uint32Array {
  const fours = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let starts = new Uint32Array(1024 + (bytes.length >> 3));
  let count = 1;
  for (let at = 0; at < bytes.length; at += 4) {
    let four = at + 4 <= bytes.length ? fours.getInt32(at, true) : lastFour(bytes, at);
    // Now a line feed is a zero byte; and then, the only kind of byte with its high bit set.
    four ^= LINE_FEEDS;
    four = ~(((four & LOW_BITS) + LOW_BITS) | four | LOW_BITS);
    if (count + 4 > starts.length) {
      const full = starts;
      (starts = new Uint32Array(2 * count)).set(full);
    }
    for (; four !== 0; four &= four - 1) starts[count++] = at + 4 - (Math.clz32(four & -four) >> 3);
  }
  return starts.slice(0, count);
}

/** A slot holds a string's number plus one, under the rest of its hash: most searches fail, and then read no string. */
function slotsFor(bytes: Uint8Array, starts: Uint32Array): Int32Array {
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(1.3 * starts.length)));
  const mask = slots.length - 1;
  for (let id = 0; id + 1 < starts.length; id++) {
    const hash = hashOf(bytes, starts[id], starts[id + 1] - 1);
    let slot = hash & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (hash & ~mask) | (id + 1);
  }
  return slots;
}

export class StringTable {
  private readonly starts: Uint32Array;
  private slots: Int32Array | undefined;

  constructor(private readonly bytes: Uint8Array) {
    this.starts = startsIn(bytes);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  at(id: number): string {
    return decode(this.bytes, this.starts[id], this.starts[id + 1] - 1);
  }

  /** The string's number, or -1. */
  find(string: string): number {
    const { starts } = this;
    const slots = (this.slots ??= slotsFor(this.bytes, starts));
    const mask = slots.length - 1;
    const length = seek(string);
    const hash = hashOf(sought, 0, length);
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slots[slot] ^ hash) & ~mask) !== 0) continue;
      const id = (slots[slot] & mask) - 1;
      if (starts[id + 1] - starts[id] - 1 === length && this.compare(id, length) === 0) return id;
    }
    return -1;
  }

  /** Whether any string starts so. The table must be sorted. */
  hasPrefix(prefix: string): boolean {
    const length = seek(prefix);
    const first = partitionPoint(this.size, (id) => this.compare(id, length) < 0);
    return first < this.size && this.compare(first, length) === 0;
  }

  /** With the first `length` bytes that are sought. The line feed after a string sorts before any letter. */
  private compare(id: number, length: number): number {
    const { bytes } = this;
    const start = this.starts[id];
    for (let at = 0; at < length; at++)
      if (bytes[start + at] !== sought[at]) return bytes[start + at] - sought[at];
    return 0;
  }
}
