/** How the stored pixels must be turned or mirrored to stand upright, numbered as in Exif. 1 is upright. */
export type Orientation = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Pixels per inch. */
export interface Resolution {
  readonly x: number;
  readonly y: number;
}

/** The kinds of picture that Plaice reads. Each is written with the first of its extensions. */
export const PICTURE_TYPES = {
  png: { title: 'PNG', mediaType: 'image/png', extensions: ['png'] },
  jpeg: { title: 'JPEG', mediaType: 'image/jpeg', extensions: ['jpg', 'jpeg'] },
  gif: { title: 'GIF', mediaType: 'image/gif', extensions: ['gif'] },
  webp: { title: 'WebP', mediaType: 'image/webp', extensions: ['webp'] },
  svg: { title: 'SVG', mediaType: 'image/svg+xml', extensions: ['svg'] },
} as const;

export type PictureType = keyof typeof PICTURE_TYPES;

/**
 * What a picture file says about itself. The size and resolution are those of the upright picture.
 * An SVG's size is in CSS pixels, and need not be whole.
 */
export interface PictureHeader extends Size {
  readonly type: PictureType;
  readonly orientation: Orientation;
  /** Absent if the file states none. */
  readonly resolution: Resolution | undefined;
}

/** A picture file that has been inspected. */
export interface PictureSource extends PictureHeader {
  /** Safe to copy into any output. For an SVG they are not the file's own. */
  readonly bytes: Uint8Array;
}

/** Red, green, blue and opacity for each pixel, from the top left. The colours are not premultiplied. */
export interface Pixels extends Size {
  readonly rgba: Uint8Array;
}

const MOST_PIXELS = 100_000_000;

/** Swaps the sides if the orientation is a quarter turn. It maps stored size to upright size, and back. */
export function turned({ width, height }: Size, orientation: Orientation): Size {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}

/** Absent unless both densities are positive numbers, and the unit is known. */
export function resolutionOf(x: number, y: number, unitsPerInch: number | undefined): Resolution | undefined {
  if (!unitsPerInch || !(x > 0 && y > 0) || !Number.isFinite(x + y)) return undefined;
  return { x: x * unitsPerInch, y: y * unitsPerInch };
}

/** The header of a picture whose size and resolution are given as stored. Throws if the size is unusable. */
export function uprightHeader(stored: PictureHeader): PictureHeader {
  const pixels = stored.width * stored.height;
  if (pixels === 0) throw new Error('it has no size');
  if (pixels > MOST_PIXELS) throw new Error(`it has more than ${MOST_PIXELS} pixels`);
  const { type, orientation, resolution } = stored;
  return {
    type,
    ...turned(stored, orientation),
    orientation,
    resolution: resolution && orientation > 4 ? { x: resolution.y, y: resolution.x } : resolution,
  };
}
