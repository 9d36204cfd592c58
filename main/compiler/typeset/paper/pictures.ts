import type { Picture } from '../../document/model';

export interface JpegInfo {
  readonly width: number;
  readonly height: number;
  readonly components: number;
  /** Adobe's programs store CMYK values inverted. */
  readonly inverted: boolean;
  /** How a camera was held: from 1, upright, to 8. */
  readonly orientation: number;
}

const MARKERS = { exif: 0xe1, adobe: 0xee, fill: 0xff };
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const FRAME = { precision: 0, height: 1, width: 3, components: 5, size: 6 };
const TIFF = { start: 6, firstDirectory: 4, entrySize: 12, value: 8, orientationTag: 0x112 };

/** Absent for the rare kinds of JPEG that PDF and PostScript cannot hold. */
export function readJpeg(file: Uint8Array): JpegInfo | undefined {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  let orientation = 1;
  let adobe = false;
  for (let at = 2; at + 4 < bytes.length;) {
    const marker = bytes.readUInt8(at + 1);
    const end = marker === MARKERS.fill ? at + 1 : at + 2 + bytes.readUInt16BE(at + 2);
    const segment = bytes.subarray(at + 4, end);
    if (marker === MARKERS.adobe) adobe = true;
    if (marker === MARKERS.exif && segment.indexOf('Exif') === 0) orientation = exifOrientation(segment);
    if (FRAME_MARKERS.includes(marker) && segment.length >= FRAME.size && segment[FRAME.precision] === 8) {
      const components = segment.readUInt8(FRAME.components);
      const size = { width: segment.readUInt16BE(FRAME.width), height: segment.readUInt16BE(FRAME.height) };
      const inverted = adobe && components === 4;
      return [1, 3, 4].includes(components) ? { ...size, components, inverted, orientation } : undefined;
    }
    at = end;
  }
  return undefined;
}

function exifOrientation(segment: Buffer): number {
  const tiff = segment.subarray(TIFF.start);
  const isLittleEndian = tiff.indexOf('II') === 0;
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : isLittleEndian ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);
  const directory = read(TIFF.firstDirectory, 4);
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + index * TIFF.entrySize;
    if (read(entry, 2) === TIFF.orientationTag) return Math.max(1, Math.min(read(entry + TIFF.value, 2), 8));
  }
  return 1;
}

const POINTS_PER_PIXEL = 72 / 96;

/** A picture's size on paper: as on a screen, or smaller if that is too large for the room. */
export function fitPicture(picture: Picture, room: { width: number; height: number }): typeof room {
  const jpeg = picture.type === 'jpeg' ? readJpeg(picture.bytes) : undefined;
  const stored = jpeg ?? picture;
  const isOnItsSide = (jpeg?.orientation ?? 1) > 4;
  const [width, height] = isOnItsSide ? [stored.height, stored.width] : [stored.width, stored.height];
  const scale = Math.min(POINTS_PER_PIXEL, room.width / width, room.height / height);
  return { width: width * scale, height: height * scale };
}
