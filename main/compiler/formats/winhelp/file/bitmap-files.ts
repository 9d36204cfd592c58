import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Host } from '../../../host';
import type { Pixels } from '../../../pictures/header';
import { decodePixels, onWhite, resample } from '../../../pictures/pixels';
import { SCREEN_PIXELS_PER_INCH } from '../../../pictures/size';
import type { HelpPicture } from '../model/model';
import type { InternalFiles } from './container';
import { FieldWriter } from './fields';
import { lz77 } from './lz77';

const MAGIC = 0x706c;
const FILE_HEADER_SIZE = 8;
const PICTURE_TYPE_DIB = 6;
const PACKING_LZ77 = 2;
const BIT_COUNT = 24;

/** Numbers the pictures as they are first used. A viewer does not scale them, so each size is a bitmap of its own. */
export class BitmapTable {
  private readonly numbers = new Map<string, number>();
  private readonly pictures: HelpPicture[] = [];

  pictureNumber(shown: HelpPicture): number {
    const key = `${shown.width} ${shown.picture.name}`;
    const number = this.numbers.get(key) ?? this.pictures.push(shown) - 1;
    this.numbers.set(key, number);
    return number;
  }

  /** |bm0, |bm1 and so on. */
  async files(host: Host, report: Reporter): Promise<InternalFiles> {
    const files: Record<string, Uint8Array> = {};
    for (const [number, shown] of this.pictures.entries()) {
      const { path } = shown.image;
      try {
        files[`|bm${number}`] = bitmapFile(
          resample(await decodePixels(shown.picture, host, shown.width), shown),
        );
      } catch (error) {
        report.error('bad-picture', path, {
          message: `WinHelp cannot show the picture ${path.text}: ${(error as Error).message}`,
          hint: 'Save it again as an ordinary PNG or JPEG, of at most 50 million pixels.',
        });
      }
    }
    return files;
  }
}

function bitmapFile(pixels: Pixels): Uint8Array {
  const data = lz77(deviceIndependentRows(pixels));
  const picture = new FieldWriter()
    .u8(PICTURE_TYPE_DIB)
    .u8(PACKING_LZ77)
    .compressedUnsignedLong(SCREEN_PIXELS_PER_INCH) // Xdpi
    .compressedUnsignedLong(SCREEN_PIXELS_PER_INCH) // Ydpi
    .compressedUnsignedShort(1) // Planes
    .compressedUnsignedShort(BIT_COUNT)
    .compressedUnsignedLong(pixels.width)
    .compressedUnsignedLong(pixels.height)
    .compressedUnsignedLong(0) // ColorsUsed
    .compressedUnsignedLong(0) // ColorsImportant
    .compressedUnsignedLong(data.length) // CompressedSize
    .compressedUnsignedLong(0); // HotspotSize
  picture.u32(picture.length + 8).u32(0); // CompressedOffset, which is past these two, and HotspotOffset
  const header = new FieldWriter().u16(MAGIC).u16(1).u32(FILE_HEADER_SIZE); // NumberOfPictures, PictureOffset
  return Buffer.concat([header.finish(), picture.finish(), data]);
}

/** Blue, green and red, from the bottom row up, with each row a multiple of four bytes. */
function deviceIndependentRows(pixels: Pixels): Uint8Array {
  const { width, height } = pixels;
  const rgb = onWhite(pixels);
  const stride = Math.ceil((width * 3) / 4) * 4;
  const rows = new Uint8Array(stride * height);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = (height - 1 - y) * stride; x < width; x++, from += 3) {
      for (let channel = 2; channel >= 0; channel--) rows[to++] = rgb[from + channel] ?? 0;
    }
  }
  return rows;
}
