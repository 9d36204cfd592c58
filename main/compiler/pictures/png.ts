import type * as Zlib from 'node:zlib';
import { readExif } from './exif';
import { type PictureHeader, resolutionOf, uprightHeader } from './header';

export interface Png {
  readonly header: PictureHeader;
  /** The file without whatever follows its last chunk. */
  readonly bytes: Buffer;
  /** Whether the pixels inflate to the length that the header promises. This reads the whole file. */
  hasWholePixels(): boolean;
}

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** A length and a type stand before a chunk's data, and a checksum after it. */
const CHUNK = { type: 4, data: 8, checksumSize: 4 };
const IHDR = { width: 0, height: 4, bitDepth: 8, colourType: 9, interlace: 12, size: 13 };
const PHYS = { x: 0, y: 4, unit: 8, size: 9 };
const METRE = 1;
const METRES_PER_INCH = 0.0254;
const CHANNELS_BY_COLOUR_TYPE: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length));
}

/** Throws an `Error` that says what is wrong with the file. */
export function readPng(file: Uint8Array): Png {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const { chunks, end } = readChunks(bytes);
  const ihdr = chunks.get('IHDR')?.[0];
  const channels = ihdr?.length === IHDR.size && CHANNELS_BY_COLOUR_TYPE[ihdr.readUInt8(IHDR.colourType)];
  if (!ihdr || !channels) throw new Error('its header is damaged');
  const [width, height] = [ihdr.readUInt32BE(IHDR.width), ihdr.readUInt32BE(IHDR.height)];
  const phys = Buffer.concat([chunks.get('pHYs')?.[0] ?? Buffer.alloc(0)], PHYS.size);
  const unitsPerInch = phys[PHYS.unit] === METRE ? METRES_PER_INCH : undefined;
  return {
    header: uprightHeader({
      type: 'png',
      width,
      height,
      orientation: readExif(chunks.get('eXIf')?.[0]).orientation,
      resolution: resolutionOf(phys.readUInt32BE(PHYS.x), phys.readUInt32BE(PHYS.y), unitsPerInch),
    }),
    bytes: bytes.subarray(0, end),
    hasWholePixels() {
      // Each row starts with a filter byte. Interlacing adds rows, but less than doubles them.
      const size = height * (1 + Math.ceil((width * channels * ihdr.readUInt8(IHDR.bitDepth)) / 8));
      const inflated = inflatedLength(Buffer.concat(chunks.get('IDAT') ?? []), 4 * size + 64);
      return ihdr.readUInt8(IHDR.interlace) ? inflated >= size : inflated === size;
    },
  };
}

/** The data of the chunks of each type, and the offset at which the last chunk ends. */
function readChunks(bytes: Buffer): { chunks: Map<string, Buffer[]>; end: number } {
  const chunks = new Map<string, Buffer[]>();
  let at = SIGNATURE.length;
  while (!chunks.has('IEND')) {
    const start = at + CHUNK.data;
    const end = start <= bytes.length ? start + bytes.readUInt32BE(at) : Infinity;
    if (end + CHUNK.checksumSize > bytes.length) throw new Error('it is cut short');
    const type = bytes.toString('latin1', at + CHUNK.type, start);
    const ofType = chunks.get(type) ?? [];
    ofType.push(bytes.subarray(start, end));
    chunks.set(type, ofType);
    at = end + CHUNK.checksumSize;
  }
  return { chunks, end: at };
}

function inflatedLength(data: Buffer, most: number): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- A manual with no pictures need not load it.
  const { inflateSync } = require('node:zlib') as typeof Zlib;
  try {
    return inflateSync(data, { maxOutputLength: most }).length;
  } catch {
    return 0;
  }
}
