/**
 * Part of a help file, one character a byte. Text stays as it is until its record or file is encoded. Joining
 * short strings is several times faster than filling buffers in a run too short for the JIT.
 */
export type Bytes = string;

/** Stands for a missing page, position or offset. */
export const NONE = -1;

const { fromCharCode } = String;

// Numbers are little-endian, and may be signed or unsigned.
export const byte = (value: number): Bytes => fromCharCode(value & 0xff);
export const short = (value: number): Bytes => fromCharCode(value & 0xff, (value >> 8) & 0xff);
export const long = (value: number): Bytes =>
  fromCharCode(value & 0xff, (value >> 8) & 0xff, (value >> 16) & 0xff, value >>> 24);

/** In one piece, for what every record starts with. */
// prettier-ignore
export const fourLongs = (a: number, b: number, c: number, d: number): Bytes =>
  fromCharCode(
    a & 0xff, (a >> 8) & 0xff, (a >> 16) & 0xff, a >>> 24,
    b & 0xff, (b >> 8) & 0xff, (b >> 16) & 0xff, b >>> 24,
    c & 0xff, (c >> 8) & 0xff, (c >> 16) & 0xff, c >>> 24,
    d & 0xff, (d >> 8) & 0xff, (d >> 16) & 0xff, d >>> 24,
  );

export const stringz = (text: string): Bytes => `${text}\0`;
export const padded = (bytes: Bytes, size: number): Bytes => bytes.padEnd(size, '\0');

// A compressed number has its lowest bit set when it takes the wider form.
export function compressedUnsignedShort(value: number): Bytes {
  return value < 0x80 ? byte(value * 2) : short(value * 2 + 1);
}

export function compressedShort(value: number): Bytes {
  return value >= -0x40 && value < 0x40 ? byte((value + 0x40) * 2) : short((value + 0x4000) * 2 + 1);
}

export function compressedLong(value: number): Bytes {
  return value < 0x4000 ? short((value + 0x4000) * 2) : long((value + 0x4000000) * 2 + 1);
}
