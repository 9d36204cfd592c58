import type { Problem, Reporter } from '../../../diagnostics/diagnostic';
import type { Picture } from '../../../document/model';
import type { Host } from '../../../host';
import { type Orientation, type Pixels, turned } from '../../../pictures/header';
import { readJpeg } from '../../../pictures/jpeg';
import { decodePixels, onWhite } from '../../../pictures/pixels';
import type { Drawing } from '../../../pictures/svg/drawing';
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

/** What a painter draws for a picture. Either kind fills the unit square, so `placement` serves both. */
export type Graphic = Raster | Drawing<Raster>;

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' };

export type PageRasters = ReadonlyMap<Picture, Graphic>;

export function isDrawing(graphic: Graphic): graphic is Drawing<Raster> {
  return 'parts' in graphic;
}

interface Decoded {
  /** Absent for a picture that cannot be decoded. */
  readonly graphic?: Graphic;
  /** Errors if there is no graphic, and otherwise warnings. Each message is the rest of "the picture a.png …". */
  readonly problems: readonly Problem[];
}

/** By the bytes of the file, which a host keeps while the file is unchanged, so that a rebuild decodes nothing. */
const DECODED: Readonly<Record<Transparency, WeakMap<Uint8Array, Decoded>>> = {
  keep: new WeakMap(),
  flatten: new WeakMap(),
};

/** Decodes each picture once, when the first page that shows it is painted. */
export class RasterCache {
  private readonly reported = new WeakSet<Decoded>();

  constructor(private readonly transparency: Transparency) {}

  /** A picture that cannot be decoded is left out. Its problems are reported where it is first met. */
  async of(page: Page, report: Reporter, host: Host): Promise<PageRasters> {
    const graphics = new Map<Picture, Graphic>();
    const known = DECODED[this.transparency];
    for (const { picture, image } of page.marks.flatMap(({ items }) =>
      items.filter((each) => each.kind === 'picture'),
    )) {
      const decoded =
        known.get(picture.bytes) ?? (await decode(picture, this.transparency, host).catch(failure));
      known.set(picture.bytes, decoded);
      if (decoded.graphic) graphics.set(picture, decoded.graphic);
      for (const { message, hint } of this.reported.has(decoded) ? [] : decoded.problems) {
        const problem = { message: `the picture ${image.path.text} ${message}`, hint };
        if (decoded.graphic) report.warn('undrawn-svg', image.path, problem);
        else report.error('bad-picture', image.path, problem);
      }
      this.reported.add(decoded);
    }
    return graphics;
  }
}

function failure({ message }: Error): Decoded {
  const hint = 'Save it again as an ordinary PNG or JPEG, of at most 50 million pixels.';
  return { problems: [{ message: `cannot be printed: ${message}`, hint }] };
}

async function decode(picture: Picture, transparency: Transparency, host: Host): Promise<Decoded> {
  if (picture.type === 'jpeg') return { graphic: jpegRaster(picture.bytes), problems: [] };
  const toBitmap = (pixels: Pixels): Raster => pixelRaster(pixels, transparency);
  if (picture.type !== 'svg') return { graphic: toBitmap(await decodePixels(picture, host)), problems: [] };

  const { toDrawing } = await import('../../../pictures/svg/to-drawing');
  const hasTransparency = transparency === 'keep';
  const { drawing, rendered, missingCharacters } = await toDrawing(picture.bytes, {
    host,
    hasTransparency,
    toBitmap,
  });
  const problems: Problem[] = [];
  if (rendered.length > 0) {
    const effects = new Intl.ListFormat('en-GB').format(rendered);
    problems.push({
      message: `has ${effects} that ${hasTransparency ? 'PDF' : 'PostScript'} cannot draw, so part of it is printed as pixels`,
      hint: 'To keep it sharp at every size, save the picture without them.',
    });
  }
  if (missingCharacters.length > 0) {
    problems.push({
      message: `has characters that no font has: ${missingCharacters.slice(0, 10).join(' ')}`,
      hint: 'Install a font that has them, or convert the text in the picture to paths.',
    });
  }
  return { graphic: drawing, problems };
}

function samples(components: number, inverted = false): Pick<Raster, 'colorSpace' | 'decode'> {
  const decode = Array.from({ length: components }, () => (inverted ? [1, 0] : [0, 1])).flat();
  return { colorSpace: COLOR_SPACES[components] ?? '', decode };
}

function jpegRaster(bytes: Uint8Array): Raster {
  const { header, precision, components, inverted } = readJpeg(bytes);
  if (precision !== 8 || !COLOR_SPACES[components])
    throw new Error('it is a kind of JPEG that printers do not read');
  return {
    ...turned(header, header.orientation),
    orientation: header.orientation,
    ...samples(components, inverted),
    filter: 'DCTDecode',
    data: bytes,
    alpha: undefined,
  };
}

function pixelRaster(pixels: Pixels, transparency: Transparency): Raster {
  const { width, height, rgba } = pixels;
  const raster = { width, height, ...samples(3), filter: 'FlateDecode', orientation: 1 } as const;
  if (transparency === 'flatten') return { ...raster, data: deflate(onWhite(pixels)), alpha: undefined };
  const rgb = new Uint8Array(width * height * 3);
  const alpha = new Uint8Array(width * height);
  let isOpaque = true;
  for (let pixel = 0; pixel < alpha.length; pixel++) {
    for (let at = 0; at < 3; at++) rgb[pixel * 3 + at] = rgba[pixel * 4 + at] ?? 0;
    alpha[pixel] = rgba[pixel * 4 + 3] ?? 0;
    isOpaque &&= alpha[pixel] === 255;
  }
  return { ...raster, data: deflate(rgb), alpha: isOpaque ? undefined : deflate(alpha) };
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

/** The matrix that makes a graphic fill an area of the page. */
export function placement(graphic: Graphic, { x, y, width, height }: Rectangle): number[] {
  const orientation = isDrawing(graphic) ? 1 : graphic.orientation;
  const offsets = [0, 0, 0, 0, x, y];
  return (UPRIGHT[orientation - 1] ?? []).map(
    (value, at) => value * (at % 2 ? height : width) + (offsets[at] ?? 0),
  );
}
