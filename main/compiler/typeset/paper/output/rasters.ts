import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document, Picture } from '../../../document/model';
import type { Image } from '../../../syntax/inline';
import type { Layout, Page, Rectangle } from '../model';
import { readJpeg } from '../pictures';

/** A picture's samples, 8 bits each, compressed in a way that both PDF and PostScript read. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly colorSpace: string;
  /** The values that samples of 0 and 255 stand for, in each component. */
  readonly decode: readonly number[];
  readonly filter: 'DCTDecode' | 'FlateDecode';
  readonly data: Uint8Array;
  /** Deflated opacities, if any pixel is less than opaque. */
  readonly alpha: Uint8Array | undefined;
  /** As in Exif. */
  readonly orientation: number;
}

/** PostScript has no transparency, so its pictures are blended with white paper. */
export type Transparency = 'keep' | 'flatten';

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' };
const MOST_PIXELS = 50e6;

/** The preview paints the same pictures after every keystroke. A string says why one cannot be decoded. */
const decoded: Record<Transparency, WeakMap<Uint8Array, Raster | string>> = {
  keep: new WeakMap(),
  flatten: new WeakMap(),
};

/** Those of a whole layout. Looking for them makes every page, which a document with no pictures is spared. */
export function readAllRasters(
  document: Document,
  layout: Layout,
  transparency: Transparency,
  report: Reporter,
): Promise<Map<Picture, Raster>> {
  return readRasters(document.pictures.size > 0 ? layout.pages : [], transparency, report);
}

/** Decodes each picture on the pages, once. One that cannot be decoded is an error, and is left out. */
export async function readRasters(
  pages: Iterable<Page>,
  transparency: Transparency,
  report: Reporter,
): Promise<Map<Picture, Raster>> {
  const uses = new Map<Picture, Image>();
  for (const { marks } of pages) {
    marks.forEach(({ pieces }) => {
      const sized = pieces[0]?.picture;
      if (sized && !uses.has(sized.picture)) uses.set(sized.picture, sized.image);
    });
  }

  const rasters = new Map<Picture, Raster>();
  for (const [picture, image] of uses) {
    const raster =
      decoded[transparency].get(picture.bytes) ??
      (picture.type === 'jpeg' ? jpegRaster(picture) : await pngRaster(picture, transparency));
    decoded[transparency].set(picture.bytes, raster);
    if (typeof raster !== 'string') rasters.set(picture, raster);
    else {
      report.error('bad-picture', image.path, {
        message: `cannot print the picture ${image.path.text}: ${raster}`,
        hint: 'Save it again as an ordinary PNG or JPEG, of at most 50 million pixels.',
      });
    }
  }
  return rasters;
}

function samples(components: number, inverted = false): Pick<Raster, 'colorSpace' | 'decode'> {
  const decode = Array.from({ length: components }, () => (inverted ? [1, 0] : [0, 1])).flat();
  return { colorSpace: COLOR_SPACES[components] ?? '', decode };
}

function jpegRaster({ bytes }: Picture): Raster | string {
  const jpeg = readJpeg(bytes);
  if (!jpeg) return 'it is a kind of JPEG that printers do not read';
  return {
    ...jpeg,
    ...samples(jpeg.components, jpeg.inverted),
    filter: 'DCTDecode',
    data: bytes,
    alpha: undefined,
  };
}

async function pngRaster(
  { bytes, width, height }: Picture,
  transparency: Transparency,
): Promise<Raster | string> {
  if (width * height > MOST_PIXELS) return 'it is too large';
  // Not Node's zlib, whose bytes differ from one machine to the next.
  const [{ default: pngjs }, { zlibSync }] = await Promise.all([import('pngjs'), import('fflate')]);
  let rgba: Buffer;
  try {
    // The decoder refuses anything after the last chunk, which other readers ignore.
    const file = Buffer.from(bytes);
    rgba = pngjs.PNG.sync.read(file.subarray(0, file.lastIndexOf('IEND') + 8)).data;
  } catch {
    return 'it is damaged';
  }

  const rgb = Buffer.allocUnsafe(width * height * 3);
  const alpha = Buffer.allocUnsafe(width * height);
  let isOpaque = true;
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    const opacity = (alpha[pixel] = rgba[pixel * 4 + 3] ?? 0);
    const weight = transparency === 'keep' ? 1 : opacity / 255;
    isOpaque &&= opacity === 255;
    for (let at = 0; at < 3; at++) rgb[pixel * 3 + at] = 255.5 - (255 - (rgba[pixel * 4 + at] ?? 0)) * weight;
  }
  const mask = isOpaque || transparency === 'flatten' ? undefined : zlibSync(alpha);
  return {
    width,
    height,
    ...samples(3),
    filter: 'FlateDecode',
    data: zlibSync(rgb),
    alpha: mask,
    orientation: 1,
  };
}

/** For each orientation, the matrix that maps a picture's unit square to an upright one with y running down. */
const UPRIGHT = [
  [1, 0, 0, -1, 0, 1],
  [-1, 0, 0, -1, 1, 1],
  [-1, 0, 0, 1, 1, 0],
  [1, 0, 0, 1, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, 1, 1, 0, 0, 0],
  [0, -1, 1, 0, 0, 1],
  [0, -1, -1, 0, 1, 1],
];

/** The matrix that makes a raster fill an area of the page. */
export function placement({ orientation }: Raster, { x, y, width, height }: Rectangle): number[] {
  const offsets = [0, 0, 0, 0, x, y];
  return (UPRIGHT[orientation - 1] ?? []).map(
    (value, at) => value * (at % 2 ? height : width) + (offsets[at] ?? 0),
  );
}
