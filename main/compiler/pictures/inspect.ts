import { isGif, readGif } from './gif';
import type { PictureSource } from './header';
import { isJpeg, readJpeg } from './jpeg';
import { isPng, readPng } from './png';
import { isSvg, readSvg } from './svg/read-svg';
import { isWebp, readWebp } from './webp';

export interface InspectedPicture extends PictureSource {
  /** What was taken out of an SVG, in words for a warning. */
  readonly removed?: readonly string[];
}

/** Reads a picture's header and checks that the file is whole. Throws an `Error` that says what is wrong. */
export function inspectPicture(bytes: Uint8Array): InspectedPicture {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isJpeg(file)) return { ...readJpeg(file).header, bytes };
  if (isGif(file)) return { ...readGif(file), bytes };
  if (isWebp(file)) return { ...readWebp(file), bytes };
  if (isPng(file)) {
    const png = readPng(file);
    if (!png.hasWholePixels()) throw new Error('its pixels are damaged');
    return { ...png.header, bytes };
  }
  if (isSvg(file)) return { ...readSvg(file), type: 'svg', orientation: 1, resolution: undefined };
  throw new Error('it is not PNG, JPEG, GIF, WebP or SVG');
}
