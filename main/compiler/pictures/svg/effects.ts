// Finds the parts of a simplified SVG that a page description cannot express, and renders them as pixels.
import type { Pixels, Size } from '../header';
import type { Matrix } from './drawing';
import type { Box } from './geometry';
import { hasTranslucentStops, opacityOf, usesOf } from './paints';
import { render } from './renderer';
import { childElements, type Definitions, type Element } from './xml';

/** Names the effect of the element itself that needs pixels, if it has one. */
export type EffectFinder = (element: Element, definitions: Definitions) => string | undefined;

/** The pixels along a picture's longer side: at most about 300 an inch, if it is as wide as a page's text. */
const RENDERED_SIDE = { perPixel: 4, least: 1000, most: 2000 };

export function blendModeOf({ attributes }: Element): string | undefined {
  return /mix-blend-mode:(?!normal)([a-z-]+)/.exec(attributes.style ?? '')?.[1];
}

function paintServersOf(element: Element, definitions: Definitions): Element[] {
  return usesOf(element).flatMap((use) => {
    const paint = element.attributes[use];
    return (paint?.startsWith('url') && definitions(paint)) || [];
  });
}

/** PDF can clip to what is inside several paths, but not to what is inside any of them. */
function isUnion(clip: Element | undefined, definitions: Definitions): boolean {
  if (!clip) return false;
  const paths = childElements(clip);
  return (
    paths.length > 1 ||
    [clip, ...paths].some(({ attributes }) => isUnion(definitions(attributes['clip-path']), definitions))
  );
}

export const beyondPdf: EffectFinder = (element, definitions) => {
  const { attributes } = element;
  const servers = paintServersOf(element, definitions);
  const mask = definitions(attributes.mask)?.attributes;
  if (attributes.filter) return 'filters';
  if (servers.some(({ name }) => name === 'pattern')) return 'patterns';
  if (servers.some((server) => server.attributes.spreadMethod)) return 'repeating gradients';
  if (isUnion(definitions(attributes['clip-path']), definitions)) return 'clips of several shapes';
  return mask?.mask || mask?.['mask-type'] === 'alpha' ? 'masks' : undefined;
};

export const beyondPostScript: EffectFinder = (element, definitions) => {
  const isTranslucent =
    element.name === 'image' ||
    element.attributes.mask !== undefined ||
    blendModeOf(element) !== undefined ||
    ['opacity', ...usesOf(element).map((use) => `${use}-opacity`)].some(
      (key) => opacityOf(element, key) < 1,
    ) ||
    paintServersOf(element, definitions).some(hasTranslucentStops);
  return beyondPdf(element, definitions) ?? (isTranslucent ? 'translucent parts' : undefined);
};

/** Cuts a tree in two after the last element that `isLast` picks. The first half is absent if it picks none. */
export function cutAfter(
  element: Element,
  isLast: (element: Element) => boolean,
): [Element | undefined, Element] {
  const children = childElements(element);
  if (isLast(element)) return [element, { name: 'g', attributes: {}, children: [] }];
  for (const [at, child] of [...children.entries()].reverse()) {
    const [before, after] = cutAfter(child, isLast);
    if (!before) continue;
    return [
      { ...element, children: [...children.slice(0, at), before] },
      { ...element, children: [after, ...children.slice(at + 1)] },
    ];
  }
  return [undefined, element];
}

/** Renders one element where `matrix` puts it on the canvas. Absent if it leaves no mark. */
export function renderPart(
  svg: Element,
  canvas: Size,
  element: Element,
  matrix: Matrix,
): { pixels: Pixels; box: Box } | undefined {
  const side = Math.max(canvas.width, canvas.height);
  const { perPixel, least, most } = RENDERED_SIDE;
  const scale = Math.min(Math.max(side * perPixel, least), most) / side;
  const [width, height] = [Math.ceil(canvas.width * scale), Math.ceil(canvas.height * scale)];
  const transform = `scale(${scale}) matrix(${matrix.join(' ')})`;
  const attributes = { ...svg.attributes, width: String(width), height: String(height), viewBox: undefined };
  const definitions = childElements(svg).filter(({ name }) => name === 'defs');
  const placed = { name: 'g', attributes: { transform }, children: [element] };
  const part = trim(render({ name: 'svg', attributes, children: [...definitions, placed] }, width));
  if (!part) return undefined;
  const box = {
    x: part.x / scale,
    y: part.y / scale,
    width: part.width / scale,
    height: part.height / scale,
  };
  return { pixels: part, box };
}

/** Cuts off the transparent margins. */
function trim(whole: Pixels): (Pixels & Box) | undefined {
  let [left, top, right, bottom] = [whole.width, whole.height, -1, -1];
  for (let y = 0, at = 3; y < whole.height; y++) {
    for (let x = 0; x < whole.width; x++, at += 4) {
      if (whole.rgba[at] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, (bottom = y));
    }
  }
  if (right < 0) return undefined;
  const [width, height] = [right - left + 1, bottom - top + 1];
  const rgba = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * whole.width + left) * 4;
    rgba.set(whole.rgba.subarray(start, start + width * 4), row * width * 4);
  }
  return { x: left, y: top, width, height, rgba };
}
