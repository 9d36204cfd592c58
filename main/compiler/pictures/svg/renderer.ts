// All use of resvg, which applies an SVG's styles, outlines its text and renders pixels.
import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import type { Host } from '../../host';
import type { Pixels } from '../header';
import { DEFAULT_FAMILY, fontsFor, withBundledFamilies } from './fonts';
import { childElements, descendants, type Element, readXml, writeXml } from './xml';

export interface SimplifiedSvg {
  /** Groups, paths and images, with their definitions. Styles are attributes, and text is paths. */
  readonly svg: Element;
  readonly missingCharacters: readonly string[];
}

/** No font has this, so it is drawn as the mark of a missing character. */
const UNASSIGNED = '\u{10fffd}';

/** resvg can be started only once in a thread. */
let started: Promise<void> | undefined;

/** Takes the bytes of a sanitised SVG. */
export async function simplify(bytes: Uint8Array, host: Host): Promise<SimplifiedSvg> {
  await (started ??= initWasm(host.readAsset('dist/wasm/resvg.wasm')));
  const svg = withBundledFamilies(readXml(new TextDecoder().decode(bytes)));
  const { files, missing } = fontsFor(svg, host, coverage);
  return { svg: outline(svg, files), missingCharacters: missing };
}

/** Renders an SVG that `simplify` gave, or part of one. */
export function render(svg: Element, width: number): Pixels {
  return withResvg(svg, { fitTo: { mode: 'width', value: Math.ceil(width) } }, (resvg) => {
    const image = resvg.render();
    const pixels = { width: image.width, height: image.height, rgba: unpremultiply(image.pixels) };
    image.free();
    return pixels;
  });
}

function withResvg<T>(
  svg: Element,
  options: ResvgRenderOptions,
  use: (resvg: InstanceType<typeof Resvg>) => T,
): T {
  const resvg = new Resvg(writeXml(svg), options);
  try {
    return use(resvg);
  } finally {
    resvg.free();
  }
}

function outline(svg: Element, fontBuffers: Uint8Array[]): Element {
  const font = { fontBuffers, defaultFontFamily: DEFAULT_FAMILY, defaultFontSize: 16 };
  return readXml(withResvg(svg, { font }, (resvg) => resvg.toString()));
}

function coverage(font: Uint8Array, characters: readonly string[]): string[] {
  // Each character's place is kept by an opacity of its own, since resvg may drop or rename anything else.
  const opacityOf = (index: number): number => (index + 1) / (characters.length + 2);
  const children = [...characters, UNASSIGNED].map((character, index) => ({
    name: 'text',
    attributes: { opacity: String(opacityOf(index)) },
    children: [character],
  }));
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width: '1', height: '1' };
  const shapes = new Map(
    childElements(outline({ name: 'svg', attributes, children }, [font])).map((group) => [
      Math.round(Number(group.attributes.opacity) * (characters.length + 2)) - 1,
      descendants(group).find(({ name }) => name === 'path')?.attributes.d,
    ]),
  );
  const absent = [undefined, shapes.get(characters.length)];
  return characters.filter((_, index) => !absent.includes(shapes.get(index)));
}

function unpremultiply(rgba: Uint8Array): Uint8Array {
  for (let at = 0; at < rgba.length; at += 4) {
    const opacity = rgba[at + 3] ?? 0;
    if (opacity === 0 || opacity === 255) continue;
    for (let channel = at; channel < at + 3; channel++)
      rgba[channel] = ((rgba[channel] ?? 0) * 255) / opacity;
  }
  return rgba;
}
