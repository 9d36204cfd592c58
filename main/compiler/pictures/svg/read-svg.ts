import { LIMITS } from '../../limits';
import type { Size } from '../header';
import { sanitise } from './sanitise';
import { childElements, definitionsOf, type Element, numbersIn, readXml, writeXml } from './xml';

export interface Svg extends Size {
  /** The sanitised picture, in UTF-8. It states its size and its view box, so every reader scales it alike. */
  readonly bytes: Uint8Array;
  readonly removed: readonly string[];
}

const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16, ex: 8 }),
);
/** What browsers give a picture that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
const SIDE = { least: 0.01, most: 1_000_000 };

export function isSvg(file: Buffer): boolean {
  return /^\s*</.test(new TextDecoder(encodingOf(file)).decode(file.subarray(0, 1024)));
}

/** Throws an `Error` that says what is wrong with the file. */
export function readSvg(file: Buffer): Svg {
  if (file.length > LIMITS.svgSize) throw new Error(`it is an SVG of more than ${LIMITS.svgSize} bytes`);
  const { svg, removed } = sanitise(readXml(new TextDecoder(encodingOf(file)).decode(file).trimStart()));
  checkExpansion(svg);
  const viewBox = numbersIn(svg.attributes.viewBox);
  const [, , boxWidth = 0, boxHeight = 0] = viewBox;
  const box = boxWidth > 0 && boxHeight > 0 ? { width: boxWidth, height: boxHeight } : undefined;
  const { width, height } = sizeOf(svg, box);
  if (![width, height].every((side) => side >= SIDE.least && side <= SIDE.most))
    throw new Error(`its width and height are not between ${SIDE.least} and ${SIDE.most} pixels`);
  const attributes = {
    ...svg.attributes,
    width: String(width),
    height: String(height),
    viewBox: (box ? viewBox : [0, 0, width, height]).join(' '),
  };
  return { width, height, bytes: Buffer.from(`${writeXml({ ...svg, attributes })}\n`), removed };
}

function encodingOf(file: Buffer): string {
  const start = file.toString('latin1', 0, 200);
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  // Programs that write UTF-8 sometimes call it UTF-16.
  return /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1] ?? 'utf-8';
}

function sizeOf({ attributes }: Element, box: Size | undefined): Size {
  const [width, height] = [attributes.width, attributes.height].map(toPixels);
  if (!box) return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  const scale = width === undefined ? (height ?? box.height) / box.height : width / box.width;
  return { width: width ?? box.width * scale, height: height ?? box.height * scale };
}

/** Absent for a share of a window, which a picture does not have. */
function toPixels(length = ''): number | undefined {
  const [, amount, unit = ''] = /^([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim()) ?? [];
  const pixels = Number(amount) * (PIXELS_PER_UNIT.get(unit) ?? NaN);
  return Number.isNaN(pixels) ? undefined : Number(pixels.toPrecision(7));
}

/** A few elements that each use the one before ten times would otherwise hang whatever draws them. */
function checkExpansion(svg: Element): void {
  const definitions = definitionsOf(svg);
  const counts = new Map<Element, number>();
  const count = (element: Element, depth: number): number => {
    const known = counts.get(element);
    if (known !== undefined) return known;
    if (depth > LIMITS.nesting) throw new Error(`its elements nest more than ${LIMITS.nesting} deep`);
    // Readers ignore a reference that leads back to itself.
    counts.set(element, 0);
    const used = Object.values(element.attributes).flatMap((value) => definitions(value) ?? []);
    const total = [...childElements(element), ...used].reduce((sum, part) => sum + count(part, depth + 1), 1);
    counts.set(element, total);
    return total;
  };
  if (count(svg, 1) > LIMITS.svgElements)
    throw new Error(`it draws more than ${LIMITS.svgElements} elements`);
}
