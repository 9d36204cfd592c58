import { unhandled } from '../../../../../shared/unhandled';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Picture } from '../../../document/model';
import { type Orientation, turned } from '../../../pictures/header';
import { readJpeg } from '../../../pictures/jpeg';
import { readPng } from '../../../pictures/png';
import type { Page, Rectangle } from '../model/page';
import { deflate } from './deflate';

/** A picture's samples, 8 bits each, compressed in a way that both PDF and PostScript read. */
export interface Raster {
  /** As stored, before it is turned upright. */
  readonly width: number;
  readonly height: number;
  readonly colorSpace: string;
  /** The values that samples of 0 and 255 stand for, in each component. */
  readonly decode: readonly number[];
  readonly filter: 'DCTDecode' | 'FlateDecode';
  readonly data: Uint8Array;
  /** Deflated opacities, if any pixel is less than opaque. */
  readonly alpha: Uint8Array | undefined;
  readonly orientation: Orientation;
}

/** PostScript has no transparency, so its pictures are blended with white paper. */
export type Transparency = 'keep' | 'flatten';

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' };
const MOST_PIXELS = 50e6;

export type PageRasters = ReadonlyMap<Picture, Raster>;

/** Decodes each picture once, when the first page that shows it is painted. */
export class RasterCache {
  /** By the bytes of the file. A string says why it cannot be decoded. */
  private readonly decoded = new WeakMap<Uint8Array, Raster | string>();

  constructor(private readonly transparency: Transparency) {}

  /** A picture that cannot be decoded is left out, and is reported where it is first met. */
  async of(page: Page, report: Reporter): Promise<PageRasters> {
    const rasters = new Map<Picture, Raster>();
    for (const { items } of page.marks) {
      for (const item of items) {
        if (item.kind !== 'picture') continue;
        const { picture, image } = item;
        const known = this.decoded.get(picture.bytes);
        const raster = known ?? (await this.decode(picture));
        this.decoded.set(picture.bytes, raster);
        if (typeof raster !== 'string') rasters.set(picture, raster);
        else if (!known) {
          report.error('bad-picture', image.path, {
            message: `cannot print the picture ${image.path.text}: ${raster}`,
            hint: 'Save it again as an ordinary PNG or JPEG, of at most 50 million pixels.',
          });
        }
      }
    }
    return rasters;
  }

  private async decode({ type, bytes }: Picture): Promise<Raster | string> {
    switch (type) {
      case 'jpeg':
        return jpegRaster(bytes);
      case 'png':
        return pngRaster(bytes, this.transparency);
      default:
        return unhandled(type);
    }
  }
}

function samples(components: number, inverted = false): Pick<Raster, 'colorSpace' | 'decode'> {
  const decode = Array.from({ length: components }, () => (inverted ? [1, 0] : [0, 1])).flat();
  return { colorSpace: COLOR_SPACES[components] ?? '', decode };
}

function jpegRaster(bytes: Uint8Array): Raster | string {
  const { header, precision, components, inverted } = readJpeg(bytes);
  if (precision !== 8 || !COLOR_SPACES[components]) return 'it is a kind of JPEG that printers do not read';
  return {
    ...turned(header, header.orientation),
    orientation: header.orientation,
    ...samples(components, inverted),
    filter: 'DCTDecode',
    data: bytes,
    alpha: undefined,
  };
}

async function pngRaster(file: Uint8Array, transparency: Transparency): Promise<Raster | string> {
  const { header, bytes } = readPng(file);
  const { width, height } = turned(header, header.orientation);
  if (width * height > MOST_PIXELS) return 'it is too large';
  const { default: pngjs } = await import('pngjs');
  let rgba: Buffer;
  try {
    rgba = pngjs.PNG.sync.read(bytes).data;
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
  const mask = isOpaque || transparency === 'flatten' ? undefined : deflate(alpha);
  return {
    width,
    height,
    ...samples(3),
    filter: 'FlateDecode',
    data: deflate(rgb),
    alpha: mask,
    orientation: header.orientation,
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
