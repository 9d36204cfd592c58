// Decodes any picture. Each decoder is loaded when a picture first needs it.
import { unhandled } from '../../../shared/unhandled';
import type { Host } from '../host';
import { type Orientation, type PictureSource, type Pixels, type Size, turned } from './header';
import { readPng } from './png';
import { firstFrame } from './webp';

interface Frame extends Size {
  readonly data: Uint8ClampedArray;
}

const MOST_PIXELS = 50e6;

/**
 * The upright picture, or an animation's first frame. An SVG is rendered `svgWidth` pixels wide, and any other
 * picture keeps its own size. Throws an `Error` that says why it cannot be decoded.
 */
export async function decodePixels(
  picture: PictureSource,
  host: Host,
  svgWidth = picture.width,
): Promise<Pixels> {
  const scale = picture.type === 'svg' ? svgWidth / picture.width : 1;
  if (picture.width * picture.height * scale ** 2 > MOST_PIXELS) throw new Error('it is too large');
  try {
    return upright(await decodeStored(picture, host, svgWidth), picture.orientation);
  } catch (error) {
    throw new Error(`it is damaged (${(error as Error).message})`, { cause: error });
  }
}

/** For a format that cannot show the picture's own type. */
export async function toPng(picture: PictureSource, host: Host, svgWidth?: number): Promise<Uint8Array> {
  const { width, height, rgba } = await decodePixels(picture, host, svgWidth);
  const { default: pngjs } = await import('pngjs');
  return pngjs.PNG.sync.write(Object.assign(new pngjs.PNG(), { width, height, data: Buffer.from(rgba) }));
}

async function decodeStored(picture: PictureSource, host: Host, svgWidth: number): Promise<Pixels> {
  const { type, bytes } = picture;
  switch (type) {
    case 'png': {
      const { default: pngjs } = await import('pngjs');
      const { width, height, data } = pngjs.PNG.sync.read(readPng(bytes).bytes);
      return { width, height, rgba: data };
    }
    case 'jpeg': {
      const { default: jpeg } = await import('jpeg-js');
      const { width, height, data } = jpeg.decode(bytes, { useTArray: true });
      return { width, height, rgba: data };
    }
    case 'gif':
      return decodeGif(picture);
    case 'webp':
      return decodeWebp(picture, host);
    case 'svg': {
      const { simplify, render } = await import('./svg/renderer');
      return render((await simplify(bytes, host)).svg, svgWidth);
    }
    default:
      return unhandled(type);
  }
}

async function decodeGif(picture: PictureSource): Promise<Pixels> {
  const { default: gifuct } = await import('gifuct-js');
  const gif = gifuct.parseGIF(new Uint8Array(picture.bytes).buffer);
  const frames = gif.frames.filter((frame) => 'image' in frame).slice(0, 1);
  const [first] = gifuct.decompressFrames({ ...gif, frames }, true);
  if (!first) throw new Error('it has no frame');
  return onCanvas(picture, { ...first.dims, data: first.patch }, first.dims.left, first.dims.top);
}

async function decodeWebp(picture: PictureSource, host: Host): Promise<Pixels> {
  const { default: decode, init } = await import('@jsquash/webp/decode.js');
  await init({
    wasmBinary: new Uint8Array(host.readAsset('dist/wasm/webp.wasm')).buffer,
    locateFile: String,
  });
  const { file, x, y } = firstFrame(picture.bytes);
  return onCanvas(picture, await decode(new Uint8Array(file).buffer), x, y);
}

/** An animation's frame may cover only part of the picture. */
function onCanvas({ width, height }: Size, frame: Frame, x: number, y: number): Pixels {
  const rgba = new Uint8Array(width * height * 4);
  const rowSize = frame.width * 4;
  for (let row = 0; row < frame.height; row++)
    rgba.set(frame.data.subarray(row * rowSize, (row + 1) * rowSize), ((y + row) * width + x) * 4);
  return { width, height, rgba };
}

function upright(stored: Pixels, orientation: Orientation): Pixels {
  if (orientation === 1) return stored;
  const { width, height } = turned(stored, orientation);
  const mirrorsX = [2, 3, 7, 8].includes(orientation);
  const mirrorsY = [3, 4, 6, 7].includes(orientation);
  const from = new Uint32Array(new Uint8Array(stored.rgba).buffer);
  const to = from.map((_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    const [column, row] = orientation > 4 ? [y, x] : [x, y];
    return (
      from[
        (mirrorsY ? stored.height - 1 - row : row) * stored.width +
          (mirrorsX ? stored.width - 1 - column : column)
      ] ?? 0
    );
  });
  return { width, height, rgba: new Uint8Array(to.buffer) };
}

/** Red, green and blue for each pixel, as it looks on white paper. */
export function onWhite({ rgba }: Pixels): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    const weight = (rgba[from + 3] ?? 0) / 255;
    for (let channel = from; channel < from + 3; channel++)
      rgb[to++] = 255.5 - (255 - (rgba[channel] ?? 0)) * weight;
  }
  return rgb;
}

/** Each new pixel is the mean of those that it covers, weighted by their opacity. */
export function resample(source: Pixels, { width, height }: Size): Pixels {
  if (width === source.width && height === source.height) return source;
  const [scaleX, scaleY] = [source.width / width, source.height / height];
  const overlap = (pixel: number, from: number, scale: number): number =>
    Math.min(pixel + 1, from + scale) - Math.max(pixel, from);
  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    const [left, top] = [(at % width) * scaleX, Math.floor(at / width) * scaleY];
    let [red, green, blue, opacity] = [0, 0, 0, 0];
    for (let y = Math.floor(top); y < top + scaleY; y++) {
      for (let x = Math.floor(left); x < left + scaleX; x++) {
        const from = (y * source.width + x) * 4;
        const weight = overlap(x, left, scaleX) * overlap(y, top, scaleY) * (source.rgba[from + 3] ?? 0);
        red += weight * (source.rgba[from] ?? 0);
        green += weight * (source.rgba[from + 1] ?? 0);
        blue += weight * (source.rgba[from + 2] ?? 0);
        opacity += weight;
      }
    }
    rgba.set([red / opacity, green / opacity, blue / opacity, opacity / (scaleX * scaleY)], at * 4);
  }
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}
