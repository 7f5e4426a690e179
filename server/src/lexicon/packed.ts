// The container of the compiled dictionary and the trained models: a line of JSON that names the arrays,
// then the arrays themselves, aligned so that they are used where they lie.
const ARRAY_TYPES = { Uint8Array, Int8Array, Uint16Array, Uint32Array, Float32Array };

type ArrayName = keyof typeof ARRAY_TYPES;
export type PackedArray = Uint8Array | Int8Array | Uint16Array | Uint32Array | Float32Array;

const ALIGNMENT = 4;
const NEWLINE = 10;

const aligned = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

/** Packs plain data whose leaves may be typed arrays. */
export function pack(data: unknown): Uint8Array {
  const arrays: [PackedArray, number][] = [];
  let size = 0;
  const header = new TextEncoder().encode(
    JSON.stringify(data, (_key, value: unknown) => {
      if (!ArrayBuffer.isView(value)) return value;
      const array = value as PackedArray;
      const reference = { $array: array[Symbol.toStringTag], at: size, length: array.length };
      arrays.push([array, size]);
      size += aligned(array.byteLength);
      return reference;
    }) + '\n',
  );
  const body = aligned(header.length);
  const bytes = new Uint8Array(body + size);
  bytes.set(header);
  for (const [array, at] of arrays)
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), body + at);
  return bytes;
}

export function unpack(packed: Uint8Array): unknown {
  const bytes = packed.byteOffset % ALIGNMENT === 0 ? packed : new Uint8Array(packed);
  const headerLength = bytes.indexOf(NEWLINE) + 1;
  const body = aligned(headerLength);
  return JSON.parse(new TextDecoder().decode(bytes.subarray(0, headerLength)), (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || !('$array' in value)) return value;
    const { $array, at, length } = value as { $array: ArrayName; at: number; length: number };
    const type = ARRAY_TYPES[$array];
    if (body + at + length * type.BYTES_PER_ELEMENT > bytes.length) throw new RangeError('it is cut short');
    return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset + body + at, length);
  });
}
