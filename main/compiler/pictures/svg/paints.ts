// Reads the fills and strokes of a simplified SVG's paths.
import type { Colour, Gradient, Path, Stroke } from './drawing';
import { boundsOf, IDENTITY, multiply, readMatrix, unitSquareTo } from './geometry';
import { childElements, type Element, numbersIn } from './xml';

export type Use = 'fill' | 'stroke';

/** Those that leave a mark, in the order in which they are painted. */
export function usesOf({ attributes }: Element): Use[] {
  if ((attributes.visibility ?? 'visible') !== 'visible') return [];
  const order: Use[] = attributes['paint-order'] === 'stroke' ? ['stroke', 'fill'] : ['fill', 'stroke'];
  // Dia writes a vanishing width for no outline, and a printer would make a hairline of it.
  const hasWidth = Number(attributes['stroke-width'] ?? 1) > 1e-6;
  return order
    .filter((use) => hasWidth || use === 'fill')
    .filter((use) => (attributes[use] ?? 'none') !== 'none' && attributes[`${use}-opacity`] !== '0');
}

export function opacityOf({ attributes }: Element, key: string): number {
  return Number(attributes[key] ?? 1);
}

/** resvg writes every colour as `#rrggbb`. */
export function readColour(hex = '#000000'): Colour {
  return { kind: 'colour', rgb: [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255) };
}

export function readStroke({ attributes }: Element): Stroke {
  return {
    width: Number(attributes['stroke-width'] ?? 1),
    cap: ['round', 'square'].indexOf(attributes['stroke-linecap'] ?? '') + 1,
    join: ['round', 'bevel'].indexOf(attributes['stroke-linejoin'] ?? '') + 1,
    miterLimit: Number(attributes['stroke-miterlimit'] ?? 4),
    dashes: numbersIn(attributes['stroke-dasharray']),
    dashOffset: Number(attributes['stroke-dashoffset'] ?? 0),
  };
}

export function hasTranslucentStops(gradient: Element): boolean {
  return childElements(gradient).some((stop) => opacityOf(stop, 'stop-opacity') < 1);
}

/** A gradient's colours, or its opacities as shades of grey. */
export function readGradient(element: Element, path: Path, channel: 'colour' | 'opacity'): Gradient {
  const { name, attributes } = element;
  const number = (key: string): number => Number(attributes[key] ?? 0);
  const stops = childElements(element).map((stop) => ({
    offset: Number(stop.attributes.offset),
    rgb:
      channel === 'colour'
        ? readColour(stop.attributes['stop-color']).rgb
        : Array<number>(3).fill(opacityOf(stop, 'stop-opacity')),
  }));
  const [first, last] = [stops[0], stops.at(-1)];
  if (first && first.offset > 0) stops.unshift({ ...first, offset: 0 });
  if (last && last.offset < 1) stops.push({ ...last, offset: 1 });
  const units = attributes.gradientUnits === 'userSpaceOnUse' ? IDENTITY : unitSquareTo(boundsOf(path));
  const isLinear = name === 'linearGradient';
  return {
    kind: isLinear ? 'linear' : 'radial',
    coordinates: (isLinear ? ['x1', 'y1', 'x2', 'y2'] : ['fx', 'fy', 'fr', 'cx', 'cy', 'r']).map(number),
    matrix: multiply(units, readMatrix(attributes.gradientTransform)),
    stops,
  };
}
