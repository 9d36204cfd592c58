import { readExif } from './exif';
import { type PictureHeader, type Size, uprightHeader } from './header';

const RIFF = { length: 4, form: 8, chunks: 12 };
const CHUNK = { length: 4, data: 8 };
/** Enough of any chunk that states a size. */
const SIZE_FIELDS = 10;
/** An animation frame's place, size, duration and flags stand before its own chunks. */
const ANMF = { x: 0, y: 3, width: 6, chunks: 16 };
const FOURTEEN_BITS = 0x3fff;
const VP8X_HAS_ALPHA = 0x10;

export function isWebp(file: Buffer): boolean {
  return /^RIFF.{4}WEBP$/s.test(file.toString('latin1', 0, RIFF.chunks));
}

/** Throws an `Error` that says what is wrong with the file. */
export function readWebp(file: Buffer): PictureHeader {
  const chunks = readChunks(file);
  if (!['VP8 ', 'VP8L', 'ANMF'].some((name) => chunks.has(name))) throw new Error('it has no pixels');
  // Browsers do not turn a WebP as its Exif data asks, so no output does.
  const { resolution } = readExif(chunks.get('EXIF'));
  return uprightHeader({ type: 'webp', ...sizeOf(chunks), orientation: 1, resolution });
}

/** The first frame of an animation as a file of its own, with its place on the canvas. A still is its own frame. */
export function firstFrame(bytes: Uint8Array): { file: Buffer; x: number; y: number } {
  const file = Buffer.from(bytes);
  const frame = readChunks(file).get('ANMF');
  if (!frame) return { file, x: 0, y: 0 };
  const size = frame.subarray(ANMF.width, ANMF.width + 6);
  const canvas = chunk('VP8X', Buffer.of(VP8X_HAS_ALPHA, 0, 0, 0), size);
  return {
    file: chunk('RIFF', Buffer.from('WEBP'), canvas, frame.subarray(ANMF.chunks)),
    x: 2 * frame.readUIntLE(ANMF.x, 3),
    y: 2 * frame.readUIntLE(ANMF.y, 3),
  };
}

function chunk(name: string, ...parts: Buffer[]): Buffer {
  const whole = Buffer.concat([Buffer.from(name), Buffer.alloc(4), ...parts]);
  whole.writeUInt32LE(whole.length - CHUNK.data, CHUNK.length);
  return whole;
}

/** The data of the first chunk of each name. */
function readChunks(file: Buffer): Map<string, Buffer> {
  const chunks = new Map<string, Buffer>();
  const end = RIFF.form + file.readUInt32LE(RIFF.length);
  if (end > file.length) throw new Error('it is cut short');
  for (let at = RIFF.chunks; at + CHUNK.data <= end;) {
    const name = file.toString('latin1', at, at + CHUNK.length);
    const length = file.readUInt32LE(at + CHUNK.length);
    const start = at + CHUNK.data;
    if (start + length > end) throw new Error('it is damaged');
    if (!chunks.has(name)) chunks.set(name, file.subarray(start, start + length));
    at = start + length + (length % 2);
  }
  return chunks;
}

function sizeOf(chunks: ReadonlyMap<string, Buffer>): Size {
  const [extended, lossless, lossy] = ['VP8X', 'VP8L', 'VP8 '].map((name) => {
    const data = chunks.get(name);
    return data && Buffer.concat([data], SIZE_FIELDS);
  });
  if (extended) return { width: extended.readUIntLE(4, 3) + 1, height: extended.readUIntLE(7, 3) + 1 };
  if (lossless) {
    const bits = lossless.readUInt32LE(1);
    return { width: (bits & FOURTEEN_BITS) + 1, height: ((bits >>> 14) & FOURTEEN_BITS) + 1 };
  }
  if (!lossy) throw new Error('its header is damaged');
  return { width: lossy.readUInt16LE(6) & FOURTEEN_BITS, height: lossy.readUInt16LE(8) & FOURTEEN_BITS };
}
