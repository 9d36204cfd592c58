// Reads a ZIP archive, as PKWARE's APPNOTE describes it. fflate goes on unpacking past the size that an entry
// declares, so it cannot stop a zip bomb. Node's zlib can.
import { gzipSync, inflateRawSync } from 'node:zlib';
import { asBuffer } from '../../source/charsets/charset';
import { ImportError } from '../reader';

const END_OF_DIRECTORY = 'PK\x05\x06';
const ZIP64_END_OF_DIRECTORY = 'PK\x06\x06';
const DIRECTORY_HEADER = 0x02014b50;
const ZIP64_EXTRA = 1;
const IN_ZIP64 = 0xffffffff;
const ENCRYPTED = 1;
const STORED = 0;

export interface ZipEntry {
  /** Once unpacked. `unpack` never gives more. */
  readonly size: number;
  unpack(): Buffer;
}

export const damaged = (why: string): ImportError =>
  new ImportError(undefined, `it is damaged: ${why}`, 'Open it in Word or LibreOffice, and save it again.');

export const encrypted = (): ImportError =>
  new ImportError(undefined, 'it is encrypted', 'Save a copy with no password.');

/** By their names in lower case, since the parts of a Word file are named without regard to case. */
export function readZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const zip = asBuffer(bytes);
  const entries = new Map<string, ZipEntry>();
  try {
    const end = zip.lastIndexOf(END_OF_DIRECTORY);
    let at = zip.readUInt32LE(end < 0 ? end : end + 16);
    if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(ZIP64_END_OF_DIRECTORY) + 48));
    while (zip.readUInt32LE(at) === DIRECTORY_HEADER) {
      if (zip.readUInt16LE(at + 8) & ENCRYPTED) throw encrypted();
      const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
      const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
      const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
      entries.set(name.toLowerCase(), entryAt(zip, at, name, zip.subarray(nameEnd, extraEnd)));
      at = extraEnd + zip.readUInt16LE(at + 32);
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged('its list of parts is missing or cut short') : error;
  }
  return entries;
}

function entryAt(zip: Buffer, header: number, name: string, extra: Buffer): ZipEntry {
  let wide = 0;
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field) => {
    const value = zip.readUInt32LE(header + field);
    return value === IN_ZIP64 ? Number(zip64Fields(extra).readBigUInt64LE(8 * wide++)) : value;
  });
  function unpack(): Buffer {
    try {
      const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
      const packed = zip.subarray(start, start + packedSize);
      const isStored = zip.readUInt16LE(header + 10) === STORED;
      const content = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
      if (content.length === size && crc32(content) === zip.readUInt32LE(header + 16)) return content;
    } catch {
      // Whatever went wrong, the remedy is the same.
    }
    throw damaged(`its part ${name} cannot be unpacked`);
  }
  return { size, unpack };
}

function zip64Fields(extra: Buffer): Buffer {
  let at = 0;
  while (extra.readUInt16LE(at) !== ZIP64_EXTRA) at += 4 + extra.readUInt16LE(at + 2);
  return extra.subarray(at + 4);
}

/** Node 18 has no function for it, but a gzip stream ends with the checksum and then the length. */
function crc32(content: Buffer): number {
  const stream = gzipSync(content, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}
