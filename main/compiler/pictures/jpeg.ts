import { readExif } from './exif';
import { type PictureHeader, resolutionOf, uprightHeader } from './header';

export interface Jpeg {
  readonly header: PictureHeader;
  /** Bits in each sample. */
  readonly precision: number;
  readonly components: number;
  /** Adobe's programs store CMYK values inverted. */
  readonly inverted: boolean;
}

const MARKER = {
  prefix: 0xff,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  startOfScan: 0xda,
  jfif: 0xe0,
  exif: 0xe1,
  adobe: 0xee,
};
/** Baseline, extended and progressive: the frames that browsers and PDF readers all decode. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
/** A marker and a length. */
const SEGMENT_HEAD = 4;
const FRAME = { precision: 0, height: 1, width: 3, components: 5, size: 6 };
const JFIF = { units: 2, xDensity: 3, yDensity: 5, size: 7 };
const UNITS_PER_INCH: Readonly<Record<number, number>> = { 1: 1, 2: 2.54 };

interface Segment {
  readonly marker: number;
  readonly data: Buffer;
}

export function isJpeg(bytes: Uint8Array): boolean {
  return bytes[0] === MARKER.prefix && bytes[1] === MARKER.startOfImage;
}

/** Throws an `Error` that says what is wrong with the file. */
export function readJpeg(file: Uint8Array): Jpeg {
  const segments = segmentsBeforeScan(Buffer.from(file.buffer, file.byteOffset, file.length));
  const application = (marker: number, identifier: string): Buffer | undefined =>
    segments
      .find((each) => each.marker === marker && each.data.indexOf(identifier) === 0)
      ?.data.subarray(identifier.length);

  const frame = segments.find(({ marker }) => FRAME_MARKERS.includes(marker))?.data;
  if (!frame || frame.length < FRAME.size) throw new Error('it is a kind of JPEG that few programs read');
  const exif = readExif(application(MARKER.exif, 'Exif\0\0'));
  const jfif = Buffer.concat([application(MARKER.jfif, 'JFIF\0') ?? Buffer.alloc(0)], JFIF.size);
  const density = resolutionOf(
    jfif.readUInt16BE(JFIF.xDensity),
    jfif.readUInt16BE(JFIF.yDensity),
    UNITS_PER_INCH[jfif.readUInt8(JFIF.units)],
  );
  const components = frame.readUInt8(FRAME.components);
  return {
    header: uprightHeader({
      type: 'jpeg',
      width: frame.readUInt16BE(FRAME.width),
      height: frame.readUInt16BE(FRAME.height),
      orientation: exif.orientation,
      resolution: density ?? exif.resolution,
    }),
    precision: frame.readUInt8(FRAME.precision),
    components,
    inverted: components === 4 && application(MARKER.adobe, 'Adobe') !== undefined,
  };
}

function segmentsBeforeScan(bytes: Buffer): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; at + SEGMENT_HEAD <= bytes.length && bytes[at] === MARKER.prefix;) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === MARKER.startOfScan) {
      if (bytes.includes(Buffer.of(MARKER.prefix, MARKER.endOfImage), at)) return segments;
      break;
    }
    // Any number of prefix bytes may pad the space before a marker.
    if (marker === MARKER.prefix) at++;
    else {
      const end = at + 2 + bytes.readUInt16BE(at + 2);
      segments.push({ marker, data: bytes.subarray(at + SEGMENT_HEAD, end) });
      at = end;
    }
  }
  throw new Error('it is damaged or cut short');
}
