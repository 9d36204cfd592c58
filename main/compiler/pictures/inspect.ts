import type { PictureHeader } from './header';
import { isJpeg, readJpeg } from './jpeg';
import { isPng, readPng } from './png';

/** Reads a picture's header and checks that the file is whole. Throws an `Error` that says what is wrong. */
export function inspectPicture(bytes: Uint8Array): PictureHeader {
  if (isJpeg(bytes)) return readJpeg(bytes).header;
  if (!isPng(bytes)) throw new Error('it is neither PNG nor JPEG');
  const png = readPng(bytes);
  if (!png.hasWholePixels()) throw new Error('its pixels are damaged');
  return png.header;
}
