import { type Orientation, type Resolution, resolutionOf } from './header';

export interface Exif {
  readonly orientation: Orientation;
  readonly resolution: Resolution | undefined;
}

const FIRST_DIRECTORY_OFFSET = 4;
const ENTRY = { size: 12, value: 8 };
const TAGS = { orientation: 0x112, xResolution: 0x11a, yResolution: 0x11b, resolutionUnit: 0x128 };
const INCH = 2;
const UNITS_PER_INCH: Readonly<Record<number, number>> = { [INCH]: 1, 3: 2.54 };

/** Reads Exif data, from its TIFF header on. Whatever is absent or damaged takes its default. */
export function readExif(tiff: Buffer = Buffer.alloc(0)): Exif {
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II';
  const read = (at: number, size: number): number =>
    at + size > tiff.length ? 0 : isLittleEndian ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);

  const directory = read(FIRST_DIRECTORY_OFFSET, 4);
  const valueOffsets = new Map<number, number>();
  for (let index = 0; index < read(directory, 2); index++) {
    const entry = directory + 2 + index * ENTRY.size;
    valueOffsets.set(read(entry, 2), entry + ENTRY.value);
  }
  const short = (tag: number): number => read(valueOffsets.get(tag) ?? Infinity, 2);
  const rational = (tag: number): number => {
    const at = read(valueOffsets.get(tag) ?? Infinity, 4);
    return at && read(at, 4) / read(at + 4, 4);
  };

  const orientation = short(TAGS.orientation);
  const unitsPerInch = UNITS_PER_INCH[short(TAGS.resolutionUnit) || INCH];
  return {
    orientation: orientation >= 1 && orientation <= 8 ? (orientation as Orientation) : 1,
    resolution: resolutionOf(rational(TAGS.xResolution), rational(TAGS.yResolution), unitsPerInch),
  };
}
