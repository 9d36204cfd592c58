import { type PictureHeader, uprightHeader } from './header';

const SCREEN = { width: 6, height: 8, flags: 10, size: 13 };
const IMAGE = { introducer: 0x2c, left: 1, top: 3, width: 5, height: 7, flags: 9, size: 10 };
const EXTENSION = { introducer: 0x21, size: 2 };
const HAS_COLOUR_TABLE = 0x80;
const LARGEST_CODE_SIZE = 11;
const DAMAGED = 'it is damaged or cut short';

export function isGif(file: Buffer): boolean {
  return /^GIF8[79]a$/.test(file.toString('latin1', 0, 6));
}

/** Checks as far as the end of the first frame, which is all that paper shows. Throws an `Error` if it is not whole. */
export function readGif(file: Buffer): PictureHeader {
  const byte = (at: number): number => {
    if (at >= file.length) throw new Error(DAMAGED);
    return file.readUInt8(at);
  };
  const word = (at: number): number => byte(at) + (byte(at + 1) << 8);
  const tableSize = (flags: number): number => (flags & HAS_COLOUR_TABLE ? 3 * (2 << (flags & 7)) : 0);
  const afterSubBlocks = (start: number): number => {
    let at = start;
    while (byte(at) > 0) at += byte(at) + 1;
    return at + 1;
  };

  let frame = SCREEN.size + tableSize(byte(SCREEN.flags));
  while (byte(frame) === EXTENSION.introducer) frame = afterSubBlocks(frame + EXTENSION.size);
  if (byte(frame) !== IMAGE.introducer) throw new Error(DAMAGED);
  const codeSizeAt = frame + IMAGE.size + tableSize(byte(frame + IMAGE.flags));
  // The decoder would make a table of two to the power of this many entries.
  if (byte(codeSizeAt) > LARGEST_CODE_SIZE) throw new Error(DAMAGED);
  afterSubBlocks(codeSizeAt + 1);
  // Browsers enlarge a screen that is too small for its first frame.
  return uprightHeader({
    type: 'gif',
    width: Math.max(word(SCREEN.width), word(frame + IMAGE.left) + word(frame + IMAGE.width)),
    height: Math.max(word(SCREEN.height), word(frame + IMAGE.top) + word(frame + IMAGE.height)),
    orientation: 1,
    resolution: undefined,
  });
}
